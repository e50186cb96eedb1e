"""A scenario's `expect` block: what it asks of a result, and where a result falls short of it."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from math import isfinite
from typing import Any

_SLICE = re.compile(r"([0-9]{0,6}):([0-9]{0,6})")
_INDEX = re.compile(r"-?[0-9]{1,6}")
_MARGIN = re.compile(r"([0-9]+(?:[.,][0-9]+)?) ?(%?)")
_LONGEST_SHOWN = 700

MATCHERS = ("near", "within", "min", "max", "one_of", "some", "none", "contains", "absent")


@dataclass(frozen=True)
class Miss:
    """An expectation that does not hold. `found` is None where the result has nothing at the path."""

    path: str
    wanted: Any
    found: Any

    @property
    def expected_text(self) -> str:
        return _shown(self.wanted)

    @property
    def found_text(self) -> str:
        return "nothing" if self.found is None else _shown(_as_asked(self.found, self.wanted))


def misses(result: Any, expect: dict[str, Any]) -> list[Miss]:
    """`result` is as in the JSON, and `expect` has passed `expect_faults`."""
    found = ((path, wanted, value_at(result, path)) for path, wanted in expect.items())
    return [Miss(path, wanted, value) for path, wanted, value in found if not _holds(value, wanted)]


def value_at(value: Any, path: str) -> Any:
    for step in path.split("."):
        if isinstance(value, dict):
            value = list(value.values()) if step == "*" else value.get(step)
        elif not isinstance(value, list):
            return None
        elif bounds := _SLICE.fullmatch(step):
            value = value[int(bounds[1] or 0) : int(bounds[2] or len(value))]
        elif is_index(step):
            value = value[int(step)] if -len(value) <= int(step) < len(value) else None
        elif step != "*":
            return None
    return value


def is_index(step: str) -> bool:
    return bool(_INDEX.fullmatch(step))


def is_slice(step: str) -> bool:
    return step == "*" or bool(_SLICE.fullmatch(step))


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and isfinite(value)


def margin(within: Any, target: float) -> float | None:
    """The absolute margin that `within` means, or None if it is neither a number nor a percentage."""
    if is_number(within):
        return float(within) if within >= 0 else None
    written = _MARGIN.fullmatch(within) if isinstance(within, str) else None
    if written is None:
        return None
    size = float(written[1].replace(",", "."))
    return size / 100 * abs(target) if written[2] else size


def _holds(value: Any, wanted: Any) -> bool:
    if not isinstance(wanted, dict):
        return _same(value, wanted)
    return all(_meets(value, name, argument, wanted) for name, argument in wanted.items() if name != "within")


def _meets(value: Any, matcher: str, argument: Any, wanted: dict[str, Any]) -> bool:
    match matcher:
        case "absent":
            return bool((value is None) == argument)
        case "one_of":
            return any(_same(value, option) for option in argument)
        case "contains" if isinstance(value, list):
            return any(_meets(element, matcher, argument, wanted) for element in value)
        case "contains":
            return isinstance(value, str) and _words(argument) in _words(value)
        case "some" | "none" if isinstance(value, list | dict):
            matched = [any(not misses(element, entry) for element in _elements(value)) for entry in argument]
            return all(matched) if matcher == "some" else not any(matched)
        case "min" if is_number(value):
            return bool(value >= argument)
        case "max" if is_number(value):
            return bool(value <= argument)
        case "near" if is_number(value):
            return bool(abs(value - argument) <= (margin(wanted.get("within", 0), argument) or 0))
    return False


def _same(value: Any, wanted: Any) -> bool:
    """A size needs no quotes: 6210 is the text "6210"."""
    if isinstance(value, str) and type(wanted) is int:
        return value == str(wanted)
    return bool(value == wanted) and isinstance(value, bool) == isinstance(wanted, bool)


def _words(text: Any) -> str:
    return " ".join(str(text).casefold().split())


def _elements(value: list[Any] | dict[str, Any]) -> list[Any]:
    return list(value.values()) if isinstance(value, dict) else value


def _as_asked(value: Any, wanted: Any) -> Any:
    """Of the elements of a list, only the parts that the expectation looks at."""
    if not isinstance(wanted, dict) or not isinstance(value, list | dict):
        return value
    asked = dict(_asked(wanted))
    if not asked:
        return value
    return [
        {path: _as_asked(value_at(each, path), inner) for path, inner in asked.items()} for each in _elements(value)
    ]


def _asked(wanted: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for entry in (*wanted.get("some", ()), *wanted.get("none", ())):
        yield from entry.items()


def _shown(value: Any) -> str:
    text = _flow(value)
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"


def _flow(value: Any) -> str:
    """As it would be written in a scenario."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return value if isinstance(value, str) else json.dumps(value)
