format: 1
title: Densifying a sand to a target
topics: [phases]

inputs:
  e_min:   {symbol: 'e_{\mathrm{min}}', from: 0.3, to: 0.72, step: 0.01}
  spread:  {hidden: true, from: 0.28, to: 0.48}
  e_max:   {symbol: 'e_{\mathrm{max}}', is: e_min + spread, round: 0.01}
  I_D:     {from: 0.6, to: 0.9, step: 0.01}
  Gs:      {symbol: G_s, from: 2.62, to: 2.74, step: 0.01}
  gamma_w: {unit: kN/m3, value: 9.81}

steps:
  e:
    say: 'The relative density runs from 0 in the loosest state to 1 in the densest: $I_D = (e_{\mathrm{max}} - e)/(e_{\mathrm{max}} - e_{\mathrm{min}})$. So'
    is: e_max - I_D * (e_max - e_min)
  gamma_d:
    say: A unit volume of solids weighs $G_s \gamma_w$ and, with its voids, fills a volume $1 + e$.
    unit: kN/m3
    is: Gs * gamma_w / (1 + e)
  gamma_sat:
    say: Water that fills the voids adds a weight $e \gamma_w$ to the same volume.
    unit: kN/m3
    is: (Gs + e) * gamma_w / (1 + e)

statement: |
  A loose sand fill at a port is to be densified by vibration before storage tanks are built on it. In the
  laboratory, the sand has a void ratio {{ e_max | eq }} in its loosest state and {{ e_min | eq }} in its densest.
  The specific gravity of its grains is {{ Gs | eq }}. The specification calls for a relative density (density
  index) {{ I_D | eq }}. Take {{ gamma_w | eq }}.

parts:
  - ask: Find the void ratio at which the sand just meets the specification.
    answer: e
    marks: 2
    tolerance: 1%
    mistakes:
      - if: {e: e_min + I_D * (e_max - e_min)}
        say: 'Relative density is measured from the loosest state, $e_{\mathrm{max}}$, not from $e_{\mathrm{min}}$.'
        credit: 30%
  - ask: Find the dry unit weight of the sand when it just meets the specification.
    answer: gamma_d
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {gamma_d: Gs * gamma_w * (1 - e)}, say: The void ratio has been used as if it were the porosity.}
      - {if: {gamma_d: Gs * gamma_w}, say: This is the unit weight of the grains alone; the soil also has voids.}
  - ask: Find the saturated unit weight of the sand when it just meets the specification.
    answer: gamma_sat
    tolerance: 1%
    space: 3
    mistakes:
      - {if: {gamma_sat: gamma_sat - gamma_w}, say: 'This is the buoyant unit weight, $\gamma_{\mathrm{sat}} - \gamma_w$.', credit: 30%}
      - {if: {gamma_sat: gamma_d + e * gamma_w}, say: 'The water fills a fraction $e/(1 + e)$ of the volume, not $e$.', credit: 30%}
      - {if: {gamma_sat: gamma_d + gamma_w}, say: 'The water fills only the voids, not the whole volume.'}

example:
  inputs: {e_max: 0.9, e_min: 0.25, I_D: 0.8, Gs: 2.65, gamma_w: 10}
  answers: {e: 0.38, gamma_d: 19.2029, gamma_sat: 21.9565}
