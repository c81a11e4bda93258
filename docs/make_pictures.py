"""Writes catalogue.md, its pictures and the README's. Run it after changing a bank or a template."""

import tempfile
from itertools import groupby
from pathlib import Path

import pypdfium2
from PIL import Image, ImageChops, ImageOps

import quizgen
from quizgen.exams.question import question_of
from quizgen.pages.question import figure_blocks, statement_blocks
from quizgen.problems.catalogue import Catalogue, built_in_banks
from quizgen.problems.drawing import sample_variants
from quizgen.problems.problem import Problem
from quizgen.publishing.starter import exam_text
from quizgen.typeset.document import Document
from quizgen.typeset.pdf.writer import write_pdf

DOCS = Path(__file__).parent
IMAGES = DOCS / "images"
KINDS = ("number", "choice", "formula", "manual")
OPENING = """\
# Catalogue

The built-in problems. Each picture shows one draw's statement, then the plots from its key.
`quizgen preview ID` makes a whole paper and key, and `quizgen lint ID` shows the range of every answer.
These problems and their solvers are public: see [Take-home exams](guide.md#take-home-exams).
"""


def page_image(pdf: bytes, page: int, dpi: int) -> Image.Image:
    image: Image.Image = pypdfium2.PdfDocument(pdf)[page].render(scale=dpi / 72).to_pil().convert("RGB")
    return image


def save(image: Image.Image, path: Path, colours: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    image.quantize(colours, Image.Quantize.FASTOCTREE).save(path, optimize=True)


def write_front_picture() -> None:
    """The first page of a paper, beside a page of its key."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        front = exam_text("starter", "readme").split("data_sheet:")[0].replace("3 hours", "1 hour")
        (folder / "exam.yaml").write_text(
            f"{front}problems: [layered-active-thrust, cu-triaxial, infinite-slope]\n", encoding="utf-8"
        )
        (folder / "roster.csv").write_text("id,name\nS1001,Sample Student\n", encoding="utf-8")
        quizgen.build(folder / "exam.yaml", folder, roster=folder / "roster.csv")
        paper = page_image((folder / "handout/papers/S1001.pdf").read_bytes(), 0, 100)
        key = page_image((folder / "private/keys/S1001.pdf").read_bytes(), 1, 100)
    sheet = Image.new("RGB", (2 * paper.width + 36, paper.height + 24), "#d0d4da")
    sheet.paste(paper, (12, 12))
    sheet.paste(key, (paper.width + 24, 12))
    save(sheet, IMAGES / "paper-and-key.png", 64)


def write_problem_picture(problem: Problem) -> None:
    (variant,) = sample_variants(problem, "catalogue", 1)
    plots = [plot for box in question_of(variant).printed for plot in (*box.part.sketches, box.part.plot)]
    blocks = [*statement_blocks(variant), *figure_blocks(plots, variant.numbers, finished=True)]
    page = page_image(write_pdf(Document(problem.title, tuple(blocks))).data, 0, 84)
    body = page.crop((0, 0, page.width, round(page.height * 0.93)))
    inked = ImageChops.difference(body, Image.new("RGB", body.size, "white")).getbbox()
    save(ImageOps.expand(body.crop(inked), 10, "white"), IMAGES / "catalogue" / f"{problem.id}.png", 32)


def entry(problem: Problem) -> str:
    write_problem_picture(problem)
    kinds = [part.kind for part in problem.parts.values()]
    parts = ", ".join(f"{kinds.count(kind)} {kind}" for kind in KINDS if kind in kinds)
    picture = f"![The statement of {problem.id}](images/catalogue/{problem.id}.png)"
    return (
        f"\n#### {problem.title}\n\n`{problem.id}`: {problem.marks:g} marks; parts: {parts}.\n\n{picture}\n"
    )


def topic_section(topic: str, problems: list[Problem]) -> str:
    if topic != "concepts":
        return f"\n### {topic}\n" + "".join(map(entry, problems))
    rows = "".join(f"| `{problem.id}` | {problem.title} | {problem.marks:g} |\n" for problem in problems)
    lead = "Single and multiple choice. Each paper draws its options from a pool."
    return f"\n### {topic}\n\n{lead}\n\n| Id | Title | Marks |\n|---|---|---|\n{rows}"


def write_catalogue() -> None:
    text = OPENING
    for bank in built_in_banks():
        problems = Catalogue().load_all([str(bank)])
        text += f"\n## {bank.name}\n"
        for topic, group in groupby(problems, lambda problem: problem.spec.topics[0]):
            text += topic_section(topic, list(group))
    (DOCS / "catalogue.md").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write_front_picture()
    write_catalogue()
