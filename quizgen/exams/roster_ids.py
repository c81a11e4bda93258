"""Which column of a roster gives the ids. Students who already have papers keep theirs."""

from collections.abc import Sequence

from quizgen.exams import column_contents as contents
from quizgen.exams.student import Student
from quizgen.exams.student_columns import ID_FIELDS, NAME_FIELDS, StudentColumns, tidy_id
from quizgen.exams.vocabulary import WORDS, mentions
from quizgen.files.rows import Row

_LAST_RESORTS = {"email", "participant"}


def possible_id_columns(columns: StudentColumns, rows: Sequence[Row]) -> list[int]:
    """Returns the columns with an equal claim to hold the university's own ids, leaving out copies.

    There are none where only an LMS's keys or emails say who a student is.
    """
    values = {}
    for index in columns.id_columns or _like_ids(columns):
        values[index] = [tidy_id(row.cells[index]) for row in rows]
    found = list(values)
    for is_sound in (
        lambda index: any(values[index]),
        lambda index: not contents.are_a_counter(values[index]) or columns.plain[index] != "id",
        lambda index: columns.plain[index] not in WORDS["vague_id"],
    ):
        found = list(filter(is_sound, found)) or found
    return [index for at, index in enumerate(found) if values[index] not in map(values.get, found[:at])]


def is_own_format(columns: StudentColumns, rivals: Sequence[int]) -> bool:
    """Says whether the roster starts `id,name`, as the manual's does, and no rival is headed `student…`."""
    is_outranked = any(columns.plain[index].startswith("student") for index in rivals)
    return columns.table.header.cells[:2] == ["id", "name"] and 0 in rivals and not is_outranked


def _like_ids(columns: StudentColumns) -> list[int]:
    if columns.fields.keys() & set(ID_FIELDS) - _LAST_RESORTS:
        return []
    # English headings for ids are well known, so there the emails are safer than a guess.
    headings = {columns.plain[index] for index in columns.fields.values()}
    needs_hint = "email" in columns.fields and len(headings & WORDS["english"]) > 1
    found = []
    for index in columns.unclaimed():
        cells, heading = columns.cells(index), columns.table.header.cells[index]
        if mentions(heading, "not_id_words") or (needs_hint and not mentions(heading, "id_words")):
            continue
        if contents.are_like_ids(cells) and 2 * len(cells) > len(columns.sample):
            found.append(index)
    return found


class IssuedIds:
    """Recognises in a roster's rows the students whom an exam has been built for."""

    def __init__(self, issued: Sequence[Student], columns: StudentColumns) -> None:
        self._issued = {student.id: student for student in issued}
        self.ids = set(self._issued)
        self._columns = columns
        self._field_at = {index: field for field, index in columns.fields.items()}

    def id_in(self, row: Row, index: int, person: Student) -> str:
        """Returns the cell if it is an issued id, unless the row's email or name shows another person."""
        text = tidy_id(row.cells[index], self._field_at.get(index, "id"))
        before = self._issued.get(text)
        if before is None:
            return ""
        if before.email and before.email.casefold() == person.email.casefold():
            return text
        then, now = _words(before), _words(person)
        if then and now:
            return text if then <= now or now <= then else ""
        return "" if before.email and person.email else text

    def column(self, people: Sequence[tuple[Row, Student]], usual: Sequence[int]) -> int | None:
        """Returns the column that holds the most issued ids, if any does. The `usual` ones win a tie."""
        if not self._issued:
            return None
        counts: dict[int, int] = {}
        for index in dict.fromkeys([*usual, *self._columns.plain]):
            if index in usual or contents.are_varied(self._columns.cells(index)):
                counts[index] = len({self.id_in(row, index, person) for row, person in people} - {""})
            if counts.get(index) == len(self._issued):
                break
        best = max(counts, key=counts.__getitem__, default=None)
        if best is None or (best not in usual and 2 * counts[best] < min(len(people), len(self._issued))):
            return None
        return best if counts[best] else None

    def keep_printed_names(self, students: Sequence[Student]) -> int:
        """Puts back the names that an earlier release read only in part, and returns how many.

        A changed name is a changed paper, which would stop a late enrolment.
        """
        fields = self._columns.fields
        if [self._columns.plain[fields[field]] for field in NAME_FIELDS if field in fields] == ["name"]:
            return 0  # Every release reads this whole, so the change is the instructor's.
        kept = 0
        for student in students:
            before = self._issued.get(student.id)
            if before and _words(before) < _words(student):
                student.name = before.name
                kept += 1
        return kept


def _words(student: Student) -> set[str]:
    return set(student.name.casefold().replace(",", " ").split())
