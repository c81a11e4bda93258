format: 1
about: Open water standing on the ground, which is at height 0.
takes: [depth]
defaults: {left: 0, right: 10, mark: left + 0.85 * (right - left)}
texts: {label: "", thickness: ""}
draw:
  - {box: [[left, 0], [right, depth]], fill: blue, colour: none, label: "{{ label }}"}
  - {line: [[left, depth], [right, depth]], colour: blue}
  - {use: water-mark, with: {at: [mark, depth]}}
  - {dimension: [[right, 0], [right, depth]], side: right, label: "{{ thickness }}"}
