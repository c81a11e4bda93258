format: 1
title: Unconsolidated undrained triaxial tests
topics: [strength]

inputs:
  cu_true: {hidden: true, unit: kPa, from: 40, to: 130}
  strain:  {hidden: true, from: 0.06, to: 0.16}
  spread:  {hidden: true, from: 0.85, to: 1.15, count: 3}
  scatter: {hidden: true, from: 0.965, to: 1.035, count: 3}
  D:    {unit: mm, choose: [38, 50, 70, 100]}
  L:    {unit: mm, is: 2 * D, round: 1}
  cell: {symbol: \sigma_3, unit: kPa, from: [50, 150, 300], to: [100, 250, 450], step: 10, means: cell pressure}
  dL:   {symbol: \Delta L, unit: mm, is: strain * spread * L, round: 0.1, means: shortening at failure}
  F:    {unit: N, is: 2 * cu_true * scatter * pi * D^2 / 4 / (1 - dL / L), round: 1, means: deviator load at failure}

steps:
  A0:
    say: Before loading, the cross-section of each sample is
    symbol: A_0
    unit: mm2
    is: pi * D^2 / 4
  A_last:
    say: A saturated sample that cannot drain keeps its volume, so its area grows as it shortens.
    unit: mm2
    is: A0 / (1 - dL[-1] / L)
  q_last:
    say: The deviator load acts on this larger area. One N/mm² is 1000 kPa.
    unit: kPa
    is: F[-1] / A_last
  s1_last:
    say: The cell pressure acts on the top of the sample as well as on its sides.
    symbol: \sigma_{1,\mathrm{last}}
    unit: kPa
    is: cell[-1] + q_last
  q:
    say: Correct the area in every test in the same way.
    unit: kPa
    is: F * (1 - dL / L) / A0
  cu:
    say: A higher cell pressure only raises the pore pressure, so the circles differ by scatter alone. The strength is their mean radius.
    symbol: c_u
    unit: kPa
    is: 0.5 * mean(q)

statement: |
  Three samples of a saturated clay are taken from one depth below a proposed tank. Each has a diameter {{ D | eq }}
  and a length {{ L | eq }}. Each is put under a cell pressure and then compressed axially to failure, with no drainage
  at either stage. The deviator load in the table is the axial load in addition to that of the cell pressure.
  Assume that the samples remain cylinders as they shorten.

table: {readings: [cell, dL, F], index: Test}

parts:
  - ask: Find the cross-sectional area of the sample at failure in the last test.
    answer: A_last
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {A_last: A0}, say: This is the area before loading; the sample widens as it shortens.}
      - {if: {A_last: A0^2 / A_last}, say: 'The area grows: divide $A_0$ by $1 - \Delta L/L$.', credit: 30%}
  - ask: Find the deviator stress at failure in the last test.
    answer: q_last
    tolerance: 1%
    mistakes:
      - {if: {A_last: A0}, say: 'The load acts on the area at failure, not on the initial area.', credit: 50%}
  - ask: Find the major principal total stress at failure in the last test.
    answer: s1_last
    tolerance: 1%
    mistakes:
      - {if: {s1_last: q_last}, say: The axial stress is the deviator stress plus the cell pressure.}
  - ask: Find the undrained shear strength of the clay, as the mean from the three tests.
    answer: cu
    marks: 3
    tolerance: 1%
    mistakes:
      - {if: {q: F / A0}, say: The areas have not been corrected for the shortening., credit: 50%}
      - {if: {cu: 2 * cu}, say: 'The strength is the radius of a circle, $q/2$, not its diameter.', credit: 30%}
  - ask: Draw the three total-stress Mohr circles at failure, and the failure envelope.
    rubric:
      - {marks: 1, for: 'Three circles of nearly one size, each starting at its cell pressure.'}
      - {marks: 1, for: 'A horizontal envelope at $\tau = c_u$.'}
    sketch:
      description: Three Mohr circles of nearly one size lie under a horizontal envelope at {{ cu }}.
      width: 380
      axes:
        x: {label: Total normal stress $\sigma$, unit: kPa}
        # Two heights only, so that the axis says little about the strength.
        y: {label: $\tau$, unit: kPa, from: 0, to: 'where(cu < 75 kPa, 100 kPa, 160 kPa)'}
        equal: true
      draw:
        - {each: {minor: cell, major: cell + q}, use: mohr-circle, with: {s3: minor, s1: major}, colour: blue}
        - {use: envelope, with: {intercept: cu, angle: 0 deg, reach: s1_last}, colour: red, side: above, label: "{{ cu | eq }}"}

example:
  inputs: {D: 38, L: 76, cell: [50, 100, 200], dL: [5.1, 7.3, 9.2], F: [44.2, 46.4, 47.9]}
  answers: {A_last: 1290.31, q_last: 37.1228, s1_last: 237.123, cu: 18.4106}
