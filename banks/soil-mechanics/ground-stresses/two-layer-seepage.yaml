format: 1
title: Seepage through two layers
topics: [ground-stresses]

inputs:
  h_w:      {unit: m, from: 1, to: 4, step: 0.1}
  L1:       {unit: m, from: 2.5, to: 6, step: 0.1}
  L2:       {unit: m, from: 2.5, to: 6, step: 0.1}
  order:    {hidden: true, from: -6.3, to: -4.7}
  contrast: {hidden: true, from: 0.2, to: 0.7}
  sense:    {hidden: true, choose: [-1, 1]}      # either layer may be the tighter
  k1:       {unit: m/s, is: 10^order * 1 m/s, figures: 2}
  k2:       {unit: m/s, is: k1 * 10^(sense * contrast), figures: 2}
  gamma_1:  {unit: kN/m3, from: 17.5, to: 20.5, step: 0.1}
  gamma_2:  {unit: kN/m3, from: 18, to: 21, step: 0.1}
  gamma_w:  {unit: kN/m3, value: 9.81}
  hp_base:  {symbol: h_p, unit: m, from: 2, to: 9, step: 0.1}
  z_p:      {unit: m, from: 1.2, to: 4.5, step: 0.1}

steps:
  dh:
    say: With the datum at the base of layer 2, the total head falls from $h_w + L_1 + L_2$ in the pond to $h_p$ in the gravel.
    symbol: \Delta h
    unit: m
    is: h_w + L1 + L2 - hp_base
  R1:
    say: The same flow crosses both layers, so each loses head in proportion to its resistance, $L/k$.
    unit: s
    is: L1 / k1
  R2:
    unit: s
    is: L2 / k2
  dh_1:
    symbol: \Delta h_1
    unit: m
    is: dh * R1 / (R1 + R2)
  v:
    say: Apply Darcy's law to layer 1, with the head lost in that layer alone.
    unit: m/s
    is: k1 * dh_1 / L1
  j_1:
    say: The seepage force per unit volume is $\gamma_w$ times the hydraulic gradient. It acts with the flow, downwards.
    unit: kN/m3
    is: gamma_w * dh_1 / L1
  dh_2:
    say: Layer 2 loses the rest of the head.
    symbol: \Delta h_2
    unit: m
    is: dh - dh_1
  j_2:
    unit: kN/m3
    is: gamma_w * dh_2 / L2
  sv_eff_mid:
    say: The effective stress is zero at the bed of the pond. It grows with the buoyant unit weight plus the downward seepage force.
    symbol: \sigma'_{v,\mathrm{int}}
    unit: kPa
    is: (gamma_1 - gamma_w + j_1) * L1
  sv_eff_base:
    say: At the base the pore pressure is known, so take it from the total stress, which includes the pond.
    symbol: \sigma'_{v,\mathrm{base}}
    unit: kPa
    is: gamma_w * h_w + gamma_1 * L1 + gamma_2 * L2 - gamma_w * hp_base
  share:
    say: The flow is now upwards, but layer 1 still takes the same fraction of the head loss.
    symbol: f
    is: dh_1 / dh
  H_mid:
    say: At the interface the excess head is $fH$, and $\sigma'_v = 0$ when its pressure carries the buoyant weight of layer 1.
    symbol: H_{\mathrm{int}}
    unit: m
    is: (gamma_1 - gamma_w) * L1 / (share * gamma_w)
  H_base:
    say: At the base, the whole excess head must carry the buoyant weight of both layers.
    symbol: H_{\mathrm{base}}
    unit: m
    is: ((gamma_1 - gamma_w) * L1 + (gamma_2 - gamma_w) * L2) / gamma_w
  H_quick:
    say: The smaller head is reached first, so {% if H_mid < H_base %}the interface{% else %}the base{% endif %} governs.
    symbol: H_{\mathrm{quick}}
    unit: m
    is: min(H_mid, H_base)
  rise:
    say: In layer 1 the excess head grows linearly, from zero at the bed of the pond to $f H_{\mathrm{quick}}$ at the interface.
    symbol: h_B
    unit: m
    is: share * H_quick * z_p / L1

require:
  - dh >= 2 m
  - hp_base <= L1 + L2 - 0.5 m       # the level in A is clear of the pond
  - 0 < dh_1 <= h_w + L1 - 0.5 m     # no suction at the interface
  - 0.3 * L1 <= z_p <= 0.8 * L1

statement: |
  A pond of depth {{ h_w | eq }} lies on two layers of saturated silt, with gravel beneath. Layer 1 has a thickness
  {{ L1 | eq }}, a permeability {{ k1 | eq }} and a unit weight {{ gamma_1 | eq }}. Layer 2, below it, has
  {{ L2 | eq }}, {{ k2 | eq }} and {{ gamma_2 | eq }}. Pumping from the gravel holds the pressure head at the base of
  layer 2 at {{ hp_base | eq }}, as piezometer A shows. The level of the pond is constant, and the seepage is steady
  and vertical. Take {{ gamma_w | eq }}.

figure:
  description: >
    A pond {{ h_w }} deep lies over two layers, {{ L1 }} and {{ L2 }} thick, on gravel. Water stands {{ hp_base }} high in
    piezometer A, whose tip is at the base of layer 2. The tip of piezometer B is {{ z_p }} into layer 1.
  caption: The section during pumping, not to scale. Both standpipes continue upwards; the water level in B is not shown.
  stretch: true
  width: 290
  height: 135
  let: {base: L1 + L2}
  levels: [h_w, 0, -L1, -base]
  draw:
    - {use: pond, with: {depth: h_w, thickness: "{{ h_w | eq }}", mark: 9.4}, label: Pond, side: left}
    - {use: sand, with: {top: 0, bottom: L1, thickness: "{{ L1 | eq }}"}, label: Layer 1, side: left}
    - {use: layer, with: {top: L1, bottom: base, thickness: "{{ L2 | eq }}"}, fill: brown, hatch: dots, label: Layer 2, side: left}
    - {box: [[0, -base], [10, -base, 0, -18]], fill: light, hatch: cross, colour: none, label: Gravel, side: left}
    - {use: piezometer, with: {x: 4.6, depth: base, head: hp_base, top: h_w, reading: $h_p$}}
    - {use: piezometer, with: {x: 7.2, depth: z_p, head: 0, top: h_w}}
    - each: {x: [4.6, 4.6, 7.2, 7.2], wall: [-2.5, 2.5, -2.5, 2.5]}
      line: [[x, h_w, wall, 12], [x, h_w, wall, 36]]
      dash: dashed
    - {at: [4.6, h_w, 3, 24], side: right, label: A}
    - {at: [7.2, h_w, 3, 24], side: right, label: B}
    - {dimension: [[7.2, 0, 2.5, 0], [7.2, -z_p, 2.5, 0]], side: right, offset: 9, label: $z_p$}

parts:
  - ask: Find the total head lost across layer 1.
    answer: dh_1
    marks: 3
    tolerance: 1%
    mistakes:
      - {if: {dh_1: dh * L1 / (L1 + L2)}, say: 'The head divides in proportion to $L/k$, not to the thickness alone.', credit: 30%}
      - {if: {dh_1: dh * L1 * k1 / (L1 * k1 + L2 * k2)}, say: 'The less permeable layer has the steeper gradient: the head divides as $L/k$, not as $Lk$.', credit: 30%}
      - {if: {dh: dh - h_w}, say: The head at the top of layer 1 includes the depth of the pond., credit: 50%}
  - ask: Find the rate of flow per unit plan area (the Darcy velocity).
    answer: v
    tolerance: 1.5%
    space: 3
    mistakes:
      - {if: {v: k2 * dh / L2}, say: 'Layer 2 loses only part of the head, so its gradient is not $\Delta h/L_2$.'}
      - {if: {v: k1 * dh / L1}, say: 'Layer 1 loses only part of the head, so its gradient is not $\Delta h/L_1$.'}
  - ask: Find the magnitude of the seepage force per unit volume in layer 1.
    answer: j_1
    tolerance: 1.5%
    mistakes:
      - {if: {j_1: gamma_w * dh / (L1 + L2)}, say: 'This uses the mean gradient. Each layer has a gradient of its own.'}
  - ask: Find the magnitude of the seepage force per unit volume in layer 2.
    answer: j_2
    tolerance: 2%
    mistakes:
      - {if: {dh_2: dh}, say: Use only the head that is lost in layer 2.}
  - ask: Find the vertical effective stress at the interface between the layers.
    answer: sv_eff_mid
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {sv_eff_mid: (gamma_1 - gamma_w) * L1}, say: 'The water is flowing, so its pressure is not hydrostatic.', credit: 30%}
      - {if: {sv_eff_mid: (gamma_1 - gamma_w - j_1) * L1}, say: 'The flow is downwards, so it raises the effective stress.', credit: 30%}
  - ask: Find the vertical effective stress at the base of layer 2.
    answer: sv_eff_base
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {sv_eff_base: sv_eff_base - gamma_w * h_w}, say: The weight of the pond is part of the total stress., credit: 50%}
      - {if: {sv_eff_base: sv_eff_base - gamma_w * dh}, say: 'The pore pressure at the base is set by the pumping, not by the level of the pond.', credit: 30%}
  - ask: Sketch the vertical effective stress and the seepage force per unit volume against depth below the bed of the pond.
    rubric:
      - {marks: 1, for: 'Effective stress: two straight lines from zero at the bed, with values at the interface and the base.'}
      - {marks: 1, for: 'Seepage force: constant in each layer, and greater in the less permeable one.'}
    sketch:
      - description: The effective stress grows from zero along two straight lines, which meet at the interface.
        width: 170
        height: 125
        axes:
          x: {label: Effective stress $\sigma'_v$, unit: kPa}
          y: {label: Depth, unit: m, reverse: true}
        draw:
          - {line: [[0, 0], [sv_eff_mid, L1], [sv_eff_base, L1 + L2]], colour: red}
          - {points: [[sv_eff_mid, L1]], colour: red, side: above right, label: "{{ sv_eff_mid }}"}
          - {points: [[sv_eff_base, L1 + L2]], colour: red, side: left, label: "{{ sv_eff_base }}"}
      - description: The seepage force is constant within each layer, and steps at the interface.
        width: 170
        height: 125
        axes:
          x: {label: Seepage force $j$, unit: kN/m3}
          y: {label: Depth, unit: m, reverse: true}
        draw:
          - {line: [[j_1, 0], [j_1, L1], [j_2, L1], [j_2, L1 + L2]], colour: blue}
          - {at: [j_1, L1 / 2], colour: blue, side: right, label: "{{ j_1 }}"}
          - {at: [j_2, L1 + L2 / 2], colour: blue, side: right, label: "{{ j_2 }}"}

  - before: |
      The pump is switched off. In a wet season the water in the gravel slowly becomes artesian: the level in
      piezometer A rises to a height $H$ above the surface of the pond. Assume steady seepage at each stage.
    ask: Find the value of $H$ at which the vertical effective stress first falls to zero, either at the interface or at the base of layer 2.
    answer: H_quick
    marks: 3
    tolerance: 1%
    mistakes:
      - if: {H_quick: 'max(H_mid, H_base)'}
        say: Check both the interface and the base. The one that needs the smaller head governs.
        credit: 50%
      - if: {H_quick: sv_eff_base / gamma_w}
        say: This keeps the effective stress of the downward flow. The pump is off, so start from hydrostatic conditions.
      - if: {H_quick: sv_eff_mid / (share * gamma_w)}
        say: This keeps the effective stress of the downward flow at the interface. The pump is off, so start from hydrostatic conditions.
  - ask: |
      The tip of piezometer B is {{ z_p | eq }} below the bed of the pond. When the effective stress first falls to zero,
      how high does the water in B stand above the surface of the pond?
    answer: rise
    marks: 2
    tolerance: 1.5%
    mistakes:
      - {if: {rise: rise + h_w + z_p}, say: 'This is the pressure head at the tip. Measure from the surface of the pond.', credit: 50%}
      - {if: {rise: H_quick * z_p / (L1 + L2)}, say: 'The gradient differs between the layers, as it did during pumping.', credit: 30%}
      - {if: {rise: dh_1 * z_p / L1}, say: This keeps the gradient of the downward flow. The pump is now off.}

example:
  inputs: {h_w: 1.3, L1: 4.2, L2: 4.5, k1: 0.005, k2: 0.01, gamma_1: 19, gamma_2: 20, gamma_w: 10, hp_base: 3.3, z_p: 2.7}
  answers: {dh_1: 4.36279, v: 0.0051938, j_1: 10.3876, j_2: 5.1938, sv_eff_mid: 81.4279, sv_eff_base: 149.8, H_quick: 5.805, rise: 2.43}
