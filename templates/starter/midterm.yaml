format: 1
title: Midterm examination
institution: Department of Civil Engineering
course: Soil Mechanics
duration: 90 minutes

# The seed decides every student's numbers. Keep it secret, and keep it once papers are out.
seed: {{ seed }}

instructions:
  - Answer **all** questions, and show your working.
  - You may use a calculator, a ruler and compasses, but no notes.

data_sheet: |
  Compression is positive, and a prime marks an effective stress.
  $$\sigma' = \sigma - u \qquad \tau_f = c' + \sigma'_n \tan\phi' \qquad v = ki \qquad S_r\,e = wG_s$$

# `quizgen list` shows the ids.
problems:
  - {problem: core-sample-phases, marks: 10}
  - {problem: two-layer-seepage, marks: 16}
  - {pick: 1, from: [loaded-element, at-rest-profile], marks: 10}
  - {pick: 1, from: [cu-triaxial, uu-triaxial, shear-box-area], marks: 10}
  - pick: 2
    from:
      - concept-checking-a-fill
      - concept-compaction-benefits
      - concept-dense-and-loose-sand
      - concept-undrained-envelope

# You mark the sketches, from the rubric in the key. For no marking at all, write: unmarked
manual_parts: marked
page_size: A4            # or Letter
