"""Finds problems by id, path or topic, in the built-in banks and in a user's own."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from quizgen.errors import InputError, Warn, suggest
from quizgen.files.sections import as_list
from quizgen.files.yaml_file import read_yaml
from quizgen.problems.problem import Problem, load_problem
from quizgen.problems.schema import BankSpec
from quizgen.problems.source import BANK_FILE, PIECES, inside
from quizgen.resources import BANKS

_SUFFIXES = (".yaml", ".yml")


def built_in_banks() -> list[Path]:
    return sorted(file.parent for file in BANKS.glob(f"*/{BANK_FILE}"))


def problem_files(bank: Path) -> list[Path]:
    """Returns every problem under a folder, in order of path."""
    if not bank.is_dir():
        raise InputError("there is no such folder of problems", "Check the path.", bank)
    is_built_in = bank.parent == BANKS
    if not is_built_in and (bank / BANK_FILE).is_file():
        read_yaml(inside(bank, bank / BANK_FILE, BANK_FILE)).validate(BankSpec)
    return [
        file
        for file in sorted(bank.rglob("*.y*ml"))
        if file.suffix in _SUFFIXES
        and file.name != BANK_FILE
        and not any(name == PIECES or name.startswith(".") for name in file.relative_to(bank).parts)
        and file.is_file()
        and (is_built_in or not _is_another_kind_of_file(inside(bank, file, str(file))))
    ]


def _is_another_kind_of_file(file: Path) -> bool:
    """Says whether a file is an exam or the like. One that cannot be read may be a problem."""
    try:
        return not {"parts", "steps", "inputs", "statement"} & read_yaml(file, lambda _: None).data.keys()
    except InputError:
        return False


class Catalogue:
    """The problems within reach. A user's banks come first, so theirs replaces a built-in one of its id."""

    def __init__(self, banks: Iterable[Path] = (), base: Path = Path(), warn: Warn | None = None) -> None:
        self._banks = [*banks, *built_in_banks()]
        self._base = base
        self._warn = warn
        self._loaded: dict[Path, Problem] = {}

    @cached_property
    def files(self) -> dict[str, Path]:
        files: dict[str, Path] = {}
        for bank in self._banks:
            own: dict[str, Path] = {}
            for file in problem_files(bank):
                if file.stem in own:
                    raise InputError(f"{own[file.stem]} has the same id, '{file.stem}'", "Rename one.", file)
                own[file.stem] = file
                files.setdefault(file.stem, file)
        return files

    def path_of(self, reference: str) -> Path:
        """Returns the file that an id or a path names."""
        path = self._base / reference.replace("\\", "/")
        if path.suffix.lower() in _SUFFIXES or "/" in reference:
            if not path.is_file():
                beside = [file.name for file in path.parent.glob("*.y*ml")]
                raise InputError(f"there is no problem file '{path}'", suggest(path.name, beside))
            return path
        if reference in self.files:
            return self.files[reference]
        for suffix in _SUFFIXES:
            if (own := self._base / f"{reference}{suffix}").is_file():
                return own
        near = suggest(reference, self.files)
        raise InputError(
            f"there is no problem '{reference}'", near if "?" in near else "`quizgen list` shows the ids."
        )

    def load(self, reference: str) -> Problem:
        return self._load(self.path_of(reference))

    def _load(self, path: Path) -> Problem:
        if path.resolve() not in self._loaded:
            self._loaded[path.resolve()] = load_problem(path, self._warn, self._issued_pieces(path.stem))
        return self._loaded[path.resolve()]

    def _issued_pieces(self, id: str) -> dict[str, dict[str, object]]:
        """Returns the pieces to use for this problem in place of the built-in ones."""
        return {}

    def is_built_in(self, id: str) -> bool:
        return id in self.files and self.files[id].is_relative_to(BANKS)

    def is_topic(self, name: str) -> bool:
        return name not in self.files and name in self.topics

    @cached_property
    def topics(self) -> dict[str, list[str]]:
        """The ids of each topic's problems, sorted."""
        topics: dict[str, list[str]] = {}
        for id, file in sorted(self.files.items()):
            for topic in as_list(read_yaml(file, self._warn).data.get("topics", [])):
                topics.setdefault(str(topic), []).append(id)
        return topics

    def in_topic(self, topic: str) -> list[Problem]:
        if topic not in self.topics:
            raise InputError(f"no problem has the topic '{topic}'", suggest(topic, sorted(self.topics)))
        return [self.load(id) for id in self.topics[topic]]

    def paths_of(self, references: Iterable[str]) -> list[Path]:
        """Returns the files of these problems and banks; given none, of every problem."""
        banks = {bank.name: bank for bank in built_in_banks()}
        paths: list[Path] = []
        for reference in references:
            folder = self._base / reference
            bank = folder if folder.is_dir() and reference not in self.files else banks.get(reference)
            found = problem_files(bank) if bank else [self.path_of(reference)]
            if not found:
                raise InputError("this folder holds no problem files", "They end in .yaml.", bank)
            paths += found
        return list(dict.fromkeys(paths or self.files.values()))

    def load_all(self, references: Iterable[str]) -> list[Problem]:
        return [self._load(path) for path in self.paths_of(references)]
