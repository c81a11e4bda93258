"""Times the real commands: builds of the starter exam with all outputs and all cores, and start-up.

Memory is the peak of the resident sizes of the command and its workers, summed. That counts shared
libraries once for each process, so it errs on the high side.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import click
import psutil
from starter_course import write_course

QUIZGEN = (sys.executable, "-m", "quizgen")
_SECONDS_BETWEEN_LOOKS = 0.05
_STARTS = 7


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def tree_megabytes(root: psutil.Process) -> float:
    total = 0
    with suppress(psutil.NoSuchProcess):
        for process in (root, *root.children(recursive=True)):
            total += process.memory_info().rss
    return total / 1e6


def time_build(students: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        exam, roster = write_course(Path(folder), students)
        command = [*QUIZGEN, "build", str(exam), "--roster", str(roster), "--out", "built"]
        log = Path(folder) / "log.txt"
        start, peak = time.perf_counter(), 0.0
        with log.open("wb") as errors, subprocess.Popen(command, cwd=folder, stderr=errors) as build:
            root = psutil.Process(build.pid)
            while build.poll() is None:
                peak = max(peak, tree_megabytes(root))
                time.sleep(_SECONDS_BETWEEN_LOOKS)
        if build.returncode:
            raise click.ClickException(log.read_text(encoding="utf-8"))
        return Cost(time.perf_counter() - start, peak)


def time_start(*arguments: str) -> float:
    """The median of several runs, in seconds."""
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for _ in range(_STARTS):
            start = time.perf_counter()
            subprocess.run([*QUIZGEN, *arguments], cwd=folder, check=True, capture_output=True)
            times.append(time.perf_counter() - start)
    return statistics.median(times)


@click.command(help=__doc__)
@click.argument("sizes", type=click.IntRange(1), nargs=-1, metavar="[STUDENTS]...")
def main(sizes: tuple[int, ...]) -> None:
    print(f"{'':40}{'seconds':>9}{'times the first':>17}{'peak MB':>9}")
    costs = []
    for students in sizes or (300, 3000):
        costs.append(cost := time_build(students))
        ratio = cost.seconds / costs[0].seconds
        print(f"{f'build, {students:,} students':40}{cost.seconds:9.2f}{ratio:17.1f}{cost.megabytes:9.0f}")
    for arguments in (("--help",), ("preview", "layered-active-thrust")):
        print(f"{'quizgen ' + ' '.join(arguments):40}{time_start(*arguments):9.2f}")


if __name__ == "__main__":
    main()
