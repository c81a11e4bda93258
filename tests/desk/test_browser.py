"""The desk in Chromium: by keyboard alone, and under axe."""

import pytest
from PIL import Image, ImageDraw

from tests.desk.sample import running_desk
from tests.support import read_csv


@pytest.fixture
def desk(course, page, base_install):
    """Two scanned scripts, an extra sheet, and answers from an unknown student; signed in by the link."""
    pages = [*course.handwritten("s1"), *course.handwritten("s2")]
    pages.append(Image.new("L", pages[0].size, 255))
    ImageDraw.Draw(pages[-1]).line((200, 300, 900, 800), 0, 5)
    course.scan(course.pile("pile.tif", pages))
    course.write("late.csv", "student,1a,2a\ns3,,See <b>over\nnobody,1,\n")
    course.grade(course.folder / "late.csv")
    page.set_viewport_size({"width": 1280, "height": 800})
    with running_desk(course.out) as (_, link):
        page.goto(link)
        page.get_by_role("link", name="Continue").wait_for()
        yield page


def glance(page):
    page.wait_for_load_state()
    page.wait_for_timeout(400)


def press(page, *keys):
    """Presses keys, the last of which leads to another page."""
    glance(page)
    for key in keys[:-1]:
        page.keyboard.press(key)
    with page.expect_navigation():
        page.keyboard.press(keys[-1])


def test_from_scans_to_an_lms_file_by_keyboard(course, desk):
    press(desk, "Enter")
    press(desk, "Enter")
    shown = desk.eval_on_selector_all("[name^=read]", "all => all.map(one => one.name.split('.'))")
    assert len(shown) == 4
    keys = [key for _ in shown for key in ("-", "Enter")]
    press(desk, *keys)

    press(desk, "Enter")
    assert "Nothing was saved" in desk.get_by_role("alert").inner_text()
    desk.keyboard.press("2")
    assert desk.locator("[name=mark]").get_attribute("placeholder") == "2"
    press(desk, "c", *"f 0 u", "Enter")
    press(desk, "0")
    press(desk, "u")
    press(desk, "1", "q", "Enter")
    press(desk, "f")
    assert "unknown student" in desk.locator("h2").inner_text()
    press(desk, "Tab", "Tab", "Enter")
    press(desk, "1")
    with desk.expect_download() as download:
        desk.keyboard.press("Enter")
    assert sorted(row["Quiz"] for row in read_csv(download.value.path())[1:]) == ["1", "2", "3"]
    comments = sorted(student["parts"][2]["feedback"] for student in course.grade().values())
    assert comments == ["", "f 0 u", "f 0 u"]


def test_a_doubled_key_does_not_mark_the_next_script_unseen(course, desk):
    desk.get_by_role("link", name="A diagram").click()
    glance(desk)
    desk.evaluate("""() => new Promise(done => {
        const key = {key: "f", bubbles: true};
        const press = () => document.body.dispatchEvent(new KeyboardEvent("keydown", key));
        new MutationObserver(() => done(press())).observe(document.documentElement, {childList: true});
        press();
    })""")
    glance(desk)
    assert sorted(student["parts"][2]["score"] for student in course.grade().values()) == [0, 0, 3]


def test_only_the_readings_in_view_are_accepted(desk):
    desk.set_viewport_size({"width": 600, "height": 420})
    desk.get_by_role("link", name="Answers to read").click()
    desk.wait_for_load_state()
    assert desk.locator("[name^=read]").count() == 2


def test_every_screen_passes_axe(desk):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe()
    root, faults = desk.url, {}

    def check():
        desk.wait_for_load_state()
        desk.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        for fault in axe.run(desk).response["violations"]:
            faults[desk.url, fault["id"]] = fault["nodes"][0]["html"]

    desk.get_by_role("link", name="A diagram").click()
    for key in "ff":
        check()
        press(desk, "Escape", key)
    press(desk, "a")
    check()
    for path in ("", "pages", "readings", "loose-ends", "report", "history", "finish", "type?student=s1"):
        desk.goto(root + path)
        check()
    for path in ("type", "enter", "nowhere", "students"):
        desk.goto(root + path)
        check()
    press(desk, *"s2", "Enter")
    assert "Sample s2" in desk.title()
    check()
    assert faults == {}
