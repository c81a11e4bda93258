"""What every document for one student starts from."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from quizgen.exams.marks import marks_text
from quizgen.exams.question import Question
from quizgen.exams.schema import ExamSpec
from quizgen.exams.student import Student
from quizgen.pages.template import MARGINS, fill_template
from quizgen.text.messages import words
from quizgen.typeset.document import Document


@dataclass(frozen=True)
class StudentPaper:
    """One student's questions, with all else that their paper, key and feedback print."""

    exam: ExamSpec
    student: Student | None
    """None on a paper that was built without a roster, where students write in their own names."""
    code: str
    questions: list[Question]
    templates: Path | None = None
    digest: str = ""
    """Stamped into the PDF, so that a returned one shows which paper it is."""
    access_code: str = ""
    has_corner_codes: bool = False

    @property
    def marks(self) -> float:
        return round(sum(question.marks for question in self.questions), 6)

    def document(self, template: str, kind: str, context: dict[str, Any], **options: Any) -> Document:
        """Fills a template. It is not given the seed or the problems' files, so it cannot print them."""
        exam = self.exam
        duration = (
            words("paper.minutes", number=exam.duration) if exam.duration.isdecimal() else exam.duration
        )
        student = self.student or Student(id="")
        shared = {
            "exam": {key: getattr(exam, key) for key in ("title", "institution", "course", "date")}
            | {"duration": duration},
            "student": {"id": student.id, "name": student.name},
            "paper": self.code,
            "total": marks_text(self.marks),
            "question_count": len(self.questions),
        }
        page = fill_template(template, self.templates, shared | context)
        title = f"{exam.title}: {kind} {self.code}"
        options |= dict(zip(MARGINS, page.margins, strict=True))
        return Document(title, page.blocks, exam.page_size, **options)
