"""A figure that has been read and checked, ready to be given a student's numbers."""

import math
from functools import lru_cache

from quizgen.expressions.checking import Scope
from quizgen.expressions.syntax import Name
from quizgen.figures.assets import Assets
from quizgen.figures.axes import AxesReader
from quizgen.figures.items import Branch, ItemReader, define_all
from quizgen.figures.marks import Marks
from quizgen.figures.names import Names, Slots, rejoined
from quizgen.figures.numeric import getter
from quizgen.figures.pictures import read_picture
from quizgen.figures.scene import Axes, Picture, Scene
from quizgen.figures.schema import FigureSpec
from quizgen.figures.speech import spoken
from quizgen.files.place import Place
from quizgen.text.wording import Numbers, Wording

DIAGRAM_SIZE = (260.0, 140.0)
PLOT_SIZE = (270.0, 160.0)
PICTURE_SIZE = (300.0, 200.0)


class Figure:
    """A diagram, plot or picture of a problem, which gives a scene for each student."""

    def __init__(self, spec: FigureSpec, scope: Scope, assets: Assets, place: Place) -> None:
        _refuse_mixtures(spec, place)
        self._spec, self._scope = spec, scope
        self.is_plot = spec.axes is not None
        self._given = not self.is_plot if spec.given is None else spec.given
        with (place / "caption").blamed():
            self._caption = Wording(spec.caption, scope)
        with (place / "description").blamed():
            self._description = Wording(spec.description, scope)
        with (place / "picture").blamed():
            self._picture = read_picture(spec.picture, assets.picture(spec.picture)) if spec.picture else None
        names = Names(Slots(scope), {name: Name(name) for name in scope})
        self._root = Branch(place, values=define_all(names, spec.let, place / "let"))
        with (place / "levels").blamed():
            self._levels = [getter(names.number(level)) for level in rejoined(spec.levels)]
        self._axes = AxesReader(spec.axes, names, place / "axes") if spec.axes else None
        reader = ItemReader(assets, (self._axes.x.unit, self._axes.y.unit) if self._axes else None)
        self._root.branches = reader.read(spec.draw, names, {"given": self._given}, place / "draw")
        self._leaves = reader.leaves
        self.is_complete = not self._is_blank(finished=False) and all(leaf.given for leaf in self._leaves)
        """The key adds nothing to what the paper shows."""
        self._used = frozenset(names.slots.used)
        self.names = self._used.union(*(wording.names for wording in self._wordings(finished=True)))
        """All the problem's names that the figure depends on."""

    def shown(self, finished: bool) -> frozenset[str]:
        """Returns the problem's names whose values the key's figure, or else the paper's, may print."""
        return frozenset[str]().union(*(wording.shown for wording in self._wordings(finished)))

    def _wordings(self, finished: bool) -> list[Wording]:
        wordings = [self._caption]
        if not self._is_blank(finished):
            wordings.append(self._description)
        if self._axes:
            wordings += [self._axes.x.title, self._axes.y.title]
        for leaf in self._leaves:
            if finished or leaf.given:
                wordings += leaf.label + leaf.legend
        return wordings

    def _is_blank(self, finished: bool) -> bool:
        return self.is_plot and not (finished or self._given)

    def scene(self, numbers: Numbers, finished: bool) -> Scene:
        """Returns the figure with these numbers in it: the key's if `finished`, and otherwise the paper's."""
        marks, axes, levels = self._evaluated(numbers)
        caption = self._caption.line(numbers)
        if axes and self._is_blank(finished):
            description = _blank_description(axes)
        else:
            description = spoken(self._description.line(numbers))
        return Scene(
            tuple(marks.all if finished else marks.given),
            *self._size(),
            axes=axes,
            stretch=self._spec.stretch,
            levels=levels,
            picture=self._picture,
            caption=caption,
            description=description,
            faults=tuple(marks.faults),
        )

    def _evaluate(self, numbers: Numbers) -> tuple[Marks, Axes | None, tuple[float, ...]]:
        """Returns what a paper and its key share: blank axes have the ranges of the finished plot."""
        values = numbers.values
        state = {n: values[n] if self._scope[n].column else values[n].item() for n in self._used}
        marks = Marks(self._root, state, numbers)
        axes = self._axes.axes(marks.all, state, numbers, self._size()) if self._axes else None
        levels = [level(state) for level in self._levels]
        return marks, axes, tuple(filter(math.isfinite, levels))

    _evaluated = lru_cache(maxsize=32)(_evaluate)

    def _size(self) -> tuple[float, float]:
        spec = self._spec
        if self._picture:
            return _picture_size(self._picture, spec)
        width, height = PLOT_SIZE if self.is_plot else DIAGRAM_SIZE
        return spec.width or width, spec.height or height


def _picture_size(picture: Picture, spec: FigureSpec) -> tuple[float, float]:
    if spec.width or spec.height:
        scale = min((spec.width or 600) / picture.width, (spec.height or 600) / picture.height)
    else:
        scale = min(1, PICTURE_SIZE[0] / picture.width, PICTURE_SIZE[1] / picture.height)
    return picture.width * scale, picture.height * scale


def _refuse_mixtures(spec: FigureSpec, place: Place) -> None:
    if not (spec.draw or spec.axes or spec.picture):
        raise place.error("the figure is empty", "Give it 'draw', 'axes' or 'picture'.")
    for key, other in (("picture", "axes"), ("levels", "axes"), ("stretch", "axes"), ("levels", "picture")):
        if getattr(spec, key) and getattr(spec, other):
            raise (place / key).error(f"a figure cannot have both '{key}' and '{other}'", "Remove one.")


def _blank_description(axes: Axes) -> str:
    return f"Axes for your sketch: {spoken(axes.y.title)} against {spoken(axes.x.title)}."
