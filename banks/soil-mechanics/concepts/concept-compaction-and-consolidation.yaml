format: 1
title: Compaction and consolidation
topics: [concepts]

statement: |
  On one site, a moist clay fill is compacted in layers by a roller. The finished embankment then causes the
  saturated clay beneath it to consolidate. Both processes make a soil denser.

parts:
  - ask: Which statement about the two processes is correct?
    name: statement
    marks: 2
    show: 5
    options:
      - text: Compaction drives air from the voids, whereas consolidation drives out water.
        right: true
        why: A roller acts too briefly for water to leave a clay, and a saturated clay has no air to lose.
      - text: Permeability governs how long consolidation takes, but not how long rolling takes.
        right: true
        why: Consolidation waits for water to seep out, whereas compaction happens as the roller passes.
      - text: The fill's degree of saturation rises, while that of the clay beneath stays the same.
        right: true
        why: The fill loses air and keeps its water; the clay beneath loses water but stays saturated.
      - text: Both processes raise the dry density, but only consolidation lowers the water content.
        right: true
        why: Both reduce the voids, but the mass of water in the fill is unchanged by rolling.
      - text: Consolidation needs a sustained load, whereas compaction uses brief, repeated loads.
        right: true
        why: Water takes a long time to leave a clay, but air is expelled at once.
      - text: A few passes of a heavy roller would have consolidated the saturated clay instead.
        why: Each pass is far too brief for water to drain, so rolling would only remould the clay.
      - text: Consolidation is fastest at the optimum water content, at which compaction works best.
        why: The optimum belongs to compaction alone; the rate of consolidation depends on $c_v$ and the drainage path.
      - text: The clay beneath consolidates as air enters its voids to replace the escaping water.
        why: The clay stays saturated, and its voids shrink by the volume of water that leaves.
      - text: Compaction rearranges the particles, whereas consolidation compresses the particles.
        why: The particles are almost incompressible, and both processes work by reducing the voids.
      - text: The pore pressure in the clay beneath goes on rising until consolidation is complete.
        why: The pore pressure rises as the load is placed, and then falls as the clay consolidates.
      - text: Adding water always helps compaction, whereas it slows down consolidation.
        why: Beyond the optimum, added water takes up room and lowers the dry density that rolling can reach.
      - text: A clay layer twice as thick would take twice as long to consolidate under the fill.
        why: The time goes with the square of the drainage path, so it would take four times as long.
      - text: Compaction is a permanent change, whereas consolidation is fully reversed by unloading.
        why: Unloaded clay swells back only part of the way along its much flatter swelling line.
