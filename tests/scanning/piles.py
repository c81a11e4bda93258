"""A small exam whose papers can be filled in, scanned and graded."""

import csv
import json
from random import Random

from quizgen.exams.folder import ExamFolder
from quizgen.exams.printings import read_printings
from quizgen.scanning.pen import FilledPaper
from tests.support import Course, read_csv, run

CHOICE = """\
title: A choice
statement: Choose.
parts:
  - ask: Which is right?
    options: [{text: This, right: true}, {text: That}, {text: Neither}]
"""


class ScannedCourse(Course):
    """Each paper has two pages: the numbers 1a and 1b on the first, and the choice 2a on the second."""

    def __init__(self, folder):
        super().__init__(folder)
        self.write("choice.yaml", CHOICE)

    def set_exam(self, more="", problems="[rod.yaml, choice.yaml]", seed="1"):
        super().set_exam(f"working_space: 2\n{more}", problems, seed)

    def answers(self, student):
        """The right answers, to four figures."""
        rows = [row for row in self.key() if student in (row["student"], row["paper"])]
        return {r["label"]: f"{float(r['value']):.4g}" if r["unit"] else r["value"] for r in rows}

    def paper(self, name, dpi=150):
        """A student's latest paper, or a version with no name on it."""
        folder = ExamFolder(self.out)
        record = json.loads(folder.record.read_bytes())
        codes = {seat["student"]["id"]: seat["paper"] for seat in record["seats"]}
        digest, student = record["digests"][codes.get(name, name)], name if name.islower() else ""
        printings = read_printings(folder.printings).values()
        (printing,) = [one for one in printings if (one.paper, one.student) == (digest, student)]
        path = folder.paper(name) if name in codes else folder.version(name)
        return FilledPaper(path, printing, Random(name), dpi)

    def pile(self, name, pages, **options):
        first, *rest = pages
        several = {"save_all": True, "append_images": rest} if rest else {}
        (self.folder / name).parent.mkdir(exist_ok=True)
        first.save(self.folder / name, **several, **options)
        return self.folder / name

    def scan(self, *files, expect=0):
        return run("scan", self.out, *files, "--workers", 1, expect=expect).output

    def grade(self, *options):
        self.output = run("grade", self.out, "--no-feedback", *options).output
        students = json.loads((self.out / "results/grades.json").read_bytes())["students"]
        return {student["id"]: student for student in students}

    def review(self, kind=None):
        return [row for row in read_csv(self.out / "results/review.csv") if kind in (None, row["kind"])]

    def page_list(self):
        return [
            (row["outcome"], row["student"], row["page"]) for row in read_csv(self.out / "results/pages.csv")
        ]

    def answer_review(self, kind, *texts, column="read_as"):
        """Types into the rows of this kind, in order."""
        rows = self.review()
        for row, text in zip([row for row in rows if row["kind"] == kind], texts, strict=True):
            row[column] = text
        with (self.out / "results/review.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)


def statuses(student):
    return [part["status"] for part in student["parts"]]
