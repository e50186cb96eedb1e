"""Reads a quantity with its unit, and writes it back."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any

from pydantic_core import core_schema

from advisor.case.errors import listed, quoted
from advisor.case.numerals import Numeral, split_number
from advisor.case.units import ANGLE, FRACTION, KINDS, NUMBER, Kind, Unit

TYPED = "typed"  # the validation context for what a person wrote; without it, numbers are in the models' units
_SMALLEST = Fraction(1, 10**9)


@dataclass(frozen=True)
class Quantity:
    """How one key is read. As `Annotated[float, Quantity(...)]` it validates a model's field.

    `low` and `high` are in the kind's own unit. `bare` holds the units that a number alone may have: it is
    accepted if exactly one of them puts it in range. `shown` holds the units to write it in.
    """

    kind: Kind
    low: float
    high: float
    bare: tuple[str, ...] = ()
    shown: tuple[str, ...] = ()
    positive: bool = False

    def read(self, written: object) -> float:
        """The value in the kind's own unit. Raises ValueError with the cause."""
        numeral = numeral_of(written, self.kind.name)
        if numeral.rest:
            numeral, unit = self._with_unit(numeral, written)
        else:
            unit = self._bare_unit(numeral, written)
        if numeral.separator == "," or (numeral.separator and unit.large):
            raise ValueError(f"{quoted(written)} {numeral.both_readings(unit.symbol)}")
        return self._in_range(numeral.value * unit.size + unit.zero, written)

    def write(self, value: float) -> str | float:
        """Text that `read` turns into exactly this value; a number if there is no unit."""
        if self.kind is NUMBER:
            return int(value) if value == int(value) else float(value)
        units = [self.kind[symbol] for symbol in self.shown] or [self.kind.units[0]]
        if len(units) > 1 and abs(value) < units[0].size and units[1].size == 1:
            units.reverse()
        for unit in units:
            digits = Decimal(f"{value / float(unit.size):.10g}")
            if float(Fraction(digits) * unit.size) == value:
                return _text(digits, unit)
        unit = next(unit for unit in (*units, *self.kind.units) if math.log10(unit.size).is_integer())
        return _text(Decimal(repr(float(value))).scaleb(-round(math.log10(unit.size))), unit)

    def _with_unit(self, numeral: Numeral, written: object) -> tuple[Numeral, Unit]:
        if self.kind is ANGLE and (minutes := re.fullmatch(r"[°º] ?([0-5]?[0-9]) ?'", numeral.rest)):
            sign = -1 if str(written).strip()[0] in "-−–‑" else 1
            return Numeral(numeral.value + sign * Fraction(int(minutes[1]), 60), ""), ANGLE["deg"]
        if self.kind is NUMBER:
            raise ValueError(f"{quoted(written)} is not a plain number; this key has no unit")
        if unit := self.kind.unit(numeral.rest):
            return numeral, unit
        raise ValueError(wrong_unit(written, numeral.rest, self.kind.name, self._symbols()))

    def _bare_unit(self, numeral: Numeral, written: object) -> Unit:
        if self.kind is NUMBER or (numeral.value == 0 and not self.bare):
            return self.kind.units[0]
        if not self.bare:
            raise ValueError(f"{quoted(written)} needs its unit: {self._symbols()}")
        units = [self.kind[symbol] if symbol else NUMBER.units[0] for symbol in self.bare]
        if len(units) == 1 or abs(numeral.value) > 10**30:
            return units[0]
        fitting = [unit for unit in units if self.low <= float(numeral.value * unit.size) <= self.high]
        if len(fitting) > 1:
            readings = listed(self.write(float(numeral.value * unit.size)) for unit in fitting)
            raise ValueError(f"{quoted(written)} can be read as {readings}; write the one that is meant")
        return (fitting or units)[0]

    def _in_range(self, exact: Fraction, written: object) -> float:
        if exact < 0 <= self.low:
            raise ValueError(f"{quoted(written)} must not be negative")
        if exact == 0 and (self.positive or self.low > 0):
            raise ValueError(f"{quoted(written)} must be more than zero")
        if abs(exact) > 10**30 or not self.low <= float(exact) <= self.high:
            limits = f"{self.write(self.low)} to {self.write(self.high)}"
            raise ValueError(f"{quoted(written)} is outside the range of {limits}")
        if 0 < abs(exact) < _SMALLEST:
            raise ValueError(f"{quoted(written)} is too small to be meant")
        return float(exact)

    def _symbols(self) -> str:
        return listed(unit.symbol for unit in self.kind.units[:4])

    def validate(self, written: object, info: core_schema.ValidationInfo) -> float:
        if info.context != TYPED and isinstance(written, Real):
            return self._in_range(numeral_of(written, self.kind.name).value, written)
        return self.read(written)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self.validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        limits = f"{self.write(self.low)} to {self.write(self.high)}"
        text = {"type": "string", "pattern": "[0-9½¼¾⅛⅜⅝⅞]"}
        number = {"type": "number"} if self.bare or self.kind is NUMBER else {"const": 0}
        units = "" if self.kind is NUMBER else f", in {self._symbols()}"
        return {"anyOf": [text, number], "description": f"{self.kind.name.capitalize()}{units}: {limits}."}


@dataclass(frozen=True)
class ShareOfTime(Quantity):
    """A number alone is a fraction up to 1 and per cent above it. The sum of the shares shows a misreading."""

    def _bare_unit(self, numeral: Numeral, written: object) -> Unit:
        return NUMBER.units[0] if numeral.value <= 1 else FRACTION["%"]


def numeral_of(written: object, wanted: str) -> Numeral:
    if isinstance(written, str):
        return split_number(written)
    if isinstance(written, bool) or not isinstance(written, Real):
        raise ValueError(f"{wanted} is needed here, not {quoted(written)}")
    if isinstance(written, int):
        return Numeral(Fraction(written), "")
    if not math.isfinite(written):
        raise ValueError(f"{quoted(written)} is not a number")
    return Numeral(Fraction(repr(float(written))), "")


def wrong_unit(written: object, spelling: str, wanted: str, symbols: str) -> str:
    if other := next((kind for kind in KINDS if kind.unit(spelling)), None):
        return f"{quoted(written)} is {other.name}, but {wanted} is needed: use {symbols}"
    if re.match(r"[-.,:/]* ?[0-9]|to ", spelling) and not spelling.startswith("1/"):
        return f"{quoted(written)} is not one number with a unit"
    return f"{quoted(written)} has no known unit of {wanted.partition(' ')[2]}: use {symbols}"


def _text(number: Decimal, unit: Unit) -> str:
    digits = f"{number.normalize() + 0:f}"
    if unit.large and re.fullmatch(r"-?[1-9]\d*\.\d{3}", digits):
        digits += "0"  # or it could be read as thousands
    return f"{digits} {unit.symbol}"
