format: 1
about: A straight path between two states, as points in the s–t plane, say. Give it a colour.
takes: [start, end]
texts: {label: "", legend: "", start_label: "", end_label: ""}
draw:
  - {path: [start, end], weight: thick, label: "{{ label }}", legend: "{{ legend }}"}
  - {points: [start], marker: ring, label: "{{ start_label }}"}
  - {points: [end], label: "{{ end_label }}"}
