format: 1
about: A cylindrical sample between platens, under a cell pressure and a deviator stress.
texts: {label: "", cell: $\sigma_3$, deviator: $q$}
draw:
  - {box: [[-1, 0], [1, 4]], fill: brown, hatch: dashes, label: "{{ label }}"}
  - {box: [[-1, 4], [1, 4.4]], fill: grey}
  - {box: [[-1, 0], [1, -0.4]], fill: grey}
  - {line: [[-1.9, -0.4], [1.9, -0.4]], ground: below}
  - {load: [[-1, 0.2], [-1, 3.8]], direction: 0, size: 14}
  - {load: [[1, 0.2], [1, 3.8]], direction: 180 deg, size: 14, label: "{{ cell }}"}
  - {load: [[-0.9, 4.4], [0.9, 4.4]], size: 12}
  - {arrow: [[0, 4.4, 0, 34], [0, 4.4, 0, 13]], weight: thick, label: "{{ deviator }}", side: right}
