import json
import zipfile

import pytest

from quizgen.exams.student import Student
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.senders import Senders
from quizgen.submissions.sheets.text_entries import html_lines, text_response
from tests.lms.graded_class import GradedClass
from tests.support import read_csv, run

ROSTER = "id,name,canvas_id\nS1,Ada Ames,4711\nS2,Ben O'Koh,4712\nS3,Jo Lee,4713\nS4,Jo Lee,4714\n"
ADA, BEN = "Ada Ames_31_assignsubmission_", "Ben OKoh_32_assignsubmission_"


@pytest.fixture
def course(tmp_path):
    course = GradedClass(tmp_path)
    course.write("roster.csv", ROSTER)
    course.build("--workers", 1)
    return course


def graded(course, files, *options, name="all.zip"):
    """What each student typed, and why they are held."""
    with zipfile.ZipFile(course.folder / name, "w") as archive:
        for path, content in files.items():
            archive.writestr(path, content)
    run("grade", course.out, course.folder / name, "--no-feedback", *options)
    students = json.loads((course.out / "results/grades.json").read_bytes())["students"]
    typed = {s["id"]: [part["typed"] for part in s["parts"]] for s in students if s["score"] is not None}
    return typed, {s["id"]: s["pending"] for s in students if s["pending"]}


@pytest.mark.parametrize(
    ("path", "students"),
    [
        (f"all.zip/{ADA}file/a.pdf", ("S1",)),
        (f"all.zip/{ADA}file_/a.pdf", ("S1",)),
        (f"all.zip/{ADA}file_{BEN}file_a.pdf", ("S1",)),
        (f"all.zip/{ADA}file/mine.zip/okohben_4712_9_a.pdf", ("S1",)),
        ("Participant_77_assignsubmission_file/a.pdf", ("S2",)),
        ("Participant_78_assignsubmission_file/a.pdf", ()),
        ("Ada Ames_77_assignsubmission_file/a.pdf", ()),
        ("Ada Amess_31_assignsubmission_file/a.pdf", ()),
        ("Jo Lee_33_assignsubmission_file/a.pdf", ("S3", "S4")),
        ("all.zip/leejo_LATE_4714_88_my_work.pdf", ("S4",)),
        ("all.zip/amesada_5000_text.html", ("S1",)),
        ("all.zip/okohben_5001_88_a.pdf", ()),
        ("scan_2027_01_a.pdf", None),
    ],
)
def test_who_uploaded_a_file(path, students):
    roster = [
        Student(id="S1", name="Ada Ámes"),
        Student(id="S2", name="Ben O'Koh", lms_ids={"participant": "77", "canvas_id": "4712"}),
        Student(id="S3", name="Jo Lee"),
        Student(id="S4", name="Lee, Jo", lms_ids={"canvas_id": "4714"}),
    ]
    sender = Senders(roster).of(path)
    assert (sender and sender.students) == students


@pytest.mark.parametrize(
    ("page", "answers"),
    [
        ("<p>1a: 45&nbsp;kPa<br>Q1(b) 3,5</p><p>2. B</p>", {"1a": "45 kPa", "1b": "3,5", "2a": "B"}),
        ("1a = 4; 1b = -5, 2a) A, C", {"1a": "4", "1b": "-5", "2a": "A, C"}),
        ("<p>1a: 3×10<sup>-4</sup> m<sup>2</sup></p>", {"1a": "3×10^-4 m^2"}),
        ('1a: <s>4</s><span style="text-decoration: line-through"><span>5</span>7</span> 6', {"1a": "6"}),
        ("<p>1a</p><p>45</p><p>1b:</p><p>2 m</p>", {"1a": "45", "1b": "2 m"}),
        ("<p>1a: 45</p><p>300</p><p>1a: 46</p>", {"1a": "45 ¶ 300 ¶ 46"}),
        ("<p>1b: 2.5</p><p>2.5 is rounded</p>", {"1b": "2.5 ¶ 2.5 is rounded"}),
        ("<p>2: It drains (see 1a) slowly</p>", {"2a": "It drains (see 1a) slowly"}),
        ("<h1>1a: Ada</h1><table><tr><td>1b</td><td>7</td></tr></table>", {"1b": "7"}),
        ("<table>\n<tr>\n<td>1a</td>\n<td>6</td>\n</tr>\n</table>", {"1a": "6"}),
    ],
)
def test_a_text_entry(page, answers):
    assert text_response(html_lines(page), "", Headings(["1a", "1b", "2a"]))[0].answers == answers


def test_files_with_no_id_inside(course):
    files = {
        f"{ADA}onlinetext/onlinetext.html": "<body><p>Hello</p><p>1a: 11</p><p>1b: 12</p></body>",
        f"{BEN}file/mine.csv": "label,answer\n1a,21\n1b,22\n",
        "leejo_4713_1_mine.csv": "1a,1b\n31,32\n",
        "leejo_LATE_4714_2_mine.txt": "Student ID: s4\n1a 41\n1b 42\n",
    }
    typed = {"S1": ["11", "12"], "S2": ["21", "22"], "S3": ["31", "32"], "S4": ["41", "42"]}
    assert graded(course, files) == (typed, {})


@pytest.mark.parametrize(
    ("name", "content", "held"),
    [
        (f"{BEN}file/a.csv", "student,1a\nS3,5\n", {"S2", "S3"}),
        (f"{BEN}file/a.txt", "Name: Jo Lee\n1a: 5\n", {"S2", "S3", "S4"}),
        (f"{BEN}file/a.csv", "student,1a\nS99,5\n", {"S2"}),
        ("Zed Quill_39_assignsubmission_file/a.csv", "student,1a\nS2,5\n", {"S2"}),
        ("Zed Quill_39_assignsubmission_file/a.txt", "1a: 5\n", set()),
        ("Jo Lee_33_assignsubmission_file/a.txt", "1a: 5\n", {"S3", "S4"}),
        ("Ada Ames_35_assignsubmission_file/a.txt", "1a: 5\n", {"S1"}),
        (f"{BEN}onlinetext/onlinetext.html", "<p>It is 5, and then 7.</p>", {"S2"}),
        (f"{BEN}file/a.csv", "1a,5\n", {"S2"}),
        (f"{BEN}file/working.jpg", b"\xff\xd8\xff\xe0\x00\x10JFIF\x00", {"S2"}),
    ],
)
def test_a_doubtful_file_is_reported_and_not_marked(course, name, content, held):
    typed, pending = graded(course, {f"{ADA}file/a.txt": "1a: 11", name: content})
    assert (typed, pending.keys()) == ({"S1": ["11", ""]}, held)
    assert any(
        row["action"] == "needed" and name in row["file"]
        for row in read_csv(course.out / "results/review.csv")
    )


def test_a_table_with_no_header(course):
    assert graded(course, {f"{ADA}file/a.csv": "1a,5\n1b,7\n"}) == ({"S1": ["5", "7"]}, {})


def test_numbers_before_the_first_label_hold_the_student(course):
    assert graded(course, {f"{ADA}file/a.txt": "a) 11\n1b: 12"})[1].keys() == {"S1"}


def test_a_late_file_with_the_same_content_replaces_nobody_elses(course):
    graded(course, {f"{ADA}file/a.txt": "1a: 11"})
    late = graded(course, {f"{BEN}file/a.txt": "1a: 11"}, "--add", name="late.zip")
    assert late == ({"S1": ["11", ""], "S2": ["11", ""]}, {})
