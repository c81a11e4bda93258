format: 1
title: A beam with an overhang
topics: [statics]

inputs:
  L: {unit: m, from: 4, to: 9, step: 0.1, means: span}
  a: {unit: m, from: 1, to: 3, step: 0.1, means: overhang}
  w: {unit: kN/m, from: 4, to: 20, step: 0.5, means: load per metre}
  P: {unit: kN, from: 8, to: 45, step: 1, means: load at the tip}

steps:
  R_B:
    unit: kN
    is: w * L / 2 + P * (L + a) / L
  R_A:
    say: Resolve vertically.
    unit: kN
    is: w * L + P - R_B
  M_B:
    say: Cut the beam at B and look to the right. The only force there is $P$, which makes the beam hog.
    unit: kN m
    is: -P * a
  x_max:
    say: In the span the shear force is $R_A - wx$. The moment is greatest where this is zero.
    unit: m
    is: R_A / w
  M_max:
    say: Cut the beam there, and take moments of the forces to the left.
    unit: kN m
    is: R_A * x_max - w * x_max^2 / 2
  x_c:
    say: The moment in the span, $R_A x - wx^2/2$, is zero at A and at one other point.
    unit: m
    is: 2 * R_A / w
  V_B:
    say: Just to the left of B, the shear force has fallen to
    unit: kN
    is: R_A - w * L

require:
  - a <= 0.45 * L
  - 0.25 * L < x_max < 0.46 * L       # the span sags, but the overhang matters
  - abs(M_max / M_B + 1) > 0.08       # one moment clearly governs

statement: |
  A floor beam ABC is pinned at A and rests on a roller at B, a distance {{ L | eq }} away. It overhangs B by
  {{ a | eq }}. The span AB carries a uniform load {{ w | eq }}, and a hoist at the tip C applies a downward force {{ P | eq }}.
  Neglect the weight of the beam.

  Measure $x$ from A. Reactions are positive upwards, and bending moments $M$ are positive when sagging. The shear
  force is $V = \mathrm{d}M/\mathrm{d}x$.

figure:
  description: A beam spans {{ L }} from a pin at A to a roller at B under {{ w }}, and overhangs by {{ a }} to a load of {{ P }} at C.
  width: 300
  let: {A: [0, 0], B: [L, 0], C: [L + a, 0]}
  draw:
    - {box: [A, [C, 0, 5]], fill: grey}
    - {use: pin, with: {at: A}}
    - {use: roller, with: {at: B}}
    - {load: [[A, 0, 5], [B, 0, 5]], label: "{{ w | eq }}"}
    - {use: force, with: {at: [C, 0, 5], gap: 0}, label: "{{ P | eq }}"}
    - {at: [A, -4, 2], side: left, label: A}
    - {at: [B, 8, -1], side: below right, label: B}
    - {at: [C, 2, 2], side: right, label: C}
    - {dimension: [[A, 0, -22], [B, 0, -22]], side: below, label: "{{ L | eq }}"}
    - {dimension: [[B, 0, -22], [C, 0, -22]], side: below, label: "{{ a | eq }}"}

parts:
  - ask: Derive an expression for the reaction at B.
    formula: R_B
    using: [w, P, L, a]
    marks: 2
    say: Take moments about A. The spread load acts as a force $wL$ at midspan.
  - ask: Evaluate the reaction at B.
    answer: R_B
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {R_B: w * L / 2 + P}, say: 'The lever arm of $P$ about A is $L + a$, so B carries more than the whole of $P$.'}
      - {if: {R_B: w * L / 2 + P * a / L}, say: 'The lever arm of $P$ about A is $L + a$, not $a$.'}
  - ask: Find the reaction at A.
    answer: R_A
    tolerance: 1%
    mistakes:
      - {if: {R_A: w * L / 2}, say: The load on the overhang lifts the beam at A.}
  - ask: Find the bending moment at B, with its sign.
    answer: M_B
    tolerance: 1%
    mistakes:
      - {if: {M_B: P * a}, say: 'The beam hogs over B, so the moment is negative.', credit: 50%}
  - ask: Find the distance from A at which the sagging moment is greatest.
    answer: x_max
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {x_max: L / 2}, say: 'The greatest moment is where the shear force is zero, and the overhang moves that point from midspan.'}
  - ask: Find the greatest sagging moment.
    answer: M_max
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {M_max: w * L^2 / 8}, say: This is the moment for a simple span with no overhang.}
      - {if: {M_max: R_A * x_max}, say: The moment of the spread load to the left of the cut is missing., credit: 30%}
  - ask: Find the distance from A to the point of contraflexure, where the moment changes sign.
    answer: x_c
    tolerance: 1%
  - ask: Sketch the shear force and bending moment diagrams, and mark the principal values.
    working: [V_B]
    rubric:
      - {marks: 2, for: 'Shear that falls linearly from $R_A$, jumps by $R_B$ at B, and equals $P$ along the overhang.'}
      - {marks: 2, for: 'A parabola from zero at A, with its crest where the shear is zero; then a straight line from $M_B$ to zero at C.'}
    sketch:
      - description: The shear force falls linearly along the span, jumps at B, and is constant along the overhang.
        width: 175
        height: 130
        axes:
          x: {label: $x$, unit: m}
          y: {label: Shear force $V$, unit: kN}
        draw:
          - {shape: [[0, 0], [0, R_A], [L, V_B], [L, P], [L + a, P], [L + a, 0]], fill: blue, colour: blue, weight: thick}
          - {points: [[0, R_A]], colour: blue, label: "{{ R_A | number }}", side: right}
          - {points: [[L, V_B]], colour: blue, label: "{{ V_B | number }}", side: left}
          - {points: [[L + a, P]], colour: blue, label: "{{ P | number }}", side: above left}
      - description: The moment rises in a parabola to {{ M_max }}, falls to {{ M_B }} at B, and returns linearly to zero at C.
        width: 175
        height: 130
        axes:
          x: {label: $x$, unit: m}
          # A symmetrical scale does not show which moment is the greater.
          y: {label: Bending moment $M$, unit: kN m, from: '-1.4 * max(M_max, -M_B)', to: '1.4 * max(M_max, -M_B)'}
        draw:
          - {curve: R_A * x - w * x^2 / 2, from: 0, to: L, colour: red}
          - {line: [[L, M_B], [L + a, 0]], colour: red}
          - {points: [[x_max, M_max]], colour: red, label: "{{ M_max | number }}", side: above}
          - {points: [[L, M_B]], colour: red, label: "{{ M_B | number }}", side: left}
          - {points: [[x_c, 0]], colour: red, marker: ring}
  - ask: The beam has a uniform rectangular section. Where is the tensile bending stress greatest?
    name: critical_section
    shuffle: false
    options:
      - text: In the bottom face, within the span.
        right: M_max > -M_B
        why: Sagging stretches the bottom face. It governs when $M_{\mathrm{max}} > |M_B|$.
      - text: In the top face, over the support B.
        right: M_max < -M_B
        why: Hogging stretches the top face. It governs when $|M_B| > M_{\mathrm{max}}$.

example:
  inputs: {L: 6, a: 2, w: 10, P: 15}
  answers: {R_B: 50.0, R_A: 25.0, M_B: -30.0, x_max: 2.5, M_max: 31.25, x_c: 5.0}
