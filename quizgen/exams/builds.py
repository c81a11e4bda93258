"""Every build of an exam's folder. The earlier ones are read only when something refers to them."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from quizgen.errors import InputError
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import IssuedExam, IssuedPaper
from quizgen.exams.record import read_record


class Builds:
    def __init__(self, folder: ExamFolder, current: IssuedExam) -> None:
        self.folder = folder
        self.current = current
        self._opened: dict[int, IssuedExam | None] = {current.build: current}

    def numbered(self, build: int) -> IssuedExam | None:
        """Returns a build, or None if there is none of that number or its record cannot be read."""
        if build not in self._opened:
            exam = None
            if 1 <= build < self.current.build:
                with suppress(InputError):
                    exam = IssuedExam(read_record(self._path(build)), str(self._path(build)))
                    exam.build = build
            self._opened[build] = exam
        return self._opened[build]

    def newest_first(self) -> Iterator[IssuedExam]:
        for build in range(self.current.build, 0, -1):
            if exam := self.numbered(build):
                yield exam

    def missing_records(self) -> list[Path]:
        """Returns where the records of earlier builds should be that are gone or cannot be read."""
        return [self._path(build) for build in range(1, self.current.build) if not self.numbered(build)]

    def last_of_format_1(self) -> IssuedExam | None:
        """Returns the build to which whatever the first release stored in this folder belongs."""
        return next((exam for exam in self.newest_first() if exam.record.format == 1), None)

    def paper(self, digest: str) -> IssuedPaper | None:
        """Returns the paper with this digest, from the last build to hold it, which has its best key."""
        for exam in self.newest_first():
            if digest in exam.codes:
                return IssuedPaper(exam, exam.codes[digest])
        return None

    def last_change_to(self, problem: str) -> int:
        """Returns the number of the build since which a problem has been as it is now, or absent."""
        now = self.current.record.problems.get(problem)
        for exam in self.newest_first():
            if exam.record.problems.get(problem) != now:
                return exam.build + 1
        return 1

    def current_at(self, time: float) -> int | None:
        """Returns the number of the build that was the latest at this time, going by the files' dates."""
        for build in range(self.current.build, 0, -1):
            with suppress(OSError):
                if self._path(build).stat().st_mtime <= time:
                    return build
        return None

    def _path(self, build: int) -> Path:
        if build == self.current.build:
            return self.folder.record
        return self.folder.replaced / Path(self.current.record.earlier[build - 1]).name
