format: 1
about: A level layer between two depths, with its thickness at the right. Give it a fill and a hatch.
takes: [top, bottom]
defaults: {left: 0, right: 10}
texts: {label: "", thickness: ""}
draw:
  - if: bottom > top
    group:
      - {box: [[left, -top], [right, -bottom]], colour: none, label: "{{ label }}"}
      - {line: [[left, -top], [right, -top]]}
      - {line: [[left, -bottom], [right, -bottom]]}
      - {dimension: [[right, -top], [right, -bottom]], side: right, label: "{{ thickness }}"}
