"""Whatever is done to access.json, everyone has a code of their own."""

import json

import pytest

from quizgen.exams.access import code_digest
from tests.web.sample import Visitor, build, code_of

MISSING = object()


def set_code(course, who, code):
    file = course.out / "private" / "access.json"
    codes = json.loads(file.read_text(encoding="utf-8"))
    holder = codes if who == "instructor" else codes["students"]
    holder[who] = code
    if code is MISSING:
        del holder[who]
    file.write_text(json.dumps(codes), encoding="utf-8")


def enters(site, code):
    return Visitor(site.app.test_client(), code).signed_in.status_code == 303


@pytest.mark.parametrize("who", ["instructor", "s2"])
def test_an_empty_code_is_replaced_while_serving(course, serve, who):
    site, other = serve(), code_of(course, "s1")
    for empty in ("", "  ", "--", "ABCD#", None, MISSING):
        old = code_of(course, who)
        set_code(course, who, empty)
        assert not any(enters(site, code) for code in ("", "-", old))
        assert enters(site, code_of(course, who))
    assert code_of(course, "s1") == other and site.warnings == []


@pytest.mark.parametrize("rebuild", [False, True])
def test_an_empty_code_is_replaced_before_serving(course, serve, rebuild):
    build(course, "attempts: 3")
    set_code(course, "instructor", "")
    if rebuild:
        build(course, "attempts: 3")
        assert code_of(course, "instructor")
    site = serve()
    assert not enters(site, "")
    assert site.app.watcher.current().codes.instructor == code_of(course, "instructor")


@pytest.mark.parametrize("who", ["instructor", "s2"])
def test_a_shared_code_is_taken_from_both(course, serve, who):
    site, shared = serve(), code_of(course, "s1")
    set_code(course, who, shared.lower().replace("-", " "))
    assert not enters(site, shared)
    codes = [code_of(course, one) for one in ("instructor", "s1", "s2", "s3")]
    assert len(set(map(code_digest, codes))) == 4 and all(enters(site, code) for code in codes)
