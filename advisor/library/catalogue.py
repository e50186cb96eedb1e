"""The bearings to choose from: the built-in typical ratings and the user's own files."""

import csv
import hashlib
import re
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from math import inf, isnan
from pathlib import Path

from advisor.case.contradictions import BORE_SLACK
from advisor.case.errors import InputError
from advisor.case.files import read_bytes
from advisor.library.catalogue_row import FIGURES, FORCES, MAX_FILE_BYTES, ROW_CLOSURE, TYPICAL, Row, numbers
from advisor.library.designations import Designation, designation_key, read_designation
from advisor.library.knowledge import data_folder

__all__ = ["TYPICAL", "Catalogue", "Row", "builtin_catalogue", "load_catalogue"]

_UNIT_ENDING = re.compile(r"_(mm|kN|rpm|kg)$")
_PUNCTUATION = str.maketrans("", "", " .-")
_BUILTIN_CONTACT_ANGLE = 40.0  # of series 72 B and 73 B


class Catalogue:
    """Rows in order of precedence. It is hashed by identity, so it can key a cache."""

    def __init__(self, rows: Iterable[Row], names: Sequence[str] = (), version: str | None = None) -> None:
        self.rows = tuple(rows)
        self.names = tuple(names)
        self.version = version or _short_hash(repr(self.rows).encode())
        self._offered: dict[str, tuple[Row, ...]] = {}

    def of_type(self, type: str) -> tuple[Row, ...]:
        """The rows to choose from: one for each designation, the same that `find` gives."""
        if type not in self._offered:
            rows = self._by_type.get(type, ())
            self._offered[type] = rows if self.names == (TYPICAL,) else _offered(rows)
        return self._offered[type]

    def find(self, size: str | None, designation: str | None = None) -> Row | None:
        """The row with this very designation, else the first of the size that can stand for it.

        A maker's name in the designation picks that maker's row, if there is one.
        """
        rows = self._by_size.get(size or designation_key(designation or ""), ())
        if designation is None:
            return min(rows, key=lambda row: row.closure != "open", default=None)
        key, wanted = designation_key(designation), read_designation(designation)
        words = designation.upper().split()
        rows = tuple(row for row in rows if row.origin.upper() in words) or rows
        exact = (row for row in rows if designation_key(row.designation) == key)
        alike = (row for row in rows if _can_stand_for(row, wanted))
        return next(exact, None) or min(alike, key=lambda row: _distance(row, wanted), default=None)

    def row_for(self, designation: str) -> Row | None:
        """The row that rates a designation as typed: its own size first, then the standard size that it shares."""
        reading = read_designation(designation)
        own = self.find(reading.size, designation)
        return own or (self.find(reading.catalogue_size, designation) if reading.catalogue_size else None)

    def search(
        self,
        text: str = "",
        *,
        types: Sequence[str] = (),
        bore: float | None = None,
        max_outside: float = inf,
        max_width: float = inf,
        min_C: float = 0,
        min_C0: float = 0,
    ) -> tuple[Row, ...]:
        """The rows whose designation starts with `text` and that meet every limit, the smallest first."""
        start = _compact(text)
        found = (
            row
            for row in self.rows
            if (not types or row.type in types)
            and (bore is None or abs(row.d - bore) < BORE_SLACK)
            and max_outside >= row.D
            and max_width >= row.B
            and min_C <= row.C
            and min_C0 <= row.C0
            and _compact(row.designation).startswith(start)
        )
        return tuple(sorted(found, key=lambda row: (row.d, row.D, row.B, row.designation)))

    @cached_property
    def _by_type(self) -> dict[str, tuple[Row, ...]]:
        return _grouped(self.rows, "type")

    @cached_property
    def _by_size(self) -> dict[str, tuple[Row, ...]]:
        return _grouped(self.rows, "size")


@cache
def builtin_catalogue() -> Catalogue:
    """The typical ratings of knowledge/catalogue.csv."""
    content = (data_folder("knowledge") / "catalogue.csv").read_bytes()
    headings, *lines = csv.reader(line for line in content.decode().splitlines() if not line.startswith("#"))
    cells = {_UNIT_ENDING.sub("", name): column for name, *column in zip(headings, *lines, strict=True)}
    types = cells["type"]
    cells["contact_angle"] = [str(_BUILTIN_CONTACT_ANGLE) if kind == "angular_contact_ball" else "" for kind in types]
    columns = (
        cells["designation"],
        [name.removesuffix(" E").removesuffix(" B").replace(" ", "") for name in cells["designation"]],
        types,
        cells["series"],
        [TYPICAL] * len(lines),
        [_field_names(names) for names in cells["estimated"]],
        ["NU" if kind == "cylindrical_roller" else None for kind in types],
        ["contact_seals" if kind == "insert_ball" else "open" for kind in types],
        [False] * len(lines),
        *(numbers(cells[name], "e3" if name in FORCES else "") for name in FIGURES),
    )
    return Catalogue(map(Row._make, zip(*columns, strict=True)), [TYPICAL], _short_hash(content))


def load_catalogue(files: Sequence[Path], only: bool = False) -> Catalogue:
    """The user's files in their order, then the typical rows that they do not replace, unless `only`."""
    if not files:
        if only:
            raise InputError("advice can be restricted to your own catalogue only when you name one with --catalogue")
        return builtin_catalogue()
    from advisor.library.catalogue_file import read_catalogue

    rows = [row for file in files for row in read_catalogue(file)]
    names = [Path(file).name for file in files]
    versions = [read_bytes(file, MAX_FILE_BYTES) for file in files]
    if not only:
        own, builtin = _grouped(rows, "size"), builtin_catalogue()
        rows += [row for row in builtin.rows if not any(_replaces(each, row) for each in own.get(row.size, ()))]
        names.append(TYPICAL)
        versions.append(builtin.version.encode())
    return Catalogue(rows, names, _short_hash(b"\0".join(versions)))


def _replaces(own: Row, typical: Row) -> bool:
    """A closed bearing, or one of another contact angle, leaves the typical row of its size in place."""
    if own.closure != typical.closure or abs(own.contact_angle - typical.contact_angle) > 0:
        return False
    plain = own.designation in (typical.size, typical.designation)
    return plain or read_designation(own.designation).catalogue_size is not None


def _can_stand_for(row: Row, wanted: Designation) -> bool:
    """A closed row describes only that closure. An open one describes the variants that are rated alike."""
    if row.closure not in ("open", ROW_CLOSURE.get(wanted.closure, wanted.closure)):
        return False
    if wanted.contact_angle is not None and not isnan(row.contact_angle):
        return row.contact_angle == wanted.contact_angle
    own = read_designation(row.designation)
    if own.catalogue_size is None or wanted.catalogue_size is None:
        return (own.catalogue_size, own.caveats) == (wanted.catalogue_size, wanted.caveats)
    return True


def _distance(row: Row, wanted: Designation) -> tuple[bool, bool, float]:
    """Of the rows that are equally near, the weakest is the safe one."""
    return not row.is_product, row.closure != ROW_CLOSURE.get(wanted.closure, wanted.closure), row.C


def _offered(rows: Sequence[Row]) -> tuple[Row, ...]:
    """A needle bearing without an inner ring needs a hardened shaft, so it is rated only where a case names it."""
    first: dict[str, Row] = {}
    for row in rows:
        if row.type != "needle_roller" or read_designation(row.designation).inner_ring:
            first.setdefault(_compact(row.designation), row)
    return tuple(first.values())


@cache
def _field_names(columns: str) -> tuple[str, ...]:
    return tuple(_UNIT_ENDING.sub("", column) for column in columns.split(";") if column)


def _grouped(rows: Iterable[Row], field: str) -> dict[str, tuple[Row, ...]]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(getattr(row, field), []).append(row)
    return {key: tuple(group) for key, group in groups.items()}


def _compact(text: str) -> str:
    return text.upper().translate(_PUNCTUATION)


def _short_hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:10]
