format: 1
title: Consolidated undrained triaxial test
topics: [strength]

inputs:
  cell: {symbol: \sigma_3, unit: kPa, from: 100, to: 600, step: 10}
  q_f:  {unit: kPa, from: 50, to: 480, step: 1}
  u_f:  {unit: kPa, from: 40, to: 420, step: 1}

steps:
  s3_eff:
    say: The cell pressure is the minor principal total stress.
    symbol: \sigma'_3
    unit: kPa
    is: cell - u_f
  s1_eff:
    say: The deviator stress is the same in total and in effective terms.
    symbol: \sigma'_1
    unit: kPa
    is: s3_eff + q_f
  phi:
    say: With $c' = 0$, the envelope is the tangent from the origin, and $\sin\phi'$ is the circle's radius over the distance to its centre.
    symbol: \phi'
    unit: deg
    is: asin((s1_eff - s3_eff) / (s1_eff + s3_eff))
  cu:
    say: The undrained strength is the radius of the circle.
    symbol: c_u
    unit: kPa
    is: q_f / 2
  sn_eff:
    say: The failure plane is represented by the point at which the envelope touches the circle.
    symbol: \sigma'_n
    unit: kPa
    is: (s1_eff + s3_eff) / 2 - cu * sin(phi)
  tau:
    unit: kPa
    is: cu * cos(phi)

require:
  - 19 deg <= phi <= 35 deg
  - 0.6 <= u_f / q_f <= 1.3      # Skempton's A of a normally consolidated clay

statement: |
  A saturated sample of normally consolidated clay ($c' = 0$) is consolidated in a triaxial cell under a pressure
  {{ cell | eq }}, with no back pressure. The drain is then closed, and the sample is compressed axially at constant
  cell pressure. It fails at a deviator stress {{ q_f | eq }}, when the pore pressure is {{ u_f | eq }}.

figure:
  description: A triaxial sample under a cell pressure of {{ cell }} and a deviator stress of {{ q_f }}.
  height: 75
  draw:
    - {use: triaxial-sample, with: {cell: "{{ cell | eq }}", deviator: "{{ q_f | eq }}"}}

parts:
  - ask: Find the minor principal effective stress at failure.
    answer: s3_eff
    tolerance: 1%
    mistakes:
      - {if: {u_f: 0}, say: This is the total stress; take off the pore pressure.}
  - ask: Find the major principal effective stress at failure.
    answer: s1_eff
    tolerance: 1%
    mistakes:
      - {if: {s1_eff: cell + q_f}, say: This is the total stress; take off the pore pressure.}
  - ask: Find the effective angle of friction.
    answer: phi
    marks: 2
    mistakes:
      - {if: {u_f: 0}, say: The angle of friction comes from the effective stresses; these are the total ones., credit: 30%}
      - {if: {phi: atan(sin(phi))}, say: 'The radius over the centre''s distance is $\sin\phi''$, not $\tan\phi''$.', credit: 50%}
  - ask: Find the undrained shear strength.
    answer: cu
    tolerance: 1%
    mistakes:
      - {if: {cu: q_f}, say: 'The strength is the radius of the circle, not its diameter.'}
  - ask: Find the effective normal stress on the failure plane, where the envelope touches the effective circle.
    answer: sn_eff
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {sn_eff: (s1_eff + s3_eff) / 2}, say: This is the centre of the circle; the envelope touches it further left.}
  - ask: Find the shear stress on the failure plane.
    answer: tau
    tolerance: 1%
    mistakes:
      - {if: {tau: cu}, say: 'This is the greatest shear stress, which does not act on the failure plane.'}
  - ask: Draw the total and effective Mohr circles at failure, and the failure envelope.
    rubric:
      - {marks: 1, for: 'Two circles of diameter $q_f$, the effective one $u_f$ to the left of the total one.'}
      - {marks: 1, for: An envelope through the origin that touches the effective circle.}
    sketch:
      description: Two Mohr circles of one size. The effective one lies to the left, and touches the envelope through the origin.
      width: 300
      axes:
        x: {label: 'Normal stress $\sigma$, $\sigma''$', unit: kPa}
        y: {label: Shear stress $\tau$, unit: kPa, from: 0}
        equal: true
      draw:
        - {use: mohr-circle, with: {s3: cell, s1: cell + q_f}, dash: dashed, legend: Total stress}
        - {use: mohr-circle, with: {s3: s3_eff, s1: s1_eff}, colour: blue, legend: Effective stress}
        - {use: envelope, with: {angle: phi, reach: s1_eff}, colour: red, label: "{{ phi | eq }}"}
        - {line: [[(s1_eff + s3_eff) / 2, 0], [sn_eff, tau]], weight: thin, colour: blue}
        - {points: [[sn_eff, tau]], colour: red, side: above left, label: "({{ sn_eff | number }}, {{ tau | number }})"}

example:
  inputs: {cell: 200, q_f: 100, u_f: 150}
  answers: {s3_eff: 50.0, s1_eff: 150.0, phi: 30.0, cu: 50.0, sn_eff: 75.0, tau: 43.3013}
