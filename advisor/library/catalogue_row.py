"""One bearing of a catalogue."""

from collections.abc import Iterator, Sequence
from math import nan
from typing import NamedTuple

TYPICAL = "typical"  # the origin of the built-in figures
MAX_FILE_BYTES = 100_000_000


class Row(NamedTuple):
    """Figures are in N, mm, r/min, kg and degrees. NaN means that there is none."""

    designation: str  # as printed: NU 310 E
    size: str  # NU310
    type: str
    series: str = ""
    origin: str = TYPICAL  # whose ratings these are
    estimated: tuple[str, ...] = ()  # fields filled by a fit or, in a user's row, from the typical row
    design: str | None = None  # NU, N, NJ or NUP
    closure: str = "open"  # or shields, contact_seals: the speeds are then those of the closed bearing
    listed: bool = False  # it comes from a user's file
    d: float = nan
    D: float = nan
    B: float = nan
    r_min: float = nan
    C: float = nan
    C0: float = nan
    C_low: float = nan
    C0_low: float = nan
    Pu: float = nan
    n_grease: float = nan
    n_oil: float = nan
    n_limit: float = nan
    mass: float = nan
    e: float = nan
    Y: float = nan
    Y0: float = nan
    Y1: float = nan
    Y2: float = nan
    f0: float = nan
    a: float = nan
    da_min: float = nan
    Da_max: float = nan
    contact_angle: float = nan

    @property
    def is_product(self) -> bool:
        """One bearing, with its own design and suffixes, and not a size. A stock list's has typical ratings."""
        return self.listed or self.origin != TYPICAL


FIGURES = Row._fields[Row._fields.index("d") :]
FORCES = ("C", "C0", "C_low", "C0_low", "Pu")
SPEEDS = ("n_grease", "n_oil", "n_limit")
UNITS = {
    **dict.fromkeys(("d", "D", "B", "r_min", "a", "da_min", "Da_max"), "mm"),
    **dict.fromkeys(FORCES, "N"),
    **dict.fromkeys(SPEEDS, "rpm"),
    "mass": "kg",
    "contact_angle": "deg",
}

# A bearing closed on one side runs as fast as one closed on both.
ROW_CLOSURE = {"one_shield": "shields", "one_seal": "contact_seals"}


def numbers(column: Sequence[str], exponent: str = "") -> Iterator[float]:
    """A CSV column's figures. The exponent is added as text, so that 35.1 kN is exactly 35100 N."""
    values = {cell: float(cell + exponent) if cell else nan for cell in set(column)}
    return map(values.__getitem__, column)
