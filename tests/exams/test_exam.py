from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import InputError
from quizgen.exams.enrolling import enrol_students, version_codes
from quizgen.exams.exam import load_exam
from quizgen.exams.marks import rescale
from quizgen.exams.student import Student
from tests.support import ROD


def load(course, problems, more=""):
    for name in "abcd":
        course.write(f"bank/{name}.yaml", ROD + "topics: [rods]\n")
    course.set_exam("banks: bank\n" + more, problems)
    return load_exam(course.folder / "exam.yaml", pytest.fail)


def orders(exam):
    return Counter("".join(one.problem.id for one in exam.problems_for(f"s{n}")) for n in range(100))


@pytest.mark.parametrize(
    ("problems", "more", "expected"),
    [
        ("[b, a]", "", {"ba"}),
        ("[b, a]", "shuffle: true", {"ab", "ba"}),
        ("[{pick: 2, from: [a, b, c]}]", "", {"ab", "ac", "bc"}),
        ("[{pick: 1, topic: rods}, a]", "", {"ba", "ca", "da"}),
        ("[{pick: 1, from: [a, b]}, {pick: 1, from: [a, b]}]", "", {"ab", "ba"}),
        ("[{pick: 3, from: rods}, bank/d.yaml]", "", {"abcd"}),
    ],
)
def test_each_paper_gets_its_problems(course, problems, more, expected):
    assert set(orders(load(course, problems, more))) == expected


@pytest.mark.parametrize(
    ("problems", "more", "line", "message"),
    [
        ("\n - a\n - infinite-slop", "", 5, "Did you mean 'infinite-slope'"),
        ("[{pick: 1, topic: rod}]", "", 3, "Did you mean 'rods'"),
        ("[{pick: 3, from: [a, b]}]", "", 3, "3 problems cannot be picked"),
        ("[a, a]", "", 3, "set twice"),
        ("[{problem: a, as_choice: [sigmaa]}]", "", 3, "Did you mean 'sigma'"),
        ("[a]", "page_size: A5", 5, "Choose from: A4, Letter"),
        ("[a]", "shufle: true", 5, "Did you mean 'shuffle'"),
        ("[a]", "instructions: It costs $5", 5, "not closed"),
    ],
)
def test_a_fault_gets_its_line(course, problems, more, line, message):
    with pytest.raises(InputError, match=f"exam.yaml, line {line}: .*{message}"):
        load(course, problems, more)


def test_picking_among_unequal_problems_warns(course):
    course.set_exam(problems="[{pick: 1, from: [rod.yaml, cu-triaxial]}]")
    said = []
    load_exam(course.folder / "exam.yaml", said.append)
    assert "papers will differ in total" in said[0]


@pytest.mark.parametrize(
    ("marks", "total", "expected"),
    [
        ([1, 3], 20, [5, 15]),
        ([1, 3], 2, [0.5, 1.5]),
        ([1, 1, 1], 10, [4, 3, 3]),
        ([2, 0, 2], 5, [2.5, 0, 2.5]),
    ],
)
def test_rescale(marks, total, expected):
    assert list(rescale(dict(enumerate(marks)), total).values()) == pytest.approx(expected, abs=0.51)
    assert sum(rescale(dict(enumerate(marks)), total).values()) == total


@given(st.lists(st.integers(1, 9), min_size=1, max_size=12), st.integers(1, 400))
def test_rescaled_marks_add_up_and_none_vanishes(marks, quarters):
    shared = rescale(dict(enumerate(marks)), quarters / 4).values()
    assert sum(shared) == pytest.approx(quarters / 4)
    assert min(shared) > 0


def test_versions_are_shared_evenly_even_among_latecomers():
    students = [Student(id=f"s{n}") for n in range(11)]
    early = enrol_students(students[:7], "1", 3)
    enrolments = enrol_students(students, "1", 3, early)
    assert all(enrolment in enrolments for enrolment in early)
    assert sorted(Counter(enrolment.paper for enrolment in enrolments).values()) == [3, 4, 4]
    assert version_codes(28)[25:] == ["Z", "AA", "AB"]
