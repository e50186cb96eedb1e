"""The one reader of CSV and xlsx tables, as spreadsheets and people save them."""

import codecs
import csv
import io
import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice

from advisor.case.encodings import code_page, unicode_encoding
from advisor.case.errors import InputError, Problem
from advisor.case.files import MEGABYTE, FilePath, file_error, opened, too_large

MAX_BYTES = 100 * MEGABYTE
MAX_ROWS = 500_000
MAX_COLUMNS = 1_000
_SAMPLE_ROWS = 300
_MOST_TITLE_ROWS = 50
_END = "\0end"

Cell = str | int | float  # text is stripped, and "" is empty; only a workbook has numbers
Records = Callable[[], Iterator[tuple[int, list[Cell]]]]


@dataclass(frozen=True)
class Row:
    """A row with one cell for each heading. `number` is its line or row in the file."""

    number: int
    cells: tuple[Cell, ...]
    fault: str | None = None  # why the cells may not belong to the headings


@dataclass(frozen=True)
class Table:
    """`decimal_mark` is "," or "." where the first rows show which is used: see numerals.read_number."""

    file: str
    headings: tuple[str, ...]
    heading_row: int
    decimal_mark: str | None
    _records: Records
    _width: int | None  # of a comma-separated row; a longer one was split at a decimal comma

    def rows(self) -> Iterator[Row]:
        """The rows below the headings, without empty ones. Each call reads the file again, as a stream."""
        count = len(self.headings)
        for number, cells in self._records():
            if number <= self.heading_row or all(cell == "" for cell in cells):
                continue
            own = tuple(cells[:count]) + ("",) * (count - len(cells))
            if own == self.headings:  # repeated on each page
                continue
            fault = None
            if self._width and len(cells) > self._width:
                fault = "the row has more cells than there are headings; put a value that holds a comma in quotes"
            elif any(cell != "" for cell in cells[count:]):
                fault = "the row has more cells than there are headings"
            yield Row(number, own, fault)


def read_table(path: FilePath, is_heading: Callable[[str], bool] | None = None) -> Table:
    """Opens a table. `is_heading` says whether one cell's text is a heading that the caller knows.

    The row with the most such cells holds the headings, and what is above it is a title. If there is none,
    the fullest row near the top does. In a workbook, the visible sheet with the best such row is read.
    """
    file = os.fspath(path)
    with opened(path) as stream:
        start = stream.read(400)
    if not os.path.isfile(path):
        raise file_error(file, "a table must be a file, not a pipe or a device")
    if os.path.getsize(path) > MAX_BYTES:
        raise too_large(file, MAX_BYTES)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise file_error(file, "this is an old or password-protected Excel file; save it as plain .xlsx or .csv")
    if start.startswith(b"PK\x03\x04"):
        from advisor.case.workbooks import sheets

        readings = [(records, False) for records in sheets(file, MAX_ROWS, MAX_COLUMNS)]
    else:
        encoding = _checked_encoding(file, start)
        readings = [(partial(_csv_records, file, encoding, mark), mark == ",") for mark in ";\t,|"]
    found = [reading for records, commas in readings if (reading := _scored(file, records, commas, is_heading))]
    if not found:
        raise file_error(file, "the table is empty")
    table = max(found, key=lambda scored: scored[0])[1]
    if len(table.headings) > MAX_COLUMNS:
        raise file_error(file, f"more than the limit of {MAX_COLUMNS} columns", table.heading_row)
    return table


def _scored(
    file: str, records: Records, commas: bool, is_heading: Callable[[str], bool] | None
) -> tuple[tuple[int, int], Table] | None:
    """One reading of the file, and how many known and filled headings it has."""
    filled = (record for record in _until_fault(records) if any(cell != "" for cell in record[1]))
    sample = list(islice(filled, _SAMPLE_ROWS))
    if not sample:
        return None

    def score(cells: Sequence[Cell]) -> tuple[int, int]:
        words = [cell for cell in cells[: MAX_COLUMNS + 1] if isinstance(cell, str) and cell]
        return sum(map(is_heading, words)) if is_heading else 0, len(words)

    scores = [score(cells) for _, cells in sample[:_MOST_TITLE_ROWS]]
    index = max(range(len(scores)), key=scores.__getitem__)
    (number, cells), below = sample[index], [cells for _, cells in sample[index + 1 :]]
    headings = [" ".join(str(cell).split()) for cell in cells]
    while not headings[-1]:
        headings.pop()
    width = max(len(cells), min(map(len, below)) if len(below) > 1 else 0) if commas else None
    return scores[index], Table(file, tuple(headings), number, _decimal_mark(below), records, width)


def _until_fault(records: Records) -> Iterator[tuple[int, list[Cell]]]:
    """A wrong guess at the separator can leave a quote open. `rows` reports it if the guess was right."""
    try:
        yield from records()
    except _OpenQuote:
        return


def _decimal_mark(rows: list[list[Cell]]) -> str | None:
    clear = re.compile(r"-?(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,})|\d{1,3}(?:[., ]\d{3})+([.,])\d{1,2})")
    numbers = (clear.fullmatch(cell) for row in rows for cell in row if isinstance(cell, str))
    marks = {number[1] or number[2] or number[3] for number in numbers if number}
    return marks.pop() if len(marks) == 1 else None


def _checked_encoding(file: str, start: bytes) -> str:
    """Reads the file through once: for its encoding, and to refuse it before any row is used."""
    encoding = unicode_encoding(start)
    decoder = codecs.getincrementaldecoder(encoding)()
    feeds = returns = 0
    with opened(file) as stream:
        for block in chain(iter(partial(stream.read, MEGABYTE), b""), [b""]):
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeDecodeError:
                if encoding != "utf-8":
                    raise file_error(file, "the text is damaged or cut short; save it again as UTF-8") from None
                encoding = code_page(block)
                decoder = codecs.getincrementaldecoder(encoding)("replace")
                text = decoder.decode(block)
            if "\0" in text:
                raise file_error(file, "this is neither a CSV file nor an xlsx workbook")
            feeds, returns = feeds + text.count("\n"), returns + text.count("\r")
            if (feeds or returns) > MAX_ROWS:
                raise file_error(file, f"more than the limit of {MAX_ROWS} rows")
    return encoding


def _csv_records(file: str, encoding: str, delimiter: str) -> Iterator[tuple[int, list[Cell]]]:
    with opened(file) as stream, io.TextIOWrapper(stream, encoding, "replace", newline="") as lines:
        reader = csv.reader(chain(lines, [_END]), delimiter=delimiter, skipinitialspace=True)
        number = 1
        try:
            for cells in reader:
                if cells == [_END]:
                    return
                if cells and cells[-1].endswith(_END):
                    break
                yield number, [_cell(cell) for cell in cells]
                number = reader.line_num + 1
        except csv.Error:
            pass
    raise _OpenQuote(Problem("a quote is not closed, or a cell is far too long", None, file, number))


def _cell(text: str) -> str:
    text = text.strip().strip("\ufeff\u200b\x1a")
    return text[2:-1] if len(text) > 2 and text.startswith('="') and text.endswith('"') else text  # Excel's ="0608"


class _OpenQuote(InputError):
    pass
