"""A place in a YAML file, for error messages."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from quizgen.errors import InputError

Key = str | int


@dataclass(frozen=True)
class Place:
    """Somewhere in a YAML file; `place / "steps" / "u"` goes deeper."""

    file: str
    lines: dict[tuple[Key, ...], int] = field(default_factory=dict, repr=False)
    path: tuple[Key, ...] = ()

    def __truediv__(self, key: Key) -> "Place":
        return Place(self.file, self.lines, (*self.path, key))

    @property
    def line(self) -> int | None:
        """The line of the deepest part of the path that the file really has."""
        found: tuple[Key, ...] = ()
        for key in self.path:
            if (*found, key) in self.lines:
                found = (*found, key)
        return self.lines.get(found)

    def error(self, cause: str, remedy: str = "") -> InputError:
        return InputError(cause, remedy, self.file, self.line)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Gives this file and line to an error raised inside that has none."""
        try:
            yield
        except InputError as error:
            if error.file:
                raise
            raise self.error(error.cause, error.remedy) from None
