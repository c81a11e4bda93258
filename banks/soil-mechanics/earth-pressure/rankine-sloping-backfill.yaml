format: 1
title: Rankine pressures with a sloping backfill
topics: [earth-pressure]

inputs:
  gamma: {unit: kN/m3, from: 15.5, to: 19.5, step: 0.1}
  H:     {unit: m, from: 3, to: 8, step: 0.1}
  beta:  {unit: deg, from: 13, to: 28, step: 1}
  phi:   {symbol: \phi', unit: deg, from: 28, to: 40, step: 0.5}

steps:
  p:
    say: A column of sand weighs $\gamma H$ per unit plan area, and stands on a length $1/\cos\beta$ of the plane. The stress on the plane is vertical, of size
    symbol: \sigma_r
    unit: kPa
    is: gamma * H * cos(beta)
  sn:
    say: Resolve it normal to the plane.
    symbol: \sigma_n
    unit: kPa
    is: p * cos(beta)
  tau:
    say: The vertical stress leans at $\beta$ to the normal of the plane, so its component along the plane is
    unit: kPa
    is: sn * tan(beta)
  R:
    say: The root is common to both coefficients.
    is: sqrt(cos(beta)^2 - cos(phi)^2)
  Ka:
    say: The active state gives the least pressure, so the upper signs apply.
    symbol: K_a
    is: cos(beta) * (cos(beta) - R) / (cos(beta) + R)
  Pa:
    say: The pressure grows linearly from zero to $K_a \gamma H$. The thrust is the area of this triangle, and acts $H/3$ above the base.
    symbol: P_a
    unit: kN/m
    is: Ka * gamma * H^2 / 2
  Kp:
    say: The passive state gives the greatest pressure, so the lower signs apply.
    symbol: K_p
    is: cos(beta) * (cos(beta) + R) / (cos(beta) - R)
  Pp:
    say: The pressure diagram is again a triangle.
    symbol: P_p
    unit: kN/m
    is: Kp * gamma * H^2 / 2
  s_a:
    say: Just two circles pass through $(\sigma_n, \tau)$ and touch the envelope. Each has a radius $s \sin\phi'$, where its centre $s$ is
    unit: kPa
    is: p * (cos(beta) - R) / cos(phi)^2
  s_p:
    unit: kPa
    is: p * (cos(beta) + R) / cos(phi)^2

require:
  - beta <= phi - 4 deg

statement: |
  A wall with a vertical back, of height {{ H | eq }}, retains dry sand with {{ gamma | eq }}, $c' = 0$ and
  {{ phi | eq }}. The surface of the sand rises from the top of the wall in a long slope, at {{ beta | eq }} to the
  horizontal. By Rankine's theory, the pressure on the wall at a depth $z$ acts parallel to the slope and has a
  magnitude $K \gamma z$. In the two limiting states,

  $$K = \cos\beta \, \frac{\cos\beta \mp R}{\cos\beta \pm R}, \qquad \text{where } R = \sqrt{\cos^2\beta - \cos^2\phi'}.$$

figure:
  description: >
    A wall {{ H }} high retains sand whose surface rises at {{ beta }}. The thrust on the wall is parallel to the
    surface, and so is a plane AB that starts from the base of the wall.
  height: 130
  let: {run: 1.6 * H, third: [0, -2 * H / 3], B: [run, run * tan(beta) - H]}
  draw:
    - use: sloping-backfill
      fill: yellow
      with: {height: H, angle: beta, height_label: "{{ H | eq }}", angle_label: "{{ beta | eq }}"}
    - {line: [[0, -H], B], dash: dashed}
    - {at: [0, -H, 7, 0], side: below, label: A}
    - {at: B, side: right, label: B}
    - {arrow: [[third, 42 * cos(beta), 42 * sin(beta)], third], weight: heavy, label: $P$}

parts:
  - before: The plane AB is parallel to the slope, at a vertical depth $H$ below the surface.
    ask: Find the normal stress on AB.
    answer: sn
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {p: gamma * H}, say: The weight of a column of unit plan area is spread over a length $1/\cos\beta$ of the plane., credit: 30%}
      - {if: {sn: gamma * H}, say: This is the vertical stress under level ground. The plane is inclined.}
  - ask: Find the magnitude of the shear stress on AB.
    answer: tau
    tolerance: 1%
    mistakes:
      - {if: {p: gamma * H}, say: The weight of a column of unit plan area is spread over a length $1/\cos\beta$ of the plane., credit: 30%}
  - ask: The wall moves away from the sand. Find the coefficient of active earth pressure.
    answer: Ka
    possible: 0 < Ka < 1
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {Ka: (1 - sin(phi)) / (1 + sin(phi))}, say: This is the coefficient for level ground.}
      - {if: {R: -R}, say: This is the passive coefficient; take the other signs., credit: 30%}
      - {if: {Ka: Ka / cos(beta)}, say: The factor $\cos\beta$ in front of the fraction is missing., credit: 50%}
  - ask: Find the magnitude of the active thrust per metre run of wall.
    answer: Pa
    tolerance: 1.5%
    mistakes:
      - {if: {Pa: 2 * Pa}, say: 'The pressure diagram is a triangle, so its area has a factor of one half.', credit: 30%}
  - ask: The wall is instead pushed into the sand. Find the coefficient of passive earth pressure.
    answer: Kp
    possible: 1 < Kp < 50
    tolerance: 1%
    mistakes:
      - {if: {Kp: (1 + sin(phi)) / (1 - sin(phi))}, say: This is the coefficient for level ground.}
      - {if: {Kp: 1 / Ka}, say: '$K_p = 1/K_a$ holds only for level ground.', credit: 30%}
  - ask: Find the magnitude of the passive thrust per metre run of wall.
    answer: Pp
    tolerance: 1.5%
    mistakes:
      - {if: {Pp: 2 * Pp}, say: 'The pressure diagram is a triangle, so its area has a factor of one half.', credit: 30%}
  - ask: Draw the failure envelope and the upper halves of the active and passive Mohr circles for the sand on AB. Mark the stress on AB.
    working: [s_a, s_p]
    rubric:
      - {marks: 1, for: 'The envelope at $\phi''$, and the point $(\sigma_n, \tau)$ on a line at $\beta$ from the origin.'}
      - {marks: 2, for: 'Two circles that pass through this point and touch the envelope, the smaller one being active.'}
    sketch:
      description: A small active circle and a large passive circle touch the envelope, and cross at the point for the plane AB.
      width: 320
      height: 160
      axes:
        x: {label: Normal stress $\sigma$, unit: kPa}
        y: {label: Shear stress $\tau$, unit: kPa, from: 0}
        equal: true
      draw:
        - {use: mohr-circle, with: {s3: s_a * (1 - sin(phi)), s1: s_a * (1 + sin(phi))}, colour: blue, legend: Active}
        - {use: mohr-circle, with: {s3: s_p * (1 - sin(phi)), s1: s_p * (1 + sin(phi))}, dash: dashed, legend: Passive}
        - {use: envelope, with: {angle: phi, reach: s_p}, colour: red, label: "{{ phi | eq }}"}
        - {use: envelope, with: {angle: beta, reach: s_p}, colour: grey, weight: thin, label: "{{ beta | eq }}"}
        - {points: [[sn, tau]], colour: red, side: below right, label: "AB ({{ sn | number }}, {{ tau | number }})"}

example:
  inputs: {gamma: 18.2, H: 4.2, beta: 20, phi: 30}
  answers: {sn: 67.4982, tau: 24.5673, Ka: 0.414205, Kp: 2.13185, Pa: 66.4899, Pp: 342.213}
