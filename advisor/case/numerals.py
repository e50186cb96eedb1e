"""Numbers as people type them: decimal commas, groups of thousands, powers of ten and inch fractions."""

import re
from dataclasses import dataclass
from fractions import Fraction

from advisor.case.errors import quoted

_SIGNS = str.maketrans(
    dict.fromkeys("\xa0\u2007\u2009\u202f\t", " ")
    | dict(zip("０１２３４５６７８９．，", "0123456789.,", strict=True))
    | dict.fromkeys("−–‑", "-")
    | dict.fromkeys("’′´", "'")
    | {"⁄": "/", "½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_START = re.compile(
    r"(?P<sign>[-+]?) ?(?:"
    r"(?:(?P<whole>\d+)[ -])?(?P<over>\d{1,2})/(?P<under>2|4|8|16|32|64)(?![\d.,])"
    r"|10\^(?P<power>-?\d{1,2})(?![\d.,])"
    r"|(?P<digits>(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+|(?=[.,]\d))(?:[.,]\d+)*)\.?"
    r"(?:(?:[eE]| ?[x×·*] ?10\^)(?P<exponent>[-+]?\d{1,3})(?![\d.,]))?)",
    re.ASCII,
)


@dataclass(frozen=True)
class Numeral:
    """A number at the start of a text. Where `separator` is set, that sign may group thousands instead."""

    value: Fraction
    rest: str
    separator: str = ""
    digits: str = ""

    def both_readings(self, unit: str = "") -> str:
        whole, part = self.digits.split(self.separator)
        sign = "-" if self.value < 0 else ""
        small = f"{whole}.{part}".rstrip("0").rstrip(".")
        if small.endswith(f".{part}"):
            small += "0"
        large, small = (f"{sign}{number} {unit}".strip() for number in (whole + part, small))
        return f"can be read two ways, as {large} or as {small}; write the one that is meant"


def split_number(text: str) -> Numeral:
    """The number with which the text starts, and the rest. Raises ValueError if there is none."""
    tidy = " ".join(text.translate(_SIGNS).split()) if len(text) <= 100 else ""
    if not tidy.isascii():
        tidy = re.sub("(?<=10)⁻?[⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(_RAISED), tidy)
    found = _START.match(tidy)
    if not found:
        raise ValueError(f"{quoted(text)} is not a number")
    sign, rest = -1 if found["sign"] == "-" else 1, tidy[found.end() :].strip()
    if found["under"]:
        return Numeral(sign * (int(found["whole"] or 0) + Fraction(int(found["over"]), int(found["under"]))), rest)
    if found["power"]:
        return Numeral(sign * Fraction(10) ** int(found["power"]), rest)
    digits = found["digits"]
    plain = _with_decimal_point(digits)
    if plain is None:
        raise ValueError(f"{quoted(text)} is not a number: its separators do not group thousands")
    value = sign * Fraction(plain) * Fraction(10) ** int(found["exponent"] or 0)
    lone = None if found["exponent"] else re.fullmatch(r"0*[1-9]\d*([.,])\d{3}", digits)
    return Numeral(value, rest, lone[1] if lone else "", digits)


def _with_decimal_point(digits: str) -> str | None:
    if re.fullmatch(r"[\d ']*[.,]?\d*", digits):
        return re.sub("[ ']", "", digits).replace(",", ".")
    grouped = re.fullmatch(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits)
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}" if grouped else None


def read_number(cell: str | float, decimal_mark: str | None = None) -> float:
    """A table cell's number. With the table's `decimal_mark` known, `1,250` and `1.250` have one reading.

    Without it, a lone comma before three digits is refused and a lone point is decimal. Raises ValueError.
    """
    numeral = split_number(cell if isinstance(cell, str) else repr(cell))
    if numeral.rest or abs(numeral.value) > 10**30:
        raise ValueError(f"{quoted(cell)} is not a number")
    if isinstance(cell, str) and numeral.separator and numeral.separator != (decimal_mark or "."):
        if decimal_mark is None:
            raise ValueError(f"{quoted(cell)} {numeral.both_readings()}")
        return float(numeral.value * 1000)
    return float(numeral.value)
