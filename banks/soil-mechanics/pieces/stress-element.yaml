format: 1
about: >
  A square element under compressive stresses, of a fixed size in points. With `shear: true` it carries shear
  stresses too; with `plane`, it is cut by a plane at that angle to the horizontal.
defaults: {at: [0, 0], half: 32, shear: false, plane: 0}
texts: {vertical: $\sigma_v$, horizontal: $\sigma_h$, shear_label: $\tau$, plane_label: $\theta$}
let:
  near: half + where(shear, 9, 1)
  far: near + 22
  reach: half / max(abs(cos(plane)), abs(sin(plane)))
  foot: [at, -reach * cos(plane), -reach * sin(plane)]
draw:
  - {box: [[at, -half, -half], [at, half, half]], fill: light}
  - {arrow: [[at, 0, far], [at, 0, near]], weight: thick, label: "{{ vertical }}"}
  - {arrow: [[at, 0, -far], [at, 0, -near]], weight: thick}
  - {arrow: [[at, far, 0], [at, near, 0]], weight: thick, label: "{{ horizontal }}"}
  - {arrow: [[at, -far, 0], [at, -near, 0]], weight: thick}
  - if: shear
    let: {out: half + 5, arm: 0.7 * half}
    group:
      - {arrow: [[at, -arm, out], [at, arm, out]], label: "{{ shear_label }}", along: 1, side: above right}
      - {arrow: [[at, arm, -out], [at, -arm, -out]]}
      - {arrow: [[at, out, -arm], [at, out, arm]]}
      - {arrow: [[at, -out, arm], [at, -out, -arm]]}
  - if: abs(plane) > 0
    group:
      - {line: [foot, [at, reach * cos(plane), reach * sin(plane)]], dash: dashed, weight: thick}
      - {line: [foot, [foot, half, 0]], weight: thin}
      - {angle: foot, to: plane, size: 20, label: "{{ plane_label }}"}
