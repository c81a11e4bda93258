format: 1
title: Active thrust from sand over clay
topics: [earth-pressure]

inputs:
  q:          {unit: kPa, from: 5, to: 40, step: 1}
  H1:         {unit: m, from: 2.5, to: 6, step: 0.1}
  gamma:      {unit: kN/m3, from: 16, to: 18.5, step: 0.1}
  gamma_sat:  {unit: kN/m3, from: 19, to: 21, step: 0.1}
  phi:        {symbol: \phi', unit: deg, from: 27, to: 40, step: 0.5}
  H2:         {unit: m, from: 1.5, to: 4, step: 0.1}
  gamma_clay: {unit: kN/m3, from: 16, to: 19.5, step: 0.1}
  cu:         {symbol: c_u, unit: kPa, from: 14, to: 40, step: 1}
  z_w:        {unit: m, from: 0.6, to: 3, step: 0.1}
  gamma_w:    {unit: kN/m3, value: 9.81}

steps:
  Ka:
    say: The wall is smooth and the ground is level, so Rankine's coefficient applies.
    symbol: K_a
    is: (1 - sin(phi)) / (1 + sin(phi))
  h:
    say: The depth of saturated sand is
    unit: m
    is: H1 - z_w
  sv:
    say: At the base of the sand, the total vertical stress and the pore pressure are
    symbol: \sigma_v
    unit: kPa
    is: q + gamma * z_w + gamma_sat * h
  u:
    unit: kPa
    is: gamma_w * h
  sh_eff_sand:
    say: The coefficient multiplies the effective stress alone.
    symbol: \sigma'_{h,\mathrm{sand}}
    unit: kPa
    is: Ka * (sv - u)
  sh_clay_top:
    say: The undrained clay is analysed in total stress, with $\sigma_h = \sigma_v - 2c_u$. At its top and its base,
    symbol: \sigma_{h,\mathrm{top}}
    unit: kPa
    is: sv - 2 * cu
  sh_clay_base:
    symbol: \sigma_{h,\mathrm{base}}
    unit: kPa
    is: sh_clay_top + gamma_clay * H2
  sh_surface:
    say: The pressure is linear between the surface, the water table and the base of the sand.
    symbol: \sigma'_{h0}
    unit: kPa
    is: Ka * q
  sh_wt:
    symbol: \sigma'_{hw}
    unit: kPa
    is: Ka * (q + gamma * z_w)
  P_sand:
    say: Add the areas of the pressure diagram for the sand, the water in it, and the clay.
    unit: kN/m
    is: (sh_surface + sh_wt) / 2 * z_w + (sh_wt + sh_eff_sand) / 2 * h
  P_water:
    unit: kN/m
    is: u * h / 2
  P_clay:
    unit: kN/m
    is: (sh_clay_top + sh_clay_base) / 2 * H2
  P_wet:
    unit: kN/m
    is: P_sand + P_water + P_clay
  P_sand_dry:
    say: All the sand now weighs $\gamma$, and there is no water pressure in it.
    unit: kN/m
    is: Ka * (q + gamma * H1 / 2) * H1
  P_clay_dry:
    say: The lighter sand also lowers the vertical stress in the clay. Use the pressure at mid-depth.
    unit: kN/m
    is: (q + gamma * H1 + gamma_clay * H2 / 2 - 2 * cu) * H2
  P_dry:
    unit: kN/m
    is: P_sand_dry + P_clay_dry
  dP:
    symbol: \Delta P
    unit: kN/m
    is: P_wet - P_dry
  sh_sand:
    say: The total stress steps at the top of the clay. Just above it, in the sand, it is
    symbol: \sigma_{h,\mathrm{sand}}
    unit: kPa
    is: sh_eff_sand + u

require:
  - h >= 1.2 m
  - gamma_sat - gamma <= 4 kN/m3
  - sh_clay_top >= u             # no water-filled crack opens behind the wall
  - q + gamma * H1 >= 2 * cu     # and no dry one
  - dP >= 15 kN/m
  - abs(sh_clay_top - sh_sand) >= 0.1 * max(sh_clay_base, sh_sand)    # the step shows in a sketch

statement: |
  A smooth vertical wall retains {{ H1 | eq }} of sand over {{ H2 | eq }} of soft clay, and moves outwards far
  enough for both to reach the active state. The level ground carries a uniform surcharge {{ q | eq }}. The sand is
  drained, with {{ phi | eq }}; it weighs {{ gamma | eq }} above the water table and {{ gamma_sat | eq }} below it.
  The clay is undrained, with {{ cu | eq }} and {{ gamma_clay | eq }}. The water table is at a depth
  {{ z_w | eq }}, and {{ gamma_w | eq }}.

figure:
  description: A wall retains {{ H1 }} of sand over {{ H2 }} of clay, under a surcharge of {{ q }}. The water table is {{ z_w }} down.
  caption: Not to scale.
  stretch: true
  width: 200
  height: 120
  levels: [0, -z_w, -H1, -H1 - H2]
  draw:
    - {use: sand, with: {top: 0, bottom: H1, thickness: "{{ H1 }}"}, label: [Sand, "{{ phi | eq }}"], side: left}
    - {use: clay, with: {top: H1, bottom: H1 + H2, thickness: "{{ H2 }}"}, label: [Clay, "{{ cu | eq }}"], side: left}
    - {use: water-table, with: {depth: z_w}, label: "{{ z_w }}"}
    - {use: surcharge, label: "{{ q | eq }}"}
    - {use: wall, with: {height: H1 + H2}, label: [Smooth, wall]}

parts:
  - ask: Find the coefficient of active earth pressure of the sand.
    answer: Ka
    possible: 0 < Ka < 1
    tolerance: 1%
    mistakes:
      - {if: {Ka: 1 / Ka}, say: This is the passive coefficient.}
      - {if: {Ka: 1 - sin(phi)}, say: This is the coefficient at rest.}
  - ask: Find the effective horizontal stress on the wall at the base of the sand.
    answer: sh_eff_sand
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {u: 0}, say: '$K_a$ multiplies the effective vertical stress, not the total.', credit: 30%}
  - ask: Find the total horizontal stress on the wall at the base of the clay.
    answer: sh_clay_base
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {sh_clay_top: sv - cu}, say: 'The diameter of the Mohr circle is $2c_u$, not $c_u$.', credit: 30%}
  - ask: Find the total thrust on the wall per metre run, including that of the water.
    answer: P_wet
    marks: 3
    tolerance: 1%
    mistakes:
      - {if: {P_water: 0}, say: The thrust of the water in the sand is missing., credit: 50%}
      - {if: {P_water: Ka * P_water}, say: Water presses equally in all directions; $K_a$ does not apply to it., credit: 50%}
  - ask: Sketch the total horizontal stress on the wall against depth.
    working: [sh_sand]
    rubric:
      - {marks: 1, for: 'Straight lines in the sand, with the stress growing faster below the water table.'}
      - {marks: 1, for: 'A step at the top of the clay, then a straight line; values marked at the corners.'}
    sketch:
      description: Total horizontal stress against depth. It grows faster below the water table and steps at the top of the clay.
      width: 230
      height: 140
      axes:
        x: {label: Horizontal stress $\sigma_h$, unit: kPa}
        y: {label: Depth, unit: m, reverse: true}
      let: {H: H1 + H2}
      draw:
        - shape: [[0, 0], [sh_surface, 0], [sh_wt, z_w], [sh_sand, H1], [sh_clay_top, H1], [sh_clay_base, H], [0, H]]
          fill: red
          colour: red
          weight: thick
          legend: Total stress
        - {line: [[0, z_w], [u, H1]], colour: blue, dash: dashed, legend: Pore pressure in the sand}
        - colour: red
          side: right
          group:
            - {points: [[sh_surface, 0]], label: "{{ sh_surface }}"}
            - {points: [[sh_wt, z_w]], label: "{{ sh_wt }}"}
            - if: sh_clay_top > sh_sand
              group:
                - {points: [[sh_sand, H1]], side: below left, label: "{{ sh_sand }}"}
                - {points: [[sh_clay_top, H1]], label: "{{ sh_clay_top }}"}
            - if: sh_clay_top <= sh_sand
              group:
                - {points: [[sh_sand, H1]], label: "{{ sh_sand }}"}
                - {points: [[sh_clay_top, H1]], side: below left, label: "{{ sh_clay_top }}"}
            - {points: [[sh_clay_base, H]], label: "{{ sh_clay_base }}"}

  - before: |
      A drain now lowers the water table to the top of the clay. All the sand then weighs $\gamma$, and the clay
      stays undrained, with the same strength.
    ask: Find the total thrust per metre run with the drain in place.
    answer: P_dry
    marks: 3
    tolerance: 1%
    mistakes:
      - {if: {P_clay_dry: P_clay}, say: 'The sand is lighter once drained, so the thrust of the clay falls too.', credit: 60%}
  - ask: By how much has the drain reduced the thrust?
    answer: dP
    tolerance: 2% or 1.5 kN/m
    why_wide: It is a small difference between two large thrusts.
    space: 1

example:
  inputs: {q: 4, H1: 2, gamma: 18, gamma_sat: 20, phi: 30, H2: 2, gamma_clay: 16, cu: 17, z_w: 1, gamma_w: 9.8}
  answers: {Ka: 0.333333, sh_eff_sand: 10.7333, sh_clay_base: 40.0, P_wet: 66.2667, P_dry: 58.6667, dP: 7.6}
