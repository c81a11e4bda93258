"""What saving a grade does to a student's comment and workflow state in Moodle, and how to say so."""

from collections.abc import Sequence

from quizgen.errors import counted
from quizgen.lms.grades.comments import html_lines, is_composed
from quizgen.lms.push.moodle_reading import MoodleStored
from quizgen.lms.push.moodle_service import Settings
from quizgen.lms.push.plan import Change, Stored, grade_fault


def notes_before_sending(settings: Settings, changes: Sequence[Change]) -> list[str]:
    if not changes[0].entry.has_grade:
        return ["Students see their papers at once, under Feedback, unless the grade item is hidden."]
    notes = []
    if settings.takes_files and any(not c.entry.file and c.before.grade is not None for c in changes):
        notes.append("Feedback files from an earlier push stay as they are, unless you add --feedback.")
    if not settings.takes_comments:
        notes.append("Feedback comments are switched off in this assignment, so only grades are kept.")
    elif any(change.entry.comment and change.before.comments for change in changes):
        notes.append("Moodle keeps one feedback comment for each student, so the earlier one is replaced.")
    elif any(change.before.comments and has_stale_comment(change) for change in changes):
        notes.append("Comments from an earlier push are removed, since they give the old total.")
    if settings.markingworkflow:
        released = sum(state_to_send(change) == "released" for change in changes)
        if released:
            notes.append(f"Already released, and staying so: {counted(released, 'grade')}.")
        if released < len(changes):
            notes.append(
                "Unmarked students become 'Marking completed', and the others keep their state. "
                "A student sees nothing until you release the grades in Moodle."
            )
    if settings.is_anonymous and settings.markinganonymous:
        notes.append("Marking is anonymous: the gradebook gets a grade only when you next release it.")
    elif settings.is_anonymous:
        when = "once it is released" if settings.markingworkflow else "at once"
        notes.append(
            f"Marking is anonymous: students see a comment {when}, with the total that it gives, "
            "but the gradebook gets no grade until you reveal identities."
        )
    elif not settings.markingworkflow:
        notes.append("Students see their grades at once, unless the grade item is hidden.")
    if settings.reopens:
        notes.append("This assignment grants attempts automatically, so a grade can open a new one.")
    return notes


def comment_lines(stored: Stored) -> list[str]:
    return [line for comment in stored.comments for line in html_lines(comment)]


def has_stale_comment(change: Change) -> bool:
    """Says whether the grade changes, and the comment is all from an earlier push."""
    is_pushed = all(is_composed(line, change.entry.title) for line in comment_lines(change.before))
    return is_pushed and bool(grade_fault(change.entry, change.before))


def state_to_send(change: Change) -> str:
    """Returns the workflow state to send. Moodle needs one, and any but 'released' withdraws the grade."""
    assert isinstance(change.before, MoodleStored)
    return "readyforreview" if change.before.state in ("", "notmarked") else change.before.state
