"""Builds XML in which any text is safe."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Both systems treat a name as HTML somewhere, and would drop whatever looks like a tag.
_ANGLE_BRACKETS = str.maketrans("<>", "\uff1c\uff1e")
_LONGEST_NAME = 180


def add(parent: Element, path: str, text: str | None = None, /, **attributes: str) -> Element:
    """Adds nested elements such as `material/mattext`. The innermost gets the text and attributes."""
    for tag in path.split("/"):
        parent = ElementTree.SubElement(parent, tag)
    parent.text = text and _FORBIDDEN.sub("", text)
    parent.attrib.update({key: _FORBIDDEN.sub("", value) for key, value in attributes.items()})
    return parent


def xml_bytes(root: Element) -> bytes:
    ElementTree.indent(root, " ")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'.encode()


def as_name(title: str) -> str:
    """Shortens text to one line that can take a prefix and a suffix within a name's 255 characters."""
    line = " ".join(_FORBIDDEN.sub("", title).split()).translate(_ANGLE_BRACKETS) or "Untitled"
    return line if len(line) <= _LONGEST_NAME else f"{line[: _LONGEST_NAME - 1]}…"
