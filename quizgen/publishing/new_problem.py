"""Starts a problem's file, from the starter or as a copy of another."""

import base64
import re
from pathlib import Path, PureWindowsPath

from quizgen.errors import InputError, OutputError, Warn
from quizgen.files.atomic import write_atomically
from quizgen.files.decoding import read_text
from quizgen.files.yaml_file import MAX_BYTES
from quizgen.problems.problem import load_problem
from quizgen.problems.source import BANK_FILE
from quizgen.resources import TEMPLATES

_STARTER = TEMPLATES / "starter" / "problem.yaml"


def start_problem(id: str, original: Path | None, warn: Warn) -> Path:
    """Writes a new problem's file, as a copy of `original` or else of the starter, and returns its path.

    `id` may be a path. Nothing is written if anything would be replaced.
    """
    path = Path(id if id.endswith((".yaml", ".yml")) else f"{id}.yaml")
    if not re.fullmatch(r"\w[\w .-]{0,79}", path.stem) or path.name == BANK_FILE:
        remedy = "Use letters, digits and hyphens, as in beam-reactions; 'bank' is reserved."
        raise InputError(f"'{id}' cannot be a problem's id", remedy)
    files = _copy(original, path) if original else {path: _STARTER.read_bytes()}
    for file in reversed(files):
        if file.exists() or file.is_symlink():
            raise OutputError("this file already exists", "Choose another id, or move it away.", file)
    for file, data in files.items():
        write_atomically(file, data)
    try:
        load_problem(path)
    except InputError as error:
        warn(f"The copy needs more of the original's bank: {error}")
    return path


def _copy(original: Path, path: Path) -> dict[Path, bytes]:
    """Returns the files of a copy, by path.

    Its pictures go beside it, since a problem cannot reach into another bank for them.
    """
    text, files = read_text(original, MAX_BYTES, lambda _: None), {}
    for name, data in load_problem(original).frozen.pictures.items():
        own = f"{path.stem}-{PureWindowsPath(name).name}"
        text = re.sub(rf"(picture:\s*['\"]?){re.escape(name)}", rf"\g<1>{own}", text)
        files[path.parent / own] = base64.b64decode(data)
    return files | {path: text.encode()}
