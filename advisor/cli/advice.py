"""`advise`, `check`, `why` and `why-not`."""

from typing import TYPE_CHECKING, Annotated

import typer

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
    subject: Annotated[str, typer.Argument(help="Such as arrangement, A.type, A.shaft_fit or A.life_h.")],
    design: Annotated[int, typer.Option(min=1, help="The rank of the design to explain.")] = 1,
    depth: Depth = None,
    units: ShownUnits = UnitSystem.si,
    packs: Packs = None,
    files: Files = None,
    only: Only = False,
) -> None:
    """Show the chain of reasons behind one conclusion."""
    import advisor
    from advisor.selection.advice import evaluate

    result = evaluate(
        advisor.load_case(case), top=max(5, design), remedies=False, **knowledge_in_force(packs, files, only)
    )
    _show_reasons(advisor.why(result, subject, design=design - 1), depth, units)


def why_not(
    case: CaseFile,
    subject: Annotated[
        list[str], typer.Argument(metavar="TYPE_OR_DESIGNATION", help="Such as tapered_roller or 6210.")
    ],
    depth: Depth = _WHY_NOT_DEPTH,
    units: ShownUnits = UnitSystem.si,
    packs: Packs = None,
    files: Files = None,
    only: Only = False,
) -> None:
    """Show why a type or a bearing is not the advice."""
    import advisor

    reasons = advisor.why_not(advisor.load_case(case), " ".join(subject), **knowledge_in_force(packs, files, only))
    _show_reasons(reasons, depth, units)


def _show_result(result: "Result", as_json: bool, details: bool, units: UnitSystem) -> None:
    if as_json:
        typer.echo(result.to_json().encode())
    else:
        from advisor.report.terminal import Terminal

        show(Terminal(result, screen_width(), units.value, details).lines())
    if result.status != "ok":
        raise typer.Exit(1)


def _show_reasons(reasons: "Justification", depth: int | None, units: UnitSystem) -> None:
    from advisor.report.reasons import reason_lines

    show(reason_lines(reasons, depth, screen_width(), units.value))
