"""The shaft for a bronze bush from Johnson Metall's tables, and the classes that centre a wanted clearance."""

from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from advisor.case.errors import InputError
from advisor.library.knowledge import knowledge, knowledge_rows
from advisor.mechanics.tolerances import Deviations, deviations, standard_tolerance

_SHAFT_LETTERS = "hgfedc"


class Band(NamedTuple):
    """A tolerance: an ISO class, or deviations alone where no class serves."""

    name: str
    limits: Deviations


class Cell(NamedTuple):
    shafts: tuple[Band, ...]  # one, or the tighter and the looser
    place: str  # the row and column that were read
    beyond: tuple[str, ...]  # each way in which the bush lies outside the table


def class_band(d: float, name: str) -> Band:
    return Band(name, deviations(d, name))


def free_band(middle: float, width: float) -> Band:
    """Deviations about a middle, in µm; named in mm, as on a drawing.

    >>> free_band(-195, 30).name
    '-0.180/-0.210'
    """
    upper = float(round(middle + width / 2))
    return Band(f"{upper / 1000:+.3f}/{(upper - width) / 1000:+.3f}", Deviations(upper, upper - width))


def table_cell(table: str, d: float, v: float, p: float) -> Cell:
    """The shaft for an H8 bore in the `oil` or `grease` table, at sliding speed v (m/s) and pressure p (MPa).

    The nearest row gives the class. Deviations in millimetres are interpolated between the rows on either side.

    >>> table_cell("grease", 100, 0.1, 15).shafts[0].name
    'd8'
    """
    column, bands, beyond = _column(table, v, p)
    rows = _rows(table)
    row = min(rows, key=lambda size: (abs(size - d), -size))
    words = rows[row][column].split()
    if not min(rows) <= d <= max(rows):
        beyond += (f"the {table} table covers {min(rows):g} to {max(rows):g} mm, so its {row:g} mm row is used",)
    if d > max(rows):  # keep the last row's relative clearance
        shafts = tuple(free_band(shaft.middle * d / row, standard_tolerance(d, 7)) for shaft in _limits(words, row))
    elif words[0].startswith("-"):
        middles = [np.mean([shaft.middle for shaft in _limits(rows[size][column].split(), size)]) for size in rows]
        bands += "; interpolated to the bore" * (min(rows) < d != row)
        shafts = (free_band(float(np.interp(d, list(rows), middles)), float(words[0]) - float(words[1])),)
    else:
        shafts = tuple(class_band(d, word) for word in words)
    return Cell(shafts, f"{table} table, {row:g} mm row, {bands}", beyond)


def centre(wanted: float, bores: Sequence[Band], shafts: Sequence[Band], within: float) -> tuple[Band, Band]:
    """The bore and shaft whose mean clearance lies nearest the wanted one (µm).

    Bores are tried in their order, and the first that comes `within` that share of it is kept.
    """

    def miss(pair: tuple[Band, Band]) -> tuple[bool, float]:
        bore, shaft = pair[0].limits, pair[1].limits
        return bore.lower <= shaft.upper, abs(bore.middle - shaft.middle - wanted)

    for bore in bores:
        pair = min(product([bore], shafts), key=miss)
        if miss(pair) <= (False, within * wanted):
            return pair
    return min(product(bores, shafts), key=miss)


def running_classes(d: float, grades: Sequence[int], hole: bool = False) -> list[Band]:
    """The classes h to c, or H to C, that ISO 286 defines at this size."""
    bands = []
    for grade, letter in product(grades, _SHAFT_LETTERS.upper() if hole else _SHAFT_LETTERS):
        try:
            bands.append(class_band(d, f"{letter}{grade}"))
        except InputError:
            continue  # c ends at 500 mm
    return bands


def _column(table: str, v: float, p: float) -> tuple[str, str, tuple[str, ...]]:
    bands = knowledge("plain")["clearance_table"]
    start, end = bands["middle_speed_from"], bands["middle_speed_to"][table]
    low, high = bands["medium_pressure"]
    beyond: tuple[str, ...] = ()
    speed, speeds = ("slow", f"below {start:g}") if v < start else ("middle", f"{start:g} to {end:g}")
    if v > end and _rows(table)[max(_rows(table))]["fast_light"]:
        speed, speeds = "fast", f"over {end:g}"
    elif v > end:
        beyond = (
            f"the {table} table ends at {end:g} m/s and the bush slides at {v:.3g} m/s, so its last column is used",
        )
    load, loads = "medium", f"{low:g} to {high:g}"
    if not low <= p <= high:
        load, loads = ("light", f"below {low:g}") if p < low else ("heavy", f"over {high:g}")
    return f"{speed}_{load}", f"{speeds} m/s, {loads} MPa", beyond


def _limits(words: list[str], size: float) -> list[Deviations]:
    if words[0].startswith("-"):
        return [Deviations(float(words[0]), float(words[1]))]
    return [deviations(size, word) for word in words]


@cache
def _rows(table: str) -> dict[float, dict[str, str]]:
    return {float(row["bore_mm"]): row for row in knowledge_rows("plain-clearance") if row["table"] == table}
