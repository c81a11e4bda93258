import shutil
from datetime import timedelta

import pytest

from tests.lms.graded_class import words_in
from tests.support import run
from tests.web.sample import Site, hidden, solved


@pytest.fixture
def answered(course):
    """Starts a site where s1 and s2 have answered and been graded."""
    sites = []

    def start(settings="", *options):
        course.set_exam(settings)
        course.build("--workers", 1, *options)
        sites.append(Site(course))
        for id in ("s1", "s2"):
            sites[0].student(id).send(a=f"{solved(course, id)[0]:.5g}")
        run("grade", course.out, "--workers", 1)
        return sites[0]

    yield start
    sites[0].app.log.close()


def release(site, released="yes", who="instructor"):
    client = site.student(who).client
    token = hidden(client.get("/", follow_redirects=True).text, "token")
    reply = client.post("/instructor/release", data={"token": token, "released": released})
    site.now += timedelta(seconds=1)
    return reply.status_code


def feedback(site, id):
    client = site.student(id).client
    reply = client.get("/feedback.pdf?student=s1")
    assert ("/feedback.pdf" in client.get("/").text) == (reply.status_code == 200)
    return words_in(reply.data) if reply.status_code == 200 else None


def test_students_get_their_own_feedback_only_while_it_is_released(answered):
    site = answered()
    assert feedback(site, "s1") is None
    assert "<strong>2 of 3</strong> students." in site.student("instructor").client.get("/instructor").text
    assert release(site) == 303
    assert "Sample s1" in feedback(site, "s1") and "Sample s2" in feedback(site, "s2")
    assert feedback(site, "s3") is None
    for client in (site.app.test_client(), site.student("instructor").client):
        assert client.get("/feedback.pdf").status_code == 303
    release(site, "no")
    assert feedback(site, "s1") is None


def test_only_the_instructors_own_form_releases(answered):
    site = answered()
    assert release(site, who="s1") == 403
    reply = site.student("instructor").client.post("/instructor/release", data={"released": "yes"})
    assert reply.status_code == 403 and feedback(site, "s1") is None


def test_a_release_ends_answering_and_outlasts_the_server(answered, course):
    site = answered()
    release(site)
    again = Site(course)
    again.now = site.now
    assert again.student("s1").post(b=solved(course)[1]).status_code == 409
    assert feedback(again, "s1")
    again.app.log.close()


def test_feedback_waits_for_an_extension_on_the_same_paper(answered):
    site = answered(
        "homework: {deadline: 2027-01-02, timezone: UTC, extensions: {s3: 2 days}}", "--variants", 1
    )
    release(site)
    assert feedback(site, "s1") is None
    assert site.student("s3").post(a=5).status_code == 200
    site.now += timedelta(days=5)
    assert "Sample s1" in feedback(site, "s1")


def test_feedback_that_is_overtaken_or_anothers_is_held_back(answered, course):
    site = answered()
    release(site)
    shutil.copy(course.out / "results/feedback/s1.pdf", course.out / "results/feedback/s2.pdf")
    assert feedback(site, "s1") and feedback(site, "s2") is None
    (course.out / "adjustments.yaml").write_text("reviewed: [s1]\n")
    assert feedback(site, "s1") is None
    (course.out / "adjustments.yaml").unlink()
    course.write("late.csv", "student,1b\ns1,about 3 or 4\n")
    run("grade", course.out, course.folder / "late.csv", "--workers", 1)
    assert feedback(site, "s1") is None and "Sample s2" in feedback(site, "s2")
    assert "not final (unreadable: 1b" in site.student("instructor").client.get("/instructor").text
    run("grade", course.out, "--no-feedback")
    assert feedback(site, "s2") is None
