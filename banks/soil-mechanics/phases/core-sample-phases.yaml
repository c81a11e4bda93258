format: 1
title: Phase relations of a compacted core
topics: [phases]

inputs:
  Gs_true:  {hidden: true, from: 2.58, to: 2.82}
  e_true:   {hidden: true, from: 0.45, to: 0.9}
  quality:  {hidden: true, from: 0, to: 1}
  # Half the fills are well compacted, and half clearly are not.
  Sr_true:  {hidden: true, is: 'where(quality < 0.5, 0.62 + 0.5 * quality, 0.855 + 0.13 * quality)'}
  w_true:   {hidden: true, is: Sr_true * e_true / Gs_true}
  D:        {unit: mm, choose: [70, 75, 100, 105, 150]}
  L:        {unit: mm, from: 120, to: 300, step: 5}
  M:        {unit: kg, is: Gs_true * 1000 kg/m3 * (1 + w_true) / (1 + e_true) * pi * D^2 * L / 4, round: 0.001}
  m_dry:    {symbol: 'm_{\mathrm{dry}}', unit: g, from: 20, to: 60, step: 0.01}
  m_wet:    {symbol: 'm_{\mathrm{wet}}', unit: g, is: m_dry * (1 + w_true), round: 0.01}
  m_solids: {symbol: 'm_{\mathrm{grains}}', unit: g, from: 10, to: 25, step: 0.01}
  V_solids: {symbol: 'V_{\mathrm{grains}}', unit: cm3, is: m_solids / (Gs_true * 1 g/cm3), round: 0.001}

steps:
  V:
    say: The core is a cylinder, of volume
    unit: cm3
    is: pi * D^2 * L / 4
  rho:
    say: The bulk density is the whole mass, of solids and water, over the whole volume.
    unit: kg/m3
    is: M / V
  w:
    say: The water content is the mass of water lost in the oven over the mass of the dry solids.
    is: (m_wet - m_dry) / m_dry
  Gs:
    say: The specific gravity is the density of the grains over that of water, which is 1 g/cm³.
    symbol: G_s
    is: m_solids / (V_solids * 1 g/cm3)
  e:
    say: A unit volume of solids, with its water, has a mass $G_s \rho_w (1 + w)$ and fills a volume $1 + e$. Their ratio is $\rho$, so
    is: Gs * (1 + w) * 1000 kg/m3 / rho - 1
  Sr:
    say: The same unit volume of solids comes with a volume $w G_s$ of water, in voids of volume $e$.
    symbol: S_r
    is: w * Gs / e

require:
  - 1.5 <= L / D <= 3
  - Sr <= 0.99
  - abs(Sr - 0.9) >= 0.02        # the verdict must not hang on rounding

statement: |
  To check the compaction of a clay fill, a cylindrical core is cut from it. The core has a diameter {{ D | eq }},
  a length {{ L | eq }} and a mass {{ M | eq }}. Two small samples are then taken from the core.

  The first has a mass {{ m_wet | eq }} as cut, and {{ m_dry | eq }} after drying in an oven. The second is dried,
  broken up and put in a density bottle. Its grains have a mass {{ m_solids | eq }} and a volume
  {{ V_solids | eq }}. The density of water is $\rho_w$ = 1000 kg/m³.

figure:
  description: A phase diagram of the core, with the volumes of air, water and solids on the left and the masses on the right.
  caption: The phases of the core (not to scale)
  height: 95
  draw:
    - {use: phase-diagram}

parts:
  - ask: Find the bulk density of the core.
    answer: rho
    marks: 2
    tolerance: 1%
    mistakes:
      - {if: {V: pi * D^2 * L}, say: The diameter has been used as the radius., credit: 30%}
      - {if: {rho: rho * m_dry / m_wet}, say: This is the dry density; the bulk density includes the water., credit: 30%}
  - ask: Find the water content, as a ratio.
    answer: w
    tolerance: 1%
    mistakes:
      - {if: {w: (m_wet - m_dry) / m_wet}, say: 'The mass of water is divided by the dry mass, not the wet mass.', credit: 30%}
  - ask: Find the specific gravity of the grains.
    answer: Gs
    tolerance: 1%
    mistakes:
      - {if: {Gs: 1 / Gs}, say: 'The ratio is inverted: a density is a mass over a volume.'}
  - ask: Find the void ratio of the core.
    answer: e
    marks: 3
    tolerance: 2%
    mistakes:
      - {if: {e: Gs * 1000 kg/m3 / rho - 1}, say: 'The bulk density has been used as the dry density, which is $\rho/(1 + w)$.', credit: 30%}
      - {if: {e: e / (1 + e)}, say: This is the porosity. The void ratio compares the voids with the solids alone., credit: 30%}
      - {if: {e: w * Gs}, say: '$e = w G_s$ holds only in a saturated soil, and this one contains air.'}
  - ask: Find the degree of saturation, as a ratio.
    answer: Sr
    possible: 0 < Sr <= 1
    marks: 2
    tolerance: 0.01
    mistakes:
      - {if: {Sr: w / e}, say: '$w$ is a ratio of masses. Multiply it by $G_s$ to get a ratio of volumes.'}
  - ask: A well-compacted clay typically has a degree of saturation between 0.9 and 1. What does the core suggest about the fill?
    name: verdict
    shuffle: false
    options:
      - text: It is typical of a well-compacted clay, as little air is left in the voids.
        right: 0.9 <= Sr <= 1
        why: This holds when $0.9 \le S_r \le 1$. Compaction drives out air, not water, so more rolling would gain little.
      - text: It is not typical of a well-compacted clay, as too much air is left in the voids.
        right: Sr < 0.9
        why: This holds when $S_r < 0.9$. The clay was placed too dry or rolled too little, and may settle when wetted.

example:
  inputs: {D: 100, L: 300, M: 4.845, m_wet: 20.32, m_dry: 16.93, m_solids: 15.41, V_solids: 5.749}
  answers: {rho: 2056.28, w: 0.200236, Gs: 2.68047, e: 0.564568, Sr: 0.950685}
