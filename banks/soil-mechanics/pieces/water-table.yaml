format: 1
about: A level water table at a depth below the ground, which is at height 0. Its label goes by a dimension.
takes: [depth]
defaults: {left: 0, right: 10, mark: left + 0.8 * (right - left)}
texts: {label: ""}
draw:
  - {line: [[left, -depth], [right, -depth]], colour: blue, if: abs(depth) > 0}
  - {use: water-mark, with: {at: [mark, -depth]}}
  - {dimension: [[mark, 0, -14, 0], [mark, -depth, -14, 0]], offset: 0, side: left, label: "{{ label }}"}
