format: 1
title: Infinite slope with seepage
topics: [slopes]

inputs:
  beta:      {unit: deg, from: 14, to: 32, step: 1}
  z:         {unit: m, from: 2.5, to: 7, step: 0.1}
  h_w:       {unit: m, from: 1, to: 5, step: 0.1}
  gamma:     {unit: kN/m3, from: 16, to: 19, step: 0.1}
  gamma_sat: {unit: kN/m3, from: 17.5, to: 21, step: 0.1}
  gamma_w:   {unit: kN/m3, value: 9.81}
  cu:        {symbol: c_u, unit: kPa, from: 30, to: 90, step: 1}
  c:         {symbol: c', unit: kPa, from: 4, to: 20, step: 1}
  phi:       {symbol: \phi', unit: deg, from: 20, to: 31, step: 1}

steps:
  tau_flooded:
    say: The shear stress on the slip plane is
    symbol: \tau_0
    unit: kPa
    is: gamma_sat * z * sin(beta) * cos(beta)
  F_undrained:
    symbol: F_u
    is: cu / tau_flooded
  W:
    say: The column is now moist above the water table and saturated below it. Per unit plan area it weighs
    unit: kPa
    is: gamma * (z - h_w) + gamma_sat * h_w
  tau:
    say: The weight acts on a length $1/\cos\beta$ of the slip plane.
    unit: kPa
    is: W * sin(beta) * cos(beta)
  u:
    say: Flow is parallel to the slope, so the equipotentials are normal to it and the pressure head is $h_w \cos^2\beta$.
    unit: kPa
    is: gamma_w * h_w * cos(beta)^2
  sn_eff:
    say: Resolve the weight normal to the plane, and take off the pore pressure.
    symbol: \sigma'_n
    unit: kPa
    is: W * cos(beta)^2 - u
  F_drained:
    say: Use the stresses already found.
    symbol: F_d
    is: (c + sn_eff * tan(phi)) / tau

require:
  - h_w <= z - 0.6 m
  - 0.8 kN/m3 <= gamma_sat - gamma <= 3 kN/m3
  - 1.1 < F_undrained < 3.5
  - 1.05 < F_drained < 2.5

statement: |
  A road is planned below a long clay hillside that stands at {{ beta | eq }} to the horizontal. Boreholes find
  a possible slip plane parallel to the surface, at a vertical depth {{ z | eq }}. The clay weighs {{ gamma | eq }}
  above the water table and {{ gamma_sat | eq }} below it. On the slip plane its undrained strength is
  {{ cu | eq }}, and its effective strength parameters are {{ c | eq }} and {{ phi | eq }}. Take {{ gamma_w | eq }}.

figure:
  description: A long slope at {{ beta }}, with a slip plane {{ z }} below the surface and water {{ h_w }} above that plane.
  caption: The slope after drainage
  height: 130
  draw:
    - use: infinite-slope
      fill: brown
      with:
        angle: beta
        depth: z
        water: h_w
        angle_label: "{{ beta | eq }}"
        depth_label: "{{ z | eq }}"
        water_label: "{{ h_w | eq }}"

parts:
  - before: After a wet winter the water table is at the ground surface.
    ask: Derive an expression for the undrained factor of safety against sliding on the slip plane.
    formula: F_undrained
    using: [cu, gamma_sat, z, beta]
    marks: 2
    say: |
      A column of saturated soil weighs $\gamma_{\mathrm{sat}} z$ per unit plan area, and rests on a length $1/\cos\beta$
      of the slip plane. The shear stress there is thus $\gamma_{\mathrm{sat}} z\sin\beta\cos\beta$. In the short term the
      strength is $c_u$, whatever the normal stress. Divide the strength by the shear stress.
  - ask: Evaluate the undrained factor of safety, with the water table at the surface.
    answer: F_undrained
    marks: 1
    tolerance: 1.5%
    mistakes:
      - if: {tau_flooded: gamma_sat * z * sin(beta)}
        say: The slip plane is longer than its plan, which brings in a factor $\cos\beta$.
        credit: 30%

  - before: |
      Drains then lower the water table to a vertical height {{ h_w | eq }} above the slip plane, as in the
      figure. Seepage is steady and parallel to the slope.
    ask: Find the shear stress on the slip plane after drainage.
    answer: tau
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {tau: W * sin(beta)}, say: The weight is spread over a length $1/\cos\beta$ of the plane., credit: 30%}
  - ask: Find the pore pressure on the slip plane after drainage.
    answer: u
    marks: 2
    tolerance: 1%
    mistakes:
      - if: {u: gamma_w * h_w}
        say: The water is flowing, so its pressure is not hydrostatic; the factor $\cos^2\beta$ is missing.
        credit: 30%
  - ask: Find the effective normal stress on the slip plane after drainage.
    answer: sn_eff
    marks: 1
    tolerance: 1.5%
    mistakes:
      - {if: {u: 0}, say: This is the total normal stress; the pore pressure has not been taken off.}
  - ask: Derive an expression for the long-term factor of safety after drainage.
    formula: F_drained
    using: [c, phi, gamma, gamma_sat, gamma_w, z, h_w, beta]
    marks: 2
    say: |
      In the long term the strength is $c' + \sigma'_n\tan\phi'$. With $W = \gamma(z - h_w) + \gamma_{\mathrm{sat}} h_w$,
      the stresses on the plane are $\sigma'_n = (W - \gamma_w h_w)\cos^2\beta$ and $\tau = W\sin\beta\cos\beta$. Divide the
      strength by the shear stress.
  - ask: Evaluate the long-term factor of safety after drainage.
    answer: F_drained
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {u: 0}, say: The pore pressure on the slip plane is missing., credit: 30%}

example:
  inputs: {beta: 25, z: 4, h_w: 2, gamma: 17, gamma_sat: 18, gamma_w: 9.8, cu: 40, c: 20, phi: 22}
  answers: {F_undrained: 1.45045, tau: 26.8116, u: 16.0993, sn_eff: 41.3982, F_drained: 1.36978}
