"""Whatever holds a grade is shown at the desk, and can be settled there."""

import io
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pypdfium2
import pytest
from PIL import Image, ImageDraw, ImageStat

from quizgen.desk.app import DeskApplication
from quizgen.exams.folder import ExamFolder
from quizgen.files.staging import locked
from quizgen.submissions.answers import AnswerCollector
from quizgen.submissions.log import ONLINE, Entry, Log, time_now
from quizgen.submissions.notices import _HOLDS, Notice
from tests.desk.sample import DIAGRAM, ROD_A, Marker, assert_same_as_grade
from tests.marks.exam import Rod
from tests.marks.test_rebuilds import EDITS, WHICH_BUILD
from tests.support import ROD, run

EMPTY = "nothing was seen in any box of the scanned script"
AWAITED = ["manual marks awaited: 2a"]


def scanned(course, name="pile.tif", **pages):
    course.scan(course.pile(name, [page for some in pages.values() for page in some]))


def test_readings_are_accepted_or_retyped_without_the_key(course, readings):
    right = course.answers("s1")
    readings += [[("77.7", 0.9)], [("8.88", 0.9)]]
    scanned(course, s1=course.handwritten("s1"))
    instructor = course.open_desk().open("/next")
    fields = instructor.fields("read.")
    assert list(fields.values()) == [["77.7"], ["8.88"]]
    assert not any(text in instructor.html for text in (*right.values(), "loses marks", "Sample s1"))
    ada = Marker(instructor.app, "Ada").open("/readings")
    assert ada.fields("read.") == {}, "they are with the instructor"
    instructor.submit({next(iter(fields)): right["1a"]})
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (1, AWAITED)
    assert_same_as_grade(course, instructor)
    assert instructor.undo().fields("read.") == fields


@pytest.mark.usefixtures("base_install")
def test_an_empty_field_is_not_a_blank_answer(course):
    scanned(course, s1=course.handwritten("s1"))
    instructor = course.open_desk().open("/readings")
    first, second = instructor.fields("read.")
    instructor.submit({first: "", second: "-"})
    assert instructor.pending("s1") == ["unreadable: 1a", *AWAITED]
    assert instructor.app.desk.view.scripts["s1"].verdicts[1].status == "blank"


@pytest.mark.usefixtures("base_install")
def test_a_page_that_turns_up_later_reopens_its_mark(course):
    first, second = course.paper("s1").pages
    scanned(course, s1=[first])
    instructor = course.open_desk().mark("s1", how="none")
    instructor.open("/loose-ends").submit(remedy="It was not handed in")
    assert instructor.pending("s1") == []
    scanned(course, "late.tif", s1=[second])
    assert instructor.pending("s1") == [EMPTY, "an answer has changed since it was marked"]
    assert instructor.mark("s1", how="none").pending("s1") == [EMPTY]
    assert_same_as_grade(course, instructor)


@pytest.mark.usefixtures("base_install")
def test_a_loose_page_is_filed_and_unfiled(course):
    pages = course.paper("s1").pages
    extra = Image.new("L", pages[0].size, 255)
    ImageDraw.Draw(extra).line((200, 300, 900, 800), 0, 5)
    scanned(course, s1=[*pages, extra])
    instructor = course.open_desk().open("/next")
    ((field, suggestion),) = instructor.fields("whose.").items()
    assert suggestion == ["s1"]
    assert "No one student has" in instructor.submit({field: "s9"}).text
    instructor.submit({field: "S1"})
    assert 'alt="Extra sheet"' in instructor.open("/student", student="s1").html
    course.grade()
    assert course.page_list()[-1] == ("extra sheet", "s1", "")
    assert instructor.undo().fields("whose.") == {field: ["s1"]}


@pytest.mark.usefixtures("base_install")
def test_names_are_hidden_on_the_page_and_in_its_pictures(course):
    pages = course.paper("s1").pages
    scanned(course, s1=pages)
    instructor = course.open_desk().open("/mark", part=DIAGRAM, student="s1")
    assert "s1" not in instructor.text and "/pictures/unnamed/" in instructor.html
    pdf, hits = pypdfium2.PdfDocument(course.out / "handout/papers/s1.pdf"), 0
    for page, one in zip(pdf, instructor.app.desk.view.tally.pages, strict=True):
        reply = instructor.open("/pictures/unnamed/" + one.page.picture.split("/")[-1]).response
        picture, text = Image.open(io.BytesIO(reply.data)), page.get_textpage()
        search, height = text.search("s1"), page.get_height()
        while hit := search.get_next():
            left, bottom, right, top = text.get_charbox(hit[0])
            area = [side * 150 / 72 for side in (left, height - top, right, height - bottom)]
            assert ImageStat.Stat(picture.crop(area)).extrema[0][0] > 200
            hits += 1
    assert hits >= 5


@pytest.mark.usefixtures("base_install")
def test_photocopies_count_once_their_ids_are_given(course):
    course.build("--force", "--variants", 2)
    scanned(course, first=course.paper("A").pages, second=course.paper("B").pages)
    instructor = course.open_desk()
    assert "none left" in instructor.open("/loose-ends").text
    first, second = instructor.open("/next").fields("whose.")
    instructor.submit({first: "s3", second: "Sample s1"})
    assert instructor.scores() == {"s1": 0, "s2": None, "s3": 0}
    assert [(one["paper"], one["pending"]) for one in course.grade().values()][::2] == [
        ("B", [EMPTY, *AWAITED]),
        ("A", [EMPTY, *AWAITED]),
    ]
    assert (
        instructor.open("/pictures/unnamed/" + first.removeprefix("whose.") + ".jpg").response.status_code
        == 200
    )
    assert_same_as_grade(course, instructor)


@pytest.mark.parametrize(("build", "score"), [(1, 0), (2, 1)])
def test_a_file_is_said_to_be_for_one_build(tmp_path, build, score):
    rod = Rod(tmp_path)
    rod.rebuild()
    rod.grade(rod.all_right("answers.csv", "s2"))
    rod.rebuild("--force", **EDITS["two options"])
    rod.grade("--add", rod.sheet("late.csv", {"s1": {"1c": "B"}}))
    instructor = Marker(DeskApplication(ExamFolder(rod.out)))
    assert instructor.pending("s1")[0] == WHICH_BUILD
    instructor.open("/loose-ends").submit(remedy=f"That file is for build {build}")
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (score, ["manual marks awaited: 1d, 1e"])


def test_answers_of_an_unknown_student_are_given_to_one(course):
    right = course.answers("s2")
    course.write("late.csv", f"student,1a,1b\ns1,1,1\nnobody,{right['1a']},{right['1b']}\n")
    course.grade(course.folder / "late.csv")
    instructor = course.open_desk().open("/loose-ends").follow("Say whose they are")
    instructor.open("/type", student="s2", doubt=instructor.fields("doubt")["doubt"][0]).submit(
        {"mark.2a": "3"}
    )
    assert "none left" in instructor.text
    assert instructor.scores()["s2"] == 7
    assert_same_as_grade(course, instructor)
    assert [row for row in course.review() if row["action"] == "needed" and row["kind"] != "manual"] == []


@pytest.mark.parametrize(
    ("remedy", "score"),
    [("They sat paper {}", 4), ("Keep the marks as they are", 0), ("The work is their own", 0)],
)
def test_a_flag_is_settled(course, remedy, score):
    theirs, code = course.answers("s2"), next(row["paper"] for row in course.key() if row["student"] == "s2")
    course.write("answers.csv", f"student,paper,1a,1b\ns1,{code},{theirs['1a']},{theirs['1b']}\n")
    assert course.grade(course.folder / "answers.csv")["s1"]["fits_paper"] == code
    instructor = course.open_desk().open("/loose-ends")
    assert "That paper is Sample s2's" in instructor.text
    instructor.submit(remedy=remedy.format(code))
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (score, AWAITED)
    assert_same_as_grade(course, instructor)
    assert "wrong paper code or copied" in instructor.undo().pending("s1")


def test_an_edited_file_is_taken_in(course, instructor):
    path = course.folder / "answers.csv"
    path.write_text(path.read_text().replace(course.answers("s1")["1b"], "1"))
    assert instructor.pending("s1")[0] == "an edit that has not been graded"
    assert "does not have these marks yet" in instructor.open("/finish").text
    assert "--add" not in instructor.open("/loose-ends").text
    instructor.submit(remedy="Use the edited file")
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (1, AWAITED)


def test_a_file_that_was_left_out_counts_again(course, instructor):
    course.hand_in(name="other.csv", s3={})
    assert instructor.scores()["s1"] is None
    instructor.open("/loose-ends").submit(remedy="Count that file again")
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (4, AWAITED)


def test_a_changed_answer_is_not_settled_by_an_earlier_ruling(course, instructor):
    instructor.mark("s1", ROD_A, mark="0.5")
    course.hand_in("--add", name="late.csv", s1={"1a": "1"})
    instructor.open("/loose-ends").submit(remedy="Keep the earlier decision")
    assert instructor.pending("s1") == AWAITED
    course.hand_in("--add", name="later.csv", s1={"1a": "2"})
    assert instructor.pending("s1")[0] == "an answer has changed since it was marked"


def test_a_reworded_problem_is_marked_by_its_new_key(course, instructor):
    course.write(
        "rod.yaml", ROD.replace("is: F / A", "is: 2 * F / A").replace("Find the stress", "Find twice it")
    )
    course.build("--force")
    assert instructor.pending("s1")[0] == "the paper has changed since it was sat"
    instructor.open("/loose-ends").submit(remedy="Mark everyone by the new key of rod")
    assert (instructor.scores()["s1"], instructor.pending("s1")) == (1, AWAITED)
    assert_same_as_grade(course, instructor)


def test_every_kind_of_hold_can_be_let_stand(course, monkeypatch):
    course.hand_in(s1={})
    collect = AnswerCollector.collect

    def with_every_hold(self):
        self.notices += [Notice(kind, "f.csv", 2, "Something.", {"1a": "<i>"}, "s1") for kind in _HOLDS]
        return collect(self)

    monkeypatch.setattr(AnswerCollector, "collect", with_every_hold)
    instructor = course.open_desk().mark("s1", how="full")
    for left in range(len(_HOLDS), 0, -1):
        assert len(instructor.pending("s1")) == left
        card = instructor.open("/loose-ends").html.split("</form>")[2]
        assert "<i>" not in card
        instructor.submit(remedy=card.rpartition('name="remedy" value="')[2].partition('"')[0])
    assert instructor.pending("s1") == []
    assert_same_as_grade(course, instructor)


def test_marking_goes_on_while_another_command_has_the_folder(course, instructor):
    with locked(course.out), ThreadPoolExecutor(1) as pool:
        course.hand_in("--add", name="late.csv", s2={"1b": "1"})
        pool.submit(instructor.mark, "s1", how="full").result()
        assert "another quizgen command is writing" in instructor.text
        assert pool.submit(instructor.scores).result() == {"s1": 7, "s2": 4, "s3": 4}
    assert instructor.scores() == {"s1": 7, "s2": 1, "s3": 4}
    run("grade", course.out, "--no-feedback")


def test_an_online_answer_is_noticed(course, monkeypatch):
    monkeypatch.setattr("quizgen.desk.workspace._REST", 0)
    instructor, answer = course.open_desk(), {"1b": course.answers("s2")["1b"]}
    paper = instructor.app.desk.view.tally.present_paper("s2").issued.digest
    with closing(Log(course.out / "submissions/log.sqlite")) as log:
        log.add([Entry("attempt", ONLINE, "s2", paper, "student", answer, {}, time_now())])
    assert instructor.scores() == {"s1": None, "s2": 3, "s3": None}
