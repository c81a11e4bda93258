"""Reading a class list: a plain `id,name` table, or a download from an LMS, a registry or a form."""

from collections.abc import Sequence
from os import PathLike

from quizgen.errors import InputError, Warn, counted
from quizgen.exams.column_contents import ROUNDED_ID, participant_number
from quizgen.exams.filler_rows import filler_text
from quizgen.exams.roster_ids import IssuedIds, is_own_format, possible_id_columns
from quizgen.exams.roster_names import guess_name_columns, name_in
from quizgen.exams.student import LMS_KEYS, Student
from quizgen.exams.student_columns import (
    ID_FIELDS,
    NAME_FIELDS,
    StudentColumns,
    is_student_heading,
    tidy,
    tidy_id,
)
from quizgen.files.rows import Row
from quizgen.files.tables import SHIFTED_REMEDY, Table, read_tables

__all__ = ["Student", "read_roster"]

MAX_STUDENTS = 100_000
MAX_FIELD_LENGTH = 300

_YES = {"yes", "y", "true", "1", "x", "✓", "large", "large print", "ja", "oui", "sí", "wahr", "vrai"}
_NO = {"", "no", "n", "false", "0", "-", "n/a", "nein", "non", "falsch", "faux"}


def read_roster(
    path: str | PathLike[str],
    warn: Warn,
    encoding: str | None = None,
    *,
    id_column: str | None = None,
    issued: Sequence[Student] = (),
    force: bool = False,
    note: Warn | None = None,
) -> list[Student]:
    """Returns the roster's students, in the file's order.

    `id_column` is the user's choice. Those in `issued` have papers, and keep their ids, unless another
    column is chosen by `force`. `note` is told which columns were taken.
    """
    columns = _choose_table(read_tables(path, warn, is_student_heading, encoding), id_column, warn)
    table = columns.table
    if len(table.rows) > MAX_STUDENTS:
        raise InputError(f"the roster is over the limit of {MAX_STUDENTS:,} students", "Split it.", path)
    known = IssuedIds(() if force and id_column else issued, columns)
    roster = _Roster(columns, known, warn)
    students = roster.students(id_column)
    if not force and (kept := known.keep_printed_names(students)):
        warn(f"{table.name}: {counted(kept, 'name')} will stay as printed. --force prints them in full.")
    if note:
        if table.titles:
            note(f"{table.name}: skipped {counted(table.titles, 'row')} above the headings.")
        note(f"{table.name}: {roster.columns_taken()}.")
    return students


def _choose_table(tables: list[Table], id_column: str | None, warn: Warn) -> StudentColumns:
    """Returns the first sheet with a heading for ids; or else the first with something like ids in it."""
    sheets = [StudentColumns(table) for table in tables]
    usable = [sheet for sheet in sheets if sheet.fields.keys() & set(ID_FIELDS)]
    usable = usable or [sheet for sheet in sheets if possible_id_columns(sheet, sheet.sample)]
    if id_column:
        usable = [sheet for sheet in sheets if id_column in map(tidy, sheet.table.header.cells)] or usable
    first, *others = usable or sheets[:1]
    for other in others:
        warn(f"{other.table.name} was not read: the roster is {first.table.name}.")
    return first


class _Roster:
    def __init__(self, columns: StudentColumns, issued: IssuedIds, warn: Warn) -> None:
        self._columns, self._fields, self._warn = columns, columns.fields, warn
        self._file = columns.table.name
        self._issued, self._issued_ids = issued, issued.ids
        self._sources: list[int] = []
        """The columns that give a row its id: the first that is filled counts."""

    def students(self, id_column: str | None) -> list[Student]:
        columns = self._columns
        chosen = columns.named(id_column) if id_column else None
        if chosen is not None:
            columns.id_columns.append(chosen)
        elif "id" not in self._fields and len(guesses := possible_id_columns(columns, columns.sample)) == 1:
            self._fields["id"] = guesses[0]
        guessed = " and ".join(map(columns.heading, guess_name_columns(columns)))
        people = [(row, self._person(row)) for row in columns.table.rows if not self._is_skipped(row)]
        self._choose_sources(people, chosen)
        if not people:
            raise InputError("the roster has no students", "Add a row for each below the header.", self._file)
        if guessed:
            self._warn(
                f"{self._file}: the names were taken from {guessed}. If that is wrong, head one 'name'."
            )
        self._give_ids(people)
        seen: dict[str, tuple[Student, int]] = {}
        for row, student in people:
            if student.id in seen:
                _merge_repeat(*seen[student.id], student, row.line, self._file, self._warn)
            else:
                seen[student.id] = student, row.line
        return [student for student, _ in seen.values()]

    def columns_taken(self) -> str:
        heading = self._columns.heading
        names = " and ".join(heading(self._fields[field]) for field in NAME_FIELDS if field in self._fields)
        taken = [f"ids from {heading(self._sources[0])}", f"names from {names}" if names else "no names"]
        if "email" in self._fields:
            taken.append(f"emails from {heading(self._fields['email'])}")
        return ", ".join(taken)

    def _is_skipped(self, row: Row) -> bool:
        first = tidy(row.cells[0])
        reason = ""
        if first.startswith("# ") and not (any(map(tidy, row.cells[1:])) and any(map(str.isdigit, first))):
            reason = "a comment"
        elif text := filler_text(row, self._columns):
            reason = f"the row '{text}', which is no student's"
        elif self._is_test_student(row):
            reason = "Canvas's Test Student"
        if reason:
            self._warn(f"{self._file}, line {row.line}: skipped {reason}.")
        return bool(reason)

    def _is_test_student(self, row: Row) -> bool:
        if not self._columns.is_canvas or self._value(row, "sis_user_id"):
            return False
        return name_in(row, self._columns).lower() == "test student"

    def _value(self, row: Row, field: str) -> str:
        return tidy_id(row.cells[self._fields[field]], field) if field in self._fields else ""

    def _person(self, row: Row) -> Student:
        """Reads all but the id."""
        if row.shifted:
            raise InputError("the row has more cells than the header", SHIFTED_REMEDY, self._file, row.line)
        values = {field: self._value(row, field) for field in self._fields}
        self._check_length(row, *values.values())
        large_print = values.get("large_print", "").lower()
        if large_print not in _YES | _NO:
            raise InputError(f"large print is '{large_print}'", "Write yes or no.", self._file, row.line)
        values["participant"] = participant_number(values.get("participant", ""))
        return Student(
            id="",
            name=name_in(row, self._columns),
            email=values.get("email", ""),
            lms_ids={key: values[key] for key in LMS_KEYS if values.get(key)},
            large_print=large_print in _YES,
        )

    def _check_length(self, row: Row, *values: str) -> None:
        if any(len(value) > MAX_FIELD_LENGTH for value in values):
            cause = f"a cell is over the limit of {MAX_FIELD_LENGTH} characters"
            raise InputError(cause, "Shorten it.", self._file, row.line)

    def _choose_sources(self, people: Sequence[tuple[Row, Student]], chosen: int | None) -> None:
        columns, rows = self._columns, [row for row, _ in people]
        own = possible_id_columns(columns, rows) if columns.id_columns or "id" not in self._fields else []
        own = own or ([self._fields["id"]] if "id" in self._fields else [])
        if chosen is None and len(own) > 1 and is_own_format(columns, own):
            own = self._prefer_first_column(own)
        others = [self._fields[field] for field in ID_FIELDS[1:] if field in self._fields]
        usual = [index for index in own + others if any(self._cell(row, index) for row in rows)]
        as_issued = self._issued.column(people, usual if chosen is None else [chosen, *usual])
        if chosen is not None:
            if as_issued not in (None, chosen):
                raise columns.error(
                    f"papers have been issued under the ids in {columns.heading(as_issued or 0)}",
                    "Leave out --id-column to keep them, or add --force to give everyone a new paper.",
                )
            self._sources = [chosen]
            return
        if as_issued is None and len(own) > 1:
            raise columns.disagreement(own)
        self._sources = usual or own + others
        if own and self._is_plain(own[0]):
            self._sources = own[:1]
        if as_issued is not None and [as_issued] != self._sources[:1]:
            self._keep(as_issued, people, is_usual=as_issued in others and not own)
        if not self._sources:
            headings = ", ".join(tidy(cell)[:30] for cell in columns.table.header.cells[:8])
            raise columns.error(
                f"no column holds student ids (the headings are: {headings})",
                "Start the roster with the header row id,name, or choose a column with --id-column NAME.",
            )

    def _prefer_first_column(self, rivals: list[int]) -> list[int]:
        if not self._issued_ids:
            other = self._columns.heading(max(rivals))
            self._warn(f"{self._file}: the ids are those of 'id'. To use {other}, give --id-column.")
        self._fields["id"] = 0
        return [0]

    def _keep(self, as_issued: int, people: Sequence[tuple[Row, Student]], *, is_usual: bool) -> None:
        """Goes on with the column that the papers were issued under."""
        if is_usual and any(self._first_id(row) in self._issued_ids for row, _ in people):
            return  # An LMS has left gaps in its better column.
        if self._sources:
            self._warn(
                f"{self._file}: the ids stay those of {self._columns.heading(as_issued)}, as on the issued "
                f"papers, and not {self._columns.heading(self._sources[0])}."
            )
        if "id" in self._fields and self._fields["id"] != as_issued:
            for row, person in people:  # Answers may give either.
                if number := self._value(row, "id"):
                    person.lms_ids.setdefault("id_number", number)
        self._sources = list(dict.fromkeys([as_issued, *self._sources]))

    def _is_plain(self, own: int) -> bool:
        """In a roster with ids of its own, a gap is a slip; an LMS leaves gaps as a matter of course."""
        fields = self._fields.keys()
        is_from_lms = fields & {"username", "participant"} or fields >= {"email", "last_name"}
        is_guess = own not in self._columns.id_columns
        return not (is_from_lms or is_guess or self._columns.plain[own] == "sid")

    def _cell(self, row: Row, index: int) -> str:
        field = next((field for field, at in self._fields.items() if at == index), "id")
        return tidy_id(row.cells[index], field)

    def _first_id(self, row: Row) -> str:
        return next(filter(None, (self._cell(row, index) for index in self._sources)), "")

    def _give_ids(self, people: Sequence[tuple[Row, Student]]) -> None:
        for row, student in people:
            student.id = self._first_id(row)
        unclaimed = self._issued_ids - {student.id for _, student in people}
        stand_ins = []
        for row, student in people:
            if unclaimed and student.id not in self._issued_ids:
                # Their paper was issued under a stand-in, before their own id was known.
                earlier = (self._issued.id_in(row, index, student) for index in self._sources)
                student.id = next((id for id in earlier if id in unclaimed), student.id)
            self._check_id(row, student)
            if not self._cell(row, self._sources[0]):
                stand_ins.append(f"line {row.line}: '{student.id}'")
        if stand_ins:
            self._warn(
                f"{self._file}: {self._columns.heading(self._sources[0])} is empty in "
                f"{counted(len(stand_ins), 'row')}, so another column gives the id ({stand_ins[0]})."
            )

    def _check_id(self, row: Row, student: Student) -> None:
        self._check_length(row, student.id)
        if not student.id:
            who = f"'{student.name}'" if student.name else "this row"
            raise InputError(f"{who} has no id", "Fill it in, or delete the row.", self._file, row.line)
        if ROUNDED_ID.fullmatch(student.id):
            remedy = "Format the id column as text, and paste the ids in again."
            raise InputError(
                f"a spreadsheet has rounded the id to {student.id}", remedy, self._file, row.line
            )


def _merge_repeat(first: Student, first_line: int, again: Student, line: int, file: str, warn: Warn) -> None:
    """Merges a second row with the same id into the first, or refuses it.

    A form filled in twice, or a student in two sections, is one student. Two names are a clash.
    """
    emails = {first.email.lower(), again.email.lower()} - {""}
    if first.name.casefold() != again.name.casefold() or len(emails) > 1:
        raise InputError(
            f"the id '{first.id}' is given to {_describe(again)} here and to {_describe(first)} "
            f"on line {first_line}",
            "Give each student an id of their own.",
            file,
            line,
        )
    first.large_print |= again.large_print
    first.email = first.email or again.email
    warn(f"{file}, line {line}: '{first.id}' is also on line {first_line}, and gets one paper.")


def _describe(student: Student) -> str:
    return f"'{student.name}' ({student.email})" if student.email else f"'{student.name}'"
