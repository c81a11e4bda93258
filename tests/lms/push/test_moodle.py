import pytest

from tests.lms.push.moodle_stand_in import moodle_error
from tests.lms.push.stand_ins import Reply
from tests.lms.samples import ada, ben, student


def test_comments_are_escaped_html_and_a_second_run_changes_nothing(push, moodle):
    for _ in range(2):
        assert push(moodle, students=[ada(feedback="R&D <b>")]).exit_code == 0
        assert moodle.comments == {4711: "<p>Midterm: 17.5 / 20<br>1b (0.5 / 3): R&amp;D &lt;b&gt;</p>"}


def test_without_comments_a_grade_that_is_already_there_keeps_its_feedback(push, moodle):
    moodle.grades, moodle.comments = {4711: 17.5, 4712: None}, {4711: "Well done"}
    assert push(moodle, "--no-comments").exit_code == 0
    assert (moodle.grades[4712], moodle.comments) == (12, {4711: "Well done", 4712: ""})


def test_the_assignments_own_id_is_not_its_pages(push, moodle):
    site = f"{moodle.site}/moodle/"
    assert "view.php?id=204 instead" in push(moodle, "--assignment", "204", url=site).stderr
    assert push(moodle, "--assignment", "31", "--course", "12", url=site).exit_code == 0
    assert moodle.grades == {4711: 17.5, 4712: 12}


def test_a_grade_over_the_maximum_is_capped_rather_than_lost(push, moodle):
    assert "gets 20, since 21" in push(moodle, students=[ada(21)]).stderr
    assert moodle.grades == {4711: 20}


def test_a_grade_that_is_silently_dropped_is_found_by_reading_back(push, moodle):
    moodle.locked, moodle.grades = {4712}, {4712: 3}
    moodle.missing = {"gradereport_user_get_grade_items"}
    result = push(moodle)
    assert (result.exit_code, moodle.grades) == (1, {4711: 17.5, 4712: 3})
    assert "Ben Koh (S00042): sent 12, but it shows 3" in result.stderr


def test_one_refused_student_does_not_stop_the_rest(push, moodle):
    moodle.refused = {4711}
    result = push(moodle, students=[ada(), ben()])
    assert (result.exit_code, moodle.grades) == (1, {4712: 12})
    assert "Ada Ames (S00041): Moodle refused" in result.stderr


def test_a_large_class_stays_under_phps_limit_on_fields(push, moodle):
    moodle.people = [(n, f"Student {n}", f"N{n}", f"u{n}", "") for n in range(1, 301)]
    push(moodle, students=[student(f"N{n}", "", n % 20) for n in range(1, 301)])
    assert moodle.grades == {n: n % 20 for n in range(1, 301)}


def test_a_function_missing_from_the_service_is_named(push, moodle):
    moodle.fail("save_grades", moodle_error("accessexception", "Access control exception"))
    assert "mod_assign_save_grades: Access control exception. Ask" in push(moodle).stderr


def test_nothing_is_sent_that_could_not_be_read_back(push, moodle):
    moodle.fail("get_grades", Reply({"assignments": [], "warnings": [{"warningcode": "1"}]}))
    assert (push(moodle).exit_code, moodle.grades) == (1, {})


def test_a_scale_is_refused(push, moodle):
    moodle.assignment["grade"] = -2
    assert "does not take marks" in push(moodle).stderr


def test_settings_that_hide_grades_or_drop_comments_are_announced(push, moodle):
    only_files = [{"plugin": "file", "subtype": "assignfeedback", "name": "enabled", "value": "1"}]
    moodle.assignment |= {"markingworkflow": 1, "configs": only_files}
    said = push(moodle).stderr
    assert "release the grades" in said
    assert "comments are switched off" in said
    assert moodle.states[4711] == "readyforreview"


def saves(moodle):
    return len(moodle.seen("save_grades"))


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"markingworkflow": 1},
        {"blindmarking": 1},
        {"teamsubmission": 1},
        {"teamsubmission": 1, "blindmarking": 1},
        {"attemptreopenmethod": "automatic", "maxattempts": -1},
        {"attemptreopenmethod": "automatic", "maxattempts": -1, "blindmarking": 1},
        {"attemptreopenmethod": "automatic", "maxattempts": -1, "markingworkflow": 1},
    ],
    ids=str,
)
def test_an_unchanged_push_saves_nothing_and_only_the_gradebook_confirms(push, moodle, settings):
    moodle.assignment |= settings
    first, second = push(moodle), push(moodle)
    assert (first.exit_code, second.exit_code, saves(moodle)) == (0, 0, 1)
    assert "This replaces" not in first.stderr
    withheld = "markingworkflow" in settings or "blindmarking" in settings
    assert f"confirmed: {0 if withheld else 2} of 2" in first.stderr
    assert ("not confirmed, because the gradebook waits" in second.stderr) == withheld


def test_released_grades_stay_released_and_other_states_are_kept(push, moodle):
    moodle.assignment["markingworkflow"] = 1
    push(moodle)
    moodle.set_state(4711, "released")
    moodle.set_state(4712, "inreview")
    assert "not compared or sent: 1" in push(moodle).stderr
    assert (saves(moodle), moodle.gradebook(4711)) == (1, 17.5)
    said = push(moodle, students=[ada(18), ben(13)]).stderr
    assert (moodle.states, moodle.gradebook(4711)) == ({4711: "released", 4712: "inreview"}, 18)
    assert "Ben Koh (S00042): the grade 12; any comment that is there" in said


def test_a_workflow_whose_states_cannot_be_read_gets_nothing(push, moodle):
    moodle.assignment["markingworkflow"] = 1
    moodle.missing = {"mod_assign_get_user_flags"}
    assert "mod_assign_get_user_flags" in push(moodle).stderr
    assert not saves(moodle)


def test_a_groups_unreleased_grades_are_neither_confirmed_nor_called_lost(push, moodle):
    moodle.assignment |= {"markingworkflow": 1, "teamsubmission": 1}
    result = push(moodle)
    assert (result.exit_code, moodle.grades) == (0, {4711: 17.5, 4712: 12})
    assert "cannot be read back: Ada Ames" in result.stderr
    assert "Ada Ames (S00041): any grade that is there" in push(moodle, "--dry-run").stderr


def test_overridden_and_locked_grades_are_named_and_left_alone(push, moodle):
    moodle.overrides, moodle.locked = {4711: 5, 4713: 7}, {4712}
    result = push(moodle, students=[ada(), ben(), student("S00043", "Cy", 7)])
    assert (result.exit_code, saves(moodle)) == (1, 0)
    assert "Single view): Ada Ames (S00041)." in result.stderr
    assert "(unlock it there): Ben Koh (S00042)." in result.stderr
    assert "0 to send, 1 already up to date" in result.stderr


def test_a_grade_that_the_gradebook_rescales_is_not_confirmed(push, moodle):
    moodle.multiplier = 0.5
    said = push(moodle).stderr
    assert "confirmed: 0 of 2" in said
    assert "the gradebook shows 6 for 12: Ben Koh" in said


@pytest.mark.parametrize("method", ["rubric", "guide"])
def test_a_rubric_is_refused_before_it_clears_a_grade(push, moodle, method):
    moodle.method, moodle.grades = method, {4711: 9}
    assert "Simple direct grading" in push(moodle).stderr
    assert moodle.grades == {4711: 9}


def test_a_teacher_who_cannot_see_the_grading_method_is_warned_first(push, moodle):
    moodle.method, moodle.may_edit = "rubric", False
    result = push(moodle)
    assert result.exit_code == 1
    assert result.stderr.index("cannot see how 'Midterm' is graded") < result.stderr.index("Sending")


def test_anonymous_marking_is_announced_until_identities_are_revealed(push, moodle):
    moodle.assignment["blindmarking"] = 1
    said = push(moodle).stderr
    assert "students see a comment at once" in said
    assert "see their grades at once" not in said
    moodle.assignment["revealidentities"] = 1
    assert "confirmed: 1 of 1" in push(moodle, students=[ada(18)]).stderr


def test_a_grade_released_anonymously_goes_stale_until_it_is_released_again(push, moodle):
    moodle.assignment |= {"blindmarking": 1, "markingworkflow": 1, "markinganonymous": 1}
    push(moodle)
    moodle.set_state(4711, "released")
    assert "release the grades again: Ada Ames" in push(moodle, students=[ada(18)]).stderr
    assert moodle.gradebook(4711) == 17.5


@pytest.mark.parametrize(
    ("comment", "named"),
    [
        ("<p>See me</p>", "See me"),
        ("<p>Presentation: 3 / 5</p>", "Presentation: 3 / 5"),
        ('<p><img src="@@PLUGINFILE@@/a.png"></p>', "[img]"),
        ("<p>Midterm: 17.5 / 20<br>1b (0.5 / 3): Check the sign.</p><p>See me</p>", "See me"),
        ("<p>Midterm: 17.5 / 20<br>1b (0.5 / 3): Ask me why.</p>", "1b (0.5 / 3): Ask me why."),
    ],
)
def test_a_persons_comment_is_quoted_before_it_is_replaced(push, moodle, comment, named):
    moodle.comments = {4711: comment}
    assert f'the comment "{named}"' in push(moodle, students=[ada(18)], answer="n\n").stderr
    said = push(moodle, "--no-comments", students=[ada(18)]).stderr
    assert ("from an earlier push are removed" in said) == ("Ask me" in comment)
    assert moodle.grades == {4711: 18}
    assert moodle.comments[4711] == ("" if "Ask me" in comment else comment)


def test_a_note_added_in_moodles_editor_survives_an_unchanged_push(push, moodle):
    push(moodle)
    moodle.comments[4711] = (
        '<p dir="ltr">Midterm: 17.5 / 20<br />1b (0.5 / 3): Check&nbsp;the sign.</p>\n<p>Hi</p>'
    )
    assert "0 to send" in push(moodle).stderr


def test_changed_feedback_is_sent_though_the_grade_is_the_same(push, moodle):
    push(moodle)
    push(moodle, students=[ada(feedback="Check the unit.")])
    assert "Check the unit." in moodle.comments[4711]


def test_a_default_teacher_is_told_what_the_roster_needs(push, moodle):
    moodle.identity = {"email"}
    moodle.people = [(*person[:2], "", *person[3:]) for person in moodle.people]
    assert "Moodle shows you only its members' email addresses." in push(moodle).stderr


def test_a_default_teacher_finds_id_numbers_in_the_gradebook(push, moodle):
    moodle.identity = {"email"}
    assert (push(moodle).exit_code, moodle.grades) == (0, {4711: 17.5, 4712: 12})


@pytest.mark.parametrize(
    "known_as",
    [
        student("Participant 318", "", 5),
        student("Teilnehmer/in318", "", 5),
        student("x", "", 5, participant="318"),
    ],
)
def test_a_participant_is_found_and_stays_anonymous(push, moodle, known_as):
    moodle.assignment["blindmarking"] = 1
    assert "Ben" not in push(moodle, students=[known_as]).output
    assert moodle.grades == {4712: 5}


@pytest.mark.parametrize("known_as", [student("S318", "", 5), student("77", "", 5, participant="77")])
def test_participant_numbers_and_student_numbers_are_never_confused(push, moodle, known_as):
    moodle.people.append((4714, "Di", "77", "di", "di@example.edu"))
    assert (push(moodle, students=[known_as]).exit_code, moodle.grades) == (1, {})


def test_a_suspended_student_is_read_back_singly(push, moodle):
    moodle.suspended = {4712}
    assert "confirmed: 2 of 2" in push(moodle).stderr


@pytest.mark.parametrize(("column", "confirmed"), [("feedback", 2), ("graderaw", 0)])
def test_a_report_without_one_of_its_columns(push, moodle, column, confirmed):
    moodle.unreported = {column}
    assert f"confirmed: {confirmed} of 2" in push(moodle).stderr
    assert "0 to send" in push(moodle).stderr


def test_a_service_with_only_the_four_essential_functions_still_takes_grades(push, moodle):
    moodle.missing = {
        "gradereport_user_get_grade_items",
        "mod_assign_get_submission_status",
        "core_course_get_course_module",
    }
    result = push(moodle)
    assert (result.exit_code, moodle.grades) == (0, {4711: 17.5, 4712: 12})
    assert "confirmed: 0 of 2" in result.stderr
    assert result.stderr.count("gradereport_user_get_grade_items") == 1
