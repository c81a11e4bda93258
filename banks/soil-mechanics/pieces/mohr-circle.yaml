format: 1
about: "A Mohr circle through two principal stresses. For the upper half only, give the y axis `from: 0`."
takes: [s3, s1]
texts: {label: "", legend: "", s3_label: "", s1_label: ""}
draw:
  - {circle: [(s1 + s3) / 2, 0], radius: abs(s1 - s3) / 2, weight: thick, label: "{{ label }}", legend: "{{ legend }}"}
  - {points: [[s3, 0]], label: "{{ s3_label }}", side: above left}
  - {points: [[s1, 0]], label: "{{ s1_label }}", side: above right}
