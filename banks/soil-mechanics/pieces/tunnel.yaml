format: 1
about: >
  A circular tunnel under level ground, with a support pressure inside it. Give it a fill and a hatch.
  Cover beyond two diameters is not drawn to scale.
takes: [diameter, cover]
texts: {label: "", diameter_label: $D$, cover_label: $C$, support: $\sigma_T$}
let:
  cover: min(cover, 2 * diameter)
  r: diameter / 2
  bottom: cover + 1.35 * diameter
  half: 0.85 * bottom
  axis: -cover - r
draw:
  - {box: [[-half, 0], [half, -bottom]], colour: none, label: "{{ label }}", side: above left}
  - {line: [[-half, 0], [half, 0]], weight: thick}
  - {circle: [0, axis], radius: r, fill: white, hatch: none, weight: thick}
  - each: {turn: [0 deg, 45 deg, 90 deg, 135 deg, 180 deg, 225 deg, 270 deg, 315 deg]}
    arrow: [[0.55 * r * cos(turn), axis + 0.55 * r * sin(turn)], [r * cos(turn), axis + r * sin(turn)]]
    weight: thin
  - {at: [-0.7 * r, axis], side: left, leader: true, label: "{{ support }}"}
  - {line: [[0, -cover], [r, -cover, 2, 0]], weight: thin}
  - {line: [[0, axis - r], [r, axis - r, 2, 0]], weight: thin}
  - {dimension: [[r, 0], [r, -cover]], side: right, offset: 16, label: "{{ cover_label }}"}
  - {dimension: [[r, -cover], [r, axis - r]], side: right, offset: 16, label: "{{ diameter_label }}"}
