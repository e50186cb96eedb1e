"""`rules list`."""

import json
import textwrap
from typing import Annotated

import typer

from advisor.case.errors import printable
from advisor.cli.options import AsJson, Packs, screen_width

app = typer.Typer(help="Read and examine the rules.", no_args_is_help=True)


@app.callback()
def rules() -> None:
    """Read and examine the rules."""


@app.command("list")
def list_rules(
    words: Annotated[list[str] | None, typer.Argument(help="Only rules whose id or reason holds these words.")] = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """List the rules in force, with reason and source."""
    from advisor.library.rulebook import load_rules

    wanted = [word.lower() for word in words or ()]
    found = [
        r for r in load_rules(packs or []).rules.values() if all(w in f"{r.id} {r.because}".lower() for w in wanted)
    ]
    if as_json:
        fields = ("id", "stage", "because", "source", "pack")
        typer.echo(json.dumps([{field: getattr(rule, field) for field in fields} for rule in found], indent=2))
        return
    for rule in found:
        typer.secho(printable(rule.id + (f" (pack {rule.pack})" if rule.pack else "")), bold=True)
        text = printable(f"{rule.because} [{rule.source}]")
        typer.echo(textwrap.fill(text, screen_width(), initial_indent="  ", subsequent_indent="  "))
    typer.echo(f"{len(found)} rules")
