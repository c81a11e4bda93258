"""Rosters from other languages and registries. Every name is a sample."""

import pytest

from quizgen.errors import InputError
from quizgen.exams.roster import Student, read_roster
from tests.files.workbooks import workbook

ADA, BO = "ada@example.edu", "bo@example.edu"
WORKSHEET = f"""ID,Vollständiger Name,Matrikelnummer,E-Mail-Adresse,Status
Teilnehmer/in71,Ada Ames,9001,{ADA},Keine Abgabe
Teilnehmer/in72,Bo Bell,9002,{BO},Keine Abgabe
"""
TIMES = "5/6/26 8:00:00,5/6/26 8:10:00"


@pytest.fixture
def said():
    return []


@pytest.fixture
def read(tmp_path, said):
    def read(content, **options):
        (tmp_path / "roster").write_bytes(content.encode() if isinstance(content, str) else content)
        students = read_roster(tmp_path / "roster", said.append, note=said.append, **options)
        return {student.id: student for student in students}

    return read


def names(students):
    return {id: student.name for id, student in students.items()}


@pytest.mark.parametrize(
    "content",
    [
        WORKSHEET,
        "N° étudiant;Nom patronymique;Prénom\n9001;Ames;Ada\n9002;Bell;Bo\nEffectif : 2;;\n",
        "startHISsheet\nExamplan.id,Nachname,Vorname,Matrikelnummer\n"
        "55501,Ames,Ada,9001\n55502,Bell,Bo,9002\nendHISsheet,,,\n",
        f"Имя;Фамилия;Индивидуальный номер;Email\nAda;Ames;9001;{ADA}\nBo;Bell;9002;{BO}\n",
        "LastName,FirstName,ID,Section\nPoints Possible,,,\nAmes,Ada,9001,A\nBell,Bo,9002,A\n",
        "id,name\n9001,Ada Ames\nPage 1 of 2,\n9002,Bo Bell\nTotal,2\nPrinted: 5 June,\n",
        "ID,Name,Student number\n1,Ada Ames,9001\n2,Bo Bell,9002\n",
        "Name,Wie lautet Ihre Matrikelnummer?\nAda Ames,9001\nBo Bell,9002\n",
        '[[{"firstname": "Ada", "lastname": "Ames", "idnumber": "9001"},'
        '{"firstname": "Bo", "lastname": "Bell", "idnumber": "9002"}]]',
        # No heading here is known.
        f"Rhestr\nRhif,Cod,Enw,Cyfenw,Ebost\n1,9001,Ada,Ames,{ADA}\n2,9002,Bo,Bell,{BO}\nCyfanswm: 2\n",
        f"ID,Dechrau,Gorffen,Ebost,Enw,Cod\n1,{TIMES},dienw,Ada Ames,9001\n2,{TIMES},dienw,Bo Bell,9002\n",
    ],
)
def test_one_class_in_many_layouts(read, content):
    assert names(read(content)) == {"9001": "Ada Ames", "9002": "Bo Bell"}


@pytest.mark.parametrize("rows", ['Date,,,"Jun 5, 2026"\nPoints,,,5', "Dyddiad,,,5/6/26\nPwyntiau,,,5"])
def test_google_classroom(read, said, rows):
    students = read(f"Last Name,First Name,Email Address,Quiz\n{rows}\nAmes,Ada,{ADA},\n")
    assert names(students) == {ADA: "Ada Ames"}
    assert ["skipped" in line for line in said] == [True, True, False]


def test_students_who_look_like_a_footer_are_kept(read):
    assert list(read("id,name\nmax,Max Mean\ntotal,Tom Otal\n")) == ["max", "total"]
    assert list(read("id\nMAX 101\nENG 102\n")) == ["MAX 101", "ENG 102"]
    assert list(read("surname,first name,id\nSum,,9001\nMean,,7\n")) == ["9001", "7"]
    with pytest.raises(InputError, match="'Bo Bell' has no id"):
        read("name,id\nAda Ames,1\nBo Bell,\n")


def test_a_gap_in_gradescopes_ids_is_filled_by_the_email(read):
    assert list(read(f"Name,SID,Email\nAda Ames,9001,{ADA}\nBo Bell,,{BO}\n")) == ["9001", BO]


def test_a_phone_number_is_no_id(read):
    assert list(read(f"Name,Phone,Email\nAda Ames,5550100,{ADA}\n")) == [ADA]


def test_the_family_name_comes_first_in_chinese(read):
    assert names(read("名,姓,学号\n伟,张,9001\n")) == {"9001": "张 伟"}


def test_a_worksheet_keeps_its_participants_and_says_what_was_taken(read, said):
    assert read(WORKSHEET)["9002"].lms_ids == {"participant": "72"}
    assert "ids from 'Matrikelnummer', names from 'Vollständiger Name', emails from 'E-Mail" in said[0]
    assert read("Identifier,Grade\nParticipant 5,\n")["Participant 5"].lms_ids == {"participant": "5"}


@pytest.mark.parametrize("header", ["Student ID,Candidate number,name", "Cod,Rhif,name"])
def test_two_columns_that_fit_need_a_choice(read, header):
    content, (first, second, _) = f"{header}\n9001,7301,Ada\n9002,7302,Bo\n", header.split(",")
    with pytest.raises(InputError, match=f"'{first}' and '{second}' could each hold.*--id-column"):
        read(content)
    students = read(content, id_column=second.upper())
    assert list(students) == ["7301", "7302"]
    assert list(read(content + "9003,7303,Cy\n", issued=[*students.values()])) == ["7301", "7302", "7303"]
    with pytest.raises(InputError, match="there is no column 'Nope'"):
        read(content, id_column="Nope")


def test_issued_students_keep_their_ids(read, said):
    issued = [Student(id="Teilnehmer/in71", name="Ada Ames", email=ADA)]
    students = read(WORKSHEET, issued=issued)
    assert list(students) == ["Teilnehmer/in71", "Teilnehmer/in72"]
    assert students["Teilnehmer/in71"].lms_ids == {"participant": "71", "id_number": "9001"}
    assert "the ids stay those of 'ID'" in said[0]
    with pytest.raises(InputError, match="issued under the ids in 'ID'"):
        read(WORKSHEET, issued=issued, id_column="Matrikelnummer")
    assert list(read(WORKSHEET, issued=issued, id_column="Matrikelnummer", force=True)) == ["9001", "9002"]


def test_names_tell_which_of_two_columns_of_small_numbers_was_issued(read):
    content = f"ID,Ora di inizio,Fine,Nome,Matricola\n1,{TIMES},Ada,2\n2,{TIMES},Bo,1\n"
    assert names(read(content)) == {"2": "Ada", "1": "Bo"}
    issued = [Student(id="1", name="Ada"), Student(id="2", name="Bo")]
    assert names(read(content, issued=issued)) == {"1": "Ada", "2": "Bo"}


def test_an_id_that_is_filled_in_later_does_not_orphan_a_paper(read):
    issued = [Student(id="9001", name="Ada Ames"), Student(id=BO, name="Bo Bell", email=BO)]
    content = f"Name,ID number,Email\nAda Ames,9001,{ADA}\nBo Bell,9002,{BO}\nCy Cole,9003,\n"
    assert list(read(content, issued=issued)) == ["9001", BO, "9003"]


def test_a_name_that_was_not_read_before_stays_as_printed(read):
    content, issued = f"Имя;Фамилия;Email\nAda;Ames;{ADA}\nBo;Bell;{BO}\n", [Student(id=ADA, email=ADA)]
    assert names(read(content, issued=issued)) == {ADA: "", BO: "Bo Bell"}
    assert names(read(content, issued=issued, force=True)) == {ADA: "Ada Ames", BO: "Bo Bell"}


def test_an_id_too_long_for_a_spreadsheet_is_refused(read):
    with pytest.raises(InputError, match="line 2: a spreadsheet has rounded the id"):
        read(workbook(S=[["id", "name"], [110105199001011234, "Ada"]]))


@pytest.mark.parametrize("heading", ["Contact number", "Born", "Voucher"])
def test_emails_are_safer_than_numbers_under_an_unknown_english_heading(read, heading):
    assert list(read(f"Name,Email,{heading}\nAda Ames,{ADA},20010203\nBo Bell,{BO},20020304\n")) == [ADA, BO]


def test_another_persons_id_or_email_is_not_taken(read):
    students = read(f"Name,Advisor ID,Banner ID,Parent email,Post\nAda,B0009,B0001,p@example.org,{ADA}\n")
    assert [(student.id, student.email) for student in students.values()] == [("B0001", ADA)]


def test_the_manuals_own_layout_keeps_its_ids_beside_another_number(read, said):
    assert list(read("id,name,candidate number\nS1,Ada,7301\nS2,Bo,7302\n")) == ["S1", "S2"]
    assert "To use 'candidate number', give --id-column" in said[0]


def test_captions_are_skipped_and_spare_papers_kept(read):
    rows = "Group A,\n9001,Ada\n9002,Bo\n9003,Cy\n9004,Di\nSpare 1,\nUnterschrift,\n"
    assert list(read(f"id,name\n{rows}")) == ["9001", "9002", "9003", "9004", "Spare 1"]


def test_the_lecturers_details_are_not_the_header(read):
    content = f"Name:,Dr Sample,Email:,{BO}\nNo,Roll No,Student\n1,9001,Ada Ames\n"
    assert names(read(content)) == {"9001": "Ada Ames"}


def test_ids_in_arabic_digits_are_known_by_their_look(read):
    assert list(read("رقم القيد,الاسم\n٩٠٠١,أحمد\n٩٠٠٢,سارة\n")) == ["٩٠٠١", "٩٠٠٢"]
