format: 1
title: Yield on the wet and dry sides
topics: [concepts]

statement: |
  Two samples of a saturated clay, which behaves as Cam clay, have the same preconsolidation pressure $p'_c$. In
  triaxial compression they reach the yield surface at the points X and Y in the figure. Shearing then continues,
  either drained or undrained, at constant cell pressure.

figure:
  description: >
    A yield surface in q against p′, with the critical state line through its crest. X is on the surface to the
    left of the crest, and Y is on it to the right.
  given: true
  width: 200
  height: 100
  axes:
    x: {label: Mean effective stress $p'$, numbers: false, from: 0, to: 1.1}
    y: {label: Deviator stress $q$, numbers: false, from: 0, to: 0.55}
  draw:
    - {curve: p * ln(1 / p), for: p, from: 0.0001, to: 1, colour: blue, label: Yield surface, along: 0.5, side: below}
    - {line: [[0, 0], [0.5, 0.5]], dash: dashed, label: Critical state line, along: 0.95, side: right}
    - {points: [[0.17, 0.17 * ln(1 / 0.17)]], label: X, side: above left}
    - {points: [[0.75, 0.75 * ln(1 / 0.75)]], label: Y, side: above right}
    - {at: [1, 0, 2, 2], label: $p'_c$, side: above right}

parts:
  - ask: Which of these statements about what follows are correct?
    name: statements
    marks: 2
    show: 5
    multiple: true
    options:
      - text: If drained, sample Y contracts and its yield surface gets larger.
        right: true
        why: Y is on the wet side, where plastic compression hardens the clay.
      - text: If drained, sample X softens from a peak at first yield.
        right: true
        why: X is on the dry side, where plastic dilation shrinks the yield surface.
      - text: If undrained, the pore pressure in sample Y goes on rising.
        right: true
        why: Y would contract if it could, so $p'$ falls while the total stress rises.
      - text: If undrained, the mean effective stress in sample X rises.
        right: true
        why: X would dilate if it could, and at constant volume this drives $p'$ up towards the critical state.
      - text: Both samples move towards the same stress ratio $q/p'$.
        right: true
        why: Each tends to a critical state, where $q/p' = M$.
      - text: If drained, sample X expels water as it goes on shearing.
        why: X is on the dry side, so it dilates and draws water in.
      - text: If drained, sample Y passes a peak of $q$ and then weakens.
        why: Y is on the wet side, so it hardens steadily up to its critical state.
      - text: If undrained, the mean effective stress in sample Y is constant.
        why: That holds only inside the yield surface; after yield on the wet side, $p'$ falls.
      - text: If undrained, neither yield surface can change in size.
        why: Plastic volume change still occurs, offset by an equal elastic change, so each surface changes size.
      - text: Both samples stay elastic until they reach a critical state.
        why: Plastic strain starts at the yield surface, which both samples have already reached.
      - text: If drained, both samples end at the same deviator stress.
        why: They end at the same $q/p'$, but Y does so at a much higher $p'$ and so a higher $q$.
      - text: If drained, sample Y goes on contracting at its critical state.
        why: At a critical state the clay shears with no further change in volume or stress.
      - text: If undrained, the void ratio of sample X rises as it yields.
        why: A saturated sample cannot change volume without drainage; its effective stress changes instead.
