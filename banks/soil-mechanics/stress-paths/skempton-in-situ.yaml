format: 1
title: Skempton’s A from a field piezometer
topics: [stress-paths]

inputs:
  z:       {unit: m, from: 7, to: 15, step: 0.1}
  gamma_w: {unit: kN/m3, value: 9.81}
  dsv:     {symbol: \Delta\sigma_v, unit: kPa, from: 28, to: 85, step: 1}
  dsh:     {symbol: \Delta\sigma_h, unit: kPa, from: 12, to: 48, step: 1}
  dtau:    {symbol: \Delta\tau, unit: kPa, from: 6, to: 20, step: 1}
  A_true:  {from: 0.2, to: 0.85, hidden: true}
  spread:  {unit: kPa, is: sqrt((dsv - dsh)^2 + 4 * dtau^2), hidden: true}
  head:    {symbol: h_p, unit: m, is: z + ((dsv + dsh) / 2 + (A_true - 0.5) * spread) / gamma_w, round: 0.05}

steps:
  du:
    say: Before loading, the water in the standpipe stood at ground level. Only its rise is excess head.
    symbol: \Delta u
    unit: kPa
    is: gamma_w * (head - z)
  centre:
    say: The Mohr circle of the stress increments has centre and radius
    symbol: C
    unit: kPa
    is: (dsv + dsh) / 2
  radius:
    symbol: R
    unit: kPa
    is: sqrt(((dsv - dsh) / 2)^2 + dtau^2)
  ds1:
    symbol: \Delta\sigma_1
    unit: kPa
    is: centre + radius
  ds3:
    say: The minor principal increment is at the other end of the diameter.
    symbol: \Delta\sigma_3
    unit: kPa
    is: centre - radius
  A:
    say: Rearrange Skempton's equation.
    is: (du - ds3) / (ds1 - ds3)

require:
  - 0.25 * dsv <= dsh <= 0.7 * dsv
  - ds3 >= 6 kPa
  - ds1 - ds3 <= 4.5 kN/m3 * z      # the clay at this depth can carry the added shear

statement: |
  An embankment is built quickly on saturated clay. Beforehand, the water table is at the ground surface and the pore
  pressure is hydrostatic. At a point P, at depth {{ z | eq }}, the embankment raises the total vertical and horizontal
  stresses by {{ dsv | eq }} and {{ dsh | eq }}. It also adds a shear stress {{ dtau | eq }} on the horizontal and
  vertical planes. Just after construction, a piezometer at P shows a pressure head {{ head | eq }}.

  Take {{ gamma_w | eq }} and $\Delta u = \Delta\sigma_3 + A(\Delta\sigma_1 - \Delta\sigma_3)$, where
  $\Delta\sigma_1$ and $\Delta\sigma_3$ are the principal values of the stress increment in the plane of the section.

figure:
  description: An embankment on clay. Point P is {{ z }} below its side slope, and water stands {{ head }} above P in a standpipe.
  caption: Not to scale.
  stretch: true
  width: 250
  height: 115
  draw:
    - {box: [[0, 0], [10, -10]], fill: brown, hatch: dashes, colour: none, side: below left, label: Clay}
    - {line: [[0, 0], [10, 0]]}
    - {shape: [[0, 0], [0, 3], [3.4, 3], [6.8, 0]], fill: yellow, hatch: dots, label: Embankment}
    - {use: water-mark, with: {at: [9.2, 0]}}
    - {use: piezometer, with: {x: 6, depth: 7, head: 11, top: 5.2, reading: "{{ head | eq }}"}}
    - {use: element-mark, with: {at: [6, -7]}}
    - {at: [6, -7, 0, -5], side: below, label: P}
    - {dimension: [[6, -7], [6, 0]], side: right, offset: 24, label: "{{ z | eq }}"}

parts:
  - ask: Find the excess pore pressure at P.
    answer: du
    tolerance: 1%
    mistakes:
      - {if: {du: gamma_w * head}, say: This is the whole pore pressure; take off the hydrostatic part.}
  - ask: Find the major principal stress increment.
    answer: ds1
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {dtau: 0}, say: 'The shear stress has been ignored. With it, the vertical is not a principal direction.'}
      - {if: {radius: sqrt((dsv - dsh)^2 + dtau^2)}, say: The radius takes half the difference of the normal stresses., credit: 30%}
  - ask: Find the minor principal stress increment.
    answer: ds3
    tolerance: 1.5%
    space: 1
    mistakes:
      - {if: {dtau: 0}, say: 'The shear stress has been ignored. With it, the horizontal is not a principal direction.'}
  - ask: Find Skempton's parameter $A$ for the clay.
    answer: A
    marks: 2
    tolerance: 2%
    mistakes:
      - {if: {du: gamma_w * head}, say: 'Skempton''s equation takes the excess pore pressure, not the whole of it.', credit: 30%}
      - {if: {A: du / (ds1 - ds3)}, say: 'Unlike in a standard triaxial test, $\Delta\sigma_3$ is not zero here.', credit: 30%}

example:
  inputs: {z: 5, head: 8, gamma_w: 10, dsv: 40, dsh: 10, dtau: 9}
  answers: {du: 30.0, ds1: 42.4929, ds3: 7.50714, A: 0.642915}
