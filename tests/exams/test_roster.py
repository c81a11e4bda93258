import pytest

from quizgen.errors import InputError
from quizgen.exams.roster import Student, read_roster
from tests.files.workbooks import workbook

EMAIL = "ada@example.edu"
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Midterm (905),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,20.00,(read only)
"Ames, Ada",4711,S00041,aames,Sec 1,17.50,87.50
"Bell, Bo",4712,,bbell,Sec 1,,
"Student, Test",4799,,9f2c41d07b,Sec 1,,
"""


@pytest.fixture
def read(tmp_path):
    def read(content, warn=pytest.fail):
        (tmp_path / "roster").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(tmp_path / "roster", warn)

    return read


@pytest.mark.parametrize(
    "content",
    [
        "id,name\n00123,Ada Ames\n",
        "# A sample, to be replaced\nStudents\n\nid,name\n\n 00123\u200b , Ada\u00a0 Ames\n",
        "Full Name;STUDENT NO.\nAda Ames;00123\n",
        "student,name\n'00123,Ada Ames\n",
        'Student #\tSurname\tGiven name\n="00123"\tAmes\tAda\n',
        "Student,Student ID\nAda Ames,00123\n",
        "Matrikelnummer;Name;Vorname\n00123;Ames;Ada\n",
        '[{"student_id": "00123", "name": "Ada Ames"}]',
        '{"00123": "Ada Ames"}',
        pytest.param(
            workbook(Notes=[["Read me"]], Class=[["id", "name"], [(123, "00000"), "Ada Ames"]]), id="xlsx"
        ),
    ],
)
def test_plain_rosters(read, content):
    assert read(content) == [Student(id="00123", name="Ada Ames")]


@pytest.mark.parametrize(
    ("content", "id_", "email", "lms_ids"),
    [
        (f"First name,Last name,Email address,Groups\nAda,Ames,{EMAIL},Lab A", EMAIL, EMAIL, {}),
        (
            f"First name,Last name,ID number,Institution,Email address\nAda,Ames,S1,,{EMAIL}",
            *("S1", EMAIL, {"id_number": "S1"}),
        ),
        (
            f"Identifier,Full name,Email address,Grade\nParticipant 318,Ada Ames,{EMAIL},",
            EMAIL,
            EMAIL,
            {"participant": "318"},
        ),
        (
            "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#S1,#aames,Ames,Ada,#",
            *("S1", "", {"org_defined_id": "S1", "username": "aames"}),
        ),
        (
            '"Last Name"\t"First Name"\t"Username"\t"Student ID"\nAmes\tAda\taames\t'.encode("utf-16"),
            *("aames", "", {"username": "aames"}),
        ),
        (f"Timestamp,Username,Student ID,Your name\n3/2/2026,{EMAIL},S1,Ada Ames", "S1", EMAIL, {}),
        (f"ID,Start time,Completion time,Email,Name\n1,,,{EMAIL},Ada Ames", EMAIL, EMAIL, {}),
        ("ID,Start time,Email,Name,Student ID\n1,,anonymous,Ada Ames,S1", "S1", "", {}),
        (
            "id,name,canvas_id,sis_user_id,moodle_id,lti_user_id\n7,Ada Ames,1,2,3,4",
            *("7", "", {"canvas_id": "1", "sis_user_id": "2", "moodle_id": "3", "lti_user_id": "4"}),
        ),
    ],
)
def test_downloads(read, content, id_, email, lms_ids):
    assert read(content) == [Student(id=id_, name="Ada Ames", email=email, lms_ids=lms_ids)]


def test_canvas(read):
    warnings = []
    ada, bo = read(CANVAS, warnings.append)
    assert (ada.id, ada.name, bo.id) == ("S00041", "Ada Ames", "bbell")
    assert ada.lms_ids == {
        "canvas_id": "4711",
        "sis_user_id": "S00041",
        "sis_login_id": "aames",
        "section": "Sec 1",
    }
    expected = ["Manual Posting", "Points Possible", "Test Student", "line 5: 'bbell'"]
    assert all(words in warning for words, warning in zip(expected, warnings, strict=True))


def test_large_print_and_a_repeated_row(read):
    warnings = []
    students = read("id,name,Large print\n1,Ada,\n2,Bo,no\n1,Ada,Yes\n", warnings.append)
    assert [(student.id, student.large_print) for student in students] == [("1", True), ("2", False)]
    assert "line 4: '1' is also on line 2" in warnings[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id,name\n1,Ada\n1,Bo\n", "line 3: the id '1' is given to 'Bo' here and to 'Ada' on line 2"),
        ("id,name\n1,Ada\n,Bo\n", "line 3: 'Bo' has no id"),
        ("id,name\n1,Ames, Ada\n", "line 2: the row has more cells"),
        ("1,Ada\n2,Bo\n", "no column holds student ids"),
        ("name\nAda\n", "no column holds student ids"),
        ("id,name\n", "no students"),
        ("id,name\n2.02612E+11,Ada\n", "rounded the id"),
        ("id,large_print\n1,perhaps\n", "yes or no"),
    ],
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
