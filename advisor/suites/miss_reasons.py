"""The chain of reasons behind the value that a failed expectation found."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, takewhile

from advisor.case.errors import InputError
from advisor.justification.queries import behind, find
from advisor.report.reasons import reason_lines
from advisor.selection.result import Design, Result
from advisor.suites.expectations import Miss, is_index

_DEPTH = 3
_WIDTH = 106
_MOST_LINES = 24
_MOST_CHAINS = 3


def reasons_for(miss: Miss, result: Result) -> list[str]:
    lines = [f"The case lacks {', '.join(result.missing)}."] if result.missing and not result.designs else []
    for subject, design in islice(_subjects(miss, result), _MOST_CHAINS):
        with suppress(InputError):
            reasons = behind(result.justification, find(result.justification, subject, design))
            lines += takewhile(bool, reason_lines(reasons, _DEPTH, _WIDTH))
    lines = [line for line in lines if not line.startswith("…")]
    return lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], "… `bearing-advisor why` gives the rest"]


def _subjects(miss: Miss, result: Result) -> Iterator[tuple[str, int]]:
    """Subjects or node ids, each with the rank of its design."""
    top, *steps = miss.path.split(".")
    if not result.designs:
        yield from ((blocker.node, 0) for blocker in result.blockers)
        yield "arrangement", 0
        return
    rank = int(steps[0]) if top == "designs" and steps and is_index(steps[0]) else 0
    if not -len(result.designs) <= rank < len(result.designs):
        return
    rank %= len(result.designs)
    design, part = result.designs[rank], steps[1:]
    if top == "status":
        yield from ((finding.node, rank) for finding in design.findings if finding.severity == "error")
    elif top == "designs" and part[:1] in (["findings"], ["checks"]):
        yield from ((node, rank) for node in _judged(miss, design))
    elif top == "designs" and part[:1] == ["positions"] and len(part) > 2 and part[1] != "*":
        yield ".".join(part[1:]), rank
    elif top == "designs" and part[:1] in (["arrangement"], ["score"]):
        yield part[0], rank
    elif top in ("designs", "candidates") and "instructions" not in part:
        yield from ((f"{name}.type", rank) for name in design.positions)
        yield "arrangement", rank


def _judged(miss: Miss, design: Design) -> list[str]:
    """The checks and findings whose code or severity the expectation names, the findings first."""
    asked = miss.expected_text
    findings = [each.node for each in design.findings if each.code in asked or f"severity: {each.severity}" in asked]
    return list(dict.fromkeys([*findings, *(check.node for check in design.checks if check.code in asked)]))
