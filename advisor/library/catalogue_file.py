"""The stored catalogue: a CSV file whose first line gives its format and a checksum of the rest.

With the checksum right, the rows were checked on import and are read at once. An edited file is checked again.
"""

import csv
import hashlib
import io
import os
import re
from collections.abc import Iterable
from math import isnan

from advisor.case.files import FilePath, file_error, read_bytes, write_whole
from advisor.library.catalogue_row import FIGURES, MAX_FILE_BYTES, UNITS, Row, numbers

FORMAT = 1
_FIRST_LINE = re.compile(rb'(?:\xef\xbb\xbf)?"?# bearing-advisor catalogue format (\d{1,9})(?: checksum (\w+)\n)?')
_HEADINGS = [
    *("designation", "size", "type", "series", "maker", "estimated", "design", "closure"),
    *(f"{name} ({UNITS[name]})" if name in UNITS else name for name in FIGURES),
]


def write_catalogue(path: FilePath, rows: Iterable[Row], force: bool = False) -> None:
    """Without `force`, it replaces only an empty file or a stored catalogue that nobody has edited."""
    if os.fspath(path).lower().endswith((".xlsx", ".xls")):
        raise file_error(path, "a catalogue is stored as CSV; give the file a name that ends in .csv")
    if not force and os.path.isfile(path) and os.path.getsize(path) and _stored_rows(path) is None:
        raise file_error(path, "the file exists and holds more than an earlier import; --force replaces it")
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_HEADINGS)
    for row in rows:
        names = (row.designation, row.size, row.type, row.series, row.origin, " ".join(row.estimated))
        figures = (getattr(row, name) for name in FIGURES)
        writer.writerow([*names, row.design, row.closure, *("" if isnan(x) else f"{x:.10g}" for x in figures)])
    body = text.getvalue().encode()
    first_line = f"\ufeff# bearing-advisor catalogue format {FORMAT} checksum {_checksum(body)}\n"
    write_whole(path, first_line.encode() + body, replace=True)


def read_catalogue(path: FilePath) -> list[Row]:
    """A stored catalogue, or any table whose rows are all sound."""
    rows = _stored_rows(path)
    if rows is None:
        from advisor.library.importing.table import sound_table

        return sound_table(path)
    return rows


def _stored_rows(path: FilePath) -> list[Row] | None:
    content = read_bytes(path, MAX_FILE_BYTES)
    first_line = _FIRST_LINE.match(content)
    if first_line is None:
        return None
    if int(first_line[1]) > FORMAT:
        raise file_error(path, f"catalogue format {int(first_line[1])} needs a newer bearing-advisor", 1)
    body = content[first_line.end() :]
    if first_line[2] != _checksum(body).encode():
        return None
    columns = [column[1:] for column in zip(*csv.reader(io.StringIO(body.decode())), strict=True)]
    names, (estimated, designs, closures), figures = columns[:5], columns[5:8], columns[8:]
    others = [tuple(cell.split()) for cell in estimated], [cell or None for cell in designs], closures
    return list(map(Row._make, zip(*names, *others, [True] * len(closures), *map(numbers, figures), strict=True)))


def _checksum(body: bytes) -> str:
    return hashlib.sha256(body).hexdigest()[:16]
