format: 1
title: Clay behind a propped wall
topics: [stress-paths]

inputs:
  gamma:    {unit: kN/m3, from: 18.5, to: 21, step: 0.1}
  z:        {unit: m, from: 5, to: 14, step: 0.1}
  z_w:      {unit: m, from: 0.5, to: 3, step: 0.1}
  gamma_w:  {unit: kN/m3, value: 9.81}
  phi:      {symbol: \phi', unit: deg, from: 20, to: 28, step: 0.5}
  t_limit:  {unit: kPa, is: (gamma * z - gamma_w * (z - z_w)) * sin(phi), hidden: true}
  reserve:  {from: 1.15, to: 2, hidden: true}
  used:     {from: 0.45, to: 0.95, hidden: true}
  su:       {symbol: c_u, unit: kPa, is: reserve * t_limit, round: 1}
  support:  {symbol: '\sigma_{h1}', unit: kPa, is: gamma * z - 2 * used * t_limit, round: 1}

steps:
  sv:
    say: With $K_0 = 1$ the stresses start equal in all directions, so $s'$ is the vertical effective stress.
    symbol: \sigma_v
    unit: kPa
    is: gamma * z
  u0:
    symbol: u_0
    unit: kPa
    is: gamma_w * (z - z_w)
  s0_eff:
    symbol: s'_0
    unit: kPa
    is: sv - u0
  t:
    say: The vertical stress is unchanged, and the horizontal stress is that given by the wall.
    unit: kPa
    is: (sv - support) / 2
  u_short:
    say: Since $t < s'_0\sin\phi'$, the clay is still elastic and $s'$ is unchanged. The pore pressure is $s - s'$.
    symbol: u
    unit: kPa
    is: (sv - t) - s0_eff
  F_short:
    say: Undrained failure comes when $t$ reaches $c_u$.
    symbol: F
    is: su / t
  sh_fail:
    say: At failure the Mohr circle has diameter $2c_u$, and the vertical stress is the major one.
    symbol: \sigma_{hf}
    unit: kPa
    is: sv - 2 * su
  sf_eff:
    say: The effective state is then on the failure line, at $t = c_u$.
    symbol: s'_f
    unit: kPa
    is: su / sin(phi)
  u_fail:
    say: The pore pressure is again $s - s'$.
    symbol: u_f
    unit: kPa
    is: (sv + sh_fail) / 2 - sf_eff
  Ka:
    say: Once drained, the clay can hold its horizontal effective stress no lower than the active value.
    symbol: K_a
    is: (1 - sin(phi)) / (1 + sin(phi))
  support_long:
    say: The vertical effective stress is back to $s'_0$, and the wall must carry the water pressure too.
    symbol: \sigma_{h,\mathrm{min}}
    unit: kPa
    is: Ka * s0_eff + u0

require:
  - 0 < t < 0.97 * s0_eff * sin(phi)
  - s0_eff * sin(phi) <= su
  - sh_fail >= 15 kPa
  - abs(u_short) >= 12 kPa
  - -100 kPa <= u_fail <= -15 kPa                   # a suction that the clay can hold
  - abs(support - support_long) >= 0.03 * support   # the long-term verdict is clear

statement: |
  A basement is dug quickly in front of a smooth propped wall, in saturated stiff clay. The clay has {{ gamma | eq }},
  $K_0 = 1$, an undrained strength {{ su | eq }}, $c' = 0$ and {{ phi | eq }}. The water table is at a depth
  {{ z_w | eq }}, with hydrostatic pressure below it, and {{ gamma_w | eq }}. At an element P just behind the wall, at depth
  {{ z | eq }}, digging lowers the total horizontal stress to {{ support | eq }}. The total vertical stress does not change.

  Take $s = (\sigma_v + \sigma_h)/2$ and $t = (\sigma_v - \sigma_h)/2$. While undrained, the clay is elastic, with $s'$
  constant, until it reaches the failure line $t = s'\sin\phi'$. It then follows that line, and fails when $t = c_u$.
  Give a suction as a negative pore pressure.

figure:
  description: A propped wall retains clay. Element P is just behind it, {{ z }} down, and the water table is {{ z_w }} down.
  caption: One half of the excavation. Not to scale.
  height: 120
  draw:
    - {use: excavation, with: {depth: 10, right: 17, props: true}, fill: brown, hatch: dashes, label: Clay}
    - {at: [-4.2, -4], label: Basement}
    - {use: water-table, with: {depth: 2.6, right: 17, mark: 15.5}, label: "{{ z_w | eq }}"}
    - {use: element-mark, with: {at: [1, -8]}, label: P}
    - {line: [[3.5, -8], [17, -8]], weight: thin, dash: dotted}
    - {dimension: [[17, 0], [17, -8]], side: right, label: "{{ z | eq }}"}

parts:
  - ask: Find $s'$ at P before digging.
    answer: s0_eff
    tolerance: 1%
    mistakes:
      - {if: {u0: gamma_w * z}, say: 'The pressure head is the depth below the water table, not below the ground.', credit: 30%}
      - {if: {u0: 0}, say: This is the total stress; take off the pore pressure.}
  - ask: Find $t$ at P just after digging.
    answer: t
    tolerance: 1.5%
    space: 1
    mistakes:
      - {if: {t: sv - support}, say: This is the deviator stress; $t$ is half of it.}
  - ask: Find the pore pressure at P just after digging.
    answer: u_short
    marks: 2
    tolerance: 2% or 0.6 kPa
    why_wide: It is a small difference between two larger stresses.
    mistakes:
      - {if: {u_short: u0}, say: 'The clay is undrained, so its pore pressure falls with $s$.'}
      - {if: {u_short: -t}, say: This is the change in pore pressure; add the initial value., credit: 50%}
      - {if: {u_short: u0 - 2 * t}, say: '$s$ falls by only half as much as the horizontal stress.', credit: 30%}
  - ask: Find the short-term factor of safety at P, defined as $c_u/t$.
    answer: F_short
    tolerance: 1.5%
    space: 1
  - ask: To what value would the total horizontal stress have to fall for P to fail undrained?
    answer: sh_fail
    tolerance: 1.5% or 0.6 kPa
    why_wide: It is a small difference between two larger stresses.
    mistakes:
      - {if: {sh_fail: sv - su}, say: 'The principal stresses at failure differ by $2c_u$, not $c_u$.'}
  - ask: Find the pore pressure at P if the horizontal stress were lowered until P failed undrained.
    answer: u_fail
    marks: 2
    tolerance: 2% or 1 kPa
    why_wide: It is a small difference between two larger stresses.
    mistakes:
      - {if: {sf_eff: s0_eff}, say: '$s''$ is constant only while the clay is elastic; it grows along the failure line.', credit: 30%}
      - {if: {sf_eff: su / tan(phi)}, say: 'The slope of the failure line is $\sin\phi''$, not $\tan\phi''$.', credit: 50%}
  - before: The wall is watertight. In the long term, the pore pressure at P returns to its original value.
    ask: Find the least total horizontal stress that will prevent failure at P in the long term.
    answer: support_long
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {support_long: Ka * s0_eff}, say: This is the effective stress; the wall carries the water pressure too., credit: 50%}
      - {if: {support_long: Ka * sv}, say: '$K_a$ applies to the effective stress alone.'}
  - ask: If the wall keeps the total horizontal stress at {{ support }}, does the clay at P stand in the long term?
    name: long_term
    shuffle: false
    say: The wall gives {{ support }}, and the clay needs at least {{ support_long }}.
    options:
      - text: Yes, it stays inside the failure line.
        right: support >= support_long
        why: The clay stands only if the wall gives at least the drained active pressure, water included.
      - text: No, it reaches the failure line as it swells.
        right: support < support_long
        why: The clay fails if the wall gives less than the drained active pressure, water included.
  - ask: >-
      On the first axes, draw the total and effective paths from the start (O) to the end of digging (A), and on to
      undrained failure (U). Add the effective path from A as the clay swells (to L). Draw the effective paths again on
      the second axes. Show the failure line on both.
    rubric:
      - {marks: 1, for: 'A total path that rises to the left at a slope of $-1$, from $(\sigma_v, 0)$ through A to $t = c_u$.'}
      - {marks: 1, for: 'An effective path that rises vertically through A′ to the failure line, then follows it to $t = c_u$.'}
      - {marks: 1, for: 'A level swelling path to the left of A′, which ends at $s''_0 - t$, or at the failure line if it meets that first.'}
      - {marks: 1, for: 'On the second axes, a path from $\sigma''_h = \sigma''_v$ at a slope of $-1$, then along $\sigma''_h = K_a\sigma''_v$; swelling lowers both stresses equally.'}
    sketch:
      - description: The total path rises to the left. The effective path rises vertically, then follows the failure line. Swelling moves it to the left.
        width: 195
        height: 150
        axes:
          x: {label: '$s$, $s''$', unit: kPa}
          y: {label: $t$, unit: kPa, from: 0}
        let: {s_long: "max(s0_eff - t, t / sin(phi))"}
        draw:
          - {line: [[0, 0], [1.1 * sf_eff, 1.1 * su]], extend: true, colour: red, dash: dotted, legend: Failure line}
          - {path: [[sv, 0], [sv - t, t], [sv - su, su]], weight: thick, dash: dashed, legend: Total}
          - {points: [[sv, 0]], marker: ring, side: above right, label: O}
          - {points: [[sv - t, t]], side: right, label: A}
          - {points: [[sv - su, su]], side: above, label: U}
          - colour: blue
            group:
              - {path: [[s0_eff, 0], [s0_eff, s0_eff * sin(phi)], [sf_eff, su]], legend: Effective}
              - {points: [[s0_eff, 0]], marker: ring, side: above left, label: O′}
              - {points: [[s0_eff, t]], side: right, label: A′}
              - {points: [[sf_eff, su]], side: below right, label: U′}
          - {line: [[s0_eff, t], [s_long, t]], colour: green}
          - {points: [[s_long, t]], colour: green, marker: square, side: left, label: L′}
      - description: In effective stresses the path moves up and to the left, then follows the active failure line. Swelling lowers both stresses equally.
        width: 150
        height: 150
        axes:
          x: {label: $\sigma'_h$, unit: kPa}
          y: {label: $\sigma'_v$, unit: kPa}
        let:
          s_long: max(s0_eff - t, t / sin(phi))
          t_yield: s0_eff * sin(phi)
          A: [s0_eff - t, s0_eff + t]
          U: [sf_eff - su, sf_eff + su]
          L: [s_long - t, s_long + t]
        draw:
          - {line: [[0, 0], U], extend: true, colour: red, dash: dotted, legend: Failure line}
          - colour: blue
            group:
              - {path: [[s0_eff, s0_eff], [s0_eff - t_yield, s0_eff + t_yield], U]}
              - {points: [[s0_eff, s0_eff]], marker: ring, side: below, label: O′}
              - {points: [A], side: above right, label: A′}
              - {points: [U], side: above left, label: U′}
          - {line: [A, L], colour: green, legend: Swelling}
          - {points: [L], colour: green, marker: square, side: below, label: L′}

example:
  inputs: {gamma: 20, z: 8, z_w: 1, gamma_w: 10, su: 70, phi: 23, support: 100}
  answers: {s0_eff: 90.0, t: 30.0, u_short: 40.0, F_short: 2.33333, sh_fail: 20.0, u_fail: -89.1513, support_long: 109.428}
