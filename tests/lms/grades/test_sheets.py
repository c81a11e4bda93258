"""Filling in the sheets that Moodle and Blackboard hand out."""

import pytest

from tests.lms.samples import ada, ben, cy, student

HEADER = (
    "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,"
    "Last modified (submission),Last modified (grade),Feedback comments\r\n"
)
CY = 'Participant 320,Cy Łuk,cy@example.edu,No submission,9.00,20.00,Yes,-,"2 March 2026, 2:05 PM",Resit\r\n'
WORKSHEET = (
    f"{HEADER}Participant 318,Ada Ames,Ada@Example.edu,No submission,,20.00,Yes,-,-,\r\n"
    f"Participant 319,Ben Koh,ben@example.edu,No submission,3.00,20.00,No,-,-,Old note\r\n{CY}"
)
CLASS = [ada(email="ada@example.edu"), ben(email="ben@example.edu"), cy(email="cy@example.edu")]
DOWNLOAD = (
    '"Last Name","First Name","Username","Student ID","Total [Total Pts: up to 30 Score] |55001",'
    '"Quiz [Total Pts: 10 Score] |55011","Midterm [Total Pts: 20 Score] |55012"\r\n'
    '"Ames","Ada","aames","S00041","8.00","8.00",""\r\n'
    '"Łuk","Cy","cluk","S00043","9.00","","9.00"\r\n'
)


@pytest.mark.parametrize("sheet", [WORKSHEET, "\ufeff" + WORKSHEET, WORKSHEET.encode("utf-16")], ids=range(3))
def test_worksheet_changes_only_grades_and_feedback(export, sheet):
    exported = export("moodle-csv", CLASS, sheet=sheet)
    assert exported.text == (
        f"{HEADER}Participant 318,Ada Ames,Ada@Example.edu,No submission,17.5,20.00,Yes,-,-,"
        "Midterm: 17.5 / 20<br>1b (0.5 / 3): Check the sign.\r\n"
        "Participant 319,Ben Koh,ben@example.edu,No submission,12,20.00,No,-,-,"
        f"Midterm: 12 / 20<br>1b (0.5 / 3): Check the sign.\r\n{CY}"
    )
    assert "replaced for: Ben Koh (S00042)." in exported.said
    assert "overridden there: Ben Koh (S00042)." in exported.said


def test_worksheet_keeps_existing_feedback_when_none_is_sent(export):
    assert export("moodle-csv", CLASS, "--no-comments", sheet=WORKSHEET).rows[2][-1] == "Old note"


@pytest.mark.parametrize(
    ("downloaded", "warned"),
    [
        ("Midterm: 17.5 / 201b (0.5 / 3): Check the sign.   ", False),
        ("Midterm: 16 / 201b (0 / 3)   ", False),
        ("Midterm: 16 / 201b (0 / 3)   See me   ", True),
        ("See me   ", True),
    ],
)
def test_worksheet_warns_of_comments_that_the_upload_would_spoil(export, downloaded, warned):
    said = export("moodle-csv", CLASS, sheet=WORKSHEET.replace("Yes,-,-,", f"Yes,-,-,{downloaded}")).said
    assert ("written in Moodle is replaced for: Ada" in said) == warned
    assert "without pictures or line breaks: Participant 320." in said


@pytest.mark.parametrize(
    ("header", "word"), [("Identifier,Status,Grade", "Participant "), ("ID,Status,Bewertung", "Osaleja")]
)
@pytest.mark.parametrize("has_number", [True, False])
def test_an_anonymous_worksheet_is_matched_by_participant(export, header, word, has_number):
    sheet = f"{header},Max\n{word}31,-,,20.00\n{word}318,-,,20.00\n"
    known_as = student("7", "", 5, participant="318") if has_number else student(f"{word}318", "", 5)
    exported = export("moodle-csv", [known_as], "--column", header.split(",")[2], sheet=sheet)
    assert [row[2] for row in exported.rows[1:]] == ["", "5"]


def test_another_assignments_participants_are_not_matched(export):
    exported = export(
        "moodle-csv", [student("Participant 9", "", 5)], sheet="Identifier,Grade\nParticipant 3,\n"
    )
    assert "Each assignment has numbers of its own" in exported.said


def test_a_participant_number_is_no_user_id(export):
    exported = export("moodle-csv", [student("318", "Di", 5, moodle_id="318")], sheet=WORKSHEET)
    assert (exported.status, exported.text) == (1, None)


def test_worksheet_matches_a_plain_roster_by_unique_name(export):
    exported = export("moodle-csv", [ada(), ben(), student("7", "Ben Koh", None)], sheet=WORKSHEET)
    assert [row[4] for row in exported.rows[1:]] == ["17.5", "3.00", "9.00"]
    assert "matched by full name" in exported.said
    assert "cannot be told from someone else in sheet.csv: Ben Koh (S00042)" in exported.said


def test_worksheet_with_another_maximum_needs_a_choice(export):
    sheet = (
        WORKSHEET.replace("20.00", "10.00").replace("Maximum Grade", "Maximum grade") + "Total,,,,12,30\r\n"
    )
    assert "Add --out-of 10" in export("moodle-csv", CLASS, sheet=sheet).said
    assert export("moodle-csv", CLASS, "--out-of", "10", sheet=sheet).rows[1][4] == "8.75"
    assert export("moodle-csv", CLASS, "--out-of", "20", sheet=sheet).rows[1][4] == "10"


def test_a_translated_worksheet(export):
    sheet = (
        "ID;Name;E-Mail;Bewertung;Bestwertung;Kommentar\nTeilnehmer/in318;A. Ames;ada@example.edu;;40,00;\n"
    )
    assert "--column" in export("moodle-csv", CLASS, sheet=sheet).said
    options = ["--column", "Bewertung", "--feedback-column", "Kommentar"]
    assert "Add --out-of 40" in export("moodle-csv", CLASS, *options, sheet=sheet).said
    exported = export("moodle-csv", CLASS, *options, "--out-of", "40", sheet=sheet)
    assert exported.rows[1][3:5] == ["35", "40,00"]
    assert exported.rows[1][5].startswith("Midterm: 35 / 40 (17.5 / 20 on the paper)")
    assert "not in sheet.csv: Ben Koh" in exported.said


@pytest.mark.parametrize(
    ("format", "sheet", "message"),
    [
        ("moodle-csv", "Identifier,Grade,Maximum Grade\nParticipant 3,,20.00\n", "anonymous marking"),
        ("moodle-csv", "Identifier,Full name,Grade,Scale\nParticipant 3,Ada Ames,,Pass\n", "on a scale"),
        ("moodle-csv", HEADER, "not a grading worksheet"),
        ("moodle-csv", DOWNLOAD, "not a grading worksheet"),
        ("moodle-csv", "", "empty"),
        ("moodle-csv", WORKSHEET + CY.replace('"', ""), "more cells"),
        ("blackboard-csv", WORKSHEET, "no column 'Username'"),
        ("blackboard-csv", "Username,Student ID\naames,S00041\n", "Create the column"),
        ("blackboard-csv", DOWNLOAD.replace("Midterm", "Test"), "'Quiz' (55011), 'Test' (55012)"),
        ("blackboard-csv", DOWNLOAD.replace("Quiz", "Midterm"), "Several columns"),
        ("blackboard-csv", DOWNLOAD.replace("Pts: 20", "Pts: 1,000"), "Add --out-of 1000"),
    ],
    ids=range(11),
)
def test_a_sheet_that_cannot_be_filled_says_why(export, format, sheet, message):
    exported = export(format, CLASS, sheet=sheet)
    assert (exported.status, exported.text) == (1, None)
    assert message in exported.said


@pytest.mark.parametrize("sheet", [DOWNLOAD, DOWNLOAD.replace('","', '"\t"').encode("utf-16")], ids=range(2))
def test_blackboard_keeps_the_column_id_and_all_other_cells(export, sheet):
    exported = export("blackboard-csv", [ada(), cy()], sheet=sheet)
    assert exported.text == DOWNLOAD.replace('"8.00",""', '"8.00","17.5"')


@pytest.mark.parametrize("column", ["quiz", "55011"])
def test_blackboard_column_by_name_or_id(export, column):
    options = ["--column", column, "--out-of", "10"]
    assert export("blackboard-csv", [ada()], *options, sheet=DOWNLOAD).rows[1][-2:] == ["8.75", ""]
