"""Decides which build's paper each row of a file answers, where `build --force` has left a choice.

A table has only labels and letters, and those can mean other things on another build's paper.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from quizgen.exams.content import seed_stamp
from quizgen.exams.issued import IssuedExam
from quizgen.exams.question import Question
from quizgen.exams.sat_papers import SatPaper, SatPapers
from quizgen.marking.marker import mark_attempts
from quizgen.marking.verdicts import Attempt, Verdict
from quizgen.submissions.ledger import Ledger, ReceivedFile
from quizgen.submissions.log import Entry
from quizgen.submissions.sheets.pdf_forms import printed_text
from quizgen.submissions.sheets.reader import StudentRow
from quizgen.submissions.submission import Submission
from quizgen.submissions.translation import options_shown

_CLEAR_LEAD = 2
"""So many more right answers on one paper than on any other show that it was the one sat."""
_CLEAR_MAJORITY = 3
"""Or so many times more of a file's rows that fit it better than fit it worse."""


class Choice(NamedTuple):
    paper: SatPaper
    rivals: Sequence[int] = ()
    """If it is in doubt, the other builds whose paper it may be."""


class _Open(NamedTuple):
    """A row that reads differently on several papers, of which the likeliest comes first."""

    place: int
    papers: list[SatPaper]
    marked: list[list[Verdict]]
    has_disputed_marks: bool
    has_sat_the_first: bool
    """Whether other work of this student's is on the first of the papers."""

    def lead(self, paper: int) -> int:
        rights = [_count_right(verdicts) for verdicts in self.marked]
        return rights[paper] - max(rights[:paper] + rights[paper + 1 :])


class PaperChooser:
    def __init__(self, sat_papers: SatPapers, ledger: Ledger, moved: Mapping[str, str]) -> None:
        """`moved` has the paper's code for each student who sat somebody else's."""
        self._sat_papers, self._ledger, self._moved = sat_papers, ledger, moved
        self._builds = sat_papers.builds
        self._settings = self._builds.current.spec.marking

    def choose(self, file: ReceivedFile, rows: Sequence[StudentRow], data: bytes) -> list[Choice | None]:
        """Returns each row's paper; None for a PDF that is not one of this exam's."""
        if len(rows) == 1 and rows[0].stamp:
            paper = self._of_pdf(rows[0], data)
            return [Choice(paper) if paper else None]
        submissions = [row.submission for row in rows]
        if self._builds.current.build == 1 or file.for_build:
            return [Choice(self.paper_in(file.for_build or 1, one.student)) for one in submissions]
        return list(self._among_builds(file, submissions))

    def paper_in(self, build: int, student: str) -> SatPaper:
        """Returns a student's paper in this build, or else the first that they had."""
        exam = self._builds.numbered(build)
        if exam and (code := self._code(exam, student)):
            return self._sat_papers.of(exam, code)
        for exam in reversed(list(self._builds.newest_first())):
            if code := self._code(exam, student):
                return self._sat_papers.of(exam, code)
        raise AssertionError(f"{student} is not enrolled")

    def _code(self, exam: IssuedExam, student: str) -> str:
        enrolment = exam.enrolments.get(student)
        code = self._moved.get(student) or (enrolment.paper if enrolment else "")
        return code if code in exam.digests else ""

    def _of_pdf(self, row: StudentRow, data: bytes) -> SatPaper | None:
        student = row.submission.student
        if issued := self._builds.paper(row.stamp):
            return self.paper_in(issued.exam.build, student)
        exams = [e for e in self._builds.newest_first() if seed_stamp(e.spec) == row.stamp]
        # Such a stamp shows only the seed, which a copied exam file shares, so the pages must agree too.
        text = printed_text(data) if exams else ""
        for exam in sorted(exams, key=lambda exam: exam.record.format > 1):
            enrolment = exam.enrolments.get(student)
            if enrolment and _prints_the_same(exam, enrolment.paper, text):
                return self.paper_in(exam.build, student)
        return None

    def _among_builds(self, file: ReceivedFile, rows: Sequence[Submission]) -> Iterable[Choice]:
        sat = self._ledger.papers_sat()
        earlier = self._earlier_answers(file, rows)
        known = {*sat.values(), *(entry.paper for entry in earlier.values())}
        attested = [file.saved_in_build or file.build, file.build]
        attested += sorted({issued.exam.build for issued in map(self._builds.paper, known) if issued})
        plausible = attested + self._fitting_builds(file, rows)
        choices: dict[int, Choice] = {}
        undecided = []
        for place, row in enumerate(rows):
            before = earlier.get(place)
            own = self._sat_papers.find(before.paper if before else sat.get(row.student, ""))
            builds = [own.issued.exam.build, *plausible] if own else plausible
            found = (self.paper_in(build, row.student) for build in dict.fromkeys(builds))
            papers = _distinct(found, row)
            disputed = _disputed(papers, row)
            if before and all(before.content.get(label) == row.answers[label] for label in disputed):
                choices[place] = Choice(papers[0], before.details.get("rivals", ()))
            elif len(papers) == 1 or (own and all(_is_manual(own, label) for label in disputed)):
                choices[place] = Choice(papers[0])
            else:
                manual = [label for label in disputed for paper in papers if _is_manual(paper, label)]
                has_disputed_marks = bool(manual) and file.role != "students"
                undecided.append(_Open(place, papers, [], has_disputed_marks, bool(own and not before)))
        self._mark(undecided, rows)
        choices |= _by_fit(undecided, set(attested))
        return (choices[place] for place in range(len(rows)))

    def _earlier_answers(self, file: ReceivedFile, rows: Sequence[Submission]) -> dict[int, Entry]:
        """Finds, by place, the rows that have been read before, perhaps with a few cells changed."""
        logged: dict[str, list[tuple[ReceivedFile, Entry]]] = defaultdict(list)
        for other in self._ledger.files.values():
            for entry in self._ledger.entries_of(other, "answer"):
                logged[entry.student].append((other, entry))
        found = {}
        for place, row in enumerate(rows):
            for other, entry in logged[row.student]:
                same = len(entry.content.items() & row.answers.items())
                is_same_row = other.digest == file.digest and same == len(entry.content)
                if is_same_row or same >= max(2, len(entry.content) / 2):
                    found[place] = entry
        return found

    def _fitting_builds(self, file: ReceivedFile, rows: Sequence[Submission]) -> list[int]:
        """Returns the earlier builds that the file as a whole, or clearly one of its rows, fits better."""
        newest = self._builds.numbered(file.build) or self._builds.current
        fitting = []
        for exam in self._builds.newest_first():
            if exam.build < newest.build:
                leads = self._leads(exam, newest, rows)
                if leads and (sum(leads) > 0 or max(leads) >= _CLEAR_LEAD):
                    fitting.append(exam.build)
        return fitting

    def _leads(self, exam: IssuedExam, newest: IssuedExam, rows: Sequence[Submission]) -> list[int]:
        """Counts how many more of each row's answers are right in `exam`, at the questions that differ."""
        edited = {
            id for id, frozen in exam.record.problems.items() if newest.record.problems.get(id) != frozen
        }
        attempts, owners = [], []
        for place, row in enumerate(rows):
            old_code, new_code = self._code(exam, row.student), self._code(newest, row.student)
            if not old_code or not new_code or exam.digests[old_code] == newest.digests[new_code]:
                continue
            old, new = exam.questions(old_code), newest.questions(new_code)
            for sign, questions, others in ((1, old, new), (-1, new, old)):
                for question in questions:
                    if question.variant.problem.id in edited or not _is_among(question, others):
                        attempts.append(Attempt(question, row.answers, follow_through=False))
                        owners.append((place, sign))
        leads: Counter[int] = Counter()
        for (place, sign), verdicts in zip(owners, mark_attempts(attempts, self._settings), strict=True):
            leads[place] += sign * _count_right(verdicts)
        return list(leads.values())

    def _mark(self, undecided: Sequence[_Open], rows: Sequence[Submission]) -> None:
        attempts = []
        for one in undecided:
            for paper in one.papers:
                attempts += [Attempt(question, rows[one.place].answers) for question in paper.questions]
        marked = iter(mark_attempts(attempts, self._settings))
        for one in undecided:
            for paper in one.papers:
                one.marked.append([verdict for _ in paper.questions for verdict in next(marked)])


def _by_fit(undecided: Sequence[_Open], attested: set[int]) -> dict[int, Choice]:
    """Settles each row by its own answers or else by the file's. What neither settles is in doubt.

    A popular wrong option can fit an earlier build by chance, so a majority settles it only for a build
    that something else shows may have been sat, and never against the student's own other work.
    """
    votes: Counter[int] = Counter()
    for one in undecided:
        for at, paper in enumerate(one.papers):
            if one.lead(at) > 0:
                votes[paper.issued.exam.build] += 1
            if one.lead(at) >= _CLEAR_LEAD:
                attested.add(paper.issued.exam.build)
    favoured = [n for n, count in votes.items() if count >= max(2, _CLEAR_MAJORITY * (votes.total() - count))]
    choices = {}
    for one in undecided:
        clear = [paper for at, paper in enumerate(one.papers) if one.lead(at) >= _CLEAR_LEAD]
        likeliest, *others = sorted(one.papers, key=lambda paper: paper.issued.exam.build not in favoured)
        outcomes = {tuple((v.box.label, v.share) for v in verdicts if v.share) for verdicts in one.marked}
        is_moot = len(outcomes) == 1 and not one.has_disputed_marks
        is_plausible = likeliest is one.papers[0] or not one.has_sat_the_first
        if clear:
            choices[one.place] = Choice(clear[0])
        elif is_moot or (is_plausible and likeliest.issued.exam.build in attested.intersection(favoured)):
            choices[one.place] = Choice(likeliest)
        else:
            choices[one.place] = Choice(likeliest, [paper.issued.exam.build for paper in others])
    return choices


def _count_right(verdicts: Iterable[Verdict]) -> int:
    return sum(verdict.status == "correct" for verdict in verdicts)


def _is_manual(paper: SatPaper, label: str) -> bool:
    return label in paper.boxes and paper.boxes[label].is_marked_by_hand


def _is_among(question: Question, others: Sequence[Question]) -> bool:
    return (
        question.number <= len(others) and others[question.number - 1].variant.draw == question.variant.draw
    )


def _meaning(paper: SatPaper, label: str) -> object:
    """Returns what an answer under this label would be an answer to."""
    question = paper.question_at(label)
    if question is None or label not in paper.boxes:
        return None
    box = paper.boxes[label]
    return box.part, question.variant.draw.inputs, options_shown(question, box)


def _disputed(papers: Sequence[SatPaper], row: Submission) -> list[str]:
    """Returns the answered labels that do not mean the same on all these papers."""
    first, *others = papers
    return [one for one in row.answers if any(_meaning(first, one) != _meaning(p, one) for p in others)]


def _distinct(papers: Iterable[SatPaper], row: Submission) -> list[SatPaper]:
    """Keeps the first of each group of papers that read the row alike, and only those of its paper code."""
    candidates = list(papers)
    candidates = [paper for paper in candidates if paper.issued.code == row.claimed_paper] or candidates
    kept: list[SatPaper] = []
    for paper in candidates:
        if all(paper is not other and _disputed([other, paper], row) for other in kept):
            kept.append(paper)
    return kept


def _prints_the_same(exam: IssuedExam, code: str, text: str) -> bool:
    """Says whether a PDF's text has this paper's titles. Only ASCII is sure to be extracted in order."""
    titles = [] if exam.record.paper_template else [exam.spec.title]
    for question in exam.questions(code):
        titles.append(f"{question.number}.{question.variant.problem.title}")
    return all("".join(title.split()) in text for title in titles if title.isascii())
