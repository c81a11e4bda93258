"""`gradebook.csv`: a row for each student, and a column for each part."""

from collections.abc import Iterator, Sequence

from quizgen.exams.class_papers import ClassPapers
from quizgen.files.spreadsheet import Cell
from quizgen.problems.parts import Part
from quizgen.results.grading import Script

_FIRST_COLUMNS = ("student", "name", "email", "paper", "score", "max_score", "percent", "pending")


def gradebook_rows(scripts: Sequence[Script], papers: ClassPapers) -> Iterator[list[Cell]]:
    headings = _headings(papers)
    yield [*_FIRST_COLUMNS, *headings.values()]
    for script in scripts:
        score, most = script.score, script.max_score
        percent = round(100 * score / most, 1) if score is not None and most else None
        parts = [verdict.box.part for verdict in script.verdicts] if script.submission else []
        scores = dict(zip(parts, map(_short, script.scores), strict=False))
        who = script.id, script.name, script.enrolment.student.email, script.paper
        totals = map(_short, (score, most, percent))
        yield [*who, *totals, "; ".join(script.pending), *map(scores.get, headings)]


def _headings(papers: ClassPapers) -> dict[Part, str]:
    """Heads each part with its label, unless a label means different parts on different papers."""
    labels, names, uses = {}, {}, set()
    for question, _ in papers.layouts:
        for box in question.boxes:
            labels[box.part] = box.label
            names[box.part] = f"{question.variant.problem.id}/{box.part.name}"
            uses.add((box.part, box.label))
    return labels if len(uses) == len(labels) == len(set(labels.values())) else names


def _short(number: float | None) -> Cell:
    return number if number is None or number % 1 else int(number)
