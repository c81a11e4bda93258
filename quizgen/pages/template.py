"""Jinja templates for printed pages.

A template writes the markup of statements, plus a few marks at the start of a line. Whatever it
prints with `{{ … }}` is set aside and put back after the markup is read, so a name stays text.
"""

import re
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, get_args

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError, TemplateSyntaxError, pass_context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from quizgen.errors import InputError
from quizgen.pages.prose import passage_block
from quizgen.resources import TEMPLATES
from quizgen.text.markup import parse_line, parse_prose
from quizgen.text.spans import Math, Rich, Text
from quizgen.typeset.document import Block, Heading, PageBreak, Panel, Paragraph, Rule, Space

MARGINS = ("header_left", "header_right", "footer_left", "footer_right")

_FIRST_MARK = 0xF0000
_MARK = re.compile("([\U000f0000-\U000fffff])")
_MARKED_LINE = re.compile(r"^(#{1,3}|\^|~|---)(?: (.*))?$", re.MULTILINE)
_BLOCK_TYPES = get_args(Block)

_set_aside: ContextVar[list[Any]] = ContextVar("set_aside")
# With its values set aside, a template's text is the same for every student.
_parse_line, _parse_prose = lru_cache(maxsize=256)(parse_line), lru_cache(maxsize=256)(parse_prose)


@dataclass(frozen=True)
class Page:
    blocks: tuple[Block, ...]
    margins: tuple[Rich, ...]
    """What the template set each of `MARGINS` to."""


@pass_context
def _mark(context: object, value: Any) -> str:
    values = _set_aside.get()
    is_blocks = isinstance(value, (*_BLOCK_TYPES, list, tuple))
    values.append(value if is_blocks else str(value))
    mark = chr(_FIRST_MARK + len(values) - 1)
    return f"\n\n{mark}\n\n" if is_blocks else mark


@cache
def _environment(own_folder: Path | None) -> ImmutableSandboxedEnvironment:
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader([own_folder, TEMPLATES] if own_folder else TEMPLATES, encoding="utf-8-sig"),
        finalize=_mark,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {
        "page_break": PageBreak,
        "space": lambda points: Space(float(points), flexible=False),
        "panel": lambda blocks: Panel(tuple(blocks)),
    }
    return environment


def fill_template(name: str, own_folder: Path | None, context: Mapping[str, Any]) -> Page:
    """Fills a template, taking the instructor's from `own_folder` before the built-in one."""
    values: list[Any] = []
    _set_aside.set(values)
    file = own_folder / name if own_folder and (own_folder / name).is_file() else TEMPLATES / name
    with blamed_on_template(file):
        template = _environment(own_folder).get_template(name)
        try:
            module = template.make_module(dict(context))
        except Exception:
            # Raises it again with the template's own line numbers, as `render` would.
            template.environment.handle_exception()
    try:
        margins = tuple(_filled(_parse_line(str(getattr(module, key, ""))), values) for key in MARGINS)
        return Page(tuple(_blocks(str(module), values)), margins)
    except InputError as error:
        raise InputError(error.cause, error.remedy, file) from None


@contextmanager
def blamed_on_template(file: Path) -> Iterator[None]:
    remedy = "Correct the template, or delete it to use the built-in one."
    try:
        yield
    except TemplateSyntaxError as error:
        raise InputError(
            error.message or "faulty template", remedy, error.filename or file, error.lineno
        ) from None
    except (TemplateError, ArithmeticError, LookupError, RecursionError, TypeError, ValueError) as error:
        lines = [
            frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(file)
        ]
        raise InputError(str(error), remedy, file, lines[-1] if lines else None) from None


def _blocks(text: str, values: list[Any]) -> Iterator[Block]:
    pieces = _MARKED_LINE.split(text)
    yield from _prose(pieces[0], values)
    for mark, line, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        if mark == "---":
            yield Rule()
        elif spans := _filled(_parse_line(line or ""), values):
            yield _marked_block(mark, spans)
        yield from _prose(after, values)


def _marked_block(mark: str, spans: Rich) -> Block:
    if mark == "###":
        return Heading(spans, level=2)
    if mark == "~":
        return Paragraph(spans, "small")
    return Paragraph(spans, "title" if mark == "#" else "subtitle" if mark == "##" else "body", "centre")


def _prose(text: str, values: list[Any]) -> Iterator[Block]:
    for passage in _parse_prose(text):
        first = passage.spans[0] if passage.spans else None
        value = _value(first.text, values) if isinstance(first, Text) and _MARK.fullmatch(first.text) else ""
        if not isinstance(value, str):
            yield from _only_blocks(value)
        elif spans := _filled(passage.spans, values):
            yield passage_block(passage._replace(spans=spans))


def _only_blocks(value: Any) -> list[Block]:
    blocks = list(value) if isinstance(value, list | tuple) else [value]
    if not all(isinstance(block, _BLOCK_TYPES) for block in blocks):
        raise InputError("the template prints a list", "Loop over it, or join it.")
    return blocks


def _value(mark: str, values: list[Any]) -> Any:
    place = ord(mark) - _FIRST_MARK
    return values[place] if place < len(values) else ""


def _filled(spans: Rich, values: list[Any]) -> Rich:
    def text_of(mark: re.Match[str]) -> str:
        value = _value(mark[0], values)
        return value if isinstance(value, str) else ""

    if any(isinstance(span, Math) and _MARK.search(span.tex) for span in spans):
        raise InputError("the template prints a value inside $…$", "Move it outside the maths.")
    filled = (
        span._replace(text=_MARK.sub(text_of, span.text)) if isinstance(span, Text) else span
        for span in spans
    )
    return tuple(span for span in filled if span[0])
