"""Real kills, locks and full disks. After each, the previous output must be whole."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from quizgen.files.staging import locked
from tests.support import run, snapshot

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
QUIZGEN = [sys.executable, "-m", "quizgen"]


def visible(course):
    return {name: data for name, data in snapshot(course.out).items() if not name.startswith(".staging")}


def answer_everything(course):
    rows = [f"{row['student']},{row['label']},{row['value']}" for row in course.key()]
    course.write("answers.csv", "\n".join(["student,label,answer", *rows]))
    return course.folder / "answers.csv"


def enrol_many(course):
    course.enrol("s1", "s2", "s3", *(f"t{number}" for number in range(600)))


def start_and_wait_for_pdfs(course, arguments):
    process = subprocess.Popen(
        [*QUIZGEN, *map(str, arguments)], stderr=subprocess.PIPE, text=True, start_new_session=True
    )
    deadline = time.monotonic() + 120
    while not any((course.out / ".staging").glob("new/*/*/t*.pdf")):
        assert process.poll() is None and time.monotonic() < deadline, process.communicate()[1]
        time.sleep(0.005)
    return process


def workers_of(process):
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    if not children.exists():
        os.killpg(process.pid, signal.SIGKILL)
        pytest.skip("needs /proc to find the workers")
    pids = children.read_text(encoding="ascii").split()
    return [int(pid) for pid in pids if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()]


BLOWS = {
    "kill": (lambda process: process.kill(), ""),
    "ctrl-c": (lambda process: os.killpg(process.pid, signal.SIGINT), "Aborted"),
    "dead worker": (lambda process: os.kill(workers_of(process)[0], signal.SIGKILL), "a worker process died"),
}


def strike(process, blow):
    action, expected = BLOWS[blow]
    action(process)
    # Standard error closes only when every worker has gone too.
    message = process.communicate(timeout=60)[1]
    assert process.returncode != 0 and expected in message and "Traceback" not in message


@posix_only
@pytest.mark.parametrize("blow", BLOWS)
def test_an_interrupted_build(course, blow):
    course.build()
    before = visible(course)
    enrol_many(course)
    strike(start_and_wait_for_pdfs(course, course.build_arguments("--workers", 2)), blow)
    assert visible(course) == before
    course.enrol("s1", "s2", "s3")
    course.build()
    assert snapshot(course.out) == before


@posix_only
@pytest.mark.parametrize("blow", BLOWS)
def test_interrupted_grading(course, blow):
    enrol_many(course)
    course.build("--workers", 1)
    answers = answer_everything(course)
    run("grade", course.out, answers, "--no-feedback")
    before = snapshot(course.out / "results")
    strike(start_and_wait_for_pdfs(course, ["grade", course.out, answers, "--workers", 2]), blow)
    assert snapshot(course.out / "results") == before
    run("grade", course.out, "--no-feedback")
    assert snapshot(course.out / "results")["grades.json"] == before["grades.json"]


@pytest.mark.parametrize("renames", range(4))
def test_a_kill_in_the_middle_of_the_swap_is_finished_by_the_next_command(course, renames):
    course.build()
    course.build(out=course.folder / "clean")
    answers = answer_everything(course)
    course.enrol("s1", "s2", "s3", "s4")
    script = f"""
import os
from quizgen.cli.main import main
rename, left = os.rename, iter(range({renames}))
os.rename = lambda *paths: rename(*paths) if next(left, None) is not None else os._exit(9)
main()
"""
    assert (
        subprocess.run([sys.executable, "-c", script, *course.build_arguments()], check=False).returncode == 9
    )
    run("grade", course.out, answers, "--no-feedback")
    course.build(out=course.folder / "clean")
    for name in ("handout", "private"):
        assert snapshot(course.out / name) == snapshot(course.folder / "clean" / name)


@pytest.fixture
def small_disk(tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=1m", "tmpfs", disk]
    if sys.platform != "linux" or subprocess.run(mount, capture_output=True, check=False).returncode:
        pytest.skip("this account may not mount a small disk")
    yield disk
    subprocess.run(["umount", disk], check=True)


def test_a_full_disk(course, small_disk):
    course.out = small_disk / "out"
    course.build()
    before = snapshot(course.out)
    enrol_many(course)
    assert "the disk is full" in course.build("--workers", 2, expect=1).stderr
    assert snapshot(course.out) == before


@posix_only
@pytest.mark.parametrize("command", ["build", "grade"])
def test_a_write_that_the_system_cuts_short(course, command):
    """A limit on file size fails a write as a full disk does, and needs no privileges."""
    import resource

    course.build()
    grading = ["grade", str(course.out), str(answer_everything(course))]
    run(*grading)
    before = snapshot(course.out)
    result = subprocess.run(
        [*QUIZGEN, *(course.build_arguments("--force") if command == "build" else grading)],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (8000, 8000)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 1 and str(course.out) in result.stderr and "Traceback" not in result.stderr
    assert snapshot(course.out) == before


@pytest.mark.parametrize("held", ["private", "results"])
def test_a_sheet_that_is_open_in_excel(course, monkeypatch, held):
    course.build()
    grading = ["grade", course.out, answer_everything(course)]
    run(*grading)
    before, rename = snapshot(course.out), os.rename

    def rename_as_on_windows(source, target):
        """Windows will not move a folder while a file in it is open."""
        if Path(source) == course.out / held:
            raise PermissionError(13, "Access is denied", str(source))
        rename(source, target)

    monkeypatch.setattr(os, "rename", rename_as_on_windows)
    course.enrol("s1", "s2", "s3", "s4")
    message = run(*(course.build_arguments() if held == "private" else grading), expect=1).stderr
    assert str(course.out / held) in message and "Excel" in message
    assert snapshot(course.out) == before


def test_two_builds_into_one_folder(course):
    course.build()
    before = snapshot(course.out)
    with locked(course.out):
        second = subprocess.run(
            [*QUIZGEN, *course.build_arguments("--force")], capture_output=True, text=True, check=False
        )
    assert second.returncode == 1 and "another quizgen command is writing" in second.stderr
    assert snapshot(course.out) == before


def with_changed_input(text):
    record = json.loads(text)
    next(iter(record["papers"].values()))[0]["inputs"]["F"] += 1
    return json.dumps(record)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[: len(text) // 2], "not whole JSON"),
        (lambda text: "", "not whole JSON"),
        (lambda text: "[]", "names no format"),
        (lambda text: text.replace('"seats"', '"sets"'), "damaged at seats"),
        (lambda text: text.replace("d^2 / 4", "d^2 / 5"), "have been altered"),
        (with_changed_input, "have been altered"),
        (lambda text: text.replace('"format": 2', '"format": 3', 1), "Upgrade quizgen"),
    ],
)
def test_a_damaged_or_newer_record(course, damage, message):
    course.build()
    answers, record = answer_everything(course), course.out / "private" / "record.json"
    record.write_text(damage(record.read_text(encoding="utf-8")), encoding="utf-8")
    before = snapshot(course.out)
    for result in (run("grade", course.out, answers, expect=1), course.build(expect=1)):
        assert message in result.stderr and "record.json" in result.stderr
    assert snapshot(course.out) == before
