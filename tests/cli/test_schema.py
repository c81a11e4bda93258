import json
from importlib.resources import files

import jsonschema
import pytest
import yaml

from quizgen.problems.catalogue import Catalogue
from quizgen.publishing.starter import exam_text
from quizgen.resources import BANKS
from tests.support import ROD, run


def validator(name):
    schema = json.loads(run("schema", name).stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def faults(name, texts):
    """As an editor would find them, reading the files as ordinary YAML."""
    check = validator(name)
    return [error.message[:200] for text in texts for error in check.iter_errors(yaml.safe_load(text))]


@pytest.mark.parametrize("name", ["problem", "piece", "exam", "adjustments", "grades"])
def test_the_shipped_schema_is_current(name):
    def keys(schema):
        """Versions of pydantic word a schema differently, but agree on these."""
        models = [schema, *schema["$defs"].values()]
        return {model["title"]: (list(model["properties"]), model.get("required")) for model in models}

    shipped = json.loads((files("quizgen") / "schemas" / f"{name}.schema.json").read_bytes())
    assert keys(shipped) == keys(validator(name).schema)


def test_every_shipped_file_satisfies_its_schema():
    assert faults("problem", (file.read_text(encoding="utf-8") for file in Catalogue().files.values())) == []
    assert faults("piece", (file.read_text(encoding="utf-8") for file in BANKS.glob("*/pieces/*.yaml"))) == []
    assert faults("exam", (exam_text(name) for name in ("starter", "quiz", "midterm", "final"))) == []


@pytest.mark.parametrize(("old", "new"), [("statement:", "statment:"), ("marks: 3", "marks: lots")])
def test_a_slip_does_not(old, new):
    assert len(faults("problem", [ROD.replace(old, new)])) == 1


def test_grades_satisfy_their_schema(course):
    course.build()
    course.write("answers.csv", "student,1a,1b\ns1,12,?\n")
    run("grade", course.out, course.folder / "answers.csv", "--no-feedback")
    grades = json.loads((course.out / "results" / "grades.json").read_text(encoding="utf-8"))
    assert validator("grades").is_valid(grades)
    assert not validator("grades").is_valid(grades | {"format": 2})
