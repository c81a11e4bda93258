format: 1
about: >
  A long slope that rises to the right, with a slip plane at vertical depth `depth`, and water
  standing `water` above that plane. With `rock: true`, rock lies below the plane. Give it a fill and a hatch.
takes: [angle, depth]
defaults: {water: 0, rock: false}
texts: {label: "", angle_label: $\beta$, depth_label: $z$, water_label: $h_w$, plane: Slip plane}
let:
  run: depth * min(4.2, 1.55 / tan(angle))
  rise: run * tan(angle)
  base: 1.25 * depth
  table: water - depth
draw:
  - {shape: [[0, 0], [run, rise], [run, rise - base], [0, -base]], colour: none, direction: angle}
  - {shape: [[0, -depth], [run, rise - depth], [run, rise - base], [0, -base]], colour: none, fill: grey, hatch: none, if: rock}
  - {at: [0.7 * run, 0.7 * rise - 1.125 * depth], label: Rock, side: below right, leader: true, if: rock}
  - {line: [[0, 0], [run, rise]], weight: thick}
  - {line: [[0, -depth], [run, rise - depth]], dash: dash-dot, weight: thick}
  - {at: [0.3 * run, 0.3 * rise - depth], label: "{{ plane }}", side: below right, leader: true}
  - {line: [[0.45 * run, 0.45 * rise], [0.45 * run, 0.45 * rise, -44, 0]], weight: thin}
  - {angle: [0.45 * run, 0.45 * rise], from: 180 deg, to: 180 deg + angle, size: 34}
  - {at: [0.45 * run, 0.45 * rise, -34, 0], side: above, label: "{{ angle_label }}"}
  - {dimension: [[0, 0], [0, -depth]], side: left, label: "{{ depth_label }}"}
  - {at: [0.8 * run, 0.8 * rise - base], side: below right, label: "{{ label }}"}
  - if: water > 0
    group:
      - {line: [[0, table], [run, rise + table]], colour: blue}
      - {use: water-mark, with: {at: [0.72 * run, 0.72 * rise + table]}}
      - {dimension: [[run, rise + table], [run, rise - depth]], side: right, label: "{{ water_label }}"}
