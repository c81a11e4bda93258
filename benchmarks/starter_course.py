"""The starter exam and a sample class of any size."""

from pathlib import Path

from quizgen.publishing.starter import exam_text


def write_course(folder: Path, students: int, seed: str = "benchmark") -> tuple[Path, Path]:
    """The exam file and the roster."""
    exam, roster = folder / "exam.yaml", folder / "roster.csv"
    exam.write_text(exam_text("starter", seed), encoding="utf-8")
    rows = "".join(f"S{number:05},Sample Student {number}\n" for number in range(1, students + 1))
    roster.write_text(f"id,name\n{rows}", encoding="utf-8")
    return exam, roster
