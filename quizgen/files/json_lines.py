"""Writes JSON with a line for each item, so that a large file can be read and compared."""

import json
from collections.abc import Mapping
from typing import Any


def json_in_lines(document: Mapping[str, Any]) -> bytes:
    """Returns the document with each item of its lists and mappings on a line of its own."""
    sections = [f" {_compact(key)}: {_section(value)}" for key, value in document.items()]
    return ("{\n" + ",\n".join(sections) + "\n}\n").encode()


def _section(value: Any) -> str:
    if value and isinstance(value, dict):
        lines = [f"  {_compact(key)}: {_compact(item)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + "\n }"
    if value and isinstance(value, list):
        return "[\n" + ",\n".join(f"  {_compact(item)}" for item in value) + "\n ]"
    return _compact(value)


def _compact(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)
