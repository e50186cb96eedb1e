"""What a baseline keeps of one scenario's advice."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from advisor.case.errors import InputError
from advisor.selection.result import Design, PositionResult, Result
from advisor.suites.scenario import Scenario

_CHOICES = (
    *("role", "type", "designation", "count", "pairing", "ratings_from", "shaft_fit", "housing_fit", "clearance"),
    *("mounting", "precision", "lubricant", "base_oil", "viscosity_grade", "seal", "outer_seal", "seal_material"),
    *("material", "bore_class", "shaft_class"),
)
_FIGURES = ("d_mm", "B_mm", "life_h", "s0", "C_to_buy_N", "C0_to_buy_N", "speed_limit_rpm", "relubrication_h")


@dataclass(frozen=True)
class Snapshot:
    case: str  # a hash
    advice: dict[str, str]


def snapshot_of(scenario: Scenario, result: Result) -> Snapshot:
    """The leading design in full, with figures to four digits, and the others by name."""
    items = [("status", str(result.status)), *((f"blocked by {each.code}", each.severity) for each in result.blockers)]
    if result.designs:
        items += [*_design_items(result.designs[0]), ("alternatives", "; ".join(map(_name, result.designs[1:])))]
    return Snapshot(_case_hash(scenario), {key: value for key, value in items if value})


def refusal_snapshot(scenario: Scenario, refusal: InputError | None) -> Snapshot:
    causes = " ".join(str(replace(problem, file=None, line=None)) for problem in refusal.problems) if refusal else ""
    return Snapshot(_case_hash(scenario), {"status": "refused", "refusal": causes})


def _design_items(design: Design) -> Iterator[tuple[str, str]]:
    yield "arrangement", design.arrangement
    yield from ((f"instruction: {each.text}", "given") for each in design.instructions)
    for name, position in design.positions.items():
        yield from _position_items(name, position)
    for finding in design.findings:
        yield f"finding {finding.code}" + (f" at {finding.position}" if finding.position else ""), finding.severity


def _position_items(name: str, position: PositionResult) -> Iterator[tuple[str, str]]:
    for field in (*_CHOICES, *_FIGURES):
        value = getattr(position, field)
        if value is not None:
            yield f"{name}.{field}", f"{float(f'{value:.4g}'):.10g}" if isinstance(value, float) else str(value)
    yield from ((f"instruction at {name}: {each.text}", "given") for each in position.instructions)
    if position.thrust_bearing:
        yield from _position_items(f"{name}.thrust_bearing", position.thrust_bearing)


def _name(design: Design) -> str:
    return f"{design.arrangement} " + " + ".join(each.designation or each.type for each in design.positions.values())


def _case_hash(scenario: Scenario) -> str:
    data: Any = scenario.document.data
    stated = {key: value for key, value in data.items() if key not in ("expect", "name", "source", "notes")}
    return hashlib.sha256(json.dumps(stated, sort_keys=True).encode()).hexdigest()[:10]
