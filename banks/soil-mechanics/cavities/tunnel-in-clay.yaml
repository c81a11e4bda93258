format: 1
title: Support and ground movement for a tunnel in clay
topics: [cavities]

inputs:
  gamma: {unit: kN/m3, from: 17.5, to: 20.5, step: 0.1}
  D:     {unit: m, from: 4, to: 10, step: 0.2}
  C:     {unit: m, from: 9, to: 26, step: 0.5}
  overload: {hidden: true, from: 2.9, to: 6.2}    # overburden over strength
  rigidity: {hidden: true, from: 120, to: 400}
  relief:   {hidden: true, from: 1.5, to: 2.9}    # fall in radial stress over strength
  rise:     {hidden: true, from: 0.35, to: 0.75}
  su:      {symbol: s_u, unit: kPa, is: gamma * (C + D / 2) / overload, round: 1}
  G:       {unit: kPa, is: rigidity * su, round: 500}
  support: {symbol: \sigma_T, unit: kPa, is: gamma * (C + D / 2) - relief * su, round: 5}
  r:       {unit: m, is: D / 2 + rise * C, round: 0.1}

steps:
  support_min:
    say: The weight of the cover drives the collapse, and the strength of the clay round the tunnel resists it.
    symbol: \sigma_{\mathrm{min}}
    unit: kPa
    is: gamma * C - 2 * su * ln(2 * C / D + 1)
  axis:
    say: The cover is measured to the crown, so the axis is half a diameter deeper.
    symbol: z_0
    unit: m
    is: C + D / 2
  N:
    say: The total vertical stress at that depth is $\sigma_0 = \gamma z_0$.
    is: gamma * axis / su
  area_loss:
    say: The support is more than $s_u$ below $\sigma_0$, so the clay yields. Rearrange the relation for a contracting cavity.
    symbol: V_L
    is: su / G * exp((gamma * axis - support) / su - 1)
  move_wall:
    say: Use the ground loss already found.
    symbol: w
    unit: mm
    is: D / 4 * area_loss
  move_r:
    say: Undrained clay keeps its volume, so the same area crosses every circle round the tunnel. Movement therefore falls as $1/r$.
    symbol: w_r
    unit: mm
    is: move_wall * D / (2 * r)

require:
  - 1.2 <= C / D <= 4.5
  - su >= 35 kPa
  - abs(support_min) >= 25 kPa
  - support >= max(support_min, 0) + 25 kPa
  - gamma * axis - support > 1.2 * su
  - D / 2 < r < axis
  - area_loss < 0.04

statement: |
  A long tunnel of diameter {{ D | eq }} is driven under level ground, with a cover {{ C | eq }} above its crown. The clay is
  undrained, with {{ gamma | eq }}, a strength {{ su | eq }} and a shear modulus {{ G | eq }}. The least uniform pressure
  inside the tunnel that prevents collapse is
  $$\sigma_{\mathrm{min}} = \gamma C - 2s_u\ln(2C/D + 1).$$
  To estimate movements, treat the tunnel as a cylindrical cavity that contracts from an isotropic stress $\sigma_0$, equal to
  the total vertical stress at the depth of its axis. Once the clay has yielded, a support pressure $\sigma_T$ allows a
  ground loss $V_L$ (the area lost, over the tunnel's area), where
  $$\sigma_0 - \sigma_T = s_u[1 + \ln(G/s_u) + \ln V_L].$$

figure:
  description: A tunnel {{ D }} across lies under {{ C }} of clay. A water main lies above it, {{ r }} from its axis.
  caption: The arrows show the support pressure $\sigma_T$. Not to scale.
  height: 150
  let:
    centre: -2 * D
    main: -0.65 * D
  draw:
    - use: tunnel
      fill: brown
      label: Clay
      with: {diameter: D, cover: 1.5 * D, diameter_label: "{{ D | eq }}", cover_label: "{{ C | eq }}", support: ""}
    - {circle: [0, main], size: 3.5, fill: blue}
    - {at: [0, main, 0, 4], side: above, label: Water main}
    - {at: [0, centre - D / 2], side: below, label: $\sigma_T$}
    - {points: [[0, centre]]}
    - {line: [[0, main, -4, 0], [-D / 2, main]], weight: thin}
    - {dimension: [[-D / 2, centre], [-D / 2, main]], side: left, offset: 16, label: "{{ r | eq }}"}

parts:
  - ask: Evaluate $\sigma_{\mathrm{min}}$, keeping its sign.
    answer: support_min
    marks: 2
    tolerance: 2% or 2 kPa
    why_wide: It is a small difference between two large stresses.
    mistakes:
      - {if: {C: C + D / 2}, say: 'This relation uses the cover above the crown, not the depth of the axis.', credit: 50%}
      - {if: {support_min: gamma * C - 2 * su * log10(2 * C / D + 1)}, say: 'Use natural logarithms, not $\log_{10}$.', credit: 30%}
  - ask: In the short term, does the tunnel need support to prevent collapse?
    name: needs_support
    shuffle: false
    options:
      - text: Yes. Without support it would collapse.
        right: support_min > 0
        why: This holds when $\sigma_{\mathrm{min}} > 0$, so that the clay cannot carry its own weight.
      - text: No. It would stand unsupported while the clay stays undrained.
        right: support_min <= 0
        why: This holds when $\sigma_{\mathrm{min}} \le 0$, so that only a pull on the wall could cause collapse.
  - ask: Find the stability number of the unsupported tunnel, $N = \sigma_0/s_u$.
    answer: N
    tolerance: 1%
    mistakes:
      - {if: {axis: C}, say: 'The axis is at a depth $C + D/2$, not $C$.', credit: 30%}

  - before: The tunnel is built with a support pressure {{ support | eq }}.
    ask: Find the ground loss, as a ratio.
    answer: area_loss
    marks: 2
    mistakes:
      - {if: {axis: C}, say: 'The axis is at a depth $C + D/2$, not $C$.', credit: 50%}
      - {if: {area_loss: area_loss * exp(1)}, say: The 1 in the bracket has been lost in rearranging., credit: 30%}
  - ask: Derive an expression for the inward movement of the tunnel wall, taking it as uniform and small compared with $D$.
    formula: move_wall
    using: [D, C, gamma, su, G, support]
    marks: 2
    say: |
      A small inward movement $w$ removes a ring of area $\pi D w$ from a section of area $\pi D^2/4$, so $w = DV_L/4$.
      The cavity relation gives $V_L = (s_u/G)\exp[(\sigma_0 - \sigma_T)/s_u - 1]$, with $\sigma_0 = \gamma(C + D/2)$.
  - ask: Evaluate the inward movement of the tunnel wall.
    answer: move_wall
    mistakes:
      - {if: {move_wall: 2 * move_wall}, say: 'This is the change in diameter; each side moves by half of it.', credit: 50%}
  - ask: A water main lies directly above the tunnel, at a distance {{ r | eq }} from its axis. Find how far the clay there moves towards the tunnel.
    answer: move_r
    marks: 2
    mistakes:
      - {if: {move_r: move_wall * (D / (2 * r))^2}, say: 'Strain falls as $1/r^2$, but movement falls as $1/r$.', credit: 30%}
      - {if: {move_r: 2 * move_r}, say: 'The wall is at a radius $D/2$, not $D$.', credit: 50%}

example:
  inputs: {gamma: 20, su: 80, G: 20000, D: 8, C: 16, support: 240, r: 15}
  answers: {support_min: 62.4899, N: 5.0, area_loss: 0.0108731, move_wall: 21.7463, move_r: 5.799}
