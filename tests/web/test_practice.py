import base64
import gzip
import json
import math
import re

import pytest

from quizgen.exams.selection import select
from quizgen.web.exercises import Exercises
from quizgen.web.practice import Practice
from tests.support import ROD, run
from tests.web.sample import BAR, JSON, build, solved


@pytest.fixture
def rod(course):
    course.write("rod.yaml", BAR)
    return str(course.folder / "rod.yaml")


def area_for(rod, seed):
    diameter = re.search(r"diameter\s([\d.]+)", run("check", rod, "--seed", seed).stdout)[1]
    return math.pi * float(diameter) ** 2 / 4


def keys_in(path):
    data = json.loads(re.search(r'id="data">(.*?)</script>', path.read_text(encoding="utf-8"))[1])
    return [one["keys"] for one in json.loads(gzip.decompress(base64.b64decode(data["problems"]["rod"])))]


def test_practice_and_check_share_their_numbers(rod):
    client = Practice(Exercises(select([rod], print))).test_client()
    reply = client.post("/problem/rod/7", data={"1a": area_for(rod, 7), "1b": "1 1"}, headers=JSON).json
    assert (reply["parts"]["1a"]["status"], reply["parts"]["1b"]["refused"]) == ("correct", True)
    assert len({client.get("/").location for _ in range(5)}) > 1
    assert client.get("/problem/other/7").status_code == 404
    assert client.get("/", headers={"Host": "example.test"}).status_code == 421


def test_check_takes_arguments_or_prompts(rod):
    area = f"{area_for(rod, 3):.4g}"
    expected = f"1a  {area} mm²: Right (1 of 1 mark)."
    for name in ("a", "1a", "A"):
        assert run("check", rod, "--seed", 3, f"{name}={area}").stdout.startswith(expected)
    asked = run("check", rod, "--seed", 3, "--solution", stdin=f"{area}\n\n4F/(pi d^2)\n").stdout
    assert expected in asked
    assert "Score: 2 of 6 marks" in asked
    assert "weakest section" in asked


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["a=1"], 2, "--seed"),
        (["--seed", 1, "z=1"], 1, "no part 'z'"),
        (["--seed", 1, "45"], 2, "which part"),
    ],
)
def test_check_refuses_unclear_answers(rod, arguments, status, message):
    assert message in run("check", rod, *arguments, expect=status).output


def test_check_of_a_students_paper(course, serve):
    serve().student("s2").send(b=solved(course, "s2")[1] / 4)
    assert "taken as the radius" in run("check", course.out, "--student", "s2").stdout
    assert ": Right" in run("check", course.out, "--student", "s1", f"1a={solved(course)[0]}").stdout
    assert "no student or paper" in run("check", course.out, "--student", "s9", expect=1).output
    assert "--student" in run("check", course.out, expect=2).output


def test_the_file_repeats_no_paper_and_ignores_the_seed(course):
    narrow = ROD.replace("to: 99", "to: 10").replace("to: 40, step: 0.1", "to: 14, step: 1")
    course.write("rod.yaml", narrow)
    course.build()
    out = course.folder / "practice.html"
    run("export", "practice-html", course.out, "--out", out)
    areas = [sum(keys["1a"]["band"]) / 2 for keys in keys_in(out)]
    areas += [solved(course, id)[0] for id in ("s1", "s2", "s3")]
    assert sorted(round(math.sqrt(4 * area / math.pi), 6) for area in areas) == [10, 11, 12, 13, 14]

    course.enrol(*"abcde", "s1", "s2", "s3")
    course.build()
    assert "on an exam paper" in run("export", "practice-html", course.out, "--out", out, expect=1).output

    files = []
    for seed in ("one-secret", "another"):
        build(course, "", "", "--force", seed=seed)
        run("export", "practice-html", course.out, "--out", out)
        files.append(out.read_bytes())
    assert files[0] == files[1]


def test_the_export_overwrites_only_web_pages(rod):
    assert "not an earlier export" in run("export", "practice-html", rod, "--out", rod, expect=1).output
