import errno
import os
import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import OutputError
from quizgen.files.atomic import write_atomically
from quizgen.files.names import file_stems
from quizgen.files.spreadsheet import as_text, without_guard, write_csv


@pytest.mark.parametrize("text", ["=1+1", "+cmd", "-2+3", "@SUM(A1)", "\t=1", " =1", "＝1", "-3 kPa"])
def test_formulas_stay_text(text):
    assert as_text(text) == f"'{text}"
    assert without_guard(as_text(text)) == text


def test_numbers_stay_numbers(tmp_path):
    write_csv(tmp_path / "new/a.csv", [["-3.2", -3.2, "-2e-9", None, "Łukasz, A", "=A1"]])
    assert (tmp_path / "new/a.csv").read_bytes() == '\ufeff-3.2,-3.2,-2e-9,,"Łukasz, A",\'=A1\r\n'.encode()


@pytest.mark.parametrize(
    ("step", "code", "message"), [("fsync", errno.ENOSPC, "disk is full"), ("replace", errno.EACCES, "Excel")]
)
def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch, step, code, message):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    write_atomically(tmp_path / "a.csv", b"old")
    monkeypatch.setattr(os, step, fail)
    with pytest.raises(OutputError, match=message):
        write_atomically(tmp_path / "a.csv", b"new")
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == {"a.csv": b"old"}


def test_a_folder_is_not_replaced(tmp_path):
    with pytest.raises(OutputError, match="folder"):
        write_atomically(tmp_path, b"new")


@pytest.mark.parametrize("name", ["00123", "S-41", "ada.ames@example.edu", "李明", "A", "console"])
def test_an_ordinary_id_is_its_own_stem(name):
    assert file_stems([name, "other"])[name] == name


@pytest.mark.parametrize("name", ["../x", "a/b", "C:\\x", "CON", "nul.txt", "a.", ".a", "", "-x", "李" * 200])
def test_any_other_id_gets_a_safe_stem(name):
    stem = file_stems([name])[name]
    assert re.fullmatch(r"\w[\w-]*-[0-9a-f]{8}", stem)
    assert len(stem.encode()) <= 80


@given(st.lists(st.text("aAé\u0301eE/_ß", max_size=3), unique=True))
def test_stems_never_clash_and_ignore_order(ids):
    stems = file_stems(ids)
    assert len({unicodedata.normalize("NFD", stem).casefold() for stem in stems.values()}) == len(ids)
    assert stems == file_stems(reversed(ids))


def test_a_late_id_avoids_issued_stems():
    assert file_stems(["AB1"], taken=["ab1"])["AB1"].lower() != "ab1"
