"""Puts a student's online answers on the paper that is marked, beside those from files."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from zoneinfo import ZoneInfo

from quizgen.exams.question import Question, question_of
from quizgen.exams.sat_papers import SatPapers, counterpart
from quizgen.exams.schema import ExamSpec
from quizgen.submissions.log import Entry
from quizgen.submissions.notices import Notice
from quizgen.submissions.online import History, histories_of
from quizgen.submissions.repeats import superseded
from quizgen.submissions.returned import ReturnedPaper
from quizgen.submissions.submission import Submission

ONLINE_SOURCE = "online"


def latest_online(
    returned: ReturnedPaper, entries: Sequence[Entry], sat_papers: SatPapers, *, may_swap: bool
) -> tuple[list[Submission], list[Entry]]:
    """Returns the latest answer to each box as a submission of its own, and the answers that fit no box.

    With `may_swap`, a question whose wording and key have both changed is put back as it was answered.
    """
    if not entries:
        return [], []
    histories, stale = histories_of(entries, returned.paper.issued.digest, returned.questions, sat_papers)
    if may_swap and stale:
        as_answered = _as_answered(returned.questions, histories, stale, sat_papers)
        if as_answered != returned.questions:
            returned.questions = as_answered
            histories, stale = histories_of(entries, "", as_answered, sat_papers)
    latest = []
    for history in histories:
        for label, entry in history.latest.items():
            answers, times = {label: history.sheet[label]}, (datetime.fromisoformat(entry.time),)
            latest.append(Submission(entry.student, answers, ONLINE_SOURCE, None, times, arrived=entry.id))
    return latest, stale


def _as_answered(
    questions: Sequence[Question], histories: Sequence[History], stale: Sequence[Entry], sat_papers: SatPapers
) -> list[Question]:
    """Puts back the earlier form of each question that has kept its numbers and not been answered since."""
    found = list(questions)
    for entry in stale:
        paper, (label,) = sat_papers.find(entry.paper), entry.content
        seen = paper.question_at(label) if paper else None
        now = counterpart(seen, questions, any_version=True) if seen else None
        if seen is None or now is None or seen.variant.problem is now.variant.problem:
            continue
        if not histories[now.number - 1].sheet:
            marks = {box.part.name: box.marks for box in seen.printed}
            found[now.number - 1] = question_of(seen.variant, now.number, marks)
    return found


def with_online(
    from_files: Submission, online: Sequence[Submission], exam: ExamSpec, notices: list[Notice]
) -> Submission:
    """Decides box by box whether the answer from a file or the one given online is the later."""
    parts = {label: from_files.part(label) for label in from_files.answers}
    for one in online:
        ((label, typed),) = one.answers.items()
        rival, parts[label] = parts.get(label), one
        if rival is None:
            continue
        is_later, in_file = _is_later(one, rival, exam), {label: rival.answers[label]}
        if is_later is False:
            parts[label] = rival
            notices.append(superseded(one, one.answers, in_file, rival, "the later answer"))
        elif is_later or in_file == one.answers:
            notices.append(superseded(rival, in_file, one.answers, one, "the later answer"))
        else:
            message = (
                f"'{one.student}' answered {label} both here and online ('{typed[:40]}'), and nothing shows "
                "which is the later. The online answer counts; 'read_as' takes another."
            )
            file, line = rival.source(label)
            notices.append(Notice("which_answer", file, line, message, in_file, one.student, rival.arrived))
    answers = {label: part.answers[label] for label, part in parts.items()}
    return replace(from_files, answers=answers, parts=parts, file=from_files.file or ONLINE_SOURCE)


def _is_later(online: Submission, from_file: Submission, exam: ExamSpec) -> bool | None:
    """Says whether the online answer is the later one; None if that cannot be known.

    A timestamp with no zone is read as the deadline is: in the exam's zone, or else this computer's.
    """
    if not from_file.times:
        return True if online.arrived > from_file.arrived else None
    zone = ZoneInfo(exam.homework.timezone) if exam.homework and exam.homework.timezone else None
    try:
        times = [time if time.tzinfo else time.replace(tzinfo=zone).astimezone() for time in from_file.times]
    except (OverflowError, OSError, ValueError):  # A year that the system's clock cannot hold.
        return None
    outcomes = {online.times[0] >= time for time in times}
    return outcomes.pop() if len(outcomes) == 1 else None
