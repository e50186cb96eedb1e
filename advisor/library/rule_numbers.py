"""Reads a rule's number, which may have a unit, in the unit of its fact."""

from advisor.case import units
from advisor.case.errors import listed, quoted
from advisor.case.numerals import split_number

_LARGEST = 1e15
_KINDS = {
    "N": units.FORCE,
    "N·mm": units.MOMENT,
    "mm": units.LENGTH,
    "µm": units.LENGTH,
    "r/min": units.SPEED,
    "°": units.ANGLE,
    "′": units.ANGLE,
    "°C": units.TEMPERATURE,
    "K": units.TEMPERATURE_DIFFERENCE,
    "h": units.TIME,
    "mm²/s": units.VISCOSITY,
    "m/s": units.VELOCITY,
    "g": units.MASS,
    "‰": units.FRACTION,
}


def number_in(unit: str, written: str) -> float:
    """A bare number is already in `unit`; one without a unit of its own may be in per cent. Raises ValueError."""
    numeral, kind = split_number(written), _KINDS.get(unit)
    value, own, given = numeral.value, None, None
    if kind:
        own = kind[unit]
        given = kind.unit(numeral.rest) if numeral.rest else own
    if own and given:
        value = (value * given.size + given.zero - own.zero) / own.size
    elif (unit, numeral.rest) == ("", "%"):
        value /= 100
    elif numeral.rest not in ("", unit):
        wanted = f"in {listed(each.symbol for each in kind.units[:4])}" if kind else f"in {unit}" if unit else "alone"
        raise ValueError(f"{quoted(written)} has the wrong unit: write a number {wanted}")
    if numeral.separator == "," or (numeral.separator and given and given.large):
        raise ValueError(f"{quoted(written)} {numeral.both_readings(given.symbol if given else '')}")
    if abs(value) > _LARGEST:
        raise ValueError(f"{quoted(written)} is too large to be meant")
    return float(value)
