"""What `test` prints after the failures."""

from collections import Counter
from collections.abc import Iterator, Sequence

from advisor.library.rulebook import Rulebook
from advisor.suites.baseline import Change, Comparison
from advisor.suites.outcome import Outcome
from advisor.suites.proof import Proof


def totals_line(outcomes: Sequence[Outcome]) -> str:
    counts = Counter(outcome.status for outcome in outcomes)
    rest = "".join(f", {counts[status]} {status}" for status in ("failed", "unreadable") if counts[status])
    return f"{counts['passed']} of {len(outcomes)} scenarios passed{rest}."


def coverage_lines(rulebook: Rulebook, outcomes: Sequence[Outcome], in_full: bool) -> Iterator[str]:
    fired = frozenset[str]().union(*(outcome.fired for outcome in outcomes))
    rules = list(rulebook.rules.values())
    if in_full:
        yield from (f"{rule.file}:{rule.line}: {rule.id} never fired" for rule in rules if rule.id not in fired)
    shares = []
    for pack in dict.fromkeys(rule.pack for rule in rules):
        own = [rule for rule in rules if rule.pack == pack]
        count = sum(rule.id in fired for rule in own)
        shares.append(f"{count} of {len(own)} {f'in pack {pack}' if pack else 'built-in'}")
    yield f"Rule coverage: {', '.join(shares)} fired."


def comparison_lines(comparison: Comparison) -> Iterator[str]:
    for file, changes in comparison.changed.items():
        yield f"{file}: the advice changed"
        by_cause: dict[tuple[str, ...], list[Change]] = {}
        for change in changes:
            by_cause.setdefault(change.through, []).append(change)
        for causes, group in by_cause.items():
            yield f"  through {' or '.join(causes)}"
            yield from (f"    {_change_text(change)}" for change in group)
    yield from (f"{file}: not in the baseline" for file in comparison.new)
    not_run = f", {len(comparison.not_run)} recorded but not run" if comparison.not_run else ""
    yield f"Against the baseline: {len(comparison.changed)} changed, {comparison.unchanged} unchanged{not_run}."


def _change_text(change: Change) -> str:
    if "given" in (change.before, change.after):
        return f"{'new' if change.after else 'dropped'} {change.key}"
    return f"{change.key}: {change.before or 'none'} -> {change.after or 'none'}"


def proof_line(proof: Proof) -> str:
    if proof.failing:
        return f"{proof.rule}: needed by {proof.failing}" + " (for its points only)" * proof.points_only
    if proof.crash:
        return f"{proof.rule}: NOT PROVED; without it the advisor itself fails: {proof.crash}"
    why = (
        f"every scenario in which it fires ({proof.fired_in}) passes without it" if proof.fired_in else "it never fires"
    )
    return f"{proof.rule}: NOT PROVED; {why}"


def proof_totals_line(proofs: Sequence[Proof]) -> str:
    proved, weak = sum(proof.failing is not None for proof in proofs), sum(proof.points_only for proof in proofs)
    of_them = f", {weak} of them for their points only" if weak else ""
    return f"{proved} of {len(proofs)} rules are needed by a scenario{of_them}."
