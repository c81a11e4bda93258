format: 1
about: A bank with its crest at height 0, centred on x = 0, on a sealed base. Give it a fill and a hatch.
takes: [height]
defaults: {flooded: false}
texts: {label: "", height_label: $H$, base_label: ""}
let: {crest: 2 * height, toe: 3.3 * height, edge: 3.6 * height}
draw:
  - if: flooded
    group:
      - {box: [[-edge, 0], [edge, -height]], fill: blue, hatch: none, colour: none}
      - {line: [[-edge, 0], [edge, 0]], colour: blue}
      - {use: water-mark, with: {at: [-toe, 0]}}
  - {shape: [[-toe, -height], [-crest, 0], [crest, 0], [toe, -height]], label: "{{ label }}"}
  - {line: [[-edge, -height], [edge, -height]], ground: below, label: "{{ base_label }}", side: below}
  - {line: [[crest, 0, 3, 0], [edge, 0]], weight: thin, if: not flooded}
  - {dimension: [[edge, 0], [edge, -height]], side: right, offset: 10, label: "{{ height_label }}"}
