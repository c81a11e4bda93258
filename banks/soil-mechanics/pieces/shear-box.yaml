format: 1
about: A shear box in section, with its upper half displaced.
texts: {normal: $N$, shear: $F$, side_label: $B$, shift: $d$}
let: {d: 1.2}
draw:
  - {shape: [[-0.7, 0], [0, 0], [0, -1.7], [10, -1.7], [10, 0], [10.7, 0], [10.7, -2.4], [-0.7, -2.4]], fill: grey}
  - {box: [[0, 0], [10, -1.7]], fill: yellow, hatch: dots}
  - {box: [[d, 0], [d + 10, 1.7]], fill: yellow, hatch: dots}
  - {box: [[d - 0.7, 0], [d, 2.7]], fill: grey}
  - {box: [[d + 10, 0], [d + 10.7, 2.7]], fill: grey}
  - {box: [[d + 0.1, 1.7], [d + 9.9, 2.3]], fill: dark}
  - {line: [[d, 0], [10, 0]], weight: heavy}
  - {line: [[-2, -2.4], [13, -2.4]], ground: below}
  - {arrow: [[d + 5, 2.3, 0, 26], [d + 5, 2.3]], weight: thick, label: "{{ normal }}"}
  - {arrow: [[d - 0.7, 1.2, -44, 0], [d - 0.7, 1.2]], weight: thick, label: "{{ shear }}"}
  - {dimension: [[0, -2.4, 0, -4], [10, -2.4, 0, -4]], side: below, offset: 10, label: "{{ side_label }}"}
  - {dimension: [[10.7, -0.8], [10.7 + d, -0.8]], side: below, offset: 0, label: "{{ shift }}"}
  - {line: [[10.7 + d, 0], [10.7 + d, -0.8]], weight: thin}
