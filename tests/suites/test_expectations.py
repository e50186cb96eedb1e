import pytest

from advisor.suites.expect_faults import expect_faults
from advisor.suites.expectations import misses

RESULT = {
    "status": "ok",
    "designs": [
        {"score": -1, "findings": [], "positions": {"A": {"size": "6210", "s0": 5.0, "count": 1}, "B": {"s0": 2.0}}},
        {"score": -9, "findings": [{"code": "life_short", "severity": "error", "text": "Too  Short."}]},
    ],
}


@pytest.mark.parametrize(
    ("path", "holds", "fails"),
    [
        ("status", "ok", "fail"),
        ("designs.0.positions.A.size", 6210, "6211"),
        ("designs.0.positions.A.count", 1, True),
        ("designs.0.positions.A.s0", {"near": 5.04, "within": "1 %"}, {"near": 5.06, "within": "1 %"}),
        ("designs.0.positions.A.s0", {"near": 4, "within": 1}, {"near": 4, "within": 0.9}),
        ("designs.0.positions.A.s0", {"min": 5, "max": 5}, {"min": 1, "max": 4}),
        ("designs.0.positions.A.e", {"absent": True}, {"max": 1}),
        ("designs.-1.score", {"one_of": [-9, 0]}, {"one_of": [-1]}),
        ("designs.0.positions.*", {"some": [{"s0": 5}, {"s0": 2}]}, {"some": [{"s0": 5}, {"s0": 3}]}),
        ("designs.0:1", {"none": [{"score": -9}]}, {"some": [{"score": -9}]}),
        (
            "designs.1.findings.*",
            {"none": [{"code": "life_short", "severity": "note"}]},
            {"none": [{"severity": "error"}]},
        ),
        ("designs.1.findings.0.text", {"contains": "too short"}, {"contains": "long"}),
        ("designs.2.findings", {"absent": True}, {"none": [{"severity": "error"}]}),
    ],
)
def test_matchers(path, holds, fails):
    assert expect_faults({path: holds}) == []
    assert misses(RESULT, {path: holds}) == []
    assert [miss.path for miss in misses(RESULT, {path: fails})] == [path]


@pytest.mark.parametrize(
    ("expect", "words"),
    [
        ({}, "must be a mapping"),
        ({"desings.0.score": 1}, "did you mean 'designs'"),
        ({"designs.score": 1}, "takes an index"),
        ({"designs.0.positions.C.s0": {"absent": True}}, "no position 'C'"),
        ({"designs.0.findings": {"none": [{"severty": "error"}]}}, "did you mean 'severity'"),
        ({"designs.0.findings": {"none": [{"severity": "eror"}]}}, "not one of error"),
        ({"designs.0.findings": {"none": []}}, "at least one entry"),
        ({"designs.0.score": {"neer": 1}}, "did you mean 'near'"),
        ({"designs.0.score": {"min": "5 kN"}}, "must be a number"),
        ({"designs.0.score": {"min": 1, "within": 1}}, "goes with `near`"),
        ({"designs.0.score": {"some": [{"a": 1}]}}, "applies to a list"),
        ({"status": None}, "absent"),
        ({"refused": ["life"], "status": "ok"}, "stands alone"),
    ],
)
def test_an_expectation_that_could_pass_unseen_is_refused(expect, words):
    (fault,) = expect_faults(expect, ["A", "B"])
    assert words in fault.cause
