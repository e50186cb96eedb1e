"""The names that drawings and reports give to the values of a result."""

from advisor.report.units import Units, quantity
from advisor.selection.result import PositionResult

ARRANGEMENTS = {
    "locating_non_locating": "Locating and non-locating",
    "adjusted_o": "Adjusted, back to back (O)",
    "adjusted_x": "Adjusted, face to face (X)",
    "floating": "Floating",
    "single": "Single position",
}
ROLES = {
    "locating": "locating",
    "non_locating": "non-locating",
    "adjusted": "adjusted",
    "floating": "floating",
    "single": "single position",
}
SLIDES = {
    "inside": "slides inside the bearing",
    "on_shaft": "slides on the shaft",
    "in_housing": "slides in the housing",
    "nowhere": "cannot slide",
}


def dimensions(bearing: PositionResult, units: Units, join: str = " ") -> str:
    """`45 × 85 × 19 mm`, as far as the sizes are known."""
    sizes = {"d": bearing.d_mm, "D": bearing.D_mm, "B": bearing.B_mm}
    known = {symbol: quantity(size, "mm", units) for symbol, size in sizes.items() if size}
    if len(known) < 3:
        return ", ".join(f"{symbol} {size}".replace(" ", join) for symbol, size in known.items())
    return " × ".join([known["d"].split(" ")[0], known["D"].split(" ")[0], known["B"]]).replace(" ", join)
