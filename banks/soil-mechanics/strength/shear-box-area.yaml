format: 1
title: Shear box with a shrinking contact area
topics: [strength]

inputs:
  c_true:   {hidden: true, unit: kPa, from: 10, to: 45}
  phi_true: {hidden: true, unit: deg, from: 21, to: 36}
  stress:   {hidden: true, unit: kPa, from: [45, 125, 220], to: [95, 190, 380]}
  scatter:  {hidden: true, from: 0.985, to: 1.015, count: 3}
  B: {unit: mm, choose: [50, 60, 75, 100]}
  N: {unit: N, is: stress * B^2, round: 5, means: normal load}
  d: {unit: mm, from: [4, 6.5, 9], to: [6.4, 8.9, 12], step: 0.1, means: displacement at failure}
  F: {unit: N, is: (c_true * B * (B - d) + N * tan(phi_true)) * scatter, round: 1, means: shear load at failure}

steps:
  A:
    say: At failure the two halves overlap by only $B - d$.
    unit: mm2
    is: B * (B - d)
  sn:
    say: Both loads act on this area. One N/mm² is 1000 kPa.
    symbol: \sigma_n
    unit: kPa
    is: N / A
  sn_last:
    symbol: \sigma_{n,\mathrm{last}}
    unit: kPa
    is: sn[-1]
  tau:
    unit: kPa
    is: F / A
  tau_last:
    unit: kPa
    is: tau[-1]
  m:
    say: The envelope is the least-squares line of $\tau$ on $\sigma_n$. Its slope is $\mu = \tan\phi'$.
    symbol: \mu
    is: slope(sn, tau)
  phi:
    symbol: \phi'
    unit: deg
    is: atan(m)
  c:
    say: The line passes through the mean of the points.
    symbol: c'
    unit: kPa
    is: mean(tau) - m * mean(sn)
  phi_secant:
    say: The secant runs from the origin to the last point.
    symbol: \phi'_{\mathrm{sec}}
    unit: deg
    is: atan(tau_last / sn_last)

require:
  - c > 8 kPa

statement: |
  Three samples of a stiff sandy clay are sheared slowly, with full drainage, in a square shear box of side
  {{ B | eq }}. The table gives the loads and the relative displacement of the two halves at failure.
  Allow for the loss of contact area as the halves move apart.

table: {readings: [N, F, d], index: Test}

figure:
  description: A shear box of side {{ B }}, whose upper half has moved sideways by d under a normal load N and a shear load F.
  width: 160
  draw:
    - {use: shear-box, with: {side_label: "{{ B | eq }}"}}

parts:
  - ask: Find the normal stress on the shear plane at failure in the last test.
    answer: sn_last
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {d: 0 * d}, say: 'The contact area at failure is $B(B-d)$, not $B^2$.', credit: 50%}
  - ask: Find the shear stress at failure in the last test.
    answer: tau_last
    tolerance: 1%
    mistakes:
      - {if: {d: 0 * d}, say: 'The contact area at failure is $B(B-d)$, not $B^2$.', credit: 50%}
  - ask: Plot the three results and draw the failure envelope.
    rubric:
      - {marks: 1, for: 'Three points, from the corrected areas.'}
      - {marks: 1, for: 'One straight line through them, carried on to the $\tau$ axis.'}
    sketch:
      description: The tests lie close to a straight line with intercept {{ c }} and slope {{ phi }}.
      axes:
        x: {label: Normal stress $\sigma_n$, unit: kPa}
        y: {label: Shear stress $\tau$, unit: kPa}
        equal: true
      draw:
        - {use: envelope, with: {intercept: c, angle: phi, reach: max(sn)}, colour: red, label: ["{{ c | eq }}", "{{ phi | eq }}"]}
        - {points: [[sn, tau]], legend: Tests}
        - {line: [[0, 0], [sn_last, tau_last]], dash: dashed, colour: blue, legend: Secant to the last test}
  - ask: Find the effective angle of friction, from the least-squares line through the three points.
    answer: phi
    marks: 2
    mistakes:
      - {if: {phi: asin(m)}, say: 'On these axes the slope is $\tan\phi''$, not $\sin\phi''$.', credit: 30%}
  - ask: Find the cohesion intercept of the least-squares line through the three points.
    answer: c
    marks: 2
    tolerance: 2% or 1 kPa
    why_wide: The intercept is a small difference between large stresses.
    mistakes:
      - {if: {d: 0 * d}, say: The stresses have not been corrected for the loss of area., credit: 50%}
  - ask: Find the angle of friction that the last test alone would give, if $c'$ were taken as zero.
    answer: phi_secant

example:
  inputs: {B: 60, N: [315, 600, 830], F: [230, 379, 496], d: [7.5, 10.0, 13.9]}
  answers: {sn_last: 300.072, tau_last: 179.32, c: 19.9444, phi: 27.983, phi_secant: 30.8621}
