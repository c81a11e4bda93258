import math
from itertools import combinations

import pytest

from quizgen.figures.speech import spoken
from quizgen.typeset.drawing import Circle, Label, Path
from quizgen.typeset.figures.layout import draw, layout_faults
from quizgen.typeset.figures.style import HATCH
from quizgen.typeset.metrics import measure
from tests.figures.samples import AXES, scene


def of_kind(drawing, kind):
    return [item for item in drawing.items if isinstance(item, kind)]


def labels(drawing):
    return {spoken(label.spans): label for label in of_kind(drawing, Label)}


def box_of(label):
    width, up, down = measure(label.spans, label.size)
    return label.at[0], label.at[1] - down, label.at[0] + width, label.at[1] + up


def size_of(run):
    xs, ys = zip(*run, strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


@pytest.mark.parametrize(("settings", "size"), [("", (40, 120)), ("stretch: true", (200, 120))])
def test_a_diagram_is_fitted_to_its_room(settings, size):
    drawing = draw(scene(f"width: 200\nheight: 120\n{settings}\ndraw: [{{box: [[0, 0], [a, b]]}}]"))
    assert size_of(drawing.items[0].runs[0]) == pytest.approx(size)


def test_levels_keep_a_thin_layer_legible():
    text = "stretch: true\nlevels: [0, a, b]\ndraw: [{box: [[0, 0], [1, a]]}, {box: [[0, a], [1, b]]}]"
    assert size_of(draw(scene(text, a=0.01)).items[0].runs[0])[1] == pytest.approx(20)


@pytest.mark.parametrize(("side", "across", "up"), [("left", -1, 0), ("above", 0, 1), ("below right", 1, -1)])
def test_a_label_takes_the_side_asked_for(side, across, up):
    drawing = draw(scene(f"draw: [{{points: [[0, 0]], label: Here, side: {side}}}]"))
    (x, y), (left, bottom, right, top) = of_kind(drawing, Circle)[0].centre, box_of(labels(drawing)["Here"])
    assert ((left > x) - (right < x), (bottom > y) - (top < y)) == (across, up)


def test_crowded_labels_move_apart_and_the_drawing_grows_to_hold_them():
    drawing = draw(
        scene("draw:\n" + "".join(f"  - {{points: [[0, 0]], label: Label {n}}}\n" for n in range(8)))
    )
    boxes = [box_of(label) for label in of_kind(drawing, Label)]
    assert len(boxes) == 8
    assert all(b[0] >= 0 and b[1] >= 0 and b[2] <= drawing.width and b[3] <= drawing.height for b in boxes)
    for a, b in combinations(boxes, 2):
        assert a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1]


def test_hatching_leaves_a_label_clear():
    drawing = draw(scene("draw: [{box: [[0, 0], [b, a]], hatch: horizontal, label: Brick}]"))
    left, bottom, right, top = box_of(labels(drawing)["Brick"])
    (hatch,) = (path for path in of_kind(drawing, Path) if path.stroke == HATCH)
    level = [(start[0], end[0]) for start, end in hatch.runs if bottom < start[1] < top]
    assert level
    assert all(end < left or start > right for start, end in level)


@pytest.mark.parametrize("y_axis", ["", ", reverse: true", ", log: true"])
def test_a_point_is_plotted_against_its_ticks(y_axis):
    axes = f"axes: {{x: {{label: x, unit: MPa}}, y: {{label: y, unit: kPa{y_axis}}}}}\n"
    drawing = draw(scene(axes + "draw: [{points: [[3 MPa, 100 kPa]]}]"))
    x, y = of_kind(drawing, Circle)[0].centre
    assert x == pytest.approx(labels(drawing)["3.0"].at[0])
    assert y == pytest.approx(labels(drawing)["100"].at[1], abs=3)


def test_a_circle_on_equal_axes_is_round_and_cut_off_at_the_frame():
    axes = "axes: {x: {label: x, unit: kPa}, y: {label: y, unit: kPa, from: 0}, equal: true}\n"
    drawing = draw(scene(axes + "draw: [{circle: [p, 0], radius: secret, colour: red}]"))
    ((run,),) = (path.runs for path in of_kind(drawing, Path) if len(path.runs[0]) > 20)
    width, height = size_of(run)
    assert width == pytest.approx(2 * height, abs=0.1)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (f"{AXES}draw: [{{at: [p, p], label: {'long ' * 30}}}]", "leaves the frame"),
        ("axes: {x: {label: x, to: 1}, y: {label: y}}\ndraw: [{points: [[2, 1]]}]", "outside the axes"),
        ("draw: [{at: [0, sqrt(-1)]}]", "not finite"),
        (
            "draw: [{each: {n: [" + "1, " * 79 + "]}, at: [0, 0], label: A rather long label}]",
            "overlaps another",
        ),
    ],
    ids=["frame", "axes", "finite", "overlap"],
)
def test_faults_are_reported(text, fault):
    assert fault in " ".join(layout_faults(scene(text)))


@pytest.mark.parametrize("axes", ["", "axes: {x: {label: x}, y: {label: y, log: true}}\n"])
@pytest.mark.parametrize("kind", ["line", "path", "arrow", "box", "load", "dimension", "points"])
def test_items_of_no_size_still_draw(kind, axes):
    drawing = draw(scene(f"{axes}draw: [{{{kind}: [[1, 1], [1, 1]], label: A}}]"))
    assert 0 < drawing.width < 400
    assert all(math.isfinite(x + y) for path in of_kind(drawing, Path) for run in path.runs for x, y in run)
