format: 1
title: Undrained strength in a normally consolidated clay
topics: [concepts]

statement: |
  A thick deposit of one soft clay lies beneath a lake 20 m deep. The clay is normally consolidated and uncemented,
  and its pore pressures are hydrostatic. An engineer needs to know its undrained strength $c_u$ at each depth below
  the lake bed.

parts:
  - ask: Which statement about this deposit is correct?
    name: statement
    marks: 2
    show: 5
    options:
      - text: The strength rises roughly in proportion to the depth below the lake bed.
        right: true
        why: The strength is proportional to $\sigma'_v$, which grows almost linearly with depth.
      - text: The ratio of $c_u$ to vertical effective stress is about the same at all depths.
        right: true
        why: Normally consolidated clay has a nearly constant ratio $c_u/\sigma'_v$, typically 0.2 to 0.3.
      - text: The deep clay is stronger than the shallow clay because its void ratio is lower.
        right: true
        why: The deepest clay has consolidated the most, and a lower void ratio means a higher undrained strength.
      - text: A rise in the level of the lake would leave the strength at each depth unchanged.
        right: true
        why: Total stress and pore pressure would rise equally, leaving effective stress and void ratio as they were.
      - text: A wide fill on the bed would add to the strength only as the clay consolidated.
        right: true
        why: The strength changes when water leaves and the effective stress rises, not when the load arrives.
      - text: The strength falls with depth, because the pore pressure is greater lower down.
        why: Total stress grows faster with depth than pore pressure does, so effective stress and strength both rise.
      - text: The strength is the same at all depths, because the undrained envelope is level.
        why: A level envelope applies to one void ratio, and deeper clay has consolidated to a lower one.
      - text: The strength at each depth is roughly proportional to the total vertical stress.
        why: Strength follows effective stress; the total stress includes water pressure, which adds no strength.
      - text: The effective angle of friction rises steadily with depth below the lake bed.
        why: The angle of friction is a property of the clay; it is the effective stress that rises with depth.
      - text: The clay at the lake bed has a high strength, which comes from its cohesion.
        why: >
          Normally consolidated, uncemented clay has $c' \approx 0$, and almost no strength where $\sigma'_v$ is
          zero.
      - text: The clay lower down is overconsolidated by the weight of the clay above it.
        why: Clay is overconsolidated only if it once carried more effective stress than it does now.
      - text: The strength at each depth is about equal to the vertical effective stress there.
        why: In normally consolidated clay $c_u$ is only about a quarter of $\sigma'_v$.
      - text: The void ratio is about the same at all depths, as the clay is saturated.
        why: Saturation means that the voids are full of water; their volume still falls as effective stress rises.
