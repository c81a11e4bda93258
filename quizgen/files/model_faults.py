"""Words a pydantic fault for the author of a file: its line, its cause and a near match."""

import re
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from quizgen.errors import InputError, suggest
from quizgen.files.place import Key, Place


def explain(fault: ErrorDetails, model: type[BaseModel], root: Place) -> InputError:
    """Turns one of pydantic's faults into an error at its line of the file."""
    place = Place(root.file, root.lines, tuple(fault["loc"]))
    # Pydantic puts the names of union members in a path; the file does not have them.
    written = {path[-1] for path in root.lines if path} or set(place.path)
    named = [key for key in place.path if isinstance(key, str) and key in written]
    key, kind, given = (named or ["the file"])[-1], fault["type"], fault["input"]
    if "\xa0" in key or (isinstance(given, str) and ":\xa0" in given):
        return place.error("there is a no-break space here, as text from a web page may have", "Retype it.")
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
    if given is None:
        shown = "empty"
    elif isinstance(given, str):
        shown = f"'{given[:60]}'"
    else:
        shown = "a list" if isinstance(given, list) else "a mapping"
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
    """Returns the keys allowed at `path`, over every member of any union on the way."""
    schema = model.model_json_schema()

    def members(node: Any) -> Iterator[dict[str, Any]]:
        if isinstance(node, dict):
            yield node
            reference = [schema["$defs"][node["$ref"].rsplit("/", 1)[-1]]] if "$ref" in node else []
            for member in [*reference, *node.get("anyOf", ()), *node.get("oneOf", ())]:
                yield from members(member)

    nodes = list(members(schema))
    for key in path:
        children: list[dict[str, Any]] = []
        for node in nodes:
            if isinstance(key, int):
                child = node.get("items")
            else:
                child = node.get("properties", {}).get(key, node.get("additionalProperties"))
            children += members(child)
        nodes = children or nodes
    return list(dict.fromkeys(name for node in nodes for name in node.get("properties", ())))
