format: 1
title: Consolidation by the root-time method
topics: [consolidation]

inputs:
  lam:   {symbol: \lambda, from: 0.09, to: 0.26, step: 0.001}
  ratio: {hidden: true, from: 2.8, to: 7}
  kappa: {is: lam / ratio, round: 0.001}
  t:
    unit: min
    means: time
    choose:
      - [0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30]
      - [0, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60]
      - [0, 0.5, 1, 2, 4, 8, 15, 30, 60, 120]
      - [0, 1, 2, 4, 8, 15, 30, 60, 120, 240]
      - [0, 2, 4, 8, 15, 30, 60, 120, 240, 480]

  # The readings follow Terzaghi's solution for a doubling of the load, which is over by the last of them.
  h_start:  {hidden: true, unit: mm, from: 14, to: 24}
  v_start:  {hidden: true, is: 1.3 + 4.5 * lam}
  Tv_last:  {hidden: true, from: 2.8, to: 5.6}
  scatter:  {hidden: true, unit: mm, from: -0.004, to: 0.004, count: 10}
  Tv_true:  {hidden: true, is: 'Tv_last * t / t[-1]'}
  Rv_true:  {hidden: true, is: 'where(Tv_true < 0.213, sqrt(4 * Tv_true / pi), 1 - 8 / pi^2 * exp(-pi^2 * Tv_true / 4))'}
  h:        {unit: mm, is: h_start * (1 - lam * ln(2) / v_start * Rv_true) + scatter, round: 0.01, means: height}

steps:
  d:
    say: Water leaves by both faces, so the longest drainage path is half the mean height.
    unit: mm
    is: (h[1] + h[-1]) / 4
  rho_ult:
    say: Consolidation is complete at the last reading, which gives the ultimate settlement.
    symbol: \rho_{\mathrm{ult}}
    unit: mm
    is: h[1] - h[-1]
  Rv:
    say: The degree of consolidation is the settlement so far, as a fraction of this.
    symbol: R_v
    is: (h[1] - h) / rho_ult
  root_t:
    say: It is plotted against the square root of the time.
    symbol: x
    unit: min^0.5
    is: sqrt(t)
  m:
    say: Up to $R_v = 0.6$ the points lie on a straight line through the origin. Find its least-squares slope.
    unit: 1/min^0.5
    is: slope0(root_t[Rv <= 0.6], Rv[Rv <= 0.6])
  cv:
    say: On that line $R_v^2 = m^2 t$, and the theory gives $R_v^2 = 4c_v t/(3d^2)$. Equate the two.
    symbol: c_v
    unit: m2/s
    is: 3 * m^2 * d^2 / 4
  cv_unload:
    say: |
      Since $c_v = kE_0/\gamma_w$, it follows the stiffness. At one stress and specific volume, $E_0$ is
      $v\sigma'_v/\lambda$ in normal compression and $v\sigma'_v/\kappa$ in swelling.
    symbol: c_{v,\mathrm{unload}}
    unit: m2/s
    is: cv * lam / kappa

require:
  - all(Rv <= 1)                    # the sample never swells under load
  - count(Rv <= 0.6) >= 5           # four points on the straight part, besides the origin
  - all(abs(Rv - 0.6) > 0.005)      # and no doubt about which they are

statement: |
  A sample of saturated, normally consolidated clay is held in an oedometer between two porous stones, so that it
  drains through its top and its base. At time $t = 0$ the vertical stress is doubled. The table gives the height of
  the sample from then on; consolidation is complete at the last reading. In a plot of specific volume $v$ against
  $\ln\sigma'_v$, the clay's normal compression line falls at a slope {{ lam | eq }}, and its swelling lines at {{ kappa | eq }}.

  The degree of consolidation $R_v$ is the settlement as a fraction of its ultimate value. For a drainage path $d$,
  and up to $R_v = 0.6$, take
  $$R_v = \sqrt{4T_v/3}, \qquad T_v = c_v t/d^2.$$

table: {readings: [t, h]}

parts:
  - ask: Find the length of the drainage path, using the mean of the first and last heights.
    answer: d
    marks: 2
    tolerance: 1%
    space: 2
    mistakes:
      - {if: {d: 2 * d}, say: 'The sample drains through both faces, so the path is half its height.'}
      - {if: {d: 'h[1] / 2'}, say: 'Use the mean height during the stage, not the first.', credit: 50%}
  - ask: Plot the degree of consolidation against $\sqrt{t}$, and draw a straight line through the early points. The last two readings need not be plotted.
    working: [Rv, root_t]
    space: 3
    rubric:
      - {marks: 1, for: 'Values of $R_v$, correctly plotted against $\sqrt{t}$.'}
      - {marks: 1, for: 'A straight line from the origin through the points up to $R_v = 0.6$, leaving out the later ones.'}
    sketch:
      description: The degree of consolidation grows in proportion to root time at first, and then more slowly.
      width: 360
      height: 170
      axes:
        x: {label: '$\sqrt{t}$, with $t$ in minutes', from: 0, to: '1.1 * sqrt(t[-3] / 1 min)'}
        y: {label: Degree of consolidation $R_v$, from: 0, to: 1.1, reverse: true}
      let: {x: sqrt(t / 1 min), reach: 1 / sqrt(m^2 * 1 min)}
      draw:
        - {line: [[x, Rv]], marker: ring, weight: thin, legend: Readings}
        - {line: [[0, 0], [reach, 1]], colour: red, dash: dashed, legend: Line through the early points}
  - ask: Find the coefficient of consolidation while the sample settles under the doubled stress.
    answer: cv
    marks: 4
    tolerance: 10%
    why_wide: The slope may be read from a graph, and Terzaghi's π/4 in place of 3/4 adds 4.7 %.
    say: Terzaghi's series solution has $\pi/4$ in place of $3/4$. It gives a value about 5 % higher, which is also accepted.
    mistakes:
      - {if: {d: 2 * d}, say: 'The drainage path is half the height, since both faces drain.', credit: 50%}
      - {if: {cv: 60 * cv}, say: This is in m² per minute; the answer is wanted in m² per second., credit: 75%}
      - {if: {cv: 4 * m^2 * d^2 / 3}, say: 'The factor is upside down: $T_v = 3R_v^2/4$.', credit: 50%}
  - ask: |
      The sample is next unloaded a little. Estimate the coefficient of consolidation as it swells, taking the
      permeability, the effective stress and the specific volume to be much as before.
    answer: cv_unload
    marks: 2
    tolerance: 10%
    why_wide: It carries the uncertainty of the graph.
    mistakes:
      - {if: {cv_unload: cv * kappa / lam}, say: 'The clay is stiffer in unloading, so it swells faster than it consolidated.'}
      - {if: {cv_unload: cv}, say: 'The coefficient depends on the stiffness as well as the permeability.'}

example:
  inputs: {t: [0, 1, 2, 4, 8, 16, 60], h: [17.9, 17.62, 17.51, 17.34, 17.12, 16.93, 16.81], lam: 0.143, kappa: 0.035}
  answers: {d: 8.6775, cv: 6.15753e-08, cv_unload: 2.51579e-07}
