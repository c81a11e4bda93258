"""Reads YAML into pydantic models, keeping each value's line for error messages.

Every scalar stays text until the model says what it is, so `no`, `1e-5` and `00123` mean what they say.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from quizgen.errors import InputError, Warn
from quizgen.files.decoding import read_text
from quizgen.files.lenient import validate_leniently
from quizgen.files.model_faults import explain
from quizgen.files.place import Place
from quizgen.files.yaml_tree import TreeBuilder, syntax_error

MAX_BYTES = 1_000_000

Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True)
class YamlFile:
    """A file's data, and where each value came from."""

    data: dict[str, Any]
    place: Place
    stored: bool = False
    """The data was checked when it was stored, so limits that have been tightened since do not apply."""

    def validate(self, model: type[Model], newest_format: int = 1) -> Model:
        """Reads the data as `model`, or raises an error that names the faulty line."""
        version = str(self.data.get("format", 1))
        if version.isdecimal() and int(version[:9]) > newest_format:
            raise (self.place / "format").error(
                f"this file has format {version}, and this quizgen reads formats up to {newest_format}",
                "Upgrade quizgen.",
            )
        try:
            return self._read_as(model)
        except ValidationError as error:
            # A misspelt key also shows as a missing one; the misspelling is the better report.
            faults = sorted(error.errors(), key=lambda f: (f["type"] != "extra_forbidden", -len(f["loc"])))
            raise explain(faults[0], model, self.place) from None

    def _read_as(self, model: type[Model]) -> Model:
        try:
            return model.model_validate(self.data)
        except ValidationError:
            if not self.stored:
                raise
        return validate_leniently(model, self.data)


def read_yaml(path: Path, warn: Warn | None = None) -> YamlFile:
    """Reads a YAML file whose top level is a mapping."""
    return parse_yaml(read_text(path, MAX_BYTES, warn), str(path))


def parse_yaml(text: str, file: str) -> YamlFile:
    """Parses YAML text; `file` is its name in messages."""
    builder = TreeBuilder(file)
    try:
        data = builder.document(yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    except yaml.YAMLError as error:
        raise syntax_error(error, text, file) from None
    if not isinstance(data, dict):
        raise InputError(
            "the file holds no 'key: value' lines", "Start it with a line like 'title: …'.", file, 1
        )
    return YamlFile(data, Place(file, builder.lines))
