"""How the bearings of a design share its loads."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from advisor.inference.engine import value_of
from advisor.justification.record import Figure, calculate, tabled
from advisor.mechanics import arithmetic, loads
from advisor.selection.brief import Brief, End
from advisor.selection.duty import NO_LOAD, UNKNOWN_LOAD, Load, Varying
from advisor.selection.rolling.factors import thrust_factor
from advisor.selection.rolling.sheet import Sheet
from advisor.selection.shaft import SIDES


def plain_load(brief: Brief, end: End, role: str) -> Load:
    thrust = brief.thrust_on(end, role)
    return Load(end.radial or UNKNOWN_LOAD, thrust)


def split(load: Load, members: int) -> list[tuple[str, Load]]:
    """The part and load of each bearing at a position."""
    if members == 1:
        return [("all_loads", load)]
    return [("radial_load", Load(load.radial, NO_LOAD)), ("thrust", Load(NO_LOAD, load.axial))]


def sprung_loads(brief: Brief, roles: Sequence[str], preload: Figure) -> list[Load]:
    """A spring on the free end presses both bearings."""
    spring = Varying.steady(preload)
    add = partial(calculate, arithmetic.add, label="Axial load with the spring", unit="N")
    found = [plain_load(brief, end, role) for end, role in zip(brief.ends, roles, strict=True)]
    return [load._replace(axial=spring if load.axial.absent else load.axial.through(add, spring)) for load in found]


def pressure_centres(brief: Brief, arrangement: str, sheets: Sequence[Sheet]) -> tuple[Figure, Figure] | None:
    """Where opposed bearings support the shaft: outside their middles back to back, inside them face to face."""
    if "span" not in brief.facts or not all(sheet.option["opposed"] and sheet["a"].known for sheet in sheets):
        return None
    sides = SIDES if arrangement == "adjusted_x" else SIDES[::-1]
    first, second = (
        calculate(loads.pressure_centre, at, side, *(_typical(sheet[name]) for name in ("a", "B")))
        for at, side, sheet in zip(brief.shaft.supports, sides, sheets, strict=True)
    )
    return (first, second) if first.known and second.known else None


def adjusted_loads(brief: Brief, arrangement: str, sheets: Sequence[Sheet], only: int | None = None) -> list[Load]:
    """Each bearing's induced force acts on the other. Loads stated at the bearings are taken as they are.

    To screen the sizes of the end `only`, the other end takes the mildest factor of its sheet.
    """
    centres = pressure_centres(brief, arrangement, sheets) if brief.case.shaft.loads else None
    if centres and (
        centres[1].value <= centres[0].value or (only is not None and "stated_bore" not in brief.ends[only].facts)
    ):
        centres = None
    radial = [brief.reaction(end, centres) if centres else end.radial or UNKNOWN_LOAD for end in brief.ends]
    induced = []
    for end, sheet, load in zip(brief.ends, sheets, radial, strict=True):
        if not sheet.option["opposed"]:
            induced.append(NO_LOAD)
            continue
        Y = thrust_factor(sheet, end.facts)
        Y = tabled(Y.label, np.nanmax(Y.value), "", "makers") if only not in (None, end.index) else Y
        induced.append(load.through(partial(_induced, Y, end.name)))
    resisting = _resisting_end(brief, arrangement)
    found = []
    for end in brief.ends:
        formula = loads.thrust_on_resisting if resisting in (None, end.name) else loads.thrust_on_relieved
        share = partial(calculate, formula, label=f"Axial load at {end.name}")
        found.append(Load(radial[end.index], induced[end.index].through(share, induced[1 - end.index], brief.thrust)))
    return found


def _induced(Y: Figure, name: str, radial: Figure) -> Figure:
    return calculate(loads.induced_thrust, radial, Y, label=f"Induced axial force of {name}")


def _typical(figure: Figure) -> Figure:
    """The median of a column."""
    if not isinstance(figure.value, np.ndarray):
        return figure
    known = figure.value[~np.isnan(figure.value)]
    return tabled(figure.label, np.median(known) if known.size else np.nan, figure.unit, "typical-ratings")


def _resisting_end(brief: Brief, arrangement: str) -> str | None:
    """None where the thrust may come either way: both ends are then rated for it."""
    facts, shaft = brief.facts, brief.shaft
    if brief.case.axial_towards or value_of(facts, "axial_direction") != "one":
        return brief.case.axial_towards
    if facts["thrust_stated"].value or shaft.weights or value_of(facts, "rotating_ring") != "inner":
        return None
    towards_second = bool(sum(push.value for push in shaft.pushes) > 0)
    return brief.ends[towards_second == (arrangement == "adjusted_x")].name
