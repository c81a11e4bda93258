format: 1
title: "Quiz: phases and stresses"
course: Soil Mechanics
duration: 20 minutes

# The seed decides every student's numbers. Keep it secret, and keep it once papers are out.
seed: {{ seed }}

instructions: Answer **all** questions. You may use a calculator, but no notes.

# `quizgen list` shows the ids.
problems:
  - {problem: relative-density, marks: 5}
  - {problem: inclined-plane, marks: 3}
  - pick: 1
    from: [concept-compaction-benefits, concept-compaction-and-consolidation, concept-dense-and-loose-sand]

manual_parts: omitted    # no sketches, so grading needs no marker
working_space: 0.7
page_size: A4            # or Letter
