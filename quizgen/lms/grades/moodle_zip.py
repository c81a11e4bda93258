"""A zip of each student's feedback or paper, for Moodle's "Upload multiple feedback files in a zip"."""

import io
import re
import zipfile
from collections import Counter
from pathlib import Path

from quizgen.errors import InputError, OutputError
from quizgen.lms.grades.export import Export
from quizgen.lms.grades.gradebook import Gradebook
from quizgen.lms.grades.matching import match_people
from quizgen.lms.grades.moodle import open_worksheet, worksheet_links
from quizgen.lms.grades.sheet import Sheet

_COMMENT = b"Files for students, from quizgen"
_GROUP_HEADINGS = ("Group", "Gruppe", "Groupe", "Grupo", "Gruppo", "Groep", "Grupp", "Grupa", "Группа")


def moodle_zip(book: Gradebook, worksheet: Path) -> Export:
    """Names each of the book's files by its student's participant number in the worksheet."""
    sheet = open_worksheet(worksheet, book.warn)
    _refuse_groups(sheet)
    links = worksheet_links(book, sheet)
    people = sheet.people()
    # Moodle reads the number as an integer.
    numbers = [int(person["participant"] or 0) for person in people]
    uses = Counter(numbers)
    matched = match_people(book, book.entries(), people, links, worksheet.name)
    unusable = [row for row in matched if not numbers[row] or uses[numbers[row]] > 1]
    book.leave_out(
        (matched.pop(row).student for row in unusable), "because they have no Identifier to themselves"
    )
    if not matched:
        raise InputError("No student has an Identifier to themselves", "Download it again.", worksheet)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.comment = _COMMENT
        for row, entry in matched.items():
            assert entry.file
            who = _first_piece(people[row].get("name", ""))
            name = f"{who}_{numbers[row]}_assignsubmission_file_{entry.file.name}"
            archive.writestr(zipfile.ZipInfo(name), entry.file.content, zipfile.ZIP_DEFLATED)
    return Export(
        buffer.getvalue(),
        len(matched),
        f"In Moodle, open the assignment that {worksheet.name} came from: its numbers fit no other.\n"
        "Tick Feedback files in its settings. Then: Submissions > Actions > Upload multiple feedback files "
        "in a zip\n> choose this file > Import feedback file(s), then Confirm.\n"
        "Students can open their file at once, unless a marking workflow or a hidden grade holds it back.",
    )


def check_zip_destination(path: Path) -> None:
    """Refuses to replace a zip that is not an earlier export, such as that of the submissions."""
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if archive.comment != _COMMENT:
                raise OutputError("this file is not an earlier export", "Choose another --out.", path)


def _refuse_groups(sheet: Sheet) -> None:
    if any(sheet.find(heading) is not None for heading in _GROUP_HEADINGS):
        raise InputError(
            "This is a group assignment, where Moodle gives each file of a zip to a whole group",
            "Use `quizgen push moodle`, or an assignment without groups.",
            sheet.path,
        )


def _first_piece(name: str) -> str:
    """Returns a name with nothing that Moodle would split at, or take for a hidden file."""
    return " ".join(re.findall(r"[^\W_]+", name))[:50].strip() or "Participant"
