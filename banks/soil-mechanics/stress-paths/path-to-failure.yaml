format: 1
title: Drained stress path to failure
topics: [stress-paths]

inputs:
  a:       {symbol: a', unit: kPa, from: 4, to: 20, step: 0.5}
  alpha:   {symbol: \alpha', unit: deg, from: 20, to: 31, step: 0.5}
  sv0_eff: {symbol: '\sigma''_{v0}', unit: kPa, from: 60, to: 260, step: 5}
  K0:      {symbol: K_0, from: 0.4, to: 0.75, step: 0.01}
  n:       {from: 2, to: 6, step: 0.5}

steps:
  s0_eff:
    say: The path starts from the state at rest.
    symbol: s'_0
    unit: kPa
    is: sv0_eff * (1 + K0) / 2
  t0:
    symbol: t_0
    unit: kPa
    is: sv0_eff * (1 - K0) / 2
  ks:
    say: Each unit rise in $\sigma'_v$ lowers $\sigma'_h$ by $1/n$, and so adds $k_s$ to $s'$ and $k_t$ to $t$.
    symbol: k_s
    is: (n - 1) / (2 * n)
  kt:
    symbol: k_t
    is: (n + 1) / (2 * n)
  dsv:
    say: At failure $t_0 + k_t\,\Delta\sigma'_v = a' + (s'_0 + k_s\,\Delta\sigma'_v)\tan\alpha'$. Solve for the increment.
    symbol: \Delta\sigma'_v
    unit: kPa
    is: (a + s0_eff * tan(alpha) - t0) / (kt - ks * tan(alpha))
  sf_eff:
    say: Move along the path by this increment.
    symbol: s'_f
    unit: kPa
    is: s0_eff + ks * dsv
  tf:
    symbol: t_f
    unit: kPa
    is: t0 + kt * dsv
  phi:
    say: A circle that touches the Mohr–Coulomb envelope has $t = c'\cos\phi' + s'\sin\phi'$. Match its slope to that of the given line.
    symbol: \phi'
    unit: deg
    is: asin(tan(alpha))
  c:
    say: Match the intercepts likewise.
    symbol: c'
    unit: kPa
    is: a / cos(phi)
  sn_eff:
    say: The circle at failure has centre $s'_f$ and radius $t_f$. The radius to the point of contact leans back by $\phi'$ from the vertical.
    symbol: \sigma'_n
    unit: kPa
    is: sf_eff - tf * sin(phi)
  tau:
    unit: kPa
    is: tf * cos(phi)
  theta:
    say: The major principal stress acts on the horizontal plane. The point of contact is $90^\circ + \phi'$ round the circle from it, and planes turn by half as much.
    unit: deg
    is: 45 deg + phi / 2

require:
  - dsv >= 0.25 * sv0_eff
  - sf_eff - tf >= 10 kPa            # the horizontal stress stays compressive
  - -0.05 <= K0 - (1 - sin(phi)) <= 0.2

statement: |
  Drained tests on a stiff sandy clay give the failure line $t = a' + s'\tan\alpha'$, with {{ a | eq }} and
  {{ alpha | eq }}. Here $s' = (\sigma'_v + \sigma'_h)/2$ and $t = (\sigma'_v - \sigma'_h)/2$.

  An element of this clay starts at rest, with {{ sv0_eff | eq }} and {{ K0 | eq }}. Fill is then placed above it while
  a wall beside it yields. The vertical effective stress rises and the horizontal one falls, so that
  $\Delta\sigma'_h = -\Delta\sigma'_v/n$ with {{ n | eq }}, until the element fails. It stays drained throughout, and
  the vertical and horizontal stresses remain principal.

parts:
  - ask: Find the rise in vertical effective stress that causes failure.
    answer: dsv
    marks: 4
    tolerance: 2%
    mistakes:
      - {if: {n: -n}, say: The horizontal stress falls as the vertical stress rises., credit: 30%}
      - {if: {a: 0}, say: The intercept of the failure line is missing., credit: 30%}
      - {if: {ks: 0}, say: '$s''$ changes along the path too, and the strength changes with it.', credit: 30%}
  - ask: Find $s'$ at failure.
    answer: sf_eff
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {sf_eff: s0_eff + dsv / 2}, say: The fall in horizontal stress is missing.}
  - ask: Find $t$ at failure.
    answer: tf
    tolerance: 1.5%
    space: 1
    mistakes:
      - {if: {tf: kt * dsv}, say: This is only the change in $t$; the element starts under shear.}
  - ask: Draw the failure line and the effective stress path.
    rubric:
      - {marks: 1, for: 'A failure line with intercept $a''$ and slope $\tan\alpha''$.'}
      - {marks: 1, for: 'A straight path from $(s''_0, t_0)$ to the line, rising to the right at a slope $(n + 1)/(n - 1)$.'}
    sketch:
      description: A straight path rises steeply to the right from the state at rest, and ends on the failure line.
      height: 150
      axes:
        x: {label: $s'$, unit: kPa}
        y: {label: $t$, unit: kPa, from: 0}
        equal: true
      draw:
        - {use: envelope, with: {angle: alpha, intercept: a, reach: 1.1 * sf_eff}, colour: red, legend: Failure line}
        - use: stress-path
          with:
            start: [s0_eff, t0]
            end: [sf_eff, tf]
            start_label: "({{ s0_eff | number }}, {{ t0 | number }})"
            end_label: "({{ sf_eff | number }}, {{ tf | number }})"
          colour: blue
          legend: Effective stress path
  - before: The same strength can be written as a Mohr–Coulomb envelope, $\tau = c' + \sigma'_n\tan\phi'$.
    ask: Find the effective angle of friction.
    answer: phi
    mistakes:
      - {if: {phi: alpha}, say: 'The failure line joins the tops of the circles, and is flatter than their envelope: $\sin\phi'' = \tan\alpha''$.'}
  - ask: Find the effective cohesion.
    answer: c
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {c: a}, say: 'The two intercepts differ: $a'' = c''\cos\phi''$.'}
      - {if: {c: a * cos(phi)}, say: 'Divide by $\cos\phi''$, since $a'' = c''\cos\phi''$.', credit: 30%}
  - ask: Find the effective normal stress on the failure plane of the element.
    answer: sn_eff
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {sn_eff: sf_eff}, say: This is the centre of the circle; the envelope touches it further left.}
  - ask: Find the magnitude of the shear stress on the failure plane.
    answer: tau
    tolerance: 1.5%
    space: 1
    mistakes:
      - {if: {tau: tf}, say: 'This is the greatest shear stress, which does not act on the failure plane.'}
  - ask: Find the acute angle between the failure plane and the horizontal.
    answer: theta
    space: 1
    mistakes:
      - {if: {theta: 45 deg - phi / 2}, say: This is the angle to the vertical., credit: 50%}
      - {if: {phi: alpha}, say: 'The angle depends on $\phi''$, not on $\alpha''$.', credit: 30%}

example:
  inputs: {a: 7, alpha: 28, sv0_eff: 100, K0: 0.4, n: 4}
  answers: {dsv: 33.4102, sf_eff: 82.5288, tf: 50.8813, phi: 32.121, c: 8.26518, sn_eff: 55.4747, tau: 43.0928, theta: 61.0605}
