"""A student's feedback files in Moodle. Saving one replaces them all, so the others are sent back with it."""

from collections.abc import Sequence

from quizgen.lms.push.moodle_service import FeedbackFile, Service, StudentPage
from quizgen.publishing.seal import sealed_marks
from quizgen.publishing.student_files import StudentFile


def stored_copy(service: Service, page: StudentPage, name: str) -> bytes | None:
    """Downloads the file of this name, from the present attempt or else from the last to be marked."""
    attempts = [page.feedback]
    if page.feedback.marks is None:
        attempts += [attempt for attempt in page.previousattempts if attempt.marks is not None][:1]
    for attempt in attempts:
        for file in attempt.files:
            if _is_named(file, name):
                return service.download(file)
    return None


def file_edits(new: StudentFile, stored: bytes | None) -> list[str]:
    """Names the stored file if it would be replaced, unless it is feedback just as quizgen wrote it."""
    if stored is None or stored == new.content or sealed_marks(stored):
        return []
    return [f"the file {new.name}, which has other content"]


def draft_with(service: Service, new: StudentFile, present: Sequence[FeedbackFile]) -> int:
    """Uploads the new file and the student's other files to a fresh draft area, and returns its id."""
    draft = service.upload(new.name, new.content)
    for file in present:
        if not _is_named(file, new.name):
            service.upload(file.filename, service.download(file), file.filepath, draft)
    return draft


def _is_named(file: FeedbackFile, name: str) -> bool:
    return (file.filepath, file.filename) == ("/", name)
