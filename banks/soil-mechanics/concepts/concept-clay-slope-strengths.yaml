format: 1
title: Peak, critical-state and residual strength in slopes
topics: [concepts]

statement: |
  A new road needs slopes in two clays. One is a soft, normally consolidated mud. The other is a stiff, heavily
  overconsolidated clay of high plasticity, which in one place contains the slip surface of an old landslide.

parts:
  - ask: Which of these statements are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: The old slip surface should be checked with the residual angle of friction.
        right: true
        why: Past sliding has already polished it, so no higher strength can be relied on.
      - text: Residual strength is low because platy particles line up along the slip surface.
        right: true
        why: Large sliding displacements align the particles, which then slide more easily than they can when jumbled.
      - text: The stiff clay is unlikely to mobilise its peak all along a new slip at once.
        right: true
        why: Some parts pass their peak and soften before others reach it, so failure is progressive.
      - text: Under rapid loading, the mud is weaker than it would be if it could drain.
        right: true
        why: The mud tends to contract, so undrained shearing raises its pore pressure.
      - text: A shear zone in the stiff clay draws in water, and softens as it does so.
        right: true
        why: Heavily overconsolidated clay dilates towards its critical state.
      - text: The residual and critical-state angles of friction are equal in the stiff clay.
        why: In a plastic clay, particle alignment takes the residual angle well below the critical-state angle.
      - text: The mud shows a sharper peak than the stiff clay in a drained shear test.
        why: The mud contracts and hardens as it shears; it is the dilating stiff clay that has a sharp peak.
      - text: The stiff clay's undrained strength is a safe basis for a permanent cutting.
        why: That strength relies on lowered pore pressures, which recover with time.
      - text: An old slip surface regains its peak strength once it has stopped moving.
        why: The particles stay aligned, so the surface remains close to its residual strength.
      - text: The stiff clay falls to its residual strength at a shear strain of about 1%.
        why: Residual strength needs a long slide on one surface, typically 100 mm or more.
      - text: Overconsolidation has given the stiff clay a higher critical-state angle.
        why: Stress history affects the peak, but the critical-state angle depends on the particles alone.
      - text: The mud has a large effective cohesion, which holds up its slopes in the long term.
        why: Normally consolidated clay has $c' \approx 0$, and its long-term strength is frictional.
      - text: Drainage cannot help the old landslide, as residual strength is a constant stress.
        why: Residual strength is frictional, so lowering the pore pressure raises it.
