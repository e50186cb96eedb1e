"""`fit`: the limits of a tolerance class under a bearing ring, or the clearance of a hole and a shaft."""

import json
from dataclasses import asdict
from typing import Annotated, Any

import typer

from advisor.case.errors import InputError, Problem
from advisor.cli.options import ShownUnits, UnitSystem


def fit(
    size: Annotated[str, typer.Argument(metavar="SIZE", help="Nominal diameter, in mm unless it has a unit.")],
    tolerance_class: Annotated[
        str, typer.Argument(metavar="CLASS", help="A shaft (k6), a housing (H7), or a hole with its shaft (H8/f7).")
    ],
    as_json: Annotated[
        bool, typer.Option("--json", help="Print JSON, in µm; clearance is negative interference.")
    ] = False,
    units: ShownUnits = UnitSystem.si,
) -> None:
    """Show ISO 286 limits, and the fit with a normal radial bearing or between a hole and a shaft."""
    size_mm = _read_size(size)
    classes = [part.strip() for part in tolerance_class.split("/")]
    if len(classes) == 1:
        figures, lines = _seat(size_mm, classes[0])
    elif len(classes) == 2 and classes[0][:1].isupper() and classes[1].islower():
        figures, lines = _pair(size_mm, *classes)
    else:
        raise InputError(f"{tolerance_class!r} is not a fit; write the hole, then the shaft, such as H8/f7")
    if units is UnitSystem.us:
        from advisor.report.units import localise

        lines = [localise(line, "us") for line in lines]
    typer.echo(json.dumps({"size_mm": size_mm, **figures}) if as_json else "\n".join(lines))


def _read_size(text: str) -> float:
    from advisor.case.quantities import Quantity
    from advisor.case.units import LENGTH

    try:
        return Quantity(LENGTH, 0, 1e6, bare=("mm",), positive=True).read(text)
    except ValueError as error:
        raise InputError(Problem(str(error), key="SIZE")) from None


def _seat(size: float, name: str) -> tuple[dict[str, Any], list[str]]:
    from advisor.mechanics.tolerances import ring_fit

    seat = ring_fit(size, name)
    figures = {key: round(value, 1) + 0.0 for key, value in asdict(seat).items() if value is not None}
    figures |= {"upper_um": seat.upper_um, "lower_um": seat.lower_um}
    part, ring = ("Shaft", "Bearing bore") if name.islower() else ("Housing", "Bearing outside")
    lines = [_limits(f"{part} {size:g} {name}", size, seat.upper_um, seat.lower_um)]
    if seat.ring_lower_um is None:
        lines.append("No bearing ring tolerance is tabulated at this size, so the fit is not evaluated.")
    else:
        lines.append(_limits(ring, size, 0, seat.ring_lower_um))
        for label, key in (("Tightest", "max"), ("Probable", "probable"), ("Loosest", "min")):
            lines.append(_play(label, -figures[f"interference_{key}_um"]))
    return {"class": name, **figures}, lines


def _pair(size: float, hole_class: str, shaft_class: str) -> tuple[dict[str, Any], list[str]]:
    from advisor.mechanics.tolerances import deviations

    hole, shaft = deviations(size, hole_class), deviations(size, shaft_class)
    play = {"min": hole.lower - shaft.upper, "mean": hole.middle - shaft.middle, "max": hole.upper - shaft.lower}
    kind = "clearance" if play["min"] >= 0 else "interference" if play["max"] <= 0 else "transition"
    figures = {
        "class": f"{hole_class}/{shaft_class}",
        "kind": kind,
        "hole": {"class": hole_class, "upper_um": hole.upper, "lower_um": hole.lower},
        "shaft": {"class": shaft_class, "upper_um": shaft.upper, "lower_um": shaft.lower},
        "clearance_um": {key: round(value, 2) for key, value in play.items()},
        "clearance_permille": {key: round(value / size, 3) for key, value in play.items()},
    }
    lines = [
        f"{size:g} {hole_class}/{shaft_class}: {kind} fit",
        _limits(f"Hole {hole_class}", size, *hole),
        _limits(f"Shaft {shaft_class}", size, *shaft),
    ]
    for label, value in zip(("Tightest", "Mean", "Loosest"), play.values(), strict=True):
        lines.append(f"{_play(label, value)} ({abs(value) / size:.2f} ‰)")
    return figures, lines


def _limits(label: str, size: float, upper: float, lower: float) -> str:
    places = 3 if all(round(value, 6) % 1 == 0 for value in (upper, lower, size * 1000)) else 4
    band = " / ".join(f"{value:+g}" if value else "0" for value in (upper, lower))
    return f"{label:<17} {band} µm ({size + lower / 1000:.{places}f} to {size + upper / 1000:.{places}f} mm)"


def _play(label: str, clearance: float) -> str:
    kind = "clearance" if clearance > 0 else "interference" if clearance < 0 else "(line to line)"
    return f"{label:<17} {abs(round(clearance, 2)):g} µm {kind}"
