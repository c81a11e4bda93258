format: 1
title: Stresses under two line loads
topics: [ground-stresses]

inputs:
  Q1: {unit: kN/m, from: 40, to: 200, step: 5}
  Q2: {unit: kN/m, from: 60, to: 250, step: 5}
  x1: {unit: m, from: 0.8, to: 2.5, step: 0.1}
  x2: {unit: m, from: 2.5, to: 6, step: 0.1}
  z:  {unit: m, from: 1.8, to: 5, step: 0.1}

steps:
  dsv_1:
    say: The ground is elastic, so find the effect of each load alone, and add the two.
    symbol: \Delta\sigma_{v1}
    unit: kPa
    is: 2 * Q1 * z^3 / (pi * (x1^2 + z^2)^2)
  dsv_2:
    symbol: \Delta\sigma_{v2}
    unit: kPa
    is: 2 * Q2 * z^3 / (pi * (x2^2 + z^2)^2)
  dsv:
    symbol: \Delta\sigma_v
    unit: kPa
    is: dsv_1 + dsv_2
  dsh_1:
    say: For each load, the horizontal increment is $(x/z)^2$ times the vertical one.
    symbol: \Delta\sigma_{h1}
    unit: kPa
    is: dsv_1 * (x1 / z)^2
  dsh_2:
    symbol: \Delta\sigma_{h2}
    unit: kPa
    is: dsv_2 * (x2 / z)^2
  dsh:
    symbol: \Delta\sigma_h
    unit: kPa
    is: dsh_1 + dsh_2
  dtau_1:
    say: For each load, the shear increment is $x/z$ times the vertical one.
    symbol: \Delta\tau_1
    unit: kPa
    is: dsv_1 * x1 / z
  dtau_2:
    symbol: \Delta\tau_2
    unit: kPa
    is: dsv_2 * x2 / z
  dtau:
    say: Both loads are on the same side of P, so their shear stresses act in the same sense and add.
    symbol: \Delta\tau
    unit: kPa
    is: abs(dtau_1 + dtau_2)
  ds:
    say: The points for the horizontal and the vertical plane lie at the ends of a diameter. The centre and the radius are
    symbol: C
    unit: kPa
    is: (dsv + dsh) / 2
  radius:
    symbol: R
    unit: kPa
    is: sqrt(((dsv - dsh) / 2)^2 + dtau^2)

require:
  - x2 - x1 >= 1.5 m
  - x2 <= 2 * z                  # the far load still matters

statement: |
  Two long, parallel walls are to be built on level ground beside the route of a pipe. They act as vertical line loads
  {{ Q1 | eq }} and {{ Q2 | eq }}. The pipe will run parallel to them through a point P, at a depth {{ z | eq }}.
  Both walls are on the same side of P, at horizontal distances {{ x1 | eq }} and {{ x2 | eq }}.

  Treat the ground as a uniform elastic half-space, and take compression as positive. At a depth $z$ and a
  horizontal distance $x$, a line load $Q$ adds the stresses

  $$\Delta\sigma_v = \frac{2Q z^3}{\pi (x^2 + z^2)^2}, \qquad \Delta\sigma_h = \frac{2Q x^2 z}{\pi (x^2 + z^2)^2}, \qquad \Delta\tau = \frac{2Q x z^2}{\pi (x^2 + z^2)^2}.$$

figure:
  description: Line loads of {{ Q1 }} and {{ Q2 }} stand {{ x1 }} and {{ x2 }} to the right of a point P, which is {{ z }} deep.
  width: 200
  height: 115
  let: {left: [0, 0, -50, 0], right: [x2, 0, 50, 0], P: [0, -z]}
  draw:
    - {box: [left, [x2, -z, 50, -14]], fill: yellow, colour: none}
    - {line: [left, right], weight: thick}
    - {line: [[0, 0], P], dash: dash-dot, weight: thin}
    - {arrow: [[x1, 0, 0, 30], [x1, 0]], weight: heavy, side: above left, label: "{{ Q1 | eq }}"}
    - {arrow: [[x2, 0, 0, 30], [x2, 0]], weight: heavy, side: above right, label: "{{ Q2 | eq }}"}
    - {dimension: [[0, 0], [x1, 0]], side: below, offset: 14, label: $x_1$}
    - {dimension: [[0, 0], [x2, 0]], side: below, offset: 40, label: $x_2$}
    - {dimension: [[0, 0, -4, 0], [P, -4, 0]], side: left, offset: 12, label: $z$}
    - {use: element-mark, with: {at: P}, label: P}

parts:
  - ask: Find the increase in vertical stress at P due to both walls.
    answer: dsv
    marks: 2
    tolerance: 1%
    space: 4
    mistakes:
      - if: {dsv_1: dsv_1 * (x1 / z)^3, dsv_2: dsv_2 * (x2 / z)^3}
        say: '$x$ and $z$ are exchanged: $z$ is the depth, and $x$ the horizontal distance.'
        credit: 30%
      - {if: {Q2: 0}, say: The farther wall adds to the stress too., credit: 30%}
  - ask: Find the increase in horizontal stress at P due to both walls.
    answer: dsh
    marks: 2
    tolerance: 1.5%
    mistakes:
      - if: {dsh_1: dsh_1 * z / x1, dsh_2: dsh_2 * z / x2}
        say: '$x$ and $z$ are exchanged: $z$ is the depth, and $x$ the horizontal distance.'
        credit: 30%
  - ask: Find the magnitude of the shear stress that the walls add on horizontal and vertical planes at P.
    answer: dtau
    marks: 2
    tolerance: 1.5%
    mistakes:
      - if: {dtau_1: dtau_1 * x1 / z, dtau_2: dtau_2 * x2 / z}
        say: '$x$ and $z$ are exchanged: $z$ is the depth, and $x$ the horizontal distance.'
        credit: 30%
      - {if: {dtau: abs(dtau_1 - dtau_2)}, say: 'The loads are on the same side of P, so their shear stresses add.', credit: 50%}
  - ask: Draw the Mohr circle of the combined stress increments at P. Plot the shear stress on the horizontal plane as positive.
    working: [ds, radius]
    rubric:
      - {marks: 1, for: 'The points $(\Delta\sigma_v, \Delta\tau)$ and $(\Delta\sigma_h, -\Delta\tau)$.'}
      - {marks: 1, for: A circle with these points at the ends of a diameter.}
    sketch:
      description: A Mohr circle of the increments. The points for the horizontal and the vertical plane lie at the ends of a diameter.
      width: 250
      height: 190
      axes:
        x: {label: Normal stress increment, unit: kPa}
        y: {label: Shear stress increment, unit: kPa}
        equal: true
      draw:
        - {use: mohr-circle, with: {s3: ds - radius, s1: ds + radius}, colour: blue}
        - {line: [[dsv, dtau], [dsh, -dtau]], colour: red, weight: normal}
        - {points: [[dsv, dtau]], colour: red, side: above right, label: "({{ dsv | number }}, {{ dtau | number }})"}
        - {points: [[dsh, -dtau]], colour: red, side: below left, label: "({{ dsh | number }}, −{{ dtau | number }})"}

example:
  inputs: {Q1: 25, x1: 1, Q2: 15, x2: 4, z: 2}
  answers: {dsv: 5.28394, dsh: 2.03718, dtau: 2.92845}
