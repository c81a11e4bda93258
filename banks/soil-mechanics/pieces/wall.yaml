format: 1
about: A retaining wall, with its back at x and the retained ground to its right, at height 0.
takes: [height]
defaults: {x: 0}
texts: {label: ""}
draw:
  - {line: [[x, -height, -52, 0], [x, -height, -9, 0]], ground: below}
  - {box: [[x, -height, -9, -8], [x, 0, 0, 5]], fill: grey, hatch: none}
  - {at: [x, -height / 2, -9, 0], side: left, label: "{{ label }}"}
