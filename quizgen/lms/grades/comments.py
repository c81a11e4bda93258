"""What a student reads beside the grade: the marks and feedback of their parts, and nothing else."""

import html
import re
from collections.abc import Sequence

from quizgen.results.grades import StudentGrade

# The two kinds of line that `compose` writes.
_TOTAL = re.compile(r"(.+): (\d+(?:\.\d+)?) / [\d.]+( \(-?[\d.]+ / [\d.]+ on the paper\))?")
_PART = re.compile(r"(\S+ \(-?[\d.]+ / [\d.]+\))(: .*)?")


def points(number: float) -> str:
    """A number as every LMS reads it: a decimal point, no grouping and no exponent."""
    return f"{number:.5f}".rstrip("0").rstrip(".")


def one_line(text: str) -> str:
    return " ".join(text.split())


def compose(title: str, student: StudentGrade, grade: float, maximum: float) -> str:
    """The total, then a line for each part that lost marks or has feedback."""
    on_paper = f"{points(student.score or 0)} / {points(student.max_score)}"
    recorded = f"{points(grade)} / {points(maximum)}"
    total = recorded if recorded == on_paper else f"{recorded} ({on_paper} on the paper)"
    lines = [f"{one_line(title)}: {total}"]
    for part in student.parts:
        marks = f"{part.label} ({points(part.score)} / {points(part.max_score)})"
        if feedback := one_line(part.feedback):
            lines.append(f"{marks}: {feedback}")
        elif part.score < part.max_score:
            lines.append(marks)
    return "\n".join(lines)


def as_html(comment: str) -> str:
    """Moodle shows feedback as HTML, whichever way it arrives."""
    return "<br>".join(html.escape(line, quote=False) for line in comment.splitlines())


def html_lines(comment: str) -> list[str]:
    """Returns the lines of a comment in HTML, however an editor has since rewritten its tags."""
    text = re.sub(r"(?i)<(img|audio|video)\b[^>]*>", r"<br>[\1]<br>", one_line(comment))
    text = re.sub(r"(?i)</?(br|p|div|li|tr|h\d)\b[^>]*>", "\n", text)
    lines = html.unescape(re.sub(r"</?[A-Za-z][^>]*>", "", text)).splitlines()
    return [one_line(line) for line in lines if line.strip()]


def is_composed(line: str, title: str) -> bool:
    """Says whether a line has the form of one that `compose` writes for this exam."""
    return total_in(line, title) is not None or bool(_PART.fullmatch(line))


def total_in(line: str, title: str) -> float | None:
    """Returns the grade that a line gives, if it opens a composed comment on this exam."""
    found = _TOTAL.fullmatch(one_line(line))
    return float(found[2]) if found and found[1] == title else None


def same_lines(lines: Sequence[str], comment: str, title: str) -> bool:
    """Says whether `lines` are this comment, apart from any lines that a person added."""
    wanted = comment.splitlines()
    return [line for line in lines if line in wanted or is_composed(line, title)] == wanted


def written_by_hand(lines: Sequence[str], comment: str, title: str) -> list[str]:
    """Returns the lines that `comment` would replace and that a change of marks does not explain."""
    new = comment.splitlines()
    new_marks = {part[1] for line in new if (part := _PART.fullmatch(line))}
    written = []
    for line in lines:
        part = _PART.fullmatch(line)
        is_reworded = part and part[2] and part[1] in new_marks
        if line not in new and (is_reworded or not is_composed(line, title)):
            written.append(line)
    return written
