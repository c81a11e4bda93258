"""How long the marking desk takes to show the next item, for a class of scanned scripts.

    python benchmarks/desk.py [--students 300] [--browser]

The scans are made cheaply: every student's pages are logged as `scan` logs them, with simulated readings,
but all share the pictures of one paper.
"""

import argparse
import html
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from random import Random

from quizgen.desk.app import DeskApplication
from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import open_exam
from quizgen.exams.printings import read_printings
from quizgen.handwriting.reader import Guess
from quizgen.marking.simulation import simulated_answers
from quizgen.scanning.pen import render_paper, scribble
from quizgen.scanning.scanned_page import ScannedBox, ScannedPage
from quizgen.submissions.ledger import ReceivedFile
from quizgen.submissions.scan_intake import ScanIntake
from quizgen.submissions.version_1 import open_log

QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
DPI, ROUNDS = 200, 30
PRESS_AND_TIME = """async () => {
    const start = performance.now(), body = document.body;
    body.dispatchEvent(new KeyboardEvent("keydown", {key: "f", bubbles: true}));
    await new Promise(done => new MutationObserver(done).observe(body.parentNode, {childList: true}));
    await document.querySelector("[data-start]").decode();
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
}"""
TIMES: dict[str, list[tuple[float, float]]] = defaultdict(list)


def quizgen(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "quizgen", *map(str, arguments)]


def build_class(work: Path, students: int) -> ExamFolder:
    subprocess.run(quizgen("init", work, "--from", "midterm"), check=True, capture_output=True)
    rows = "".join(f"S{1001 + number},Sample Student {number + 1}\n" for number in range(students))
    (work / "roster.csv").write_text(f"id,name\n{rows}", encoding="utf-8")
    command = quizgen("build", work / "exam.yaml", "--roster", work / "roster.csv", "--out", work / "out")
    subprocess.run(command, check=True, capture_output=True)
    return ExamFolder(work / "out")


def log_scans(folder: ExamFolder) -> None:
    exam, printings, random, scale = open_exam(folder), read_printings(folder.printings), Random(1), DPI / 72
    folder.scans.mkdir(parents=True)
    pictures = render_paper(folder.paper(exam.record.enrolments[0].file), DPI)
    for number, picture in enumerate(pictures):
        picture.save(folder.scans / f"{number}.jpg", quality=60)
    scribble("12.34", 60, random).save(folder.scans / "box.jpg")
    pages: list[ScannedPage] = []
    for code, printing in printings.items():
        questions = exam.questions(exam.enrolments[printing.student].paper)
        answers = simulated_answers(questions, random.uniform(0.55, 1), random)
        for number in range(1, printing.pages + 1):
            page = ScannedPage(f"p{len(pages)}", len(pages) + 1, "coded", printing=code, number=number)
            page.picture, page.to_picture = f"{page.name}.jpg", [scale, 0, 0, 0, scale, 0, 0, 0, 1]
            os.link(folder.scans / f"{(number - 1) % len(pictures)}.jpg", folder.scans / page.picture)
            for label in sorted(printing.on_page(number).keys() & answers.keys()):
                page.boxes[label] = ScannedBox((Guess(answers[label], 0.999),), (), "box.jpg")
            pages.append(page)
    builds = Builds(folder, exam)
    with closing(open_log(builds)) as log:
        intake = ScanIntake(log, builds, printings)
        file = ReceivedFile("pile.pdf", "pile.pdf", "pile.pdf", None, "scan", 1, pages=len(pages))
        intake.add_pages(intake.ledger.add_file(file), pages)


@contextmanager
def timed(name: str) -> Iterator[None]:
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    TIMES[name].append((time.perf_counter() - wall, time.process_time() - cpu))


def form_of(page: str) -> dict[str, str]:
    found = re.findall(r'<input (?:type="hidden" )?name="([^"]+)" value="([^"]*)"', page)
    return {name: html.unescape(value) for name, value in found}


def measure_server(folder: ExamFolder) -> None:
    with timed("Opening the desk"):
        app = DeskApplication(folder)
    client = app.test_client()
    client.post("/enter", data=form_of(client.get("/enter").text) | {"code": app.entrance.instructor_code})
    reply = client.get("/readings")
    for _ in range(ROUNDS):
        if reply.request.path == "/readings":
            with timed("Marking the last screenful of readings, while this one is looked at"):
                client.get("/readings/ahead")
            with timed("Accepting a screenful of readings, to the next"):
                reply = client.post("/readings", data=form_of(reply.text), follow_redirects=True)
    part = next(part for part in app.desk.view.parts.values() if part.waiting)
    reply = client.get("/mark", query_string={"part": part.name}, follow_redirects=True)
    for _ in range(min(ROUNDS, len(part.waiting) - 1)):
        with timed("Preparing the next sketch, while this one is marked"):
            ahead = html.unescape(re.findall(r'data-ahead="([^"]*)"', reply.text)[0])
            for picture in client.get(ahead).json or ():
                client.get(picture)
        with timed("Saving a sketch's mark, to the next"):
            data = form_of(reply.text) | {"line": "0"}
            reply = client.post(reply.request.full_path, data=data, follow_redirects=True)
        assert reply.status_code == 200
    for path in ("/", "/students", "/report"):
        with timed(f"The page {path}"):
            client.get(path)


def measure_browser(folder: ExamFolder) -> None:
    """Times a key press until the frame that shows the next script, with its picture decoded."""
    from playwright.sync_api import sync_playwright

    command = quizgen("mark", folder.root, "--port", 0)
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as desk,
        sync_playwright() as playwright,
    ):
        try:
            chromium = os.environ.get("QUIZGEN_CHROMIUM", "/usr/bin/chromium")
            page = playwright.chromium.launch(executable_path=chromium, args=QUIET).new_page()
            page.goto(desk.stdout.readline().split()[-1])
            page.locator(".tasks li:has(progress) a").first.click()
            waits = []
            for _ in range(ROUNDS):
                page.wait_for_timeout(1500)  # The marker looks at the sketch.
                waits.append(page.evaluate(PRESS_AND_TIME))
            middle, slowest = statistics.median(waits), max(waits)
            print(
                f"In Chromium, from a key to the next sketch: median {middle:.0f} ms, most {slowest:.0f} ms"
            )
        finally:
            desk.kill()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--browser", action="store_true", help="also time it in Chromium")
    parser.add_argument("--keep", type=Path, help="a folder for the class, which a later run uses again")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        work = options.keep or Path(temporary, "course")
        folder = ExamFolder(work / "out")
        if not folder.log.exists():
            log_scans(build_class(work, options.students))
        measure_server(folder)
        for name, times in TIMES.items():
            wall, cpu = (1000 * statistics.median(column) for column in zip(*times, strict=True))
            print(f"{name}: median {wall:.0f} ms, of CPU {cpu:.0f} ms ({len(times)} times)")
        if options.browser:
            measure_browser(folder)


if __name__ == "__main__":
    main()
