"""Picks from the graph the steps that a picture of one decision shows."""

from collections.abc import Iterator

import networkx as nx

from advisor.justification.export import to_mermaid
from advisor.justification.model import Node
from advisor.report.chapters.dossier import Dossier
from advisor.report.document import Figure
from advisor.report.drawing.chain import Box, Link, chain_picture
from advisor.report.units import figure
from advisor.report.words import counted

_STEPS_SHOWN, _FACTS_SHOWN = 6, 3
# A rule, what follows from it, and whether that leads straight to the decision. A look-up stands as its own rule.
_Step = tuple[Node, Node, bool]


def chain_figure(dossier: Dossier, decision: Node, title: str) -> Figure | None:
    """None where no rule decided, as for what the case states."""
    causes = dossier.causes(decision)
    voted = _rule_of(dossier, decision) is None and (decision.label == "Arrangement" or any(map(_is_points, causes)))
    steps = list(_votes(dossier, decision)) if voted else _derivation(dossier, decision)
    if not steps or decision.kind == "answer" or [cause.kind for cause in causes] == ["answer"]:
        return None
    links = [_link(dossier, *step) for step in steps[-_STEPS_SHOWN:]]
    left_out = len(steps) - len(links)
    caption = f"Not shown: {counted(left_out, 'lesser or earlier reason')}." if left_out else ""
    return Figure(
        chain_picture(links, title, failed=decision.kind == "check"),
        caption,
        to_mermaid(_as_graph(links, title), "LR" if voted else "TD"),
    )


def _is_points(node: Node) -> bool:
    return node.label.startswith("Points") and isinstance(node.value, float)


def _rule_of(dossier: Dossier, node: Node) -> Node | None:
    return next((cause for cause in dossier.causes(node) if cause.kind == "rule"), None)


def _votes(dossier: Dossier, decision: Node) -> Iterator[_Step]:
    """The weightiest last: points by their size, then what rules a rival out."""
    causes = [cause for cause in dossier.causes(decision) if cause.kind != "check"]
    causes = sorted(causes, key=lambda n: abs(n.value) if isinstance(n.value, float) else 1e9)
    return ((rule, cause, True) for cause in causes if (rule := _rule_of(dossier, cause)))


def _derivation(dossier: Dossier, decision: Node) -> list[_Step]:
    """The rules that lead to the decision through each other's conclusions, the nearest last."""
    steps: dict[str, _Step] = {}
    waiting = [decision]
    while waiting:
        node = waiting.pop(0)
        rule = _rule_of(dossier, node) or (node if node is decision and dossier.causes(node) else None)
        if rule and node.id not in steps:
            steps[node.id] = (rule, node, node is decision)
            waiting += [cause for cause in dossier.causes(rule) if cause.kind == "conclusion"]
    order = list(dossier.nodes)
    nearest, further = list(steps.values())[:_STEPS_SHOWN], list(steps.values())[_STEPS_SHOWN:]
    return further + sorted(nearest, key=lambda step: order.index(step[1].id))


def _link(dossier: Dossier, rule: Node, follows: Node, decides: bool) -> Link:
    read = [*dossier.causes(rule), *(dossier.causes(follows) if follows.kind == "check" else ())]
    facts = {cause.id: cause for cause in read if cause.kind != "rule" and cause.label != "Layout"}.values()
    known = [_box(dossier, fact) for fact in sorted(facts, key=lambda fact: fact.kind == "table")]
    if len(known) > _FACTS_SHOWN + 1:
        known[_FACTS_SHOWN:] = [Box("table", "; ".join(box.text for box in known[_FACTS_SHOWN:]))]
    because = Box("rule", f"{dossier.words(rule.text)} {dossier.cite(rule.source)}")
    outcome = _box(dossier, follows)
    if rule is follows:
        because = Box(
            "table", f"{rule.label}{f' ({dossier.words(rule.note)})' if rule.note else ''} {dossier.cite(rule.source)}"
        )
        outcome = Box("conclusion", dossier.amount(rule.value, rule.unit))
    elif follows.kind == "check":
        outcome = Box("failure", "Not met")
    elif follows.value is None and ": " in outcome.text:  # a rival's refusal, which repeats the rule
        outcome = Box(outcome.kind, f"{outcome.text.partition(': ')[0]}: not taken")
    return Link(known, because, outcome, decides)


def _box(dossier: Dossier, node: Node) -> Box:
    if _is_points(node) and isinstance(node.value, float):
        return Box(node.kind, f"{signed(node.value)} {'point' if abs(node.value) == 1 else 'points'}")
    if node.kind == "assumption":
        return Box(node.kind, f"{node.label}: {dossier.amount(node.value, node.unit)} (assumed)")
    return Box(node.kind, dossier.words(node.text))


def signed(points: float) -> str:
    return f"{'+' * (round(points, 1) > 0)}{figure(points, decimals=1)}"


def _as_graph(links: list[Link], title: str) -> "nx.DiGraph[str]":
    graph: nx.DiGraph[str] = nx.DiGraph()
    names: dict[tuple[Box, Box | None], str] = {}

    def add(box: Box, owner: Box | None = None) -> str:
        graph.add_node(names.setdefault((box, owner), f"n{len(names)}"), kind=box.kind, text=box.text)
        return names[box, owner]

    for link in links:
        graph.add_edges_from([(add(fact), add(link.rule)) for fact in link.known])
        follows = add(link.follows, link.rule if link.decides else None)  # equal points from two rules stay apart
        graph.add_edge(add(link.rule), follows)
        if link.decides:
            graph.add_edge(follows, add(Box("failure" if link.follows.kind == "failure" else "check", title)))
    return graph
