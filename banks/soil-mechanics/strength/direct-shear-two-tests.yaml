format: 1
title: Two shear-box tests on a cemented sand
topics: [strength]

inputs:
  c_true:   {hidden: true, unit: kPa, from: 8, to: 40}
  phi_true: {hidden: true, unit: deg, from: 27, to: 43}
  sn_1:  {symbol: '\sigma_{nA}', unit: kPa, from: 30, to: 90, step: 5}
  tau_1: {symbol: \tau_A, unit: kPa, is: c_true + sn_1 * tan(phi_true), round: 1}
  sn_2:  {symbol: '\sigma_{nB}', unit: kPa, from: 110, to: 300, step: 5}
  tau_2: {symbol: \tau_B, unit: kPa, is: c_true + sn_2 * tan(phi_true), round: 1}

steps:
  phi:
    say: Both results lie on the envelope $\tau = c' + \sigma_n\tan\phi'$, so they fix its slope.
    symbol: \phi'
    unit: deg
    is: atan((tau_2 - tau_1) / (sn_2 - sn_1))
  c:
    say: Follow the envelope back from test A to the $\tau$ axis.
    symbol: c'
    unit: kPa
    is: tau_1 - sn_1 * tan(phi)
  alpha:
    say: A circle that touches the envelope has $t = c'\cos\phi' + s\sin\phi'$. Compare this with $t = a + s\tan\alpha$.
    unit: deg
    is: atan(sin(phi))
  a:
    say: The constant terms of the same two equations give
    unit: kPa
    is: c * cos(phi)
  t:
    say: The circle touches the envelope at the result of test B. The radius to that point leans at $\phi'$ to the $\tau$ axis, so its length is
    unit: kPa
    is: tau_2 / cos(phi)
  s:
    say: The same radius meets the $\sigma$ axis at the centre.
    unit: kPa
    is: sn_2 + tau_2 * tan(phi)
  s1:
    symbol: \sigma_1
    unit: kPa
    is: s + t
  s3:
    say: The minor principal stress is at the other end of the diameter.
    symbol: \sigma_3
    unit: kPa
    is: s - t
  theta:
    say: |
      On the circle, the failure plane is $90^\circ + \phi'$ from $\sigma_1$. So the major principal plane is at half
      this angle to the horizontal, and $\sigma_1$, which is normal to it, is at the same angle to the vertical.
    unit: deg
    is: 45 deg + phi / 2
  sh:
    say: Vertical and horizontal planes lie at opposite ends of a diameter, so their normal stresses average $s$.
    symbol: \sigma_h
    unit: kPa
    is: 2 * s - sn_2

require:
  - sn_2 >= 2 * sn_1
  - c >= 8 kPa
  - 27 deg <= phi <= 43 deg

statement: |
  Two samples of a dry, lightly cemented sand are tested in a shear box. Each fails on the horizontal plane between
  the halves of the box. The table gives the stresses on that plane at failure. Take the failure envelope as straight,
  and compression as positive. There is no pore pressure, so all stresses are effective.

table:
  rows:
    - [Test, Normal stress $\sigma_n$ (kPa), Shear stress $\tau$ (kPa)]
    - [A, "{{ sn_1 | number }}", "{{ tau_1 | number }}"]
    - [B, "{{ sn_2 | number }}", "{{ tau_2 | number }}"]

parts:
  - ask: Find the angle of friction.
    answer: phi
    mistakes:
      - {if: {phi: atan(tau_2 / sn_2)}, say: 'The sand is cemented, so its envelope does not pass through the origin; use both tests.'}
  - ask: Find the cohesion intercept.
    answer: c
    tolerance: 2% or 0.4 kPa
    why_wide: The intercept is a small difference between larger stresses.

  - before: |
      With $s = (\sigma_1 + \sigma_3)/2$ and $t = (\sigma_1 - \sigma_3)/2$, the tops of all the Mohr circles at failure
      lie on the $K_f$ line, $t = a + s\tan\alpha$.
    ask: Find the inclination $\alpha$ of the $K_f$ line.
    answer: alpha
    mistakes:
      - {if: {alpha: phi}, say: 'The $K_f$ line is flatter than the envelope: $\tan\alpha = \sin\phi''$.'}
  - ask: Find the intercept $a$ of the $K_f$ line.
    answer: a
    tolerance: 2% or 0.4 kPa
    why_wide: It inherits the rounding of the cohesion intercept.
    mistakes:
      - {if: {a: c}, say: 'This is the intercept of the envelope; that of the $K_f$ line is $c''\cos\phi''$.'}
      - {if: {a: c / cos(phi)}, say: 'Multiply $c''$ by $\cos\phi''$; do not divide.', credit: 30%}

  - before: The remaining parts concern **test B** at failure.
    ask: Find the major principal stress at failure in test B.
    answer: s1
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {s: sn_2, t: tau_2}, say: 'The failure plane is where the circle touches the envelope, not the top of the circle.'}
  - ask: Find the minor principal stress at failure in test B.
    answer: s3
    tolerance: 2%
    space: 1
    mistakes:
      - {if: {s: sn_2, t: tau_2}, say: 'The failure plane is where the circle touches the envelope, not the top of the circle.'}
  - ask: Find the acute angle between the direction of the major principal stress and the vertical, at failure in test B.
    answer: theta
    mistakes:
      - {if: {theta: 90 deg - theta}, say: This is the angle between $\sigma_1$ and the horizontal., credit: 50%}
  - ask: Find the horizontal normal stress in the direction of shearing, at failure in test B.
    answer: sh
    tolerance: 1.5%
    mistakes:
      - {if: {sh: s3}, say: 'Vertical planes carry shear stress, so the horizontal stress is not a principal stress.'}
  - ask: Draw the failure envelope and the upper half of the Mohr circle. Mark the pole, taking the shear stress on the horizontal plane as positive.
    rubric:
      - {marks: 1, for: A straight envelope through both results.}
      - {marks: 1, for: 'A circle centred on the $\sigma$ axis that touches the envelope at B.'}
      - {marks: 1, for: 'The pole where a horizontal line through B meets the circle again.'}
    sketch:
      description: The envelope passes through both results and touches the circle at B. The pole is level with B, on the far side of the circle.
      width: 310
      axes:
        x: {label: Normal stress $\sigma$, unit: kPa}
        y: {label: Shear stress $\tau$, unit: kPa, from: 0}
        equal: true
      draw:
        - {use: mohr-circle, with: {s3: s3, s1: s1, s3_label: $\sigma_3$, s1_label: $\sigma_1$}, colour: blue}
        - {use: envelope, with: {intercept: c, angle: phi, reach: s}, colour: red, legend: Envelope}
        - {line: [[sn_2, tau_2], [sh, tau_2]], dash: dashed, weight: normal, legend: Failure plane}
        - {line: [[sh, tau_2], [s1, 0]], dash: dotted, weight: normal, legend: Major principal plane}
        - {points: [[sn_1, tau_1]], colour: red, label: A, side: above left}
        - {points: [[sn_2, tau_2]], colour: red, label: B, side: above left}
        - {points: [[sh, tau_2]], marker: square, label: Pole, side: above right}

example:
  inputs: {sn_1: 32, tau_1: 20, sn_2: 52, tau_2: 25}
  answers: {c: 12.0, phi: 14.0362, a: 11.6417, alpha: 13.633, s1: 84.0194, s3: 32.4806, theta: 52.0181, sh: 64.5}
