format: 1
title: Strength ratios of an overconsolidated clay
topics: [critical-state]

inputs:
  phi_cs: {unit: deg, from: 19, to: 32, step: 0.5}
  lam:    {symbol: \lambda, from: 0.09, to: 0.26, step: 0.001}
  share:  {hidden: true, from: 0.18, to: 0.42}
  kappa:  {is: share * lam, round: 0.001}
  spread: {hidden: true, from: 0.4, to: 2.4}
  OCR:    {symbol: '\mathrm{OCR}', is: exp(spread), round: 0.1}

steps:
  drained_ult:
    say: A drained sample ends at the critical state with its normal stress still $\sigma'_0$, whatever its history.
    symbol: r_{d,\mathrm{ult}}
    is: tan(phi_cs)
  at_yield:
    say: The drained path rises at constant $\sigma'$. It meets the yield surface where $\tau/\sigma'_0$ is
    symbol: r_y
    is: tan(phi_cs) * ln(OCR)
  drained_peak:
    say: |
      {% if at_yield > drained_ult %}This is above the critical state line, so the clay dilates and softens after
      yield. The peak is at yield.{% else %}This is below the critical state line, so the clay contracts and hardens
      after yield. There is no peak before the ultimate strength.{% endif %}
    symbol: r_{d,\mathrm{peak}}
    is: max(at_yield, drained_ult)
  Lambda:
    say: The exponent is
    symbol: \Lambda
    is: 1 - kappa / lam
  undrained_ult:
    symbol: r_{u,\mathrm{ult}}
    is: tan(phi_cs) * (OCR / exp(1))^Lambda
  undrained_peak:
    say: |
      While the clay is elastic, constant volume means constant $\sigma'$, so the undrained sample yields at the same
      point as the drained one. Take the greater of the strengths at yield and at the critical state.
    symbol: r_{u,\mathrm{peak}}
    is: max(at_yield, undrained_ult)
  nc_undrained:
    say: Put $\mathrm{OCR} = 1$ in the expression for the ultimate undrained strength.
    symbol: r_{u,\mathrm{nc}}
    is: tan(phi_cs) * exp(-Lambda)

require:
  - abs(ln(OCR) - 1) > 0.1       # clearly wet or dry of critical

statement: |
  Samples of a saturated clay, with {{ phi_cs | eq }}, {{ lam | eq }} and {{ kappa | eq }}, are tested in simple shear.
  Each is consolidated to a normal effective stress $\sigma'_c$ and allowed to swell to $\sigma'_0$, so that its
  overconsolidation ratio $\sigma'_c/\sigma'_0$ is {{ OCR | eq }}. It is then sheared at constant total normal stress,
  either drained or undrained.

  Use original Cam clay. Inside the yield surface the clay is elastic, and follows a swelling line of slope $-\kappa$
  in $v$ against $\ln\sigma'$. The normal compression line is $v = \Gamma + \lambda - \kappa - \lambda\ln\sigma'$. The
  yield surface and the critical state line are
  $$\tau = \sigma'\tan\phi_{\mathrm{cs}}\,\ln(\sigma'_c/\sigma'), \qquad \tau = \sigma'\tan\phi_{\mathrm{cs}} \text{ with } v = \Gamma - \lambda\ln\sigma'.$$
  Give each strength as a ratio $r = \tau/\sigma'_0$. The ultimate strength is that at the critical state. Take the peak
  strength as the greater of the shear stresses at first yield and at the critical state.

parts:
  - ask: Find the ultimate strength ratio in a drained test.
    answer: drained_ult
    tolerance: 1%
    space: 2
    mistakes:
      - {if: {drained_ult: sin(phi_cs)}, say: 'In simple shear the critical-state ratio is $\tan\phi_{\mathrm{cs}}$, not $\sin\phi_{\mathrm{cs}}$.'}
  - ask: Find the peak strength ratio in a drained test.
    answer: drained_peak
    marks: 2
    tolerance: 1%
    mistakes:
      - if: {drained_peak: 'min(at_yield, drained_ult)'}
        say: Compare the shear stress at first yield with that at the critical state; the peak is the greater.
  - ask: Derive an expression for the ultimate strength ratio in an undrained test, for any overconsolidation ratio.
    formula: undrained_ult
    using: [phi_cs, lam, kappa, OCR]
    marks: 3
    say: |
      The sample starts at $v = \Gamma + \lambda - \kappa - \lambda\ln\sigma'_c + \kappa\ln\mathrm{OCR}$. Undrained, it
      ends with the same $v$ on the critical state line, $v = \Gamma - \lambda\ln\sigma'_f$. Equating the two gives
      $\ln(\sigma'_f/\sigma'_0) = (1 - \kappa/\lambda)(\ln\mathrm{OCR} - 1)$, and the strength is $\sigma'_f\tan\phi_{\mathrm{cs}}$.
  - ask: Evaluate the ultimate undrained strength ratio for the samples tested.
    answer: undrained_ult
    tolerance: 1%
    space: 2
    mistakes:
      - {if: {undrained_ult: tan(phi_cs) * OCR^Lambda}, say: 'The critical state line lies $\lambda - \kappa$ below the normal compression line; that gap is missing.', credit: 30%}
      - {if: {undrained_ult: tan(phi_cs) * (OCR / 2)^Lambda}, say: 'The factor 2 belongs to modified Cam clay; the original model has Euler''s number.', credit: 50%}
      - {if: {Lambda: kappa / lam}, say: 'The exponent is $1 - \kappa/\lambda$, not $\kappa/\lambda$.', credit: 30%}
  - ask: Find the peak strength ratio in an undrained test.
    answer: undrained_peak
    tolerance: 1%
    say: |
      {% if OCR > exp(1) %}In the full model the shear stress can rise a little higher between yield and the critical
      state; the question's definition of the peak leaves this out.{% else %}The clay is wet of critical, so the shear
      stress rises all the way to the critical state.{% endif %}
    plot:
      description: Both paths rise vertically to the yield surface. The drained one ends on the critical state line at the same stress; the undrained one curves to it.
      height: 140
      axes:
        x: {label: $\sigma'/\sigma'_0$}
        y: {label: $\tau/\sigma'_0$}
      let: {end: undrained_ult / drained_ult}
      draw:
        - {curve: drained_ult * s * ln(OCR / s), for: s, from: OCR / 10000, to: OCR, colour: blue, weight: normal, label: First yield surface, along: 0.8}
        - {line: [[0, 0], [1.3 * max(end, OCR / exp(1)), 1.3 * max(end, OCR / exp(1)) * drained_ult]], dash: dashed, legend: Critical state line}
        - {path: [[1, 0], [1, at_yield]], colour: red}
        - {curve: drained_ult * s * (ln(OCR / s) - kappa / (lam - kappa) * ln(s)), for: s, from: 1, to: end, colour: red, legend: Undrained path}
        - {points: [[1, at_yield]], marker: ring, legend: First yield}
        - {points: [[1, drained_ult]], marker: square, legend: 'Ultimate, drained'}
        - {points: [[end, undrained_ult]], colour: red, legend: 'Ultimate, undrained'}
  - ask: Find the undrained strength ratio of the same clay when it is normally consolidated.
    answer: nc_undrained
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {nc_undrained: tan(phi_cs)}, say: This is the drained ratio. Undrained shearing lowers the effective stress of a normally consolidated clay.}
      - {if: {nc_undrained: tan(phi_cs) / exp(1)}, say: 'This is the crest of the first yield surface, but the surface grows during the test.', credit: 30%}

example:
  inputs: {phi_cs: 23, lam: 0.161, kappa: 0.062, OCR: 10}
  answers: {nc_undrained: 0.22951, undrained_ult: 0.945601, undrained_peak: 0.977389, drained_ult: 0.424475, drained_peak: 0.977389}
