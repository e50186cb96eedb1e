"""Checks an `expect` block against the shape of a result, so that a misspelt expectation cannot pass unseen."""

from collections.abc import Iterable, Iterator
from dataclasses import is_dataclass
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel

from advisor.case.errors import Fault, KeyPath, quoted
from advisor.case.spelling import nearest
from advisor.selection.result import Result
from advisor.suites.expectations import MATCHERS, is_index, is_number, is_slice, margin


def expect_faults(expect: Any, positions: Iterable[str] = ()) -> list[Fault]:
    """`positions` are the case's names for them."""
    path: KeyPath = ("expect",)
    if isinstance(expect, dict) and "refused" in expect:
        words = expect["refused"]
        if len(expect) > 1:
            return [Fault(path, "a refused case has no result, so `refused` stands alone")]
        if not isinstance(words, list) or any(type(word) not in (str, int, float) for word in words):
            return [Fault((*path, "refused"), "must be a list of the words that the message holds")]
        return []
    return list(_Checker(list(positions)).entry(expect, Result, path))


class _Checker:
    def __init__(self, positions: list[str]) -> None:
        self._positions = positions

    def entry(self, entry: Any, shape: Any, path: KeyPath) -> Iterator[Fault]:
        if not isinstance(entry, dict) or not entry:
            yield Fault(path, "must be a mapping from paths in the result to what is expected there")
            return
        for key, wanted in entry.items():
            try:
                inner = shape
                for step in key.split("."):
                    inner = self._step(inner, step)
            except ValueError as error:
                yield Fault((*path, key), str(error))
            else:
                yield from self._wanted(wanted, inner, (*path, key))

    def _step(self, shape: Any, step: str) -> Any:
        """The shape one step further in. Raises ValueError."""
        if get_origin(shape) is list:
            if not (is_slice(step) or is_index(step)):
                raise ValueError(f"a list takes an index, a range such as 0:3, or *, and not {quoted(step)}")
            return shape if is_slice(step) else get_args(shape)[0]
        if get_origin(shape) is dict:
            element = get_args(shape)[1]
            if step != "*" and self._positions and step not in self._positions:
                raise ValueError(f"the case has no position {quoted(step)}")
            return list[element] if step == "*" else element  # type: ignore[valid-type]
        parts = _parts(shape)
        if not parts:
            raise ValueError(f"a single value has no part {quoted(step)}")
        if step == "*":
            return list[Any]
        if step not in parts:
            raise ValueError(f"a result has no {quoted(step)} here{_hint(step, parts)}")
        return _without_none(parts[step])

    def _wanted(self, wanted: Any, shape: Any, path: KeyPath) -> Iterator[Fault]:
        if not isinstance(wanted, dict):
            yield from _value_faults([wanted], shape, path)
            return
        if not wanted.keys() - {"within"} or ("within" in wanted and "near" not in wanted):
            yield Fault(path, "needs a matcher, and `within` goes with `near`")
        for matcher, argument in wanted.items():
            at = (*path, matcher)
            if matcher not in MATCHERS:
                yield Fault(at, f"is not a matcher{_hint(matcher, MATCHERS)} (they are {', '.join(MATCHERS)})")
            elif cause := _argument_fault(matcher, argument):
                yield Fault(at, cause)
            elif matcher == "one_of":
                yield from _value_faults(argument, shape, at)
            elif matcher in ("some", "none") and get_origin(shape) not in (list, dict):
                yield Fault(at, "applies to a list, and the result has a single value here")
            elif matcher in ("some", "none"):
                for index, entry in enumerate(argument):
                    yield from self.entry(entry, get_args(shape)[-1], (*at, index))


def _argument_fault(matcher: str, argument: Any) -> str | None:
    if matcher in ("near", "min", "max") and not is_number(argument):
        return "must be a number, in the unit of the result's key"
    if matcher == "within" and margin(argument, 1) is None:
        return "must be a margin, such as 0.5 or 1 %"
    if matcher in ("one_of", "some", "none") and not (isinstance(argument, list) and argument):
        return "must be a list with at least one entry"
    if matcher == "contains" and (type(argument) not in (str, int) or not str(argument).strip()):
        return "must be text"
    if matcher == "absent" and not isinstance(argument, bool):
        return "must be true or false"
    return None


def _value_faults(values: list[Any], shape: Any, path: KeyPath) -> Iterator[Fault]:
    for value in values:
        if value is None:
            yield Fault(path, "has no value; to expect nothing here, write {absent: true}")
        elif get_origin(shape) is Literal and value not in get_args(shape):
            yield Fault(path, f"{quoted(value)} is not one of {', '.join(map(str, get_args(shape)))}")


def _parts(shape: Any) -> dict[str, Any]:
    if isinstance(shape, type) and issubclass(shape, BaseModel):
        shape.model_rebuild()
        return {name: field.annotation for name, field in shape.model_fields.items()}
    return get_type_hints(shape) if is_dataclass(shape) else {}


def _without_none(annotation: Any) -> Any:
    parts = [part for part in get_args(annotation) if part is not NoneType]
    return parts[0] if get_origin(annotation) in (Union, UnionType) and len(parts) == 1 else annotation


def _hint(word: str, known: Iterable[str]) -> str:
    return f"; did you mean {quoted(near)}?" if (near := nearest(word, known)) else ""
