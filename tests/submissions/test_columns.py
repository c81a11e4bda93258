"""Answer files from forms and quizzes in several languages. Every name is a sample."""

from datetime import datetime

import pytest

from quizgen.submissions.sheets.directory import Directory
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.reader import FileReader
from quizgen.submissions.sheets.times import read_times
from tests.submissions.collecting import LABELS, enrolled

ADA, BO = "ada@example.edu", "bo@example.edu"
CLASS = [
    enrolled("K7Q", id="1", name="Ada Ames", email=ADA, lms_ids={"participant": "71"}),
    enrolled("M4X", id="2", name="Bo Bell", email=BO, lms_ids={"participant": "72"}),
]
TIMES = "5/6/26 8:00:00,5/6/26 8:10:00"


def read(content, id_column=None):
    reader = FileReader(Directory(CLASS), Headings(LABELS), ".")
    contents = reader.read("f", content.encode(), id_column=id_column)
    answers = {row.submission.student: row.submission.answers for row in contents.rows}
    return answers, contents.notices


@pytest.mark.parametrize(
    "content",
    [
        f"ID,Ora di inizio,Ora di completamento,Nome,Matricola,1a\n1,{TIMES},,2,22\n2,{TIMES},,1,11\n",
        f"ID,Dechrau,Gorffen,Ebost,Cod,1a\n1,{TIMES},dienw,2,22\n2,{TIMES},dienw,1,11\n",
        f"ID,Dechrau,Gorffen,Ebost,1a\n1,{TIMES},{BO},22\n2,{TIMES},{ADA},11\n",
        f"Id,開始時刻,完了時刻,メール,学籍番号を入力,問1a\n1,{TIMES},anonymous,2,22\n2,{TIMES},anonymous,1,11\n",
        "ID,Matrikelnummer,Aufgabe 1a\n1,2,22\n2,1,11\n",
        "Rhif,Cod,Name,1a\n1,2,Bo Bell,22\n2,1,Ada Ames,11\n",
        "student,attempt,1a\n1,2,11\n2,1,22\n",
        "student,Student number of who sat beside you,1a\n1,2,11\n2,1,22\n",
        "id,Lab partner student ID,1a\n1,2,11\n2,1,22\n",
        f"Student ID,Cyfaill,1a\n1,{BO},11\n2,{ADA},22\n",
        "Name,Cod,1a\nBell B.,2,22\nAda A.,1,11\n",
        "Matrikel;Aufgabe;Antwort\n1;1a;11\n2;1a;22\n",
        "ID,1a\nTeilnehmer/in72,22\nTeilnehmer/in71,11\n",
        "student,1a,1b\nPoints,5,5\n1,11,-\n2,22, – \n1,-,-\nAverage,16.5,\n",
        "student,label,answer\n1,1a,11\n2,1a,22\n1,1a,—\n",
        "name,id,sis_id,section,section_id,submitted,attempt,801: 1a. F?,1,802: 2 u?,2.0,n correct,score\n"
        "Bo Bell,1,2,A,1,2026-06-05 08:00:00 UTC,1,22,0,,0,0,0\nAda Ames,2,1,A,1,,2,11,1,,0,1,1\n",
        "nom,identifiant,id_sis,envoyé,801: 1a,1,note\nBo,1,2,2026-06-05 08:00,22,0,0\nAda,2,1,,11,0,0\n",
    ],
)
def test_each_student_gets_their_own_answer(content):
    answers, notices = read(content)
    assert answers == {"1": {"1a": "11"}, "2": {"1a": "22"}}
    assert {notice.kind for notice in notices} <= {"note", "unknown_column"}


def test_the_columns_that_were_taken_are_named():
    _, [notice] = read("Sample quiz\nID,Matricola,1a\n1,2,22\n2,1,11\n")
    assert notice.message == "Skipped 1 row above the headings. Students were found by 'Matricola'."


@pytest.mark.parametrize(("header", "choice"), [("Student ID,Matricola", "matricola"), ("ID,Cod", "2")])
def test_two_columns_that_fit_and_disagree_need_a_choice(header, choice):
    content = f"{header},1a\n1,2,22\n2,1,11\n"
    answers, [notice] = read(content)
    assert answers == {}
    assert "'{}' and '{}' could each hold".format(*header.split(",")) in notice.message
    assert read(content, choice)[0] == {"1": {"1a": "11"}, "2": {"1a": "22"}}


@pytest.mark.parametrize(
    "content",
    [
        "Rhif,1a\n1,22\n2,11\n",
        f"ID,Dechrau,Gorffen,Ebost,1a\n1,{TIMES},dienw,22\n2,{TIMES},dienw,11\n",
        "student,cais,1a\nS9,2,22\n",
        "student,1a\n71,22\n",
        "Name,Tisch,1a\nAda A.,2,11\nBo B.,1,22\n",
        "Gruppe,Wer,1a\n2,Ada Ames,11\n1,Bo Bell,22\n",
        "ID,Name,1a\n1,Bo Bell,22\n2,Ada Ames,11\n",
        "id,submitdate,matr,1a\n1,2026-06-05 08:00:00,2,22\n5,2026-06-05 08:10:00,1,11\n",
        f"Name,Cyfaill,1a\nAda Ames,{BO},11\nBo Bell,{ADA},22\n",
        "student,1a,1b\n1,-,--\n",
    ],
)
def test_what_fits_only_by_chance_is_not_marked(content):
    assert read(content)[0] == {}


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Response 1,Response 2", "part 1: 11; part 2: 12,13"),
        ("Frage 1,Antwort 1,Richtige Antwort 1,Frage 2,Antwort 2", "Wie?,Teil 1: 11; Teil 2: 12,9,Was?,13"),
        ("解答 1,解答 2,解答 3", "11,12,13"),
        ("Question 1,Response 1,Question 2,Response 2,Question 3,Response 3", "2. F?,13,1b,12,1a: u?,11"),
    ],
)
def test_moodles_quiz_responses(headings, cells):
    answers, [notice] = read(
        f"Last name,First name,Email address,Status,Started,Completed,Duration,Grade/3.00,{headings}\n"
        f"Ames,Ada,{ADA},Finished,5 June 2026  8:00 AM,5 June 2026  8:10 AM,10 mins,1.00,{cells}\n"
    )
    assert answers == {"1": {"1a": "11", "1b": "12", "2": "13"}}
    assert notice.kind == "note"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (f"Email,Response 1\n{ADA},11\n", "not one for each problem"),
        (f"Email,Grade/10.00,Q. 1 /5.00,Q. 2 /5.00\n{ADA},5.00,0.00,5.00\n", "Results > Responses"),
        (f"Email,Response 1,Response 2\n{ADA},11,13\n", "'Response 1' holds 1 answer, for 1a, 1b"),
    ],
)
def test_responses_that_do_not_pair_with_the_boxes_are_refused(content, words):
    answers, [notice] = read(content)
    assert answers == {}
    assert words in notice.message


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("25 March 2026  5:23 PM", "2026-03-25 17:23"),
        ("Mittwoch, 25. März 2026, 17:23", "2026-03-25 17:23"),
        ("25 de marzo de 2026, 17:23", "2026-03-25 17:23"),
        ("25 de março de 2026 às 17:23", "2026-03-25 17:23"),
        ("25 марта 2026 г., 17:23", "2026-03-25 17:23"),
        ("2026年 03月 25日(水) 17:23", "2026-03-25 17:23"),
        ("2026. 3. 25 오후 5:23:00", "2026-03-25 17:23"),
        ("2026/03/25 5:23:00 午後 GMT+9", "2026-03-25 17:23+09:00"),
        ("2026/03/25 5:23:00 p. m. GMT−3", "2026-03-25 17:23-03:00"),
        ("2026/03/25 12:23:00 AM GMT+5:30", "2026-03-25 00:23+05:30"),
        ("2026-03-25 17:23:00 -0700", "2026-03-25 17:23-07:00"),
        ("Mar 25, 2026 at 5:23pm EDT", "2026-03-25 17:23-04:00"),
        ("2026-03-25 17:23 CST", "2026-03-25 17:23"),
    ],
)
def test_times(text, time):
    assert read_times([text]) == [(datetime.fromisoformat(time),)]


@pytest.mark.parametrize("row", [",12 kPa", ",mean 5", "id: 9,12 kPa"])
def test_answers_with_no_known_author_are_not_taken_for_a_footer(row):
    _, [notice] = read(f"student,1a\n1,11\n{row}\n")
    assert notice.kind == "unknown_student"
