"""Gathers the figures behind a result into its graph."""

import math
from typing import Any

import numpy as np

from advisor.justification.model import Edge, Justification, Node, Operand, Value
from advisor.justification.record import Figure
from advisor.justification.wording import say


def plain(value: Any) -> Value:
    """A figure's value for the result, cut to eight figures so that it is the same on every machine."""
    if isinstance(value, float):
        if value.is_integer():
            return float(value) + 0.0
        return float(f"{float(value):.8g}") + 0.0 if math.isfinite(value) else None
    if isinstance(value, np.ndarray):
        return [float(f"{step:.8g}") + 0.0 for step in value.tolist()] if np.isfinite(value).all() else None
    return bool(value) if isinstance(value, np.bool_) else value


class Assembly:
    """Gives each figure that a result uses, and all its causes, a node."""

    def __init__(self) -> None:
        self._nodes: dict[Figure, Node] = {}
        self._edges: list[Edge] = []
        self.unconfirmed: set[Figure] = set()  # those that rest on a recalled figure or rule

    def add(self, figure: Figure, subject: str | None = None) -> str:
        """The id of the figure's node. `subject` is what `why` will find it by."""
        nodes = self._nodes
        waiting = [] if figure in nodes else [(figure, iter(figure.causes))]
        while waiting:
            for cause in waiting[-1][1]:
                if cause not in nodes:
                    waiting.append((cause, iter(cause.causes)))
                    break
            else:
                self._describe(waiting.pop()[0])
        node = nodes[figure]
        if subject:
            node.subjects = [*node.subjects, subject] if node.subjects else [subject]
        return node.id

    def value(self, figure: Figure, subject: str) -> Value:
        """Adds a figure, and gives its value for the result."""
        self.add(figure, subject)
        return self._nodes[figure].value

    def assumptions(self) -> list[Figure]:
        return [figure for figure in self._nodes if figure.kind == "assumption"]

    def answered(self) -> set[str | None]:
        return {figure.key for figure in self._nodes if figure.kind == "answer"}

    def justification(self) -> Justification:
        return Justification(nodes=list(self._nodes.values()), edges=self._edges)

    def _describe(self, figure: Figure) -> None:
        name, text, value = f"n{len(self._nodes)}", figure.label, figure.value
        causes = [self._nodes[cause] for cause in figure.causes]
        if value is not None:
            text, value = f"{text}: {say(value, figure.unit)}", plain(value)
        if figure.note:
            text = f"{text} ({figure.note})"
        origin = figure.source, figure.key, figure.note, figure.rule, figure.pack
        node = Node(name, figure.kind, text, figure.label, value, figure.unit or None, *origin)
        if formula := figure.formula:
            node.symbol, node.formula = formula.symbol, formula.expression
            pairs = zip(formula.parameters, causes, strict=True)
            node.operands = [Operand(symbol, cause.value, cause.unit or "") for symbol, cause in pairs]
        self._nodes[figure] = node
        if figure.source == "recalled" or not self.unconfirmed.isdisjoint(figure.causes):
            self.unconfirmed.add(figure)
        self._edges += [Edge(source, name) for source in {cause.id: None for cause in causes}]
