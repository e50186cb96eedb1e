"""Finds which column of a table holds which field, and in which unit."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from advisor.case import units
from advisor.case.errors import listed, quoted
from advisor.case.spelling import nearest
from advisor.case.units import Kind, Unit
from advisor.library.catalogue_row import FORCES, SPEEDS
from advisor.library.knowledge import knowledge

KINDS: dict[str, Kind] = {
    **dict.fromkeys(("d", "D", "B", "T", "r_min", "a", "da_min", "Da_max"), units.LENGTH),
    **dict.fromkeys((*FORCES, "Ca", "C0a"), units.FORCE),
    **dict.fromkeys((*SPEEDS, "n_ref"), units.SPEED),
    **dict.fromkeys(("e", "Y", "Y0", "Y1", "Y2", "f0"), units.NUMBER),
    "mass": units.MASS,
    "contact_angle": units.ANGLE,
}
_LONGEST_HEADING = 100


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    unit: Unit | None = None  # None: the heading names none


def fields() -> list[str]:
    return list(knowledge("catalogue-import")["headings"])


def word_key(text: str) -> str:
    """Text without what does not count in a name: letter case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def is_known_heading(heading: str) -> bool:
    return recognised(heading) is not None


def recognised(heading: str) -> tuple[str, int, Unit | None] | None:
    """The field that a heading names, the rank of that name, and its unit."""
    if len(heading) > _LONGEST_HEADING:
        return None
    for name, spelling in _names_and_units(heading):
        if found := _named(name):
            field, rank = found
            unit = KINDS[field].unit(spelling) if spelling and field in KINDS else None
            if unit or not spelling:
                return field, rank, unit
    return None


def find_columns(headings: Sequence[str], mapped: Mapping[str, str]) -> dict[str, Column]:
    """The column of each field. `mapped` gives a field its heading, or none with "". Raises ValueError."""
    chosen = {field: _mapped_column(field, heading, headings) for field, heading in mapped.items() if heading}
    taken = {column.index for column in chosen.values()}
    claims: dict[str, list[tuple[int, Column]]] = {}
    for index, heading in enumerate(headings):
        if index not in taken and (found := recognised(heading)):
            claims.setdefault(found[0], []).append((found[1], Column(index, heading, found[2])))
    for one, other in (("d", "D"), ("D", "d")):  # all in one letter case: the bore comes first
        symbols = [claim for claim in claims.get(one, ()) if claim[0] == 0]
        if len(symbols) == 2 and other not in claims and symbols[0][1].unit == symbols[1][1].unit:
            claims["d"], claims["D"] = symbols[:1], symbols[1:]
            break
    for field, candidates in claims.items():
        if field not in mapped:
            chosen[field] = _best(field, candidates)
    if "designation" not in chosen and "type" in chosen and "type" not in mapped:
        chosen["designation"] = chosen.pop("type")
    return chosen


def with_unit(field: str, column: Column, spelling: str) -> Column:
    """Raises ValueError if the field cannot have this unit."""
    kind = KINDS.get(field, units.NUMBER)
    if kind is units.NUMBER:
        raise ValueError(f"{field} has no unit")
    if unit := kind.unit(spelling):
        return replace(column, unit=unit)
    raise ValueError(f"{quoted(spelling)} is not a unit of {field}: use {listed(u.symbol for u in kind.units[:4])}")


def known_field(name: str) -> str:
    """Raises ValueError for a name that is no field."""
    if name in fields():
        return name
    if found := _named(name):
        return found[0]
    raise ValueError(f"{quoted(name)} is not a field; the fields are {', '.join(fields())}")


def _best(field: str, candidates: list[tuple[int, Column]]) -> Column:
    """The column with the best name. The same figure may be given again in another unit."""
    rank, first = min(candidates, key=lambda claim: claim[0])
    if any(other != first and (level, other.unit) == (rank, first.unit) for level, other in candidates):
        raise ValueError(f"two columns are headed {quoted(first.heading)}; rename the one that is not {field}")
    return first


def _mapped_column(field: str, wanted: str, headings: Sequence[str]) -> Column:
    exact = [index for index, heading in enumerate(headings) if heading == wanted]
    alike = [index for index, heading in enumerate(headings) if word_key(heading) == word_key(wanted)]
    if len(exact or alike) != 1:
        hint = f"; did you mean {quoted(near)}?" if not alike and (near := nearest(wanted, headings)) else ""
        raise ValueError(f"{'several columns are' if alike else 'no column is'} headed {quoted(wanted)}{hint}")
    (index,) = exact or alike
    spellings = [spelling for _, spelling in _names_and_units(headings[index]) if spelling and field in KINDS]
    return Column(index, headings[index], next(filter(None, (KINDS[field].unit(each) for each in spellings)), None))


def _names_and_units(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to read a heading as a name and a unit: `C (kN)`, `C_kN`, `C in kN`, `C/kN`."""
    heading = unicodedata.normalize("NFKC", heading)
    yield heading, ""
    for gap in re.finditer(r" in |[ _,/(\[]+", heading[:_LONGEST_HEADING]):
        yield heading[: gap.start()], heading[gap.end() :].strip("()[] ")


def _named(name: str) -> tuple[str, int] | None:
    """A name alone, or words with their symbol: `Bore d`, `Dynamic load rating (C)`."""
    name = name.strip()
    if name in ("d", "D"):
        return name, 0
    if found := _names().get(word_key(name)):
        return found
    words = re.findall(r"[^\W_]+", name)
    for rest, symbol in ((words[:-1], words[-1]), (words[1:], words[0])) if len(words) > 1 else ():
        found, by_symbol = _names().get(word_key("".join(rest))), _names().get(word_key(symbol))
        if found and by_symbol and (found[0] == by_symbol[0] or {found[0], by_symbol[0]} in ({"d", "D"}, {"B", "T"})):
            return found
    return None


@cache
def _names() -> dict[str, tuple[str, int]]:
    headings = knowledge("catalogue-import")["headings"]
    return {word_key(name): (field, rank) for field, names in headings.items() for rank, name in enumerate(names)}
