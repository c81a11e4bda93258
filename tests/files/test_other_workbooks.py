from pathlib import Path

import pytest

from quizgen.errors import InputError
from quizgen.files.tables import parse_tables
from tests.files.workbooks import workbook, zipped

XLS = (Path(__file__).parent / "data" / "sample.xls").read_bytes()
ROWS = [["4711001", "Zoë Sample"], ["00123", "12.5"]]


def cell(shown, kind="string", value=None, more=""):
    stored = "" if value is None else f'office:value="{value}"'
    start = f'<table:table-cell office:value-type="{kind}" {stored} {more}>'
    return f"{start}<text:p>{shown}</text:p></table:table-cell>"


def ods(*rows, repeats=1):
    body = f"<table:table-row>{cell('id')}{cell('a')}</table:table-row>"
    for row in rows:
        body += f'<table:table-row table:number-rows-repeated="{repeats}">{row}</table:table-row>'
    # LibreOffice pads a sheet with empty cells to its full size.
    body += '<table:table-row table:number-rows-repeated="1048000">'
    body += '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    sheet = f'<office:spreadsheet><table:table table:name="S">{body}</table:table></office:spreadsheet>'
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content>{sheet}</office:document-content>",
        }
    )


def rows_of(data):
    [table] = parse_tables(data, "t", pytest.fail, {"id", "a"}.__contains__)
    assert table.header.cells == ["id", "a"]
    return [row.cells for row in table.rows]


@pytest.mark.parametrize(
    "data",
    [
        XLS,
        ods(
            cell(4711001, "float", 4711001) + cell("Zoë Sample"),
            cell("00123", "float", 123) + cell("12,50", "float", 12.5),
        ),
        b"<html><table><tr><th>id<th>a<tr><td>4711001<td>Zo&euml; <b>Sample</b><tr><td>00123<td>12.5</table>",
        '<?xml version="1.0"?><Workbook><Row><Cell><Data>id</Data></Cell><Cell><Data>a</Data></Cell></Row>'
        '<Row><Cell>4711001</Cell><Cell ss:Index="2">Zoë Sample</Cell></Row>'
        "<Row><Cell>00123</Cell><Cell>12.5</Cell></Row></Workbook>".encode(),
        '[[{"id": 4711001, "a": "Zoë Sample"}, {"id": "00123", "a": 12.5}]]'.encode(),
    ],
    ids=["xls", "ods", "html", "xml", "moodle json"],
)
def test_formats(data):
    assert rows_of(data) == ROWS


def test_a_percentage_in_an_ods_file_stays_one():
    assert rows_of(ods(cell("S1") + cell("25%", "percentage", 0.253))) == [["S1", "25.3%"]]


def test_an_ods_file_that_repeats_a_cell_without_end_is_refused():
    with pytest.raises(InputError, match="limit of 5,000,000 cells"):
        rows_of(ods(cell("x", more='table:number-columns-repeated="16000"'), repeats=1_000_000))


def test_an_xls_file_that_is_cut_short():
    with pytest.raises(InputError, match="damaged"):
        rows_of(XLS[:1500])


def test_an_xls_file_that_asks_for_gigabytes():
    place = XLS.index(b"\xfd\x00\x0a\x00") + 4  # The row and column of the first cell of text.
    with pytest.raises(InputError, match=r"damaged|limit of 5,000,000 cells"):
        rows_of(XLS[:place] + b"\xff\xff\xe0\x05" + XLS[place + 4 :])


def test_a_number_too_long_for_a_spreadsheet_does_not_look_whole():
    data = workbook(S=[["id", "a"], [110105199001011234, 123456789012345]])
    assert rows_of(data) == [["1.10105199001011E+17", "123456789012345"]]
