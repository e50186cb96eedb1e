"""Short ways to state a case in a test."""

import advisor


def advised(**case):
    return advisor.advise(advisor.parse_case(case), remedies=False)


def reviewed(**case):
    """The design of a check."""
    return advisor.check(advisor.parse_case(case)).designs[0]


def single(bearing, radial, position=None, **case):
    """The review of one bearing, at 1500 r/min unless the case says otherwise."""
    speed = {} if {"duty", "oscillation"} & set(case) else {"speed": "1500 rpm"}
    load = {} if radial is None else {"radial_load": radial}
    return reviewed(**speed | case, positions={"A": {"bearing": bearing, **load, **(position or {})}})


def rated(bearing, radial, position=None, **case):
    return single(bearing, radial, position, **case).positions["A"]


def codes(design, severity=None):
    return {finding.code for finding in design.findings if severity in (None, finding.severity)}


def statuses(design, code):
    return {check.status for check in design.checks if check.code == code}
