"""What conditions allow: whether they can hold together, and whether one set implies another."""

from collections.abc import Iterable, Mapping
from functools import cache
from itertools import pairwise, product
from math import inf
from typing import Any

from advisor.library.knowledge import knowledge
from advisor.library.options import Option, option, standard_options
from advisor.library.rule_model import Condition, Conditions, all_hold
from advisor.library.vocabulary import PROPERTY_FACTS, Term

_ANY_OTHER_TEXT = "\0"
_PROPERTY_OF_FACT = {fact: name for name, fact in PROPERTY_FACTS.items()}
_OWN_PROPERTIES = ("type", "design", "rolling", "rated")  # the others may be those of a whole position


def impossible_fact(conditions: Conditions, terms: Mapping[str, Term]) -> str | None:
    """A fact that no value lets the conditions hold of."""
    for fact, tests in _by_fact(conditions).items():
        if not any(_pass(tests, value) for value in telling_values(terms[fact], tests)):
            return fact
    return None


def can_hold(conditions: Conditions, terms: Mapping[str, Term]) -> bool:
    return impossible_fact(conditions, terms) is None and fits_a_bearing(conditions)


def fits_a_bearing(conditions: Conditions) -> bool:
    """False for conditions on facts that exclude each other, such as a ball type and rolling: roller."""
    tests = tuple(test for test in conditions if _PROPERTY_OF_FACT.get(test.fact) in _OWN_PROPERTIES)
    if not tests or all(test.holds(None) for test in tests):
        return True
    return selects_an_option(tuple(test._replace(fact=_PROPERTY_OF_FACT[test.fact]) for test in tests))


@cache
def selects_an_option(conditions: Conditions) -> bool:
    return any(all_hold(conditions, each.properties) for each in _every_option())


def implies(given: Conditions, wanted: Conditions, terms: Mapping[str, Term]) -> bool:
    """Whether `wanted` holds whenever `given` does."""
    known = _by_fact(given)
    return all(
        _pass(tests, value)
        for fact, tests in _by_fact(wanted).items()
        for value in telling_values(terms[fact], [*tests, *known.get(fact, ())])
        if _pass(known.get(fact, ()), value)
    )


def telling_values(term: Term, tests: Iterable[Condition]) -> list[Any]:
    """A value from each range that the tests tell apart, and None for a fact that is not known."""
    if isinstance(term.values, tuple):
        return [None, *term.values]
    if term.values == "boolean":
        return [None, True, False]
    operands = (test.operand if test.test == "one_of" else [test.operand] for test in tests if test.test != "known")
    named = sorted({value for values in operands for value in values})
    if term.values != "number":
        return [None, _ANY_OTHER_TEXT, *named]
    if term.range:
        named = sorted({*term.range, *filter(term.allows, named)})
    between = [(low + high) / 2 for low, high in pairwise(named)]
    return [None, *named, *between, *(() if term.range else (-inf, inf))]


def _by_fact(conditions: Conditions) -> dict[str, list[Condition]]:
    tests: dict[str, list[Condition]] = {}
    for condition in conditions:
        tests.setdefault(condition.fact, []).append(condition)
    return tests


def _pass(tests: Iterable[Condition], value: Any) -> bool:
    return all(test.holds(value) for test in tests)


@cache
def _every_option() -> tuple[Option, ...]:
    """Those that the advisor offers, and those that a case can state."""
    table = knowledge("types")
    sets = [(1, None), *product((2, 3, 4), (None, "o", "x", "tandem"))]
    stated = (
        option(name, design, count, pairing, variant)
        for name, entry in table["types"].items()
        for design in entry.get("designs", [None])
        for count, pairing in sets
        for variant in (None, *table["variants"])
    )
    return (*standard_options(), *stated)
