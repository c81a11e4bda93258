"""Builds figures from YAML text, for a small made-up problem."""

from pathlib import Path

import numpy as np

from quizgen.errors import InputError
from quizgen.expressions.checking import Variable
from quizgen.expressions.units import parse_unit
from quizgen.figures.figure import Figure
from quizgen.figures.schema import FigureSpec
from quizgen.files.yaml_file import parse_yaml, read_yaml
from quizgen.text.wording import Numbers

SOIL_PIECES = Path(__file__).parents[2] / "banks" / "soil-mechanics" / "pieces"
USUAL = {"a": 2, "b": 6, "beta": 30, "p": 120, "secret": 77, "loads": [50, 100, 200]}
UNITS = {"a": "m", "b": "m", "beta": "deg", "p": "kPa", "secret": "kPa", "loads": "kPa"}
SCOPE = {name: Variable(name, parse_unit(unit), name, column=name == "loads") for name, unit in UNITS.items()}
AXES = "axes: {x: {label: x, unit: kPa}, y: {label: y, unit: kPa}}\n"


class Bank:
    def __init__(self, files):
        self.files = files

    def piece(self, name):
        if name in self.files:
            return parse_yaml(self.files[name], f"{name}.yaml")
        if not (SOIL_PIECES / f"{name}.yaml").exists():
            raise InputError(f"there is no piece '{name}'")
        return read_yaml(SOIL_PIECES / f"{name}.yaml")

    def picture(self, name):
        return self.files[name]


def figure(text, files=None, description="A sample."):
    file = parse_yaml(f"{text}\ndescription: {description}", "figure.yaml")
    return Figure(file.validate(FigureSpec), SCOPE, Bank(files or {}), file.place)


def numbers(**changes):
    values = {
        name: np.array(v, float, ndmin=2) * SCOPE[name].unit.size for name, v in (USUAL | changes).items()
    }
    return Numbers(SCOPE, values)


def scene(text, files=None, finished=True, **changes):
    return figure(text, files).scene(numbers(**changes), finished)
