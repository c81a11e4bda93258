import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.lms.questions.cloze import _alternative, _inside_blank, whole_weights
from quizgen.text.spans import Math, Text
from tests.lms.questions.readers import read_cloze, read_moodle, visible
from tests.lms.questions.samples import AWKWARD, export, titled


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    out, said = export(tmp_path_factory.mktemp("moodle"), "moodle-xml")
    (question,) = read_moodle(out)
    return question, said


@pytest.mark.parametrize(
    ("blank", "typed", "credit", "feedback"),
    [
        (0, 6.25e-8, 1, ""),
        (0, 6.125e-8, 1, ""),
        (0, 6.375e-8, 1, ""),
        (0, 6.376e-8, 0, ""),
        (0, 0, 0, ""),
        (1, -12.25, 1, ""),
        (1, -12.75, 1, ""),
        (1, -12.24, 0.25, "Close"),
        (1, -15, 0.25, "Close"),
        (1, -15.01, 0, ""),
        (1, -13.75, 0.6, "A tenth too much."),
        (1, 12.5, 0.333, "Mind the sign of σx #1 ∼ {here}."),
        (1, -12490, 0, "Units."),
        (2, 1.225, 1, ""),
        (2, 1.2394, 1, ""),
        (2, 1.2249, 0, ""),
        (2, 1.24, 0, ""),
    ],
)
def test_marks_numbers(exported, blank, typed, credit, feedback):
    found = exported[0].blanks[blank].mark(typed)
    assert found.credit == pytest.approx(credit)
    assert visible(found.feedback).startswith(feedback) and bool(found.feedback) == bool(feedback)


def test_weights_are_whole_and_the_category_gives_the_marks(exported):
    assert [blank.weight for blank in exported[0].blanks] == [3, 4, 2, 2, 2]
    assert exported[0].category == ["top", "Mixed", "01 Mixed (6.5 marks)"]


@pytest.mark.parametrize(
    ("marks", "weights"),
    [([1, 2], [1, 2]), ([0.25, 0], [1, 0]), ([0.1, 0.35], [2, 7]), ([1 / 3, 1e-6], [333, 1])],
)
def test_whole_weights(marks, weights):
    assert whole_weights(marks) == weights


def test_a_question_says_once_how_to_type_numbers(exported):
    assert visible(exported[0].text).count("with a decimal point") == 1


def test_boxes_have_units_and_one_width(exported):
    question = exported[0]
    assert "▢ m²/s" in visible(question.text) and "▢ MPa" in visible(question.text)
    widths = {max(len(one.answer.split(":")[0]) for one in b.alternatives) for b in question.blanks[:3]}
    assert len(widths) == 1


def test_options_keep_their_maths(exported):
    single = exported[0].blanks[3]
    assert [(visible(one.answer), one.credit, one.feedback) for one in single.alternatives] == [
        (r"A. \(\frac{1}{2}\ a < b\)", 0, "No."),
        ("B. = compression", 1, ""),
    ]


@pytest.mark.parametrize(("ticked", "share"), [((0, 2), 1), ((0,), 0.5), ((0, 1, 2), 2 / 3), (range(5), 0)])
def test_marks_several_ticks_as_on_paper(exported, ticked, share):
    assert exported[0].blanks[4].tick(ticked) == pytest.approx(share, abs=1e-4)


def test_only_the_feedback_holds_the_solution(exported):
    question = exported[0]
    for secret in ("12.5", "6.25", "Divide force by area.", "A sound reason."):
        assert secret in visible(question.solution) and secret not in question.text


def test_reports_what_it_cannot_carry(exported):
    question, said = exported
    assert "Derive the coefficient. [on paper; not marked here]" in visible(question.text)
    for words in ("(5 marks; --essays asks them): mixed (a, g)", "follow-through", "units", "Question bank"):
        assert words in said


def test_essays_have_categories_of_their_own(tmp_path):
    _, formula, manual = read_moodle(export(tmp_path, "moodle-xml", "--essays")[0])
    assert (formula.kind, formula.category[-1]) == ("essay", "01 Mixed, essay (a) (2 marks)")
    assert manual.element.findtext("defaultgrade") == "3"
    assert "A sound reason." in manual.element.findtext("graderinfo/text")
    assert "A sample drains" in manual.text and "Time passes." in manual.text


def test_a_problem_with_no_blank_is_an_essay(tmp_path):
    text = "title: Why\nparts: [{ask: Explain., rubric: [{marks: 1, for: Sense.}]}]"
    assert [one.kind for one in read_moodle(export(tmp_path, "moodle-xml", text=text)[0])] == ["essay"]


@pytest.mark.parametrize(("near", "edge"), [("times: 3", 6.625e-8), ("tolerance: 10%", 6.875e-8)])
def test_carries_the_exams_marking_and_data_sheet(course, near, edge):
    marking = f"marking: {{sign_error: 40%, power_of_ten: 10%, near: {{{near}}}}}\ndata_sheet: Take g as 10."
    course.set_exam(marking, "[mixed.yaml]")
    out, said = export(course.folder, "moodle-xml", source=course.folder / "exam.yaml")
    (question,) = read_moodle(out)
    assert [question.blanks[0].mark(x).credit for x in (edge, edge * 1.001, -6.25e-8)] == [0.5, 0, 0.4]
    assert "Take g as 10." in question.text and "power of ten" in said


@pytest.mark.parametrize("title", [*AWKWARD, "costs $$5 or $$6"])
def test_a_title_stays_text(tmp_path, title):
    (question,) = read_moodle(export(tmp_path, "moodle-xml", text=titled(title))[0])
    assert len(question.blanks) == 5 and visible(question.text).startswith(title)
    name = title.replace("<", "＜").replace(">", "＞")
    assert question.category == ["top", name, f"01 {name} (6.5 marks)"]
    heading = question.text.partition("\n")[0]
    assert not any(markup in heading for markup in ("$$", r"\(", r"\[", "@@PLUGINFILE", "(h)", "<script"))


@given(st.text("ab{}#~=%\\&<>;'\"/: ", min_size=1).filter(str.strip), st.booleans())
def test_any_text_survives_inside_a_blank(text, is_maths):
    spans = (Math(text.replace("~", "")),) if is_maths else (Text(text),)
    option = _alternative(1, _inside_blank((Text("A. "), *spans)), spans)
    rest, (blank,) = read_cloze(f"{{1:MULTICHOICE_V:{option}~B}} after")
    wanted = rf"\({spans[0].tex}\)" if is_maths else text.replace("~", "∼")
    first, second = blank.alternatives
    assert (visible(first.answer), visible(first.feedback)) == (f"A. {wanted}".strip(), wanted.strip())
    assert (second.answer, rest) == ("B", "▢ after")
