format: 1
about: A standpipe at x with its tip at a depth, and water standing `head` above the tip.
takes: [x, depth, head]
defaults: {top: "max(head - depth, 0)"}
texts: {label: "", reading: ""}
let: {tip: [x, -depth], level: [x, head - depth], mouth: [x, top, 0, 12]}
draw:
  - {box: [[tip, -2.5, 0], [mouth, 2.5, 0]], fill: white, colour: none}
  - {box: [[tip, -2.5, 0], [level, 2.5, 0]], fill: blue, colour: none}
  - {line: [tip, level], colour: blue, dash: dotted}
  - {line: [[level, -2.5, 0], [level, 2.5, 0]], colour: blue, weight: thick}
  - {line: [[mouth, -2.5, 0], [tip, -2.5, 0], [tip, 2.5, 0], [mouth, 2.5, 0]]}
  - {points: [tip], label: "{{ label }}", side: above right}
  - {dimension: [[tip, -2.5, 0], [level, -2.5, 0]], side: left, offset: 9, label: "{{ reading }}", if: abs(head) > 0}
