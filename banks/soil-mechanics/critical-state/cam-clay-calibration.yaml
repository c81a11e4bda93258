format: 1
title: Calibrating Cam clay from one drained test
topics: [critical-state]

inputs:
  z:       {unit: m, from: 6, to: 24, step: 0.5}
  z_w:     {unit: m, from: 1, to: 4, step: 0.5}
  gamma_w: {unit: kN/m3, value: 9.81}
  w:       {from: 0.28, to: 0.75, step: 0.01}
  Gs:      {symbol: G_s, from: 2.62, to: 2.76, step: 0.01}
  gamma:   {unit: kN/m3, is: Gs * (1 + w) * gamma_w / (1 + w * Gs), round: 0.1}

  # The test is simulated from a true Cam clay, so that the readings belong to a soil that could exist.
  M_true:     {hidden: true, from: 0.8, to: 1.3}
  lam_true:   {hidden: true, from: 0.08, to: 0.26}
  ratio:      {hidden: true, from: 3.5, to: 7}
  yield_part: {hidden: true, from: 0.3, to: 0.7}
  p0_true:    {hidden: true, unit: kPa, is: gamma * z - gamma_w * (z - z_w)}
  q_f:        {unit: kPa, is: 3 * M_true * p0_true / (3 - M_true), round: 1}
  q_y:        {unit: kPa, is: yield_part * q_f, round: 1}
  py_true:    {hidden: true, unit: kPa, is: p0_true + q_y / 3}
  hardening:  {hidden: true, is: ln((p0_true + q_f / 3) / py_true) + 1 - q_y / (M_true * py_true)}
  ev_y:       {symbol: '\varepsilon_{vy}', is: lam_true / ratio * ln(py_true / p0_true) / (1 + w * Gs), round: 0.0001}
  ev_f:
    symbol: \varepsilon_{vf}
    is: lam_true * (ln(1 + q_f / (3 * p0_true)) / ratio + (1 - 1 / ratio) * hardening) / (1 + w * Gs)
    round: 0.0001

steps:
  p0:
    say: The sample is reconsolidated to the vertical effective stress at its depth.
    symbol: p'_0
    unit: kPa
    is: gamma * z - gamma_w * (z - z_w)
  p_f:
    say: In drained compression at constant cell pressure, $p'$ rises by a third of $q$.
    symbol: p'_f
    unit: kPa
    is: p0 + q_f / 3
  M:
    say: Failure is at the critical state, where $q = Mp'$.
    is: q_f / p_f
  p_y:
    say: The yield point lies on the same path.
    symbol: p'_y
    unit: kPa
    is: p0 + q_y / 3
  pc:
    say: It also lies on the yield surface, which fixes that surface's size.
    symbol: p'_c
    unit: kPa
    is: p_y * exp(q_y / (M * p_y))
  v0:
    say: The clay is saturated, so $e = wG_s$.
    is: 1 + w * Gs
  kappa:
    say: Up to yield the sample moves along a swelling line, and its specific volume falls by $v_0\varepsilon_{vy}$.
    is: v0 * ev_y / ln(p_y / p0)
  lam:
    say: |
      The normal compression line and the critical state line are $\lambda-\kappa$ apart in $v$. So the fall
      $v_0\varepsilon_{vf}$ from the start to failure is an elastic part, $\kappa\ln(p'_f/p'_0)$, and a plastic part,
      $(\lambda-\kappa)[1 + \ln(p'_f/p'_c)]$.
    symbol: \lambda
    is: kappa + (v0 * ev_f - kappa * ln(p_f / p0)) / (1 + ln(p_f / pc))
  Gamma:
    say: At failure the sample is on the critical state line, $v = \Gamma - \lambda\ln p'$.
    is: v0 * (1 - ev_f) + lam * ln(p_f / 1 kPa)
  N:
    is: Gamma + lam - kappa

require:
  - q_y < q_f
  - 3 < lam / kappa < 8
  - ev_y >= 0.0012
  - 0.08 < lam / (v0 - 1) < 0.2    # wetter clays are more compressible

statement: |
  A saturated clay, with {{ gamma | eq }} throughout, is sampled at a depth {{ z | eq }}. The water table is
  {{ z_w | eq }} below the surface, and {{ gamma_w | eq }}. The sample is reconsolidated isotropically to its
  vertical effective stress in the ground, $p'_0$; it then has a water content {{ w | eq }} (a ratio), with {{ Gs | eq }}.
  In drained triaxial compression at constant cell pressure, it yields at a deviator stress {{ q_y | eq }} and
  reaches its critical state at {{ q_f | eq }}. The compressive volumetric strains at these points, both measured from the
  start of shearing, are {{ ev_y | eq }} and {{ ev_f | eq }}.

  Fit original Cam clay to the test. With $p' = (\sigma'_1 + 2\sigma'_3)/3$ in kPa and $q = \sigma_1 - \sigma_3$,
  its yield surface, critical state line and normal compression line are
  $$q = Mp'\ln(p'_c/p'), \qquad v = \Gamma - \lambda\ln p', \qquad v = N - \lambda\ln p' \text{ with } N = \Gamma + \lambda - \kappa.$$

parts:
  - ask: Find the mean effective stress at the start of shearing.
    answer: p0
    tolerance: 1%
    mistakes:
      - {if: {p0: gamma * z}, say: This is the total stress; take off the pore pressure.}
  - ask: Find the critical-state stress ratio.
    answer: M
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {p_f: p0, p_y: p0}, say: $p'$ is not constant in a drained test; it rises by $q/3$., credit: 30%}
  - ask: Find the preconsolidation pressure, which gives the size of the first yield surface.
    answer: pc
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {p_f: p0, p_y: p0}, say: $p'$ is not constant in a drained test; it rises by $q/3$., credit: 30%}
  - ask: Sketch the first yield surface, the critical state line and the stress path.
    rubric:
      - {marks: 1, for: 'A yield surface from the origin to $p''_c$, with its crest on the critical state line.'}
      - {marks: 1, for: 'A straight path of slope 3 from $p''_0$, with yield and failure marked.'}
    sketch:
      description: A drained path rises at a slope of 3, crosses the yield surface, and ends on the critical state line.
      height: 140
      axes:
        x: {label: Mean effective stress $p'$, unit: kPa}
        y: {label: Deviator stress $q$, unit: kPa}
      draw:
        - {curve: M * p * ln(pc / p), for: p, from: pc / 10000, to: pc, colour: blue, label: Yield surface, along: 0.4, side: below}
        - {line: [[0, 0], [p_f, q_f]], extend: true, dash: dashed, label: [Critical state line, "{{ M | eq }}"], along: 0.6}
        - {path: [[p0, 0], [p_y, q_y], [p_f, q_f]], colour: red}
        - {points: [[p0, 0]], colour: red, label: "{{ p0 | symbol }}", side: above left}
        - {points: [[p_y, q_y]], colour: red, label: Yield, side: right}
        - {points: [[p_f, q_f]], colour: red, label: Failure, side: below right}
        - {points: [[pc, 0]], colour: blue, label: "{{ pc | symbol }}"}
  - ask: Find the slope $\kappa$ of the swelling lines in $v$ against $\ln p'$. The change in $v$ up to yield is small, so do not find it by subtracting rounded values of $v$.
    answer: kappa
    marks: 2
    mistakes:
      - {if: {kappa: kappa / v0}, say: 'The change in specific volume is $v_0\varepsilon_v$, not $\varepsilon_v$.', credit: 30%}
      - {if: {kappa: kappa * ln(10)}, say: 'Use natural logarithms, not $\log_{10}$.', credit: 50%}
  - ask: Find the slope $\lambda$ of the normal compression line.
    answer: lam
    marks: 3
  - ask: Find the specific volume on the critical state line at $p' = 1$ kPa.
    answer: Gamma
    marks: 2
    tolerance: 1%
  - ask: Find the specific volume on the normal compression line at $p' = 1$ kPa.
    answer: N
    tolerance: 1%
    space: 1

example:
  inputs: {gamma: 17, z: 10, z_w: 2, gamma_w: 10, w: 0.5, Gs: 2.65, q_y: 50, q_f: 120, ev_y: 0.002, ev_f: 0.025}
  answers: {p0: 90.0, M: 0.923077, pc: 177.243, kappa: 0.0273692, lam: 0.097021, Gamma: 2.73913, N: 2.80878}
