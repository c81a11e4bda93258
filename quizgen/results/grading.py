"""Marks a whole class, and applies the instructor's adjustments."""

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice

from pydantic_core import PydanticSerializationError, to_json

from quizgen.errors import InputError
from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.record import Enrolment
from quizgen.marking.marker import mark_attempts
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.results.adjustments import Adjustments, share_of
from quizgen.results.copying import Flag, find_copies
from quizgen.submissions.intake import Intake
from quizgen.submissions.sheets.models import Submission
from quizgen.text.spans import plain

_AWAITED = plain("Not marked yet.")


@dataclass
class Script:
    """One student's marked paper."""

    enrolment: Enrolment
    paper: str
    submission: Submission | None
    """None for an absent student."""
    verdicts: list[Verdict]
    problems: list[str]
    """The problem of each verdict."""
    flag: Flag | None = None
    is_reviewed: bool = False
    pending: list[str] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.enrolment.student.id

    @property
    def name(self) -> str:
        return self.enrolment.student.name or (self.submission.claimed_name if self.submission else "")

    def awaited(self) -> list[Verdict]:
        """The manual parts that have no mark yet."""
        return [v for v in self.verdicts if v.status == "manual" and v.adjustment in ("", "read as")]

    @cached_property
    def scores(self) -> list[float]:
        return [verdict.score for verdict in self.verdicts]

    @cached_property
    def score(self) -> float | None:
        return round(sum(self.scores), 4) if self.submission else None

    @cached_property
    def max_score(self) -> float:
        return round(sum([verdict.box.marks for verdict in self.verdicts]), 4)

    def as_json(self) -> bytes:
        """A `StudentGrade`. It is made without the model, which would take seconds over a large class."""
        parts = [
            {
                "label": verdict.box.label,
                "problem": problem,
                "answer": verdict.box.part.name,
                "typed": verdict.typed,
                "status": verdict.status,
                "score": score,
                "max_score": verdict.box.marks,
                "feedback": verdict.feedback,
                "value": verdict.value,
                "mistake": verdict.mistake,
                "adjustment": verdict.adjustment,
            }
            for verdict, problem, score in zip(self.verdicts, self.problems, self.scores, strict=True)
        ]
        student = {
            "id": self.id,
            "name": self.name,
            "email": self.enrolment.student.email,
            "lms_ids": self.enrolment.student.lms_ids,
            "paper": self.paper,
            "score": self.score,
            "max_score": self.max_score,
            "pending": self.pending,
            "fits_paper": self.flag.paper if self.flag else None,
            "parts": parts,
        }
        try:
            return to_json(student)
        except PydanticSerializationError:  # Half of a surrogate pair, which UTF-8 cannot hold.
            return json.dumps(student, ensure_ascii=False).encode(errors="replace")


def grade_class(papers: ClassPapers, intake: Intake, adjustments: Adjustments) -> list[Script]:
    """A script for every enrolment. The instructor's own entries for an absent student make them present."""
    submissions = {id: Submission(id, {}) for id in chain(adjustments.marks, adjustments.read_as)}
    submissions |= intake.submissions
    typed = {id: found.answers | adjustments.read_as.get(id, {}) for id, found in submissions.items()}
    sheets = _mark(papers, typed, follow_through=True)
    doubted = {id: verdicts for id, verdicts in sheets.items() if id not in adjustments.cleared}
    flags = find_copies(papers, doubted, {id: found.claimed_paper for id, found in submissions.items()})
    sheets |= _mark(papers, {id: typed[id] for id in flags}, follow_through=False)
    stray = {notice.student for notice in intake.notices if notice.left_unmarked}
    problems = {id(q.printed): [q.variant.problem.id] * len(q.boxes) for q, _ in papers.layouts}
    scripts = []
    for student, enrolment in papers.exam.enrolments.items():
        code = papers.code_of[student]
        verdicts = sheets.get(student) or [Verdict(box, "", "blank") for _, box in papers.boxes(student)]
        names = [name for question in papers.questions[code] for name in problems[id(question.printed)]]
        script = Script(enrolment, code, submissions.get(student), verdicts, names, flags.get(student))
        script.is_reviewed = student in adjustments.reviewed
        script.verdicts = list(_adjusted(script, intake.manual_marks.get(student, {}), adjustments))
        script.pending = _pending(script, stray) if script.submission else []
        scripts.append(script)
    return scripts


def _mark(
    papers: ClassPapers, typed: Mapping[str, Mapping[str, str]], *, follow_through: bool
) -> dict[str, list[Verdict]]:
    questions = {student: papers.questions[papers.code_of[student]] for student in typed}
    attempts = [
        Attempt(one, typed[student], follow_through) for student in typed for one in questions[student]
    ]
    marked = iter(mark_attempts(attempts, papers.exam.spec.marking))
    return {student: list(chain.from_iterable(islice(marked, len(questions[student])))) for student in typed}


def _adjusted(script: Script, from_markers: Mapping[str, str], adjustments: Adjustments) -> Iterator[Verdict]:
    marks, read_as = adjustments.marks.get(script.id, {}), adjustments.read_as.get(script.id, {})
    for verdict in script.verdicts:
        box = verdict.box
        if box.label in read_as and script.submission:
            verdict = verdict._replace(
                typed=script.submission.answers.get(box.label, ""), adjustment="read as"
            )
        if box.part in adjustments.dropped:
            verdict = _decided(verdict, "dropped", 0, "This part does not count.")
            verdict = verdict._replace(box=replace(box, marks=0))
        elif box.part in adjustments.full_marks and script.submission:
            verdict = _decided(verdict, "full marks", 1, "Everyone has full marks for this part.")
        elif box.label in marks:
            verdict = _decided(verdict, "mark", *marks[box.label])._replace(status="manual", mistake="")
        elif box.label in from_markers:
            try:
                verdict = _decided(verdict, "mark", share_of(from_markers[box.label], box), "")
            except InputError as error:
                verdict = verdict._replace(remark=_AWAITED, review=str(error))
        elif verdict.status == "manual":
            verdict = verdict._replace(remark=_AWAITED)
        yield verdict


def _decided(verdict: Verdict, adjustment: str, share: float, remark: str) -> Verdict:
    return verdict._replace(adjustment=adjustment, share=share, remark=plain(remark), review="")


def _pending(script: Script, with_stray_answers: Collection[str]) -> list[str]:
    reasons = []
    if not script.is_reviewed:
        if script.flag:
            reasons.append("wrong paper code or copied")
        if script.id in with_stray_answers:
            reasons.append("answers to boxes that are not on the paper")
        if labels := [v.box.label for v in script.verdicts if v.status == "unreadable" and v.review]:
            reasons.append(f"unreadable: {', '.join(labels)}")
    if awaited := script.awaited():
        reasons.append(f"manual marks awaited: {', '.join(verdict.box.label for verdict in awaited)}")
    return reasons
