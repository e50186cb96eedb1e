"""Files of each released format must open in every later release. Add samples to these folders; never edit one."""

import csv
from pathlib import Path

import pytest

import advisor
from advisor.suites.baseline import read_baseline
from advisor.suites.batch import run_batch
from advisor.suites.outcome import run_scenario

FIRST = Path(__file__).parent / "1"


def test_a_shaft():
    case = advisor.load_case(FIRST / "case-shaft.yaml")
    assert (case.speed, case.life.value, case.temperature, case.axial_load) == (1450, 20000, 70, 500)
    assert (case.shaft.span, case.duty[1].speed, case.positions["B"].max_width) == (300, 720, 38.1)
    assert advisor.advise(case, top=1).designs[0].positions["A"].size == "6310"


def test_a_single_bearing_in_json():
    [bearing] = advisor.check(advisor.load_case(FIRST / "case-single.json")).designs[0].positions.values()
    assert pytest.approx(12100 * 90**0.3, rel=1e-3) == bearing.C_N


def test_a_bush():
    case = advisor.load_case(FIRST / "case-bush.yaml")
    assert (case.oscillation.frequency, case.positions["A"].bearing.relative_clearance) == (20, 0.003)


def test_a_scenario():
    outcome = run_scenario(FIRST / "scenario.yaml", advisor.load_rules(), advisor.load_catalogue([]))
    assert outcome.status == "passed", outcome.report


def test_a_baseline():
    assert list(read_baseline(FIRST / "baseline.json").scenarios) == ["scenario.yaml"]


def test_a_rule_pack_and_a_stored_catalogue():
    own = {
        "rules": advisor.load_rules([FIRST / "pack"]),
        "catalogue": advisor.load_catalogue([FIRST / "catalogue.csv"]),
    }
    case = advisor.parse_case({"speed": 1000, "positions": {"A": {"radial_load": "2 kN", "bearing": "6008"}}})
    design = advisor.check(case, **own).designs[0]
    assert design.positions["A"].C_N == 20000
    assert "house_speed" in [finding.code for finding in design.findings]


def test_a_batch(tmp_path):
    run_batch(
        FIRST / "batch.csv", tmp_path / "out.csv", rules=advisor.load_rules(), catalogue=advisor.load_catalogue([])
    )
    with open(tmp_path / "out.csv", encoding="utf-8-sig") as stream:
        rows = [(row["#tag"], row["status"]) for row in csv.DictReader(stream)]
    assert rows == [("M-101", "ok"), ("P-204", "ok"), ("C-017", "ok"), ("C-018", "fail"), ("C-019", "refused")]
