import shutil
import zipfile
from pathlib import Path

import pytest

from tests.lms.graded_class import GradedClass, words_in
from tests.lms.samples import run
from tests.support import read_csv

HEAD = 'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade"\n'
SHEET = (
    HEAD
    + "Participant 32,Ben Koh,ben@example.edu,,,20.00\n"
    + "Participant 31,Ada Ames,ada@example.edu,,,20.00\n"
    + "Participant 33,Cy Łuk,cy@example.edu,,,20.00\n"
)


def zipped(course, *options, sheet=SHEET):
    """The command's result, and the text of each file by the participant whom Moodle gives it to."""
    course.write("Grades.csv", sheet)
    out = course.folder / "back.zip"
    out.unlink(missing_ok=True)
    result = run(
        "export", "moodle-zip", course.out, "--sheet", course.folder / "Grades.csv", "--out", out, *options
    )
    if not out.exists():
        return result, {}
    with zipfile.ZipFile(out) as archive:
        return result, {int(name.split("_")[1]): words_in(archive.read(name)) for name in archive.namelist()}


def merged(course, *options):
    out = course.folder / "merge.csv"
    result = run("export", "mail-merge", course.out, "--out", out, *options)
    return result, read_csv(out) if result.exit_code == 0 else []


def test_each_student_who_has_a_grade_gets_their_own_feedback(graded):
    result, files = zipped(graded)
    with zipfile.ZipFile(graded.folder / "back.zip") as archive:
        assert archive.namelist() == [
            "Ada Ames_31_assignsubmission_file_feedback.pdf",
            "Ben Koh_32_assignsubmission_file_feedback.pdf",
        ]
    assert "Ada Ames" in files[31] and "Ben Koh" in files[32]
    assert "handed nothing in: Cy Łuk" in result.stderr


def test_papers_go_to_everyone_before_there_are_grades(graded):
    shutil.rmtree(graded.out / "results")
    _, files = zipped(graded, "--papers")
    assert {number: "S0004" + text.partition("S0004")[2][0] for number, text in files.items()} == {
        31: "S00041",
        32: "S00042",
        33: "S00043",
    }
    assert "no grades yet" in zipped(graded)[0].stderr


def test_a_name_cannot_pass_for_a_participant_number(graded):
    assert zipped(graded, sheet=SHEET.replace("Ada Ames", ".Ada_32_assignsubmission_file/"))[1].keys() == {
        31,
        32,
    }


@pytest.mark.parametrize("route", [zipped, merged])
class TestWhatIsHeldBack:
    def test_a_key_or_a_classmates_file_under_a_students_name(self, graded, route):
        shutil.copy(graded.out / "private/keys/S00041.pdf", graded.paper("S00041"))
        shutil.copy(graded.paper("S00043"), graded.paper("S00042"))
        result, files = route(graded, "--papers")
        assert len(files) == 1 and "Ada Ames (S00041); Ben Koh (S00042)" in result.stderr
        shutil.copy(graded.feedback("S00041"), graded.feedback("S00042"))
        shutil.copy(graded.out / "private/keys/S00041.pdf", graded.feedback("S00041"))
        result, files = route(graded)
        assert not files and "No student can be given a file" in result.stderr

    def test_feedback_from_before_the_last_grading(self, graded, route):
        old = graded.feedback("S00041").read_bytes()
        graded.correct("S00041", "--no-feedback")
        result, files = route(graded)
        assert not files and "without --no-feedback" in result.stderr
        graded.grade()
        graded.feedback("S00041").write_bytes(old)
        result, files = route(graded)
        assert len(files) == 1 and "not about their present marks" in result.stderr

    def test_feedback_on_a_grade_that_is_not_final(self, graded, route):
        graded.correct("S00041", answer="about 3 or 4")
        result, files = route(graded)
        assert len(files) == 1 and "Ada Ames (S00041): unreadable: 1b" in result.stderr
        assert len(route(graded, "--include-pending")[1]) == 2

    def test_feedback_that_a_decision_has_overtaken(self, graded, route):
        graded.correct("S00042", answer="about 3 or 4")
        (graded.out / "adjustments.yaml").write_text("reviewed: [S00041]\n")
        for options in ((), ("--include-pending",)):
            result, files = route(graded, *options)
            assert not files and result.exit_code == 1

    def test_everything_if_there_was_no_roster(self, tmp_path, route):
        course = GradedClass(tmp_path)
        course.build("--variants", 2, "--workers", 1, roster=False)
        assert "without a roster" in route(course, "--papers")[0].stderr


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        (HEAD + "Participant 31,Ada Ames,ada.ames@example.edu,,,20\n", "None of the students is in"),
        ("Identifier,Status,Grade\nParticipant 31,,\nParticipant 32,,\n", "none of its participant numbers"),
        (SHEET.replace("Status", "Group"), "to a whole group"),
        (SHEET.replace("Participant 32", "Participant 031"), "Identifier to themselves"),
        ("id,name,email\n", "not a grading worksheet"),
        ("Identifier,Full name,ID number\nParticipant 31,Zed Quill,S00041\n", "their id has another name"),
        ("Identifier,Full name,ID number\nParticipant 31,Adam Ames,s00041\n", "their id has another name"),
        ("Identifier,Full name,ID number\nParticipant 31,Ada Ames,41\n", "None of the students is in"),
    ],
)
def test_a_worksheet_that_does_not_fit_gives_nothing(graded, sheet, said):
    result, files = zipped(graded, sheet=sheet)
    assert not files and said in result.stderr


def test_students_who_are_easily_confused(tmp_path):
    roster = "id,name\nab1,Li Wei\nAB1,Li Na\n007,Ann Lee\n7,Anne Lee\nx9,Jo Lee\n"
    course = GradedClass(tmp_path).prepare("--variants", 2, roster=roster)
    rows = ["1,Li Wei,ab1", "2,Li Na,AB1", "3,Anne Lee,7", "4,Ann Lee,007", "5,Ann Lee,x9"]
    sheet = "Identifier,Full name,ID number\n" + "".join(f"Participant {row}\n" for row in rows)
    for options in ((), ("--papers",)):
        result, files = zipped(course, *options, sheet=sheet)
        assert files.keys() == {3, 4}
        assert "Anne Lee" in files[3] and "Ann Lee" in files[4]
        assert "cannot be told from someone else" in result.stderr


def test_an_anonymous_worksheet_that_was_the_roster(tmp_path):
    sheet = "Identifier,Status,Grade\nParticipant 7,,\nParticipant 71,,\n"
    course = GradedClass(tmp_path)
    course.write("roster.csv", sheet)
    course.build("--workers", 1)
    _, files = zipped(course, "--papers", sheet=sheet)
    assert ["Participant 71" in files[number] for number in (7, 71)] == [False, True]
    assert not zipped(course, "--papers", sheet=sheet.replace("7", "8"))[1]


def test_namesakes_get_nothing_where_only_names_match(tmp_path):
    course = GradedClass(tmp_path).prepare(roster="id,name\n1,Ada Ames\n2,Ada Ames\n3,Ben Koh\n")
    assert zipped(course)[1].keys() == {32}


def test_the_zip_replaces_only_an_earlier_export(graded):
    zipped(graded)
    arguments = ["export", "moodle-zip", graded.out, "--sheet", graded.folder / "Grades.csv", "--out"]
    first = (graded.folder / "back.zip").read_bytes()
    assert run(*arguments, graded.folder / "back.zip").exit_code == 0
    assert (graded.folder / "back.zip").read_bytes() == first
    with zipfile.ZipFile(graded.folder / "submissions.zip", "w") as archive:
        archive.writestr("answers.txt", "1a: 4")
    for name in ("submissions.zip", "Grades.csv"):
        assert "not an earlier export" in run(*arguments, graded.folder / name).stderr


def test_the_mail_merge_list(tmp_path):
    emails = ["ada@example.edu", "Twin@example.edu", "twin@example.edu", "a@example.edu;b@example.edu", ""]
    roster = "id,name,email\n" + "".join(f"s{n},=Name{n},{email}\n" for n, email in enumerate(emails))
    course = GradedClass(tmp_path).prepare(roster=roster, absent=("s2",))
    result, rows = merged(course)
    path = str(course.feedback("s0"))
    assert rows == [{"email": "ada@example.edu", "name": "'=Name0", "file": path, "score": "4"}]
    assert "share their email" in result.stderr and "no single valid email" in result.stderr
    (row,) = merged(course, "--papers")[1]
    assert (Path(row["file"]), row["score"]) == (course.paper("s0"), "")
