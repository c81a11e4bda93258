format: 1
about: >
  A straight envelope at `angle`, from its `intercept` to the edge of the plot. `reach` is any stress on the
  x axis. With `sign: -1` it is mirrored, for extension. Use it on axes with equal scales.
takes: [angle, reach]
defaults: {intercept: 0, sign: 1}
texts: {label: "", legend: ""}
draw:
  - line: [[0, sign * intercept], [reach, sign * (intercept + reach * tan(angle))]]
    extend: true
    along: 0.8
    label: "{{ label }}"
    legend: "{{ legend }}"
