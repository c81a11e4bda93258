import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import InputError
from quizgen.files.tables import parse_tables
from tests.files.workbooks import workbook, zipped


def parse(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return parse_tables(data, "t", [].append, {"id", "a", "b"}.__contains__, **options)


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ('id,a,b\n007,"1,5",x\n', 2),
        ('id, a, b\n007, "1,5", x', 2),
        ("id;a;b\n007;1,5;x\n", 2),
        ("```csv\nid;a;b\n007;1,5;x\n```\n", 3),
        ("id\ta\tb\n007\t1,5\tx\n", 2),
        ("id|a|b\n007|1,5|x\n", 2),
        ("sep=:\nid:a:b\n007:1,5:x\n", 3),
        ("Soils, term 1, 2026, room 4\n\nid;a;b\n;;\n007;1,5;x\n\nid;a;b\n", 5),
        ('[\n{"id": "007", "a": "1,5", "b": "x"}]', 2),
        ('{"exam": "Soils",\n"students": [\n{"id": "007", "answers": {"a": "1,5", "b": "x"}}]}', 3),
        ('{\n"007": {"a": "1,5", "b": "x"}}', 2),
        ('[["id", "a", "b"], ["007", "1,5", "x"]]', 2),
        (workbook(S=[["Soils"], [], ["id", "a", "b"], [(7, "000"), "1,5", "x"]], Empty=[]), 4),
    ],
    ids=lambda value: value if isinstance(value, str | int) else "xlsx",
)
def test_one_table_in_many_forms(content, line):
    [table] = parse(content)
    assert table.header.cells == ["id", "a", "b"]
    assert [(row.line, row.cells, row.shifted) for row in table.rows] == [(line, ["007", "1,5", "x"], False)]


@pytest.mark.parametrize(
    ("text", "shifted"),
    [
        ("id,a,b\n1,12,5,7\n2,3,4\n", [True, False]),
        ("id,a,b\n1,12,5,\n2,3,4\n", [True, False]),
        ("id,a,b\n1,12,5,7\n2,13,5,4\n", [True, True]),
        ("id,a,b,\n1,12,5,7\n2,3,4,\n", [True, False]),
        ("id,a,b\n1,12,5,\n2,3,4,\n", [False, False]),
        ("id;a;b\n1;12;5;\n2;3\n", [False, False]),
    ],
)
def test_a_spilled_decimal_comma_is_noticed(text, shifted):
    assert [row.shifted for row in parse(text)[0].rows] == shifted


def test_lines_are_counted_through_quoted_breaks_and_stray_quotes():
    [table] = parse('id,a\n1,"x\ny"\n2,"Al" Ames\n')
    assert [(row.line, row.cells[1]) for row in table.rows] == [(2, "x\ny"), (4, "Al Ames")]


def test_workbook_cells_keep_their_meaning():
    cells = [(0.955, "0%"), (95, '0"%"'), (1.23456, "0.0"), 20260001.0, datetime.date(2026, 3, 2), "=1/3"]
    [table] = parse(workbook(S=[["id"], cells]))
    assert table.rows[0].cells == ["95.5%", "95", "1.23456", "20260001", "2026-03-02", "=1/3"]


@pytest.mark.parametrize("content", ['[{"a": 1.375}]', workbook(S=[["a"], [1.375]])], ids=["json", "xlsx"])
def test_stored_numbers_take_the_declared_mark(content):
    assert parse(content, decimal_mark=",")[0].rows[0].cells == ["1,375"]


def test_each_sheet_is_a_table():
    tables = parse(workbook(One=[["id"], [1]], Two=[["id"], [2]]))
    assert [table.name for table in tables] == ["t, sheet 'One'", "t, sheet 'Two'"]


@pytest.mark.parametrize(
    ("message", "content"),
    [
        ("is empty", "\n,,\n"),
        ("line 2: a quotation mark is never closed", 'id,a\n1,"x\n2,y\n'),
        ("far too long", "id,a\n1," + "x" * 200_000),
        ("2,000 columns", "id" + ",x" * 2000),
        ("line 2: the JSON is faulty", '[{"id": 1},\n{"id" 2}]'),
        ("nested too deeply", "[" * 100_000),
        ("given twice", '[{"id": 1, "a": 2, "a": 3}]'),
        ("old .xls", b"\xd0\xcf\x11\xe0\xa1\xb1"),
        ("OpenDocument", zipped({"content.xml": ""})),
        ("Numbers", zipped({"Index/Document.iwa": ""})),
        ("web page", "<html><table>"),
        ("cut short", workbook(S=[["id"]])[:900]),
        ("workbook is damaged", zipped({"xl/workbook.xml": "x"})),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_refusals(message, content):
    with pytest.raises(InputError, match=message):
        parse(content)


def test_a_workbook_that_unpacks_to_too_much_is_refused(monkeypatch):
    monkeypatch.setattr("quizgen.files.workbook.MAX_UNPACKED_BYTES", 1_000_000)
    with pytest.raises(InputError, match="limit of 1 MB"):
        parse(zipped({"xl/workbook.xml": " " * 2_000_000}))


@given(st.binary() | st.text('ida1,;"\n\t[]{}: '))
def test_any_content_gives_full_rows_or_a_message(content):
    try:
        [table] = parse(content)
    except InputError as error:
        assert error.remedy
    else:
        assert all(len(row.cells) >= len(table.header.cells) for row in table.rows)
