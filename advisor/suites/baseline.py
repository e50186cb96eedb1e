"""Records a suite's advice, and later says what has changed and through which rule."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from advisor.case.files import MEGABYTE, file_error, read_bytes, write_whole
from advisor.library.rule_model import Rule
from advisor.suites.outcome import Outcome, run_scenario
from advisor.suites.runner import Suite
from advisor.suites.scenario import name_from
from advisor.suites.snapshot import Snapshot

_MAX_BYTES = 200 * MEGABYTE
_MOST_TRIALS = 20  # for one case
_NOT_BEHAVIOUR = ("because", "source", "file", "line", "has_priority", "_selected")


class Recorded(BaseModel):
    case: str
    advice: dict[str, str]
    fired: list[str]


class Baseline(BaseModel):
    baseline_format: Literal[1]
    catalogue: str
    rules: dict[str, str]  # a hash of what each does
    scenarios: dict[str, Recorded]  # by path from the baseline's folder


@dataclass(frozen=True)
class Change:
    key: str
    before: str | None
    after: str | None
    through: tuple[str, ...]


@dataclass(frozen=True)
class Comparison:
    changed: dict[Path, list[Change]]
    unchanged: int
    new: list[Path]
    not_run: list[str]


def record(path: Path, suite: Suite, outcomes: Sequence[Outcome]) -> None:
    scenarios = {
        name_from(path, each.file): Recorded(
            case=each.snapshot.case, advice=each.snapshot.advice, fired=sorted(each.fired)
        )
        for each in outcomes
        if each.snapshot
    }
    baseline = Baseline(
        baseline_format=1, catalogue=suite.catalogue.version, rules=_fingerprints(suite), scenarios=scenarios
    )
    write_whole(path, baseline.model_dump_json(indent=1).encode() + b"\n", replace=True)


def read_baseline(path: Path) -> Baseline:
    try:
        return Baseline.model_validate_json(read_bytes(path, _MAX_BYTES).removeprefix(b"\xef\xbb\xbf"))
    except ValidationError:
        raise file_error(path, "this is not a baseline of format 1; `test --record` writes one") from None


def compare(baseline: Baseline, path: Path, suite: Suite, outcomes: Sequence[Outcome]) -> Comparison:
    now = _fingerprints(suite)
    edits = {
        id: "added" if id not in baseline.rules else "removed" if id not in now else "changed"
        for id in sorted(now.keys() | baseline.rules.keys())
        if now.get(id) != baseline.rules.get(id)
    }
    without = cache(suite.rules.without)
    changed, new, unchanged = {}, [], 0
    for outcome in outcomes:
        old = baseline.scenarios.get(name_from(path, outcome.file))
        if outcome.snapshot is None:
            continue
        if old is None:
            new.append(outcome.file)
        elif old.advice == outcome.snapshot.advice:
            unchanged += 1
        else:
            others = ["the case"] * (old.case != outcome.snapshot.case)
            others += ["the catalogue"] * (baseline.catalogue != suite.catalogue.version)
            involved = {id: edit for id, edit in edits.items() if id in outcome.fired or id in old.fired}
            tried = [id for id in involved if id in now] if 1 < len(involved) + len(others) <= _MOST_TRIALS else []
            trials = {id: run_scenario(outcome.file, without(id), suite.catalogue, True).snapshot for id in tried}
            changed[outcome.file] = list(_changes(old.advice, outcome.snapshot.advice, involved, trials, others))
    ran = {name_from(path, outcome.file) for outcome in outcomes}
    return Comparison(changed, unchanged, new, [name for name in baseline.scenarios if name not in ran])


def _changes(
    old: dict[str, str],
    new: dict[str, str],
    edits: dict[str, str],
    trials: dict[str, Snapshot | None],
    others: list[str],
) -> Iterator[Change]:
    """`edits` are the edited rules that fired, then or now. `trials` hold the advice without each of them.

    A rule is the cause if leaving it out brings the old value back. Failing that, all are named but the new rules
    that make no difference; the old form of a changed or removed rule cannot be tried.
    """
    for key in dict.fromkeys([*new, *old]):
        before, after = old.get(key), new.get(key)
        if before == after:
            continue
        found = {id: trial.advice.get(key) for id, trial in trials.items() if trial}
        restoring = [id for id in found if found[id] == before and edits[id] == "added"]
        possible = [id for id in edits if edits[id] != "added" or id not in found or found[id] != after]
        named = restoring or possible or ([] if others else list(edits))
        causes = [f"rule {id} ({edits[id]})" for id in named] + ([] if restoring else others)
        yield Change(key, before, after, tuple(causes) or ("the advisor's own tables or formulas",))


def _fingerprints(suite: Suite) -> dict[str, str]:
    rules: list[Rule] = sorted(suite.rules.rules.values(), key=lambda rule: rule.id)
    return {rule.id: hashlib.sha256(json.dumps(_plain(rule)).encode()).hexdigest()[:10] for rule in rules}


def _plain(value: Any) -> Any:
    """What a rule does, in an order that does not depend on the hash seed."""
    if hasattr(value, "__dataclass_fields__"):
        return [_plain(getattr(value, each.name)) for each in fields(value) if each.name not in _NOT_BEHAVIOUR]
    if isinstance(value, frozenset | dict):
        return sorted(map(repr, value.items() if isinstance(value, dict) else value))
    return [_plain(item) for item in value] if isinstance(value, tuple) else value
