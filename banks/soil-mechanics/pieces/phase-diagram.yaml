format: 1
about: >
  The three phases of a soil, with volumes on the left and masses or weights on the right.
  With `water: false` the liquid is grey, not blue. The proportions are schematic unless given,
  so that they give no answer away.
defaults: {solids: 0.52, liquid: 0.3, air: 0.18, water: true}
texts:
  fluid: Water
  left_title: Volume
  right_title: Mass
  air_volume: $V_a$
  fluid_volume: $V_w$
  solids_volume: $V_s$
  total_volume: $V$
  fluid_mass: $M_w$
  solids_mass: $M_s$
  total_mass: $M$
let: {wet: solids + liquid, all: wet + air, wide: 0.7 * all}
draw:
  - {box: [[0, 0], [wide, solids]], fill: yellow, hatch: dots, label: Solids}
  - {box: [[0, solids], [wide, wet]], fill: blue, label: "{{ fluid }}", if: water}
  - {box: [[0, solids], [wide, wet]], fill: grey, label: "{{ fluid }}", if: not water}
  - {box: [[0, wet], [wide, all]], label: Air}
  - side: left
    group:
      - {dimension: [[0, 0], [0, solids]], label: "{{ solids_volume }}"}
      - {dimension: [[0, solids], [0, wet]], label: "{{ fluid_volume }}"}
      - {dimension: [[0, wet], [0, all]], label: "{{ air_volume }}"}
      - {dimension: [[0, 0], [0, all]], offset: 44, label: "{{ total_volume }}"}
  - side: right
    group:
      - {dimension: [[wide, 0], [wide, solids]], label: "{{ solids_mass }}"}
      - {dimension: [[wide, solids], [wide, wet]], label: "{{ fluid_mass }}"}
      - {dimension: [[wide, 0], [wide, wet]], offset: 44, label: "{{ total_mass }}"}
  - {at: [0, all, -28, 2], side: above, label: "{{ left_title }}"}
  - {at: [wide, all, 28, 2], side: above, label: "{{ right_title }}"}
