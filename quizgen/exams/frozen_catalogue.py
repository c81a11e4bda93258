"""Finds an exam's problems so that an upgrade of quizgen changes none that has been issued."""

from collections.abc import Iterable
from pathlib import Path, PureWindowsPath

from quizgen.errors import InputError, Warn
from quizgen.exams.issued import IssuedExam
from quizgen.problems.catalogue import Catalogue
from quizgen.problems.problem import Problem, load_problem
from quizgen.resources import BANKS


class FrozenCatalogue(Catalogue):
    """Takes built-in problems and pieces from the record. The instructor's own files are read afresh."""

    def __init__(self, banks: Iterable[Path], base: Path, warn: Warn, issued: IssuedExam) -> None:
        super().__init__(banks, base, warn)
        self._issued = issued
        self._picked_from: set[str] = set()
        for entry in issued.spec.problems:
            self._picked_from.update(entry.topic or (), entry.pool or ())

    def load(self, reference: str) -> Problem:
        return self._issued.problem(reference) if self._is_frozen(reference) else super().load(reference)

    def is_topic(self, name: str) -> bool:
        if self._is_frozen(name):
            return False
        return super().is_topic(name) or (name not in self.files and bool(self._issued_in(name)))

    def in_topic(self, topic: str) -> list[Problem]:
        """Leaves out built-in problems that have joined the topic since, which would change every pick."""
        if topic not in self._picked_from:
            return super().in_topic(topic)
        own = [id for id in self.topics.get(topic, ()) if not self.is_built_in(id)]
        ids = sorted({*own, *self._issued_in(topic)})
        return [self.load(id) for id in ids] or super().in_topic(topic)

    def is_built_in(self, id: str) -> bool:
        return super().is_built_in(id) or self._is_frozen(id)

    def has_newer_version(self, problem: Problem) -> bool:
        """Says whether this release has the problem, or one of its built-in pieces, in another form."""
        try:
            if self._is_frozen(problem.id) and problem is self._issued.problem(problem.id):
                return load_problem(self.path_of(problem.id)).frozen != problem.frozen
            if self._issued_pieces(problem.id):
                return load_problem(Path(problem.place.file), lambda _: None).frozen != problem.frozen
        except InputError:  # It has left the bank.
            pass
        return False

    def _issued_pieces(self, id: str) -> dict[str, dict[str, object]]:
        frozen = self._issued.record.problems.get(id)
        return frozen.pieces if frozen else {}

    def _issued_in(self, topic: str) -> list[str]:
        frozen = filter(self._is_frozen, self._issued.record.problems)
        return [id for id in frozen if topic in self._issued.problem(id).spec.topics]

    def _is_frozen(self, id: str) -> bool:
        record = self._issued.record
        if id not in record.problems:
            return False
        try:
            is_built_in_now = self.path_of(id).is_relative_to(BANKS)
        except InputError:
            return self._may_have_been_built_in(id) if record.built_in is None else id in record.built_in
        return is_built_in_now and (record.built_in is None or id in record.built_in)

    def _may_have_been_built_in(self, id: str) -> bool:
        """Judges a problem whose file has gone, for a record that does not say where it came from."""
        spec = self._issued.spec
        names = self._picked_from | {entry.problem for entry in spec.problems if entry.problem}
        is_named_by_path = any(PureWindowsPath(name).stem == id != name for name in names)
        return id in names or not (is_named_by_path or spec.banks)
