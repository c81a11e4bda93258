"""Where a problem comes from: a file in a bank, or its frozen copy in an exam's record."""

import base64
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from quizgen.errors import InputError, suggest
from quizgen.figures import pictures
from quizgen.files.decoding import read_bytes
from quizgen.files.place import Place
from quizgen.files.yaml_file import YamlFile, read_yaml
from quizgen.resources import BANKS

BANK_FILE = "bank.yaml"
PIECES = "pieces"
MAX_PICTURES = 4


class FrozenProblem(BaseModel):
    """All that a problem was loaded from."""

    data: dict[str, Any]
    pieces: dict[str, dict[str, Any]] = {}
    pictures: dict[str, str] = {}
    """In base64."""


@dataclass
class FrozenAssets:
    """Serves a problem's pieces and pictures from its frozen copy."""

    frozen: FrozenProblem
    origin: str

    def piece(self, name: str) -> YamlFile:
        place = Place(f"{self.origin}, piece {name}")
        return YamlFile(self._get(self.frozen.pieces, name), place, stored=True)

    def picture(self, name: str) -> bytes:
        try:
            return base64.b64decode(self._get(self.frozen.pictures, name))
        except ValueError:
            raise InputError(f"the picture '{name}' is damaged", file=self.origin) from None

    def _get(self, stored: dict[str, Any], name: str) -> Any:
        if name not in stored:
            raise InputError(f"'{name}' is missing", file=self.origin)
        return stored[name]


@dataclass
class BankAssets:
    """Reads a problem's pieces and pictures from its bank, noting them in `frozen`."""

    problem_file: Path
    frozen: FrozenProblem
    issued_pieces: Mapping[str, dict[str, Any]] = field(default_factory=dict)
    """As an exam froze them. They come before the built-in pieces, which an upgrade may have changed."""
    _pieces: dict[str, YamlFile] = field(default_factory=dict)

    def piece(self, name: str) -> YamlFile:
        if name not in self._pieces:
            self._pieces[name] = self._read_piece(name)
            self.frozen.pieces[name] = self._pieces[name].data
        return self._pieces[name]

    def _read_piece(self, name: str) -> YamlFile:
        # The built-in pieces serve every bank, so that a problem copied out of its bank still draws.
        banks = [bank_of(self.problem_file), *sorted(BANKS.iterdir())]
        if re.fullmatch(r"[\w-]{1,60}", name):
            for bank in banks:
                if (file := bank / PIECES / f"{name}.yaml").is_file():
                    return read_yaml(inside(bank, file, name))
                if name in self.issued_pieces:
                    return YamlFile(self.issued_pieces[name], Place(f"the issued piece {name}"), stored=True)
        known = [file.stem for bank in banks for file in sorted((bank / PIECES).glob("*.yaml"))]
        raise InputError(f"there is no piece '{name}'", suggest(name, known))

    def picture(self, name: str) -> bytes:
        if re.search(r"^[/\\]|[:\x00-\x1f]", name) or len(name) > 200:
            raise InputError(
                f"'{name[:200]}' is not a path within the bank", "Give it from the problem's folder."
            )
        file = inside(bank_of(self.problem_file), self.problem_file.parent / name.replace("\\", "/"), name)
        if not file.is_file():
            raise InputError(f"there is no picture '{name}'", "Give its path from the problem's folder.")
        if len({name, *self.frozen.pictures}) > MAX_PICTURES:
            raise InputError(f"the problem has over {MAX_PICTURES} pictures", "Split it into two.")
        data = read_bytes(file, pictures.MAX_BYTES)
        self.frozen.pictures[name] = base64.b64encode(data).decode("ascii")
        return data


def bank_of(problem_file: Path) -> Path:
    """Returns the nearest folder with a bank.yaml, at most three up; else the problem's own folder."""
    folders = problem_file.absolute().parents
    return next((folder for folder in folders[:4] if (folder / BANK_FILE).is_file()), folders[0])


def inside(bank: Path, file: Path, name: str) -> Path:
    """Returns `file`, unless `..` or a link leads it out of the bank."""
    try:
        is_inside = file.resolve().is_relative_to(bank.resolve())
    except RuntimeError:  # a loop of links
        is_inside = False
    if not is_inside:
        raise InputError(f"'{name}' lies outside the problem's bank", f"Copy the file into {bank}.")
    return file
