import numpy as np
import pytest

from quizgen.results.statistics import class_statistics, correlation, cronbach_alpha
from tests.results.classes import scripts_of


def test_alpha_of_a_case_worked_by_its_definition():
    # The parts' variances are 0.24 and 0.24, and that of the totals (2, 2, 1, 0, 0) is 0.8.
    assert cronbach_alpha(np.array([[1, 1, 1, 0, 0], [1, 1, 0, 0, 0]])) == pytest.approx(2 * (1 - 0.48 / 0.8))


def test_too_few_students_or_equal_marks_give_no_figure():
    assert cronbach_alpha(np.eye(3)) is None
    assert correlation(np.ones(9), np.arange(9.0)) is None


@pytest.mark.parametrize(
    ("answer", "text"), [(lambda key: key * 1.5, "1.5 × the key"), (lambda key: key + 40, "the key + 40 kPa")]
)
def test_a_faulty_key_is_found_on_shuffled_papers(papers_of, answer, text):
    papers, sheets = papers_of("problems: [cu-triaxial, infinite-slope]\nshuffle: true", 12), {}
    for id in papers.code_of:
        sheets[id] = {}
        for question, box in papers.boxes(id):
            typed = question.variant.model_answer(box.part)
            sheets[id][box.label] = str(answer(float(typed))) if box.part.name == "u" else typed
    parts = class_statistics(papers, scripts_of(papers, sheets)).parts
    doubts = {part.name: part.doubt for part in parts if part.doubt}
    assert doubts == {"infinite-slope/u": f"12 students agree on {text}, and 0 on the key."}
