from quizgen.audit.printed import mentions
from quizgen.problems.drawing import sample_variants
from tests.support import ROD, problem_from

FIGURE = """\
figure:
  description: A rod.
  draw:
    - {line: [[0, 0], [1, 0]], label: '{{ F }}'}
    - {line: [[0, 1], [1, 1]], label: '{{ sigma }}', given: false}
"""


def test_a_label_of_the_key_is_not_on_the_paper(tmp_path):
    (variant,) = sample_variants(problem_from(tmp_path, ROD + FIGURE), "1", 1)
    assert {found.name for found in mentions(variant) if found.where == "a figure"} == {"F"}
