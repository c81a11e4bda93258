format: 1
title: Stress paths in an oedometer
topics: [stress-paths]

inputs:
  suction:  {symbol: p_s, unit: kPa, from: 8, to: 28, step: 1}
  sv_seat:  {symbol: '\sigma_{v0}', unit: kPa, from: 10, to: 30, step: 1}
  K0_init:  {symbol: 'K_{0,\mathrm{oc}}', from: 1.35, to: 2, step: 0.05}
  sv_final: {symbol: '\sigma_{vf}', unit: kPa, from: 80, to: 300, step: 5}
  K0_nc:    {symbol: 'K_{0,\mathrm{nc}}', from: 0.48, to: 0.68, step: 0.01}

steps:
  sv0_eff:
    say: Suction is a negative pore pressure, so it adds to the effective stress.
    symbol: \sigma'_{v0}
    unit: kPa
    is: sv_seat + suction
  s0_eff:
    symbol: s'_A
    unit: kPa
    is: sv0_eff * (1 + K0_init) / 2
  t0:
    say: The horizontal stress is the larger, so $t$ is negative.
    symbol: t_A
    unit: kPa
    is: sv0_eff * (1 - K0_init) / 2
  s_seated:
    say: With no pore pressure, the vertical effective stress is the seating stress, and $s' = s$.
    symbol: s'_B
    unit: kPa
    is: sv_seat * (1 + K0_init) / 2
  du:
    say: The ring stops lateral strain and the water cannot yet leave, so the clay does not strain at all. Its effective stresses are unchanged, and the water takes the whole increment.
    symbol: u_C
    unit: kPa
    is: sv_final - sv_seat
  s_undrained:
    say: Both total stresses rise by the pore pressure.
    symbol: s_C
    unit: kPa
    is: s_seated + du
  sf_eff:
    say: The pore pressure is zero again, and the clay is normally consolidated.
    symbol: s'_D
    unit: kPa
    is: sv_final * (1 + K0_nc) / 2
  tf:
    symbol: t_D
    unit: kPa
    is: sv_final * (1 - K0_nc) / 2
  s0:
    say: Two more coordinates complete the paths. At A the total stress is less than the effective, and $t$ is the same at B and C.
    symbol: s_A
    unit: kPa
    is: s0_eff - suction
  t_seated:
    symbol: t_B
    unit: kPa
    is: sv_seat * (1 - K0_init) / 2

require:
  - 4 * sv0_eff <= sv_final <= 6.5 * sv0_eff    # enough to leave the clay normally consolidated
  - K0_init <= 0.85 * (2 - K0_nc) / K0_nc     # below the passive limit, taking sin(phi') = 1 - K0_nc

statement: |
  A sample of saturated, overconsolidated clay is tested in an oedometer with a rigid, smooth ring. It passes through
  the four states in the table. $K_0$ is the ratio $\sigma'_h/\sigma'_v$; assume that it does not change when the sample
  is flooded. Take $s = (\sigma_v + \sigma_h)/2$ and $t = (\sigma_v - \sigma_h)/2$, with compression positive,
  and give each answer its sign.

table:
  rows:
    - [State, Stage of the test, Total vertical stress, $K_0$]
    - [A, "Seated, with a suction {{ suction | eq }} in the pore water", "{{ sv_seat | eq }}", "{{ K0_init | eq }}"]
    - [B, "Flooded, and left until the suction has gone", "{{ sv_seat | eq }}", "{{ K0_init | eq }}"]
    - [C, "Loaded at once, before any water can drain", "{{ sv_final | eq }}", "–"]
    - [D, "Fully drained, and now normally consolidated", "{{ sv_final | eq }}", "{{ K0_nc | eq }}"]

parts:
  - ask: Find $s'$ in state A.
    answer: s0_eff
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {sv0_eff: sv_seat - suction}, say: 'Suction is a negative pore pressure, so it raises the effective stress.', credit: 30%}
      - {if: {sv0_eff: sv_seat}, say: The suction is missing from the effective stress.}
  - ask: Find $t$ in state A.
    answer: t0
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {t0: sv_seat * (1 - K0_init) / 2}, say: '$K_0$ applies to the effective stress, which includes the suction.'}
  - ask: Find $s'$ in state B.
    answer: s_seated
    tolerance: 1%
    mistakes:
      - {if: {s_seated: s0_eff - suction}, say: 'The horizontal effective stress falls by $K_0$ times the suction, since the ring is rigid.'}
  - ask: Find the pore pressure in state C.
    answer: du
    tolerance: 1%
    mistakes:
      - {if: {du: sv_final}, say: The soil already carries the seating stress; the water takes only the increment.}
      - {if: {du: sv_final - sv_seat - suction}, say: The suction went when the sample was flooded.}
  - ask: Find the total stress $s$ in state C.
    answer: s_undrained
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {s_undrained: s_seated + du / 2}, say: The pore pressure raises the total horizontal stress as much as the vertical., credit: 30%}
      - {if: {s_undrained: sv_final * (1 + K0_init) / 2}, say: '$K_0$ relates effective stresses, not total ones.'}
  - ask: Find $s'$ in state D.
    answer: sf_eff
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {K0_nc: K0_init}, say: 'The clay is now normally consolidated, and its $K_0$ has changed.'}
  - ask: Find $t$ in state D.
    answer: tf
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {tf: sv_final * (1 - K0_nc)}, say: This is the deviator stress; $t$ is half of it.}
  - ask: Draw the total and effective stress paths from A to D, and label the states. Join them with straight lines.
    working: [s0, t_seated]
    rubric:
      - {marks: 1, for: 'From A to B, the effective path heads for the origin. The total path starts $p_s$ to its left, and meets it at B.'}
      - {marks: 1, for: 'From B to C, the total path runs level to the right, and the effective state does not move.'}
      - {marks: 1, for: 'From C to D, the total path rises to the left at a slope of $-1$. The effective path rises to the right to meet it.'}
    sketch:
      description: The paths meet at B, below the axis. The total path runs level to C, then up and back to D, where the effective path meets it again.
      width: 380
      height: 170
      axes:
        x: {label: '$s$, $s''$', unit: kPa}
        y: {label: $t$, unit: kPa}
      let: {B: [s_seated, t_seated], C: [s_undrained, t_seated], D: [sf_eff, tf]}
      draw:
        - {line: [[s0, t0], B], weight: thick, dash: dashed}
        - {line: [[s0_eff, t0], B], colour: blue}
        - {path: [B, C, D], weight: thick, dash: dashed, legend: Total stress}
        - {path: [B, D], colour: blue, legend: Effective stress}
        - {points: [[s0, t0]], marker: ring, side: below left, label: A}
        - {points: [[s0_eff, t0]], marker: ring, colour: blue, side: below right, label: A′}
        - {points: [B]}
        - {line: [B, [s_seated, 0, 0, 24]], weight: thin}
        - {at: [s_seated, 0, 0, 24], side: above, label: 'B, B′, C′'}
        - {points: [C], side: below, label: C}
        - {points: [D], side: above, label: 'D, D′'}

example:
  inputs: {suction: 3, sv_seat: 5, K0_init: 1.5, sv_final: 50, K0_nc: 0.6}
  answers: {s0_eff: 10.0, t0: -2.0, s_seated: 6.25, du: 45.0, s_undrained: 51.25, sf_eff: 40.0, tf: 10.0}
