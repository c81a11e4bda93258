"""Checks a figure's items and expands its pieces, giving a tree that is quick to evaluate."""

from dataclasses import dataclass, field
from typing import Any

from quizgen.errors import InputError, suggest
from quizgen.figures.assets import Assets
from quizgen.figures.geometry import Geometry, Units
from quizgen.figures.names import Assignment, Names, rejoined
from quizgen.figures.numeric import Getter, getter
from quizgen.figures.scene import Form, Look
from quizgen.figures.schema import ItemSpec, PieceSpec
from quizgen.files.place import Place
from quizgen.text.wording import Wording

MAX_ITEMS = 500
MAX_PIECE_DEPTH = 5

_ANYWHERE = ("let", "each", "if", "given", "colour", "side")
_STROKE = ("label", "legend", "dash", "weight", "along", "leader", "fit")
_LINE = (*_STROKE, "heads", "marker", "ground", "extend")
_AREA = (*_STROKE, "fill", "hatch", "direction")
_INHERITED = ("colour", "dash", "weight", "fill", "hatch", "side", "marker", "along")
_KINDS: dict[str, tuple[Form | None, tuple[str, ...]]] = {
    "line": ("line", _LINE),
    "path": ("line", _LINE),
    "arrow": ("arrow", (*_STROKE, "heads")),
    "shape": ("shape", _AREA),
    "box": ("shape", _AREA),
    "circle": ("line", (*_AREA, "radius", "size", "from", "to", "heads")),
    "curve": ("line", (*_AREA, "for", "from", "to", "heads")),
    "points": ("points", ("label", "legend", "leader", "marker", "fit")),
    "load": ("load", ("label", "along", "size", "direction", "weight")),
    "dimension": ("dimension", ("label", "along", "offset")),
    "angle": ("angle", ("label", "from", "to", "size", "heads")),
    "at": ("label", ("label", "leader", "fit")),
    "use": (None, (*_INHERITED, "with", "label", "legend")),
    "group": (None, _INHERITED),
}
"""Each kind's form in a scene, and the keys that it takes."""

_USUAL: dict[str, dict[str, Any]] = {
    "path": {"heads": "along"},
    "arrow": {"heads": "end"},
    "points": {"marker": "dot"},
}


@dataclass
class Leaf:
    """An item that is drawn itself, unlike a group or a use of a piece."""

    look: Look
    geometry: Geometry
    label: list[Wording]
    legend: list[Wording]
    given: bool


@dataclass
class Branch:
    """A node of a figure's tree.

    It repeats for `each`, works out its values, tests its condition, and draws what is in it.
    """

    place: Place
    each: list[Assignment] = field(default_factory=list)
    values: list[Assignment] = field(default_factory=list)
    condition: Getter | None = None
    leaf: Leaf | None = None
    branches: list["Branch"] = field(default_factory=list)


def define_all(names: Names, written: dict[str, list[str]], place: Place) -> list[Assignment]:
    """Adds the values and points of a `let` to `names`, and returns what must be worked out for them."""
    work: list[Assignment] = []
    for name, entries in written.items():
        with (place / name).blamed():
            work += names.define(name, entries, names)
    return work


class ItemReader:
    """Reads one figure's items into branches, and keeps every leaf in `leaves`."""

    def __init__(self, assets: Assets, units: Units) -> None:
        self.leaves: list[Leaf] = []
        self._assets, self._units = assets, units
        self._pieces: dict[str, tuple[PieceSpec, Place]] = {}
        self._count = self._depth = 0

    def read(self, items: list[ItemSpec], names: Names, style: dict[str, Any], place: Place) -> list[Branch]:
        branches = []
        for position, item in enumerate(items):
            with (place / position).blamed():
                branches.append(self._branch(item, names, style, place / position))
        return branches

    def _branch(self, item: ItemSpec, names: Names, style: dict[str, Any], place: Place) -> Branch:
        self._count += 1
        if self._count > MAX_ITEMS:
            raise InputError(
                f"the figure has over {MAX_ITEMS} items, with those of its pieces", "Simplify it."
            )
        kind = _kind_of(item, place)
        names = names.inner() if item.each or item.let else names
        branch = Branch(place, _repeats(item, names), define_all(names, item.let, place / "let"))
        if item.condition is not None:
            condition = names.formula(item.condition)
            if not condition.kind.condition or condition.kind.column:
                raise (place / "if").error(f"'{item.condition}' is not one condition", "Write it like x > 0.")
            branch.condition = getter(condition)
        own = {key: getattr(item, key) for key in item.model_fields_set if key in (*Look._fields, "given")}
        style = style | own
        if item.group is not None:
            branch.branches = self.read(item.group, names, style, place / "group")
        elif item.use is not None:
            branch.branches = [self._use(item.use, item, names, style, place)]
        elif kind != "dimension" or item.label is None or any(names.label(item.label)):
            # A piece's dimension is drawn only where it is given something to say.
            branch.leaf = self._leaf(kind, item, names, style)
        return branch

    def _leaf(self, kind: str, item: ItemSpec, names: Names, style: dict[str, Any]) -> Leaf:
        form, keys = _KINDS[kind]
        look = _USUAL.get(kind, {}) | {k: v for k, v in style.items() if k in (*keys, "colour", "side")}
        if self._units and kind in ("line", "path", "curve", "circle") and "dash" not in look:
            look.setdefault("weight", "thick")
        scope = names.slots.problem
        label = [Wording(line, scope) for line in names.label(item.label or [])]
        legend = [Wording(line, scope) for line in names.label([item.legend or ""])]
        assert form
        geometry = Geometry(kind, item, names, self._units)
        self.leaves.append(Leaf(Look(form, **look), geometry, label, legend, style["given"]))
        return self.leaves[-1]

    def _use(self, name: str, item: ItemSpec, outer: Names, style: dict[str, Any], place: Place) -> Branch:
        if self._depth >= MAX_PIECE_DEPTH:
            raise InputError(f"pieces nest over {MAX_PIECE_DEPTH} deep", f"See whether '{name}' uses itself.")
        if name not in self._pieces:
            file = self._assets.piece(name)
            self._pieces[name] = file.validate(PieceSpec), file.place
        piece, home = self._pieces[name]
        names = Names(outer.slots, in_piece=True)
        branch = Branch(place, values=_pass_arguments(item, piece, outer, names, place))
        self._depth += 1
        try:
            defaults = {key: value for key, value in piece.defaults.items() if key not in item.arguments}
            branch.values += define_all(names, defaults, home / "defaults")
            for key, lines in piece.texts.items():
                with (home / "texts" / key).blamed():
                    if key not in names.texts:
                        names.texts[key] = names.label(lines)
            branch.values += define_all(names, piece.let, home / "let")
            branch.branches = self.read(piece.draw, names, style, home / "draw")
        except InputError as error:
            # The fault is as likely to lie in the arguments as in the piece, so both places are given.
            if self._depth > 1:
                raise error from None
            raise place.error(f"{error.cause} (in {error.file}, line {error.line})", error.remedy) from None
        finally:
            self._depth -= 1
        return branch


def _kind_of(item: ItemSpec, place: Place) -> str:
    fields = ItemSpec.model_fields
    keys = [info.alias or name for name, info in fields.items() if name in item.model_fields_set]
    kinds = [key for key in keys if key in _KINDS]
    if not kinds:
        raise InputError("this item does not say what it is", f"Give it one of: {', '.join(_KINDS)}.")
    if len(kinds) > 1:
        raise InputError(f"this item has both '{kinds[0]}' and '{kinds[1]}'", "Make two items of it.")
    allowed = (*_KINDS[kinds[0]][1], *_ANYWHERE)
    for key in keys:
        if key not in (*allowed, *kinds):
            raise (place / key).error(f"'{key}' does not go with '{kinds[0]}'", suggest(key, allowed))
    return kinds[0]


def _repeats(item: ItemSpec, names: Names) -> list[Assignment]:
    repeats = []
    for name, written in item.each.items():
        entries = rejoined(written)
        column = names.number(entries[0] if len(entries) == 1 else f"[{', '.join(entries)}]", column=True)
        repeats.append((names.variable(name, column), getter(column)))
    return repeats


def _pass_arguments(
    item: ItemSpec, piece: PieceSpec, outer: Names, inner: Names, at: Place
) -> list[Assignment]:
    known = [*piece.takes, *piece.defaults, *piece.texts]
    texts = {"label": item.label, "legend": None if item.legend is None else [item.legend]}
    arguments = item.arguments | {key: lines for key, lines in texts.items() if lines is not None}
    work: list[Assignment] = []
    for key, written in arguments.items():
        with (at / "with" / key).blamed():
            if key not in known:
                if key.isidentifier():
                    remedy = suggest(key, known)
                else:
                    remedy = "Inside {…}, text that holds a comma needs 'quotes'."
                raise InputError(f"the piece '{item.use}' does not take '{key}'", remedy)
            if key in piece.texts:
                inner.texts[key] = outer.label(written)
            else:
                work += inner.define(key, written, outer)
    for key in piece.takes:
        if key not in arguments:
            raise InputError(f"the piece '{item.use}' needs '{key}'", "Give it under 'with'.")
    return work
