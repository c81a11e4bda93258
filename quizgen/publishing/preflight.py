"""Checks made before anything is typeset, while faults can still be traced to a line or a student."""

from quizgen.audit.examples import check_examples
from quizgen.audit.findings import Audit
from quizgen.errors import InputError, Warn, listing
from quizgen.exams.exam import Exam
from quizgen.exams.issued import IssuedExam
from quizgen.pages.checking import check_prose, typesetting_faults
from quizgen.problems.variant import Variant
from quizgen.text.markup import parse_prose
from quizgen.typeset.fonts.fallback import MISSING_FONT_REMEDY
from quizgen.typeset.fonts.shaping import missing_characters


def check_maths(exam: Exam, issued: IssuedExam) -> None:
    for key, texts in (("instructions", exam.spec.instructions), ("data_sheet", [exam.spec.data_sheet])):
        for text in texts:
            check_prose(parse_prose(text), exam.file.place / key)
    draws = {draw.problem: draw for paper in issued.record.papers.values() for draw in paper}
    for id, draw in draws.items():
        for fault in typesetting_faults(Variant(issued.problem(id), draw)):
            raise fault


def check_keys(exam: Exam, warn: Warn) -> None:
    """The cheapest of lint's checks, and the one that shows a wrong key."""
    for problem in exam.problems.values():
        findings = check_examples(problem, Audit(problem.id, problem.place.file))
        for finding in (finding for finding in findings if finding.severity == "fault"):
            warn(str(InputError(finding.cause, "Run `quizgen lint` on it.", finding.file, finding.line)))


def check_fonts(exam: IssuedExam, warn: Warn) -> None:
    texts = {
        f"student {enrolment.student.id} ({enrolment.student.name})": enrolment.student.name
        + enrolment.student.id
        for enrolment in exam.record.enrolments
    }
    spec = exam.spec
    headings = (spec.title, spec.institution, spec.course, spec.date, spec.duration, spec.data_sheet)
    texts["the exam's first page"] = "".join((*headings, *spec.instructions))
    texts |= {f"problem {id}": str(frozen.data) for id, frozen in exam.record.problems.items()}
    for owner, text in texts.items():
        if missing := missing_characters("".join(dict.fromkeys(c for c in text if c > "~"))):
            characters = listing(f"{character} (U+{ord(character):04X})" for character in missing)
            warn(
                f"No font has {characters}, needed for {owner}; the code is printed instead. "
                f"{MISSING_FONT_REMEDY}"
            )
