format: 1
title: Compression and swelling in an oedometer
topics: [consolidation]

inputs:
  Gs: {symbol: G_s, from: 2.62, to: 2.78, step: 0.01}
  sv:
    symbol: \sigma'_v
    unit: kPa
    means: vertical effective stress
    choose:
      - [20, 40, 80, 160, 320, 80, 20]
      - [25, 50, 100, 200, 400, 100, 25]
      - [30, 60, 120, 240, 480, 120, 30]
      - [40, 80, 160, 320, 640, 160, 40]
      - [50, 100, 200, 400, 800, 200, 50]

  # The lines of real clays meet near 10 MPa, so a more compressible clay is also a wetter one.
  lam_true: {hidden: true, from: 0.09, to: 0.3}
  ratio:    {hidden: true, from: 2.5, to: 4.5}
  v_dense:  {hidden: true, from: 1.2, to: 1.45}
  h_first:  {hidden: true, unit: mm, from: 17, to: 19.8}
  scatter:  {hidden: true, unit: mm, from: -0.02, to: 0.02, count: 7}
  greatest: {hidden: true, unit: kPa, is: 'where([1, 2, 3, 4, 5, 6, 7] < 5, sv, max(sv))'}
  v_true:   {hidden: true, is: v_dense + lam_true * (ln(10000 kPa / greatest) + ln(greatest / sv) / ratio)}
  h:        {unit: mm, is: 'h_first * v_true / v_true[1] + scatter', round: 0.01, means: height of the sample}
  w_final:  {symbol: w_f, is: '(v_true[-1] - 1) / Gs', round: 0.001}

steps:
  v_final:
    say: The clay is saturated, so its void ratio is $w G_s$.
    symbol: v_f
    is: 1 + w_final * Gs
  v:
    say: The ring fixes the area and no solids are lost, so $v$ is proportional to the height.
    is: v_final * h / h[-1]
  x:
    say: Each branch of the test is straight against the natural logarithm of the stress.
    is: ln(sv / 1 kPa)
  lam:
    say: The points up to and including the greatest stress lie on the normal compression line. Its least-squares slope is $-\lambda$.
    symbol: \lambda
    is: -slope(x[:argmax(sv)], v[:argmax(sv)])
  kappa:
    say: The points from the greatest stress onwards lie on a swelling line, of slope $-\kappa$.
    is: -slope(x[argmax(sv):], v[argmax(sv):])
  N:
    say: The normal compression line passes through the mean of the loading points. Follow it back to $x = 0$.
    is: mean(v[:argmax(sv)]) + lam * mean(x[:argmax(sv)])
  Gamma:
    say: The critical state line is parallel to the normal compression line, and $\lambda - \kappa$ below it.
    is: N - (lam - kappa)

require:
  - N > 1.035 * Gamma    # so that the one is not accepted for the other
  - kappa > 0.017 * Gamma    # and so that leaving out kappa shows

statement: |
  A saturated clay, with {{ Gs | eq }}, is reconstituted from a slurry and placed in an oedometer. It is loaded in
  stages and then unloaded, and is normally consolidated throughout the loading. The table gives its height once
  it has come to equilibrium at each stage. After the last stage it is taken out, before it can swell further,
  and its water content is found to be {{ w_final | eq }} (a ratio).

  With $v = 1 + e$ the specific volume and $\sigma'_v$ in kPa, the normal compression line, a swelling line and the
  critical state line are
  $$v = N - \lambda\ln\sigma'_v, \qquad v = v_\kappa - \kappa\ln\sigma'_v, \qquad v = \Gamma - \lambda\ln\sigma'_v.$$
  Fit straight lines to the readings, by eye or by least squares.

table: {readings: [sv, h], index: Stage}

parts:
  - ask: Find the specific volume at the end of the test.
    answer: v_final
    marks: 2
    tolerance: 1%
    space: 2
    mistakes:
      - {if: {v_final: w_final * Gs}, say: This is the void ratio; the specific volume is $1 + e$., credit: 50%}
      - {if: {v_final: 1 + w_final}, say: 'The water content is a ratio of masses. The void ratio is $w G_s$.'}
  - ask: Find the specific volume at each stage, and plot it against $\ln\sigma'_v$.
    working: [v, x]
    space: 3
    rubric:
      - {marks: 1, for: 'Specific volumes in proportion to the heights, correctly plotted.'}
      - {marks: 1, for: 'One straight line for loading, and a flatter one for unloading from the greatest stress.'}
    sketch:
      description: The specific volume falls along a straight line during loading, and recovers a little along a flatter one.
      width: 320
      height: 180
      axes:
        x: {label: '$\ln\sigma''_v$, with $\sigma''_v$ in kPa', zero: false}
        y: {label: Specific volume $v$, zero: false}
      let:
        v_kappa: mean(v[argmax(sv):]) + kappa * mean(x[argmax(sv):])
        # Each arrowhead falls between two readings, clear of their markers.
        x_load: 0.25 * min(x) + 0.75 * max(x)
        x_swell: (min(x) + max(x)) / 2
      draw:
        - {line: [[min(x), N - lam * min(x)], [max(x), N - lam * max(x)]], colour: blue, label: Normal compression line, side: above right}
        - {line: [[max(x), v_kappa - kappa * max(x)], [min(x), v_kappa - kappa * min(x)]], colour: red, label: Swelling line, side: below}
        - {path: [[min(x), N - lam * min(x)], [x_load, N - lam * x_load]], colour: blue}
        - {path: [[max(x), v_kappa - kappa * max(x)], [x_swell, v_kappa - kappa * x_swell]], colour: red}
        - {points: [[x, v]], marker: ring}
  - ask: Find $\lambda$, from the slope of the normal compression line.
    answer: lam
    marks: 2
    tolerance: 10%
    why_wide: The slope may be read from a graph.
    mistakes:
      - {if: {x: log10(sv / 1 kPa)}, say: 'Use natural logarithms, not $\log_{10}$; this is the compression index $C_c$.', credit: 50%}
      - {if: {v: h / 1 mm}, say: This is the slope for the height in millimetres; turn the heights into specific volumes first.}
  - ask: Find $\kappa$, from the slope of the swelling line.
    answer: kappa
    marks: 2
    tolerance: 10%
    why_wide: The slope may be read from a graph.
    mistakes:
      - {if: {x: log10(sv / 1 kPa)}, say: 'Use natural logarithms, not $\log_{10}$; this is the swelling index $C_s$.', credit: 50%}
  - ask: Find the specific volume on the normal compression line at $\sigma'_v = 1$ kPa.
    answer: N
    marks: 2
    tolerance: 3%
    why_wide: A line that may be drawn by eye is carried well beyond the readings.
    mistakes:
      - {if: {N: 'v[1]'}, say: This is the specific volume at the first stage; carry the line back to 1 kPa.}
      - {if: {N: N - 1}, say: This is a void ratio; $N$ is a specific volume., credit: 50%}
  - ask: Assume that, in $v$ against $\ln\sigma'_v$, the critical state line lies $\lambda - \kappa$ below the normal compression line. Find $\Gamma$.
    answer: Gamma
    tolerance: 1.5%
    space: 2
    mistakes:
      - {if: {Gamma: N + lam - kappa}, say: 'The critical state line is below the normal compression line, so $\Gamma < N$.'}
      - {if: {Gamma: N - lam}, say: 'The gap between the lines is $\lambda - \kappa$, not $\lambda$.'}

example:
  inputs: {Gs: 2.7, w_final: 0.208, sv: [20, 40, 80, 40, 20], h: [19.0, 17.9, 16.81, 17.08, 17.35]}
  answers: {v_final: 1.5616, lam: 0.142187, kappa: 0.0350597, N: 2.13591, Gamma: 2.02879}
