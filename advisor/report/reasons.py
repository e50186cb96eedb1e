"""A chain of reasons as indented text."""

import textwrap
from collections.abc import Iterator

from advisor.case.errors import printable
from advisor.justification.export import EXPORTS
from advisor.justification.model import Justification, Node
from advisor.justification.queries import chain
from advisor.library.knowledge import knowledge
from advisor.report.units import Units, localise

_DEEPEST_INDENT = 10
_STANDINGS = {"judgement": "our judgement", "recalled": "recalled, not confirmed"}


def reason_lines(
    reasons: Justification, depth: int | None = None, width: int = 100, units: Units = "si"
) -> Iterator[str]:
    """From the last node back to the answers; each line's causes stand under it. `depth` limits the levels."""
    sources: dict[str, None] = {}
    cut = False
    for step in chain(reasons, depth=depth):
        node = step.node
        if step.repeated or (step.depth and says_nothing(node)):
            continue
        cut = cut or step.cut
        indent = "  " * min(step.depth, _DEEPEST_INDENT)
        text = localise(printable(node.text), units) + _formula(node) + _origin(node) + " …" * step.cut
        bullet = indent + "- " * bool(step.depth)
        yield from textwrap.wrap(
            text, width, initial_indent=bullet, subsequent_indent=" " * len(bullet), break_on_hyphens=False
        )
        if node.source and node.source not in _STANDINGS:
            sources[node.source] = None
    known = knowledge("sources")
    cited = [source for source in sources if source in known]
    if cited:
        yield ""
    for source in cited:
        yield from textwrap.wrap(f"[{source}] {known[source]['title']}", width, subsequent_indent="  ")
    if cut:
        yield "… marks reasons that go deeper; --depth shows more."


def exported(reasons: Justification, format: str, depth: int | None = None, units: Units = "si") -> str:
    """The graph, or its last `depth` levels, as Mermaid, DOT or GraphML. Only the nodes' texts follow `units`."""
    graph = reasons.graph()
    if depth:
        graph = graph.subgraph(step.node.id for step in chain(reasons, depth=depth))
    for node in reasons.nodes:
        if node.id in graph:
            graph.nodes[node.id]["text"] = localise(node.text, units) + _formula(node) + _origin(node)
    return EXPORTS[format](graph)


def says_nothing(node: Node) -> bool:
    """The constants 0 and 1, and the layout that stands behind a rule without conditions."""
    return (node.kind == "table" and node.label in ("None", "Unity")) or (node.key, node.label) == (
        "positions",
        "Layout",
    )


def _formula(node: Node) -> str:
    return f", from {node.symbol} = {node.formula}" if node.formula else ""


def _origin(node: Node) -> str:
    if node.kind == "answer":
        return " [stated]"
    source = _STANDINGS.get(node.source or "", node.source)
    rule = node.rule and f"rule {node.rule}" + (f" of pack {node.pack}" if node.pack else "")
    marks = ["assumed"] if node.kind == "assumption" else [rule, source]
    return printable(f" [{'; '.join(filter(None, marks))}]") if any(marks) else ""
