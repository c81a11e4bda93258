format: 1
title: Undrained compression of Cam clay
topics: [critical-state]

inputs:
  M:       {from: 0.80, to: 1.25, step: 0.01}
  lam:     {symbol: \lambda, from: 0.12, to: 0.27, step: 0.01}
  ratio:   {hidden: true, from: 3.2, to: 6}
  kappa:   {is: lam / ratio, round: 0.01}
  # The lines of real clays meet near 10 MPa, so a more compressible clay is also a wetter one.
  v_dense: {hidden: true, from: 1.15, to: 1.45}
  Gamma:   {is: v_dense + lam * ln(10000), round: 0.01}
  pc:      {symbol: p'_c, unit: kPa, from: 120, to: 600, step: 10}
  OCR:     {hidden: true, from: 1.2, to: 2.1}
  p0:      {symbol: p'_0, unit: kPa, is: pc / OCR, round: 5}

steps:
  q_y:
    say: |
      Inside the yield surface the clay is elastic, so with no change of volume there is no change of $p'$. The
      effective path rises vertically until it meets the surface.
    unit: kPa
    is: M * p0 * ln(pc / p0)
  u_y:
    say: At constant cell pressure the total mean stress rises by $q/3$. As $p'$ has not changed, the water takes all of this.
    symbol: \Delta u_y
    unit: kPa
    is: q_y / 3
  N:
    say: The normal compression line is $\lambda - \kappa$ above the critical state line.
    is: Gamma + lam - kappa
  v0:
    say: Follow it down to $p'_c$, and then follow a swelling line back to $p'_0$.
    is: N - lam * ln(pc / 1 kPa) + kappa * ln(pc / p0)
  p_f:
    say: With no drainage, the sample reaches the critical state line at the same specific volume.
    symbol: p'_f
    unit: kPa
    is: exp((Gamma - v0) / lam) * 1 kPa
  q_f:
    say: At the critical state, $q = Mp'$.
    unit: kPa
    is: M * p_f
  su:
    say: The undrained strength is the radius of the Mohr circle.
    symbol: c_u
    unit: kPa
    is: q_f / 2
  u_f:
    say: The excess pore pressure is the gap in mean stress between the total path, of slope 3, and the effective path.
    symbol: \Delta u_f
    unit: kPa
    is: p0 + q_f / 3 - p_f

require:
  - 1.15 < pc / p0 < 2.4
  - 3 < lam / kappa < 7

statement: |
  A saturated clay behaves as original Cam clay, with {{ M | eq }}, {{ lam | eq }}, {{ kappa | eq }} and
  {{ Gamma | eq }}. A triaxial sample is consolidated isotropically to {{ pc | eq }}, and then allowed to swell to
  {{ p0 | eq }}, with no back pressure. The drain is closed, and the sample is compressed axially at constant cell
  pressure until it reaches its critical state.

  With $p' = (\sigma'_1 + 2\sigma'_3)/3$ in kPa and $q = \sigma_1 - \sigma_3$, the yield surface is
  $q = Mp'\ln(p'_c/p')$, and swelling lines have a slope $-\kappa$ in $v$ against $\ln p'$. The critical state line and
  the normal compression line are
  $$q = Mp' \text{ with } v = \Gamma - \lambda\ln p', \qquad v = N - \lambda\ln p' \text{ with } N = \Gamma + \lambda - \kappa.$$

parts:
  - ask: Find the deviator stress at which the sample first yields.
    answer: q_y
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {q_y: M * p0 * log10(pc / p0)}, say: 'Use natural logarithms, not $\log_{10}$.', credit: 50%}
      - {if: {q_y: M * p0}, say: The path meets the yield surface before it reaches $q = Mp'$.}
  - ask: Find the excess pore pressure at first yield.
    answer: u_y
    tolerance: 1%
    mistakes:
      - {if: {u_y: q_y / 2}, say: 'In a triaxial test the mean stress rises by $q/3$, not $q/2$.'}
  - ask: Find the specific volume during shearing. Keep three decimal places for later use.
    answer: v0
    marks: 2
    tolerance: 0.5%
    mistakes:
      - {if: {v0: N - lam * ln(p0 / 1 kPa)}, say: 'The sample swelled back along a $\kappa$ line, so it lies below the normal compression line.', credit: 30%}
      - {if: {N: Gamma}, say: 'The normal compression line starts from $N$, not from $\Gamma$.', credit: 30%}
  - ask: Find the mean effective stress at the critical state.
    answer: p_f
    marks: 2
    tolerance: 3%
    why_wide: It is exponential in $v/\lambda$, which magnifies any rounding of $v$.
    mistakes:
      - {if: {p_f: p0}, say: $p'$ is constant only up to yield; it is $v$ that stays constant throughout.}
  - ask: Find the undrained shear strength.
    answer: su
    marks: 2
    tolerance: 3%
    why_wide: It carries the rounding of $p'_f$.
    mistakes:
      - {if: {su: q_f}, say: 'This is the deviator stress at failure. The shear strength is half of it.', credit: 50%}
  - ask: Find the excess pore pressure at the critical state.
    answer: u_f
    marks: 2
    tolerance: 3%
    why_wide: It carries the rounding of $p'_f$.
    mistakes:
      - {if: {u_f: p0 + q_f / 3 - q_f}, say: 'Take $p''_f$, not $q_f$, from the total mean stress.', credit: 30%}
      - {if: {u_f: p0 - p_f}, say: The total mean stress has also risen by $q_f/3$., credit: 30%}
  - ask: |
      Sketch the test in $q$ against $p'$, with the first yield surface and the total stress path, and in $v$ against
      $\ln p'$. Show the critical state line on both.
    rubric:
      - {marks: 1, for: 'An effective path that rises vertically to the yield surface, then curves left to the critical state line.'}
      - {marks: 1, for: 'A total path of slope 3 from $p''_0$.'}
      - {marks: 1, for: 'Swelling from the normal compression line, then a level path to the critical state line.'}
    sketch:
      - description: The effective path rises vertically to the yield surface, and curves left to the critical state line.
        width: 185
        height: 150
        axes:
          x: {label: '$p''$, $p$', unit: kPa}
          y: {label: $q$, unit: kPa, to: 0.65 * pc}
        draw:
          - {curve: M * p * ln(pc / p), for: p, from: pc / 10000, to: pc, colour: blue, weight: normal, label: Yield surface, along: 0.4, side: below}
          - {line: [[0, 0], [p_f, q_f]], extend: true, dash: dashed, label: CSL, along: 0.9}
          - {path: [[p0, 0], [p0, q_y]], colour: red, legend: Effective path}
          - {curve: M * p * (ln(pc / p) + kappa / (lam - kappa) * ln(p0 / p)), for: p, from: p0, to: p_f, colour: red}
          - {path: [[p0, 0], [p0 + q_f / 3, q_f]], dash: dash-dot, legend: Total path}
          - {points: [[p0, q_y]], colour: red, marker: ring, label: Y, side: left}
          - {points: [[p_f, q_f]], colour: red, label: F, side: above left}
      - description: The sample swells from the normal compression line, and then moves at constant volume to the critical state line.
        width: 170
        height: 150
        axes:
          x: {label: '$\ln p''$, with $p''$ in kPa', zero: false}
          y: {label: $v$, zero: false}
        let: {x_c: ln(pc / 1 kPa), x_0: ln(p0 / 1 kPa), x_f: ln(p_f / 1 kPa), low: x_c - 1.5, high: x_c + 0.2}
        draw:
          - {line: [[low, N - lam * low], [high, N - lam * high]], colour: blue, weight: normal, label: NCL, along: 0.3, side: above right}
          - {line: [[low, Gamma - lam * low], [high, Gamma - lam * high]], dash: dashed, label: CSL, along: 0.75, side: below left}
          - {path: [[x_c, N - lam * x_c], [x_0, v0]], colour: grey, legend: Swelling}
          - {path: [[x_0, v0], [x_f, v0]], colour: red, legend: Shearing}
          - {points: [[x_0, v0]], colour: red, marker: ring, label: Y, side: above}
          - {points: [[x_f, v0]], colour: red, label: F, side: below left}
    say: Y is first yield and F is the critical state. NCL and CSL are the normal compression and critical state lines.

example:
  inputs: {M: 0.923, lam: 0.098, kappa: 0.029, Gamma: 2.744, pc: 177.3, p0: 120}
  answers: {q_y: 43.2353, u_y: 14.4118, v0: 2.31689, p_f: 78.1203, su: 36.0525, u_f: 65.9147}
