"""Marks a whole class, applies what people have decided, and says whose grade is not yet final."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from pydantic_core import PydanticSerializationError, to_json

from quizgen.exams.class_papers import ClassPapers
from quizgen.exams.question import Question
from quizgen.exams.record import Enrolment
from quizgen.marking.remarks import joined
from quizgen.marking.verdicts import Verdict
from quizgen.results.copying import Flag
from quizgen.results.low_marks import low_marks
from quizgen.results.marked_sheets import MarkedSheets
from quizgen.results.pinning import Adjustments, Reviewed
from quizgen.submissions.marks import not_a_mark, read_share
from quizgen.submissions.notices import Notice
from quizgen.submissions.returned import ReturnedPaper
from quizgen.submissions.submission import Submission
from quizgen.text.messages import words
from quizgen.text.spans import Rich, plain

_DOUBTFUL_SHARE = 0.5
"""With less than this and another paper's code, a student may well have sat that other paper."""


@dataclass
class Script:
    """One student's marked paper."""

    enrolment: Enrolment
    paper: str
    """Its code."""
    digest: str
    questions: list[Question]
    submission: Submission | None
    """None for an absent student."""
    verdicts: list[Verdict]
    problems: list[str]
    """The problem of each verdict."""
    flag: Flag | None = None
    reviewed: Reviewed | None = None
    doubts: list[Notice] = field(default_factory=list)
    """The notices that keep it from being final."""
    pending: list[str] = field(default_factory=list)
    returned: ReturnedPaper | None = None
    is_held_by_flag: bool = False
    automatic: list[Verdict] = field(default_factory=list)
    """The verdicts before any person's mark."""

    @property
    def id(self) -> str:
        return self.enrolment.student.id

    @property
    def name(self) -> str:
        return self.enrolment.student.name or (self.submission.claimed_name if self.submission else "")

    @property
    def flag_key(self) -> str:
        """Names its flag, for a ruling that lets it stand."""
        return f"flag {self.id} {self.flag.paper}" if self.flag else ""

    @staticmethod
    def is_awaited(verdict: Verdict) -> bool:
        return verdict.status == "manual" and verdict.adjustment in ("", "read as")

    def awaited(self) -> list[Verdict]:
        """Returns the manual parts that have no mark yet."""
        return [v for v in self.verdicts if v.status == "manual" and self.is_awaited(v)]

    def unreadable(self) -> list[Verdict]:
        """Returns the answers that a person has still to read."""
        return [verdict for verdict in self.verdicts if verdict.review and verdict.status == "unreadable"]

    def is_settled(self, verdict: Verdict) -> bool:
        """Says whether `reviewed` lets an unreadable answer stand. A scanned one may be right, so never."""
        is_scanned = self.submission and self.submission.scanned_box(verdict.box.label)
        return bool(self.reviewed) and not is_scanned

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
        """Returns a `StudentGrade`, made without the model, which would take seconds over a large class."""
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


def grade_class(
    papers: ClassPapers,
    returned: Mapping[str, ReturnedPaper],
    adjustments: Adjustments,
    notices: Iterable[Notice] = (),
) -> list[Script]:
    """Returns a script for every student, present or not."""
    return list(Grader(papers).grade(papers.exam.enrolments, returned, adjustments, notices).values())


class Grader:
    """Grades a class, and then any of its students again."""

    def __init__(self, papers: ClassPapers, earlier: "Grader | None" = None) -> None:
        self._papers = papers
        self._problems = {id(q.printed): [q.variant.problem.id] * len(q.boxes) for q, _ in papers.layouts}
        self._sheets: MarkedSheets = MarkedSheets(papers, earlier._sheets if earlier else None)

    def grade(
        self,
        students: Collection[str],
        returned: Mapping[str, ReturnedPaper],
        adjustments: Adjustments,
        notices: Iterable[Notice],
    ) -> dict[str, Script]:
        """Returns the scripts of these students, and of any others whose flag has changed as a result."""
        flags_before = self._sheets.flags
        self._sheets.update(students, returned, adjustments.cleared)
        reflagged = [id for id, _ in flags_before.items() ^ self._sheets.flags.items()]
        held = defaultdict(list)
        for notice in notices:
            if notice.hold:
                held[notice.student].append(notice)
        scripts = {}
        for student in dict.fromkeys([*students, *reflagged]):
            script = scripts[student] = self._script(student, returned.get(student), adjustments)
            _settle(script, held.get(student, []), adjustments)
        return scripts

    def _script(self, student: str, own: ReturnedPaper | None, adjustments: Adjustments) -> Script:
        papers, questions = self._papers, self._papers.questions_of(student)
        automatic = self._sheets.verdicts(student)
        return Script(
            papers.exam.enrolments[student],
            papers.code_of[student],
            own.paper.issued.digest if own else "",
            questions,
            own.submission if own else None,
            _adjusted(automatic, own, adjustments),
            [name for question in questions for name in self._problems[id(question.printed)]],
            self._sheets.flags.get(student),
            adjustments.reviewed.get(student),
            returned=own,
            automatic=automatic,
        )


def _settle(script: Script, holds: list[Notice], adjustments: Adjustments) -> None:
    """Notes what keeps a script from being final, leaving out whatever has been let stand."""
    if script.id not in adjustments.cleared:
        holds = holds + [one for one in _other_code(script) if one.key not in adjustments.settled]
    if script.returned and script.returned.marks:
        found = low_marks(script.returned, script.automatic, script.verdicts)
        holds = holds + [one for one in found if one.key not in adjustments.settled]
    script.doubts = [one for one in holds if not (script.reviewed and script.reviewed.settles(one))]
    is_let_stand = script.reviewed or script.flag_key in adjustments.settled
    script.is_held_by_flag = bool(script.flag) and not is_let_stand
    script.pending = _pending(script)


def _adjusted(verdicts: list[Verdict], own: ReturnedPaper | None, adjustments: Adjustments) -> list[Verdict]:
    is_decided = own and (own.marks or own.readings or own.comments)
    if is_decided or adjustments.dropped or adjustments.full_marks:
        return [_with_decisions(verdict, own, adjustments) for verdict in verdicts]
    return [v._replace(remark=_awaited()) if v.status == "manual" else v for v in verdicts]


def _with_decisions(verdict: Verdict, own: ReturnedPaper | None, adjustments: Adjustments) -> Verdict:
    box, label = verdict.box, verdict.box.label
    if own and label in own.readings:
        # A machine's misreading is not what the student wrote.
        is_misread = own.submission.scanned_box(label) and verdict.status != "unreadable"
        typed = verdict.typed if is_misread else own.submission.answers.get(label, "")
        if not own.readings[label].entry.details.get("is_typed_in") or label in own.submission.answers:
            verdict = verdict._replace(typed=typed, adjustment="read as")
    if box.part in adjustments.dropped:
        return _decided(verdict, "dropped", 0, words("decision.dropped"))._replace(box=replace(box, marks=0))
    if own and box.part in adjustments.full_marks:
        return _decided(verdict, "full marks", 1, words("decision.full_marks"))
    if own and label in own.marks:
        text, details = own.marks[label].text, own.marks[label].entry.details
        share = read_share(text, details["out_of"])
        if share is None:
            verdict = verdict._replace(
                remark=_awaited(), review=str(not_a_mark(text, label, details["out_of"]))
            )
        else:
            verdict = _decided(verdict, "mark", share, details.get("say", ""))
            verdict = verdict._replace(status="manual", mistake="")
    elif verdict.status == "manual":
        verdict = verdict._replace(remark=_awaited())
    if own and label in own.comments:
        verdict = verdict._replace(remark=joined([verdict.remark, plain(own.comments[label].text)]))
    return verdict


def _awaited() -> Rich:
    return plain(words("decision.awaited"))


def _decided(verdict: Verdict, adjustment: str, share: float, remark: str) -> Verdict:
    return verdict._replace(adjustment=adjustment, share=share, remark=plain(remark), review="")


def _other_code(script: Script) -> list[Notice]:
    """Doubts a low score that came with the code of another paper than the one marked."""
    sent = script.submission
    if sent is None or sent.claimed_paper in ("", script.paper) or script.flag:
        return []
    is_moved = script.paper != script.enrolment.paper and sent.claimed_paper == script.enrolment.paper
    if is_moved or sum(script.scores) >= _DOUBTFUL_SHARE * script.max_score:
        return []
    message = (
        f"'{script.id}' gives the paper code '{sent.claimed_paper}', and scores little on '{script.paper}'. "
        "Name the paper that they sat under 'papers', or list them under 'reviewed'."
    )
    return [Notice("other_code", sent.file, sent.line, message, student=script.id)]


def _pending(script: Script) -> list[str]:
    reasons = []
    if script.is_held_by_flag:
        reasons.append("wrong paper code or copied")
    reasons += dict.fromkeys(notice.hold for notice in script.doubts)
    if script.submission is None:
        return reasons
    if unreadable := [verdict for verdict in script.unreadable() if not script.is_settled(verdict)]:
        reasons.append(f"unreadable: {', '.join(verdict.box.label for verdict in unreadable)}")
    if awaited := script.awaited():
        reasons.append(f"manual marks awaited: {', '.join(verdict.box.label for verdict in awaited)}")
    return reasons
