format: 1
title: The water table that fails a sand slope
topics: [slopes]

inputs:
  beta:      {unit: deg, from: 18, to: 33, step: 0.5}
  z:         {unit: m, from: 2, to: 7, step: 0.1}
  gamma:     {unit: kN/m3, from: 15.5, to: 18.5, step: 0.1}
  gamma_w:   {unit: kN/m3, value: 9.81}
  Gs:        {hidden: true, from: 2.60, to: 2.72}
  gamma_sat: {unit: kN/m3, is: gamma + gamma_w - gamma / Gs, round: 0.1}    # the same sand with its voids full
  phi:       {symbol: \phi', unit: deg, from: 29, to: 41, step: 0.5}

steps:
  F_dry:
    say: |
      A column of weight $W$ per unit plan area puts stresses $W\cos^2\beta$ and $W\sin\beta\cos\beta$ on the slip plane.
      With no water and no cohesion, $W$ cancels from the ratio of strength to shear stress.
    is: tan(phi) / tan(beta)
  tau:
    say: The shear stress comes from the whole weight of the saturated column.
    unit: kPa
    is: gamma_sat * z * sin(beta) * cos(beta)
  sn_eff:
    say: The equipotentials are normal to the slope, so the pore pressure is $\gamma_w z\cos^2\beta$. Take it off the normal stress.
    symbol: \sigma'_n
    unit: kPa
    is: (gamma_sat - gamma_w) * z * cos(beta)^2
  F_flooded:
    symbol: F_{\mathrm{wet}}
    is: sn_eff * tan(phi) / tau
  m:
    say: |
      With the water at a height $mz$, the column weighs $W = [\gamma(1-m) + \gamma_{\mathrm{sat}}m]z$, and
      $F = F_{\mathrm{dry}}(W - \gamma_w mz)/W$. Put $F = 1$. The depth cancels, and leaves an equation that is linear in $m$:
      $$(F_{\mathrm{dry}} - 1)[\gamma(1-m) + \gamma_{\mathrm{sat}}m] = F_{\mathrm{dry}}\gamma_w m.$$
    is: gamma * (F_dry - 1) / (F_dry * gamma_w - (gamma_sat - gamma) * (F_dry - 1))

require:
  - F_dry >= 1.15
  - F_flooded <= 0.95

statement: |
  A long hillside above a railway stands at {{ beta | eq }}. It is covered by cohesionless sand, with {{ phi | eq }}, to a
  vertical depth {{ z | eq }}; the sand may slide on the rock beneath, which is parallel to the surface. The sand weighs
  {{ gamma | eq }} above the water table, where it is dry, and {{ gamma_sat | eq }} below it. In wet weather a water table
  forms at a vertical height $h$ above the slip plane, and water seeps parallel to the slope. Take {{ gamma_w | eq }}.

figure:
  description: A long sand slope at {{ beta }}, with a slip plane {{ z }} below the surface and water at an unknown height h above that plane.
  caption: The height of the water table is not to scale.
  height: 130
  draw:
    - use: infinite-slope
      fill: yellow
      hatch: dots
      with:
        angle: beta
        depth: z
        water: z / 2
        rock: true
        angle_label: "{{ beta | eq }}"
        depth_label: "{{ z | eq }}"
        water_label: $h$

parts:
  - ask: Find the factor of safety against sliding when the sand is dry throughout.
    answer: F_dry
    tolerance: 1%
    mistakes:
      - {if: {F_dry: phi / beta}, say: 'Compare the tangents of the two angles, not the angles themselves.'}
  - ask: Find the factor of safety if the water table were to reach the ground surface.
    answer: F_flooded
    marks: 3
    tolerance: 1%
    mistakes:
      - if: {sn_eff: gamma_sat * z * cos(beta)^2}
        say: The pore pressure on the slip plane is missing. Seepage does change the factor of safety.
      - if: {sn_eff: gamma_sat * z * cos(beta)^2 - gamma_w * z}
        say: The water is flowing, so its pressure is not hydrostatic; the factor $\cos^2\beta$ is missing.
        credit: 50%
  - ask: Find the ratio $m = h/z$ at which the slope is just about to fail.
    answer: m
    marks: 4
    tolerance: 2% or 0.01
    why_wide: The ratio depends on the small amount by which the dry factor of safety exceeds 1.
    mistakes:
      - if: {m: gamma * (F_dry - 1) / (F_dry * gamma_w - (gamma_sat + gamma) * (F_dry - 1))}
        say: The dry sand is $(1-m)z$ thick, not $(1+m)z$.
      - if: {m: gamma_sat * (F_dry - 1) / (F_dry * gamma_w)}
        say: The sand above the water table weighs $\gamma$, not $\gamma_{\mathrm{sat}}$.
        credit: 50%

example:
  inputs: {beta: 25, z: 5, gamma: 18, gamma_sat: 20, gamma_w: 9.8, phi: 35}
  answers: {F_dry: 1.5016, F_flooded: 0.765816, m: 0.658437}
