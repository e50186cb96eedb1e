from pathlib import Path

import pytest

from advisor.suites.outcome import run_scenario
from advisor.suites.scenario import scenario_files

FOLDER = Path(__file__).parent.parent / "scenarios"


@pytest.mark.parametrize("file", scenario_files([FOLDER]), ids=lambda file: file.relative_to(FOLDER).as_posix())
def test_scenario(file):
    outcome = run_scenario(file)
    assert outcome.status == "passed", "\n".join(outcome.report)
