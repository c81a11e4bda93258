format: 1
title: Triaxial extension by lateral loading
topics: [stress-paths]

inputs:
  cell:     {symbol: \sigma_c, unit: kPa, from: 180, to: 540, step: 5}
  u_b:      {symbol: u_b, unit: kPa, from: 100, to: 300, step: 10}
  K0:       {symbol: K_0, from: 0.46, to: 0.72, step: 0.01}
  cu_ratio: {symbol: R, from: 0.2, to: 0.35, step: 0.01}
  phi:      {symbol: \phi', unit: deg, from: 20, to: 33, step: 0.5}

steps:
  shc_eff:
    say: After consolidation the pore pressure equals the back pressure.
    symbol: \sigma'_{hc}
    unit: kPa
    is: cell - u_b
  svc_eff:
    symbol: \sigma'_{vc}
    unit: kPa
    is: shc_eff / K0
  t0:
    symbol: t_0
    unit: kPa
    is: (svc_eff - shc_eff) / 2
  cu:
    say: The strength ratio applies to the vertical effective stress.
    symbol: c_u
    unit: kPa
    is: cu_ratio * svc_eff
  sf:
    say: The total vertical stress stays at $\sigma'_{vc} + u_b$. At failure it is the minor stress, $c_u$ below the centre of the circle.
    symbol: s_f
    unit: kPa
    is: svc_eff + u_b + cu
  sf_eff:
    say: The effective circle has the same radius, and touches the envelope.
    symbol: s'_f
    unit: kPa
    is: cu / sin(phi)
  u_f:
    say: The pore pressure is the distance between the two centres.
    symbol: u_f
    unit: kPa
    is: sf - sf_eff
  stress_ratio:
    say: With $c' = 0$, the ratio at failure depends on $\phi'$ alone.
    symbol: (\sigma'_1/\sigma'_3)_f
    is: (1 + sin(phi)) / (1 - sin(phi))
  dsh:
    say: The cell pressure takes $t$ from $t_0$ to $-c_u$, and rises by twice that change.
    symbol: \Delta\sigma_h
    unit: kPa
    is: 2 * (t0 + cu)
  Af:
    say: Here $\Delta\sigma_1 = \Delta\sigma_h$ and $\Delta\sigma_3 = 0$. Only the excess pore pressure counts.
    symbol: A_f
    is: (u_f - u_b) / dsh
  s0_eff:
    say: The effective path runs from $(s'_0, t_0)$ to $(s'_f, -c_u)$, and the total path from $(s'_0 + u_b, t_0)$ to $(s_f, -c_u)$.
    symbol: s'_0
    unit: kPa
    is: (svc_eff + shc_eff) / 2

require:
  - 60 kPa <= shc_eff <= 280 kPa
  - K0 > 1.1 / stress_ratio              # consolidation stays inside the envelope
  - abs(K0 - (1 - sin(phi))) <= 0.1
  - 0.35 <= Af <= 1

statement: |
  To model the clay in front of a retaining wall, a saturated sample with $c' = 0$ and {{ phi | eq }} is consolidated in
  a triaxial cell with no lateral strain, for which {{ K0 | eq }}. Consolidation ends at a cell pressure {{ cell | eq }}
  and a back pressure {{ u_b | eq }}. The drain is then closed. The cell pressure is raised, with the total vertical
  stress held constant, until the sample fails in extension. The ratio of undrained strength to vertical effective
  consolidation stress, $c_u/\sigma'_{vc}$, is {{ cu_ratio | eq }}.

  Take $s = (\sigma_v + \sigma_h)/2$, $t = (\sigma_v - \sigma_h)/2$ and
  $\Delta u = \Delta\sigma_3 + A(\Delta\sigma_1 - \Delta\sigma_3)$, where $\Delta\sigma_1$ is the algebraically
  larger of the two stress increments.

parts:
  - ask: Find $t$ at the end of consolidation.
    answer: t0
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {shc_eff: cell}, say: The back pressure must be taken off the cell pressure., credit: 30%}
      - {if: {t0: svc_eff - shc_eff}, say: This is the deviator stress; $t$ is half of it., credit: 50%}
  - ask: Find the undrained shear strength.
    answer: cu
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {cu: cu_ratio * shc_eff}, say: 'The strength ratio applies to the vertical stress, not the horizontal.'}
  - ask: Find the pore pressure at failure, including the back pressure.
    answer: u_f
    marks: 3
    tolerance: 1%
    mistakes:
      - {if: {u_f: sf - sf_eff - u_b}, say: This is the excess pore pressure; add the back pressure., credit: 60%}
      - {if: {sf_eff: cu / tan(phi)}, say: 'The radius over the centre''s distance is $\sin\phi''$, not $\tan\phi''$.', credit: 50%}
      - {if: {sf: svc_eff + u_b - cu}, say: 'In extension the vertical stress is the minor one, not the major.', credit: 30%}
  - ask: Find the ratio of the major to the minor principal effective stress at failure.
    answer: stress_ratio
    tolerance: 1%
    mistakes:
      - {if: {stress_ratio: 1 / stress_ratio}, say: The ratio is upside down; the major stress is now horizontal., credit: 50%}
  - ask: Find the pore pressure parameter $A$ at failure.
    answer: Af
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {Af: u_f / dsh}, say: The back pressure is no part of the change in pore pressure., credit: 30%}
      - {if: {dsh: 2 * cu}, say: The sample starts under shear. The cell pressure must first catch up with the vertical stress., credit: 30%}
  - ask: Draw the total and effective stress paths for the undrained stage. Join the end points with straight lines.
    working: [s0_eff]
    rubric:
      - {marks: 1, for: 'A total path that starts above the $s$ axis and falls to the right at a slope of $-1$, to $t = -c_u$.'}
      - {marks: 1, for: 'An effective path that starts $u_b$ to the left of it, and ends $u_f$ to the left.'}
    sketch:
      description: The total path falls to the right, into extension. The effective path falls to the failure line.
      width: 360
      height: 150
      axes:
        x: {label: '$s$, $s''$', unit: kPa}
        y: {label: $t$, unit: kPa}
      draw:
        - {line: [[0, 0], [sf_eff, -cu]], extend: true, colour: red, dash: dotted, legend: Failure line}
        - {use: stress-path, with: {start: [s0_eff + u_b, t0], end: [sf, -cu]}, dash: dashed, legend: Total stress}
        - {use: stress-path, with: {start: [s0_eff, t0], end: [sf_eff, -cu]}, colour: blue, legend: Effective stress}

example:
  inputs: {cell: 300, u_b: 200, K0: 0.6, cu_ratio: 0.8, phi: 28}
  answers: {t0: 33.3333, cu: 133.333, u_f: 215.993, stress_ratio: 2.76983, Af: 0.0479782}
