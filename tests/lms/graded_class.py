"""A sample class that has really been built and graded, so that there are files to hand back."""

import io
import shutil

import pypdf
import pytest

from tests.support import Course, run

ROSTER = """\
id,name,email
S00041,Ada Ames,ada@example.edu
S00042,Ben Koh,ben@example.edu
S00043,Cy Łuk,cy@example.edu
"""


class GradedClass(Course):
    def prepare(self, *options, roster=ROSTER, absent=("S00043",)):
        self.write("roster.csv", roster)
        self.build("--workers", 1, *options)
        rows = [f"{r['student']},{r['label']},{r['value']}" for r in self.key() if r["student"] not in absent]
        self.write("answers.csv", "\n".join(["student,label,answer", *rows]))
        self.grade(self.folder / "answers.csv")
        return self

    def grade(self, *options):
        return run("grade", self.out, *options, "--workers", 1)

    def correct(self, student, *options, answer="1"):
        """Grades again with another answer for this student."""
        self.write("late.csv", f"student,1b\n{student},{answer}\n")
        self.grade(self.folder / "late.csv", "--add", *options)

    def feedback(self, student):
        return self.out / "results" / "feedback" / f"{student}.pdf"

    def paper(self, student):
        return self.out / "handout" / "papers" / f"{student}.pdf"


def words_in(pdf):
    return " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf), strict=True).pages)


@pytest.fixture(scope="session")
def graded_once(tmp_path_factory):
    return GradedClass(tmp_path_factory.mktemp("graded")).prepare()


@pytest.fixture
def graded(graded_once, tmp_path):
    """Ada and Ben have all 4 marks, and Cy is absent."""
    shutil.copytree(graded_once.folder, tmp_path, dirs_exist_ok=True)
    return GradedClass(tmp_path)
