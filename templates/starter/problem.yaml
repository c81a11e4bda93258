# A quizgen problem. Its id is this file's name.
#   quizgen preview FILE --watch   makes its paper and key at every save
#   quizgen lint FILE              audits it over thousands of draws
format: 1
title: A crate on a ramp
topics: [mechanics]

# Each student gets their own values, drawn from these ranges.
inputs:
  m:     {unit: kg, from: 20, to: 140, step: 1}
  L:     {unit: m, from: 3, to: 9, step: 0.1}
  theta: {unit: deg, from: 15, to: 35, step: 1}
  g:     {unit: m/s2, value: 9.81}

# The solution. These lines give the answers, the worked key and the follow-through marks.
# Units convert by themselves, and a formula with the wrong dimensions is refused.
steps:
  F:
    say: The rope holds the part of the weight that acts along the ramp.
    unit: N
    is: m * g * sin(theta)
  W:
    say: The force is constant, and acts along the whole length of the ramp.
    unit: kJ
    is: F * L

# A draw that fails a condition is drawn again.
require:
  - F < 700 N

# {{ m }} prints a value with its unit; {{ m | eq }} puts "m =" before it. Maths goes between $ signs.
statement: |
  A crate of mass {{ m | eq }} is hauled at a steady speed up a smooth ramp, by a rope parallel to the ramp.
  The ramp is {{ L }} long and rises at {{ theta | eq }} to the horizontal. Take {{ g | eq }}.

# Drawn from the student's own numbers. A point is [x, y].
figure:
  description: A rope pulls a crate up a ramp {{ L }} long, which rises at {{ theta }}.
  width: 200
  height: 110
  let:
    c: L * cos(theta)
    s: L * sin(theta)
  draw:
    - {shape: [[0, 0], [c, 0], [c, s]], fill: light}
    - {angle: [0, 0], to: theta, size: 45, label: $\theta$}
    - shape: [[0.4*c, 0.4*s], [0.6*c, 0.6*s], [0.6*c - 0.14*s, 0.6*s + 0.14*c], [0.4*c - 0.14*s, 0.4*s + 0.14*c]]
      fill: brown
      label: $m$
    - {arrow: [[0.6*c - 0.07*s, 0.6*s + 0.07*c], [0.85*c - 0.07*s, 0.85*s + 0.07*c]], label: $F$, along: 1}

# Each part asks for a step.
parts:
  - ask: Find the force in the rope.
    answer: F
    marks: 2
    tolerance: 1%
    # A student whose answer fits a faulty formula gets its feedback and its credit.
    mistakes:
      - if: {F: m * g * cos(theta)}
        say: That is the part of the weight normal to the ramp.
        credit: 25%
  - ask: Find the work done in hauling the crate the whole length of the ramp.
    answer: W
    marks: 1
    tolerance: 1.5%

# A case solved without quizgen. Lint checks that the steps reproduce it.
example:
  inputs: {m: 50, L: 4, theta: 30}
  answers: {F: 245.25, W: 0.981}
