"""The manual's examples and the soil bank's pieces load, and lay out cleanly over a range of numbers."""

import re
from pathlib import Path

import pytest

from quizgen.typeset.figures.layout import draw, layout_faults
from tests.figures.samples import AXES, figure, numbers

MANUAL = (Path(__file__).parents[3] / "docs" / "figures.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(?:figure|sketch):\n(.*?)```", MANUAL, re.DOTALL)
PIECES = dict(re.findall(r"```yaml\n# pieces/([\w-]+)\.yaml\n(.*?)```", MANUAL, re.DOTALL))
DRAWS = [{}, {"a": 0.5, "b": 9, "beta": 12, "p": 40}, {"a": 4, "b": 4.5, "beta": 40, "p": 600}]

ARGUMENTS = {
    **dict.fromkeys(("layer", "sand", "clay"), "top: a, bottom: b, thickness: $H$"),
    **dict.fromkeys(("water-table", "pond", "excavation"), "depth: a"),
    **dict.fromkeys(("water-mark", "element-mark"), "at: [a, b]"),
    **dict.fromkeys(("wall", "embankment"), "height: b"),
    **dict.fromkeys(("surcharge", "phase-diagram", "shear-box", "triaxial-sample"), ""),
    "piezometer": "x: 1, depth: b, head: a, reading: $h$",
    "infinite-slope": "angle: beta, depth: b, water: a",
    "sloping-backfill": "angle: beta, height: b",
    "stress-element": "plane: beta, shear: true",
    "tunnel": "diameter: a, cover: b",
}
IN_PLOTS = {
    "mohr-circle": "s3: p, s1: 3 * p, s1_label: $s$",
    "envelope": "angle: beta, reach: p, label: Envelope",
    "stress-path": "start: [p, 0], end: [2 * p, p], label: Path",
}


def assert_clean(loaded):
    for changes in DRAWS:
        found = loaded.scene(numbers(**changes), True)
        assert layout_faults(found) == []
        assert draw(found).items


@pytest.mark.parametrize("name", ARGUMENTS | IN_PLOTS)
def test_soil_pieces(name):
    arguments = (ARGUMENTS | IN_PLOTS)[name]
    assert_clean(figure(f"{AXES * (name in IN_PLOTS)}draw: [{{use: {name}, with: {{{arguments}}}}}]"))


@pytest.mark.parametrize("number", range(5))
def test_the_manuals_examples(number):
    lines = [line[2:] for line in EXAMPLES[number].splitlines() if not line.startswith("  description:")]
    assert_clean(figure("\n".join(lines), PIECES))
