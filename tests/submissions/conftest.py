import pytest

from tests.submissions.collecting import collect_submissions, enrolled

CLASS = [
    enrolled("K7Q", id="00123", name="Ada", email="ada@example.edu", lms_ids={"canvas_id": "47"}),
    enrolled("B", id="S2", name="Bo", email="bo@example.edu"),
    enrolled("B", id="S3", name="Cy"),
]


@pytest.fixture
def collect(tmp_path):
    """Write files, named 1, 2… unless given in a dict, and collect the folder."""

    def collect(*contents, enrolments=CLASS):
        files = contents[0] if isinstance(contents[0], dict) else dict(enumerate(contents, 1))
        for name, content in files.items():
            path = tmp_path / str(name)
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return collect_submissions([tmp_path], enrolments)

    return collect
