"""The sheets of an xlsx workbook, as streams of cells."""

import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from decimal import Decimal
from functools import partial
from itertools import repeat
from typing import Any

from openpyxl import load_workbook

from advisor.case.errors import InputError
from advisor.case.files import MEGABYTE, file_error, opened

MAX_UNPACKED_BYTES = 300 * MEGABYTE
_MOST_SHEETS = 20
_LAST_ROW = 1_048_576

Record = tuple[int, list[str | int | float]]


def sheets(file: str, max_rows: int, max_columns: int) -> list[Callable[[], Iterator[Record]]]:
    """A reader for each visible sheet."""
    with _as_input_error(file):
        formulas = _has_formulas(file, max_rows)
        with _workbook(file, values=True) as book:
            names = [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"]
    return [partial(_records, file, name, formulas, max_columns) for name in names[:_MOST_SHEETS]]


@contextmanager
def _as_input_error(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever the zip and XML readers raise
        raise file_error(
            file, "this is not an xlsx workbook, or it is damaged; save it again as .xlsx or .csv"
        ) from None


@contextmanager
def _workbook(file: str, values: bool) -> Iterator[Any]:
    with opened(file) as stream:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(stream, read_only=True, data_only=values, keep_links=False)
        with closing(book):
            yield book


def _has_formulas(file: str, max_rows: int) -> bool:
    """Reads the sheets through once without parsing them, and refuses a workbook beyond the limits."""
    found = False
    with zipfile.ZipFile(file) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise file_error(file, f"unpacked, it is larger than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB")
        for name in archive.namelist():
            if "worksheets/" in name and name.endswith(".xml"):
                rows = 0
                with archive.open(name) as stream:
                    for block in iter(partial(stream.read, MEGABYTE), b""):
                        found = found or b"</f>" in block or b":f>" in block
                        rows += block.count(b"</row>")
                        if rows > max_rows:
                            raise file_error(file, f"more than the limit of {max_rows} rows")
    return found


def _records(file: str, name: str, formulas: bool, max_columns: int) -> Iterator[Record]:
    with _as_input_error(file), ExitStack() as stack:

        def rows(values: bool) -> Any:
            sheet = stack.enter_context(_workbook(file, values))[name]
            sheet.reset_dimensions()  # some programs state them wrongly
            return sheet.iter_rows()

        pairs = zip(rows(values=True), rows(values=False) if formulas else repeat(()), strict=False)
        for number in range(1, _LAST_ROW + 1):
            with warnings.catch_warnings(action="ignore"):
                pair = next(pairs, None)
            if pair is None:
                return
            cells = [_value(cell) for cell in pair[0][: max_columns + 1]]
            for column, source in enumerate(pair[1][: max_columns + 1]):
                if source.data_type == "f" and pair[0][column].value is None and pair[0][column].data_type == "n":
                    cells[column] = "#FORMULA WITHOUT A SAVED VALUE"
            yield number, cells


def _value(cell: Any) -> str | int | float:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        return str(value).strip()
    shown = cell.number_format or ""
    if "%" in shown and '"%"' not in shown and "\\%" not in shown:
        return f"{Decimal(f'{value:.15g}').scaleb(2):f} %"
    return int(value) if abs(value) < 1e15 and value == int(value) else float(f"{value:.15g}")
