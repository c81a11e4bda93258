format: 1
about: A layer of sand, between two depths.
takes: [top, bottom]
defaults: {left: 0, right: 10}
texts: {label: Sand, thickness: ""}
draw:
  - use: layer
    with: {top: top, bottom: bottom, left: left, right: right, thickness: "{{ thickness }}"}
    label: "{{ label }}"
    fill: yellow
    hatch: dots
