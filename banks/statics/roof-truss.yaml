format: 1
title: A roof truss in the wind
topics: [statics]

inputs:
  L: {unit: m, from: 6, to: 12, step: 0.2, means: span}
  h: {unit: m, from: 1.6, to: 4, step: 0.1, means: rise}
  P: {unit: kN, from: 4, to: 20, step: 0.5, means: load at D}
  Q: {unit: kN, from: 8, to: 28, step: 0.5, means: load at C}
  S: {unit: kN, from: 3, to: 18, step: 0.5, means: wind suction at E}

steps:
  theta:
    say: The rafters, and the members DG and EG, all slope at
    unit: deg
    is: atan(2 * h / L)
  H_A:
    say: The suction acts at $\theta$ to the vertical. Only the pin can resist its horizontal part.
    unit: kN
    is: S * sin(theta)
  S_v:
    say: The vertical part of the suction is
    unit: kN
    is: S * cos(theta)
  R_B:
    say: Take moments about A. Joint E is $3L/4$ along and $h/2$ up, and the horizontal part of the suction equals $H_A$.
    unit: kN
    is: P / 4 + Q / 2 - 3 * S_v / 4 + H_A * h / (2 * L)
  V_A:
    say: Resolve vertically for the whole truss.
    unit: kN
    is: P + Q - S_v - R_B
  F_AD:
    say: At joint A, only the rafter can balance the vertical reaction.
    symbol: F_{AD}
    unit: kN
    is: -V_A / sin(theta)
  F_AG:
    say: Resolve horizontally at A. The reaction and the thrust of the rafter both act to the left.
    symbol: F_{AG}
    unit: kN
    is: H_A - F_AD * cos(theta)
  F_DG:
    symbol: F_{DG}
    unit: kN
    is: -P / (2 * sin(theta))
  F_EG:
    say: Resolve normal to the rafter at joint E, as at D.
    symbol: F_{EG}
    unit: kN
    is: S / sin(2 * theta)
  F_CG:
    say: Resolve vertically at joint G.
    symbol: F_{CG}
    unit: kN
    is: -(F_DG + F_EG) * sin(theta)

require:
  - 24 deg <= theta <= 40 deg
  - R_B >= 2 kN                 # the roller does not lift
  - abs(F_CG) >= 1 kN

statement: |
  A symmetrical, pin-jointed roof truss has a span {{ L | eq }} and a rise {{ h | eq }}. It is pinned at A and rests
  on a roller at B. Joints D and E are at the midpoints of the rafters, and G is at midspan. Vertical loads
  {{ P | eq }} and {{ Q | eq }} act at D and C. Wind suction pulls on E with a force {{ S | eq }}, at right angles to
  the rafter. Neglect the weight of the members. Give each member's force as a signed number, positive for tension
  and negative for compression, without a letter T or C.

figure:
  description: >
    A triangular truss spans {{ L }} from A to B and rises {{ h }} to C. Members join the midspan joint G to C and to
    the midpoints D and E of the rafters. Loads act downwards at D and C, and outwards at E.
  width: 260
  height: 110
  let: {A: [0, 0], B: [L, 0], C: [L / 2, h], D: [L / 4, h / 2], E: [3 * L / 4, h / 2], G: [L / 2, 0]}
  draw:
    - {line: [A, C, B, A], weight: thick}
    - {line: [D, G, E], weight: thick}
    - {line: [C, G], weight: thick}
    - {use: pin, with: {at: A}}
    - {use: roller, with: {at: B}}
    - {points: [A], marker: ring, label: A, side: above left}
    - {points: [B], marker: ring, label: B, side: above right}
    - {points: [C], marker: ring, label: C, side: above right}
    - {points: [D], marker: ring, label: D, side: below}
    - {points: [E], marker: ring, label: E, side: below}
    - {points: [G], marker: ring, label: G, side: below}
    - {use: force, with: {at: D}, label: "{{ P | eq }}", side: left}
    - {use: force, with: {at: C}, label: "{{ Q | eq }}"}
    - {line: [E, [E, 32 * sin(theta), 32 * cos(theta)]], heads: end, weight: thick, along: 1, label: "{{ S | eq }}"}
    - {dimension: [[A, 0, -22], [B, 0, -22]], side: below, label: "{{ L | eq }}"}
    - {dimension: [[L, 0, 18, 0], [L, h, 18, 0]], side: right, label: "{{ h | eq }}"}

parts:
  - ask: Find the horizontal reaction at A, taken as positive to the left.
    answer: H_A
    tolerance: 1%
    mistakes:
      - {if: {H_A: S * cos(theta)}, say: 'The suction is normal to the rafter, so its horizontal part is $S\sin\theta$, where $\theta$ is the pitch.'}
      - {if: {theta: atan(h / L)}, say: A rafter rises by $h$ over half of the span.}
  - ask: Find the upward reaction at B.
    answer: R_B
    marks: 3
    mistakes:
      - {if: {R_B: P / 4 + Q / 2 - 3 * S_v / 4}, say: The horizontal part of the suction also has a moment about A., credit: 50%}
  - ask: Find the upward reaction at A.
    answer: V_A
    tolerance: 1%
    mistakes:
      - {if: {V_A: P + Q - R_B}, say: The upward part of the suction is missing.}
  - ask: Find the force in the rafter AD, with its sign (tension positive).
    answer: F_AD
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {F_AD: -F_AD}, say: 'The rafter is in compression, so its force is negative.', credit: 50%}
      - {if: {F_AD: -V_A * sin(theta)}, say: It is the vertical part of the rafter's force that equals the reaction.}
  - ask: Find the force in the member AG, with its sign (tension positive).
    answer: F_AG
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {F_AG: -F_AD * cos(theta)}, say: The horizontal reaction also acts on joint A., credit: 50%}
  - ask: Derive an expression for the force in the member DG (tension positive), where $\theta$ is the rafters' angle to the horizontal.
    formula: F_DG
    using: [P, theta]
    marks: 2
    say: At joint D, resolve normal to the rafter. DG meets it at $2\theta$, so $F_{DG}\sin 2\theta + P\cos\theta = 0$.
  - ask: Find the force in the post CG, with its sign (tension positive).
    answer: F_CG
    marks: 3
    mistakes:
      - {if: {F_EG: 0}, say: The suction puts a force into EG as well., credit: 30%}
      - {if: {F_EG: -F_EG}, say: 'The suction pulls E away from G, so EG is in tension.', credit: 50%}
  - ask: A cable can carry only tension. Under these loads, which of DG, EG and CG could be cables?
    name: cables
    shuffle: false
    options:
      - text: EG alone.
        right: F_CG < 0
        why: "{% if F_CG < 0 %}EG is in tension, and DG and CG are in compression.{% else %}This would be right if CG were in compression, but it is in tension.{% endif %}"
      - text: EG and CG.
        right: F_CG > 0
        why: "{% if F_CG > 0 %}EG and CG are in tension, and DG is in compression.{% else %}This would be right if CG were in tension, but it is in compression.{% endif %}"
      - {text: DG alone., why: 'This would be right if only DG were in tension, but the load at D compresses it.'}
      - {text: DG and CG., why: 'This would be right if DG and CG were in tension, but the load at D compresses DG.'}

example:
  inputs: {L: 8, h: 3, P: 12, Q: 10, S: 6}
  answers: {R_B: 5.075, V_A: 12.125, H_A: 3.6, F_AD: -20.2083, F_AG: 19.7667, F_CG: 2.25}
