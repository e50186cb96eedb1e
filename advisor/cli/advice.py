"""`advise`, `check`, `why` and `why-not`."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from advisor.case.errors import InputError
from advisor.cli.options import (
    AsJson,
    CaseFile,
    Files,
    Only,
    Packs,
    ShownUnits,
    UnitSystem,
    knowledge_in_force,
    screen_width,
    show,
)

if TYPE_CHECKING:
    from advisor.justification.model import Justification
    from advisor.selection.result import Result


class GraphFormat(StrEnum):
    text = "text"
    mermaid = "mermaid"
    dot = "dot"
    graphml = "graphml"


Format = Annotated[GraphFormat, typer.Option(help="Print the reasons as text, or export them as a graph.")]
Details = Annotated[bool, typer.Option("--details", help="Add every check, instruction and reason for an assumption.")]
Depth = Annotated[int | None, typer.Option(min=1, help="How many levels of reasons to show.")]
_WHY_NOT_DEPTH = 4


def advise(
    case: CaseFile,
    top: Annotated[int, typer.Option(min=1, help="How many designs to give.")] = 5,
    as_json: AsJson = False,
    details: Details = False,
    units: ShownUnits = UnitSystem.si,
    packs: Packs = None,
    files: Files = None,
    only: Only = False,
) -> None:
    """Rank complete bearing designs for a shaft."""
    import advisor

    result = advisor.advise(advisor.load_case(case), top=top, **knowledge_in_force(packs, files, only))
    _show_result(result, as_json, details, units)


def check(
    case: CaseFile,
    as_json: AsJson = False,
    details: Details = False,
    units: ShownUnits = UnitSystem.si,
    packs: Packs = None,
    files: Files = None,
    only: Only = False,
) -> None:
    """Review the design that a case states."""
    import advisor

    _show_result(
        advisor.check(advisor.load_case(case), **knowledge_in_force(packs, files, only)), as_json, details, units
    )


def why(
    case: CaseFile,
    subject: Annotated[
        str | None,
        typer.Argument(
            help="Such as arrangement, A.type, A.shaft_fit or A.life_h. Leave it out to export the whole graph."
        ),
    ] = None,
    design: Annotated[int, typer.Option(min=1, help="The rank of the design to explain.")] = 1,
    depth: Depth = None,
    format: Format = GraphFormat.text,
    units: ShownUnits = UnitSystem.si,
    packs: Packs = None,
    files: Files = None,
    only: Only = False,
) -> None:
    """Show the chain of reasons behind one conclusion."""
    import advisor
    from advisor.selection.advice import evaluate

    if subject is None and (format is GraphFormat.text or depth):
        raise InputError(
            "name a SUBJECT, such as arrangement or A.type; --format without --depth exports the whole graph"
        )
    result = evaluate(
        advisor.load_case(case), top=max(5, design), remedies=False, **knowledge_in_force(packs, files, only)
    )
    reasons = result.justification if subject is None else advisor.why(result, subject, design=design - 1)
    _show_reasons(reasons, depth, format, units)


def why_not(
    case: CaseFile,
    subject: Annotated[
        list[str], typer.Argument(metavar="TYPE_OR_DESIGNATION", help="Such as tapered_roller or 6210.")
    ],
    depth: Depth = _WHY_NOT_DEPTH,
    format: Format = GraphFormat.text,
    units: ShownUnits = UnitSystem.si,
    packs: Packs = None,
    files: Files = None,
    only: Only = False,
) -> None:
    """Show why a type or a bearing is not the advice."""
    import advisor

    reasons = advisor.why_not(advisor.load_case(case), " ".join(subject), **knowledge_in_force(packs, files, only))
    _show_reasons(reasons, depth, format, units)


def _show_result(result: "Result", as_json: bool, details: bool, units: UnitSystem) -> None:
    if as_json:
        typer.echo(result.to_json().encode())
    else:
        from advisor.report.terminal import Terminal

        show(Terminal(result, screen_width(), units.value, details).lines())
    if result.status != "ok":
        raise typer.Exit(1)


def _show_reasons(reasons: "Justification", depth: int | None, format: GraphFormat, units: UnitSystem) -> None:
    from advisor.report.reasons import exported, reason_lines

    if format is GraphFormat.text:
        show(reason_lines(reasons, depth, screen_width(), units.value))
    else:
        typer.echo(exported(reasons, format.value, depth, units.value).encode(), nl=False)
