"""An author's text with places for a student's numbers: `{{ beta }}` and `{% if … %}`.

The marks look like Jinja's, but there are no loops or calls. So a stranger's text cannot run away,
and which values a text prints is known when it loads.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache

from quizgen.errors import InputError, suggest
from quizgen.expressions.checking import Scope, Variable
from quizgen.expressions.evaluation import Values
from quizgen.expressions.formula import Formula, read_condition
from quizgen.expressions.numbers import is_scientific, number_tex, number_text, to_figures
from quizgen.expressions.substitution import KEY_FIGURES, Substitution
from quizgen.expressions.symbols import with_subscript
from quizgen.expressions.tex import quantity_tex
from quizgen.expressions.units import NO_UNIT, Unit
from quizgen.text.markup import Passage, Prose, parse_prose
from quizgen.text.spans import Math, Rich, Span, Text

MAX_LENGTH = 10_000
FILTERS = ("eq", "number", "symbol", "abs")

_FIELD = re.compile(r"\{\{\s*([A-Za-z]\w*)\s*(?:\[\s*(-?[0-9]{1,3})\s*\]\s*)?((?:\|\s*\w+\s*)*)\}\}")
_TAG = re.compile(r"\{%\s*+(\w*+)([^%]*+(?:%(?!\})[^%]*+)*+)%\}")
# Private-use characters stand for fields while the markup round them is read.
_FIRST_MARK = 0xF0000
_MARK = re.compile("([\U000f0000-\U000fffff])")


@dataclass(frozen=True, eq=False)
class Numbers:
    """One student's values, as texts and figures need them."""

    scope: Scope
    values: Values
    """In SI, each with one row."""
    data: Mapping[str, Sequence[Decimal]] = field(default_factory=dict)
    """The inputs, in their own units, with the digits that the paper prints."""
    texts: "dict[Wording, Prose]" = field(default_factory=dict, init=False, repr=False)
    """Those that have been filled in with these values."""

    @cached_property
    def substitution(self) -> Substitution:
        return Substitution(self.scope, self.values, self.data)

    def printed(self, name: str) -> Sequence[Decimal]:
        """Returns one number, or a column's readings, in the name's own unit."""
        if name in self.data:
            return self.data[name]
        size = self.scope[name].unit.size
        return [to_figures(value / size, KEY_FIGURES) for value in self.values[name][0].tolist()]


def quantity(number: Decimal, unit: Unit, bold: bool = False, italic: bool = False) -> Span:
    """Returns a number and its unit as a span: maths if it has a power of ten, and otherwise text."""
    if is_scientific(number):
        return Math(quantity_tex(number, unit))
    gap = "" if unit.text in ("", "°") else "\u00a0"
    return Text(number_text(number) + gap + unit.text, bold, italic)


@dataclass(frozen=True)
class _Field:
    variable: Variable
    index: int | None
    filters: tuple[str, ...]

    def _numbers(self, numbers: Numbers) -> Sequence[Decimal]:
        found = numbers.printed(self.variable.name)
        if self.index is not None:
            if abs(self.index) > len(found):
                raise InputError(f"{self.variable.name} has no reading {self.index}; it has {len(found)}")
            position = self.index - 1 if self.index > 0 else self.index
            found = [found[position]]
        return [abs(number) for number in found] if "abs" in self.filters else found

    @property
    def _unit(self) -> Unit:
        return NO_UNIT if "number" in self.filters else self.variable.unit

    def tex(self, numbers: Numbers) -> str:
        symbol = self.variable.symbol
        if self.index is not None:
            count = len(numbers.printed(self.variable.name))
            reading = count + 1 + self.index if self.index < 0 else self.index
            symbol = with_subscript(symbol, str(reading))
        if "symbol" in self.filters:
            return symbol
        *first, last = self._numbers(numbers)
        listed = r",\ ".join([*map(number_tex, first), quantity_tex(last, self._unit)])
        return f"{symbol} = {listed}" if "eq" in self.filters else listed

    def spans(self, numbers: Numbers, style: Text) -> Iterator[Span]:
        if "eq" in self.filters or "symbol" in self.filters:
            yield Math(self.tex(numbers))
            return
        *first, last = self._numbers(numbers)
        for position, number in enumerate(first, 1):
            yield quantity(number, NO_UNIT, style.bold, style.italic)
            yield style._replace(text=" and " if position == len(first) else ", ")
        yield quantity(last, self._unit, style.bold, style.italic)


@dataclass(frozen=True)
class _Branch:
    """A stretch of text, printed when each of its conditions has the wanted value."""

    text: str
    conditions: tuple[tuple[Formula, bool], ...]


_parse_prose = lru_cache(maxsize=4096)(parse_prose)


class Wording:
    """An author's text, checked against the problem's names and ready for any student's numbers."""

    def __init__(self, source: str, scope: Scope) -> None:
        if len(source) > MAX_LENGTH or _MARK.search(source):
            raise InputError(
                f"the text is over {MAX_LENGTH} characters long, or holds private-use characters"
            )
        self.source = source
        self._fields: list[_Field] = []
        self._branches = _branches(_FIELD.sub(lambda match: self._mark(match, scope), source), scope)
        for branch in self._branches:
            _refuse_stray_braces(branch.text)
        self._only_form = _parse_prose(self._branches[0].text) if len(self._branches) == 1 else None
        self._fixed_line = None if self._only_form is None or self._fields else run_together(self._only_form)

    @property
    def shown(self) -> frozenset[str]:
        """The names whose values this text may print."""
        return frozenset(found.variable.name for found in self._fields if "symbol" not in found.filters)

    @property
    def names(self) -> frozenset[str]:
        """The names that it may print, and those that its conditions depend on."""
        return self.shown.union(*(condition.names for condition in self.conditions))

    @property
    def conditions(self) -> list[Formula]:
        return list(dict.fromkeys(test for branch in self._branches for test, _ in branch.conditions))

    def prose(self, numbers: Numbers) -> Prose:
        """Returns the text with these numbers in it. It is filled in once for a paper and its key."""
        if self._only_form is not None and not self._fields:
            return self._only_form
        if self not in numbers.texts:
            numbers.texts[self] = self._prose(numbers)
        return numbers.texts[self]

    def _prose(self, numbers: Numbers) -> Prose:
        passages = self._chosen_form(numbers) if self._only_form is None else self._only_form
        return tuple([Passage(kind, self._fill(spans, numbers), label) for kind, spans, label in passages])

    def line(self, numbers: Numbers) -> Rich:
        """Returns the filled text as one run, for a label, an option or a remark."""
        return run_together(self.prose(numbers)) if self._fixed_line is None else self._fixed_line

    def _chosen_form(self, numbers: Numbers) -> Prose:
        text = ""
        for branch in self._branches:
            if all(bool(test(numbers.values).all()) == wanted for test, wanted in branch.conditions):
                text += branch.text
        return _parse_prose(text)

    def _mark(self, match: re.Match[str], scope: Scope) -> str:
        name, index, filters = match[1], match[2], tuple(re.findall(r"\w+", match[3]))
        if name not in scope:
            raise InputError(f"{{{{ {name} }}}} is not an input or a step", suggest(name, scope))
        if scope[name].condition:
            raise InputError(f"{name} is a condition, which has no number", f"Use {{% if {name} %}}.")
        if index and (not scope[name].column or int(index) == 0):
            raise InputError(f"{name} has no reading {index}", "Only columns have readings, counted from 1.")
        for unknown in set(filters) - set(FILTERS):
            raise InputError(f"'{unknown}' is not a way to print a value", suggest(unknown, FILTERS))
        self._fields.append(_Field(scope[name], int(index) if index else None, filters))
        return chr(_FIRST_MARK + len(self._fields) - 1)

    def _fill(self, spans: Rich, numbers: Numbers) -> Rich:
        def field_at(mark: str) -> _Field:
            return self._fields[ord(mark) - _FIRST_MARK]

        filled: list[Span] = []
        for span, is_marked in _marks_apart(spans):
            if not is_marked:
                filled.append(span)
            elif isinstance(span, Math):
                filled.append(Math(_MARK.sub(lambda mark: f"{{{field_at(mark[0]).tex(numbers)}}}", span.tex)))
            else:
                filled += field_at(span.text).spans(numbers, span)
        return tuple(filled)


@lru_cache(maxsize=4096)
def _marks_apart(spans: Rich) -> list[tuple[Span, bool]]:
    """Pairs each span with whether it holds a mark. A mark in plain text becomes a span of its own."""
    apart: list[Span] = []
    for span in spans:
        if isinstance(span, Math):
            apart.append(span)
        else:
            apart += (span._replace(text=piece) for piece in _MARK.split(span.text) if piece)
    return [(span, bool(_MARK.search(span[0]))) for span in apart]


def run_together(prose: Prose) -> Rich:
    """Joins the passages into one run of text, with a space between each two."""
    if len(prose) == 1:
        return prose[0].spans
    spans: list[Span] = []
    for passage in prose:
        spans += [Text(" "), *passage.spans]
    return tuple(spans[1:])


def _branches(source: str, scope: Scope) -> list[_Branch]:
    branches: list[_Branch] = []
    open_ifs: list[list[tuple[Formula, bool]]] = []
    at = 0
    for tag in _TAG.finditer(source):
        branches.append(_Branch(source[at : tag.start()], tuple(test for ifs in open_ifs for test in ifs)))
        word, at = tag[1], tag.end()
        if word not in ("if", "elif", "else", "endif"):
            raise InputError(
                f"{{% {word} %}} is not allowed in a problem", "Only if, elif, else and endif are."
            )
        if word == "if":
            open_ifs.append([])
        elif not open_ifs:
            raise InputError(f"{{% {word} %}} has no {{% if %}} before it")
        elif word == "endif":
            open_ifs.pop()
        else:
            open_ifs[-1] = [(test, False) for test, _ in open_ifs[-1]]
        if word in ("if", "elif"):
            open_ifs[-1].append((read_condition(tag[2], scope), True))
        if len(branches) > 60:
            raise InputError("the text has over 60 {% … %} marks", "Simplify it.")
    if open_ifs:
        raise InputError("an {% if %} is not closed", "Add {% endif %}.")
    return [*branches, _Branch(source[at:], ())]


def _refuse_stray_braces(text: str) -> None:
    for passage in _parse_prose(text):
        for span in passage.spans:
            if not isinstance(span, Text):
                continue
            if stray := re.search(r"\{[{%].{0,30}", span.text):
                raise InputError(
                    f"'{stray[0]}' is not a value that can be printed",
                    "Write {{ name }}, {{ name | eq }} or {{ name[1] }}; make a step of any sum.",
                )
