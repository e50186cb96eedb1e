"""Reads a bearing designation as people type it."""

import re
import unicodedata
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import Any, NamedTuple

from advisor.library.knowledge import knowledge
from advisor.library.suffixes import read_suffixes

LONGEST_DESIGNATION = 80

_DASHES = dict.fromkeys(map(ord, "‐‑‒–—−"), "-")
_PARTS = re.compile(r"(?P<prefix>[A-Z]*)[ .-]*(?P<digits>[0-9]+)(?P<rest>.*)")
_SLASH_BORE = re.compile(r" ?/ ?([0-9]+)(.*)")
_SPACED_BORE_CODE = re.compile(r" ([0-9]{2})(?![0-9])(.*)")
_DOUBLED_CLOSURE = re.compile(r"RS|RZ|HRS|NSE|Z(?!Z)")  # what may follow the 2 of 2RS or 2Z
_SLASH_BORES = (22, 28, 32)
_LARGE_BORES = range(500, 2501)


@dataclass(frozen=True)
class Designation:
    """What a designation says. Where it cannot be read, `size` is None and `problem` says why."""

    text: str
    size: str | None = None  # no suffixes or spaces: NJ310
    catalogue_size: str | None = None  # the size whose typical ratings hold for it: NU310
    envelope_size: str | None = None  # the size whose dimensions hold, even where its ratings do not
    type: str | None = None
    series: str = ""
    bore: float | None = None
    design: str | None = None
    closure: str = "open"
    clearance: str | None = None
    tapered_bore: bool = False
    sphered_seat: bool = False
    snap_ring: bool = False
    inner_ring: bool = True  # False: the rollers run on the shaft
    precision: str | None = None
    contact_angle: float | None = None
    pairing: str | None = None
    known_suffixes: dict[str, str] = field(default_factory=dict, hash=False)
    unknown_suffixes: tuple[str, ...] = ()
    caveats: tuple[str, ...] = ()  # sentences on how far the typical row of its size holds
    problem: str | None = None


class _Size(NamedTuple):
    """One way to read the number."""

    family: dict[str, Any]
    number: str
    series: str
    bore: float | None
    rest: str


@lru_cache(maxsize=4096)
def read_designation(text: str) -> Designation:
    """Never raises. An unknown suffix is reported, and a number with two readings is not read at all."""
    if len(text) > LONGEST_DESIGNATION:
        return Designation(text, problem=f"it is longer than {LONGEST_DESIGNATION} characters")
    plain, neutral = _without_neutral_prefix(_tidied(text))
    parts = _PARTS.fullmatch(plain)
    sizes = _readings(parts["prefix"], parts["digits"], parts["rest"]) if parts else []
    if not parts or not sizes:
        return Designation(text, problem="it is not a standard series and bore code")
    if len(sizes) > 1:
        choices = " or ".join(f"{parts['prefix']}{size.number}-{size.rest}" for size in sizes)
        return Designation(text, problem=f"it can be read in two ways: write {choices}")
    return _described(text, parts["prefix"], sizes[0], neutral)


def designation_key(text: str) -> str:
    """The same for every way of spacing and punctuating one designation."""
    reading = read_designation(text)
    if reading.size is None:
        return re.sub(r"[\s.-]", "", _tidied(text))
    return " ".join([reading.size, *sorted([*reading.known_suffixes, *reading.unknown_suffixes])])


def _tidied(text: str) -> str:
    """Upper case, plain dashes and single spaces, without the maker's name."""
    text = unicodedata.normalize("NFKC", text).translate(_DASHES).upper()
    text = "".join(char if char.isprintable() else " " for char in text)
    return " ".join(_maker_names().sub(" ", text).split()).strip(" -*:")


@cache
def _maker_names() -> re.Pattern[str]:
    names = "|".join(knowledge("designations")["makers"])
    return re.compile(rf"^\s*(?:{names})|\b(?:{names})\b")


def _without_neutral_prefix(text: str) -> tuple[str, dict[str, str]]:
    for prefix, meaning in knowledge("designations")["neutral_prefixes"].items():
        if text.startswith(prefix):
            return text.removeprefix(prefix).lstrip(" -"), {prefix: meaning}
    return text, {}


def _readings(prefix: str, digits: str, rest: str) -> list[_Size]:
    if (slash := _SLASH_BORE.fullmatch(rest)) and (sizes := _splits(prefix, f"{digits}/{slash[1]}", slash[2])):
        return sizes
    sizes = _splits(prefix, digits, rest)
    if not sizes and (spaced := _SPACED_BORE_CODE.fullmatch(rest)):
        return _splits(prefix, digits + spaced[1], spaced[2])
    return sizes


def _splits(prefix: str, number: str, rest: str) -> list[_Size]:
    """In 62052RS the last digit belongs to the suffix; in 6202RS it does not."""
    splits = [(number, rest)]
    if number.endswith("2") and _DOUBLED_CLOSURE.match(rest):
        splits.append((number[:-1], "2" + rest))
    return [
        _Size(family, digits, *found, suffixes)
        for digits, suffixes in splits
        for family in _families().get(prefix, ())
        if (found := _series_and_bore(family, digits))
    ]


@cache
def _families() -> dict[str, list[dict[str, Any]]]:
    by_prefix: dict[str, list[dict[str, Any]]] = {}
    for family in knowledge("designations")["families"]:
        for prefix in family["prefixes"]:
            by_prefix.setdefault(prefix, []).append(family)
    return by_prefix


def _series_and_bore(family: dict[str, Any], number: str) -> tuple[str, float | None] | None:
    """The series digits and the bore, if the number belongs to this family."""
    if "number" in family:
        match = re.fullmatch(family["number"], number)
        return ("", float(match["bore"]) if match.groupdict() else None) if match else None
    if number.startswith("0"):
        return None
    if "/" in number:
        series, written = number.split("/")
        bore = int(written or 0)
        if 0 < bore < 10 and int(series) in family.get("small_slash", ()):
            return series, bore
        fits = bore in _SLASH_BORES or bore in _LARGE_BORES
        return (series, bore) if fits and int(series) in family["series"] else None
    if len(number) < 3:
        return None
    if number[-1] in family.get("small", {}).get(int(number[:-1]), ""):
        return number[:-1], int(number[-1])
    tables = knowledge("designations")
    series, code = number[:-2], number[-2:]
    bore = tables["bore_codes"].get(code, 5 * int(code))
    return (series, bore) if int(series) in family["series"] and bore in tables["standard_bores"] else None


def _described(text: str, prefix: str, size: _Size, neutral: dict[str, str]) -> Designation:
    family = size.family
    suffixes = read_suffixes(size.rest, family["type"])
    entries = [family, *suffixes.known.values()]
    stated = {key: family[key] for key in ("type", "design", "closure", "sphered_seat", "inner_ring") if key in family}
    for entry in suffixes.known.values():
        stated |= entry.get("sets", {})
    series, envelope = _standard_size(prefix, size)
    reading = Designation(
        text,
        size=prefix + size.number,
        catalogue_size=envelope if all(entry.get("rated", True) for entry in entries) else None,
        envelope_size=envelope,
        series=series,
        bore=float(size.bore) if size.bore and family.get("bore", True) else None,
        known_suffixes=neutral | {code: entry["meaning"] for code, entry in suffixes.known.items()},
        unknown_suffixes=suffixes.unknown,
        caveats=tuple(entry["caveat"] for entry in entries if "caveat" in entry),
        **stated,
    )
    return _with_rating_limits(reading, names_design=any(entry.get("group") == "design" for entry in entries))


def _standard_size(prefix: str, size: _Size) -> tuple[str, str]:
    """The series and size as the catalogue writes them: N310 is NU310, 6800 is 61800, 688 is 618/8."""
    family = size.family
    if (size.bore or 0) >= family.get("rated_from_bore", 0):
        prefix = family.get("rated_as", prefix)
    if not size.series:
        return prefix, prefix + size.number
    series = str(family.get("same_series", {}).get(int(size.series), size.series))
    code = size.number.removeprefix(size.series)
    if len(code) == 1 and series != size.series:
        code = f"/{code}"
    return prefix + series, prefix + series + code


def _with_rating_limits(reading: Designation, names_design: bool) -> Designation:
    """Withholds or qualifies the typical row where the suffixes name another bearing than it describes."""
    tables = knowledge("designations")
    rated, caveat = True, None
    if reading.type == "angular_contact_ball" and reading.contact_angle not in (None, 40):
        rated, caveat = False, "The typical ratings are those of the 40° contact angle."
    elif reading.type == "angular_contact_ball" and reading.contact_angle is None and reading.catalogue_size:
        caveat = "No suffix gives the contact angle. The typical ratings are for 40°; some makers mean 30°."
    elif reading.closure != "open" and reading.type in tables["weaker_when_closed"]:
        rated, caveat = False, "With seals this type carries less than the open bearing of the typical ratings."
    elif reading.closure != "open" and reading.series == "618" and (reading.bore or 0) < 10:
        caveat = "The closed bearing is wider than the open one whose figures are used."
    elif reading.series in tables["reinforced_series"] and not names_design:
        caveat = "The typical ratings are those of the reinforced design (E or EC); the older design carries less."
    if caveat is None:
        return reading
    catalogue_size = reading.catalogue_size if rated else None
    return replace(reading, catalogue_size=catalogue_size, caveats=(*reading.caveats, caveat))
