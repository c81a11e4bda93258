format: 1
title: Earth pressure at rest in two sands
topics: [ground-stresses]

inputs:
  q:       {unit: kPa, from: 5, to: 40, step: 1}
  H1:      {unit: m, from: 2.5, to: 6, step: 0.1}
  gamma_1: {unit: kN/m3, from: 17.5, to: 19.5, step: 0.1}
  phi_1:   {symbol: \phi'_1, unit: deg, from: 27, to: 35, step: 0.5}
  H2:      {unit: m, from: 2, to: 6, step: 0.1}
  gamma_2: {unit: kN/m3, from: 19, to: 21, step: 0.1}
  phi_2:   {symbol: \phi'_2, unit: deg, from: 33, to: 43, step: 0.5}
  z_w:     {unit: m, from: 1, to: 4, step: 0.1}
  gamma_w: {unit: kN/m3, value: 9.81}

steps:
  K0_1:
    say: The wall does not move, so the sand is at rest.
    symbol: K_{0,1}
    is: 1 - sin(phi_1)
  K0_2:
    symbol: K_{0,2}
    is: 1 - sin(phi_2)
  sv_base:
    say: The total vertical stress is the surcharge plus the weight of both layers.
    symbol: \sigma_{v,\mathrm{base}}
    unit: kPa
    is: q + gamma_1 * H1 + gamma_2 * H2
  u_base:
    say: The pore pressure is hydrostatic below the water table.
    symbol: u_{\mathrm{base}}
    unit: kPa
    is: gamma_w * (H1 + H2 - z_w)
  sh_eff_wt:
    say: At the water table there is no pore pressure, so the effective vertical stress equals the total.
    symbol: \sigma'_{h,\mathrm{wt}}
    unit: kPa
    is: K0_1 * (q + gamma_1 * z_w)
  u_mid:
    say: At the interface, the pore pressure and the effective vertical stress are
    symbol: u_{\mathrm{int}}
    unit: kPa
    is: gamma_w * (H1 - z_w)
  sv_eff_mid:
    symbol: \sigma'_{v,\mathrm{int}}
    unit: kPa
    is: q + gamma_1 * H1 - u_mid
  sh_eff_above:
    say: $K_0$ multiplies the effective stress alone.
    symbol: \sigma'_{h,\mathrm{above}}
    unit: kPa
    is: K0_1 * sv_eff_mid
  sh_eff_below:
    say: The vertical stress is the same on both sides of the interface, but $K_0$ changes, so the horizontal stress jumps.
    symbol: \sigma'_{h,\mathrm{below}}
    unit: kPa
    is: K0_2 * sv_eff_mid
  sh_eff_base:
    say: At the base, take the pore pressure from the total vertical stress, and then apply $K_0$.
    symbol: \sigma'_{h,\mathrm{base}}
    unit: kPa
    is: K0_2 * (sv_base - u_base)
  sh_eff_top:
    say: The diagram starts from the stress that the surcharge causes at the surface.
    symbol: \sigma'_{h,\mathrm{top}}
    unit: kPa
    is: K0_1 * q

require:
  - z_w <= H1 - 1 m
  - phi_2 - phi_1 >= 3 deg

statement: |
  A rigid basement wall retains two layers of sand, and is propped so that it cannot move. The level ground carries a
  uniform surcharge {{ q | eq }}. Sand 1 has a thickness {{ H1 | eq }}, an angle of friction {{ phi_1 | eq }} and
  a unit weight {{ gamma_1 | eq }}, both above and below the water table. Sand 2 lies beneath it and reaches the base
  of the wall, with {{ H2 | eq }}, {{ phi_2 | eq }} and {{ gamma_2 | eq }}. The water table is at a depth
  {{ z_w | eq }}, and the pore pressure below it is hydrostatic. Take $K_0 = 1 - \sin\phi'$ and {{ gamma_w | eq }}.

figure:
  description: A rigid wall retains {{ H1 }} of one sand over {{ H2 }} of another, under a surcharge of {{ q }}. The water table is {{ z_w }} down.
  caption: Not to scale.
  stretch: true
  width: 230
  height: 120
  levels: [0, -z_w, -H1, -H1 - H2]
  draw:
    - {use: sand, with: {top: 0, bottom: H1, thickness: "{{ H1 }}"}, label: "Sand 1, {{ phi_1 | eq }}", side: left}
    - use: layer
      with: {top: H1, bottom: H1 + H2, thickness: "{{ H2 }}"}
      fill: brown
      hatch: dots
      label: Sand 2, {{ phi_2 | eq }}
      side: left
    - {use: water-table, with: {depth: z_w}, label: "{{ z_w }}"}
    - {use: surcharge, label: "{{ q | eq }}"}
    - {use: wall, with: {height: H1 + H2}, label: [Rigid, wall]}

parts:
  - ask: Find the coefficient of earth pressure at rest of sand 1.
    answer: K0_1
    possible: 0 < K0_1 < 1
    marks: 0.5
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {K0_1: K0_1 / (1 + sin(phi_1))}, say: 'This is the active coefficient, which needs the wall to move.'}
  - ask: Find the coefficient of earth pressure at rest of sand 2.
    answer: K0_2
    possible: 0 < K0_2 < 1
    marks: 0.5
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {K0_2: K0_2 / (1 + sin(phi_2))}, say: 'This is the active coefficient, which needs the wall to move.'}
  - ask: Find the total vertical stress at the level of the base of the wall.
    answer: sv_base
    tolerance: 1%
    mistakes:
      - {if: {q: 0}, say: The surcharge adds to the vertical stress at every depth., credit: 30%}
      - {if: {sv_base: sv_base - gamma_w * (H1 + H2 - z_w)}, say: 'This is the effective stress, not the total.'}
  - ask: Find the pore pressure at the base of the wall.
    answer: u_base
    tolerance: 1%
    mistakes:
      - {if: {gamma_w: gamma_w / 10}, say: 'This is ten times too small: each metre of water adds about 10 kPa.', credit: 30%}
      - {if: {z_w: 0}, say: 'The pore pressure grows from the water table, not from the ground surface.'}
  - ask: Find the effective horizontal stress on the wall at the water table.
    answer: sh_eff_wt
    tolerance: 1%
    mistakes:
      - {if: {q: 0}, say: The surcharge adds to the vertical stress at every depth., credit: 30%}
  - ask: Find the effective horizontal stress just above the interface between the sands.
    answer: sh_eff_above
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {u_mid: 0}, say: '$K_0$ multiplies the effective vertical stress, not the total.', credit: 30%}
      - if: {sh_eff_above: K0_1 * (q + gamma_1 * H1) - u_mid}
        say: $K_0$ relates effective stresses. Take off the pore pressure before multiplying, not after.
        credit: 30%
  - ask: Find the effective horizontal stress just below the interface.
    answer: sh_eff_below
    tolerance: 1%
    mistakes:
      - {if: {u_mid: 0}, say: '$K_0$ multiplies the effective vertical stress, not the total.', credit: 30%}
      - {if: {K0_2: K0_1}, say: 'Below the interface, the coefficient of sand 2 applies.'}
  - ask: Find the effective horizontal stress at the base of the wall.
    answer: sh_eff_base
    tolerance: 1%
    mistakes:
      - {if: {sh_eff_base: K0_2 * sv_base}, say: '$K_0$ multiplies the effective vertical stress, not the total.', credit: 30%}
      - if: {sh_eff_base: K0_2 * sv_base - u_base}
        say: $K_0$ relates effective stresses. Take off the pore pressure before multiplying, not after.
        credit: 30%
  - ask: Sketch the effective horizontal stress and the pore pressure on the wall against depth, and mark the main values.
    working: [sh_eff_top]
    rubric:
      - {marks: 1, for: 'Effective stress: $K_{0,1} q$ at the surface, then straight lines, growing more slowly below the water table.'}
      - {marks: 1, for: A sudden fall in the effective stress at the interface.}
      - {marks: 1, for: 'Pore pressure: one straight line from zero at the water table, with no step.'}
    sketch:
      - description: The effective horizontal stress grows more slowly below the water table, and falls suddenly at the interface.
        width: 170
        height: 135
        axes:
          x: {label: Effective stress $\sigma'_h$, unit: kPa}
          y: {label: Depth, unit: m, reverse: true}
        draw:
          - colour: red
            group:
              - {line: [[sh_eff_top, 0], [sh_eff_wt, z_w], [sh_eff_above, H1], [sh_eff_below, H1], [sh_eff_base, H1 + H2]]}
              - {points: [[sh_eff_top, 0]], side: below, label: "{{ sh_eff_top | number }}"}
              - {points: [[sh_eff_wt, z_w]], side: above right, label: "{{ sh_eff_wt | number }}"}
              - {points: [[sh_eff_above, H1]], side: right, label: "{{ sh_eff_above | number }}"}
              - {points: [[sh_eff_below, H1]], side: left, label: "{{ sh_eff_below | number }}"}
              - {points: [[sh_eff_base, H1 + H2]], side: left, label: "{{ sh_eff_base | number }}"}
      - description: The pore pressure is zero down to the water table, and then grows along one straight line.
        width: 170
        height: 135
        axes:
          x: {label: Pore pressure $u$, unit: kPa}
          y: {label: Depth, unit: m, reverse: true}
        draw:
          - {line: [[0, 0], [0, z_w], [u_base, H1 + H2]], colour: blue}
          - {points: [[u_base, H1 + H2]], colour: blue, side: left, label: "{{ u_base | number }}"}

example:
  inputs: {q: 10, H1: 5, gamma_1: 16, phi_1: 28, H2: 5, gamma_2: 17, phi_2: 42, z_w: 2, gamma_w: 9.81}
  answers:
    {K0_1: 0.530528, K0_2: 0.330869, sv_base: 175.0, sh_eff_wt: 22.2822, sh_eff_above: 32.1341, sh_eff_below: 20.0408,
     sh_eff_base: 31.9355, u_base: 78.48}
