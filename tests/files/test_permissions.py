"""Modes that are kept, folders that are read-only, and files that are held for a moment."""

import errno
import os
import stat
from pathlib import Path

import pytest

from quizgen.errors import OutputError
from quizgen.files import atomic
from quizgen.files.atomic import write_atomically
from quizgen.files.staging import staged

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes")


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    waits = []
    monkeypatch.setattr(atomic.time, "sleep", waits.append)
    return waits


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def refusing(code):
    def refuse(path, *_, **__):
        raise OSError(code, os.strerror(code), str(path))

    return refuse


def restage(root, text=b"new"):
    with staged(root) as folder:
        write_atomically(folder / "private/a.csv", text)


@posix_only
def test_a_rebuild_keeps_modes(course):
    modes = {"private": 0o700, "private/keys": 0o750, "private/key.csv": 0o600, "handout/print.pdf": 0o640}
    course.build()
    for name, wanted in modes.items():
        (course.out / name).chmod(wanted)
    course.enrol("s1", "s2", "s3", "s4")
    course.build()
    assert {name: mode(course.out / name) for name in modes} == modes


@posix_only
def test_nobody_else_can_read_what_is_being_staged(tmp_path):
    with staged(tmp_path) as folder:
        assert mode(folder) & 0o077 == 0
        (folder / "handout").mkdir()
    (tmp_path / "usual").mkdir()
    assert mode(tmp_path / "handout") == mode(tmp_path / "usual")


@posix_only
@pytest.mark.parametrize("allowed", [True, False])
def test_a_group_is_kept_or_else_loses_its_rights(tmp_path, monkeypatch, allowed):
    restage(tmp_path)
    private = tmp_path / "private"
    group = private.stat().st_gid + 1
    try:
        os.chown(private, -1, group)
    except OSError:
        pytest.skip("this account may not change a folder's group")
    private.chmod(0o750)
    if not allowed:
        monkeypatch.setattr(os, "chown", refusing(errno.EPERM))
    restage(tmp_path)
    assert (private.stat().st_gid == group, mode(private)) == (allowed, 0o750 if allowed else 0o700)


@pytest.mark.parametrize(("code", "message"), [(errno.EACCES, "folder .* is"), (errno.EROFS, "disk is")])
def test_a_write_to_a_read_only_place(tmp_path, monkeypatch, code, message):
    monkeypatch.setattr(Path, "open", refusing(code))
    with pytest.raises(OutputError, match=f"{message} read-only") as raised:
        write_atomically(tmp_path / "a.csv", b"new")
    assert "Excel" not in str(raised.value)


@pytest.mark.parametrize(("operation", "name"), [("rename", "private"), ("rename", "."), ("mkdir", ".")])
def test_a_swap_in_a_read_only_folder(tmp_path, monkeypatch, operation, name):
    restage(tmp_path, b"old")
    monkeypatch.setattr(os, operation, refusing(errno.EACCES))
    monkeypatch.setattr(os, "access", lambda path, _: Path(path) != tmp_path / name)
    with pytest.raises(OutputError) as raised:
        restage(tmp_path)
    assert f"{tmp_path / name} is read-only" in str(raised.value) and "Excel" not in str(raised.value)
    assert (tmp_path / "private/a.csv").read_bytes() == b"old"


@pytest.mark.parametrize("operation", ["rename", "replace"])
def test_a_file_held_for_a_moment(tmp_path, monkeypatch, waits, operation):
    restage(tmp_path, b"old")
    real = getattr(os, operation)
    monkeypatch.setattr(
        os, operation, lambda *paths: (refusing(errno.EACCES) if len(waits) < 3 else real)(*paths)
    )
    restage(tmp_path)
    assert (tmp_path / "private/a.csv").read_bytes() == b"new"


@pytest.mark.parametrize(("code", "seconds"), [(errno.EACCES, 1), (errno.EBUSY, 1), (errno.ENOSPC, 0)])
def test_only_a_held_file_is_waited_for(tmp_path, monkeypatch, waits, code, seconds):
    monkeypatch.setattr(os, "replace", refusing(code))
    with pytest.raises(OutputError):
        write_atomically(tmp_path / "a.csv", b"new")
    assert sum(waits) == pytest.approx(seconds, abs=0.1)
