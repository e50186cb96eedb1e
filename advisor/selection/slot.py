"""A slot is one bearing or matched set in its place; an assessment is all that is found about it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from advisor.justification.record import Facts, Figure
from advisor.library.options import Option
from advisor.selection.brief import End
from advisor.selection.duty import Load
from advisor.selection.rolling.sheet import Sheet
from advisor.selection.verdicts import Note, Verdict


class Slot(NamedTuple):
    """Slots are compared and hashed by the identity of their parts, so that an assessment can be reused."""

    end: End
    whole: Option  # what stands at the position; `sheet.option` is this slot's share of it
    sheet: Sheet
    part: str  # all_loads, radial_load or thrust
    load: Load
    context: tuple[tuple[str, Figure], ...]  # facts from the rest of the design: role, arrangement, shared oil


@dataclass(eq=False)
class Assessment:
    slot: Slot
    facts: Facts
    verdicts: list[Verdict]
    notes: list[Note]
    fields: Facts = field(default_factory=dict)  # by the name of a PositionResult's field; `a.b` is nested
    words: dict[str, str | None] = field(default_factory=dict)  # its fields that are only names
    proposed: list[str] = field(default_factory=list)  # fields that were left open, beyond those of every bearing
