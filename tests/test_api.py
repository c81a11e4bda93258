import pytest

import quizgen


def test_the_public_names():
    assert quizgen.__all__ == ["QuizgenError", "__version__", "build", "grade", "sample", "solve"]


def test_solve_and_sample():
    assert quizgen.solve("cu-triaxial", {"cell": 200, "q_f": 100, "u_f": 100})["s1_eff"] == 200
    for drawn in quizgen.sample("cu-triaxial", 3, seed=5):
        assert drawn["answers"]["cu"] == drawn["inputs"]["q_f"] / 2


def test_faults_and_warnings():
    with pytest.raises(quizgen.QuizgenError, match="Did you mean 'cu-triaxial'"):
        quizgen.sample("cu-triaxal")
    with pytest.warns(UserWarning) as caught:
        quizgen.solve("cu-triaxial", {"cell": 2000, "q_f": 100, "u_f": 100})
    assert "cell is outside its range" in str(caught[0].message)


def test_build_and_grade(course):
    quizgen.build(course.folder / "exam.yaml", course.out, roster=course.folder / "roster.csv")
    course.write("answers.csv", f"student,1a,1b\ns1,{course.key()[0]['value']},\n")
    grades = quizgen.grade(course.out, course.folder / "answers.csv")
    assert [student["score"] for student in grades["students"]] == [1, None, None]
