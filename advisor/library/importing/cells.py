"""Reads the cells of one line: its texts, and its figures in N, mm, r/min and kg."""

import re
from collections.abc import Mapping, Sequence

from advisor.case.errors import printable, quoted
from advisor.case.numerals import read_number, split_number
from advisor.case.tables import Cell
from advisor.library.importing.columns import KINDS, Column

_NO_FIGURE = {"", "-", "--", "–", "—", "n/a", "na", "n.a.", "null", "none"}
_STANDS_FOR = {"T": "B", "Ca": "C", "C0a": "C0"}


class Unsound(ValueError):
    """Why a line is not imported."""


def texts_of(cells: Sequence[Cell], columns: Mapping[str, Column]) -> dict[str, str]:
    return {field: _text(cells[column.index]) for field, column in columns.items() if field not in KINDS}


def figures_of(cells: Sequence[Cell], columns: Mapping[str, Column], decimal_mark: str | None) -> dict[str, float]:
    """The filled figures, by field of a catalogue row."""
    figures = {}
    for field, column in columns.items():
        cell = cells[column.index]
        if field in KINDS and str(cell).lower() not in _NO_FIGURE:
            try:
                figures[field] = _figure(field, cell, column, decimal_mark)
            except ValueError as error:
                raise Unsound(f"{printable(column.heading)}: {error}") from None
    if "T" in figures:
        figures["B"] = figures["T"]
    for field, meant in _STANDS_FOR.items():
        if field in figures:
            figures.setdefault(meant, figures.pop(field))
    if "n_ref" in figures:  # above the reference speed, a bearing needs a heat balance
        reference = figures.pop("n_ref")
        figures["n_limit"] = min(reference, figures.get("n_limit", reference))
    return figures


def given_fields(columns: Mapping[str, Column]) -> set[str]:
    return {_STANDS_FOR.get(field, field) for field in columns}


def _text(cell: Cell) -> str:
    whole = isinstance(cell, float) and cell.is_integer()
    return " ".join(printable(str(int(cell) if whole else cell)).split())


def _figure(field: str, cell: Cell, column: Column, decimal_mark: str | None) -> float:
    """A unit in the cell comes before that of the column."""
    kind = KINDS[field]
    unit = column.unit or kind.units[0]
    if isinstance(cell, str) and decimal_mark != "," and re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})?", cell):
        number = float(cell)
    else:
        if isinstance(cell, str) and (spelling := split_number(cell).rest):
            own = kind.unit(spelling)
            if own is None:
                raise ValueError(f"{quoted(cell)} is not {kind.name}")
            cell, unit = " ".join(cell.split()).removesuffix(spelling), own
        number = read_number(cell, decimal_mark)
    if number <= 0:
        raise ValueError(f"{quoted(cell)} must be more than zero")
    return float(f"{number * float(unit.size):.10g}")
