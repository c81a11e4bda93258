"""Every page is filed or listed."""

import shutil
import zipfile
from pathlib import Path
from random import Random

import pytest
from PIL import Image, ImageChops, ImageDraw, ImageOps
from reportlab.lib.pagesizes import A4
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from quizgen.exams.printings import ID_BOX
from quizgen.scanning.pen import render_paper, scribble
from quizgen.scanning.photocopies import match_id, split_by_order
from quizgen.submissions.scan_intake import ScanIntake
from tests.scanning.piles import ScannedCourse, statuses
from tests.support import run, snapshot

pytestmark = pytest.mark.usefixtures("base_install")
MISSING = "a page is missing from the scans"


def ticked(course, name, **options):
    return course.paper(name, **options).fill({"2a": course.answers(name)["2a"]}).pages


def without_corners(page, *corners):
    page = page.copy()
    for corner in corners:
        x, y = (0 if corner in (0, 3) else page.width - 125), (0 if corner < 2 else page.height - 125)
        ImageDraw.Draw(page).rectangle((x, y, x + 125, y + 125), 255)
    return page


def test_any_format_order_and_way_up(course):
    course.enrol("s1", "s2", "s3", "s4")
    course.set_exam("page_size: Letter\nlarge_print: [s4]")
    course.build()
    one, two, three, four = (ticked(course, id) for id in ("s1", "s2", "s3", "s4"))
    bilevel = [page.rotate(180).point(lambda level: 255 * (level > 150), "1") for page in (two[1], one[0])]
    course.pile("pile/a.tif", bilevel, compression="group4")
    course.pile("pile/b.jpg", [one[1].rotate(97, Image.BICUBIC, expand=True, fillcolor=90).convert("RGB")])
    course.pile("pile/c.png", [without_corners(three[1], 0, 2)])
    side_by_side = Image.new("L", (2 * two[0].width, two[0].height))
    side_by_side.paste(two[0])
    side_by_side.paste(three[0], (two[0].width, 0))
    with zipfile.ZipFile(course.folder / "more.zip", "w") as archive:
        archive.write(course.pile("d.pdf", [side_by_side]), "d.pdf")
        archive.write(
            course.pile("e.pdf", [page.convert("1", dither=0) for page in four], resolution=150), "e.pdf"
        )
    course.scan(course.folder / "pile")
    course.scan(course.folder / "more.zip")
    for student in course.grade().values():
        assert (statuses(student), student["pending"]) == (["blank", "blank", "correct"], [])
    kept = {path.read_bytes() for path in (course.out / "submissions/files").iterdir()}
    assert kept >= {(course.folder / name).read_bytes() for name in ("pile/a.tif", "d.pdf")}


def test_loose_pages_are_listed_and_filed_by_one_entry(course, tmp_path):
    course.build()
    (tmp_path / "other").mkdir()
    other = ScannedCourse(tmp_path / "other")
    other.set_exam(seed="2")
    other.build()
    first, second = ticked(course, "s1")
    back = ImageOps.mirror(first).point(lambda level: 255 - (255 - level) * 0.12)
    extra = Image.new("L", first.size, 255)
    extra.paste(scribble("12.5", 30, Random(1)), (300, 300))
    pages = [first, back, extra, without_corners(second, 0, 1, 2, 3), other.paper("s1").pages[0]]
    assert "missing for s1 (page 2)" in course.scan(course.pile("pile.pdf", pages))
    assert course.grade()["s1"]["pending"] == [MISSING]
    assert [outcome for outcome, _, _ in course.page_list()] == ["filed", "blank", *["unfiled"] * 3]
    course.answer_review("unfiled page", "ok", "s9 2", "ok")
    course.grade()
    assert "'s9 2' is no student" in course.review("unfiled page")[0]["reason"]
    course.answer_review("unfiled page", "S1 2", column="student")
    assert course.grade()["s1"]["pending"] == ["unreadable: 2a"]
    assert course.page_list()[2:] == [("extra sheet", "s1", ""), ("filed", "s1", "2"), ("ignored", "", "")]


def test_the_print_runs_own_blank_pages_need_nobody(course):
    course.set_exam(problems="[choice.yaml]")
    course.build()
    course.scan(course.pile("pile.pdf", render_paper(course.out / "handout/print.pdf", 150)[:2]))
    course.grade()
    assert course.page_list() == [("filed", "s1", "1"), ("blank", "", "")]


def test_one_code_is_not_enough(course):
    course.build()
    course.scan(course.pile("page.png", [without_corners(ticked(course, "s2")[1], 0, 1, 2)]))
    assert course.grade()["s2"]["score"] is None
    assert course.review("unfiled page")[0]["typed"] == "s2"


def test_a_page_scanned_twice_counts_once_unless_the_copies_differ(course):
    course.build()
    pages = [
        *ticked(course, "s1"),
        ticked(course, "s1")[1],
        *ticked(course, "s2"),
        course.paper("s2").pages[1],
    ]
    pile = course.pile("pile.pdf", pages)
    course.scan(pile)
    assert "6 had been read before" in course.scan(pile)
    grades = course.grade()
    assert (grades["s1"]["score"], grades["s1"]["pending"]) == (1, [])
    assert grades["s2"]["pending"] == ["unreadable: 2a"]


def test_a_copiers_reused_name_is_another_batch(course):
    course.build()
    course.scan(course.pile("scan.pdf", ticked(course, "s1")))
    course.scan(course.pile("scan.pdf", ticked(course, "s2")))
    assert [student["score"] for student in course.grade().values()] == [1, 1, None]


def test_scans_stay_with_the_printing_that_was_sat(course):
    course.build()
    pages = ticked(course, "s1")
    course.set_exam("compact: true", seed="2")
    course.build("--force")
    course.scan(course.pile("pile.pdf", [*pages, ticked(course, "s2")[-1]]))
    grades = course.grade()
    assert [(grades[id]["score"], grades[id]["pending"]) for id in ("s1", "s2")] == [(1, []), (1, [])]


def test_photocopies_are_grouped_by_order_and_confirmed(course, readings):
    course.set_exam("variants: 2")
    course.build()
    readings += [[("52", 0.9)], [("77", 0.9)]]
    right = {"2a": course.answers("A")["2a"]}
    scripts = [course.paper("A").fill({ID_BOX: "S2"} | right), course.paper("A").fill({ID_BOX: "S3"} | right)]
    course.scan(course.pile("pile.pdf", [page for script in scripts for page in script.pages]))
    assert all(student["score"] is None and student["pending"] for student in course.grade().values())
    assert [row["typed"] for row in course.review()] == ["s2", ""]
    course.answer_review("id to confirm", "ok", "s3")
    outcome = [(one["paper"], one["score"], one["pending"]) for one in course.grade().values()]
    assert outcome[1:] == [("A", 1, []), ("A", 1, [])]
    assert outcome[0][1:] == (None, [])


def test_versions_without_a_roster_can_be_given_one_later(course):
    course.set_exam("variants: 2")
    course.build(roster=False)
    course.scan(course.pile("pile.pdf", [*ticked(course, "A"), *ticked(course, "A"), *ticked(course, "B")]))
    assert [student["score"] for student in course.grade().values()] == [None, 1]
    assert "--roster" in course.review("id to confirm")[0]["reason"]
    course.build("--force")
    course.grade()
    course.answer_review("id to confirm", "s3", "s1", "s2")
    assert [(one["paper"], one["score"]) for one in course.grade().values()] == [("A", 1), ("B", 1), ("A", 1)]


@pytest.mark.parametrize(
    ("numbers", "lengths"),
    [
        ("12341234", [4, 4]),
        ("43214321", [4, 4]),
        ("21432143", [4, 4]),
        ("1241234", [3, 4]),
        ("341234", [2, 4]),
    ],
)
def test_order_splits_scripts(numbers, lengths):
    assert [end - start for start, end in split_by_order([("A", int(n)) for n in numbers])] == lengths


@pytest.mark.parametrize(
    ("readings", "id"), [(["51OO2"], "S1002"), (["1002"], "S1002"), (["S1003"], ""), (["77"], ""), ([], "")]
)
def test_ids_are_matched_only_when_one_is_nearest(readings, id):
    assert match_id(readings, ["S1001", "S1002"]) == id


def test_faulty_files_are_told_of_and_the_rest_go_on(course, monkeypatch):
    course.build()
    good = course.pile("pile/good.pdf", ticked(course, "s1"))
    (course.folder / "pile/cut.pdf").write_bytes(good.read_bytes()[:900])
    tiff = course.pile("pile/short.tif", ticked(course, "s2"))
    tiff.write_bytes(tiff.read_bytes()[:-400_000])
    course.pile("pile/huge.png", [Image.new("1", (3000, 3000))])
    course.write("pile/notes.txt", "hello")
    monkeypatch.setattr("quizgen.scanning.page_files.MAX_PIXELS", 8_000_000)
    said = course.scan(course.folder / "pile", course.folder / "typo.pdf")
    for words in ("cut.pdf: The PDF is damaged", "not a scan", "over the limit", "cut short", "no such file"):
        assert words in said
    grades = course.grade()
    assert (grades["s1"]["score"], grades["s1"]["pending"], grades["s2"]["pending"]) == (1, [], [MISSING])
    assert [Path(row["file"]).name for row in course.review("bad file")] == ["cut.pdf", "notes.txt"]
    assert "No page could be read" in course.scan(course.folder / "typo.pdf", expect=1)


def test_a_stopped_scan_resumes(course, monkeypatch):
    course.build()
    pile, add_pages = (
        course.pile("pile.pdf", [*ticked(course, "s1"), *ticked(course, "s2")]),
        ScanIntake.add_pages,
    )

    def stop_after_one(*arguments):
        add_pages(*arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(ScanIntake, "add_pages", stop_after_one)
        course.scan(pile, expect=1)
    assert all(student["pending"] for student in course.grade().values())
    assert "Read 3 pages; 1 had been read before" in course.scan(pile)
    assert [(one["score"], one["pending"]) for one in course.grade().values()] == [
        (1, []),
        (1, []),
        (None, []),
    ]


def test_papers_from_before_there_were_codes_stay_as_they_are(tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "fixtures/version-1-built-in", tmp_path, dirs_exist_ok=True)
    out, roster = tmp_path / "out", tmp_path / "course/roster.csv"
    before = snapshot(out / "handout/papers")
    roster.write_text(roster.read_text().rstrip() + "\nS4,Sample Latecomer\n")
    run("build", tmp_path / "course/exam.yaml", "--roster", roster, "--out", out)
    after = snapshot(out / "handout/papers")
    assert (after.items() > before.items(), len(after)) == (True, 4)
    assert "without corner codes" in run("scan", out, out / "handout/print.pdf", expect=1).output


def test_codes_can_be_turned_off_but_not_under_issued_papers(course):
    course.build()
    course.set_exam("corner_codes: false")
    assert "'corner_codes' has changed" in course.build(expect=1).output
    course.build("--force")
    corner = render_paper(course.out / "handout/papers/s1.pdf", 72)[0].crop((0, 0, 60, 60))
    assert ImageChops.invert(corner).getbbox() is None


def test_a_layered_pdf_is_put_together(course):
    course.build()
    canvas = Canvas(str(course.folder / "layered.pdf"), A4)
    for page in ticked(course, "s1"):
        ink = Image.new("RGBA", page.size, "black")
        ink.putalpha(page.point(lambda level: 255 * (level < 150)))
        canvas.drawImage(ImageReader(Image.new("L", (60, 80), 235)), 0, 0, *A4)
        canvas.drawImage(ImageReader(ink), 0, 0, *A4, mask="auto")
        canvas.showPage()
    canvas.save()
    course.scan(course.folder)
    student = course.grade()["s1"]
    assert (statuses(student), student["pending"]) == (["blank", "blank", "correct"], [])
    assert len(course.page_list()) == 2


def test_each_file_of_photocopies_may_run_its_own_way():
    numbers = [1, 2, 3, 4, 2, 3, 4, 4, 3, 2, 1, 4, 3, 2, 1]
    scripts = split_by_order([("A", number) for number in numbers], [1] * 7 + [2] * 8)
    assert [end - start for start, end in scripts] == [4, 3, 4, 4]
