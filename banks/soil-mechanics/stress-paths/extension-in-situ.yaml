format: 1
title: Clay pushed sideways to failure
topics: [stress-paths]

inputs:
  gamma:   {unit: kN/m3, from: 15.5, to: 19.5, step: 0.1}
  z:       {unit: m, from: 4, to: 16, step: 0.1}
  gamma_w: {unit: kN/m3, value: 9.81}
  z_w:     {unit: m, from: 0.3, to: 2.5, hidden: true}
  u0:      {symbol: u_0, unit: kPa, is: gamma_w * (z - z_w), round: 1}
  K0:      {symbol: K_0, from: 0.55, to: 0.85, step: 0.01}
  ratio:   {from: 0.22, to: 0.42, hidden: true}
  cu:      {symbol: c_u, unit: kPa, is: ratio * (gamma * z - u0), round: 0.5}
  Af:      {symbol: A_f, from: 0.45, to: 0.9, step: 0.01}

steps:
  sv:
    say: The total vertical stress is the weight of the clay above.
    symbol: \sigma_v
    unit: kPa
    is: gamma * z
  sh0:
    say: $K_0$ relates the effective stresses. Take off the pore pressure, apply $K_0$, and add the pore pressure back.
    symbol: \sigma_{h0}
    unit: kPa
    is: K0 * (sv - u0) + u0
  shf:
    say: At failure the horizontal stress is the major one, and the Mohr circle has diameter $2c_u$.
    symbol: \sigma_{hf}
    unit: kPa
    is: sv + 2 * cu
  dsh:
    symbol: \Delta\sigma_h
    unit: kPa
    is: shf - sh0
  du:
    say: Here $\Delta\sigma_1 = \Delta\sigma_h$ and $\Delta\sigma_3 = \Delta\sigma_v = 0$.
    symbol: \Delta u
    unit: kPa
    is: Af * dsh
  head:
    say: The piezometer responds to the whole pore pressure, initial and excess.
    symbol: h_p
    unit: m
    is: (u0 + du) / gamma_w
  t0:
    say: The total path runs from $(s_0, t_0)$ to $(s_f, -c_u)$. The effective path lies the pore pressure to its left.
    symbol: t_0
    unit: kPa
    is: (sv - sh0) / 2
  s0: {symbol: s_0, unit: kPa, is: (sv + sh0) / 2}
  sf: {symbol: s_f, unit: kPa, is: sv + cu}
  s0_eff: {symbol: s'_0, unit: kPa, is: s0 - u0}
  sf_eff: {symbol: s'_f, unit: kPa, is: sf - u0 - du}

require:
  - sin(20 deg) <= cu / sf_eff <= sin(33 deg)    # the friction angle of a clay
  - t0 / s0_eff <= 0.8 * cu / sf_eff             # it starts well inside its envelope
  - t0 <= 0.9 * cu

statement: |
  A bridge abutment is pushed against a deposit of soft saturated clay of unit weight {{ gamma | eq }}. The ground is
  level. An element at depth {{ z | eq }} starts at rest, with {{ K0 | eq }} and a pore pressure {{ u0 | eq }}. Its total
  horizontal stress then rises, at constant total vertical stress, until it fails undrained. In this mode of shearing
  the clay has an undrained strength {{ cu | eq }}, and its pore pressure parameter at failure is {{ Af | eq }}.

  Take {{ gamma_w | eq }}. At failure, $\Delta u = \Delta\sigma_3 + A_f(\Delta\sigma_1 - \Delta\sigma_3)$, where
  $\Delta\sigma_1$ is the algebraically larger of the two stress increments.

parts:
  - ask: Find the initial total horizontal stress on the element.
    answer: sh0
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {sh0: K0 * sv}, say: '$K_0$ relates effective stresses, not total ones.'}
      - {if: {sh0: K0 * (sv - u0)}, say: This is the effective stress; add the pore pressure., credit: 50%}
  - ask: Find the rise in total horizontal stress that causes failure.
    answer: dsh
    marks: 2
    tolerance: 2%
    mistakes:
      - {if: {dsh: 2 * cu}, say: The clay starts under shear. The horizontal stress must first catch up with the vertical., credit: 30%}
      - {if: {shf: sv + cu}, say: 'The principal stresses at failure differ by $2c_u$, not $c_u$.', credit: 30%}
  - ask: Find the excess pore pressure at failure.
    answer: du
    tolerance: 2%
    mistakes:
      - {if: {du: (1 - Af) * dsh}, say: 'The horizontal increment is the larger, so it is $\Delta\sigma_1$.'}
  - ask: Find the pressure head that a piezometer at the element would show at failure.
    answer: head
    tolerance: 1%
    mistakes:
      - {if: {head: du / gamma_w}, say: This is only the rise in head; include the initial pore pressure., credit: 30%}
  - ask: >-
      Draw the total and effective stress paths, with $s = (\sigma_v + \sigma_h)/2$ and $t = (\sigma_v - \sigma_h)/2$.
      Join the end points with straight lines.
    working: [t0, s0, sf, s0_eff, sf_eff]
    rubric:
      - {marks: 1, for: 'A total path that starts above the $s$ axis and falls to the right at a slope of $-1$, to $t = -c_u$.'}
      - {marks: 1, for: 'An effective path that starts $u_0$ to the left of it, and ends $u_0 + \Delta u$ to the left.'}
    sketch:
      description: The total path falls to the right, into extension. The effective path lies to its left.
      width: 360
      height: 130
      axes:
        x: {label: '$s$, $s''$', unit: kPa}
        y: {label: $t$, unit: kPa}
      draw:
        - {line: [[0, -cu], [sf, -cu]], extend: true, colour: red, dash: dotted, legend: 'Failure, $t = -c_u$'}
        - {use: stress-path, with: {start: [s0, t0], end: [sf, -cu]}, dash: dashed, legend: Total stress}
        - {use: stress-path, with: {start: [s0_eff, t0], end: [sf_eff, -cu]}, colour: blue, legend: Effective stress}

example:
  inputs: {gamma: 16, z: 8, u0: 60, K0: 0.8, cu: 20.4, Af: 0.6, gamma_w: 10}
  answers: {sh0: 114.4, dsh: 54.4, du: 32.64, head: 9.264}
