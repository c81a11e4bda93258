import io

import pytest
from pypdf import PdfWriter
from reportlab.pdfgen.canvas import Canvas

from tests.submissions.collecting import enrolled

STAMPS = {"quizgen_student": "S2", "quizgen_paper": "B", "quizgen_exam": "f00d"}
TYPED = {"1a": "2.5×10⁻⁶ m/s", "1b": ""}


def returned(fields, info=None, drop_form=False):
    """A form as a viewer would save it after `fields` were typed in."""
    canvas = Canvas(blank := io.BytesIO())
    for name in fields:
        canvas.acroForm.textfield(name=name)
    canvas.showPage()
    canvas.save()
    writer = PdfWriter(clone_from=blank)
    if fields:
        writer.update_page_form_field_values(writer.pages[0], fields)
    if drop_form:
        del writer.root_object["/AcroForm"]
    writer.add_metadata({f"/{key}": value for key, value in (info or {}).items()})
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize(
    "form",
    [
        {"fields": TYPED | STAMPS},
        {"fields": TYPED, "info": STAMPS},
        {"fields": TYPED | STAMPS, "drop_form": True},
    ],
)
def test_a_returned_form_is_read_whatever_its_name(collect, form):
    submissions, notices = collect({"00123.csv": returned(**form)})
    assert {id_: found.answers for id_, found in submissions.items()} == {"S2": {"1a": "2.5×10⁻⁶ m/s"}}
    assert notices == []


def test_a_paper_built_without_a_roster(collect):
    fields = TYPED | STAMPS | {"quizgen_student": "B", "student_id": "S77", "student_name": "Łukasz"}
    submissions, notices = collect(returned(fields), enrolments=[enrolled("B", id="B")])
    assert (submissions["B"].claimed_id, submissions["B"].claimed_name, notices) == ("S77", "Łukasz", [])


@pytest.mark.parametrize(
    ("make", "kind", "words"),
    [
        (lambda: returned({}, STAMPS), "bad_file", "'S2') has no form fields: it is flattened or scanned"),
        (lambda: returned({"1a": ""} | STAMPS), "empty", "Every box is empty"),
        (lambda: returned(TYPED), "unknown_student", "No student is named"),
        (lambda: returned(TYPED)[:400], "bad_file", "damaged"),
    ],
)
def test_a_pdf_that_cannot_be_marked_does_not_stop_the_rest(collect, make, kind, words):
    submissions, [notice] = collect(make(), "student,1a\nS3,1\n")
    assert list(submissions) == ["S3"]
    assert notice.kind == kind
    assert words in notice.message
