"""Compiles a stage's rules to an experta engine.

Each layer of rules matches one experta fact, which holds everything that the layer reads. So the Rete network needs no
joins, and rules share the tests that they have in common.
"""

import collections
import collections.abc
import logging
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache, cached_property
from typing import Any

from advisor.library.rule_model import Condition, Rule


@contextmanager
def _importing_experta() -> Iterator[None]:
    """experta's frozendict wants `collections.Mapping`, and experta itself configures logging. Undo both."""
    lent = not hasattr(collections, "Mapping")
    handlers = logging.root.handlers[:]
    if lent:
        collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
    try:
        yield
    finally:
        if lent:
            del collections.Mapping  # type: ignore[attr-defined]
        logging.root.handlers[:] = handlers


with _importing_experta():
    import experta
    from experta.matchers.rete import ReteMatcher
    from experta.matchers.rete.check import FeatureCheck
    from experta.matchers.rete.nodes import ConflictSetNode

Matches = dict[tuple[Any, ...], list[Rule]]

# experta's engines share rule objects and caches, so only one may be built or run at a time.
ENGINE_LOCK = threading.RLock()


class _SinglePatternMatcher(ReteMatcher):  # type: ignore[misc]
    """Leaves out the rewriting and the joins that one-pattern rules do not need; they are most of the start-up."""

    @staticmethod
    def prepare_ruleset(engine: Any) -> set[Any]:
        return set(engine.get_rules())

    def build_beta_part(self, ruleset: set[Any], alpha_terminals: Mapping[Any, Any]) -> None:
        self._terminals = []
        for rule in ruleset:
            terminal = ConflictSetNode(rule)
            alpha_terminals[rule[0]].add_child(terminal, terminal.activate)
            self._terminals.append(terminal)
        _pass_tokens_uncopied(self.root_node)

    def _get_conflict_set_nodes(self) -> list[Any]:
        return [terminal for terminal in self._terminals if terminal.added]

    def reset(self) -> None:
        for terminal in self._terminals:
            terminal.memory.clear()


def _pass_tokens_uncopied(node: Any) -> None:
    """experta copies the token at every test, in case the test binds a variable. Ours bind none."""
    for index, child in enumerate(node.children):
        _pass_tokens_uncopied(child.node)
        if not isinstance(child.node, ConflictSetNode):
            node.children[index] = child._replace(callback=_tester(child.node))


def _tester(node: Any) -> Callable[[Any], None]:
    check, onwards = node.matcher, [child.callback for child in node.children]
    name, holds = (check.what, check.how.match) if isinstance(check, FeatureCheck) else (None, check)

    def test(token: Any) -> None:
        (fact,) = token.data
        if holds(fact if name is None else fact[name]):
            for callback in onwards:
                callback(token)

    return test


class Network(experta.KnowledgeEngine):  # type: ignore[misc]
    """Build and use it under ENGINE_LOCK."""

    __matcher__ = _SinglePatternMatcher

    def __init__(self, layers: list[list[Rule]]) -> None:
        self.layers = layers
        self._patterns = [_layer_fact(depth) for depth in range(len(layers))]
        self._fired: list[Rule] = []
        self.settable = {setting.fact for layer in layers for rule in layer for setting in rule.settings}
        super().__init__()

    @cached_property
    def _reads(self) -> list[list[str]]:
        return [sorted({condition.fact for rule in layer for condition in rule.when}) for layer in self.layers]

    @cached_property
    def _tests(self) -> list[list[Condition]]:
        return [list(dict.fromkeys(condition for rule in layer for condition in rule.when)) for layer in self.layers]

    def get_rules(self) -> list[Any]:
        layers = zip(self._patterns, self.layers, strict=True)
        return [self._compile(rule, pattern) for pattern, layer in layers for rule in layer]

    def get_deffacts(self) -> list[Any]:
        return []

    def get_activations(self) -> Any:
        return super().get_activations() if self.facts.added else ([], [])

    def fire(self, depth: int, value_of: Callable[[str], Any], seen: Matches | None = None) -> list[Rule]:
        """Declare the facts as they now stand and return the rules of this layer that fire, ordered by id."""
        values = {name: value_of(name) for name in self._reads[depth]}
        seen = {} if seen is None else seen
        key = (self, depth, *[test.holds(values[test.fact]) for test in self._tests[depth]])
        if key not in seen:
            self._fired = []
            self.facts.declare(self._patterns[depth](**values))
            self.run()
            seen[key] = sorted(self._fired, key=lambda rule: rule.id)
        return seen[key]

    def _compile(self, rule: Rule, pattern: type) -> Any:
        by_fact: dict[str, tuple[Condition, ...]] = {}
        for condition in rule.when:
            by_fact[condition.fact] = (*by_fact.get(condition.fact, ()), condition)

        def note_firing(engine: Network, **_: Any) -> None:
            engine._fired.append(rule)

        return experta.Rule(pattern(**{name: _constraint(tests) for name, tests in by_fact.items()}))(note_firing)


@cache
def _layer_fact(depth: int) -> type:
    return type(f"Layer{depth}", (experta.Fact,), {"__str__": lambda fact: f"<layer {depth}>"})


@cache
def _constraint(conditions: tuple[Condition, ...]) -> Any:
    """Equal conditions give the same object, which is how experta knows to share a test."""
    if len(conditions) == 1:
        return experta.P(conditions[0].holds)
    return experta.P(lambda value: all(condition.holds(value) for condition in conditions))
