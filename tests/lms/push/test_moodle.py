from tests.lms.push.stand_ins import Reply, moodle_error
from tests.lms.samples import ada, ben, student


def test_comments_are_escaped_html_and_a_second_run_changes_nothing(push, moodle):
    for _ in range(2):
        assert push(moodle, students=[ada(feedback="R&D <b>")]).exit_code == 0
        assert moodle.comments == {4711: "<p>Midterm: 17.5 / 20<br>1b (0.5 / 3): R&amp;D &lt;b&gt;</p>"}


def test_without_comments_a_grade_that_is_already_there_keeps_its_feedback(push, moodle):
    moodle.grades, moodle.comments = {4711: 17.5, 4712: -1}, {4711: "Well done"}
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
