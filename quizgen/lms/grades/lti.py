"""LTI Assignment and Grade Services 2.0: one Score object for each student."""

from datetime import UTC, datetime

from quizgen.lms.grades.export import Export, json_bytes
from quizgen.lms.grades.gradebook import Gradebook
from quizgen.lms.grades.keys import KEY_NAMES, keyed_entries

# Canvas and Moodle each accept their own numeric user id here.
_KEYS = ("lti_user_id", "canvas_id", "moodle_id")


def lti_scores(book: Gradebook, id_is: str | None = None) -> Export:
    keyed = keyed_entries(book, _KEYS, id_is)
    for kind in sorted({key.kind for _, key in keyed} - {"lti_user_id"}):
        book.warn(f"The {KEY_NAMES[kind]} stands in for the LTI user id, so these scores suit that LMS only.")
    now = datetime.now(UTC).isoformat(timespec="milliseconds")
    scores = []
    for entry, key in keyed:
        score: dict[str, object] = {
            "userId": key.value,
            "scoreGiven": entry.grade,
            "scoreMaximum": book.maximum,
            "activityProgress": "Completed",
            # Never a pending state, on which Moodle clears the grade that it has.
            "gradingProgress": "FullyGraded",
            "timestamp": now,
        }
        if entry.comment:
            score["comment"] = entry.comment
        # Otherwise Canvas counts each score as a new attempt. Other systems ignore this.
        score["https://canvas.instructure.com/lti/submission"] = {"new_submission": False}
        scores.append(score)
    return Export(
        json_bytes(scores),
        len(scores),
        "No LMS page uploads this file. A registered LTI 1.3 tool POSTs each object by itself to the line\n"
        "item's URL with /scores added to its path, as application/vnd.ims.lis.v1.score+json.\n"
        "Have it set each timestamp as it sends: one that is no later than the stored score's is refused.",
    )
