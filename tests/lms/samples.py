"""A sample class's grades, and the command line to run on them."""

import json

from click.testing import CliRunner

from quizgen.cli.main import cli


def student(id, name, score, *, feedback="Check the sign.", max_score=20, email="", pending=(), **lms_ids):
    part = {"problem": "slope", "answer": "F_drained", "typed": "TYPED", "status": "mistake"}
    parts = [
        part | {"label": "1a", "score": 2, "max_score": 2, "feedback": ""},
        part | {"label": "1b", "score": 0.5, "max_score": 3, "feedback": feedback},
    ]
    return {
        "id": id,
        "name": name,
        "email": email,
        "lms_ids": lms_ids,
        "paper": "K7Q2",
        "score": score,
        "max_score": max_score,
        "pending": list(pending),
        "parts": parts,
    }


def ada(score=17.5, **more):
    return student("S00041", "Ada Ames", score, **more)


def ben(score=12, **more):
    return student("S00042", "Ben Koh", score, **more)


def cy(score=None, **more):
    return student("S00043", "Cy Łuk", score, **more)


def write_grades(folder, students, title="Midterm"):
    (folder / "results").mkdir(exist_ok=True)
    document = {"format": 1, "exam": {"title": title, "max_score": 20}, "students": students}
    (folder / "results" / "grades.json").write_text(json.dumps(document), encoding="utf-8")


def run(*arguments, **options):
    return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False, **options)
