from pathlib import Path

import pytest

from advisor.library.rulebook import builtin_rules
from advisor.suites.outcome import run_scenario
from advisor.suites.proof import read_proofs
from advisor.suites.scenario import scenario_files

FOLDER = Path(__file__).parent.parent / "scenarios"


@pytest.mark.parametrize("file", scenario_files([FOLDER]), ids=lambda file: file.relative_to(FOLDER).as_posix())
def test_scenario(file):
    outcome = run_scenario(file)
    assert outcome.status == "passed", "\n".join(outcome.report)


def test_every_rule_is_listed_with_a_scenario_that_needs_it():
    """Only the list is checked here. `make prove` repeats the proofs, and rewrites it."""
    proofs = read_proofs(FOLDER / "proofs.txt")
    unlisted = [rule for rule in builtin_rules().rules if rule not in proofs or not proofs[rule].is_file()]
    assert unlisted == [], "write a scenario for each, then run `make prove`"
