format: 1
about: >
  One side of a cut, with its wall at x = 0 and the ground, at height 0, to the right. The ground reaches
  `right`, and the cut and its props reach a centre line. Give it a fill and a hatch.
takes: [depth]
defaults: {right: 1.5 * depth, props: false}
texts: {label: "", depth_label: ""}
let: {left: -0.8 * depth, base: -1.35 * depth}
draw:
  - shape: [[0, 0], [right, 0], [right, base], [left, base], [left, -depth], [0, -depth]]
    colour: none
    label: "{{ label }}"
    side: below right
  - {line: [[left, -depth], [0, -depth], [0, 0], [right, 0]], weight: thick}
  - {box: [[0, -1.18 * depth, -4, 0], [0, 0, 0, 4]], fill: dark, hatch: none}
  - if: props
    each: {share: [0.15, 0.65]}
    box: [[left, -share * depth, 0, -2], [0, -share * depth, -4, 2]]
    fill: grey
    hatch: none
  - {line: [[left, 0, 0, 8], [left, base, 0, -6]], dash: dash-dot, weight: thin}
  - {dimension: [[left, 0], [left, -depth]], offset: 10, side: left, label: "{{ depth_label }}"}
