format: 1
about: A uniform load on level ground.
defaults: {left: 0, right: 10, level: 0}
texts: {label: ""}
draw:
  - {load: [[left, level, 3, 0], [right, level, -3, 0]], size: 14, label: "{{ label }}"}
