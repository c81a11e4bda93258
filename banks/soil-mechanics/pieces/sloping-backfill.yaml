format: 1
about: A wall that retains ground rising at an angle. Give it a fill and a hatch.
takes: [height, angle]
texts: {label: "", height_label: $H$, angle_label: $\beta$}
let: {run: 1.6 * height, rise: run * tan(angle)}
draw:
  - {shape: [[0, 0], [run, rise], [run, -height], [0, -height]], colour: none, label: "{{ label }}", side: below}
  - {line: [[0, 0], [run, rise]], weight: thick}
  - {line: [[0, 0], [0, 0, 60, 0]], weight: thin}
  - {angle: [0, 0], to: angle, size: 48, label: "{{ angle_label }}"}
  - {use: wall, with: {height: height}}
  - {dimension: [[0, 0, -9, 0], [0, -height, -9, 0]], side: left, offset: 18, label: "{{ height_label }}"}
