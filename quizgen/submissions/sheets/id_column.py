"""Which column of an answer file holds the ids: the one that matches the roster."""

from quizgen.exams import column_contents as contents
from quizgen.exams.student_columns import ID_FIELDS, NAME_FIELDS, StudentColumns, tidy, tidy_id
from quizgen.exams.vocabulary import WORDS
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
    elif (best := _Matcher(columns, directory, has_papers).best_column()) is not None:
        others = {field: index for field, index in columns.fields.items() if index != best and field != "id"}
        columns.fields = {"id": best, **others}


class _Matcher:
    def __init__(self, columns: StudentColumns, directory: Directory, has_papers: bool) -> None:
        self._columns, self._directory, self._has_papers = columns, directory, has_papers

    def best_column(self) -> int | None:
        columns = self._columns
        unknown = columns.unclaimed()
        if len(columns.id_columns) == 1 and not unknown:
            return None
        headed = self._fitting(columns.id_columns)
        for is_doubtful in (self._may_count_rows, lambda index: columns.plain[index] in WORDS["vague_id"]):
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
        return self._columns.plain[index] == "id" and contents.are_a_counter(self._columns.cells(index))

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
        agreement = self._agreement_with_names(found)
        if agreement:
            return agreement > 0
        if not all(cell.isdecimal() and len(cell) < 4 for cell in cells):
            return not self._has_papers or len(set(cells)) > 1
        if (
            self._has_papers
            or not contents.are_varied(cells)
            or (columns.id_columns and not is_beside_counter)
        ):
            return False
        is_in_order = cells == sorted(cells, key=int)
        return columns.counter is not None or not (is_in_order and contents.are_a_counter(cells))

    def _agreement_with_names(self, found: _Found) -> int:
        """Counts the rows whose name is that of the student found, less those where it is somebody else's."""
        fields, total = self._columns.fields, 0
        for row in self._columns.sample:
            names = {field: tidy(row.cells[fields[field]][:300]) for field in NAME_FIELDS if field in fields}
            if row.line in found and (namesakes := self._directory.namesakes(names)):
                total += 1 if found[row.line] in namesakes else -1
        return total
