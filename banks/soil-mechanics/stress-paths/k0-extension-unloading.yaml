format: 1
title: Triaxial extension by axial unloading
topics: [stress-paths]

inputs:
  cell:     {symbol: \sigma_c, unit: kPa, from: 180, to: 560, step: 5}
  u_b:      {symbol: u_b, unit: kPa, from: 100, to: 300, step: 10}
  K0:       {symbol: K_0, from: 0.46, to: 0.7, step: 0.01}
  cu_ratio: {symbol: R, from: 0.17, to: 0.3, step: 0.01}
  Af:       {symbol: A_f, from: 0.6, to: 0.92, step: 0.01}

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
  cu:
    symbol: c_u
    unit: kPa
    is: cu_ratio * svc_eff
  dsv:
    say: The vertical stress starts above the cell pressure, and must end $2c_u$ below it.
    symbol: \Delta\sigma_v
    unit: kPa
    is: shc_eff - svc_eff - 2 * cu
  du:
    say: The larger increment is the horizontal one, so $\Delta\sigma_1 = 0$ and $\Delta\sigma_3 = \Delta\sigma_v$.
    symbol: \Delta u
    unit: kPa
    is: dsv * (1 - Af)
  s1_eff:
    say: At failure the major principal stress is horizontal. It has changed only through the pore pressure.
    symbol: \sigma'_1
    unit: kPa
    is: shc_eff - du
  s3_eff:
    symbol: \sigma'_3
    unit: kPa
    is: s1_eff - 2 * cu
  phi:
    say: With $c' = 0$, $\sin\phi'$ is the radius of the Mohr circle over the distance to its centre.
    symbol: \phi'
    unit: deg
    is: asin(cu / (s1_eff - cu))
  stress_ratio:
    say: The ratio follows from the effective stresses at failure. It also equals $(1 + \sin\phi')/(1 - \sin\phi')$.
    symbol: (\sigma'_1/\sigma'_3)_f
    is: s1_eff / s3_eff
  s0_eff:
    say: The effective path runs from $(s'_0, t_0)$ to $(s'_f, -c_u)$. The total path lies the pore pressure to its right.
    symbol: s'_0
    unit: kPa
    is: (svc_eff + shc_eff) / 2
  t0: {symbol: t_0, unit: kPa, is: (svc_eff - shc_eff) / 2}
  sf_eff: {symbol: s'_f, unit: kPa, is: s1_eff - cu}

require:
  - 60 kPa <= shc_eff <= 320 kPa
  - 20 deg <= phi <= 34 deg
  - K0 > 1.1 / stress_ratio              # consolidation stays inside the envelope
  - abs(K0 - (1 - sin(phi))) <= 0.1
  - u_b + du >= 20 kPa                   # the pore water does not cavitate

statement: |
  To model the clay beneath an excavation, a saturated sample ($c' = 0$) is consolidated in a triaxial cell with no
  lateral strain, for which {{ K0 | eq }}. Consolidation ends at a cell pressure {{ cell | eq }} and a back pressure
  {{ u_b | eq }}. The drain is then closed, and the vertical stress is reduced at constant cell pressure until the
  sample fails in extension. The ratio of undrained strength to vertical effective consolidation stress,
  $c_u/\sigma'_{vc}$, is {{ cu_ratio | eq }}, and the pore pressure parameter at failure is {{ Af | eq }}.

  Take $\Delta u = \Delta\sigma_3 + A(\Delta\sigma_1 - \Delta\sigma_3)$, where $\Delta\sigma_1$ is the algebraically
  larger of the two stress increments. Compression is positive, so give a fall in stress or pressure as negative.

parts:
  - ask: Find the undrained shear strength.
    answer: cu
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {shc_eff: cell}, say: The back pressure must be taken off the cell pressure., credit: 30%}
      - {if: {svc_eff: shc_eff * K0}, say: '$K_0$ is the horizontal effective stress over the vertical, not the reverse.'}
  - ask: Find the change in total vertical stress from the end of consolidation to failure.
    answer: dsv
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {dsv: -2 * cu}, say: The sample starts under shear. The vertical stress must first fall to the cell pressure., credit: 30%}
  - ask: Find the change in pore pressure from the end of consolidation to failure.
    answer: du
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {du: Af * dsv}, say: 'The vertical increment is negative, so it is $\Delta\sigma_3$, not $\Delta\sigma_1$.'}
  - ask: Find the effective angle of friction.
    answer: phi
    marks: 2
    mistakes:
      - {if: {phi: atan(sin(phi))}, say: 'The radius over the centre''s distance is $\sin\phi''$, not $\tan\phi''$.', credit: 50%}
      - {if: {phi: asin(cu / (s1_eff + cu))}, say: 'In extension the horizontal stress is the major one, not the minor.', credit: 30%}
  - ask: Find the ratio of the major to the minor principal effective stress at failure.
    answer: stress_ratio
    tolerance: 1.5%
    mistakes:
      - {if: {stress_ratio: s3_eff / s1_eff}, say: The ratio is upside down; the major stress is now horizontal., credit: 50%}
  - ask: >-
      Draw the total and effective stress paths for the undrained stage, with $s = (\sigma_v + \sigma_h)/2$ and
      $t = (\sigma_v - \sigma_h)/2$. Join the end points with straight lines.
    working: [s0_eff, t0, sf_eff]
    rubric:
      - {marks: 1, for: 'A total path that starts at $(s''_0 + u_b, t_0)$ and falls to the left at 45°, to $t = -c_u$.'}
      - {marks: 1, for: 'An effective path from $(s''_0, t_0)$ to $(s''_f, -c_u)$, where the gap between the paths is less than $u_b$.'}
    sketch:
      description: Both paths fall to the left, into extension. The effective one ends on the failure line.
      width: 360
      height: 150
      axes:
        x: {label: '$s$, $s''$', unit: kPa}
        y: {label: $t$, unit: kPa}
        equal: true
      draw:
        - {line: [[0, 0], [sf_eff, -cu]], extend: true, colour: red, dash: dotted, legend: Failure line}
        - {use: stress-path, with: {start: [s0_eff + u_b, t0], end: [cell - cu, -cu]}, dash: dashed, legend: Total stress}
        - {use: stress-path, with: {start: [s0_eff, t0], end: [sf_eff, -cu]}, colour: blue, legend: Effective stress}

example:
  inputs: {cell: 300, u_b: 200, K0: 0.5, cu_ratio: 0.22, Af: 0.7}
  answers: {cu: 44.0, dsv: -188.0, du: -56.4, phi: 23.0453, stress_ratio: 2.28655}
