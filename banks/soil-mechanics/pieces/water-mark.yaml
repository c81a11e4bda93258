format: 1
about: The triangle that marks a free water surface.
takes: [at]
draw:
  - {shape: [[at, 0, 0], [at, -3.8, 6.5], [at, 3.8, 6.5]], fill: white, hatch: none, colour: blue, dash: solid}
  - {line: [[at, -4, -2.2], [at, 4, -2.2]], colour: blue, weight: thin, dash: solid}
  - {line: [[at, -2, -4.2], [at, 2, -4.2]], colour: blue, weight: thin, dash: solid}
