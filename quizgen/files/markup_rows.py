"""Rows from an HTML table or Excel's XML, which registries often hand out under the name `.xls`."""

from html.parser import HTMLParser

from quizgen.files.rows import MAX_COLUMNS, Row, check_size, is_filled


def read_markup_rows(text: str, name: str) -> list[Row]:
    """Returns the filled rows of all the tables; none if the text has no table."""
    parser = _TableParser(name)
    try:
        parser.feed(text)
    except AssertionError:  # How the parser refuses a malformed declaration.
        return []
    rows = [Row(row.line, [" ".join(cell.split()) for cell in row.cells]) for row in parser.rows]
    return [row for row in rows if is_filled(row.cells)]


class _TableParser(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._name = name
        self._count = self._spanned = 0
        self._is_in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.removeprefix("ss:")
        if tag in ("tr", "row"):
            self.rows.append(Row(self.getpos()[0], []))
            self._spanned, self._is_in_cell = 0, False
        elif tag in ("td", "th", "cell") and self.rows:
            numbers = {
                key: min(int(text[:9]), MAX_COLUMNS) for key, text in attrs if text and text.isdecimal()
            }
            cells = self.rows[-1].cells
            added = max(self._spanned + 1, numbers.get("ss:index", 0) - len(cells))
            self._count += added
            check_size(self._count, self._name)
            cells += [""] * added
            self._spanned = numbers.get("ss:mergeacross", max(numbers.get("colspan", 1) - 1, 0))
            self._is_in_cell = True
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        elif tag == "sup":
            self.handle_data("^")

    def handle_endtag(self, tag: str) -> None:
        if tag.removeprefix("ss:") in ("td", "th", "cell", "data", "tr", "row", "table"):
            self._is_in_cell = False

    def handle_data(self, data: str) -> None:
        if self._is_in_cell:
            self.rows[-1].cells[-1] += data
