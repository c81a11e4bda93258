format: 1
about: A roller on level ground, below a point. It reaches 18 points down.
takes: [at]
draw:
  - {shape: [at, [at, -7, -9], [at, 7, -9]], fill: light}
  - {each: {shift: [-4, 4]}, circle: [at, shift, -11.5], size: 2.5, fill: white}
  - {line: [[at, -12, -14], [at, 12, -14]], ground: below}
  - {circle: at, size: 2, fill: white}
