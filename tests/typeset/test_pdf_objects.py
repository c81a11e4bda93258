import sys
from itertools import count

from quizgen.typeset.pdf import objects
from quizgen.typeset.pdf.objects import Linked, PdfFile


def small_file():
    file = PdfFile()
    pages = file.add(Linked(b"<</Type/Pages/Kids[%b]/Count 1>>", [b"<</Type/Page>>"]))
    return file.finish(b"<</Type/Catalog/Pages %b>>" % pages, b"<<>>")


def test_the_bytes_are_those_that_reportlab_writes(monkeypatch):
    ours = small_file()
    monkeypatch.setattr(objects, "_Document", objects.PDFDocument)
    assert small_file() == ours


def test_a_ctrl_c_at_any_call_stays_a_ctrl_c():
    def trace(*_):
        if next(calls) == step:
            raise KeyboardInterrupt

    small_file()
    previous = sys.gettrace()
    for step in count():  # noqa: B007
        calls = count()
        sys.settrace(trace)
        try:
            small_file()
        except KeyboardInterrupt:
            continue
        finally:
            sys.settrace(previous)
        break
    assert next(calls) == step > 0, "an interrupt was swallowed"
