"""Gathers the figures behind a result into its graph."""

import math
from typing import Any

import numpy as np

from advisor.justification.model import Justification, Value
from advisor.justification.record import Figure
from advisor.justification.wording import say


def plain(value: Any) -> Value:
    """A figure's value for the result, cut to eight figures so that it is the same on every machine."""
    if isinstance(value, float):
        return float(f"{value:.8g}") + 0.0 if math.isfinite(value) else None
    if isinstance(value, np.ndarray):
        return [float(f"{step:.8g}") + 0.0 for step in value.tolist()] if np.isfinite(value).all() else None
    return bool(value) if isinstance(value, np.bool_) else value


class Assembly:
    """Gives each figure that a result uses, and all its causes, a node."""

    def __init__(self) -> None:
        self._nodes: dict[Figure, dict[str, Any]] = {}
        self._edges: list[dict[str, str]] = []

    def add(self, figure: Figure, subject: str | None = None) -> str:
        """The id of the figure's node. `subject` is what `why` will find it by."""
        waiting = [figure]
        while waiting:
            current = waiting[-1]
            missing = [cause for cause in current.causes if cause not in self._nodes]
            if missing:
                waiting.extend(reversed(missing))
            elif waiting.pop() not in self._nodes:
                self._describe(current)
        node = self._nodes[figure]
        if subject:
            node.setdefault("subjects", []).append(subject)
        return str(node["id"])

    def assumptions(self) -> list[Figure]:
        return [figure for figure in self._nodes if figure.kind == "assumption"]

    def justification(self) -> Justification:
        return Justification.model_validate({"nodes": list(self._nodes.values()), "edges": self._edges})

    def _describe(self, figure: Figure) -> None:
        name = f"n{len(self._nodes)}"
        causes = [self._nodes[cause] for cause in figure.causes]
        node: dict[str, Any] = {"id": name, "kind": figure.kind, "label": figure.label, "source": figure.source}
        text = figure.label
        if figure.value is not None:
            node["value"], node["unit"] = plain(figure.value), figure.unit or None
            text = f"{text}: {say(figure.value, figure.unit)}"
        if figure.formula:
            node["symbol"], node["formula"] = figure.formula.symbol, figure.formula.expression
            node["operands"] = [
                {"symbol": symbol, "value": cause.get("value"), "unit": cause.get("unit") or ""}
                for symbol, cause in zip(figure.formula.parameters, causes, strict=True)
            ]
        else:
            node.update(key=figure.key, note=figure.note, rule=figure.rule, pack=figure.pack)
            text = f"{text} ({figure.note})" if figure.note else text
        node["text"] = text
        self._nodes[figure] = node
        self._edges.extend({"source": source, "target": name} for source in dict.fromkeys(c["id"] for c in causes))
