format: 1
about: A layer of clay, between two depths.
takes: [top, bottom]
defaults: {left: 0, right: 10}
texts: {label: Clay, thickness: ""}
draw:
  - use: layer
    with: {top: top, bottom: bottom, left: left, right: right, thickness: "{{ thickness }}"}
    label: "{{ label }}"
    fill: brown
    hatch: dashes
