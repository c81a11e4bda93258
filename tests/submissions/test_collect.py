import pytest

from quizgen.submissions.sheets.headings import Headings
from tests.files.workbooks import workbook, zipped
from tests.submissions.collecting import collect_submissions, enrolled


def answers(submissions):
    return {id_: submission.answers for id_, submission in submissions.items()}


def kinds(notices):
    return [notice.kind for notice in notices]


@pytest.mark.parametrize(
    "content",
    [
        "student,name,paper,1a,1b,2\n00123,Ada,K7Q,12.5 kN,3,\nS2,Bo,B,,,\n",
        "Midterm\nStudent ID;Q1a;1(b) [kPa]\n123.0;12.5 kN;3\n",
        "Paper code,1a,1b\nk7q,12.5 kN,3\n",
        "student,1a,1b\nK7Q,12.5 kN,3\n",
        "student,1a,1b\nADA@example.edu,12.5 kN,3\n",
        'Student,ID,SIS Login ID,1a (9),1b (10)\n Points Possible,,,2,2\n"A, Ada",47,x,12.5 kN,3\n',
        "student,label,answer\n123,1a,12.5 kN\n123,Q1b,3\n123,2,\n",
        "id,question,part,response\n123,1,a,12.5 kN\n123,1,b,3\n",
        "student,paper,label,answer,value,low\n00123,K7Q,1a,F,12.5 kN,1\n00123,K7Q,1b,u,3,1\n",
        "Timestamp,Username,Total score,1a. Find F,1a. Find F [Score],P1b \n"
        "2026/03/02 2:05:09 PM GMT+1,ada@example.edu,0,12.5 kN,0,3\n",
        "ID,Start time,Completion time,Email,Name,Student ID,P1a,Points - P1a,P1b\n"
        "47,,3/2/26 14:05:09,anonymous,,123,12.5 kN,0,3\n",
        '{"00123": {"1a": "12.5 kN", "1b": 3, "2": null}}',
        '{"00123": {"1": {"a": "12.5 kN", "b": 3}}}',
        '{"student": "00123", "answers": {"1a": "12.5 kN", "1b": 3}}',
        '[{"id": 123, "answers": [{"label": "1a", "value": "12.5 kN"}, {"label": "1b", "value": 3}]}]',
        '{"student": 123, "label": "1a", "answer": "12.5 kN"}\n{"student": 123, "label": "1b", "answer": 3}',
        pytest.param(workbook(S=[["student", "1a", "1b"], [123, "12.5 kN", 3]]), id="xlsx"),
    ],
)
def test_one_submission_in_many_forms(collect, content):
    submissions, notices = collect(content)
    assert answers(submissions) == {"00123": {"1a": "12.5 kN", "1b": "3"}}
    assert set(kinds(notices)) <= {"note"}


@pytest.mark.parametrize(
    ("label", "headings"),
    [
        ("1a", ["1A", "Q1a", "P1a", "1(a)", "1 a)", "1.a", "q1_a", "1a (kPa)", "1a. Find the force"]),
        ("1a", ["Question 1 (a)", "Problem 1, part a", "Problem 1 [a]", "１ａ", "01a"]),
        ("2a", ["2", "Q2", "2. A long slope", "2 (kPa)", "2 (m)"]),
        ("11a", ["11a"]),
        (None, ["1", "1c", "1a unit", "1a [Score]", "Points - 1a", "1. A long slope", "2026", "2.5"]),
    ],
)
def test_headings(label, headings):
    known = Headings(["1a", "1b", "2a", "11a"])
    assert {heading: known.label(heading) for heading in headings} == dict.fromkeys(headings, label)


@pytest.mark.parametrize(
    ("content", "kind", "words"),
    [
        ("student,1a\nS9,77\n", "unknown_student", "'S9' is not in the roster"),
        ("student,name,1a\n,Bo,77\n", "unknown_student", "may be 'S2'"),
        ("paper,1a\nB,77\n", "unknown_student", "2 students have the paper code"),
        ("student,email,1a\nS2,ada@example.edu,77\n", "conflict", "'ada@example.edu' fits 00123"),
        ("student,1a\nS2,77,5\n", "shifted_row", "more cells"),
    ],
)
def test_what_cannot_be_placed_is_kept_in_a_notice(collect, content, kind, words):
    submissions, notices = collect(content)
    assert submissions == {}
    assert (notices[0].kind, notices[0].line, notices[0].needs_a_person) == (kind, 2, True)
    assert words in notices[0].message
    assert "77" in notices[0].content.values()


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("student,email,1a\nS22,bo@example.edu,1\n", "doubtful_match"),
        ("student,name,1a\nS2,Ada,1\n", "doubtful_match"),
        ("student,paper,1a\ns2,k7q,1\n", "wrong_paper"),
        ("student,1a,1bb\nS2,1,2\n", "unknown_column"),
        ("student,1a,1a. Explain\nS2,1,2\n", "unknown_column"),
        ("student,1a,1a\nS2,2,1\n", "repeat"),
    ],
)
def test_what_is_placed_with_a_remark(collect, content, kind):
    submissions, notices = collect(content)
    assert answers(submissions) == {"S2": {"1a": "1"}}
    assert kinds(notices) == [kind]
    assert submissions["S2"].claimed_paper == ("K7Q" if kind == "wrong_paper" else "")


def test_a_paper_code_places_a_mistyped_id_but_does_not_displace_its_owner(collect):
    submissions, notices = collect("student,paper,1a\n132,K7Q,2\n")
    assert (answers(submissions), kinds(notices)) == ({"00123": {"1a": "2"}}, ["doubtful_match"])
    submissions, notices = collect("student,paper,1a\n123,K7Q,1\n132,K7Q,2\n")
    assert (answers(submissions), kinds(notices)) == ({"00123": {"1a": "1"}}, ["doubtful_match", "conflict"])


def test_ids_that_differ_only_in_zeros(collect):
    twins = [enrolled("A", id=id_, name=name) for id_, name in [("07", "Al"), ("007", "Bo")]]
    submissions, notices = collect("id,name,1a\n7,,1\n7,Bo,2\n07,,3\n", enrolments=twins)
    assert answers(submissions) == {"07": {"1a": "3"}, "007": {"1a": "2"}}
    assert kinds(notices) == ["conflict"]


def test_without_a_roster_two_people_cannot_share_a_paper(collect):
    papers = [enrolled("A", id="A")]
    submissions, notices = collect("student,name,paper,1a\nS1,Al,A,1\nS2,Bo,A,2\n", enrolments=papers)
    assert (submissions["A"].claimed_id, submissions["A"].claimed_name) == ("S1", "Al")
    assert [(notice.kind, notice.content["1a"]) for notice in notices] == [("conflict", "2")]


@pytest.mark.parametrize(
    ("first", "second", "winner"),
    [
        ("", "", "second"),
        ('"Monday, 2 March 2026, 2:05 PM"', '"Mar 2, 2026 13:00"', "first"),
        ("46083.75", "02-Mar-26 17:59", "first"),
        ("2026-03-02 14:05", "2026-03-02 09:00", "first"),
        ("3/2/2026 1:05:09 PM", "3/2/2026 11:00:00 AM", "first"),
        ("3/2/2026 12:05 AM", "3/2/2026 1:00 AM", "second"),
        ("02.04.2026 10:00", "13.03.2026 10:00", "first"),
        ("3/2/2026 10:00", "2/3/2026 10:00", "second"),
        ("2/3/2026 10:00", "3/2/2026 10:00", "second"),
        ("2026-03-02T10:00:00Z", "2026/03/02 10:30:00 AM GMT+1", "first"),
        ("2026-03-02T10:00:00Z", "2026-03-02 09:00", "second"),
        ("2026/11/01 1:10:00 AM EST", "2026/11/01 1:50:00 AM EDT", "first"),
        ("2026/11/01 1:10:00 AM CST", "2026/11/01 1:50:00 AM CDT", "first"),
        ("2026-07-01 09:30 Europe/London", "2026-07-01 10:00 (Europe/Berlin)", "first"),
        ("25.10.2026 02:10 MEZ", "25.10.2026 02:50 MESZ", "first"),
        ("2026/10/25 1:10:00 AM GMT", "2026/10/25 1:50:00 AM IST", "first"),
    ],
)
def test_the_latest_answer_counts(collect, first, second, winner):
    submissions, [notice] = collect(f"Timestamp,student,1a\n{first},S2,first\n{second},S2,second\n")
    assert submissions["S2"].answers == {"1a": winner}
    assert {*notice.content.values(), winner} == {"first", "second"}


def test_an_id_is_found_in_the_digits_of_any_script(collect):
    submissions, _ = collect("student,1a\n\u0661\u0662\u0663,7\n")
    assert answers(submissions) == {"00123": {"1a": "7"}}


def test_a_repeat_in_a_long_table_names_its_lines(collect):
    submissions, [notice] = collect("student,label,answer\nS2,1a,1\nS2,1b,2\nS2,1b,3\nS2,2,4\n")
    assert answers(submissions) == {"S2": {"1a": "1", "1b": "3", "2": "4"}}
    assert [submissions["S2"].source(label)[1] for label in ("1a", "1b", "2")] == [2, 4, 5]
    assert (notice.line, notice.content) == (3, {"1b": "2"})


def test_the_sheets_of_two_markers_merge(collect):
    submissions, notices = collect("student,1a,1b\nS2,1,\n", "student,1a,1b\n\nS2,,2\n")
    assert answers(submissions) == {"S2": {"1a": "1", "1b": "2"}}
    assert (submissions["S2"].line, submissions["S2"].source("1a")[1]) == (3, 2)
    assert notices == []


def test_folders_and_zips_with_litter_and_bad_files(collect):
    sheet = "student,1a\n{},{}\n".format
    inside = {"__MACOSX/._a": b"\0", "x/try10.csv": sheet("S2", 10), "x/try9.csv": sheet("S2", 9), "p": b"\0"}
    files = {"all.zip": zipped(inside), "~$a.xlsx": b"\0", ".DS_Store": b"\0", "notes.txt": "Hello"}
    submissions, notices = collect(files | {"sub/b.csv": sheet("S3", 3)})
    assert answers(submissions) == {"S2": {"1a": "10"}, "S3": {"1a": "3"}}
    assert kinds(notices) == ["bad_file", "bad_file", "repeat"]
    assert notices[0].file.endswith("all.zip/p")


@pytest.mark.parametrize("limit", ["MAX_FILE_BYTES", "MAX_UNPACKED_BYTES"])
def test_a_zip_that_unpacks_to_too_much(collect, monkeypatch, limit):
    monkeypatch.setattr(f"quizgen.submissions.sheets.sources.{limit}", 1000)
    submissions, [notice] = collect(zipped({"a.csv": "x" * 2000}), "student,1a\nS2,1\n")
    assert list(submissions) == ["S2"]
    assert "limit of" in notice.message


def test_a_missing_file_is_reported_and_a_file_named_twice_is_read_once(tmp_path):
    (tmp_path / "a.csv").write_text("student,1a\nS1,1\n", encoding="utf-8")
    paths = [tmp_path / "gone.csv", tmp_path / "a.csv", tmp_path]
    _, notices = collect_submissions(paths, [enrolled("A", id="S1")])
    assert kinds(notices) == ["bad_file"]
