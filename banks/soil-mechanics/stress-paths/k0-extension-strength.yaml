format: 1
title: Effective stresses at failure in extension
topics: [stress-paths]

inputs:
  shc_eff: {symbol: '\sigma''_{hc}', unit: kPa, from: 30, to: 180, step: 1}
  K0:      {symbol: K_0, from: 0.48, to: 0.7, step: 0.01}
  phi:     {symbol: \phi', unit: deg, from: 21, to: 33, step: 0.5}
  ratio:   {from: 0.19, to: 0.32, hidden: true}
  cu:      {symbol: c_u, unit: kPa, is: ratio * shc_eff / K0, round: 0.5}

steps:
  svc_eff:
    say: $K_0$ is the ratio of horizontal to vertical effective stress.
    symbol: \sigma'_{vc}
    unit: kPa
    is: shc_eff / K0
  s0_eff:
    symbol: s'_0
    unit: kPa
    is: (svc_eff + shc_eff) / 2
  t0:
    symbol: t_0
    unit: kPa
    is: (svc_eff - shc_eff) / 2
  sf_eff:
    say: At failure $t = -c_u$, and the state lies on the extension failure line, $t = -s'\sin\phi'$.
    symbol: s'_f
    unit: kPa
    is: cu / sin(phi)
  svf_eff:
    say: In extension the vertical stress is the minor one.
    symbol: \sigma'_{vf}
    unit: kPa
    is: sf_eff - cu
  shf_eff:
    say: The horizontal stress is the major one, a diameter further on.
    symbol: \sigma'_{hf}
    unit: kPa
    is: svf_eff + 2 * cu
  du:
    say: The total horizontal stress stays at $\sigma'_{hc}$, so the effective one can change only through the pore pressure.
    symbol: \Delta u
    unit: kPa
    is: shc_eff - shf_eff

require:
  - K0 > 1.1 * (1 - sin(phi)) / (1 + sin(phi))    # consolidation stays inside the envelope
  - abs(K0 - (1 - sin(phi))) <= 0.1
  - 0.15 <= -du / (2 * (t0 + cu)) <= 0.45         # this is 1 - A at failure
  - -80 kPa <= du <= -8 kPa                       # the pore water does not cavitate
  - shc_eff - 2 * cu >= 2 kPa                     # the total vertical stress stays compressive

statement: |
  A saturated clay has $c' = 0$ and {{ phi | eq }}. A triaxial sample of it is consolidated with no lateral strain and
  no back pressure, to a horizontal effective stress {{ shc_eff | eq }} with {{ K0 | eq }}. The drain is then closed,
  and the vertical stress is reduced at constant cell pressure. The sample fails. Its undrained shear strength in
  extension is {{ cu | eq }}. Take $s' = (\sigma'_v + \sigma'_h)/2$ and $t = (\sigma'_v - \sigma'_h)/2$.

parts:
  - ask: Find $s'$ at the end of consolidation.
    answer: s0_eff
    tolerance: 1%
    mistakes:
      - {if: {svc_eff: K0 * shc_eff}, say: '$K_0$ is the horizontal effective stress over the vertical, not the reverse.'}
      - {if: {s0_eff: (svc_eff + 2 * shc_eff) / 3}, say: 'This is the mean stress $p''$, not $s''$.'}
  - ask: Find $t$ at the end of consolidation.
    answer: t0
    tolerance: 1.5%
    space: 1
    mistakes:
      - {if: {t0: svc_eff - shc_eff}, say: This is the deviator stress; $t$ is half of it.}
  - ask: Find the vertical effective stress at failure.
    answer: svf_eff
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {sf_eff: cu / tan(phi)}, say: 'The slope of the failure line in this plot is $\sin\phi''$, not $\tan\phi''$.', credit: 50%}
      - {if: {svf_eff: sf_eff + cu}, say: 'In extension the vertical stress is the minor one, not the major.', credit: 50%}
  - ask: Find the horizontal effective stress at failure.
    answer: shf_eff
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {shf_eff: shc_eff}, say: 'The total horizontal stress is constant, but the effective one is not.'}
      - {if: {sf_eff: cu / tan(phi)}, say: 'The slope of the failure line in this plot is $\sin\phi''$, not $\tan\phi''$.', credit: 50%}
  - ask: Find the excess pore pressure at failure, with its sign.
    answer: du
    marks: 2
    tolerance: 2% or 0.6 kPa
    why_wide: It is a small difference between two larger stresses.
    mistakes:
      - {if: {du: svc_eff - svf_eff}, say: 'The total vertical stress changes. Work from the horizontal stress, whose total is constant.'}
  - ask: >-
      Draw the $K_0$ line, the failure ($K_f$) lines in compression and extension, and the effective stress path of the
      undrained stage. Join its end points with a straight line.
    rubric:
      - {marks: 1, for: 'Two $K_f$ lines through the origin, of slope $\pm\sin\phi''$.'}
      - {marks: 1, for: 'A $K_0$ line through the origin, of slope $(1 - K_0)/(1 + K_0)$, below the upper $K_f$ line.'}
      - {marks: 1, for: 'A path from $(s''_0, t_0)$ on the $K_0$ line to $(s''_f, -c_u)$ on the lower $K_f$ line.'}
    sketch:
      description: The path starts on the K0 line, crosses the s′ axis, and ends on the failure line for extension.
      width: 260
      height: 180
      axes:
        x: {label: $s'$, unit: kPa}
        y: {label: $t$, unit: kPa}
        equal: true
      draw:
        - {use: envelope, with: {angle: atan(sin(phi)), reach: s0_eff}, colour: red, label: '$K_f$, compression'}
        - {use: envelope, with: {angle: atan(sin(phi)), reach: sf_eff, sign: -1}, colour: red, label: '$K_f$, extension'}
        - {line: [[0, 0], [1.2 * s0_eff, 1.2 * t0]], extend: true, dash: dashed, along: 0.92, label: $K_0$}
        - {use: stress-path, with: {start: [s0_eff, t0], end: [sf_eff, -cu]}, colour: blue, legend: Effective stress path}

example:
  inputs: {shc_eff: 30, K0: 0.6, phi: 29, cu: 13.5}
  answers: {s0_eff: 40.0, t0: 10.0, svf_eff: 14.346, shf_eff: 41.346, du: -11.346}
