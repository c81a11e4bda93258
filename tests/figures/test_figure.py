import pytest

from quizgen.errors import InputError
from quizgen.figures.speech import spoken
from tests.figures.samples import AXES, figure, numbers, scene

PIECES = {
    "post": "takes: [at]\ndefaults: {high: 0}\ntexts: {label: '', note: '{{ high | symbol }}'}\n"
    "draw: [{line: [at, [at_x, at_y + high]], label: ['{{ label }}', '{{ note }}']}]",
    "gauge": "takes: [value]\ndraw: [{use: post, with: {at: [0, 0], note: 'reads {{ value }}'}}]",
    "loop": "draw: [{use: loop}]",
    "wide": "draw: [" + "{use: wider}, " * 30 + "]",
    "wider": "draw: [" + "{at: [0, 0]}, " * 30 + "]",
    "prying": "draw: [{at: [0, 0], label: '{{ secret }}'}]",
}


@pytest.mark.parametrize(
    ("text", "spots"),
    [
        ("draw: [{line: [[0, -a], [b, a * b / 4 m]]}]", [(0, -2, 0, 0), (6, 3, 0, 0)]),
        ("draw: [{at: [max(a, b), min(a, b, 1 m)]}]", [(6, 1, 0, 0)]),
        ("let: {A: [a, b, 1, 1]}\ndraw: [{line: [[A, 3, -4], [A_y, 0]]}]", [(2, 6, 4, -3), (6, 0, 0, 0)]),
        ("draw: [{box: [[0, 0], [a, b]]}]", [(0, 0, 0, 0), (2, 0, 0, 0), (2, 6, 0, 0), (0, 6, 0, 0)]),
        (AXES + "draw: [{points: [loads, p]}]", [(50, 120, 0, 0), (100, 120, 0, 0), (200, 120, 0, 0)]),
        ("draw: [{each: {n: [1, 2]}, at: [n * a, 0]}]", [(2, 0, 0, 0), (4, 0, 0, 0)]),
        ("draw: [{at: [a, 0], if: a > b}, {at: [b, 0], if: a < b}]", [(6, 0, 0, 0)]),
        ("draw: [{use: post, with: {at: [a, 1 m], high: b}}]", [(2, 1, 0, 0), (2, 7, 0, 0)]),
    ],
)
def test_coordinates(text, spots):
    assert [spot for mark in scene(text, PIECES).marks for spot in mark.spots] == spots


def test_a_curve_follows_its_formula_in_the_axes_units():
    (mark,) = scene(AXES + "draw: [{curve: s^2 / p, for: s, from: 0, to: p}]").marks
    assert [mark.spots[0][0], mark.spots[-1][0]] == pytest.approx([0, 120])
    assert all(y == pytest.approx(x * x / 120) for x, y, _, _ in mark.spots)


@pytest.mark.parametrize(
    ("item", "message"),
    [
        ("{lien: [[0, 0], [1, 1]]}", "Did you mean 'line'?"),
        ("{at: [0, betta]}", "Did you mean 'beta'?"),
        ("{box: [[0, 0], [1, 1]], hatch: dot}", "Did you mean 'dots'?"),
        ("{label: A}", "does not say what it is"),
        ("{at: [0, 0], circle: [0, 0]}", "has both"),
        ("{at: [0, 0], radius: a}", "'radius' does not go with 'at'"),
        ("{dimension: [[0, 0]]}", "needs 2 points"),
        ("{at: [0, a + p]}", "mixes a length with a stress"),
        ("{at: [0, 0, a, 0]}", "plain numbers of points"),
        ("{at: Q}", "'Q' is not a point"),
        ("{at: [0, 0], if: a}", "is not one condition"),
        ("{angle: [0, 0], to: 30}", "not an angle"),
        ("{circle: [0, 0]}", "needs either 'radius' or 'size'"),
        ("{circle: [loads, 0], radius: p}", "with 'each'"),
        ("{let: {c: a + b}, at: [0, 0], label: '{{ c }}'}", "make it a step"),
        ("{use: post}", "needs 'at'"),
        ("{use: post, with: {at: [0, 0], hihg: a}}", "Did you mean 'high'?"),
        ("{use: post, with: {at: [0, a], high: p}}", "(in post.yaml, line 4)"),
        ("{use: missing}", "no piece 'missing'"),
        ("{use: prying}", "{{ secret }} is not defined here"),
        ("{use: loop}", "nest over 5 deep"),
        ("{use: wide}", "over 500 items"),
        ("{at: [0, 0, 1e6, 0]}", "offset over 500"),
        (
            "{each: {i: &n [" + "1, " * 40 + "]}, group: [{each: {j: *n}, at: [i, j]}]}",
            "draws over 800 items",
        ),
    ],
)
def test_faults_give_file_line_and_cause(item, message):
    with pytest.raises(InputError) as caught:
        scene(f"draw:\n  - {{at: [0, 0]}}\n  - {item}", PIECES)
    assert str(caught.value).startswith("figure.yaml, line 3: ")
    assert message in str(caught.value)


def test_a_plot_refuses_a_coordinate_in_the_wrong_unit():
    with pytest.raises(InputError, match="'a' is a length, but the y axis shows a stress"):
        figure(AXES + "draw: [{at: [p, a]}]")


def test_printed_values_are_seen_through_pieces():
    gauge = figure(
        "draw: [{use: gauge, with: {value: secret}}, {at: [a, 0], label: '{{ p | symbol }}'}]", PIECES
    )
    assert gauge.shown(False) == {"secret"}
    assert gauge.names == {"secret", "a"}
    assert spoken(gauge.scene(numbers(), False).marks[0].label[0]) == "reads 77 kPa"


def test_a_blank_sketch_has_the_keys_axes_and_nothing_of_its_answer():
    items = (
        "draw: [{points: [[p, secret]], label: '{{ secret }}'}, {at: [0, 0], label: '{{ p }}', given: true}]"
    )
    sketch = figure(AXES + items, description="It peaks at {{ secret }}.")
    blank, finished = (sketch.scene(numbers(), finished) for finished in (False, True))
    assert (sketch.shown(False), sketch.shown(True)) == ({"p"}, {"p", "secret"})
    assert blank.axes == finished.axes
    assert "77" in finished.description
    assert "77" not in repr(blank)


def test_a_diagram_keeps_some_items_for_the_key():
    text = "draw: [{at: [0, 0]}, {given: false, group: [{at: [1, 1], label: '{{ secret }}'}]}]"
    assert [len(scene(text, finished=finished).marks) for finished in (False, True)] == [1, 2]
    assert figure(text).shown(False) == set()


def test_an_item_that_is_not_finite_is_left_out_and_reported():
    found = scene("draw:\n  - {at: [0, a / (b - b)]}\n  - {at: [0, 0]}")
    assert len(found.marks) == 1
    assert found.faults == ("the item at figure.yaml, line 2 has a number that is not finite",)


def test_a_sketch_stays_blank_after_the_key_is_drawn_from_the_same_numbers():
    plot, values = figure(AXES + "draw: [{points: [[p, secret]], label: '{{ secret }}'}]"), numbers()
    assert len(plot.scene(values, finished=True).marks) == 1
    assert plot.scene(values, finished=False).marks == ()
