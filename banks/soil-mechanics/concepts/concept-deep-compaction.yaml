format: 1
title: Vibro-compaction or dynamic compaction
topics: [concepts]

inputs:
  # Each feature of the site falls well to one side of its limit, so that no choice is borderline.
  depth_lot:    {hidden: true, from: 0, to: 1}
  fines_lot:    {hidden: true, from: 0, to: 1}
  distance_lot: {hidden: true, from: 0, to: 1}
  shallow: {hidden: true, unit: m, from: 3.8, to: 6.2}
  deep:    {hidden: true, unit: m, from: 15.8, to: 25.2}
  clean:   {hidden: true, from: 0.6, to: 7.4}
  silty:   {hidden: true, from: 22.6, to: 30.4}
  near:    {hidden: true, unit: m, choose: [15, 20]}
  far:     {hidden: true, unit: m, from: 150, to: 400, step: 10}
  depth:    {symbol: D, unit: m, is: 'where(depth_lot < 0.7, shallow, deep)', round: 0.5, means: depth of loose sand}
  fines:    {symbol: f, is: 'where(fines_lot < 0.5, clean, silty)', round: 1, means: percentage of fines}
  distance: {symbol: L, unit: m, is: 'where(distance_lot < 0.7, far, near)', round: 1, means: distance to the houses}
  z_w:      {unit: m, from: 1.5, to: 3.5, step: 0.5, means: depth of the water table}

statement: |
  A site for warehouses is underlain by loose sand to a depth of {{ depth }}, all of which must be densified. The
  sand contains {{ fines }}% of non-plastic fines, and the water table is {{ z_w }} down. The nearest buildings are
  occupied brick houses, {{ distance }} from the edge of the area to be treated. The contractor offers
  vibro-compaction (without stone columns), or dynamic compaction with a 15 tonne weight dropped from 20 m.

parts:
  - ask: Which of the two methods, if either, is technically suitable for this site?
    name: method
    marks: 1
    shuffle: false
    say: >
      Vibro-compaction needs less than about 10 to 15% of fines. Dynamic compaction tolerates more, but reaches only
      about $0.5\sqrt{WH}$ metres, with $W$ in tonnes and $H$ in metres, which here is under 9 m. It is usually kept
      at least 30 to 50 m from houses.
    options:
      - text: Vibro-compaction is suitable, but dynamic compaction is not.
        right: fines < 15 and (depth >= 10 m or distance <= 50 m)
        why: >
          {% if fines < 15 and (depth >= 10 m or distance <= 50 m) %}
          The sand is clean enough for a poker, and a falling weight
          {% if depth >= 10 m %}cannot reach this depth{% else %}would shake the houses too much{% endif %}.
          {% else %}
          {% if fines >= 15 %}The sand has too many fines to drain and repack round a vibrating poker.{% endif %}
          {% if depth < 10 m and distance > 50 m %}
          The falling weight can reach this depth, works in such a sand, and is far from the houses.
          {% endif %}
          {% endif %}
      - text: Dynamic compaction is suitable, but vibro-compaction is not.
        right: fines >= 15 and depth < 10 m and distance > 50 m
        why: >
          {% if fines >= 15 and depth < 10 m and distance > 50 m %}
          The sand is too silty for a poker, and the site is both shallow and remote enough for a falling weight.
          {% else %}
          {% if fines < 15 %}The sand is clean enough for a poker, which can reach this depth safely.{% endif %}
          {% if depth >= 10 m %}The falling weight cannot densify sand so deep.{% endif %}
          {% if distance <= 50 m %}The houses are too close for the shocks from a falling weight.{% endif %}
          {% endif %}
      - text: Both vibro-compaction and dynamic compaction are suitable.
        right: fines < 15 and depth < 10 m and distance > 50 m
        why: >
          {% if fines < 15 and depth < 10 m and distance > 50 m %}
          The sand is clean enough for a poker, and the site is both shallow and remote enough for a falling weight.
          {% else %}
          {% if fines >= 15 %}The sand has too many fines to drain and repack round a vibrating poker.{% endif %}
          {% if depth >= 10 m %}The falling weight cannot densify sand so deep.{% endif %}
          {% if distance <= 50 m %}The houses are too close for the shocks from a falling weight.{% endif %}
          {% endif %}
      - text: Neither vibro-compaction nor dynamic compaction is suitable.
        right: fines >= 15 and (depth >= 10 m or distance <= 50 m)
        why: >
          {% if fines >= 15 and (depth >= 10 m or distance <= 50 m) %}
          The sand is too silty for a poker, and a falling weight
          {% if depth >= 10 m %}cannot reach this depth{% else %}would shake the houses too much{% endif %}.
          {% else %}
          {% if fines < 15 %}The sand is clean enough for a poker, which can reach this depth safely.{% endif %}
          {% if depth < 10 m and distance > 50 m %}
          The falling weight can reach this depth, works in such a sand, and is far from the houses.
          {% endif %}
          {% endif %}

  - ask: Which statement about how the methods work is correct?
    name: mechanism
    marks: 1
    show: 5
    options:
      - text: In vibro-compaction, a poker shakes the grains into a closer packing.
        right: true
        why: Vibration briefly frees the contacts between grains, which then settle under the weight above.
      - text: In vibro-compaction, the sand is treated in stages from the bottom up.
        right: true
        why: The poker is sunk to the full depth, and compacts the sand as it is withdrawn.
      - text: In dynamic compaction, stress waves from each blow repack the grains.
        right: true
        why: The impact sends waves down through the soil, which collapse its loose structure.
      - text: In dynamic compaction, pauses between passes let pore pressures fall.
        right: true
        why: Saturated soil can get denser only as water drains from it.
      - text: Both methods lower the ground surface, unless fill is brought in.
        right: true
        why: The same grains take up less volume once they are packed more closely.
      - text: In vibro-compaction, the poker binds the grains with injected cement.
        why: No binder is used; the jets carry only water or air, to help the poker to sink.
      - text: In vibro-compaction, the top metre of sand is densified the most.
        why: Sand near the surface is too lightly confined to compact well, and is usually rolled afterwards.
      - text: In vibro-compaction, the poker works by sucking water from the pores.
        why: The poker often adds water; it is the vibration that densifies the sand.
      - text: In dynamic compaction, doubling the drop doubles the depth treated.
        why: The depth treated grows only as the square root of the energy of a blow.
      - text: In dynamic compaction, the weight is left in place to preload the soil.
        why: The weight is lifted again at once; it works by impact, and not by sustained load.
      - text: In dynamic compaction, one blow at each grid point completes the work.
        why: Each point takes several blows, and the site usually takes several passes.
      - text: Both methods work mainly by crushing the grains into smaller pieces.
        why: Both work by rearranging the grains, and any crushing is incidental.
      - text: Both methods work only where the sand lies above the water table.
        why: Both are used in saturated sand, from which the displaced water drains away.
