import pytest

from quizgen.exams.student import Student
from quizgen.submissions.sheets.models import Respondent
from tests.submissions.collecting import collect_submissions

LABELS = ("1a", "1b", "2")
CLASS = [
    Respondent(
        Student(id="00123", name="Ada", email="ada@example.edu", lms_ids={"canvas_id": "47"}), "K7Q", LABELS
    ),
    Respondent(Student(id="S2", name="Bo", email="bo@example.edu"), "B", LABELS),
    Respondent(Student(id="S3", name="Cy"), "B", LABELS[:2]),
]


@pytest.fixture
def collect(tmp_path):
    """Write files, named 1, 2… unless given in a dict, and collect the folder."""

    def collect(*contents, respondents=CLASS, **options):
        files = contents[0] if isinstance(contents[0], dict) else dict(enumerate(contents, 1))
        for name, content in files.items():
            path = tmp_path / str(name)
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        submissions, notices = collect_submissions([tmp_path], respondents, **options)
        return submissions, [notice for notice in notices if notice.kind != "missing_column"]

    return collect
