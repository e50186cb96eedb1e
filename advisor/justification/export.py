"""A justification graph, or a part of it, in the formats that other tools read."""

import textwrap
from collections.abc import Callable, Mapping
from html import escape
from typing import TYPE_CHECKING, Any

from advisor.case.errors import one_line

if TYPE_CHECKING:
    import networkx as nx

FILLS = {
    "answer": "#dcebf8",
    "assumption": "#fdeccb",
    "table": "#eceef1",
    "rule": "#ece4f6",
    "calculation": "#ffffff",
    "conclusion": "#dff1e5",
    "check": "#dff1e5",
    "failure": "#fbe0de",
}
_LINE_LENGTH = 44
_GRAPHML_FIELDS = ("kind", "label", "text", "value", "unit", "source", "key", "note", "rule", "pack", "formula")


def _lines(node: Mapping[str, Any]) -> list[str]:
    return textwrap.wrap(one_line(node["text"]), _LINE_LENGTH)


def _numbered(graph: "nx.DiGraph[Any]") -> tuple[dict[str, Mapping[str, Any]], list[tuple[str, str]]]:
    """Nodes and edges in a fixed order, under names that need no quoting."""
    order = sorted(graph, key=lambda node: (len(node), node))
    number = {node: index for index, node in enumerate(order)}
    edges = sorted((number[cause], number[effect]) for cause, effect in graph.edges)
    return {f"n{number[node]}": graph.nodes[node] for node in order}, [(f"n{a}", f"n{b}") for a, b in edges]


def to_mermaid(graph: "nx.DiGraph[Any]", direction: str = "LR") -> str:
    def quoted(line: str) -> str:
        return "".join(f"#{ord(letter)};" if letter in '"#&<>`%$*_\\[]{}|:' else letter for letter in line)

    nodes, edges = _numbered(graph)
    lines = [f"flowchart {direction}"]
    lines += [f'  {name}["{quoted(one_line(node["text"]))}"]:::{node["kind"]}' for name, node in nodes.items()]
    lines += [f"  {cause} --> {effect}" for cause, effect in edges]
    kinds = {node["kind"] for node in nodes.values()}
    lines += [f"  classDef {kind} fill:{fill},color:#1d2733" for kind, fill in FILLS.items() if kind in kinds]
    return "\n".join(lines) + "\n"


def to_dot(graph: "nx.DiGraph[Any]") -> str:
    def quoted(line: str) -> str:
        return line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")

    nodes, edges = _numbered(graph)
    lines = ["digraph reasons {", "  rankdir=LR;", '  node [shape=box, style="filled,rounded", fontname=Helvetica];']
    for name, node in nodes.items():
        label = "\\n".join(map(quoted, _lines(node)))
        lines.append(f'  {name} [label="{label}", fillcolor="{FILLS[node["kind"]]}"];')
    lines += [f"  {cause} -> {effect};" for cause, effect in edges]
    return "\n".join([*lines, "}"]) + "\n"


def to_graphml(graph: "nx.DiGraph[Any]") -> str:
    """With each node's fields as text. networkx's own writer takes neither lists nor None, and keeps no order."""
    nodes, edges = _numbered(graph)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">']
    lines += [f'  <key id="{field}" for="node" attr.name="{field}" attr.type="string"/>' for field in _GRAPHML_FIELDS]
    lines.append('  <graph edgedefault="directed">')
    for name, node in nodes.items():
        lines.append(f'    <node id="{name}">')
        for field in _GRAPHML_FIELDS:
            if node.get(field) is not None:
                lines.append(f'      <data key="{field}">{escape(one_line(str(node[field])), quote=False)}</data>')
        lines.append("    </node>")
    lines += [f'    <edge source="{cause}" target="{effect}"/>' for cause, effect in edges]
    return "\n".join([*lines, "  </graph>", "</graphml>"]) + "\n"


EXPORTS: dict[str, Callable[["nx.DiGraph[Any]"], str]] = {"mermaid": to_mermaid, "dot": to_dot, "graphml": to_graphml}
