format: 1
title: Peak strength of sand in triaxial tests
topics: [critical-state]

inputs:
  phi_cs:  {unit: deg, from: 29, to: 37, step: 0.2}
  I_D:     {from: 0.45, to: 0.95, step: 0.01}
  sigma_c: {unit: kPa, from: 5000, to: 25000, step: 500}
  cell:    {symbol: \sigma'_r, unit: kPa, from: 60, to: 600, step: 10}

steps:
  M_comp:
    is: 6 * sin(phi_cs) / (3 - sin(phi_cs))
  M_ext:
    is: 6 * sin(phi_cs) / (3 + sin(phi_cs))
  phi_peak:
    say: |
      At failure in compression, $p' = \sigma'_r(3 - \sin\phi)/(3 - 3\sin\phi)$. So $p'$ depends on the angle, and the
      angle on $p'$. Starting from $\phi_{\mathrm{cs}}$, two or three rounds are enough.
    unit: deg
    solve: phi_peak = phi_cs + 3 deg * clip(I_D * ln(3 * sigma_c * (1 - sin(phi_peak)) / (cell * (3 - sin(phi_peak)))) - 1, 0, 4)
    between: [phi_cs - 1 deg, phi_cs + 13 deg]
  q_comp:
    say: The axial stress at the peak is $(1 + \sin\phi)/(1 - \sin\phi)$ times the cell pressure. Take off the cell pressure.
    unit: kPa
    is: 2 * cell * sin(phi_peak) / (1 - sin(phi_peak))
  p_peak:
    say: This gives the mean stress at the peak, which is the one used in Bolton's relation.
    symbol: p'_{\mathrm{peak}}
    unit: kPa
    is: cell + q_comp / 3
  phi_ext:
    say: |
      In extension $p'$ falls, to $\sigma'_r(3 + \sin\phi)/(3 + 3\sin\phi)$. The sand dilates more, so the angle must
      be found afresh.
    unit: deg
    solve: phi_ext = phi_cs + 3 deg * clip(I_D * ln(3 * sigma_c * (1 + sin(phi_ext)) / (cell * (3 + sin(phi_ext)))) - 1, 0, 4)
    between: [phi_cs - 1 deg, phi_cs + 13 deg]
  q_ext:
    say: The axial stress has fallen to $(1 - \sin\phi)/(1 + \sin\phi)$ times the cell pressure, so $q$ is negative.
    unit: kPa
    is: -2 * cell * sin(phi_ext) / (1 + sin(phi_ext))
  p_crit:
    say: Dilatancy vanishes when $I_R = 0$, that is, when $\ln(\sigma_c/p') = 1/I_D$.
    symbol: p'_{\mathrm{crit}}
    unit: kPa
    is: sigma_c * exp(-1 / I_D)
  q_crit:
    say: With no dilatancy, the sand fails on the critical state line.
    unit: kPa
    is: M_comp * p_crit
  q_crit_ext:
    symbol: q_{\mathrm{crit,ext}}
    unit: kPa
    is: -M_ext * p_crit

require:
  - phi_peak > phi_cs + 1.5 deg     # a clear peak

statement: |
  A sand has a critical-state angle {{ phi_cs | eq }} and a crushing stress {{ sigma_c | eq }}. Two samples, each at a
  relative density {{ I_D | eq }}, are tested drained at a constant effective cell pressure {{ cell | eq }}. The axial
  stress $\sigma'_a$ is raised until the first fails in compression, and lowered until the second fails in extension.

  Take $p' = (\sigma'_a + 2\sigma'_r)/3$ and $q = \sigma'_a - \sigma'_r$, so that $q$ is negative in extension. The sand
  obeys the Mohr–Coulomb criterion with no cohesion. Use Bolton's relations for triaxial tests, with $p'$ at failure
  and with $I_D$ unchanged:
  $$I_R = I_D \ln(\sigma_c/p') - 1, \quad 0 \le I_R \le 4, \qquad \phi_{\mathrm{peak}} - \phi_{\mathrm{cs}} = 3I_R \text{ degrees}.$$

parts:
  - ask: Derive an expression for the critical-state ratio $q/p'$ in compression.
    formula: M_comp
    using: [phi_cs]
    marks: 2
    say: |
      In compression the axial stress is the major one, so $\sigma'_a/\sigma'_r = (1 + \sin\phi)/(1 - \sin\phi)$. Put
      this into $q/p' = 3(\sigma'_a - \sigma'_r)/(\sigma'_a + 2\sigma'_r)$.
  - ask: Evaluate the critical-state ratio $q/p'$ in compression.
    answer: M_comp
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {M_comp: 6 * sin(phi_cs) / (3 + sin(phi_cs))}, say: This is the ratio in extension.}
      - {if: {M_comp: sin(phi_cs)}, say: 'This is $t/s''$, not $q/p''$.'}
  - ask: Derive an expression for the critical-state ratio $|q|/p'$ in extension.
    formula: M_ext
    using: [phi_cs]
    marks: 2
    say: |
      In extension the radial stress is the major one, so $\sigma'_r/\sigma'_a = (1 + \sin\phi)/(1 - \sin\phi)$. Put
      this into $|q|/p' = 3(\sigma'_r - \sigma'_a)/(\sigma'_a + 2\sigma'_r)$.
  - ask: Evaluate the critical-state ratio $|q|/p'$ in extension.
    answer: M_ext
    tolerance: 1%
    space: 1
    mistakes:
      - {if: {M_ext: M_comp}, say: 'The angle of friction is the same as in compression, but the ratio is not.'}
  - ask: Find, by iteration, the peak angle of friction in the compression test.
    answer: phi_peak
    marks: 3
    space: 8
    mistakes:
      - if: {phi_peak: 'phi_cs + 3 deg * clip(I_D * ln(sigma_c / cell) - 1, 0, 4)'}
        say: Bolton's $p'$ is the mean stress at failure, which is well above the cell pressure.
        credit: 40%
  - ask: Find the peak deviator stress in the compression test.
    answer: q_comp
    marks: 2
    working: [p_peak]
    mistakes:
      - {if: {q_comp: q_comp + cell}, say: This is the axial stress; take off the cell pressure., credit: 50%}
      - {if: {q_comp: 6 * sin(phi_peak) / (3 - sin(phi_peak)) * cell}, say: '$p''$ at failure is not the cell pressure; it has risen by $q/3$.', credit: 30%}
  - ask: Find the deviator stress at the peak of the extension test, with its sign.
    answer: q_ext
    marks: 3
    tolerance: 1%
    mistakes:
      - {if: {phi_ext: phi_peak}, say: 'The mean stress at failure is lower than in compression, so the peak angle must be found again.', credit: 50%}
      - {if: {q_ext: -6 * sin(phi_ext) / (3 + sin(phi_ext)) * cell}, say: '$p''$ at failure is not the cell pressure; it has fallen by $|q|/3$.', credit: 30%}

  - before: At a high enough stress, sand of this density fails without dilating.
    ask: Find the least mean effective stress at failure for which the sand does not dilate.
    answer: p_crit
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {p_crit: sigma_c}, say: Dilatancy vanishes before the crushing stress is reached; put $I_R = 0$.}
      - {if: {p_crit: sigma_c * 10^(-1 / I_D)}, say: 'Use natural logarithms, not $\log_{10}$.', credit: 50%}
  - ask: Find the deviator stress at failure in compression, at the least mean stress for which the sand does not dilate.
    answer: q_crit
    tolerance: 1.5%
    space: 1
  - ask: Find the deviator stress at failure in extension, with its sign, at the least mean stress for which the sand does not dilate.
    answer: q_crit_ext
    tolerance: 1.5%
    space: 1
    mistakes:
      - {if: {q_crit_ext: -q_crit}, say: The critical-state ratio is smaller in extension than in compression.}

  # The critical-state angle only shares the three paths out among the papers.
  - ask: |
      In another drained test, {% if phi_cs < 31.7 deg %}the axial stress is lowered at constant cell
      pressure{% elif phi_cs < 34.3 deg %}the cell pressure is lowered at constant axial stress{% else %}the axial stress is
      raised twice as fast as the cell pressure{% endif %}. What is the slope $\delta q/\delta p'$ of the stress path?
    name: path_slope
    shuffle: false
    options:
      - text: $-3/2$
        right: 31.7 deg <= phi_cs < 34.3 deg
        why: This is the slope when the axial stress is constant, so that $\delta q = -\delta\sigma'_r$ and $\delta p' = 2\delta\sigma'_r/3$.
      - text: $3/4$
        right: phi_cs >= 34.3 deg
        why: This is the slope when $\delta\sigma'_a = 2\delta\sigma'_r$, so that $\delta q = \delta\sigma'_r$ and $\delta p' = 4\delta\sigma'_r/3$.
      - text: $3$
        right: phi_cs < 31.7 deg
        why: This is the slope when the cell pressure is constant, so that $\delta q = \delta\sigma'_a$ and $\delta p' = \delta\sigma'_a/3$, whichever way the axial stress moves.

example:
  inputs: {phi_cs: 32, I_D: 1.0, sigma_c: 15000, cell: 1000}
  answers:
    {M_comp: 1.28721, M_ext: 0.900733, phi_peak: 35.1881, q_comp: 2719.91, q_ext: -762.153, p_crit: 5518.19,
     q_crit: 7103.08, q_crit_ext: -4970.42}
