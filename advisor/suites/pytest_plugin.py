"""Collects scenario files as tests: `pytest -p advisor.suites.pytest_plugin FOLDER`."""

import re
from collections.abc import Iterator
from pathlib import Path

import pytest

from advisor.case.encodings import decode
from advisor.case.errors import InputError
from advisor.suites.outcome import run_scenario
from advisor.suites.runner import Suite
from advisor.suites.scenario import SUFFIXES

_SUITE = pytest.StashKey[Suite]()
_EXPECT = re.compile(r'^expect *:|"expect" *:', re.MULTILINE | re.IGNORECASE)


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("bearing-advisor")
    group.addoption("--rules", action="append", default=[], type=Path, metavar="DIR", help="Add a pack of rules.")
    group.addoption("--catalogue", action="append", default=[], type=Path, metavar="FILE", help="Add a catalogue.")
    group.addoption("--only-catalogue", action="store_true", help="Leave the built-in catalogue out.")


def pytest_configure(config: pytest.Config) -> None:
    suite = Suite(tuple(config.option.rules), tuple(config.option.catalogue), config.option.only_catalogue)
    try:
        suite.load()
    except InputError as error:
        raise pytest.UsageError(str(error)) from None
    config.stash[_SUITE] = suite


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    """A project has other YAML files too, so only one with `expect` is a scenario."""
    if file_path.suffix.lower() not in SUFFIXES:
        return None
    try:
        text = decode(file_path.read_bytes(), str(file_path))
    except InputError:
        return None
    return ScenarioFile.from_parent(parent, path=file_path) if _EXPECT.search(text) else None


class ScenarioFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        yield ScenarioItem.from_parent(self, name=self.path.stem)


class ScenarioItem(pytest.Item):
    def runtest(self) -> None:
        suite = self.config.stash[_SUITE]
        outcome = run_scenario(self.path, suite.rules, suite.catalogue)
        if outcome.status != "passed":
            pytest.fail("\n".join(outcome.report), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.name
