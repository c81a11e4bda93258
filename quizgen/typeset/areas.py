"""Names for the areas of a page that a scanner needs to know. They are blanks, but never form fields."""

from typing import Literal

Role = Literal["tick", "room", "print", "space"]
"""A box to tick; the room round an answer box; its label and unit, within that room; a place to sketch."""

_SEPARATOR = "\t"


def area_name(label: str, role: Role) -> str:
    return f"{label}{_SEPARATOR}{role}"


def label_and_role(name: str) -> tuple[str, str]:
    """Splits a blank's name. The role of a form field is empty."""
    label, _, role = name.partition(_SEPARATOR)
    return label, role


def is_form_field(name: str) -> bool:
    return _SEPARATOR not in name
