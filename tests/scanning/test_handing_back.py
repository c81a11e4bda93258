import io
import zipfile
from contextlib import closing

import numpy as np
import pypdfium2
import pytest
from PIL import Image

from quizgen.exams.printings import read_printings
from tests.scanning.test_filing import ticked
from tests.support import pdf_pages, run

pytestmark = pytest.mark.usefixtures("base_install")


def returned(course, student, *options):
    """The text and the picture of each of the student's own pages."""
    run("grade", course.out, "--workers", 1, *options)
    path = course.out / f"results/feedback/{student}.pdf"
    found = []
    with closing(pypdfium2.PdfDocument(path)) as pdf:
        for page in pdf:
            if page.get_width() > 700:
                pictures = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
                picture = next((one.get_bitmap().to_pil().convert("L") for one in pictures), None)
                found.append((" ".join(page.get_textpage().get_text_bounded().split()), picture))
    return found


def ink(picture, area):
    """The share of an area, given in points, that is dark."""
    scale = picture.width / 595.28
    return (np.asarray(picture.crop([round(side * scale) for side in area])) < 128).mean()


def inside_box(course, label):
    printing = next(iter(read_printings(course.out / "private/printings.json").values()))
    left, top, right, bottom = printing.places[label].frame
    return left + 3, top + 3, right - 3, bottom - 3


def upload(course, files):
    with zipfile.ZipFile(course.folder / "all.zip", "w") as archive:
        for number, (student, content) in enumerate(files, 1):
            name = "onlinetext.html"
            if not isinstance(content, str):
                pages, name = io.BytesIO(), "scan.tif"
                content[0].save(pages, "TIFF", save_all=True, append_images=content[1:])
                content = pages.getvalue()
            archive.writestr(f"Sample {student}_{number}_assignsubmission_file/{name}", content)
    return course.folder / "all.zip"


def test_a_script_returns_upright_with_its_marks_and_readings(course):
    course.build()
    key = course.answers("s1")
    first, second = course.paper("s1").fill({"1a": "12.5", "2a": key["2a"]}).pages
    beside = Image.new("L", (2 * first.width, first.height), 255)
    beside.paste(first.rotate(180), (0, 0))
    beside.paste(course.paper("s2").fill({"1b": "7"}).pages[0], (first.width, 0))
    course.scan(course.pile("pile.tif", [second, beside]))
    course.grade()
    course.answer_review("unreadable", "12.5", "7")
    (one, picture), (two, _) = returned(course, "s1")
    assert "1a 0 / 1 Read as: 12.5 Not right" in one
    assert "1b 0 / 3 Read as empty" in one
    assert f"2a 1 / 1 Read as: {key['2a']}" in two
    assert ink(picture, inside_box(course, "1a")) > 0.01 and ink(picture, inside_box(course, "1b")) == 0
    path = course.out / "results/feedback/s1.pdf"
    before = path.read_bytes()
    assert len(before) < 150_000 and key["1b"][:3] not in "".join(pdf_pages(path))
    returned(course, "s1")
    assert path.read_bytes() == before
    course.write("sheet.csv", "Identifier,Full name\nParticipant 5,Sample s1\nParticipant 6,Sample s2\n")
    out = course.folder / "back.zip"
    run("export", "moodle-zip", course.out, "--sheet", course.folder / "sheet.csv", "--out", out)
    with zipfile.ZipFile(out) as archive:
        assert [archive.read(name) for name in archive.namelist()] == [before]


def test_a_classmates_paper_returns_without_their_name(course):
    course.build()
    course.scan(course.pile("pile.tif", course.paper("s1").fill({"1a": "12.5"}).pages))
    code = course.grade()["s1"]["paper"]
    above = (0, 0, 595, inside_box(course, "1a")[1] - 12)
    assert ink(returned(course, "s1")[0][1], above) > 0.01
    course.write("out/adjustments.yaml", f"papers: {{s2: {code}}}\n")
    text, picture = returned(course, "s2")[0]
    assert ink(picture, above) == 0 and ink(picture, inside_box(course, "1a")) > 0.01
    assert "only your boxes" in text
    assert not (course.out / "results/feedback/s1.pdf").exists()


def test_pages_in_doubt_return_to_nobody(course):
    course.build("--variants", 1)
    own = course.paper("s1").pages
    other_hand = course.paper("s1").fill({"1a": "7"}).pages[0]
    photocopy = course.paper("A").fill({"student_id": "S1"}).pages
    extra = other_hand.crop((150, 150, 1000, 900))
    course.scan(course.pile("pile.tif", [*own, extra, other_hand, *photocopy]))
    assert [picture is not None for _, picture in returned(course, "s1")] == [False, True]
    assert [path.name for path in (course.out / "results/feedback").iterdir()] == ["s1.pdf"]
    course.answer_review("unfiled page", "s1")
    course.answer_review("id to confirm", "s2")
    assert "extra sheet" in returned(course, "s1")[2][0]
    assert len(returned(course, "s2")) == 2


def test_a_zip_of_scans_and_typed_answers(course):
    course.build("--variants", 1)
    files = [("s1", ticked(course, "s1")), ("s2", ticked(course, "A")), ("s3", "<p>1a: 5</p>")]
    assert "Give the same zip to `quizgen grade`" in course.scan(upload(course, files))
    assert course.grade()["s3"]["pending"] == ["a file that could not be read"]
    students = course.grade(course.folder / "all.zip")
    assert [(one["score"], one["pending"]) for one in students.values()] == [(1, []), (1, []), (0, [])]
    assert [student for _, student, _ in course.page_list()] == ["s1", "s1", "s2", "s2"]


def test_pages_that_a_classmate_uploaded_wait_for_a_person(course):
    course.build()
    course.scan(upload(course, [("s2", ticked(course, "s1"))]))
    students = course.grade()
    assert all(students[id]["score"] is None and students[id]["pending"] for id in ("s1", "s2"))
    assert "uploaded by 's2', among pages that name 's1'" in course.review("unfiled page")[0]["reason"]
    course.answer_review("unfiled page", "s1", "s1")
    students = course.grade()
    assert (students["s1"]["score"], students["s1"]["pending"], students["s2"]["pending"]) == (1, [], [])
