"""Questions asked of the graph. They read nothing else."""

import difflib
from collections.abc import Iterator
from typing import Any, NamedTuple

import networkx as nx

from advisor.case.errors import InputError
from advisor.justification.model import Edge, Justification, Node

_ALIASES = {
    "life": "life_h",
    "bearing": "designation",
    "bore": "d_mm",
    "static_safety": "s0",
    "safety": "s0",
    "load": "P_N",
    "lubrication": "lubricant",
    "grade": "viscosity_grade",
    "operating_clearance": "operating_clearance_um.mean",
    "operating_clearance_um": "operating_clearance_um.mean",
    "thrust_bearing": "thrust_bearing.designation",
    "count": "type",
    "pairing": "type",
    "design": "type",
}


class Step(NamedTuple):
    """A node in a chain of reasons. `repeated` marks one that is given in full elsewhere; `cut`, causes left out."""

    depth: int
    node: Node
    repeated: bool
    cut: bool


def find(justification: Justification, subject: str, design: int = 0) -> Node:
    """The node for a subject such as `arrangement` or `A.shaft_fit`, in the design of that rank, or by its id."""
    index = {name: node for node in justification.nodes for name in (node.id, *(node.subjects or ()))}
    subject = subject.strip().replace("positions.", "", 1)
    position, _, field = subject.rpartition(".")
    spellings = [subject, ".".join(filter(None, (position, _ALIASES.get(field, field))))]
    prefixes = ["", f"designs.{design}.", *(["candidates.0.", "blockers."] if design == 0 else [])]
    wanted = [prefix + spelling for prefix in prefixes for spelling in spellings]
    folded = {name.lower(): node for name, node in index.items()}
    for name in wanted:
        if node := index.get(name) or folded.get(name.lower()):
            return node
    own = subjects(justification, design)
    # The unit may be left off (`A.L10h`), and so may the name of a lone position.
    for matches in (
        [name for name in own if name.lower().rpartition("_")[0] == subject.lower()],
        [name for name in own if name.partition(".")[2] in spellings],
    ):
        if len(matches) == 1:
            return find(justification, matches[0], design)
    near = difflib.get_close_matches(subject, own, 4, 0.5) or own[:4]
    hint = f"; try {', '.join(near)}" if near else ""
    raise InputError(f"nothing is concluded about '{subject}' in design {design + 1}{hint}")


def subjects(justification: Justification, design: int = 0) -> list[str]:
    names = [name for node in justification.nodes for name in node.subjects or ()]
    for prefix in (f"designs.{design}.", "candidates.0.")[: 1 if design else 2]:
        if own := [name.removeprefix(prefix) for name in names if name.startswith(prefix)]:
            return own
    return []


def behind(justification: Justification, node: Node) -> Justification:
    """The part of the graph that leads to a node, which comes last in it."""
    graph = justification.graph()
    kept = nx.ancestors(graph, node.id) | {node.id}
    nodes = [each for each in justification.nodes if each.id in kept]
    edges = [Edge(source=cause, target=each.id) for each in nodes for cause in graph.predecessors(each.id)]
    return Justification(nodes=nodes, edges=edges)


def chain(justification: Justification, node: Node | None = None, depth: int | None = None) -> Iterator[Step]:
    """From a node (the last, by default) back through its causes, depth first.

    A node's causes are given once, where it stands nearest to the top, and no further than `depth` levels down.
    """
    graph: nx.DiGraph[Any] = justification.graph()
    nodes = {each.id: each for each in justification.nodes}
    top = (node or justification.nodes[-1]).id
    nearest = nx.single_source_shortest_path_length(graph.reverse(copy=False), top)
    seen: set[str] = set()
    waiting = [(0, top)]
    while waiting:
        level, name = waiting.pop()
        repeated, causes = name in seen or level > nearest[name], list(graph.predecessors(name))
        cut = level == depth and bool(causes)
        yield Step(level, nodes[name], repeated, cut)
        if not repeated:
            seen.add(name)
            waiting.extend((level + 1, cause) for cause in reversed(causes) if not cut)
