"""Reads YAML into pydantic models, keeping each value's line for error messages.

Every scalar stays text until the model says what it is, so `no`, `1e-5` and `00123` mean what they say.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any, TypeVar

import yaml
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from quizgen.errors import InputError, Warn, suggest
from quizgen.files.decoding import read_text

MAX_BYTES = 1_000_000
MAX_VALUES = 50_000
MAX_DEPTH = 30
MAX_CHARACTERS = 2_000_000

# In "double quotes", the \b of \beta and the \t of \tau are control characters.
_ESCAPED_CONTROL = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]|\t(?=au|an|ext|frac|heta|imes)|\$\n(?=u\b)"
)

Key = str | int
Model = TypeVar("Model", bound=BaseModel)
Item = TypeVar("Item")

Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
"""Text that an editor may well see as a number, such as the formula `0` or the seed `42`."""


def as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


class _OneOrList:
    @staticmethod
    def __get_pydantic_json_schema__(core_schema: Any, handler: Any) -> dict[str, Any]:
        as_array = handler(core_schema)
        return {"anyOf": [as_array["items"], as_array]}


OneOrMore = Annotated[list[Item], BeforeValidator(as_list), _OneOrList]
"""A list, of which a single item may be written without the brackets."""


def _read_share(value: Any) -> Any:
    if isinstance(value, str) and value.strip().endswith("%"):
        try:
            return float(value.strip()[:-1]) / 100
        except ValueError:
            return value
    return value


def _check_share(share: float) -> float:
    if not 0 <= share <= 1:
        raise ValueError("a share lies between 0% and 100%; write it like 30% or 0.3")
    return share


Share = Annotated[
    float,
    BeforeValidator(_read_share),
    AfterValidator(_check_share),
    WithJsonSchema({"type": ["string", "number"], "examples": ["30%"]}),
]


class Section(BaseModel):
    """A mapping in a file that users write. A misspelt key is an error, never ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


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
        """Of the deepest part of the path that the file really has."""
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


@dataclass(frozen=True)
class YamlFile:
    data: dict[str, Any]
    place: Place

    def validate(self, model: type[Model], newest_format: int = 1) -> Model:
        version = str(self.data.get("format", 1))
        if version.isdecimal() and int(version[:9]) > newest_format:
            raise (self.place / "format").error(
                f"this file has format {version}, and this quizgen reads formats up to {newest_format}",
                "Upgrade quizgen.",
            )
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            # A misspelt key also shows as a missing one; the misspelling is the better report.
            faults = sorted(error.errors(), key=lambda f: (f["type"] != "extra_forbidden", -len(f["loc"])))
            raise _explain(faults[0], model, self.place) from None


def read_yaml(path: Path, warn: Warn | None = None) -> YamlFile:
    return parse_yaml(read_text(path, MAX_BYTES, warn), str(path))


def parse_yaml(text: str, file: str) -> YamlFile:
    builder = _Builder(file)
    try:
        data = builder.document(yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, file) from None
    if not isinstance(data, dict):
        raise InputError(
            "the file holds no 'key: value' lines", "Start it with a line like 'title: …'.", file, 1
        )
    return YamlFile(data, Place(file, builder.lines))


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> InputError:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        return InputError("the file holds a control character", "Delete it, or retype the line.", file, line)
    line = error.problem_mark.line + 1
    if error.context_mark and re.search("flow|quoted|simple key", error.context or ""):
        line = error.context_mark.line + 1  # where the unclosed bracket or quote was opened
    before, faulty = ("".join(text.split("\n")[at - 1 : at]) for at in (line - 1, line))
    if "\t" in faulty:
        remedy = "Indent with spaces, not tabs."
    elif faulty.startswith("```"):
        remedy = "Delete the ``` lines."
    elif re.search(r"(?m)(?:^ *-?|:)\xa0", f"{before}\n{faulty}"):
        remedy = "This line or the one above has a no-break space, as text from a web page may. Retype it."
    elif "escape" in (error.problem or ""):
        remedy = "Put text with backslashes in 'single quotes'."
    else:
        remedy = "Check the indentation. Text that holds ': ', or starts with { or [, needs 'quotes'."
    return InputError(f"this is not valid YAML: {error.problem}", remedy, file, line)


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _is_after(value: Any, key: Any) -> bool:
    return bool(value.start_mark.index > key.end_mark.index)


class _Builder:
    """Builds from parser events, so that depth and size are limited before they cost anything."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[tuple[Key, ...], int] = {(): 1}
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._values = 0
        self._characters = 0

    def document(self, events: Iterator[Any]) -> Any:
        found: list[Any] = []
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                value = self._value(event, events, ())
                if value is not None and found:
                    raise self._error(event, "the file holds a second document", "Remove the '---' line.")
                found += [] if value is None else [value]
        return found[0] if found else None

    def _error(self, event: Any, cause: str, remedy: str) -> InputError:
        return InputError(cause, remedy, self.file, _line_of(event))

    def _value(self, event: Any, events: Iterator[Any], path: tuple[Key, ...]) -> Any:
        values, characters = self._values, self._characters
        self._values += 1
        value: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(
                    event, f"*{event.anchor} refers to nothing", "Put 'quotes' round such text."
                )
            value, more_values, more_characters = self._anchors[str(event.anchor)]
            self._values += more_values
            self._characters += more_characters
        elif isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else self._text(event)
            self._characters += len(event.value)
        elif len(path) >= MAX_DEPTH:
            raise self._error(event, f"the file nests over {MAX_DEPTH} deep", "Flatten it.")
        else:
            is_list = isinstance(event, yaml.SequenceStartEvent)
            value = self._list(events, path) if is_list else self._mapping(events, path)
        if self._values > MAX_VALUES or self._characters > MAX_CHARACTERS:
            raise self._error(event, "the file is too large once its aliases are expanded", "Shorten it.")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = (value, self._values - values, self._characters - characters)
        return value

    def _text(self, event: Any) -> str:
        if event.style == '"' and _ESCAPED_CONTROL.search(event.value):
            raise self._error(
                event,
                "a backslash in this text makes a control character",
                "Put text with backslashes in 'single quotes'.",
            )
        return str(event.value)

    def _list(self, events: Iterator[Any], path: tuple[Key, ...]) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(events), yaml.SequenceEndEvent):
            self.lines[*path, len(items)] = _line_of(event)
            items.append(self._value(event, events, (*path, len(items))))
        return items

    def _mapping(self, events: Iterator[Any], path: tuple[Key, ...]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(event := next(events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(
                    event, "a key here is not plain text", "Text that starts with {{ needs 'quotes'."
                )
            key = self._text(event)
            if (*path, key) in self.lines:
                first = self.lines[*path, key]
                raise self._error(
                    event, f"'{key}' was already given on line {first}", "Remove or rename one."
                )
            self.lines[*path, key] = _line_of(event)
            after = next(events)
            has_colon = _is_after(after, event)
            value = self._value(after, events, (*path, key))
            # `unit:` with nothing after it is left out; but the `b` of `{say: a, b}` is a slip.
            if value is not None or not has_colon:
                mapping[key] = value
        return mapping


def _explain(fault: ErrorDetails, model: type[BaseModel], root: Place) -> InputError:
    place = Place(root.file, root.lines, tuple(fault["loc"]))
    # Pydantic puts the names of union members in a path; the file does not have them.
    written = {path[-1] for path in root.lines if path} or set(place.path)
    named = [key for key in place.path if isinstance(key, str) and key in written]
    key, kind, given = (named or ["the file"])[-1], fault["type"], fault["input"]
    if kind == "extra_forbidden":
        if given is None:
            return place.error(f"'{key}' stands alone", "Inside {…}, text that holds a comma needs 'quotes'.")
        return place.error(
            f"'{key}' is not a known key here", suggest(key, _keys_at(model, fault["loc"][:-1]))
        )
    if kind == "missing":
        wanted_key = fault["loc"][-1]
        if place.path in root.lines:
            return place.error(f"'{wanted_key}' has no value", "Give it one.")
        within = next((name for name in reversed(named) if name != wanted_key), "the file")
        return place.error(f"'{wanted_key}' is missing from {within}", "Add it.")
    if kind == "value_error":
        return place.error(f"{key}: {fault['msg'].removeprefix('Value error, ')}")
    shown = (
        f"'{given[:60]}'" if isinstance(given, str) else "a list" if isinstance(given, list) else "a mapping"
    )
    shown = "empty" if given is None else shown
    if kind == "literal_error":
        allowed = re.findall(r"'([^']*)'", fault["msg"])
        return place.error(f"{key} cannot be {shown}", suggest(str(given), allowed) or fault["msg"] + ".")
    wanted = next((text for start, text in _WANTED.items() if kind.startswith(start)), None)
    if wanted == "text" and isinstance(given, dict):
        return place.error(f"{key} must be text, but is {shown}", "Text that holds ': ' needs 'quotes'.")
    if wanted:
        return place.error(f"{key} must be {wanted}, but is {shown}")
    return place.error(f"{key} is {shown}: {fault['msg'][0].lower()}{fault['msg'][1:]}")


_WANTED = {
    "float_": "a number, written like 2.5 with no unit",
    "int_": "a whole number",
    "bool_": "true or false",
    "string_type": "text",
    "list_type": "a list",
    "dict_type": "'key: value' lines",
    "model_type": "'key: value' lines",
}


def _keys_at(model: type[BaseModel], path: tuple[Key, ...]) -> list[str]:
    """The keys allowed at `path`, over every member of any union on the way."""
    schema = model.model_json_schema()

    def members(node: Any) -> Iterator[dict[str, Any]]:
        if isinstance(node, dict):
            yield node
            reference = [schema["$defs"][node["$ref"].rsplit("/", 1)[-1]]] if "$ref" in node else []
            for member in [*reference, *node.get("anyOf", ()), *node.get("oneOf", ())]:
                yield from members(member)

    nodes = list(members(schema))
    for key in path:
        children = [
            node.get("items")
            if isinstance(key, int)
            else node.get("properties", {}).get(key, node.get("additionalProperties"))
            for node in nodes
        ]
        nodes = [member for child in children for member in members(child)] or nodes
    return list(dict.fromkeys(name for node in nodes for name in node.get("properties", ())))
