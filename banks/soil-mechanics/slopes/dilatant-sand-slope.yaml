format: 1
title: A slope of dilatant sand
topics: [slopes, critical-state]

inputs:
  # The slope is worked back from a mobilised angle, a little below or well above the critical-state angle,
  # so that each verdict occurs although the water is always high enough to change the peak angle.
  lot:     {hidden: true, from: 0, to: 1}
  below:   {hidden: true, unit: deg, from: 1.2, to: 2.4}
  above:   {hidden: true, unit: deg, from: 1.3, to: 12}
  wetted:  {hidden: true, from: 0.5, to: 0.75}
  density: {hidden: true, from: 0.38, to: 0.56}           # of the loose layer
  denser:  {hidden: true, from: 0.12, to: 0.3}
  phi_cs:  {unit: deg, from: 29, to: 36, step: 0.5}
  aim:     {hidden: true, unit: deg, is: 'where(lot < 0.66, phi_cs - below, phi_cs + above)'}
  beta:    {unit: deg, is: atan((1 - 0.535 * wetted) * tan(aim)), round: 0.5}
  z:       {unit: m, from: 4, to: 9, step: 0.1}
  h_w:     {unit: m, is: wetted * z, round: 0.1}
  Gs:      {symbol: G_s, from: 2.60, to: 2.72, step: 0.01, means: specific gravity of the grains}
  e_max:   {from: 0.78, to: 1.05, step: 0.01}
  e_min:   {from: 0.38, to: 0.58, step: 0.01}
  e:       {is: e_max - (density + denser) * (e_max - e_min), round: 0.01}
  e_slip:  {is: e_max - density * (e_max - e_min), round: 0.01}
  sigma_c: {unit: kPa, from: 4000, to: 12000, step: 500}
  gamma_w: {unit: kN/m3, value: 9.81}

steps:
  gamma_d:
    say: A volume $1+e$ of dry sand holds a unit volume of grains.
    unit: kN/m3
    is: Gs * gamma_w / (1 + e)
  gamma_sat:
    say: Below the water table the voids are full as well.
    unit: kN/m3
    is: (Gs + e) * gamma_w / (1 + e)
  I_D:
    say: The strength is that of the looser layer, so use its void ratio.
    is: (e_max - e_slip) / (e_max - e_min)
  sn_dry:
    say: With no water, the normal stress on the slip plane is all effective.
    symbol: \sigma'_{\mathrm{dry}}
    unit: kPa
    is: gamma_d * z * cos(beta)^2
  I_R_dry:
    say: Bolton's relative dilatancy is held between 0 and 4.
    symbol: I_{R,\mathrm{dry}}
    is: clip(I_D * ln(sigma_c / sn_dry) - 1, 0, 4)
  phi_peak_dry:
    say: A long slope deforms in plane strain.
    unit: deg
    is: phi_cs + I_R_dry * 5 deg
  W:
    say: Per unit plan area, the column above the slip plane weighs
    unit: kPa
    is: gamma_d * (z - h_w) + gamma_sat * h_w
  sn_eff:
    say: With flow parallel to the slope, the pore pressure is $\gamma_w h_w \cos^2\beta$.
    symbol: \sigma'
    unit: kPa
    is: (W - gamma_w * h_w) * cos(beta)^2
  tau:
    say: The shear stress comes from the whole weight, water included.
    unit: kPa
    is: W * sin(beta) * cos(beta)
  phi_mob:
    unit: deg
    is: atan(tau / sn_eff)
  I_R:
    say: The lower effective stress lets the sand dilate a little more.
    is: clip(I_D * ln(sigma_c / sn_eff) - 1, 0, 4)
  phi_peak:
    unit: deg
    is: phi_cs + I_R * 5 deg
  h_fail:
    say: Both angles change as the water rises, so there is no closed form.
    unit: m
    solve: phi_mob = phi_peak
    vary: h_w
    between: [0, z]

require:
  - 0.6 m <= h_w <= z - 0.4 m
  - e_min + 0.03 <= e <= e_slip - 0.04
  - 0.25 <= I_D <= 0.75
  - beta <= phi_cs - 2 deg
  - 0.2 * z < h_fail < 0.98 * z
  - abs(phi_mob - phi_cs) > 1.1 deg and abs(phi_mob - phi_peak) > 1.1 deg    # the verdict is clear
  - abs(phi_mob - phi_peak_dry) > 1.1 deg    # neither winter angle can be copied from summer
  - phi_peak - phi_peak_dry > 0.55 deg

statement: |
  A long slope of sand stands at {{ beta | eq }}. The sand has {{ Gs | eq }}, limiting void ratios
  {{ e_max | eq }} and {{ e_min | eq }}, a critical-state angle {{ phi_cs | eq }} and a crushing stress
  {{ sigma_c | eq }}. Its void ratio is {{ e | eq }}, except in a thin, looser layer parallel to the surface at a
  vertical depth {{ z | eq }}, where it is {{ e_slip | eq }}. The sand is dry above the water table, and {{ gamma_w | eq }}.

  Use Bolton's relations, taking $p'$ as the effective normal stress on the loose layer:
  $$I_R = I_D \ln(\sigma_c/p') - 1, \qquad 0 \le I_R \le 4.$$
  The difference $\phi_{\mathrm{peak}} - \phi_{\mathrm{cs}}$ is $5I_R$ degrees in plane strain, and $3I_R$ degrees in triaxial strain.

figure:
  description: A long sand slope at {{ beta }}, with a loose layer {{ z }} below the surface and water {{ h_w }} above that layer.
  height: 130
  draw:
    - use: infinite-slope
      fill: yellow
      hatch: dots
      with:
        angle: beta
        depth: z
        water: h_w
        angle_label: "{{ beta | eq }}"
        depth_label: "{{ z | eq }}"
        water_label: "{{ h_w | eq }}"
        plane: Loose layer

parts:
  - ask: Find the dry unit weight of the sand above the loose layer.
    answer: gamma_d
    tolerance: 1%
  - ask: Find the saturated unit weight of the sand above the loose layer.
    answer: gamma_sat
    tolerance: 1%
  - ask: Find the relative density of the loose layer, as a ratio.
    answer: I_D
    possible: 0 < I_D <= 1
    tolerance: 1%
    mistakes:
      - {if: {I_D: 1 - I_D}, say: 'Relative density is measured from the loosest state, $e_{\mathrm{max}}$.'}
      - {if: {e_slip: e}, say: This is the relative density of the sand above the loose layer., credit: 50%}
  - ask: Find the peak angle of friction of the loose layer in summer, when the whole slope is dry.
    answer: phi_peak_dry
    marks: 2
    mistakes:
      - {if: {phi_peak_dry: phi_cs + 3 deg * I_R_dry}, say: 'A long slope is in plane strain, so the factor is 5°, not 3°.', credit: 50%}

  - before: |
      In winter the water table stands a vertical height {{ h_w | eq }} above the loose layer, and water seeps
      parallel to the slope.
    ask: Find the effective normal stress on the loose layer in winter.
    answer: sn_eff
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {sn_eff: W * cos(beta)^2}, say: This is the total normal stress; take off the pore pressure., credit: 30%}
  - ask: Find the angle of friction that the loose layer must mobilise for equilibrium in winter.
    answer: phi_mob
    marks: 2
    mistakes:
      - {if: {phi_mob: beta}, say: The mobilised angle equals the slope's only when there is no pore pressure.}
  - ask: Find the peak angle of friction of the loose layer in winter.
    answer: phi_peak
    mistakes:
      - {if: {phi_peak: phi_cs + 3 deg * I_R}, say: 'A long slope is in plane strain, so the factor is 5°, not 3°.', credit: 50%}
      - {if: {phi_peak: phi_peak_dry}, say: 'This is the summer value. The water lowers the effective stress, so $I_R$ must be found again.'}
  - ask: Which describes the slope in winter?
    name: state
    shuffle: false
    options:
      - text: It is stable, and would still stand if the layer softened to its critical state.
        right: phi_mob < phi_cs
        why: This holds when $\phi_{\mathrm{mob}} < \phi_{\mathrm{cs}}$.
      - text: It is metastable, and stands only while the layer keeps its peak strength.
        right: phi_cs < phi_mob < phi_peak
        why: This holds when $\phi_{\mathrm{cs}} < \phi_{\mathrm{mob}} < \phi_{\mathrm{peak}}$.
      - text: It is failing, since even the peak strength of the layer is too low.
        right: phi_mob > phi_peak
        why: This holds when $\phi_{\mathrm{mob}} > \phi_{\mathrm{peak}}$.
  - ask: Find, by trial, the height of the water table above the loose layer at which the peak strength is just mobilised.
    answer: h_fail
    marks: 3

example:
  inputs: {beta: 27, z: 3, h_w: 2.5, Gs: 2.65, e: 0.5, e_slip: 0.65, e_max: 0.85, e_min: 0.4, phi_cs: 34, sigma_c: 20000, gamma_w: 10}
  answers: {gamma_d: 17.6667, gamma_sat: 21.0, I_D: 0.444444, phi_peak_dry: 42.6978, sn_eff: 28.8448, phi_mob: 40.6994, phi_peak: 43.5368, h_fail: 2.9329}
