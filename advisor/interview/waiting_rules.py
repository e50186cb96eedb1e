"""The rules that wait on a question's answer."""

from collections.abc import Iterable
from functools import lru_cache

from advisor.interview.situation import Situation
from advisor.library.rule_model import Rule
from advisor.library.rulebook import Rulebook


def waiting_rules(facts: Iterable[str], now: Situation, rules: Rulebook) -> list[Rule]:
    """Those that read the facts, then those that read what these conclude.

    A rule that another answer has ruled out is not waiting. Those that rank types and arrangements come first.
    """
    readers = _readers(rules)
    open_facts = list(dict.fromkeys(facts))
    steps_away = dict.fromkeys(open_facts, 0)
    found: dict[Rule, int] = {}
    for fact in open_facts:  # the list grows
        for rule in readers.get(fact, ()):
            if rule in found or _ruled_out(rule, now, open_facts):
                continue
            found[rule] = steps_away[fact]
            for setting in rule.settings:
                if setting.fact not in steps_away:
                    steps_away[setting.fact] = steps_away[fact] + 1
                    open_facts.append(setting.fact)
    telling = [rule for rule in found if not any(setting.assumed for setting in rule.settings)]
    return sorted(telling, key=lambda rule: (found[rule], not rule.votes))


def _ruled_out(rule: Rule, now: Situation, open_facts: list[str]) -> bool:
    return any(
        (figure := now.facts.get(condition.fact)) is not None
        and figure.kind == "answer"
        and condition.fact not in open_facts
        and not condition.holds(now.values[condition.fact])
        for condition in rule.when
    )


@lru_cache(maxsize=4)
def _readers(rules: Rulebook) -> dict[str, list[Rule]]:
    readers: dict[str, list[Rule]] = {}
    for rule in rules.rules.values():
        read: list[object] = [*rule.reads]
        if check := rule.judgement:
            read += [check.value, check.limit, *(condition.fact for condition in (*check.require, *check.valid_if))]
        for fact in dict.fromkeys(read):
            if isinstance(fact, str):
                readers.setdefault(fact, []).append(rule)
    return readers
