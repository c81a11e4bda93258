"""Writes the README's picture of the marking desk, from simulated scans. It needs Chromium."""

import io
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

import pypdfium2
from PIL import Image, ImageDraw
from playwright.sync_api import sync_playwright

import quizgen
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import open_exam
from quizgen.exams.printings import read_printings
from quizgen.marking.simulation import simulated_answers
from quizgen.publishing.scan import scan
from quizgen.scanning.pen import FilledPaper

PICTURE = Path(__file__).parent / "images/desk.png"
EXAM = "title: Sample exam, simulated scans\nseed: readme\nmanual_parts: marked\nproblems: [cu-triaxial]\n"
STUDENTS, DPI = 6, 150


def sketch_circles(page: Image.Image, pdf_page: pypdfium2.PdfPage, inputs: dict, random: Random) -> None:
    """Draws the total and effective Mohr circles freehand, on axes that are found by their numbers."""
    text, scale, ticks = pdf_page.get_textpage(), DPI / 72, []
    title = text.get_charbox(text.get_text_range().rindex("Normal stress"))
    for number in re.finditer(r"\d+", text.get_text_range()):
        left, bottom, _, top = text.get_charbox(number.start())
        right = text.get_charbox(number.end() - 1)[2]
        if 8 < bottom - title[1] < 16:
            ticks.append(
                (int(number[0]), scale * (left + right) / 2, scale * (pdf_page.get_height() - top - 5))
            )
    (low, start, axis), (high, end, _) = min(ticks), max(ticks)
    per_kpa = (end - start) / (high - low)
    radius = per_kpa * inputs["q_f"] / 2
    for smallest in (inputs["cell"], inputs["cell"] - inputs["u_f"]):
        centre, phase, points = start + per_kpa * (smallest - low) + radius, random.uniform(0, 6), []
        for degrees in range(0, 181, 4):
            angle = math.radians(degrees)
            reach = radius * (1 + 0.025 * math.sin(4 * angle + phase))
            points.append((centre + reach * math.cos(angle), axis - reach * math.sin(angle)))
        ImageDraw.Draw(page).line(points, 60, 3, joint="curve")


def scan_a_class(work: Path) -> ExamFolder:
    (work / "exam.yaml").write_text(EXAM, encoding="utf-8")
    rows = "".join(f"S{1001 + number},Sample Student {number + 1}\n" for number in range(STUDENTS))
    (work / "roster.csv").write_text(f"id,name\n{rows}", encoding="utf-8")
    quizgen.build(work / "exam.yaml", work / "out", roster=work / "roster.csv")
    folder, random, pages = ExamFolder(work / "out"), Random(1), []
    exam = open_exam(folder)
    for printing in read_printings(folder.printings).values():
        enrolment = exam.enrolments[printing.student]
        questions, path = exam.questions(enrolment.paper), folder.paper(enrolment.file)
        answers = {
            key: text.split()[0].rstrip("°") for key, text in simulated_answers(questions, 1, random).items()
        }
        paper = FilledPaper(path, printing, random, DPI).fill(answers)
        (sketch,) = [box for box in questions[0].boxes if box.is_marked_by_hand]
        index, inputs = printing.places[sketch.label].page - 1, questions[0].variant.draw.inputs
        sketch_circles(paper.pages[index], pypdfium2.PdfDocument(path)[index], inputs, random)
        pages += paper.pages
    pages[0].save(work / "pile.tif", save_all=True, append_images=pages[1:])
    scan(folder.root, [work / "pile.tif"], workers=1, warn=print)
    return folder


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        command = [sys.executable, "-m", "quizgen", "mark", scan_a_class(Path(scratch)).root, "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as desk:
            try:
                chromium = shutil.which(os.environ.get("QUIZGEN_CHROMIUM", "chromium"))
                browser = playwright.chromium.launch(
                    executable_path=chromium, args=["--disable-background-networking"]
                )
                page = browser.new_page(viewport={"width": 1240, "height": 680})
                page.goto(desk.stdout.readline().split()[-1])
                page.locator(".tasks li:has(progress) a").click()
                page.wait_for_load_state()
                page.keyboard.type("1cThe envelope is missing.")
                with page.expect_navigation():
                    page.keyboard.press("Enter")
                page.keyboard.type("1q")
                page.locator(".saved").wait_for(state="hidden")
                picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
            finally:
                desk.kill()
    picture.quantize(256, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE).save(PICTURE, optimize=True)


if __name__ == "__main__":
    main()
