format: 1
title: Swelling of a flooded embankment
topics: [consolidation]

inputs:
  gamma:   {unit: kN/m3, from: 18, to: 21.5, step: 0.1}
  gamma_w: {unit: kN/m3, value: 9.81}
  H:       {unit: m, from: 2.5, to: 7, step: 0.1}
  z:       {unit: m, from: 0.8, to: 3.5, step: 0.1}
  u0:      {unit: kPa, from: -120, to: -25, step: 1}
  t:       {unit: day, from: 20, to: 180, step: 5}
  left:    {hidden: true, from: 0.2, to: 0.88}
  du_base: {symbol: '\Delta u_{\mathrm{base}}', unit: kPa, is: left * (u0 - gamma_w * z), round: 1}

steps:
  sv_eff_before:
    say: The pore pressure is negative, so the effective stress is greater than the total stress.
    symbol: \sigma'_{v0}
    unit: kPa
    is: gamma * z - u0
  sv_eff_after:
    say: The total stress is unchanged, and in the end the pore pressure is hydrostatic below the crest.
    symbol: \sigma'_{v\infty}
    unit: kPa
    is: (gamma - gamma_w) * z
  du0:
    say: The excess is the pore pressure at the start less its final, hydrostatic value.
    symbol: \Delta u_0
    unit: kPa
    is: u0 - gamma_w * z
  u_base:
    say: The pore pressure at the base is its hydrostatic value plus the excess.
    unit: kPa
    is: gamma_w * H + du_base
  sv_eff_base:
    symbol: \sigma'_{v,\mathrm{base}}
    unit: kPa
    is: gamma * H - u_base
  Rv:
    say: |
      The isochrone is a parabola with its vertex at the sealed base, so the mean excess is two thirds of that at the
      base. The heave so far is in proportion to the excess that has gone.
    symbol: R_v
    is: 1 - 2 * du_base / (3 * du0)
  Tv:
    say: Since $R_v > 1/3$, the second relation applies. Solve it for the time factor.
    symbol: T_v
    is: 1 / 12 - ln(1.5 * (1 - Rv)) / 3
  cv:
    say: Water enters by the crest alone, so the drainage path is the full height.
    symbol: c_v
    unit: m2/day
    is: Tv * H^2 / t
  R90:
    say: The second relation applies again, now with
    is: 0.9
  T90:
    is: 1 / 12 - ln(1.5 * (1 - R90)) / 3
  t90:
    unit: day
    is: T90 * H^2 / cv

require:
  - 0.2 * H <= z <= 0.65 * H
  - du0 + gamma_w * H < 0          # the whole bank starts in suction
  - 0.4 < Rv < 0.87
  - 0.01 m2/day < cv < 0.4 m2/day

statement: |
  A wide embankment of silty clay, of height {{ H | eq }}, stands on an impermeable base. The clay is saturated
  throughout, with {{ gamma | eq }}, and {{ gamma_w | eq }}. After a dry summer it is in suction: at point A, a depth
  {{ z | eq }} below the crest, the pore pressure is {{ u0 | eq }}. A flood then rises quickly on both sides until it
  just covers the crest, and stays there. Treat the swelling as one-dimensional, with water entering through the crest alone.

  The excess pore pressure $\Delta u$ is the pore pressure less its final value, and at first it is the same at all
  depths. At $t = {{ t | number }}$ days after the flood arrives, a piezometer at the base shows an excess
  {{ du_base | eq }}. Take the
  isochrones to be parabolas. For a drainage path $d$, with $T_v = c_v t/d^2$, the fraction of the final heave is then
  $$R_v = \sqrt{4T_v/3} \text{ up to } R_v = \tfrac{1}{3}, \qquad R_v = 1 - \tfrac{2}{3}\exp\left(\tfrac{1}{4} - 3T_v\right) \text{ after that.}$$

figure:
  description: An embankment {{ H }} high on an impermeable base, flooded to its crest. Point A is {{ z }} below the crest.
  caption: The width of the embankment is not to scale.
  stretch: true
  width: 380
  height: 62
  draw:
    - use: embankment
      fill: brown
      hatch: dashes
      with: {height: H, flooded: true, height_label: "{{ H | eq }}", base_label: Impermeable base}
    - {use: element-mark, with: {at: [0, -z]}, label: A}
    - {dimension: [[0, 0, -12, 0], [0, -z, -12, 0]], offset: 0, side: left, label: "{{ z | eq }}"}

parts:
  - ask: Find the vertical effective stress at A before the flood.
    answer: sv_eff_before
    tolerance: 1%
    mistakes:
      - {if: {u0: -u0}, say: 'Suction is a negative pore pressure, so it adds to the effective stress.'}
      - {if: {u0: 0}, say: This is the total stress; the suction is missing.}
  - ask: Find the vertical effective stress at A when swelling is complete.
    answer: sv_eff_after
    tolerance: 1%
    mistakes:
      - {if: {sv_eff_after: gamma * z}, say: 'This is the total stress. In the end the pore pressure is hydrostatic, not zero.'}
  - ask: Find the excess pore pressure just after the flood arrives, with its sign.
    answer: du0
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {u0: -u0}, say: The pore pressure before the flood is negative.}
      - {if: {du0: u0}, say: 'Measure the excess from the final, hydrostatic pore pressure, not from zero.', credit: 30%}
      - {if: {du0: u0 + gamma_w * z}, say: 'The final pore pressure is to be subtracted, not added.', credit: 30%}
  - ask: Find the vertical effective stress at the base at the time of the piezometer reading.
    answer: sv_eff_base
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {du_base: -du_base}, say: 'The excess is negative, so the effective stress is still above its final value.', credit: 30%}
      - {if: {u_base: du_base}, say: The reading is only the excess; add the hydrostatic pore pressure., credit: 30%}
  - ask: |
      Sketch the isochrones of excess pore pressure just after the flood, at the time of the reading, and when
      swelling is complete.
    rubric:
      - {marks: 1, for: 'A uniform negative excess at the start, and none at the end.'}
      - {marks: 1, for: 'A parabola from zero at the crest to the reading at the base, which it meets at right angles.'}
    sketch:
      description: The excess starts uniform and negative. Later it is a parabola, from zero at the crest to {{ du_base }} at the base.
      width: 250
      height: 130
      axes:
        x: {label: Excess pore pressure $\Delta u$, unit: kPa, from: -180, to: 20}
        y: {label: Depth below the crest, unit: m, reverse: true, from: 0, to: H}
      draw:
        - {line: [[du0, 0], [du0, H]], dash: dashed, colour: blue, legend: Just after the flood}
        - {curve: [du_base * (1 - (1 - y / H)^2), y], for: y, from: 0, to: H, colour: red, legend: At the reading}
        - {line: [[0, 0], [0, H]], weight: heavy, legend: At the end}
  - ask: Find the fraction of the final heave that has occurred at the time of the piezometer reading, as a ratio.
    answer: Rv
    possible: 0 < Rv < 1
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {Rv: 1 - du_base / du0}, say: 'This holds at the base alone. The heave follows the mean excess over the whole height.', credit: 30%}
      - {if: {Rv: 1 - du_base / (2 * du0)}, say: 'The isochrone is a parabola, not a straight line.', credit: 50%}
  - ask: Find the coefficient of consolidation of the clay in swelling.
    answer: cv
    marks: 3
    mistakes:
      - {if: {cv: cv / 4}, say: 'The base is sealed, so the drainage path is the full height, not half of it.', credit: 50%}
  - ask: How long after the flood arrives is 90 % of the heave complete?
    answer: t90
    marks: 2
    mistakes:
      - {if: {T90: 0.848}, say: 'This uses the time factor of Terzaghi''s series. Use the parabolic relation, as for $c_v$.', credit: 50%}
      - {if: {T90: 3 * 0.9^2 / 4}, say: The square-root relation holds only in the early stage., credit: 30%}

example:
  inputs: {gamma: 20, gamma_w: 10, H: 4, z: 1, u0: -40, t: 3, du_base: -20}
  answers: {sv_eff_before: 60.0, sv_eff_after: 10.0, sv_eff_base: 60.0, du0: -50.0, Rv: 0.733333, cv: 2.07341, t90: 5.52295}
