import pytest

import quizgen
from tests.support import ROD, snapshot

FEW = ROD.replace("to: 99, step: 0.5", "to: 12, step: 1").replace("to: 40, step: 0.1", "to: 11, step: 1")


def papers(course):
    return snapshot(course.out / "handout" / "papers")


def test_building_twice_changes_nothing(course):
    course.build()
    before = snapshot(course.out)
    course.build()
    assert snapshot(course.out) == before


@pytest.mark.parametrize("options", [[], ["--variants", 2]])
def test_a_late_enrolment_leaves_issued_papers_as_they_were(course, options):
    course.write("rod.yaml", FEW)
    course.build(*options)
    before, key = papers(course), course.key()
    course.enrol("a1", "a2", "S1", "s1", "s2", "s3")
    course.build(*options)
    assert len(papers(course)) == 6 and before.items() <= papers(course).items()
    assert all(row in course.key() for row in key)
    assert len({row["value"] for row in course.key() if row["label"] == "1b"}) == (2 if options else 6)


def test_a_student_who_left_keeps_their_paper_unless_forced(course):
    course.build()
    course.enrol("s1", "s2")
    assert "s3" in course.build().stderr and "s3.pdf" in papers(course)
    course.build("--force")
    assert "s3.pdf" not in papers(course)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda course: course.set_exam(seed="2"), "'seed' has changed"),
        (lambda course: course.set_exam("date: Monday"), "'date' has changed"),
        (lambda course: course.set_exam("variants: 2"), "built as one for each student"),
        (lambda course: course.set_exam("large_print: s2"), "large print has changed for s2"),
        (lambda course: course.set_exam(problems="[{problem: rod.yaml, marks: 8}]"), "marks have changed"),
        (lambda course: course.set_exam(problems="[rod.yaml, cu-triaxial]"), "the problems"),
        (lambda course: course.enrol(("s1", "New Name"), "s2", "s3"), "s1 was 'Sample s1'"),
        (lambda course: course.write("rod.yaml", ROD.replace("carries", "bears")), "rod has a new statement"),
        (lambda course: course.write("rod.yaml", ROD.replace("to: 99", "to: 50")), "the inputs"),
        (lambda course: course.write("rod.yaml", ROD.replace("MPa", "kPa")), "for sigma"),
        (lambda course: course.write("templates/paper.jinja", "# Mine"), "template has changed"),
    ],
)
def test_a_change_to_issued_papers_is_refused_unless_forced(course, change, reason):
    course.build()
    before, issued = snapshot(course.out), papers(course)
    change(course)
    message = course.build(expect=1).stderr
    assert reason in message and "--force" in message
    assert snapshot(course.out) == before
    course.build("--force")
    assert papers(course) != issued


def test_a_corrected_formula_changes_the_key_and_not_the_papers(course):
    course.write("rod.yaml", ROD.replace("is: F / A", "is: 2 * F / A"))
    course.build()
    before, wrong = papers(course), course.key()[1]
    course.write("rod.yaml", ROD)
    assert "changes to rod" in course.build().stderr
    assert papers(course) == before
    assert float(course.key()[1]["value"]) == pytest.approx(float(wrong["value"]) / 2, rel=1e-5)


def test_correcting_a_step_that_the_paper_prints_is_refused(course):
    text = ROD.replace("carries {{ F }}", "and area {{ A }} carries {{ F }}")
    course.write("rod.yaml", text)
    course.build()
    course.write("rod.yaml", text.replace("d^2 / 4", "d^2 / 2"))
    assert "printed value for A" in course.build(expect=1).stderr


def test_forcing_new_numbers_keeps_the_old_record(course):
    course.build()
    old = (course.out / "private" / "record.json").read_bytes()
    course.set_exam(seed="2")
    course.build("--force")
    assert list(snapshot(course.out / "private" / "replaced").values()) == [old]


def test_the_instructors_own_files_survive(course):
    course.build()
    sheet = course.out / "private" / "answer-sheet.csv"
    filled = sheet.read_bytes().replace(b",,", b",12,", 1)
    sheet.write_bytes(filled)
    course.write("out/handout/seating-plan.txt", "rows")
    course.enrol("s1", "s2", "s3", "s4")
    course.build("--force")
    assert sheet.read_bytes() == filled and (course.out / "handout" / "seating-plan.txt").exists()
    assert b"s4" in (course.out / "private" / "answer-sheet-blank.csv").read_bytes()


def test_a_correction_that_leaves_no_option_right_is_held_for_review(course):
    course.write("rod.yaml", ROD.replace("is: F / A", "is: 1000 * F / A"))
    course.set_exam(problems="[{problem: rod.yaml, as_choice: sigma}]")
    course.build()
    course.write("answers.csv", f"student,1b\ns1,{course.key()[1]['value']}\n")
    course.write("rod.yaml", ROD)
    assert "no option of sigma is right now" in course.build().stderr
    with pytest.warns(UserWarning):
        grades = quizgen.grade(course.out, course.folder / "answers.csv")
    assert grades["students"][0]["pending"] == ["unreadable: 1b"]
    course.build("--force")
    assert course.key()[1]["value"] in list("ABCD")
