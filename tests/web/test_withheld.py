"""What the server tells of a slip, and what it keeps back."""

import json

import pytest

from tests.web.sample import Site

BALL = """
title: Ball
inputs: {r: {unit: m, from: 1.11, to: 9.99, step: 0.01}}
steps:
  C: {unit: m, is: 2 * pi * r, say: "The girth is {{ C }}, that of a circle."}
  A: {unit: m2, is: 4 * pi * r^2}
statement: "{{ r }}"
parts:
  - {ask: Girth., answer: C}
  - {ask: Area., answer: A}
  - ask: Which are metals?
    multiple: true
    shuffle: false
    options: [{text: Steel, right: true}, {text: Oak, why: It is a wood.}, {text: Glass}]
"""


@pytest.fixture
def site(course):
    course.write("rod.yaml", BALL)
    course.set_exam("homework: {attempts: 2}\n")
    course.build("--workers", 1)
    site = Site(course)
    yield site
    site.app.log.close()


def radius(course, student):
    record = json.loads((course.out / "private" / "record.json").read_text(encoding="utf-8"))
    paper = next(seat["paper"] for seat in record["seats"] if seat["student"]["id"] == student)
    return record["papers"][paper][0]["inputs"]["r"]


def answers(r):
    return {"a": f"{6.2832 * r:.4g}", "b": f"{12.566 * r**2:.4g}"}


def test_a_slip_is_named_but_a_classmates_numbers_get_only_a_hint(site, course):
    student = site.student()
    copied = str(student.send(**answers(radius(course, "s2"))))
    assert "Hint: The girth is" in copied
    assert "your paper has" not in copied
    assert f"{6.2832 * radius(course, 's1'):.4g}" not in copied
    assert "your paper has" in str(student.send(**answers(10 * radius(course, "s1"))))


def test_wrong_options_are_named_only_after_the_last_attempt(site):
    student = site.student()
    assert "wood" not in str(student.send(c="A, B, C"))
    assert "wood" in str(student.send(c="A, B"))
