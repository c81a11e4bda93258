"""The answers that students have given to `quizgen serve`."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, field

from quizgen.exams.builds import Builds
from quizgen.exams.question import Question
from quizgen.exams.sat_papers import SatPapers, counterpart
from quizgen.submissions.log import Entry, blamed_on_database
from quizgen.submissions.translation import same_answer
from quizgen.submissions.version_1 import has_stored_answers, open_log

_COST = {"attempt": 1, "refund": -1}


@dataclass
class History:
    """One student's online entries at one question, added up under the labels that it has now."""

    sheet: dict[str, str] = field(default_factory=dict)
    """The latest answer in each box, which is the one that counts."""
    latest: dict[str, Entry] = field(default_factory=dict)
    """The entry of each of those."""
    tried: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    used: Counter[str] = field(default_factory=Counter)
    refunded: set[str] = field(default_factory=set)
    is_closed: bool = False
    last_answered: str = ""

    def add(self, entry: Entry, label: str, typed: str) -> None:
        self.used[label] += _COST.get(entry.kind, 0)
        if entry.kind == "closed":
            self.is_closed = True
        elif entry.kind == "refund":
            self.refunded.add(label)
        else:
            self.sheet[label], self.latest[label] = typed, entry
            self.tried[label].append(typed)
            self.last_answered = entry.time


def histories_of(
    entries: Iterable[Entry], digest: str, questions: Sequence[Question], sat_papers: SatPapers
) -> tuple[list[History], list[Entry]]:
    """Returns a student's history at each question of this paper, and their answers to any that has gone."""
    histories, stale = [History() for _ in questions], []
    for entry in entries:
        ((label, typed),) = entry.content.items()
        found = (label, typed) if entry.paper == digest else _moved(entry, questions, sat_papers)
        if found is None:
            if typed:
                stale.append(entry)
            continue
        label, typed = found
        place = int(label[:-1]) - 1
        if entry.kind == "closed" or any(box.label == label for box in questions[place].boxes):
            histories[place].add(entry, label, typed)
    return histories, stale


def answers_online(builds: Builds, student: str, code: str) -> tuple[dict[str, str], bool]:
    """Returns a student's latest answers to this paper, and whether they have some to a redrawn question."""
    if not has_stored_answers(builds.folder):
        return {}, False
    with closing(open_log(builds)) as log, blamed_on_database(log.path):
        entries = log.online_entries(student)
    sat_papers = SatPapers(builds)
    paper = sat_papers.of(builds.current, code)
    histories, stale = histories_of(entries, paper.issued.digest, paper.questions, sat_papers)
    return {label: text for history in histories for label, text in history.sheet.items()}, bool(stale)


def _moved(entry: Entry, questions: Sequence[Question], sat_papers: SatPapers) -> tuple[str, str] | None:
    ((label, typed),) = entry.content.items()
    paper = sat_papers.find(entry.paper)
    question = paper.question_at(label) if paper else None
    if paper is None or question is None:
        return None
    if entry.kind == "closed":
        # Whoever has seen the working for these numbers has seen it, however the question is worded now.
        other = counterpart(question, questions, any_version=True)
        return (other.printed[0].label, "") if other else None
    return same_answer(paper, label, typed, questions)
