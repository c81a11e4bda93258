format: 1
title: Stress paths beneath an excavation
topics: [stress-paths]

inputs:
  gamma:   {unit: kN/m3, from: 17.5, to: 21, step: 0.1}
  z:       {unit: m, from: 10, to: 26, step: 0.5}
  gamma_w: {unit: kN/m3, value: 9.81}
  K0:      {symbol: K_0, from: 0.5, to: 0.9, step: 0.01}
  relief:  {from: 0.3, to: 0.62, hidden: true}
  lateral: {from: 0.25, to: 0.6, hidden: true}
  A_true:  {from: 0.3, to: 0.7, hidden: true}
  dsv:     {symbol: \Delta\sigma_v, unit: kPa, is: -relief * (gamma - gamma_w) * z, round: 1}
  dsh:     {symbol: \Delta\sigma_h, unit: kPa, is: lateral * dsv, round: 1}
  head:    {symbol: h_p, unit: m, is: z + (dsv + A_true * (dsh - dsv)) / gamma_w, round: 0.1}

steps:
  sv0_eff:
    say: The water table is at the surface, so the buoyant unit weight gives the effective stress.
    symbol: \sigma'_{v0}
    unit: kPa
    is: (gamma - gamma_w) * z
  s0_eff:
    symbol: s'_0
    unit: kPa
    is: sv0_eff * (1 + K0) / 2
  t0:
    symbol: t_0
    unit: kPa
    is: sv0_eff * (1 - K0) / 2
  du:
    say: The pressure head at P was $z$ before dredging.
    symbol: \Delta u
    unit: kPa
    is: gamma_w * (head - z)
  ds:
    say: The change in $s'$ is the change in $s$ less that in the pore pressure.
    symbol: \Delta s
    unit: kPa
    is: (dsv + dsh) / 2
  s_eff_short:
    symbol: s'_1
    unit: kPa
    is: s0_eff + ds - du
  tf:
    say: Pore pressure has no effect on $t$, which follows the total stresses.
    symbol: t_1
    unit: kPa
    is: t0 + (dsv - dsh) / 2
  s_eff_long:
    say: The clay swells as the pore pressure recovers. In the end $s'$ has changed by the whole of $\Delta s$, and $t$ stays at $t_1$.
    symbol: s'_2
    unit: kPa
    is: s0_eff + ds
  u0:
    say: The total path lies to the right of the effective one by the pore pressure, which at the start and the end is
    symbol: u_0
    unit: kPa
    is: gamma_w * z

require:
  - abs(s_eff_short - s0_eff) > 0.03 * s0_eff    # assuming no change must not earn the mark
  - abs(tf) >= 5 kPa
  - abs(tf) <= 0.33 * s_eff_long    # inside the envelope of any clay, even after swelling

statement: |
  A dock basin is dredged quickly in saturated clay of unit weight {{ gamma | eq }}. The water table is at the ground
  surface, and the basin stays full of water. Beneath the basin, an element P lies {{ z | eq }} below the original ground,
  and starts at rest with {{ K0 | eq }}. Dredging changes the total stresses at P by {{ dsv | eq }} and {{ dsh | eq }}.
  Just afterwards, a piezometer at P shows a pressure head {{ head | eq }}. In the long term the pore pressure returns
  to its original hydrostatic value, with no further change in total stress.

  Take {{ gamma_w | eq }}, $s = (\sigma_v + \sigma_h)/2$ and $t = (\sigma_v - \sigma_h)/2$. Give each answer its sign.

figure:
  description: A flooded basin in clay. Element P is beneath it, {{ z }} below the original ground, and water stands {{ head }} above P in a standpipe.
  caption: Just after dredging. Not to scale.
  stretch: true
  width: 270
  height: 105
  draw:
    - {shape: [[1.5, 0], [2.5, -3.5], [7.5, -3.5], [8.5, 0]], fill: blue, colour: none}
    - shape: [[0, 0], [1.5, 0], [2.5, -3.5], [7.5, -3.5], [8.5, 0], [10, 0], [10, -11], [0, -11]]
      fill: brown
      hatch: dashes
      colour: none
      side: below left
      label: Clay
    - {line: [[0, 0], [1.5, 0], [2.5, -3.5], [7.5, -3.5], [8.5, 0], [10, 0]], weight: thick}
    - {line: [[1.5, 0], [8.5, 0]], colour: blue}
    - {use: water-mark, with: {at: [3, 0]}}
    - {use: piezometer, with: {x: 5, depth: 9, head: 6.5, top: 1, reading: "{{ head | eq }}"}}
    - {use: element-mark, with: {at: [5, -9]}}
    - {at: [5, -9, 5, 0], side: right, label: P}
    - {line: [[6, -9], [10, -9]], weight: thin, dash: dotted}
    - {dimension: [[10, -9], [10, 0]], side: right, label: "{{ z | eq }}"}

parts:
  - ask: Find $s'$ at P before dredging.
    answer: s0_eff
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {sv0_eff: gamma * z}, say: $K_0$ and $s'$ need the effective stress; take off the pore pressure.}
  - ask: Find $t$ at P before dredging.
    answer: t0
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {t0: sv0_eff * (1 - K0)}, say: This is the deviator stress; $t$ is half of it.}
  - ask: Find the change in pore pressure at P caused by dredging.
    answer: du
    tolerance: 1%
    mistakes:
      - {if: {du: gamma_w * head}, say: 'This is the new pore pressure, not the change in it.'}
  - ask: Find $s'$ just after dredging.
    answer: s_eff_short
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {s_eff_short: s0_eff + ds + du}, say: A fall in pore pressure raises the effective stress., credit: 30%}
      - {if: {s_eff_short: s0_eff + ds}, say: The change in pore pressure is missing.}
  - ask: Find $t$ just after dredging.
    answer: tf
    tolerance: 2% or 0.2 kPa
    mistakes:
      - {if: {tf: (dsv - dsh) / 2}, say: This is only the change in $t$; the element starts under shear.}
      - {if: {tf: t0 + dsv - dsh}, say: $t$ changes by half the difference of the increments.}
  - ask: Find $s'$ in the long term.
    answer: s_eff_long
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {s_eff_long: s0_eff}, say: 'The pore pressure recovers, but the total stresses do not.'}
      - {if: {s_eff_long: s_eff_short - du}, say: 'The pore pressure rises as it recovers, so the effective stress falls.', credit: 30%}
  - ask: >-
      Draw the total and effective stress paths with straight lines. Mark the states before dredging (0), just after
      it (1) and in the long term (2).
    working: [u0]
    rubric:
      - {marks: 1, for: 'A total path that starts $u_0$ to the right of the effective one, falls to the left, and then stays put.'}
      - {marks: 1, for: 'An effective path from $(s''_0, t_0)$ down to $(s''_1, t_1)$.'}
      - {marks: 1, for: 'A level leg to the left, to $s''_2$, as the clay swells.'}
    sketch:
      description: The total path falls to the left. The effective path falls steeply, then runs level towards the t axis.
      width: 360
      height: 130
      axes:
        x: {label: '$s$, $s''$', unit: kPa}
        y: {label: $t$, unit: kPa}
      draw:
        - use: stress-path
          with: {start: [s0_eff + u0, t0], end: [s_eff_long + u0, tf], start_label: "0", end_label: "1, 2"}
          dash: dashed
          legend: Total stress
        - colour: blue
          group:
            - {path: [[s0_eff, t0], [s_eff_short, tf], [s_eff_long, tf]], legend: Effective stress}
            - {points: [[s0_eff, t0]], marker: ring, side: right, label: 0′}
            - {points: [[s_eff_short, tf]], side: right, label: 1′}
            - {points: [[s_eff_long, tf]], side: left, label: 2′}

example:
  inputs: {gamma: 20, z: 20, gamma_w: 10, K0: 0.5, dsv: -150, dsh: -80, head: 15}
  answers: {s0_eff: 150.0, t0: 50.0, du: -50.0, s_eff_short: 85.0, tf: 15.0, s_eff_long: 35.0}
