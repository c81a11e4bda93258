format: 1
title: Final examination
institution: Department of Civil Engineering
course: Soil Mechanics
duration: 3 hours

# The seed decides every student's numbers. Keep it secret, and keep it once papers are out.
seed: {{ seed }}

instructions:
  - Answer **all** questions, and show your working.
  - You may use a calculator, a ruler and compasses, but no notes.

data_sheet: |
  Compression is positive, and a prime marks an effective stress.
  $$\sigma' = \sigma - u \qquad \tau_f = c' + \sigma'_n \tan\phi' \qquad K_a = \frac{1 - \sin\phi'}{1 + \sin\phi'} \qquad v = 1 + e$$

# `quizgen list` shows the ids.
problems:
  - {problem: direct-shear-two-tests, marks: 12}
  - {pick: 1, from: [k0-extension-unloading, k0-extension-loading, k0-extension-strength], marks: 12}
  - {problem: layered-active-thrust, marks: 14}
  - {problem: slope-critical-water-table, marks: 10}
  - {problem: embankment-swelling, marks: 16}
  - {problem: cam-clay-undrained, marks: 16}
  - {problem: tunnel-in-clay, marks: 12}
  - pick: 4
    from:
      - concept-clay-slope-strengths
      - concept-cohesion-intercept
      - concept-consolidation-and-swelling
      - concept-excavation-with-time
      - concept-improving-sand-and-clay
      - concept-pressuremeter
      - concept-strength-with-depth
      - concept-wet-and-dry-of-critical

# You mark the sketches, from the rubric in the key. For no marking at all, write: unmarked
manual_parts: marked
page_size: A4            # or Letter
