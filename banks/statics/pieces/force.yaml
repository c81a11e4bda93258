format: 1
about: A force that pushes on a point, in a `direction` measured anticlockwise from the x axis.
takes: [at]
defaults: {direction: -90 deg, size: 32, gap: 3}
texts: {label: ""}
let: {dx: -cos(direction), dy: -sin(direction)}
draw:
  - {arrow: [[at, size * dx, size * dy], [at, gap * dx, gap * dy]], weight: thick, label: "{{ label }}"}
