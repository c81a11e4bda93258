import pytest

from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.exam import load_exam
from quizgen.exams.issued import IssuedExam
from quizgen.exams.issuing import issue
from quizgen.exams.student import Student


@pytest.fixture
def papers_of(tmp_path):
    """Issues an exam to so many students, without printing it."""

    def make(text, students, versions=None):
        (tmp_path / "exam.yaml").write_text(f"title: Test\nseed: test\n{text}", encoding="utf-8")
        exam = load_exam(tmp_path / "exam.yaml", print)
        record = issue(exam, [Student(id=f"S{n:03}") for n in range(students)], versions, print)
        issued = IssuedExam(record, "the test", exam.problems)
        return ClassPapers(issued, {code: issued.questions(code) for code in record.papers})

    return make
