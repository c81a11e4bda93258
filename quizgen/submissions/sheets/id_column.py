"""Which column of an answer file holds the ids: the one that matches the roster."""

from itertools import pairwise

from quizgen.exams import column_contents as contents
from quizgen.exams.roster_names import name_in
from quizgen.exams.student_columns import ID_FIELDS, NAME_FIELDS, StudentColumns, tidy, tidy_id
from quizgen.exams.vocabulary import FIELDS, WORDS, plain_heading
from quizgen.files.rows import Row
from quizgen.submissions.sheets.directory import Directory

_Found = dict[int, str]
"""The student whom a column names on each line, where it names exactly one."""


def settle_id_column(
    columns: StudentColumns, directory: Directory, chosen: str | None, *, has_papers: bool
) -> None:
    """Puts the right column under `id` in `columns.fields`. Where two fit and disagree, it refuses."""
    if chosen:
        index = columns.named(chosen)
        field = next((field for field in ID_FIELDS if columns.fields.get(field) == index), "id")
        if not any(directory.look_up(field, cell) for cell in columns.cells(index)):
            field = "id"  # The roster has this LMS's numbers as its ids.
        for other in ID_FIELDS:
            if other in columns.fields:
                columns.spare.append(columns.fields.pop(other))
        columns.fields = {field: index, **columns.fields}
        return
    matcher = _Matcher(columns, directory, has_papers)
    best = matcher.best_column()
    if best is not None:
        others = {field: index for field, index in columns.fields.items() if index != best and field != "id"}
        columns.fields = {"id": best, **others}
    matcher.refuse_counter()
    matcher.drop_others_emails()


class _Matcher:
    def __init__(self, columns: StudentColumns, directory: Directory, has_papers: bool) -> None:
        self._columns, self._directory, self._has_papers = columns, directory, has_papers

    def best_column(self) -> int | None:
        columns = self._columns
        unknown = columns.unclaimed()
        if len(columns.id_columns) == 1 and not unknown:
            return None
        headed = self._fitting(columns.id_columns)
        for is_doubtful in (self._may_count_rows, self._is_outranked, self._is_vague):
            headed = {index: found for index, found in headed.items() if not is_doubtful(index)} or headed
        fitting = dict(headed)
        if all(map(self._may_count_rows, headed)) and not self._has_other_key(beside=headed):
            most = max((len(set(found.values())) for found in headed.values()), default=0)
            for index, found in self._fitting(unknown).items():
                if len(set(found.values())) >= most and self._is_no_accident(index, found, bool(headed)):
                    fitting[index] = found
        best = max(fitting, key=lambda index: len(fitting[index]), default=None)
        for index, found in fitting.items():
            if best is not None and any(fitting[best].get(line, id) != id for line, id in found.items()):
                raise columns.disagreement(sorted([index, best]))
        return best

    def refuse_counter(self) -> None:
        """Refuses ids that run 1, 2, 3 where the names or emails beside them are mostly other students'."""
        index = self._columns.fields.get("id")
        if index is None or not self._may_count_rows(index):
            return
        found = self._fitting([index]).get(index, {})
        if len(found) > 1 and self._agreement(found) < 0:
            raise self._columns.error(
                f"{self._columns.heading(index)} seems to count the rows: "
                "its numbers are not the ids of the students named beside them",
                "Add a column of ids or emails, or choose one with --id-column NAME.",
            )

    def drop_others_emails(self) -> None:
        """Gives up emails under an unknown heading that the ids or names show to be other students'."""
        fields = self._columns.fields
        if "email" not in fields or self._is_headed(fields["email"]):
            return
        found = self._fitting([fields["email"]], "email").get(fields["email"], {})
        if self._agreement(found, key="id") < 0:
            del fields["email"]

    def _fitting(self, indexes: list[int], field: str = "id") -> dict[int, _Found]:
        """Returns the columns in which at least half of what is written is in the roster."""
        fitting = {}
        for index in indexes:
            found = {}
            for row in self._columns.sample:
                text = tidy_id(row.cells[index][:300], field)
                if text and len(ids := self._directory.look_up(field, text)) == 1:
                    found[row.line] = ids[0]
            if found and 2 * len(found) >= len(self._columns.cells(index)):
                fitting[index] = found
        return fitting

    def _may_count_rows(self, index: int) -> bool:
        """A form's counter has gaps where responses were deleted or not finished, but it still rises."""
        columns, cells = self._columns, self._columns.cells(index)
        if columns.plain[index] != "id":
            return False
        is_rising = _are_small(cells) and all(int(a) < int(b) for a, b in pairwise(cells))
        return contents.are_a_counter(cells) or (is_rising and "time" in columns.fields)

    def _is_headed(self, index: int) -> bool:
        return self._columns.plain[index] in FIELDS

    def _is_vague(self, index: int) -> bool:
        return self._columns.plain[index] in WORDS["vague_id"]

    def _is_outranked(self, index: int) -> bool:
        """A heading that only mentions an id yields to plainly headed ids that cannot fit by chance."""
        columns = self._columns
        rivals = self._fitting(list(filter(self._is_headed, columns.id_columns)))
        return not self._is_headed(index) and not all(_are_small(columns.cells(one)) for one in rivals)

    def _has_other_key(self, beside: dict[int, _Found]) -> bool:
        """Says whether emails or an LMS's ids already find everyone, with no counter to contradict them."""
        for field in ID_FIELDS[1:] if not beside else ():
            if field in self._columns.fields:
                fitting = self._fitting([self._columns.fields[field]], field)
                if any(len(found) == len(self._columns.sample) for found in fitting.values()):
                    return True
        return False

    def _is_no_accident(self, index: int, found: _Found, is_beside_counter: bool) -> bool:
        """Says whether a column under an unknown heading holds ids. Small numbers fit a roster by chance."""
        columns, cells = self._columns, self._columns.cells(index)
        if contents.are_emails(cells):
            return contents.are_varied(cells)  # A tutor's address is on many rows.
        is_small = _are_small(cells)
        if agreement := self._agreement(found, needs_likeness=is_small):
            return agreement > 0
        if not is_small:
            return not self._has_papers or len(set(cells)) > 1
        if (
            self._has_papers
            or not contents.are_varied(cells)
            or (columns.id_columns and not is_beside_counter)
        ):
            return False
        is_in_order = cells == sorted(cells, key=int)
        return columns.counter is not None or not (is_in_order and contents.are_a_counter(cells))

    def _agreement(self, found: _Found, key: str = "email", *, needs_likeness: bool = False) -> int:
        """Counts the rows whose `key` or name is the student's found, less those where it is another's.

        With `needs_likeness`, a name that is nobody's counts too: for, if it shares a word with theirs.
        """
        fields, total = self._columns.fields, 0
        for row in self._columns.sample:
            if row.line not in found:
                continue
            student, name = found[row.line], self._name_in(row)
            text = tidy_id(row.cells[fields[key]][:300], key) if key in fields else ""
            owners = self._directory.look_up(key, text) if text else []
            if owners := owners or self._directory.namesakes({"name": name}):
                total += 1 if student in owners else -1
            elif needs_likeness and name and (own := self._directory.enrolments[student].student.name):
                total += 1 if _words(own) & _words(name) else -1
        return total

    def _name_in(self, row: Row) -> str:
        """Returns what is headed as a name, or else any cell that is a student's name."""
        fields = self._columns.fields
        if fields.keys() & set(NAME_FIELDS):
            return name_in(row, self._columns)[:300]
        cells = (tidy(row.cells[index][:300]) for index in self._columns.plain)
        return next((cell for cell in cells if self._directory.namesakes({"name": cell})), "")


def _are_small(cells: list[str]) -> bool:
    return all(cell.isdecimal() and len(cell) < 4 for cell in cells)


def _words(name: str) -> set[str]:
    return {plain_heading(word) for word in name.split()}
