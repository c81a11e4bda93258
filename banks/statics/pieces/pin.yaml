format: 1
about: A pinned support below a point. It reaches 16 points down.
takes: [at]
draw:
  - {shape: [at, [at, -7, -12], [at, 7, -12]], fill: light}
  - {line: [[at, -12, -12], [at, 12, -12]], ground: below}
  - {circle: at, size: 2, fill: white}
