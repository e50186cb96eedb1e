"""A rule, as read from its file. docs/rules.md describes the language."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from advisor.library.options import Option

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "over": operator.gt,
    "at_least": operator.ge,
    "up_to": operator.le,
    "below": operator.lt,
}


class Condition(NamedTuple):
    """One test of one fact. `test` is one_of, known or a comparison; negated, it also holds of an unknown fact."""

    fact: str
    test: str
    operand: Any
    negated: bool = False

    def holds(self, value: Any) -> bool:
        if self.test == "known":
            return bool((value is not None) == self.operand)
        if value is None:
            return self.negated
        found = value in self.operand if self.test == "one_of" else COMPARISONS[self.test](value, self.operand)
        return bool(found != self.negated)


Conditions = tuple[Condition, ...]


def all_hold(conditions: Conditions, values: Mapping[str, Any]) -> bool:
    return all(condition.holds(values.get(condition.fact)) for condition in conditions)


class Setting(NamedTuple):
    """Gives a fact a value, or that of the fact `origin`, translated by `mapping` or less the fact `minus`."""

    fact: str
    assumed: bool
    value: Any = None
    origin: str | None = None
    mapping: Mapping[Any, Any] | None = None
    minus: str | None = None


@dataclass(frozen=True, eq=False)
class Vote:
    """Excludes, or gives points to, the options, sizes or layouts that it selects."""

    excludes: bool
    points: float = 0
    per_grade: str | None = None  # the points count for each step above a fair grade
    role: Conditions = ()
    types: Conditions = ()
    series: Conditions = ()
    layout: Conditions = ()
    _selected: dict[Option, bool] = field(default_factory=dict, repr=False)

    def selects(self, option: Option) -> bool:
        if option not in self._selected:
            self._selected[option] = all_hold(self.types, option.properties)
        return self._selected[option]

    def suits(self, role: str) -> bool:
        return all(condition.holds(role) for condition in self.role)


class Weight(NamedTuple):
    measure: str  # volume or bore
    points: float  # for each doubling


class Judgement(NamedTuple):
    """A check, which passes or fails, or a report (no title), which is a finding whenever its rule fires."""

    code: str
    severity: str
    points: float = 0
    title: str | None = None
    text: str | None = None  # the fault
    remedy: str | None = None
    value: str | None = None
    limit: str | float | None = None
    at_least: bool = True
    require: Conditions = ()
    valid_if: Conditions = ()
    rests_on: tuple[str, ...] = ()


class Advice(NamedTuple):
    topic: str
    text: str


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    because: str
    source: str
    stage: str
    when: Conditions = ()
    priority: float = 0
    settings: tuple[Setting, ...] = ()
    votes: tuple[Vote, ...] = ()
    weight: Weight | None = None
    judgement: Judgement | None = None
    advice: Advice | None = None
    pack: str | None = None  # None for a built-in rule
    pack_rank: int = 0  # a later pack's settings win over an earlier one's
    file: str | None = None
    line: int | None = None
    has_priority: bool = False  # its file states one

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """The facts that must be settled before the rule is tried."""
        origins = [name for setting in self.settings for name in (setting.origin, setting.minus) if name]
        return tuple(dict.fromkeys([*(condition.fact for condition in self.when), *origins]))
