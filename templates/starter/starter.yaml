format: 1
title: Practice examination
institution: Department of Civil Engineering
course: Soil Mechanics
date: Spring term
duration: 3 hours

# The seed decides every student's numbers. Keep it secret, and keep it once papers are out.
seed: {{ seed }}

instructions:
  - Answer **all** questions, and show your working.
  - You may use a calculator, but no notes.

data_sheet: |
  Compression is positive, and a prime marks an effective stress.
  $$\sigma' = \sigma - u \qquad \tau_f = c' + \sigma'_n \tan\phi' \qquad K_a = \frac{1 - \sin\phi'}{1 + \sin\phi'} \qquad v = 1 + e$$

# `quizgen list` shows the ids. An entry can also be a file of your own, or one of:
#   - {problem: cu-triaxial, marks: 10}
#   - {pick: 2, topic: stress-paths, marks: 10}
problems:
  - cu-triaxial
  - shear-box-area
  - layered-active-thrust
  - infinite-slope
  - dilatant-sand-slope
  - cam-clay-calibration

# Sketches are printed but carry no marks, so grading needs no marker. To mark them, write: marked
manual_parts: unmarked
page_size: A4        # or Letter
shuffle: false       # true gives each paper its own order of problems
