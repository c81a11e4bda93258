"""The class report: one HTML file with no scripts, that loads nothing."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

import numpy as np
from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from quizgen.pages import report_plots
from quizgen.pages.part_names import description_of, symbol_of
from quizgen.pages.template import blamed_on_template
from quizgen.resources import TEMPLATES
from quizgen.results.grades import ExamSummary
from quizgen.results.review import Review
from quizgen.results.statistics import FEWEST, ClassStatistics
from quizgen.typeset.html import STYLESHEET, rich_html
from quizgen.typeset.svg import Outlines

TEMPLATE = "report.html"
_MOST_MISTAKES = 12
_MOST_WORDS = 14


def report_html(exam: ExamSummary, statistics: ClassStatistics, reviews: Sequence[Review], own: Path) -> str:
    """`own` is the folder of the instructor's templates."""
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader([own, TEMPLATES], encoding="utf-8-sig"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    percents, parts, alpha = statistics.percents, statistics.parts, statistics.reliability
    spread = float(percents.std(ddof=1)) if len(percents) > 1 else None
    outlines = Outlines()
    context = {
        "exam": exam,
        "statistics": statistics,
        "present": len(percents),
        "mean": percents.mean(),
        "quartiles": np.percentile(percents, [0, 25, 50, 75, 100]).tolist(),
        "spread": spread,
        "error": spread * (1 - alpha) ** 0.5 if spread and alpha is not None and 0 < alpha <= 1 else None,
        "fewest": FEWEST,
        "needed": Counter(review.kind for review in reviews if review.action == "needed").most_common(),
        "problems": [
            (one.title, one.id, list(group)) for one, group in groupby(parts, lambda part: part.problem)
        ],
        "mistakes": statistics.mistakes[:_MOST_MISTAKES],
        "unusual": sorted((p for p in parts if p.cluster or p.doubt), key=lambda part: not part.doubt),
        "histogram": report_plots.histogram(percents),
        "points": report_plots.part_points(parts),
        "strip": report_plots.strip,
        "typeset": lambda spans: Markup(rich_html(spans, outlines=outlines)),
        "symbol": lambda one: symbol_of(one.part),
        "description": lambda one: description_of(one.problem, one.part, _MOST_WORDS),
        "maths_style": Markup(STYLESHEET),
        "maths_outlines": lambda: Markup(outlines.element()),
    }
    with blamed_on_template(own / TEMPLATE if (own / TEMPLATE).is_file() else TEMPLATES / TEMPLATE):
        return environment.get_template(TEMPLATE).render(context)
