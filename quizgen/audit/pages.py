"""Checks the maths, the figures and the pages, by typesetting them."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from quizgen.audit.findings import Audit, Finding, Limits, Severity, fault_from, finding
from quizgen.audit.printed import PlacedFigure, figures_of
from quizgen.audit.survey import Survey, as_json
from quizgen.errors import InputError
from quizgen.exams.question import question_of
from quizgen.exams.schema import ExamSpec
from quizgen.files.place import Place
from quizgen.pages.checking import typesetting_faults
from quizgen.pages.key import key_document
from quizgen.pages.paper import paper_document
from quizgen.pages.prose import prose_blocks
from quizgen.pages.question import figure_blocks, statement_blocks
from quizgen.pages.student_paper import StudentPaper
from quizgen.problems.variant import Variant
from quizgen.problems.worked_solution import Line, worked_solution
from quizgen.typeset.document import INDENT, Block, Document, Equation, Table
from quizgen.typeset.figures.layout import layout_faults
from quizgen.typeset.pdf.writer import write_pdf

UNTIDY_FIGURES = Limits(warning=0, fault=0.5)

_PAGES: tuple[tuple[str, Callable[[StudentPaper], Document], dict[str, object], Severity], ...] = (
    ("the A4 paper", paper_document, {}, "fault"),
    ("the A4 key", key_document, {}, "fault"),
    ("the Letter paper", paper_document, {"page_size": "Letter"}, "fault"),
    ("the Letter key", key_document, {"page_size": "Letter"}, "fault"),
    ("the large-print paper", paper_document, {"large_print": True}, "warning"),
)


def lone_paper(variant: Variant, code: str, **settings: object) -> StudentPaper:
    """An exam of this one problem."""
    problem = variant.problem
    exam = ExamSpec.model_validate({"title": problem.title, "seed": "-", "problems": ["-"], **settings})
    return StudentPaper(exam, None, code, [question_of(variant)])


def check_pages(survey: Survey, audit: Audit) -> Iterator[Finding]:
    """Checks that the maths, figures and pages can be typeset.

    Faulty maths would stop every figure and page that holds it, so it is reported alone.
    """
    file = survey.problem.place.file
    errors = {error.line: error for one in _one_of_each_wording(survey) for error in typesetting_faults(one)}
    if errors:
        yield from (fault_from("maths", error, file) for error in errors.values())
        return
    try:
        for placed in figures_of(survey.problem):
            with placed.place.blamed():
                yield from _check_figure(survey, placed)
        with survey.problem.place.blamed():
            yield from _overflows(survey)
    except InputError as error:
        yield fault_from("typesetting", error, file)


def _one_of_each_wording(survey: Survey) -> list[Variant]:
    branching = [wording for wording, _ in survey.problem.wordings if "{%" in wording.source]
    return survey.specimens if branching else survey.specimens[:1]


def _check_figure(survey: Survey, placed: PlacedFigure) -> Iterator[Finding]:
    specimens = survey.specimens if placed.figure.names else survey.specimens[:1]
    untidy: list[tuple[Variant, str]] = []
    for variant in specimens:
        finished = placed.figure.scene(variant.numbers, finished=True)
        given = placed.figure.scene(variant.numbers, finished=False) if placed.on_paper else finished
        faults = layout_faults(finished) or (layout_faults(given) if given.marks != finished.marks else [])
        untidy += [(variant, fault) for fault in faults[:1]]
    if severity := UNTIDY_FIGURES.judge(len(untidy) / len(specimens)):
        variant, fault = untidy[0]
        cause = f"the figure is untidy in {len(untidy)} of {len(specimens)} draws: {fault}"
        inputs = as_json(survey.problem, variant.draw.inputs)
        remedy = f"Move the item or enlarge the figure. To see it, give `quizgen preview --inputs` {inputs}"
        yield finding(severity, "figure", placed.place, cause, remedy)


def _overflows(survey: Survey) -> Iterator[Finding]:
    """Finds what does not fit on a page.

    Each kind of page gets a draw of its own, which tries more numbers for the same work.
    """
    seen: set[int | None] = set()
    specimens = survey.specimens
    for position, (page, compose, settings, severity) in enumerate(_PAGES):
        variant = specimens[position * len(specimens) // len(_PAGES)]
        document = compose(lone_paper(variant, "A", **settings))
        for place, overflow in _traced(document, variant, is_key=compose is key_document):
            if place.line not in seen:
                seen.add(place.line)
                cause = f"on {page}, {overflow[:1].lower()}{overflow[1:]}"
                yield finding(severity, "overflow", place, cause, "Shorten it, or split it.")


def _traced(document: Document, variant: Variant, *, is_key: bool) -> list[tuple[Place, str]]:
    """Traces an overflow to its place in the problem's file.

    A page does not know its source's lines, so each piece is set alone to see which is to blame.
    """
    overflows = write_pdf(document).overflows
    if not overflows:
        return []
    traced = [
        (place, overflow)
        for place, blocks in _pieces(variant, is_key)
        for overflow in write_pdf(replace(document, blocks=tuple(blocks))).overflows
        if any(_kind(overflow) == _kind(whole) for whole in overflows)
    ]
    return traced or [(variant.problem.place / "parts", overflows[0])]


def _kind(overflow: str) -> str:
    """Without the figures, which depend on the indent."""
    return "".join(filter(str.isalpha, overflow))


def _pieces(variant: Variant, is_key: bool) -> Iterator[tuple[Place, list[Block]]]:
    problem, numbers = variant.problem, variant.numbers
    for wording, place in problem.wordings:
        yield place, prose_blocks(wording.prose(numbers), INDENT)
    tables = (block for block in statement_blocks(variant) if isinstance(block, Table))
    for at, table in enumerate(tables):
        yield problem.place / "table" / at, [table]
    for placed in figures_of(problem):
        yield placed.place, figure_blocks([placed.figure], numbers, finished=is_key)
    for steps in worked_solution(variant, problem.parts.values()).values() if is_key else ():
        for step in steps:
            owner = problem.steps.get(step.name) or problem.parts[step.name]
            yield (
                owner.place,
                [Equation(one.sides, 2 * INDENT) for one in step.items if isinstance(one, Line)],
            )
