"""Quantities as a reader sees them: rounded as an engineer would, in SI or US units."""

import math
import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal, NamedTuple

Units = Literal["si", "us"]

GROUP = "\u00a0"  # between thousands, from 10 000 upwards
LBF = 4.4482216152605  # N
INCH = 25.4  # mm


class Conversion(NamedTuple):
    unit: str
    factor: float
    offset: float = 0.0


US = {
    "N": Conversion("lbf", 1 / LBF),
    "kN": Conversion("lbf", 1000 / LBF),
    "mm": Conversion("in", 1 / INCH),
    "µm": Conversion("in", 0.001 / INCH),
    "km": Conversion("mi", 1 / 1.609344),
    "°C": Conversion("°F", 1.8, 32),
    "K": Conversion("°F", 1.8),
    "r/min": Conversion("rpm", 1),
    "mm²/s": Conversion("cSt", 1),
    "N·mm": Conversion("lbf·in", 1 / (LBF * INCH)),
    "N·m": Conversion("lbf·in", 1000 / (LBF * INCH)),
    "MPa": Conversion("psi", INCH**2 / LBF),
    "m/s": Conversion("ft/min", 60 / 0.3048),
    "MPa·m/s": Conversion("psi·ft/min", INCH**2 / LBF * 60 / 0.3048),
    "g": Conversion("oz", 1 / 28.349523125),
    "kg": Conversion("lb", 1 / 0.45359237),
    "kW": Conversion("hp", 1 / 0.745699872),
}


def figure(value: float, digits: int = 3, decimals: int | None = None) -> str:
    """A number to `digits` significant figures, or to `decimals` places, without trailing zeros."""
    if not math.isfinite(value):
        return "not a number" if math.isnan(value) else "−∞" if value < 0 else "∞"
    exact = Decimal(f"{value:.12g}")
    if value and not -7 < exact.adjusted() < 12:
        return f"{value:.{digits}g}".replace("-", "−")
    places = digits - 1 - exact.adjusted() if decimals is None else decimals
    rounded = exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP).normalize()
    text = format(abs(rounded), ",f" if abs(rounded) >= 10_000 else "f").replace(",", GROUP)
    return f"−{text}" if rounded < 0 else text


def convert(value: float, unit: str, units: Units = "si") -> tuple[float, str]:
    """A value and its unit in the reader's system, unrounded."""
    if units == "si" or unit not in US:
        return value, unit
    to = US[unit]
    return value * to.factor + to.offset, to.unit


def quantity(value: float, unit: str, units: Units = "si") -> str:
    """A value in one of the results' units, rounded for reading: `31759.26, "h"` gives `31 800 h`."""
    if units == "si" and unit == "N" and abs(value) >= 999.5:
        value, unit = value / 1000, "kN"
    number, shown = _converted_figure(value, unit, units)
    return with_unit(number, shown)


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "°", "′") else f"{number} {unit}"


def _converted_figure(value: float, unit: str, units: Units) -> tuple[str, str]:
    value, shown = convert(value, unit, units)
    if shown == "in":
        return _inches(value, unit), shown
    if shown == "mm" and abs(value) >= 1:
        return figure(value, decimals=3 if abs(value - round(value, 3)) < 1e-9 else 1), shown
    if shown in ("r/min", "rpm") and abs(value) < 10_000 and float(value).is_integer():
        return figure(value, decimals=0), shown
    if shown in ("°C", "°F", "K"):
        return figure(value, decimals=0 if abs(value) >= 10 else 1), shown
    return figure(value), shown


def _inches(value: float, unit: str) -> str:
    """Sizes to a ten-thousandth, as on a drawing; deviations and films a place finer, or to two figures."""
    if value and abs(value) < 3e-5:
        return figure(value, digits=2)
    return figure(value, decimals=5 if unit == "µm" else 4)


_NUMBER = rf"[-+−±]?(?:\d{{1,3}}(?:{GROUP}\d{{3}})+|\d{{1,4}})(?:\.\d+)?"
_JOIN = r"(?: to | × | … |…|–| – |/| / )"
_UNIT = "|".join(map(re.escape, sorted(US, key=len, reverse=True)))
_QUANTITY = re.compile(
    rf"(?<![\w.,/+−-])(?P<numbers>(?:(?<=between ){_NUMBER} and )?{_NUMBER}(?:{_JOIN}{_NUMBER})*)"
    rf" (?P<unit>{_UNIT})(?![\w²³·]|/\w)"
)
_ONE_NUMBER = re.compile(_NUMBER)


def localise(text: str, units: Units = "si", keep: Iterable[str] = ()) -> str:
    """Convert the quantities in a sentence, ranges (`10 to 20 mm`) and sizes (`45 × 85 × 19 mm`) among them.

    `keep` names what must stay although it reads like a quantity, such as the designation `6210 N`.
    """
    if units == "si":
        return text
    kept = sorted(filter(None, keep), key=len, reverse=True)
    pieces = re.split(rf"(?<![\w.])({'|'.join(map(re.escape, kept))})(?!\w)", text) if kept else [text]
    pieces[::2] = [_QUANTITY.sub(_in_us_units, piece) for piece in pieces[::2]]
    return "".join(pieces)


def _in_us_units(match: re.Match[str]) -> str:
    unit = match["unit"]
    if unit == "K" and re.fullmatch(r"\d{4}", match["numbers"]):
        return match[0]  # a bearing with a tapered bore, such as 1206 K

    def converted(number: re.Match[str]) -> str:
        written = number[0].replace(GROUP, "").replace("−", "-")
        sign = written[0] if written[0] in "+±" else ""
        if US[unit].factor == 1:
            return number[0]
        return sign + _converted_figure(float(written.lstrip("+±")), unit, "us")[0]

    return f"{_ONE_NUMBER.sub(converted, match['numbers'])} {US[unit].unit}"
