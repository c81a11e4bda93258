"""Stored data is read through schemas stricter than those it was checked with."""

from pathlib import Path
from typing import Annotated

import pytest
from pydantic import AfterValidator, BeforeValidator, Field, WrapValidator, model_validator

from quizgen.errors import InputError
from quizgen.exams.homework import HomeworkSettings
from quizgen.exams.schema import EntrySpec, ExamSpec
from quizgen.figures.schema import ItemSpec, PieceSpec
from quizgen.files import yaml_file
from quizgen.files.lenient import validate_leniently
from quizgen.files.sections import OneOrMore, Share
from quizgen.files.yaml_file import YamlFile, parse_yaml, read_yaml
from quizgen.problems.schema import PartSpec, ProblemSpec
from tests.support import ROD

BANKS = Path(__file__).parents[2] / "banks"
EXAM = """\
title: A quiz
seed: 12
page_size: letter
problems: [rod.yaml, {pick: 2, from: slopes, marks: 8}]
marking: {follow_through: 50%}
homework: {attempts: 7, url: here, timezone: UTC}
"""
PIECE = "takes: [a, b]\ndraw: [{group: [{group: [{at: a, label: deep, along: 0.9, if: b}]}]}]"


def forbid(value, /, *_):
    raise ValueError("no longer allowed")


class StrictEntry(EntrySpec):
    marks: float | None = Field(None, le=5, multiple_of=5)
    _rule = model_validator(mode="after")(lambda self: forbid(self))


class StrictHomework(HomeworkSettings):
    attempts: Annotated[int, BeforeValidator(forbid)] = 3
    url: Annotated[str, AfterValidator(forbid), Field(pattern="^https:")] = ""
    timezone: Annotated[str, WrapValidator(lambda value, handler: forbid(value))] = ""


class StrictExam(ExamSpec):
    title: str = Field(max_length=2, pattern="^Z")
    problems: OneOrMore[StrictEntry] = Field(min_length=3)
    homework: StrictHomework | None = None


class StrictPart(PartSpec):
    marks: Annotated[float, Field(gt=10)] = 1


class StrictProblem(ProblemSpec):
    parts: list[StrictPart] = Field(max_length=1)


class StrictItem(ItemSpec):
    group: list["StrictItem"] | None = Field(None, min_length=2)
    along: Annotated[Share, Field(lt=0.5)] | None = None


class StrictPiece(PieceSpec):
    takes: list[Annotated[str, Field(min_length=2)]] = Field([], max_length=1)
    draw: list[StrictItem]


def stored(text):
    file = parse_yaml(text, "record.json")
    return YamlFile(file.data, file.place, stored=True)


@pytest.mark.parametrize(
    ("text", "model", "stricter"),
    [(EXAM, ExamSpec, StrictExam), (ROD, ProblemSpec, StrictProblem), (PIECE, PieceSpec, StrictPiece)],
)
def test_a_stricter_schema_still_reads_stored_data(text, model, stricter):
    file = parse_yaml(text, "a.yaml")
    found = stored(text).validate(stricter)
    assert type(found) is stricter
    for unset in (True, False):
        assert found.model_dump(exclude_unset=unset) == file.validate(model).model_dump(exclude_unset=unset)
    with pytest.raises(InputError):
        file.validate(stricter)


def test_retired_keys_are_dropped_at_any_depth():
    retired = "gone: 1\n" + PIECE.replace("label:", "pattern: x, label:")
    assert stored(retired).validate(PieceSpec) == stored(PIECE).validate(PieceSpec)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("marks: 8", "marks: many", "marks"), ("seed: 12", "", "seed"), ("seed", "format: 2\nseed", "Upgrade")],
)
def test_types_and_formats_still_apply(old, new, message):
    with pytest.raises(InputError, match=message):
        stored(EXAM.replace(old, new)).validate(StrictExam)


def test_valid_data_reads_the_same_either_way():
    files = [path for path in BANKS.rglob("*.yaml") if path.name != "bank.yaml"]
    assert files
    for path in files:
        file, model = read_yaml(path), PieceSpec if "pieces" in path.parts else ProblemSpec
        assert validate_leniently(model, file.data) == file.validate(model), path


def test_valid_data_is_read_once(monkeypatch):
    monkeypatch.setattr(yaml_file, "validate_leniently", forbid)
    assert stored(EXAM).validate(ExamSpec).page_size == "Letter"
