"""Starts a course folder from one of the ready exams."""

import secrets
from pathlib import Path

from quizgen.errors import OutputError
from quizgen.files.atomic import write_atomically
from quizgen.resources import TEMPLATES

_STARTERS = TEMPLATES / "starter"


def exam_text(name: str, seed: str | None = None) -> str:
    """Returns a ready exam's file, by default with a fresh seed that is too long to guess from a paper."""
    text = (_STARTERS / f"{name}.yaml").read_text(encoding="utf-8")
    return text.replace("{{ seed }}", seed or "-".join(secrets.token_hex(4) for _ in range(3)))


def start_course(folder: Path, name: str = "starter") -> tuple[Path, Path]:
    """Writes the exam and, unless the folder has one, a sample roster."""
    exam, roster = folder / "exam.yaml", folder / "roster.csv"
    if exam.exists():
        raise OutputError("this file already exists", "Name a new folder, or move it away.", exam)
    if not roster.exists():
        write_atomically(roster, (_STARTERS / "roster.csv").read_bytes())
    write_atomically(exam, exam_text(name).encode())
    return exam, roster
