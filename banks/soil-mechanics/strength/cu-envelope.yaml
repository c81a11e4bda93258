format: 1
title: Total and effective envelopes from undrained tests
topics: [strength]

inputs:
  c_true:   {hidden: true, unit: kPa, from: 9, to: 30}
  phi_true: {hidden: true, unit: deg, from: 22, to: 34}
  scatter:  {hidden: true, from: 0.988, to: 1.012, count: 3}
  Af: {symbol: A_f, from: 0.15, to: 0.45, step: 0.01}
  sc_eff: {symbol: \sigma'_c, unit: kPa, from: [30, 85, 150], to: [60, 120, 220], step: 5, means: consolidation pressure}
  su:
    symbol: c_u
    unit: kPa
    is: scatter * (c_true * cos(phi_true) + sc_eff * sin(phi_true)) / (1 - (1 - 2 * Af) * sin(phi_true))
    round: 1
    means: undrained strength

steps:
  du_last:
    say: The cell pressure does not change during shearing, and the axial stress rises by the circle's diameter, $2c_u$.
    symbol: \Delta u_{\mathrm{last}}
    unit: kPa
    is: 2 * Af * su[-1]
  s:
    say: With no back pressure, $\sigma_3 = \sigma'_c$. At failure the radius is $t = c_u$, so the centres of the total circles are
    unit: kPa
    is: sc_eff + su
  b_total:
    say: Fit the line $t = a + bs$ by least squares.
    symbol: b
    is: slope(s, su)
  phi_total:
    say: A circle that touches the envelope has $t = c\cos\phi + s\sin\phi$, so the slope is $\sin\phi$.
    symbol: \phi
    unit: deg
    is: asin(b_total)
  a_total:
    say: The fitted line passes through the mean of the points.
    symbol: a
    unit: kPa
    is: mean(su) - b_total * mean(s)
  c_total:
    say: Its intercept is $c\cos\phi$.
    symbol: c
    unit: kPa
    is: a_total / cos(phi_total)
  s_eff:
    say: The pore pressure, $2A_f c_u$, moves each circle to the left and leaves its radius unchanged.
    symbol: s'
    unit: kPa
    is: s - 2 * Af * su
  b_eff:
    say: Fit the line $t = a' + b's'$, whose slope is $\sin\phi'$.
    symbol: b'
    is: slope(s_eff, su)
  phi_eff:
    symbol: \phi'
    unit: deg
    is: asin(b_eff)
  a_eff:
    say: Again the line passes through the mean of the points, and its intercept is $c'\cos\phi'$.
    symbol: a'
    unit: kPa
    is: mean(su) - b_eff * mean(s_eff)
  c_eff:
    symbol: c'
    unit: kPa
    is: a_eff / cos(phi_eff)

require:
  - all(s_eff - su >= 8 kPa)    # the effective cell pressure stays positive
  - c_total >= 7 kPa and c_eff >= 8 kPa

statement: |
  Three samples of a saturated, overconsolidated clay are consolidated isotropically in a triaxial cell, with no back
  pressure. Each is then compressed to failure, undrained and at constant cell pressure. The table gives the results;
  the undrained strength is half the deviator stress at failure. In every test Skempton's parameter at failure is
  {{ Af | eq }}, where $\Delta u = \Delta\sigma_3 + A_f(\Delta\sigma_1 - \Delta\sigma_3)$.

  Use $s = (\sigma_1 + \sigma_3)/2$, $s' = s - u$ and $t = (\sigma_1 - \sigma_3)/2$. Find each Mohr–Coulomb envelope
  from the least-squares line of $t$ on $s$, or of $t$ on $s'$, through the three points at failure.

table: {readings: [sc_eff, su], index: Test}

parts:
  - ask: Find the excess pore pressure at failure in the last test.
    answer: du_last
    tolerance: 1%
    mistakes:
      - {if: {su: su / 2}, say: 'The deviator stress at failure is $2c_u$, not $c_u$.', credit: 30%}
  - ask: Find the angle of friction of the Mohr–Coulomb envelope in total stress.
    answer: phi_total
    marks: 3
    mistakes:
      - {if: {phi_total: atan(b_total)}, say: 'This is the inclination of the $t$–$s$ line. Its slope is $\sin\phi$, not $\tan\phi$.', credit: 50%}
      - {if: {s: sc_eff}, say: 'The centre of a circle is at $\sigma_3 + c_u$, not at $\sigma_3$.', credit: 30%}
  - ask: Find the cohesion intercept of the envelope in total stress.
    answer: c_total
    marks: 2
    tolerance: 2% or 0.4 kPa
    why_wide: The intercept is a small difference between large stresses.
    mistakes:
      - {if: {c_total: a_total}, say: 'This is the intercept of the $t$–$s$ line, which is $c\cos\phi$.', credit: 50%}
  - ask: Find the angle of friction of the Mohr–Coulomb envelope in effective stress.
    answer: phi_eff
    marks: 3
    mistakes:
      - {if: {phi_eff: atan(b_eff)}, say: 'This is the inclination of the $t$–$s''$ line. Its slope is $\sin\phi''$, not $\tan\phi''$.', credit: 50%}
      - {if: {s_eff: s + 2 * Af * su}, say: Take the pore pressure off the total stress; do not add it., credit: 30%}
  - ask: Find the cohesion intercept of the envelope in effective stress.
    answer: c_eff
    marks: 2
    tolerance: 2% or 0.5 kPa
    why_wide: The intercept is a small difference between large stresses.
    mistakes:
      - {if: {c_eff: a_eff}, say: 'This is the intercept of the $t$–$s''$ line, which is $c''\cos\phi''$.', credit: 50%}
  - ask: Plot the points at failure in total and in effective stress, and draw both fitted lines.
    rubric:
      - {marks: 1, for: 'Three total-stress points, with a straight line carried on to the $t$ axis.'}
      - {marks: 1, for: 'Three effective-stress points at the same heights but further left, with a steeper line.'}
    sketch:
      description: Two straight lines of t against mean stress. The effective-stress line is the steeper, and its points lie to the left.
      width: 290
      axes:
        x: {label: '$s$, $s''$', unit: kPa}
        y: {label: $t$, unit: kPa}
        equal: true
      draw:
        - {use: envelope, with: {intercept: a_total, angle: atan(b_total), reach: max(s)}, dash: dashed, legend: Total stress}
        - {use: envelope, with: {intercept: a_eff, angle: atan(b_eff), reach: max(s_eff)}, colour: blue, legend: Effective stress}
        - {points: [[s, su]], marker: ring}
        - {points: [[s_eff, su]], colour: blue}

example:
  inputs: {sc_eff: [18, 48, 72], su: [38, 55, 70], Af: 0.2}
  answers: {du_last: 28.0, phi_total: 21.8231, c_total: 18.3503, phi_eff: 25.8901, c_eff: 22.2457}
