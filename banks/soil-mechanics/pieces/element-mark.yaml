format: 1
about: A small square that shows where a soil element lies in a section.
takes: [at]
texts: {label: ""}
draw:
  - {box: [[at, -4, -4], [at, 4, 4]], fill: white, hatch: none}
  - {at: [at, 4, 0], side: right, label: "{{ label }}"}
