"""A plain bearing in a designer's words."""

from collections.abc import Iterator

from advisor.library.knowledge import knowledge
from advisor.report.units import Units, figure, localise, quantity
from advisor.selection.result import PositionResult, Range

REGIMES = {
    "full_film": "full oil film",
    "mixed": "mixed friction, no full oil film",
    "boundary": "boundary lubrication",
    "self_lubricated": "self-lubricated sliding",
    "at_rest": "at rest",
}
FEEDS = {"bath": "bath or oil ring", "forced": "forced feed"}


_PROPOSED = {
    "d_mm": "bore",
    "B_mm": "width",
    "material": "material",
    "bore_class": "bore class",
    "shaft_class": "shaft class",
}
_PROPOSED |= {"lubricant": "lubricant", "viscosity_grade": "oil", "oil_feed": "oil feed", "seal": "seal"}


def bush_rows(bush: PositionResult, units: Units = "si", mark_proposals: bool = False) -> list[tuple[str, str]]:
    """Labelled lines for everything that is known of a bush."""
    rows = [
        ("Running", _running(bush)),
        ("Fit", _fit(bush)),
        ("Housing", _housing(bush)),
        ("Seal", iter([knowledge("seals")[bush.seal]["name"]] if bush.seal else [])),
        ("Lubricant", _lubricant(bush)),
        ("Oil film", _film(bush)),
    ]
    texts = [(label, "; ".join(parts)) for label, parts in rows]
    if mark_proposals:
        texts.append(("Proposed", ", ".join(word for field, word in _PROPOSED.items() if field in bush.proposed)))
    return [(label, localise(text, units)) for label, text in texts if text]


def _running(bush: PositionResult) -> Iterator[str]:
    if bush.regime:
        yield REGIMES[bush.regime]
    loads = [("p", bush.pressure_MPa, "MPa"), ("v", bush.sliding_speed_m_s, "m/s"), ("pv", bush.pv, "MPa·m/s")]
    if bush.regime == "full_film":
        loads.pop()  # pv limits only a surface that rubs
    if known := [f"{symbol} {quantity(value, unit)}" for symbol, value, unit in loads if value]:
        yield ", ".join(known)


def _fit(bush: PositionResult) -> Iterator[str]:
    if bush.bore_class and bush.shaft_class:
        yield f"bore {bush.bore_class}, shaft {bush.shaft_class}{'' if bush.shaft_class[0].isalpha() else ' mm'}"
    if bush.clearance_um and bush.clearance_permille:
        relative = f"{figure(bush.clearance_permille.min, 2)} to {figure(bush.clearance_permille.max, 2)} ‰"
        yield f"clearance {_span(bush.clearance_um)} ({relative})"
    if bush.thermal_allowance_um and bush.thermal_allowance_um >= 2.5:
        yield f"{figure(bush.thermal_allowance_um, decimals=0)} µm less when warm"


def _housing(bush: PositionResult) -> Iterator[str]:
    if bush.housing_fit:
        yield f"{bush.housing_fit}/{bush.outside_class}" if bush.outside_class else bush.housing_fit
    if bush.bore_before_pressing_um:
        yield f"machine the bore to {_span(bush.bore_before_pressing_um, signed=True)} before pressing in"
    if bush.seat == "self_aligning":
        yield "self-aligning seat"
    if bush.thrust_face_mm:
        yield f"thrust face {quantity(bush.thrust_face_mm, 'mm')} across"


def _lubricant(bush: PositionResult) -> Iterator[str]:
    if bush.lubricant:
        name = "none to add" if bush.lubricant == "none" else bush.lubricant
        grade = f" ISO VG {bush.viscosity_grade:g}" if bush.viscosity_grade else ""
        yield f"{name}{grade}{', ' + FEEDS[bush.oil_feed] if bush.oil_feed else ''}"
    if bush.oil_flow_l_min and bush.oil_feed == "forced":
        yield f"flow {quantity(bush.oil_flow_l_min, 'l/min')}"
    if bush.friction_W:
        yield f"friction {quantity(bush.friction_W, 'W')}"
    if bush.temperature_C is not None:
        yield f"at {quantity(bush.temperature_C, '°C')}"


def _film(bush: PositionResult) -> Iterator[str]:
    if bush.regime != "full_film" or bush.min_film_um is None:
        return
    ends = (bush.film_at_least_clearance_um, bush.film_at_largest_clearance_um)
    yield quantity(bush.min_film_um, "µm")
    if ends[0] is not None and ends[1] is not None and bush.permissible_film_um:
        worst = quantity(min(ends[0], ends[1]), "µm")
        yield f"{worst} at the worse clearance limit, {quantity(bush.permissible_film_um, 'µm')} needed"
    if bush.sommerfeld and bush.eccentricity:
        yield f"So {figure(bush.sommerfeld)}, ε {figure(bush.eccentricity, 2)}"


def _span(limits: Range, signed: bool = False) -> str:
    ends = (f"{'+' if signed and end >= 0.5 else ''}{figure(end, decimals=0)}" for end in (limits.min, limits.max))
    return f"{' to '.join(ends)} µm"
