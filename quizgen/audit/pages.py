"""Checks the maths, the figures and the pages, by typesetting them."""

from collections.abc import Callable, Iterator

from quizgen.audit.findings import Audit, Finding, Limits, Severity, fault_from, finding
from quizgen.audit.printed import PlacedFigure, figures_of
from quizgen.audit.survey import Survey, as_json, distinct
from quizgen.errors import InputError
from quizgen.exams.issued import question_of
from quizgen.exams.schema import ExamSpec
from quizgen.problems.variant import Variant
from quizgen.render.document import Document
from quizgen.render.figures.layout import layout_faults
from quizgen.render.pages.checking import typesetting_faults
from quizgen.render.pages.key import key_document
from quizgen.render.pages.paper import paper_document
from quizgen.render.pages.sitting import Sitting
from quizgen.render.pdf.writer import write_pdf

UNTIDY_FIGURES = Limits(warning=0, fault=0.5)

_PAGES: tuple[tuple[str, Callable[[Sitting], Document], dict[str, object], Severity], ...] = (
    ("the A4 paper", paper_document, {}, "fault"),
    ("the A4 key", key_document, {}, "fault"),
    ("the Letter paper", paper_document, {"page_size": "Letter"}, "fault"),
    ("the Letter key", key_document, {"page_size": "Letter"}, "fault"),
    ("the large-print paper", paper_document, {"large_print": True}, "warning"),
)


def lone_sitting(variant: Variant, paper: str, **settings: object) -> Sitting:
    """An exam of this one problem."""
    problem = variant.problem
    exam = ExamSpec.model_validate({"title": problem.title, "seed": "-", "problems": ["-"], **settings})
    return Sitting(exam, None, paper, [question_of(variant)])


def check_pages(survey: Survey, audit: Audit) -> Iterator[Finding]:
    """Faulty maths would stop every figure and page that holds it, so it is reported alone."""
    file = survey.problem.place.file
    if errors := distinct(error for one in _one_of_each_wording(survey) for error in typesetting_faults(one)):
        yield from (fault_from("maths", error, file) for error in errors)
        return
    try:
        for placed in figures_of(survey.problem):
            with placed.place.blamed():
                yield from _check_figure(survey, placed)
        with (survey.problem.place / "title").blamed():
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
    """Each kind of page gets a draw of its own, which tries more numbers for the same work."""
    seen: set[str] = set()
    specimens = survey.specimens
    for position, (page, compose, settings, severity) in enumerate(_PAGES):
        variant = specimens[position * len(specimens) // len(_PAGES)]
        for overflow in write_pdf(compose(lone_sitting(variant, "A", **settings))).overflows:
            if overflow not in seen:
                seen.add(overflow)
                place = survey.problem.place / next(
                    (key for key in ("table", "figure") if key in overflow.lower()), "title"
                )
                remedy = "Shorten it or split it; `quizgen preview` shows the page."
                yield finding(
                    severity, "overflow", place, f"on {page}, {overflow[:1].lower()}{overflow[1:]}", remedy
                )
