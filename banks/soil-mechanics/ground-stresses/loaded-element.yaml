format: 1
title: Principal stresses in a loaded element
topics: [ground-stresses]

inputs:
  gamma:     {unit: kN/m3, from: 16, to: 19, step: 0.1}
  z_w:       {unit: m, from: 1, to: 4, step: 0.1}
  gamma_sat: {unit: kN/m3, from: 18, to: 21, step: 0.1}
  z:         {unit: m, from: 3, to: 10, step: 0.1}
  gamma_w:   {unit: kN/m3, value: 9.81}
  K0:        {from: 0.5, to: 1.6, step: 0.05}
  dsv:       {symbol: \Delta\sigma_v, unit: kPa, from: 25, to: 90, step: 1}
  dsh:       {symbol: \Delta\sigma_h, unit: kPa, from: 10, to: 45, step: 1}
  dtau:      {symbol: \Delta\tau, unit: kPa, from: 12, to: 36, step: 1}

steps:
  h:
    say: The depth of saturated soil above the element is
    unit: m
    is: max(z - z_w, 0)
  sv0:
    say: Before loading, the total vertical stress is the weight of the soil above, and the pore pressure is hydrostatic.
    symbol: \sigma_{v0}
    unit: kPa
    is: gamma * (z - h) + gamma_sat * h
  u:
    unit: kPa
    is: gamma_w * h
  sv0_eff:
    symbol: \sigma'_{v0}
    unit: kPa
    is: sv0 - u
  sh0_eff:
    say: $K_0$ is a ratio of effective stresses.
    symbol: \sigma'_{h0}
    unit: kPa
    is: K0 * sv0_eff
  sv_eff:
    say: Once the clay has drained, the pore pressure is as before, so the increments add in full to the effective stresses.
    symbol: \sigma'_v
    unit: kPa
    is: sv0_eff + dsv
  sh_eff:
    symbol: \sigma'_h
    unit: kPa
    is: sh0_eff + dsh
  s_eff:
    say: These planes carried no shear at first, and now carry $\Delta\tau$. The centre and the radius of the Mohr circle are
    symbol: s'
    unit: kPa
    is: (sv_eff + sh_eff) / 2
  t:
    unit: kPa
    symbol: R
    is: sqrt(((sv_eff - sh_eff) / 2)^2 + dtau^2)
  s1_eff:
    say: The major principal stress is at the right-hand end of the circle.
    symbol: \sigma'_1
    unit: kPa
    is: s_eff + t
  s3_eff:
    say: The minor principal stress is at the left-hand end.
    symbol: \sigma'_3
    unit: kPa
    is: s_eff - t

require:
  - z - z_w >= 1.5 m
  - 0.8 kN/m3 <= gamma_sat - gamma <= 3 kN/m3
  - abs(K0 - 1) > 0.07
  - dtau^2 <= dsv * dsh          # a load on the surface adds no tension
  - s1_eff <= 2.5 * s3_eff       # inside the envelope of a clay

statement: |
  An element of clay lies at a depth {{ z | eq }} below level ground. The water table is at a depth {{ z_w | eq }},
  and the pore pressure is hydrostatic. The clay weighs {{ gamma | eq }} above the water table and
  {{ gamma_sat | eq }} below it, and its coefficient of earth pressure at rest is {{ K0 | eq }}.
  Take {{ gamma_w | eq }}, and compression as positive.

  A long embankment is then built nearby. It raises the vertical stress on the element by {{ dsv | eq }} and the
  horizontal stress by {{ dsh | eq }}, and adds a shear stress {{ dtau | eq }} on the horizontal and vertical
  planes. The clay drains fully, and the water table does not move. Consider only the stresses in the plane of
  the figure.

figure:
  description: A square element with increments of {{ dsv }} vertically, {{ dsh }} horizontally and {{ dtau }} in shear.
  draw:
    - use: stress-element
      with: {half: 22, shear: true, vertical: $\Delta\sigma_v$, horizontal: $\Delta\sigma_h$, shear_label: $\Delta\tau$}

parts:
  - ask: Find the vertical effective stress on the element before the embankment is built.
    answer: sv0_eff
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {u: 0}, say: This is the total stress; take off the pore pressure.}
      - {if: {u: gamma_w * z}, say: 'The pore pressure grows from the water table, not from the ground surface.', credit: 30%}
  - ask: Find the horizontal effective stress before the embankment is built.
    answer: sh0_eff
    tolerance: 1%
    mistakes:
      - {if: {sh0_eff: K0 * sv0}, say: '$K_0$ multiplies the effective vertical stress, not the total.'}
      - {if: {sh0_eff: K0 * sv0 - u}, say: '$K_0$ relates effective stresses. Take off the pore pressure before multiplying, not after.'}
  - ask: Find the final major principal effective stress.
    answer: s1_eff
    marks: 3
    tolerance: 1%
    mistakes:
      - {if: {dtau: 0}, say: 'The horizontal and vertical planes now carry shear, so they are no longer principal planes.', credit: 30%}
      - {if: {s_eff: s_eff + u}, say: This is the total stress; take off the pore pressure., credit: 50%}
      - {if: {sv_eff: dsv, sh_eff: dsh}, say: This comes from the increments alone. Add the initial stresses first., credit: 30%}
  - ask: Find the final minor principal effective stress.
    answer: s3_eff
    tolerance: 1.5%
    mistakes:
      - {if: {dtau: 0}, say: 'The horizontal and vertical planes now carry shear, so they are no longer principal planes.', credit: 30%}
      - {if: {s3_eff: s3_eff + u}, say: This is the total stress; take off the pore pressure., credit: 50%}
  - ask: Draw the upper halves of the final Mohr circles of total and effective stress.
    rubric:
      - {marks: 1, for: 'An effective circle through $\sigma''_3$ and $\sigma''_1$.'}
      - {marks: 1, for: 'A total circle of the same size, moved to the right by the pore pressure, {{ u }}.'}
    sketch:
      description: Two Mohr circles of one size. The total one lies to the right of the effective one, by the pore pressure.
      width: 330
      height: 120
      axes:
        x: {label: 'Normal stress $\sigma$, $\sigma''$', unit: kPa, zero: false}
        y: {label: Shear stress $\tau$, unit: kPa, from: 0}
        equal: true
      draw:
        - {use: mohr-circle, with: {s3: s3_eff + u, s1: s1_eff + u}, dash: dashed, legend: Total stress}
        - use: mohr-circle
          with: {s3: s3_eff, s1: s1_eff, s3_label: $\sigma'_3$, s1_label: $\sigma'_1$}
          colour: blue
          legend: Effective stress
        - {dimension: [[s_eff, t], [s_eff + u, t]], side: above, offset: 8, label: "{{ u | eq }}"}

example:
  inputs: {gamma: 15, z_w: 1, gamma_sat: 17, z: 3, gamma_w: 10, K0: 2, dsv: 23.1, dsh: 37.8, dtau: 17}
  answers: {sv0_eff: 29.0, sh0_eff: 58.0, s1_eff: 101.634, s3_eff: 46.2657}
