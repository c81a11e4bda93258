format: 1
title: Skempton’s A from a stress path
topics: [stress-paths]

inputs:
  alpha: {unit: deg, from: 32, to: 140, step: 1}
  dsv:   {symbol: \Delta\sigma_v, unit: kPa, from: 20, to: 180, step: 1}

steps:
  A:
    say: Substitute the angle of the path.
    is: (1 - cot(alpha)) / 2
  du:
    say: The cell pressure is constant, so $\Delta\sigma_3 = 0$ and $\Delta\sigma_1 = \Delta\sigma_v$.
    symbol: \Delta u
    unit: kPa
    is: A * dsv

require:
  - abs(alpha - 45 deg) >= 6 deg    # A is well away from zero
  - abs(alpha - 90 deg) >= 4 deg

statement: |
  A saturated clay sample is consolidated isotropically in a triaxial cell. It is then compressed axially, undrained,
  at constant cell pressure. Its effective stress path is straight, at {{ alpha | eq }} anticlockwise from the positive
  $s'$ axis. Here $s' = (\sigma'_v + \sigma'_h)/2$ and $t = (\sigma_v - \sigma_h)/2$, plotted to the same scale.
  For saturated soil, Skempton's equation is $\Delta u = \Delta\sigma_3 + A(\Delta\sigma_1 - \Delta\sigma_3)$.

figure:
  description: In a plot of t against s′, a straight path leaves the s′ axis at {{ alpha }} to its positive direction.
  width: 200
  height: 95
  let: {start: [1.3, 0], end: [1.3 + cos(alpha), sin(alpha)]}
  draw:
    - {line: [[0, 0], [2.6, 0]], heads: end, along: 1, label: "$s'$"}
    - {line: [[0, 0], [0, 1.15]], heads: end, along: 1, label: $t$}
    - {use: stress-path, with: {start: start, end: end, end_label: Effective path}, colour: blue}
    - {angle: start, to: alpha, size: 22, label: "{{ alpha | eq }}"}

parts:
  - ask: Derive an expression for Skempton's parameter $A$ in terms of $\alpha$.
    formula: A
    using: [alpha]
    marks: 3
    say: >-
      The cell pressure is constant, so $\Delta t = \Delta s = \Delta\sigma_v/2$ and $\Delta u = A\,\Delta\sigma_v$. Then
      $\Delta s' = (1/2 - A)\,\Delta\sigma_v$, and the path has $\cot\alpha = \Delta s'/\Delta t = 1 - 2A$.
  - ask: Evaluate $A$ for this clay, with its sign.
    answer: A
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {A: (1 + cot(alpha)) / 2}, say: 'A rise in pore pressure moves the effective path to the left, not to the right.'}
      - {if: {A: (1 - tan(alpha)) / 2}, say: 'The ratio $\Delta s''/\Delta t$ is $\cot\alpha$, not $\tan\alpha$.'}
      - {if: {A: 1 - cot(alpha)}, say: 'Both $s$ and $t$ change by only half of $\Delta\sigma_v$.', credit: 30%}
  - ask: In the undrained stage the axial stress rises by {{ dsv | eq }}. Find the change in pore pressure, with its sign.
    answer: du
    marks: 2
    tolerance: 1% or 0.05 kPa
    mistakes:
      - {if: {du: A * dsv / 2}, say: '$A$ multiplies the change in deviator stress, which is twice $\Delta t$.', credit: 30%}
    say: >-
      {% if A < 0 %}The pore pressure falls, as it does in a heavily overconsolidated clay that is trying to dilate.
      {% else %}The effective path lies this far to the left of the total path, which rises at 45°.{% endif %}

example:
  inputs: {alpha: 120, dsv: 80}
  answers: {A: 0.788675, du: 63.094}
