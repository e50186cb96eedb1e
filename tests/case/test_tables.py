import zipfile

import openpyxl
import pytest

from advisor.case import tables
from advisor.case.errors import InputError
from advisor.case.tables import read_table


def known(text):
    return text.lower() in ("name", "bore", "load")


def table_of(tmp_path, content, encoding="utf-8"):
    path = tmp_path / "table.csv"
    path.write_bytes(content.encode(encoding))
    return read_table(path, known)


def cells(table):
    return [row.cells for row in table.rows()]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", [";", "\t", ",", "|"])
def test_as_spreadsheets_save_it(tmp_path, encoding, separator):
    lines = ["Plant 2, hall 3; shafts~~", "", " Name ~Bore~load~", '"Fläkt"~ 40 ~"4,5"~', "~~~", "Pump~50"]
    table = table_of(tmp_path, "\r\n".join(lines).replace("~", separator), encoding)
    assert (table.headings, table.heading_row, table.decimal_mark) == (("Name", "Bore", "load"), 3, ",")
    assert [(row.number, row.cells, row.fault) for row in table.rows()] == [
        (4, ("Fläkt", "40", "4,5"), None),
        (6, ("Pump", "50", ""), None),
    ]


def test_decimal_commas_do_not_pass_for_separators(tmp_path):
    assert cells(table_of(tmp_path, "sep=;\nbore;load\n40,5;1,5\n")) == [("40,5", "1,5")]


def test_without_known_headings_the_fullest_row_heads_the_table(tmp_path):
    table = table_of(tmp_path, "Lagerliste\nBezeichnung;Masse\n6210;0,46\n")
    assert table.headings == ("Bezeichnung", "Masse")


def test_a_row_split_at_a_decimal_comma_is_marked(tmp_path):
    table = table_of(tmp_path, "bore,load,name\n40,3,a\n40,5,3,\n50,2,b\n")
    assert [bool(row.fault) for row in table.rows()] == [False, True, False]


def test_line_numbers_pass_over_a_cell_with_two_lines(tmp_path):
    table = table_of(tmp_path, 'name,bore\n"two\nlines",40\nname,bore\n="0608",8')
    assert [(row.number, row.cells) for row in table.rows()] == [(2, ("two\nlines", "40")), (5, ("0608", "8"))]


def test_a_code_page_that_shows_late(tmp_path):
    table = table_of(tmp_path, "name,bore\n" + f"{'x' * 1000},40\n" * 1500 + "Fläkt,50\n", "cp1252")
    assert cells(table)[-1] == ("Fläkt", "50")


def test_an_open_quote_does_not_swallow_rows(tmp_path):
    with pytest.raises(InputError, match=r"table\.csv:3: a quote is not closed"):
        cells(table_of(tmp_path, 'name,bore\na,1\n"b,2\nc,3\n'))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"\n \n", "empty"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old or password-protected"),
        (b"PK\x03\x04broken", "damaged"),
        (b"%PDF-1.7\n" + b"x" * 40 + b"\0", "neither"),
        (b"name\n" * (tables.MAX_ROWS + 1), "limit of 500000 rows"),
        (b"name," * 1001, "limit of 1000 columns"),
    ],
    ids=range(6),
)
def test_refusals(tmp_path, content, words):
    (tmp_path / "table").write_bytes(content)
    with pytest.raises(InputError, match=words):
        read_table(tmp_path / "table", known)


def test_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Shafts")
    for row in (["Hall 3"], [], ["name", "bore", "load"], [6210, 40.0, 0.96], [], [" Fan ", 1.375, "=B4*2"]):
        sheet.append(row)
    sheet["C4"].number_format = "0%"
    book.save(tmp_path / "table.xlsx")
    assert [(row.number, row.cells) for row in read_table(tmp_path / "table.xlsx", known).rows()] == [
        (4, (6210, 40, "96 %")),
        (6, ("Fan", 1.375, "#FORMULA WITHOUT A SAVED VALUE")),
    ]


def test_a_zip_that_is_no_workbook(tmp_path):
    with zipfile.ZipFile(tmp_path / "table.xlsx", "w") as archive:
        archive.writestr("content.xml", "<a/>")
    with pytest.raises(InputError, match="not an xlsx workbook"):
        read_table(tmp_path / "table.xlsx")
