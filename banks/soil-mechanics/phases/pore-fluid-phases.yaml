format: 1
title: Sand with oil in its pores
topics: [phases]

inputs:
  W_s:    {unit: N, from: 8, to: 25, step: 0.05}
  Gs:     {symbol: G_s, from: 2.62, to: 2.72, step: 0.01}
  Gf:     {symbol: G_f, from: 0.78, to: 0.93, step: 0.01}
  e:      {from: 0.45, to: 0.9, step: 0.01}
  filled: {hidden: true, from: 0.2, to: 0.82}
  W_f:    {unit: N, is: filled * e * Gf / Gs * W_s, round: 0.01}

steps:
  fluid_ratio:
    say: The volume of oil for each unit volume of solids is
    symbol: v_f
    is: W_f * Gs / (W_s * Gf)
  Sr:
    symbol: S_r
    is: fluid_ratio / e
  Av:
    symbol: A_v
    is: (1 - Sr) * e / (1 + e)

require:
  - Sr < 1

statement: |
  Oil has leaked from a tank into dry sand, whose pores now hold oil and air but no water. An undisturbed sample
  has a void ratio {{ e | eq }}. It contains a weight {{ W_f | eq }} of oil and a weight {{ W_s | eq }} of solids.
  The specific gravity of the oil is {{ Gf | eq }}, and that of the solids is {{ Gs | eq }}.

figure:
  description: A phase diagram of the sample, with the volumes of air, oil and solids on the left and the weights on the right.
  caption: The phases of the sample (not to scale)
  height: 95
  draw:
    - use: phase-diagram
      with: {water: false, fluid: Oil, right_title: Weight, fluid_volume: $V_f$, fluid_mass: $W_f$, solids_mass: $W_s$, total_mass: $W$}

parts:
  - ask: The degree of saturation $S_r$ is the volume of oil over the volume of the voids. Derive an expression for it.
    formula: W_f * Gs / (W_s * Gf * e)
    symbol: S_r
    name: Sr_formula
    using: [W_f, W_s, Gs, Gf, e]
    marks: 3
    say: The oil has a volume $W_f/(G_f \gamma_w)$, and the voids have a volume $e V_s = e W_s/(G_s \gamma_w)$. Divide the first by the second.
  - ask: Evaluate the degree of saturation, as a ratio.
    answer: Sr
    possible: 0 < Sr <= 1
    tolerance: 1%
    space: 2
    mistakes:
      - {if: {Gf: 1}, say: 'The oil has been treated as water. It is lighter, so the same weight fills more of the voids.', credit: 30%}
      - {if: {fluid_ratio: W_f * Gf / (W_s * Gs)}, say: 'The specific gravities are inverted: a volume is $W/(G \gamma_w)$.'}
      - {if: {Sr: fluid_ratio * (1 + e) / e}, say: The porosity has been used in place of the void ratio.}
  - ask: Derive an expression for the air content $A_v$, the volume of air over the total volume.
    formula: Av
    using: [Sr, e]
    marks: 2
    say: The air has a volume $V_a = (1 - S_r) e V_s$, and the whole sample has a volume $V = (1 + e) V_s$. Divide the first by the second.
  - ask: Evaluate the air content (the volume of air over the total volume), as a ratio.
    answer: Av
    tolerance: 1.5%
    space: 2
    mistakes:
      - {if: {Av: 1 - Sr}, say: 'This is the air as a fraction of the voids, not of the total volume.'}
      - {if: {Av: (1 - Sr) * e}, say: 'This compares the air with the solids. The total volume is $1 + e$ times theirs.', credit: 30%}

example:
  inputs: {W_f: 1.5, W_s: 12.0, Gs: 2.65, Gf: 0.85, e: 0.62}
  answers: {Sr: 0.628558, Av: 0.142157}
