format: 1
title: Stresses on an inclined plane
topics: [strength]

inputs:
  s3:    {symbol: \sigma_3, unit: kPa, from: 40, to: 300, step: 5}
  ratio: {hidden: true, from: 1.5, to: 2.9}    # a stress ratio that a soil can carry
  s1:    {symbol: \sigma_1, unit: kPa, is: ratio * s3, round: 5}
  theta: {unit: deg, from: 20, to: 72, step: 1}

steps:
  s:
    say: The centre of the Mohr circle lies midway between the principal stresses.
    unit: kPa
    is: (s1 + s3) / 2
  t:
    say: Its radius is half their difference.
    unit: kPa
    is: (s1 - s3) / 2
  sn:
    say: Turning the plane through $\theta$ from the major principal plane turns the radius through $2\theta$ from $\sigma_1$.
    symbol: \sigma_n
    unit: kPa
    is: s + t * cos(2 * theta)
  tau:
    say: The shear stress is the height of the same point on the circle.
    unit: kPa
    is: t * sin(2 * theta)

require:
  - abs(theta - 45 deg) > 2.5 deg

statement: |
  An element of stiff clay under the centre of a footing carries a vertical stress {{ s1 | eq }} and a horizontal
  stress {{ s3 | eq }}. Both are principal stresses, and compression is positive. A fissure crosses the element at
  {{ theta | eq }} to the horizontal, which is the plane on which $\sigma_1$ acts.

figure:
  description: A square element under {{ s1 }} vertically and {{ s3 }} horizontally, cut by a plane at {{ theta }} to the horizontal.
  draw:
    - {use: stress-element, with: {half: 36, plane: theta, vertical: "{{ s1 | eq }}", horizontal: "{{ s3 | eq }}"}}

parts:
  - ask: Find the normal stress on the fissure.
    answer: sn
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {theta: theta / 2}, say: 'The angle at the centre of the Mohr circle is $2\theta$, not $\theta$.', credit: 30%}
      - {if: {theta: 90 deg - theta}, say: 'The angle is measured from the plane on which $\sigma_1$ acts, not from that of $\sigma_3$.', credit: 50%}
  - ask: Find the magnitude of the shear stress on the fissure.
    answer: tau
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {theta: theta / 2}, say: 'The angle at the centre of the Mohr circle is $2\theta$, not $\theta$.', credit: 30%}
      - {if: {tau: 2 * tau}, say: 'The radius of the circle is half of $\sigma_1 - \sigma_3$.', credit: 30%}
  - ask: Draw the upper half of the Mohr circle, and mark the point that represents the fissure.
    rubric:
      - {marks: 1, for: 'A circle centred on the $\sigma$ axis, through $\sigma_3$ and $\sigma_1$.'}
      - {marks: 1, for: 'The point at $2\theta$ from $\sigma_1$, measured at the centre.'}
    sketch:
      description: A Mohr circle through the two principal stresses. The radius to the fissure's point is turned through twice its angle.
      width: 290
      axes:
        x: {label: Normal stress $\sigma$, unit: kPa}
        y: {label: Shear stress $\tau$, unit: kPa, from: 0}
        equal: true
      draw:
        - {use: mohr-circle, with: {s3: s3, s1: s1, s3_label: $\sigma_3$, s1_label: $\sigma_1$}, colour: blue}
        - {line: [[s, 0], [sn, tau]], colour: red, weight: normal}
        - {angle: [s, 0], to: 2 * theta, size: 14, label: $2\theta$}
        - {points: [[sn, tau]], colour: red, side: above, label: "({{ sn | number }}, {{ tau | number }})"}

example:
  inputs: {s1: 350, s3: 200, theta: 58}
  answers: {sn: 242.122, tau: 67.4096}
