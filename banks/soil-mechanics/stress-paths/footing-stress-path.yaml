format: 1
title: Stress paths beneath a footing
topics: [stress-paths]

inputs:
  sv0_eff: {symbol: '\sigma''_{v0}', unit: kPa, from: 35, to: 120, step: 1}
  K0:      {symbol: K_0, from: 0.48, to: 0.68, step: 0.01}
  u0:      {symbol: u_0, unit: kPa, from: 15, to: 70, step: 1}
  r:       {from: 0.3, to: 0.65, step: 0.01}
  added:   {unit: kPa, from: 35, to: 140, hidden: true}
  share:   {from: 0.12, to: 0.5, hidden: true}    # of the added stress, still carried by the water
  svf_eff: {symbol: '\sigma''_{vf}', unit: kPa, is: sv0_eff + (1 - share) * added, round: 1}
  u_f:     {symbol: u_f, unit: kPa, is: u0 + share * added, round: 1}

steps:
  sh0_eff:
    say: At rest, $K_0$ gives the horizontal effective stress.
    symbol: \sigma'_{h0}
    unit: kPa
    is: K0 * sv0_eff
  s0_eff:
    symbol: s'_0
    unit: kPa
    is: (sv0_eff + sh0_eff) / 2
  t0:
    symbol: t_0
    unit: kPa
    is: (sv0_eff - sh0_eff) / 2
  dsv:
    say: The total stress changes by the sum of the changes in effective stress and pore pressure.
    symbol: \Delta\sigma_v
    unit: kPa
    is: (svf_eff - sv0_eff) + (u_f - u0)
  shf:
    say: The ratio $r$ applies to total stresses. Start from the initial total horizontal stress, and add its increment.
    symbol: \sigma_{hf}
    unit: kPa
    is: sh0_eff + u0 + r * dsv
  shf_eff:
    say: Then take off the new pore pressure.
    symbol: \sigma'_{hf}
    unit: kPa
    is: shf - u_f
  sf_eff:
    symbol: s'_f
    unit: kPa
    is: (svf_eff + shf_eff) / 2
  tf:
    symbol: t_f
    unit: kPa
    is: (svf_eff - shf_eff) / 2

require:
  - r < 1
  - tf / sf_eff < 0.95 * (1 - K0)    # inside the envelope, taking sin(phi') = 1 - K0
  - u0 <= sv0_eff                    # the water table is below the ground

statement: |
  A footing is built on saturated clay. Before construction, an element beneath its centre is at rest, with a
  vertical effective stress {{ sv0_eff | eq }}, a pore pressure {{ u0 | eq }} and {{ K0 | eq }}. At the end of
  construction the clay has partly consolidated, and these stresses have become {{ svf_eff | eq }} and {{ u_f | eq }}.
  Throughout loading, the total stresses rise in the ratio $\Delta\sigma_h = r\,\Delta\sigma_v$, with {{ r | eq }}.
  Take $s = (\sigma_v + \sigma_h)/2$ and $t = (\sigma_v - \sigma_h)/2$.

figure:
  description: A loaded footing on clay. An element beneath its centre takes vertical and horizontal stress increments.
  caption: Not to scale.
  stretch: true
  width: 240
  height: 95
  draw:
    - {box: [[0, 0], [10, -8]], fill: brown, hatch: dashes, colour: none, side: below left, label: Clay}
    - {line: [[0, 0], [10, 0]]}
    - {line: [[0, -1.5], [10, -1.5]], colour: blue}
    - {use: water-mark, with: {at: [9, -1.5]}}
    - {box: [[2.5, 0], [7.5, 0.8]], fill: grey}
    - {load: [[2.6, 0.8], [7.4, 0.8]], size: 12, label: Footing}
    - {box: [[5, -5.6, -7, -7], [5, -5.6, 7, 7]], fill: white}
    - {arrow: [[5, -5.6, 0, 24], [5, -5.6, 0, 8]], weight: thick, side: left, label: $\Delta\sigma_v$}
    - {arrow: [[5, -5.6, 24, 0], [5, -5.6, 8, 0]], weight: thick, label: '$\Delta\sigma_h = r\,\Delta\sigma_v$'}
    - {arrow: [[5, -5.6, -24, 0], [5, -5.6, -8, 0]], weight: thick}

parts:
  - ask: Find $s'$ before construction.
    answer: s0_eff
    tolerance: 1%
    mistakes:
      - {if: {s0_eff: s0_eff + u0}, say: This is the total stress $s$.}
  - ask: Find $t$ before construction.
    answer: t0
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {t0: sv0_eff - sh0_eff}, say: This is the deviator stress; $t$ is half of it.}
  - ask: Find the rise in total vertical stress at the element.
    answer: dsv
    tolerance: 1%
    mistakes:
      - {if: {dsv: svf_eff - sv0_eff}, say: This is the rise in effective stress; the pore pressure has risen too.}
  - ask: Find the horizontal effective stress at the end of construction.
    answer: shf_eff
    marks: 3
    tolerance: 1.5%
    mistakes:
      - {if: {r: 1 / r}, say: The ratio is upside down; the horizontal increment is the smaller., credit: 30%}
      - {if: {shf: sh0_eff + r * dsv}, say: The initial total horizontal stress includes the pore pressure $u_0$., credit: 30%}
      - {if: {shf_eff: sh0_eff + r * (svf_eff - sv0_eff)}, say: 'The ratio $r$ applies to total stresses, not effective ones.'}
  - ask: Find $s'$ at the end of construction.
    answer: sf_eff
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {sf_eff: sf_eff + u_f}, say: This is the total stress $s$.}
  - ask: Find $t$ at the end of construction.
    answer: tf
    tolerance: 1.5%
    space: 1
    mistakes:
      - {if: {tf: svf_eff - shf_eff}, say: This is the deviator stress; $t$ is half of it.}
  - ask: Draw the total and effective stress paths during construction. Join the end points with straight lines.
    rubric:
      - {marks: 1, for: 'An effective path from $(s''_0, t_0)$ to $(s''_f, t_f)$.'}
      - {marks: 1, for: 'A total path of slope $(1 - r)/(1 + r)$, which starts $u_0$ to the right of it and ends $u_f$ to the right.'}
    sketch:
      description: Both paths rise to the right. The total path is the flatter, and lies to the right by the pore pressure.
      width: 340
      height: 130
      axes:
        x: {label: '$s$, $s''$', unit: kPa}
        y: {label: $t$, unit: kPa, from: 0}
      draw:
        - {use: stress-path, with: {start: [s0_eff + u0, t0], end: [sf_eff + u_f, tf]}, dash: dashed, legend: Total stress}
        - {use: stress-path, with: {start: [s0_eff, t0], end: [sf_eff, tf]}, colour: blue, legend: Effective stress}
        - {dimension: [[s0_eff, t0], [s0_eff + u0, t0]], side: below, offset: 8, label: $u_0$}
        - {dimension: [[sf_eff, tf], [sf_eff + u_f, tf]], side: above, offset: 8, label: $u_f$}
        - {line: [[0, 0], [0, 1.2 * tf]], colour: none}    # leaves room for the upper dimension

example:
  inputs: {sv0_eff: 50, K0: 0.6, u0: 30, svf_eff: 80, u_f: 60, r: 0.5}
  answers: {s0_eff: 40.0, t0: 10.0, dsv: 60.0, shf_eff: 30.0, sf_eff: 55.0, tf: 25.0}
