"""All three ways, in Chromium."""

import json
import math
import re
from pathlib import Path

import pytest

from quizgen.expressions.units import parse_unit
from quizgen.marking.typed.numbers import read_number
from quizgen.web.pages import Pages
from quizgen.web.reading_rules import box_unit, reading_rules
from tests.support import Course, run
from tests.web.sample import build, code_of, running, solved

CASES = json.loads((Path(__file__).parents[1] / "marking/data/typed_cases.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def homework(browser, tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("homework"))
    build(course, "solutions: finished")
    with running("serve", course.out) as (_, url):
        yield course, url


def answer(page, letter, text, verdict):
    field = page.get_by_label(f"Answer to part ({letter})")
    field.fill(str(text))
    field.press("Enter")
    page.locator(f"#result-1{letter}", has_text=verdict).wait_for()


def shown_stress(page):
    statement = page.locator(".card.prose").inner_html()
    diameter, force = (
        float(re.search(rf"{word}\D*?([\d.]+)", statement)[1]) for word in ("diameter", "carries")
    )
    return 4000 * force / (math.pi * diameter**2)


def assert_usable(page):
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    fields = "input:not([type=hidden]), textarea"
    assert page.eval_on_selector_all(fields, "all => all.filter(one => !one.labels.length).length") == 0
    assert page.locator("[role=img]:not([aria-label])").count() == 0


def test_homework_from_link_to_solution(homework, page):
    course, url = homework
    area, stress = solved(course)
    page.goto(f"{url}/#{code_of(course)}")
    page.get_by_role("link", name="A rod in tension").click()
    assert page.get_by_role("img", name="A rod pulled at both ends.").count() == 1
    answer(page, "a", "1 1", "no attempt was used")
    answer(page, "a", area * 1.3, "Wrong")
    answer(page, "b", f"{stress / 1300:.6f} GPa", "Follows from your earlier answer")
    page.get_by_label("tension").press("Space")
    page.get_by_role("button", name="Check answers").press("Enter")
    page.locator("#result-1d", has_text="Right").wait_for()
    assert_usable(page)
    page.reload()
    assert "2 attempts left" in page.inner_text("#result-1a")
    assert page.get_by_label("tension").is_checked()
    page.get_by_text("Finish now").click()
    page.get_by_role("button", name="Finish this question").click()
    page.get_by_text("Worked solution").first.click()
    assert not page.get_by_label("Answer to part (a)").is_editable()

    page.goto(f"{url}/#{code_of(course, 'instructor')}")
    page.get_by_role("heading", name="Commonest mistakes").wait_for()
    assert_usable(page)


def test_homework_without_javascript(homework, browser):
    course, url = homework
    page = browser.new_page(java_script_enabled=False)
    page.goto(url)
    page.get_by_label("Your access code").fill(code_of(course, "s2"))
    page.keyboard.press("Enter")
    page.get_by_role("link", name="A rod in tension").click()
    answer(page, "a", solved(course, "s2")[0], "Right")
    assert "1 of 5 answered" in page.inner_text(".summary")
    page.close()


def test_a_lost_connection_is_said_and_keeps_the_text(homework, page):
    course, url = homework
    page.goto(f"{url}/#{code_of(course, 's3')}")
    page.get_by_role("link", name="A rod in tension").click()
    page.wait_for_load_state()
    page.context.set_offline(True)
    answer(page, "a", 5, "3 attempts left")
    page.get_by_text("may not be saved").wait_for()
    page.context.set_offline(False)
    page.keyboard.press("Enter")
    page.locator("#result-1a", has_text="2 attempts left").wait_for()


def test_practice(homework, page):
    with running("practice", homework[0].folder / "rod.yaml", "infinite-slope", "--no-browser") as (_, url):
        page.goto(url)
        assert_usable(page)
        page.get_by_role("link", name="A rod in tension").click()
        answer(page, "b", shown_stress(page), "Right")
        conclusion = page.get_by_text("Answer 1b")
        page.locator("[data-label='1b'] summary").first.press("Enter")
        assert not conclusion.is_visible()
        page.locator("[data-label='1b'] summary").last.press("Enter")
        assert conclusion.is_visible()
        first = page.url
        page.get_by_role("link", name="New numbers", exact=True).click()
        page.wait_for_url(lambda now: now != first)
        page.goto(f"{url}/problem/infinite-slope")
        page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
        assert_usable(page)


@pytest.mark.parametrize("is_framed", [False, True])
def test_the_file_by_itself_and_in_a_strict_frame(homework, page, tmp_path, is_framed):
    file = tmp_path / "practice.html"
    run("export", "practice-html", homework[0].out, "--out", file, "--variants", 2, "--title", "</script>R&D")
    frame = tmp_path / "lms.html"
    frame.write_text(
        '<iframe sandbox="allow-scripts" src="practice.html" height=600></iframe>', encoding="utf-8"
    )
    page.goto((frame if is_framed else file).as_uri())
    view = page.frames[-1]
    assert "The answers are inside this file" in view.inner_text(".banner")
    view.get_by_role("link", name="A rod in tension").click()
    stress = shown_stress(view)
    answer(view, "b", stress / 4, "The diameter was taken as the radius.")
    answer(view, "b", -stress, "Check the sign")
    answer(view, "b", stress * 1.021, "Wrong")
    answer(view, "b", f"{stress * 1019:.0f} kPa", "Right")
    view.get_by_label("torsion").check()
    view.get_by_role("button", name="Check answers").click()
    assert "Nothing twists it." in view.inner_text("#result-1d")
    assert "mark it yourself" in view.inner_text("[data-label='1c']")
    assert_usable(view)
    view.get_by_role("button", name="New numbers", exact=True).click()
    assert shown_stress(view) != stress


def read_in_browser(page, cases):
    page.add_script_tag(content=Pages().source("numbers.js"))
    given = [[case["text"], box_unit(parse_unit(case["unit"])), case["decimal_mark"]] for case in cases]
    script = "text => { const [rules, all] = JSON.parse(text), read = numberReader(rules); "
    script += "return all.map(one => read(...one)) }"
    return page.evaluate(script, json.dumps([reading_rules(), given]))


def test_the_script_reads_the_whole_table_of_cases(page):
    for case, read in zip(CASES, read_in_browser(page, CASES), strict=True):
        assert read["outcome"] == case["outcome"], case
        for key in case.keys() & {"value", "candidates"}:
            assert read[key] == pytest.approx(case[key], rel=1e-9, abs=0), case


def test_the_script_agrees_with_python_in_other_boxes(page):
    units = ("", "%", "deg", "MPa", "mm", "kN m")
    cases = [case | {"unit": unit} for case in CASES for unit in units]
    for case, read in zip(cases, read_in_browser(page, cases), strict=True):
        python = read_number(case["text"], parse_unit(case["unit"]), case["decimal_mark"])
        assert (read["outcome"], read.get("value")) == (python.outcome, pytest.approx(python.value, abs=0)), (
            case
        )
