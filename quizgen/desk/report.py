"""The class report as the marks stand now, with a link from each figure to the answers behind it."""

import numpy as np
from flask import Blueprint

from quizgen.desk.context import desk, page
from quizgen.desk.groups import OUTCOMES
from quizgen.pages.report_plots import histogram

screens = Blueprint("report", __name__)


@screens.get("/report")
def show() -> str:
    statistics = desk().view.statistics
    if statistics is None:
        return page("message.html", heading="Class report", message="Nobody has handed anything in yet.")
    figures = {one.name: one for one in statistics.parts}
    return page(
        "report.html",
        statistics=statistics,
        mean=statistics.percents.mean(),
        median=np.median(statistics.percents),
        histogram=histogram(statistics.percents),
        figures=figures,
        outcomes=OUTCOMES,
    )
