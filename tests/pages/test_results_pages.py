import re

import pytest

from tests.support import ROD, pdf_pages, run

MORE = """\
    say: Be lenient here.
  - ask: Sketch the rod as it necks, and label it.
    rubric: [{marks: 1, for: A waist}]
  - {ask: Choose the force., answer: twice, as_choice: true, mistakes: [{if: {twice: F}, say: Not doubled.}]}
"""


@pytest.fixture
def graded(course):
    """Grades a student who took the diameter as the radius, and returns their feedback and the output."""

    def grade(*flags, marking="{}"):
        problem = ROD.replace("sigma", "s_axial").replace("as the radius.", "as $r_0$.")
        problem = problem.replace("{unit: MPa,", r"{symbol: \sigma, means: axial stress, unit: MPa,")
        course.write(
            "rod.yaml", problem.replace("statement:", "  twice: {unit: kN, is: 2 * F}\nstatement:") + MORE
        )
        course.set_exam(f"marking: {marking}\nmanual_parts: marked")
        course.build()
        stress = next(float(row["value"]) for row in course.key() if row["label"] == "1b")
        course.write("answers.csv", f"student,1b\ns1,{stress / 4:.4g}\n")
        output = run("grade", course.out, course.folder / "answers.csv", *flags).output
        return " ".join(" ".join(pdf_pages(course.out / "results" / "feedback" / "s1.pdf")).split()), output

    return grade


def test_each_row_of_feedback_names_what_was_asked(graded):
    text, _ = graded()
    assert re.search("1b . ?axial stress .* The diameter was taken", text)
    assert "1c Sketch the rod as it necks, and label…" in text


@pytest.mark.parametrize(
    ("marking", "flags", "has_answers", "has_solutions"),
    [
        ("{}", [], False, False),
        ("{}", ["--show-answers"], True, False),
        ("{}", ["--show-solutions"], True, True),
        ("{}", ["--show-solutions", "--hide-answers"], False, False),
        ("{show_solutions: true}", [], False, False),
        ("{show_solutions: true, show_answers: true}", [], True, True),
        ("{show_solutions: true, show_answers: true}", ["--hide-answers"], False, False),
        ("{show_solutions: true, show_answers: true}", ["--hide-solutions"], True, False),
    ],
)
def test_solutions_come_only_with_the_answers(graded, marking, flags, has_answers, has_solutions):
    text, output = graded(*flags, marking=marking)
    assert ("Right" in text, "Find the area" in text) == (has_answers, has_solutions)
    was_wanted = "solutions" in marking or "--show-solutions" in flags
    assert ("no worked solutions" in output) == (was_wanted and not has_answers)


def test_a_students_solution_has_nothing_that_is_for_the_marker(graded, course):
    solution = graded("--show-solutions")[0].split("Worked solutions")[1]
    key = " ".join(" ".join(pdf_pages(course.out / "private" / "keys" / "s1.pdf")).split())
    assert "Answer 1b" in solution
    for secret in ("accept", "diameter was taken", "lenient", "A waist", "Not doubled"):
        assert secret in key
        assert secret not in solution


def test_the_report_names_parts_for_a_reader_and_typesets_maths(graded, course):
    graded()
    report = (course.out / "results" / "report.html").read_text(encoding="utf-8")
    assert "s_axial" not in report
    assert "axial stress" in report
    assert re.search('The diameter was taken as <span role="img"[^>]*><svg', report)
    used = set(re.findall('href="([^"]*)"', report))
    assert used
    assert used <= {f"#{id}" for id in re.findall(' id="([^"]*)"', report)}
