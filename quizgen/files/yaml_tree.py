"""Builds plain data from YAML, within limits. Every scalar stays text."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from quizgen.errors import InputError
from quizgen.files.place import Key

MAX_VALUES = 50_000
MAX_DEPTH = 30
MAX_CHARACTERS = 2_000_000

# In "double quotes", the \b of \beta and the \t of \tau are control characters.
_ESCAPED_CONTROL = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]|\t(?=au|an|ext|frac|heta|imes)|\$\n(?=u\b)"
)


def syntax_error(error: yaml.YAMLError, text: str, file: str) -> InputError:
    """Turns a YAML parser's error into one with the faulty line and a likely remedy."""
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


def _is_split_number(before: Any, after: Any) -> bool:
    """Says whether YAML has cut a number at its comma, as it does in `{1c: 1,5}`."""
    if not isinstance(before, yaml.ScalarEvent) or before.style or after.style or not before.end_mark:
        return False
    is_adjacent = after.start_mark.index == before.end_mark.index + 1
    return bool(is_adjacent and before.value[-1:].isdigit() and after.value[:1].isdigit())


class TreeBuilder:
    """Builds data from parser events, so that depth and size are limited before they cost anything."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[tuple[Key, ...], int] = {(): 1}
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._values = 0
        self._characters = 0

    def document(self, events: Iterator[Any]) -> Any:
        """Returns the file's one document, or None if it is empty, and fills in `lines`."""
        document = None
        for event in events:
            if not isinstance(event, yaml.NodeEvent):
                continue
            value = self._value(event, events, ())
            if value is None:
                continue
            if document is not None:
                raise self._error(event, "the file holds a second document", "Remove the '---' line.")
            document = value
        return document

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
        last_key, last_value = "", None
        while not isinstance(event := next(events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(
                    event, "a key here is not plain text", "Text that starts with {{ needs 'quotes'."
                )
            key, after = self._text(event), next(events)
            has_colon = _is_after(after, event)
            if not has_colon and _is_split_number(last_value, event):
                mapping[last_key] += f",{key}"
                last_value = event
                continue
            last_key, last_value = key, after
            if (*path, key) in self.lines:
                first = self.lines[*path, key]
                raise self._error(
                    event, f"'{key}' was already given on line {first}", "Remove or rename one."
                )
            self.lines[*path, key] = _line_of(event)
            value = self._value(after, events, (*path, key))
            # `unit:` with nothing after it is left out; but the `b` of `{say: a, b}` is a slip.
            if value is not None or not has_colon:
                mapping[key] = value
        return mapping
