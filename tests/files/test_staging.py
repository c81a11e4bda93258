"""A kill or a refusal at every operation of a swap, and of the recovery from it."""

import errno
import os
import shutil
from contextlib import contextmanager, nullcontext, suppress
from itertools import count

import pytest

from quizgen.errors import OutputError
from quizgen.files import atomic
from quizgen.files.staging import finish_interrupted, staged
from tests.support import run, snapshot

OPERATIONS = ("mkdir", "rename", "replace", "unlink", "rmdir", "chmod")


class Killed(BaseException):
    pass


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    monkeypatch.setattr(atomic, "RETRY_DELAYS", ())
    monkeypatch.setattr(os, "fsync", lambda _: None)


def built(text):
    return dict.fromkeys(["handout/print.pdf", "private/record.json", "private/keys/a.pdf"], text)


OLD, NEW, RESULTS = built(b"old"), built(b"new"), {"results/grades.json": b"marks"}
SCRAPS = {"handout/scrap.pdf": b"scrap", "private/keys/a.pdf": b"scrap"}


def write(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def stage(root, files):
    with staged(root) as folder:
        write(folder, files)


def visible(root):
    return {name: data for name, data in snapshot(root).items() if not name.startswith(".staging")}


def only(files, folder):
    return {name: data for name, data in files.items() if name.startswith(folder)}


@contextmanager
def faults(plan):
    """`plan` maps an operation's number to its fault. After a kill, nothing more reaches the disk."""
    calls, stuck, dead = [], set(), []

    def faulty(name, real):
        def operation(*arguments, **options):
            fault = plan.get(len(calls))
            calls.append(name)
            if fault == "kill" or dead:
                dead.append(name)
                raise Killed
            if fault == "ctrl-c":
                raise KeyboardInterrupt
            if fault == "refuse all":
                stuck.add(name)
            if fault or name in stuck:
                raise PermissionError(errno.EACCES, "Access is denied", str(arguments[0]))
            return real(*arguments, **options)

        return operation

    with pytest.MonkeyPatch.context() as patch:
        for name in OPERATIONS:
            patch.setattr(os, name, faulty(name, getattr(os, name)))
        # The system, not the dying process, frees the lock.
        patch.setattr("quizgen.files.staging.locked", lambda root, wait=0: nullcontext())
        with suppress(Killed, KeyboardInterrupt, OutputError):
            yield calls


def assert_recovers(root, *allowed):
    finish_interrupted(root)
    found = visible(root)
    assert found in allowed
    stage(root, RESULTS)
    assert snapshot(root) == found | RESULTS
    shutil.rmtree(root)


FAULTS = ["kill", "ctrl-c", "refuse", "refuse all"]


@pytest.mark.parametrize("before", [OLD, {}], ids=["rebuild", "first build"])
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_at_each_operation(tmp_path, before, fault):
    root = tmp_path / "out"
    for step in count():
        write(root, before)
        allowed = [before, NEW]
        with faults({step: fault}) as calls:
            try:
                stage(root, NEW)
                allowed = [NEW]
            except OutputError as error:
                if "unfinished" not in str(error):
                    allowed = [before]
        assert_recovers(root, *allowed)
        if step >= len(calls):
            break
    assert step > 10


def renames_of_a_swap(root, before):
    write(root, before)
    with faults({}) as calls:
        stage(root, NEW)
    shutil.rmtree(root)
    return [step for step, name in enumerate(calls) if name == "rename"]


@pytest.mark.parametrize("before", [OLD, {}], ids=["rebuild", "first build"])
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_at_each_operation_of_going_back(tmp_path, before, fault):
    root = tmp_path / "out"
    for refused in renames_of_a_swap(root, before):
        for step in count(refused + 1):
            write(root, before)
            with faults({refused: "refuse", step: fault}) as calls:
                stage(root, NEW)
            assert_recovers(root, before, NEW)
            if step >= len(calls):
                break


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_at_each_operation_of_recovery(tmp_path, fault):
    root = tmp_path / "out"
    renames = renames_of_a_swap(root, OLD)
    for killed in [*renames, renames[-1] + 1]:
        for step in count():
            write(root, OLD)
            with faults({killed: "kill"}):
                stage(root, NEW)
            with faults({step: fault}) as calls:
                finish_interrupted(root)
            assert_recovers(root, OLD, NEW)
            if step >= len(calls):
                break


def kill_after_renames(root, done):
    step = renames_of_a_swap(root, OLD)[done]
    write(root, OLD)
    with faults({step: "kill"}):
        stage(root, NEW)


def test_a_file_edited_since_the_kill_is_kept(tmp_path):
    root, sheet = tmp_path / "out", {"private/answer-sheet.csv": b"typed"}
    kill_after_renames(root, 1)
    write(root, sheet)
    later = (root / ".staging/ready").stat().st_mtime + 60
    os.utime(root / "private/answer-sheet.csv", (later, later))
    assert_recovers(root, OLD | sheet)


def test_a_folder_made_since_the_kill_is_kept(tmp_path):
    kill_after_renames(tmp_path / "out", 2)
    write(tmp_path / "out", {"private/notes.txt": b"mine"})
    assert_recovers(tmp_path / "out", NEW | {"private-set-aside/notes.txt": b"mine"})


@pytest.mark.parametrize("done", range(3))
@pytest.mark.parametrize("lost", ["new", "new/private", "new/handout"])
def test_staged_folders_that_have_gone(tmp_path, done, lost):
    kill_after_renames(tmp_path / "out", done)
    shutil.rmtree(tmp_path / "out/.staging" / lost)
    assert_recovers(tmp_path / "out", OLD)


def test_leftovers_that_cannot_be_deleted_are_harmless(tmp_path, monkeypatch):
    def refuse(path, **_):
        raise PermissionError(errno.EACCES, "Access is denied", str(path))

    write(tmp_path, OLD)
    write(tmp_path / ".staging/new", SCRAPS)
    monkeypatch.setattr(os, "unlink", refuse)
    monkeypatch.setattr(os, "rmdir", refuse)
    stage(tmp_path, RESULTS)
    assert visible(tmp_path) == OLD | RESULTS
    for text in (b"second", b"third"):
        stage(tmp_path, built(text))
        finish_interrupted(tmp_path)
        assert visible(tmp_path) == built(text) | RESULTS


def test_grading_after_a_killed_rebuild_keeps_the_record(course, monkeypatch):
    course.build()
    before = snapshot(course.out / "private")
    write(course.out / ".staging/new", SCRAPS)
    course.write("answers.csv", "student,label,answer\ns1,1a,3")
    monkeypatch.setattr(shutil, "rmtree", lambda *_, **__: None)
    run("grade", course.out, course.folder / "answers.csv", "--no-feedback")
    assert snapshot(course.out / "private") == before


def interrupt_an_earlier_release(root, new, old, done):
    write(root, OLD | {"results/grades.json": b"earlier"})
    staging = root / ".staging"
    write(staging / "new", new)
    write(staging / "old", old)
    write(staging, {"ready": b""})
    names = sorted(os.listdir(staging / "new"))
    moves = [(root / name, staging / "old" / name) for name in names]
    moves += [(staging / "new" / name, root / name) for name in names]
    for source, target in moves[:done]:
        source.rename(target)


EARLIER = {"results/grades.json": b"earlier"}


@pytest.mark.parametrize("fault", ["kill", "refuse all"])
@pytest.mark.parametrize(
    ("new", "old", "renames", "expected"),
    [
        (NEW, {}, 4, NEW | EARLIER),
        (RESULTS, {}, 2, OLD | RESULTS),
        (RESULTS, SCRAPS, 2, OLD | RESULTS),
        (RESULTS, built(b"older"), 2, OLD | RESULTS),
        (NEW, SCRAPS, 0, NEW | EARLIER),
        (RESULTS | SCRAPS, {}, 6, OLD | RESULTS),
        (RESULTS | only(SCRAPS, "private"), {}, 4, OLD | RESULTS),
        (NEW | {"results/feedback/a.pdf": b"scrap"}, {}, 6, NEW | EARLIER),
        (RESULTS | only(NEW, "private/record"), {}, 2, OLD | EARLIER),
        (RESULTS | only(SCRAPS, "handout"), {}, 4, OLD | RESULTS),
    ],
)
def test_a_swap_left_by_an_earlier_release(tmp_path, fault, new, old, renames, expected):
    root = tmp_path / "out"
    for done in range(renames + 1):
        for step in count():
            interrupt_an_earlier_release(root, new, old, done)
            with faults({step: fault}) as calls:
                finish_interrupted(root)
            assert_recovers(root, expected)
            if step >= len(calls):
                break


@pytest.mark.parametrize("done", [2, 3])
def test_a_record_stranded_without_a_marker_is_put_back(tmp_path, done):
    interrupt_an_earlier_release(tmp_path / "out", NEW, {}, done)
    (tmp_path / "out/.staging/ready").unlink()
    assert_recovers(tmp_path / "out", OLD | EARLIER)
