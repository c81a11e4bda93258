from datetime import UTC, datetime

import pytest

from quizgen.exams.homework import HomeworkSettings

LONDON = {"deadline": "2027-03-27 17:00", "timezone": "Europe/London"}


@pytest.mark.parametrize(
    ("settings", "utc"),
    [
        (LONDON, "2027-03-27 17:00"),
        ({"deadline": "2027-07-01 17:00", "timezone": "America/New_York"}, "2027-07-01 21:00"),
        ({"deadline": "2027-07-01T17:00+05:30"}, "2027-07-01 11:30"),
        ({"deadline": "2027-07-01 17:00Z", "timezone": "Asia/Tokyo"}, "2027-07-01 17:00"),
        ({"deadline": "2027-07-01", "timezone": "UTC"}, "2027-07-01 23:59:59"),
        (LONDON | {"extensions": {"007": "2 days"}}, "2027-03-29 16:00"),  # Summer time has begun.
        (LONDON | {"extensions": {"007": "2027-04-02 09:00"}}, "2027-04-02 08:00"),
        (LONDON | {"extensions": {"007": "2027-03-01"}}, "2027-03-27 17:00"),
        (LONDON | {"extensions": {"7": "2 days"}}, "2027-03-27 17:00"),
        ({"solutions": "2027-07-01 12:00Z"}, "2027-07-01 12:00"),
    ],
)
def test_closing_time(settings, utc):
    closes = HomeworkSettings.model_validate(settings).closes_for("007")
    assert closes.astimezone(UTC) == datetime.fromisoformat(utc).replace(tzinfo=UTC)


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("deadline: 3/4/2027", "write it like 2027-03-01 17:00"),
        ("deadline: 2027-02-30", "is not a time"),
        ("timezone: Mars/Olympus", "is not a time zone"),
        ("attempts: 0", "1 to 1000, or unlimited"),
        ("solutions: later", "never, deadline, finished"),
        ("solutions: deadline", "needs a 'deadline'"),
        ("extensions: {s1: 2 days}", "needs a 'deadline'"),
        ("feedback: some", "right-or-wrong"),
    ],
)
def test_faulty_settings_name_their_line(course, setting, message):
    course.set_exam(f"homework:\n  {setting}\n")
    output = course.build(expect=1).output
    assert message in output
    assert "exam.yaml, line" in output


def test_names_that_match_nothing_are_reported(serve):
    site = serve("deadline: 2027-03-01 17:00Z, extensions: {s9: 1 day}, attempts_for: {1a: 1, 7z: 2}")
    assert [warning.split(",")[0] for warning in site.warnings] == [
        "'extensions' names s9",
        "'attempts_for' names 7z",
    ]
