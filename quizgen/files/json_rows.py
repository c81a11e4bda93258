"""Rows from the shapes of JSON in which people write a table."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from quizgen.errors import InputError
from quizgen.files.rows import Recognise, Row, check_size

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[{}\n]')
_SPACE = re.compile(r"\s*")
_LABEL_KEYS = ("label", "part", "question")
_VALUE_KEYS = ("typed", "value", "response", "answer")
_SHAPE = 'Write a list of objects, one for each student: [{"id": "S1", …}, …].'


@dataclass(slots=True)
class _Object:
    """A JSON object. Unlike a dict, it keeps repeated keys and its place in the file."""

    pairs: list[tuple[str, Any]]
    line: int


def read_json_rows(text: str, name: str, recognise: Recognise, decimal_mark: str) -> list[Row]:
    """Returns a header row, then a row for each record. Nested objects, such as `answers`, are flattened."""
    try:
        documents = list(_parse(text, decimal_mark))
        top = _unwrap(documents[0], recognise) if len(documents) == 1 else documents
        if isinstance(top, list) and all(isinstance(item, list) for item in top):
            inner = [cell for item in top for cell in item]
            if not all(isinstance(cell, _Object) for cell in inner):
                return [Row(number, list(map(_spell, item))) for number, item in enumerate(top, 1)]
            top = inner  # Moodle writes a list of sheets, each a list of records.
        records = [(record.line, _cells(record, name)) for record in _records(top, name, recognise)]
    except json.JSONDecodeError as error:
        cause = f"the JSON is faulty at column {error.colno} ({error.msg})"
        raise InputError(cause, "Check the commas, quotes and brackets there.", name, error.lineno) from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply", _SHAPE, name) from None
    header = list(dict.fromkeys(key for _, cells in records for key in cells))
    check_size(len(header) * len(records), name)
    rows = [Row(1, header)]
    for line, cells in records:
        rows.append(Row(line, [cells.get(key, "") for key in header]))
    return rows


def _parse(text: str, decimal_mark: str) -> Iterator[Any]:
    """Yields each document, as there may be one on every line. Numbers keep their digits."""
    lines = _opening_lines(text)
    decoder = json.JSONDecoder(
        object_pairs_hook=lambda pairs: _Object(pairs, next(lines, 1)),
        parse_float=lambda digits: digits.replace(".", decimal_mark),
        parse_int=str,
        parse_constant=str,
    )
    position = 0
    while (gap := _SPACE.match(text, position)) and gap.end() < len(text):
        document, position = decoder.raw_decode(text, gap.end())
        yield document


def _opening_lines(text: str) -> Iterator[int]:
    """Yields the line on which each object opens, in the order in which they close."""
    line, opened = 1, []
    for match in _TOKEN.finditer(text):
        if match[0] == "\n":
            line += 1
        elif match[0] == "{":
            opened.append(line)
        elif match[0] == "}" and opened:
            yield opened.pop()


def _unwrap(top: Any, recognise: Recognise) -> Any:
    """Returns the table inside a wrapper such as `{"exam": "…", "students": […]}`, or else `top`."""
    if not isinstance(top, _Object) or _is_record(top, recognise):
        return top
    for key, value in top.pairs:
        if re.fullmatch("students|roster|submissions|responses|answers|rows|data", key.lower()):
            return value
    tables = [value for _, value in top.pairs if isinstance(value, list)]
    return tables[0] if len(tables) == 1 and not _labelled(tables[0]) else top


def _is_record(item: _Object, recognise: Recognise) -> bool:
    has_table = any(key.lower() in ("students", "submissions", "roster") for key, _ in item.pairs)
    return not has_table and any(isinstance(value, str) and recognise(key) for key, value in item.pairs)


def _records(top: Any, name: str, recognise: Recognise) -> Iterator[_Object]:
    if isinstance(top, list):
        for item in top:
            yield item if isinstance(item, _Object) else _Object([("id", item)], 1)
    elif not isinstance(top, _Object):
        raise InputError("the JSON holds no table", _SHAPE, name)
    elif _is_record(top, recognise):
        yield top
    else:
        for key, value in top.pairs:
            if isinstance(value, _Object):
                has_id = any(inner == "id" for inner, _ in value.pairs)
                yield value if has_id else _Object([("id", key), *value.pairs], value.line)
            else:
                yield _Object([("id", key), ("name", value)], top.line)


def _cells(record: _Object, name: str) -> dict[str, str]:
    cells: dict[str, str] = {}
    for key, text in _flatten(record.pairs, ""):
        if cells.setdefault(key, text) != text:
            raise InputError(f"'{key}' is given twice in one record", "Keep one.", name, record.line)
    return cells


def _flatten(pairs: list[tuple[str, Any]], prefix: str) -> Iterator[tuple[str, str]]:
    for key, value in pairs:
        if isinstance(value, _Object):
            yield from _flatten(value.pairs, key if key[-1:].isdigit() else "")  # {"1": {"a": …}} is 1a.
        elif isinstance(value, list) and (labelled := _labelled(value)):
            yield from labelled
        else:
            yield _spell(prefix + key), _spell(value)


def _labelled(items: list[Any]) -> list[tuple[str, str]]:
    """Returns the pairs in `[{"label": "1a", "answer": "12"}, …]`; none if the list has another shape."""
    pairs = []
    for item in items:
        fields = dict(item.pairs) if isinstance(item, _Object) else {}
        label = next((key for key in _LABEL_KEYS if key in fields), None)
        value = next((key for key in _VALUE_KEYS if key in fields), None)
        if label is None or value is None or "student" in fields or "id" in fields:
            return []
        pairs.append((_spell(fields[label]), _spell(fields[value])))
    return pairs


def _spell(value: Any) -> str:
    if isinstance(value, str):
        # JSON can escape half of a surrogate pair, which no output file could hold.
        return value if value.isascii() else value.encode("utf-8", "replace").decode("utf-8")
    if isinstance(value, list):
        return ", ".join(map(_spell, value))
    if isinstance(value, _Object):
        return ", ".join(f"{key}: {_spell(inner)}" for key, inner in value.pairs)
    return "" if value is None else str(value).lower()
