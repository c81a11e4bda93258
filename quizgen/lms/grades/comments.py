"""What a student reads beside the grade: the marks and feedback of their parts, and nothing else."""

import html

from quizgen.results.grades import StudentGrade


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
