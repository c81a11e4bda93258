"""Which columns of a roster or an answer sheet say who a row is about."""

import re
import unicodedata
from collections.abc import Collection

from quizgen.errors import InputError, suggest
from quizgen.exams import column_contents as contents
from quizgen.exams.vocabulary import FIELDS, WORDS, asks_for_id, mentions, plain_heading
from quizgen.files.spreadsheet import without_guard
from quizgen.files.tables import Table

__all__ = ["ID_FIELDS", "StudentColumns", "is_student_heading", "plain_heading", "tidy", "tidy_id"]

_SAMPLE_ROWS = 200
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_TEXT_FORMULA = re.compile(r'="(.*)"')
_RANKS = {heading: rank for rank, heading in enumerate(FIELDS)}

ID_FIELDS = (
    "id",
    "sis_user_id",
    "id_number",
    "org_defined_id",
    "username",
    "sis_login_id",
    "email",
    "canvas_id",
    "moodle_id",
    "lti_user_id",
    "participant",
)
"""The fields that can stand for a student, best first."""

NAME_FIELDS = ("name", "first_name", "last_name")


def tidy(cell: str) -> str:
    """Returns a cell without stray spaces and invisible characters."""
    if cell.isascii() and cell.isalnum():
        return cell
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", without_guard(cell))).split())


def tidy_id(cell: str, field: str = "id") -> str:
    """Tidies an id, and drops what spreadsheets and Brightspace put round one to keep its zeros."""
    text = tidy(cell)
    if quoted := _TEXT_FORMULA.fullmatch(text):
        text = quoted[1]
    if text.startswith("'") and text[1:].isdigit():
        text = text[1:]
    if field == "email" and "@" not in text and (text == "-" or plain_heading(text) in WORDS["anonymous"]):
        return ""
    return text.removeprefix("#") if field in ("org_defined_id", "username") else text


def is_student_heading(cell: str) -> bool:
    return plain_heading(cell) in FIELDS


class StudentColumns:
    """A table's columns about students, judged by their headings and then by what is in them."""

    def __init__(self, table: Table, taken: Collection[int] = ()) -> None:
        """`taken` are the columns that are known to hold something else."""
        self.table = table
        self.fields: dict[str, int] = {}
        """The index of each field's column."""
        self.id_columns: list[int] = []
        """All that are headed as ids, best first."""
        self.counter: int | None = None
        """The column that numbers a form's responses."""
        self.is_canvas = False
        """Whether it is a download from Canvas, whose `ID` is Canvas's own."""
        self.spare: list[int] = []
        """The columns that are understood but of no use, such as the time of starting."""
        self.plain = {i: plain_heading(cell) for i, cell in enumerate(table.header.cells) if i not in taken}
        self.sample = [row for row in table.rows[:_SAMPLE_ROWS] if not row.shifted]
        self._cells: dict[int, list[str]] = {}
        self._read_headings()
        self._find_participants()
        self._find_emails()
        self._find_time()

    def heading(self, index: int) -> str:
        """Names a column in a message."""
        text = tidy(self.table.header.cells[index])[:60]
        return f"'{text}'" if text else f"column {index + 1}"

    def cells(self, index: int) -> list[str]:
        """Returns the filled cells among a column's first rows."""
        if index not in self._cells:
            texts = (tidy_id(row.cells[index][:300], "email") for row in self.sample)
            self._cells[index] = list(filter(None, texts))
        return self._cells[index]

    def unclaimed(self) -> list[int]:
        """Returns the columns that have no field, but for those headed as somebody else's, or by data."""
        claimed = {*self.fields.values(), *self.id_columns, *self.spare, self.counter}
        free = []
        for index, plain in self.plain.items():
            heading = tidy(self.table.header.cells[index])
            is_data = contents.EMAIL.fullmatch(heading) or sum(map(str.isdigit, heading)) > len(heading) / 2
            is_of_no_use = plain in WORDS["not_id"] or mentions(heading, "not_own") or is_data
            if index not in claimed and not is_of_no_use:
                free.append(index)
        return free

    def named(self, name: str) -> int:
        """Returns the column that the user means by a heading, or by its number."""
        header = [tidy(cell) for cell in self.table.header.cells]
        for spell in (str, str.casefold, plain_heading):
            spelled, wanted = list(map(spell, header)), spell(tidy(name))
            if wanted and wanted in spelled:
                return spelled.index(wanted)
        if name.isdecimal() and 0 < int(name[:9]) <= len(header):
            return int(name[:9]) - 1
        raise self.error(f"there is no column '{name}' for --id-column", suggest(name, filter(None, header)))

    def error(self, cause: str, remedy: str) -> InputError:
        return InputError(cause, remedy, self.table.name, self.table.header.line)

    def disagreement(self, indexes: list[int]) -> InputError:
        """Returns the error for columns that could each be the id."""
        names = [self.heading(index) for index in indexes]
        return self.error(
            f"{', '.join(names[:-1])} and {names[-1]} could each hold the students' ids, and they disagree",
            "Choose one with --id-column NAME.",
        )

    def _read_headings(self) -> None:
        """What `ID`, `Student` and `Username` hold depends on who made the file."""
        known = {index: plain for index, plain in self.plain.items() if plain in FIELDS}
        bare_id = next((index for index, plain in known.items() if plain == "id"), None)
        if bare_id is not None and self._is_form(bare_id):
            self.counter = bare_id
            del known[bare_id]
        elif bare_id is not None and self._has_canvas_header():
            self.fields["canvas_id"], self.is_canvas = bare_id, True
            del known[bare_id]
        for index in sorted(known, key=lambda index: _RANKS[known[index]]):
            if FIELDS[known[index]] == "id":
                self.id_columns.append(index)
            else:
                self.fields.setdefault(FIELDS[known[index]], index)
        if all(map(self._is_weak_id, self.id_columns)):
            self.id_columns[:0] = [index for index in self.unclaimed() if self._asks_for_id(index)]
        has_other_id = len(self.id_columns) > 1 or "canvas_id" in self.fields
        for index in self.id_columns:
            if known.get(index) == "student" and has_other_id and "name" not in self.fields:
                self.fields["name"] = index
        self.id_columns = [index for index in self.id_columns if index != self.fields.get("name")]
        self._take_best_id()

    def _is_weak_id(self, index: int) -> bool:
        """Says whether a longer heading may name a better id. `student` over ids is quizgen's own."""
        if self.plain[index] == "student":
            return not self.cells(index) or any(map(contents.is_like_a_name, self.cells(index)))
        return self.plain[index] in ("id", *WORDS["vague_id"])

    def _take_best_id(self) -> None:
        self.fields.pop("id", None)
        if self.id_columns:
            self.fields = {"id": self.id_columns[0], **self.fields}

    def _asks_for_id(self, index: int) -> bool:
        if not asks_for_id(self.table.header.cells[index]):
            return False
        # `Matriculation date` and `Stato matricola` do not hold ids.
        cells = self.cells(index)
        return contents.are_like_ids(list(set(cells))) or all(map(str.isdecimal, cells or [""]))

    def _is_form(self, id_column: int) -> bool:
        """Says whether Microsoft Forms made the table, which starts: counter, two times, email."""
        if not WORDS["form_time"].isdisjoint(self.plain.values()):
            return True
        if id_column != 0 or not self.plain.keys() >= {1, 2, 3}:
            return False
        has_times = contents.are_times(self.cells(1)) and contents.are_times(self.cells(2))
        has_emails = contents.are_emails(self.cells(3)) or len(set(self.cells(3))) <= 1
        return has_times and has_emails and all(map(str.isdecimal, self.cells(0)))

    def _has_canvas_header(self) -> bool:
        """Says whether the header is that of Canvas's gradebook, or of its analysis of a quiz."""
        cells = [tidy(cell).lower() for cell in self.table.header.cells]
        if cells[:3] in (["name", "id", "sis_id"], ["name", "id", "sisid"]):
            return True
        has_sis = "sis login id" in cells or "sis user id" in cells
        starts = (["student", "id", "section"], ["lastname", "firstname", "id", "section"])
        return (has_sis or any(cells[: len(start)] == start for start in starts)) and "name" not in cells

    def _find_participants(self) -> None:
        """A Moodle worksheet starts with these. In German and Japanese their heading is `ID`."""
        headed = self.fields.get("participant")
        first = 0 if headed is None else headed
        if first not in self.plain:
            return
        is_unknown = self.plain[first] not in FIELDS and len(self.plain) > 4
        if contents.are_participants(self.cells(first), in_any_words=headed is not None or is_unknown):
            self.fields["participant"] = first
            self.id_columns = [index for index in self.id_columns if index != first]
            self._take_best_id()
        elif headed is not None and self.plain[headed] != "identifier":
            self.fields.setdefault("id_number", self.fields.pop("participant"))

    def _find_emails(self) -> None:
        headed = self.fields.get("email")
        if headed is not None:
            cells = self.cells(headed)
            if any("@" in cell for cell in cells) or len(set(cells)) > 1:
                return
            if len(cells) > 1 or self.counter is not None:  # "Anonymous", in some language.
                self.spare.append(self.fields.pop("email"))
        username = self.fields.get("username")
        # Google's download heads the emails `Username`.
        if username is not None and "time" in self.fields and contents.are_emails(self.cells(username)):
            self.fields["email"] = self.fields.pop("username")
            return
        for index in self.unclaimed():
            if contents.are_emails(self.cells(index)) and contents.are_varied(self.cells(index)):
                self.fields["email"] = index
                return

    def _find_time(self) -> None:
        found = [index for index in self.unclaimed() if contents.are_times(self.cells(index))]
        if found:  # Of two side by side, the first is the start.
            self.fields.setdefault("time", found[0] + (found[0] + 1 in found))
        self.spare += found
