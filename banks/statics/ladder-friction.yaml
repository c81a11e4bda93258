format: 1
title: A ladder on a rough floor
topics: [statics]

inputs:
  L:     {unit: m, from: 4, to: 8, step: 0.1, means: length of the ladder}
  theta: {unit: deg, from: 56, to: 76, step: 1, means: angle to the floor}
  W:     {unit: N, from: 90, to: 240, step: 5, means: weight of the ladder}
  P:     {unit: N, from: 550, to: 1100, step: 10, means: weight of the painter}
  s:     {unit: m, from: 1, to: 4.5, step: 0.1, means: distance up the ladder}
  mu:    {from: 0.18, to: 0.5, step: 0.01}
  Q:     {unit: N, from: 500, to: 800, step: 10}

steps:
  N_A:
    say: The wall is smooth, so the floor carries all the weight.
    unit: N
    is: W + P
  N_B:
    say: Take moments about A. This gives $N_B L\sin\theta = (WL/2 + Ps)\cos\theta$.
    unit: N
    is: (W * L + 2 * P * s) / (2 * L * tan(theta))
  mu_need:
    symbol: \mu_{\mathrm{min}}
    is: N_B / N_A
  F_top:
    say: Take moments about A again, with $s = L$.
    unit: N
    is: (W + 2 * P) / (2 * tan(theta))
  F_alone:
    say: With the painter alone on the ladder, the most friction that the floor can give is
    unit: N
    is: mu * N_A
  F_helped:
    say: A weight at A has no moment about A, so it leaves $F_{\mathrm{top}}$ unchanged. But it raises the limit to
    unit: N
    is: mu * (N_A + Q)
  theta_min:
    say: At the least angle, the friction needed with the painter at the top just reaches its limit.
    unit: deg
    is: atan((W + 2 * P) / (2 * F_alone))

require:
  - s <= 0.7 * L
  - abs(s / L - 0.5) > 0.03
  - mu_need < 0.95 * mu               # the ladder stands as it is drawn
  - abs(F_top / F_alone - 1) > 0.04 and abs(F_top / F_helped - 1) > 0.04

statement: |
  A uniform ladder AB, of length {{ L | eq }} and weight {{ W | eq }}, leans against a smooth vertical wall at
  {{ theta | eq }} to a level floor. The coefficient of friction between the ladder and the floor is {{ mu | eq }}. A
  painter of weight {{ P | eq }} stands at a distance {{ s | eq }} from the foot A, measured along the ladder. Treat the
  painter as a point load.

figure:
  description: A ladder {{ L }} long leans on a smooth wall at {{ theta }} to a rough floor. A load acts {{ s }} along it from its foot.
  width: 170
  height: 130
  let: {A: [0, 0], B: [L * cos(theta), L * sin(theta)], painter: [s * cos(theta), s * sin(theta)]}
  draw:
    - {line: [[A, -45, 0], [B_x, 0]], ground: below, label: "Rough floor, {{ mu | eq }}", side: below}
    - {line: [[B_x, 0], [B, 0, 12]], ground: right, label: Smooth wall, side: right}
    - {line: [A, B], weight: heavy}
    - {angle: A, to: theta, size: 16, label: $\theta$}
    - {use: force, with: {at: painter, gap: 2, size: 36}, label: $P$}
    - {points: [A], label: A, side: above left}
    - {points: [B], label: B, side: above left}
    - {points: [painter]}
    - {dimension: [A, painter], side: left, offset: 24, label: "{{ s | eq }}"}

parts:
  - ask: Draw a free-body diagram of the ladder.
    space: 10
    rubric:
      - {marks: 1, for: 'The weight of the ladder at its midpoint, and that of the painter.'}
      - {marks: 1, for: 'A normal reaction alone at B; a normal reaction, and friction towards the wall, at A.'}
    plot:
      description: The ladder carries two weights, a horizontal reaction at B, and a vertical reaction and friction at A.
      height: 100
      let: {A: [0, 0], B: [L * cos(theta), L * sin(theta)], middle: [B_x / 2, B_y / 2], painter: [s * cos(theta), s * sin(theta)]}
      draw:
        - {line: [A, B], weight: heavy}
        - {line: [middle, [middle, 0, -26]], heads: end, weight: thick, colour: red, along: 1, side: right, label: $W$}
        - {use: force, with: {at: painter}, colour: red, label: $P$}
        - {use: force, with: {at: A, direction: 90 deg, size: 26}, colour: blue, label: $N_A$, side: right}
        - {use: force, with: {at: A, direction: 0 deg}, colour: blue, label: $F$}
        - {use: force, with: {at: B, direction: 180 deg}, colour: blue, label: $N_B$}
  - ask: Find the normal reaction of the floor.
    answer: N_A
    tolerance: 1%
    space: 2
    mistakes:
      - {if: {W: 0}, say: The weight of the ladder is missing.}
  - ask: Find the reaction of the wall.
    answer: N_B
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {N_B: N_B * tan(theta)^2}, say: 'Sine and cosine are swapped: the lever arm of a weight is horizontal.', credit: 30%}
      - {if: {N_B: (W + P * s / L) / tan(theta)}, say: The weight of the ladder acts at its midpoint., credit: 50%}
  - ask: Derive an expression for the least coefficient of friction that would hold the ladder and the painter as shown.
    formula: (W * L + 2 * P * s) / (2 * L * (W + P) * tan(theta))
    name: friction_needed
    symbol: \mu_{\mathrm{min}}
    say: Friction at A and the reaction of the wall are the only horizontal forces, so the friction equals $N_B$. Divide it by $N_A$.
    using: [W, P, s, L, theta]
    marks: 2
  - ask: Evaluate the least coefficient of friction that would hold the ladder and the painter as shown.
    answer: mu_need
    tolerance: 1.5%
    space: 1
  - before: The painter now wants to climb to the very top, B.
    ask: Find the friction force that the floor would have to supply with the painter at the top.
    answer: F_top
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {F_top: mu * N_A}, say: 'This is the most that the floor can supply. The force needed comes from equilibrium.'}
  - ask: A colleague of weight {{ Q | eq }} offers to stand on the ladder at its foot, A. Can the painter reach the top?
    name: reaches_top
    marks: 2
    shuffle: false
    working: [F_alone, F_helped]
    options:
      - text: Yes, even without the colleague.
        right: F_top < F_alone
        why: This holds when $F_{\mathrm{top}} < F_{\mathrm{alone}}$.
      - text: Yes, but only with the colleague on the foot.
        right: F_alone < F_top < F_helped
        why: This holds when $F_{\mathrm{alone}} < F_{\mathrm{top}} < F_{\mathrm{helped}}$.
      - text: No, the ladder slips even with the colleague on the foot.
        right: F_top > F_helped
        why: This holds when $F_{\mathrm{top}} > F_{\mathrm{helped}}$.
  - ask: Find the least angle to the floor at which the painter could reach the top without help.
    answer: theta_min
    marks: 2
    mistakes:
      - {if: {theta_min: 90 deg - theta_min}, say: This is the angle to the wall., credit: 50%}
      - {if: {theta_min: atan(1 / mu)}, say: The weight of the ladder is missing., credit: 30%}

example:
  inputs: {L: 5, theta: 65, W: 150, P: 750, s: 2, mu: 0.35, Q: 600}
  answers: {N_A: 900.0, N_B: 174.865, mu_need: 0.194295, F_top: 384.704, F_helped: 525, theta_min: 69.1022}
