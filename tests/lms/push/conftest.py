import pytest

from tests.lms.push.moodle_stand_in import Moodle
from tests.lms.push.stand_ins import TOKEN, Canvas, StandIn
from tests.lms.samples import ada, ben, cy, run, write_grades


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """The pauses before each retry, which the tests do not sit through."""
    waits = []
    monkeypatch.setattr("quizgen.lms.push.connection.sleep", waits.append)
    monkeypatch.setattr("quizgen.lms.push.canvas.sleep", lambda seconds: None)
    return waits


@pytest.fixture
def canvas():
    with Canvas() as server:
        yield server


@pytest.fixture
def moodle():
    with Moodle() as server:
        yield server


@pytest.fixture(params=["canvas", "moodle"])
def lms(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def elsewhere():
    with StandIn() as server:
        yield server


@pytest.fixture
def push(tmp_path):
    def pushed(server, *options, students=None, token=TOKEN, url=None, answer=None):
        write_grades(tmp_path, students or [ada(), ben(), cy()])
        name = type(server).__name__
        arguments = ["push", name.lower(), tmp_path, "--url", url or server.url, *options]
        if answer is None:
            arguments.append("--yes")
        result = run(*arguments, env={f"{name.upper()}_TOKEN": token}, input=answer)
        assert not token or token not in result.output
        assert [path.name for path in tmp_path.rglob("*")] == ["results", "grades.json"]
        return result

    return pushed
