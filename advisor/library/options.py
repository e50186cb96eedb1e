"""Options: a bearing type, or a set of bearings, that can stand at one position."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from advisor.library.knowledge import knowledge

GRADES = tuple(
    f"{quality}_grade"
    for quality in ("radial", "axial", "combined", "moment", "speed", "accuracy", "stiffness", "quiet")
)
_PAIRINGS = {"o": ", back to back", "x": ", face to face", "tandem": ", in tandem", "none": ""}
_COUNTS = {2: "two", 3: "three", 4: "four"}
_THRUST = ("none", "one", "both")
_ALIGNING = ("none", "static", "running")


@dataclass(frozen=True, eq=False)
class Option:
    """`properties` are what rules select by; knowledge/types.yaml explains them."""

    properties: dict[str, Any]
    description: str
    main: "Option | None" = None  # with `beside`: the bearing that takes the radial load
    beside: "Option | None" = None  # the bearing that takes the thrust alone

    def __getitem__(self, name: str) -> Any:
        return self.properties[name]

    @property
    def type(self) -> str:
        return str(self.properties["type"])

    @property
    def members(self) -> tuple["Option", ...]:
        return (self.main, self.beside) if self.main and self.beside else (self,)

    @property
    def back_or_face(self) -> bool:
        return self.properties["pairing"] in ("o", "x")

    @property
    def sharing(self) -> int:
        """How many bearings share the load. Of thrust bearings that face each other, half carry at a time."""
        opposed = self["rated"] == "axial" and self["pairing"] != "tandem" and self["count"] > 1
        return int(self["count"]) // 2 if opposed else int(self["count"])


def type_name(bearing_type: str) -> str:
    return str(knowledge("types")["types"][bearing_type]["name"])


def option(
    type: str, design: str | None = None, count: int = 1, pairing: str | None = None, variant: str | None = None
) -> Option:
    """One bearing or matched set. Equal arguments give the same object."""
    design = (design or "NU") if "designs" in knowledge("types")["types"][type] else "none"
    return _option(type, design, count, pairing or "none", variant or "standard")


@cache
def _option(type: str, design: str, count: int, pairing: str, variant: str) -> Option:
    table = knowledge("types")
    found = {**table["common"], **table["types"][type]}
    found |= found.pop("designs", {}).get(design, {})
    paired = found.pop("paired", {})
    if pairing in ("o", "x"):
        found |= paired
    found |= table["variants"].get(variant, {})
    if found["rated"] == "axial" and count > 1 and pairing != "tandem":
        found["thrust"] = "both"
    found |= dict(zip(GRADES, found.pop("grades"), strict=True))
    if pairing == "x":
        found["moment_grade"] = min(found["moment_grade"], 2)
    if count > 1 and found["rated"] == "radial":
        found["aligning"] = "none"
    found |= {"type": type, "design": design, "count": count, "pairing": pairing, "variant": variant}
    found |= {"locates": found["thrust"], "beside": "none", "beside_count": 0}
    name = found.get("prefix", "") + found["name"]
    name = name if count == 1 else f"{_COUNTS[count]} {name.replace('bearing', 'bearings')}"
    design_name = "" if design == "none" else f" ({design})"
    return Option(found, name + design_name + found.get("suffix", "") + _PAIRINGS[pairing])


@cache
def combined(main: Option, beside: Option) -> Option:
    """A radial bearing with a second one beside it for the thrust."""
    found = main.properties | {
        "beside": beside.type,
        "beside_count": beside["count"],
        "thrust": beside["thrust"],
        "locates": max(main["thrust"], beside["thrust"], key=_THRUST.index),
        "aligning": min(main["aligning"], beside["aligning"], key=_ALIGNING.index),
        "slides_inside": False,
        "closable": False,
        "takes_spring": False,
        "axial_grade": beside["axial_grade"],
        "combined_grade": beside["axial_grade"],
    }
    found |= {grade: min(main[grade], beside[grade]) for grade in ("speed_grade", "accuracy_grade", "quiet_grade")}
    article = "a " if beside["count"] == 1 else ""
    return Option(found, f"{main.description} beside {article}{beside.description} for the thrust", main, beside)


@cache
def standard_options() -> tuple[Option, ...]:
    table = knowledge("types")
    options = [option(name) for name in table["types"]]
    for entry in table["options"]:
        main = option(**{key: value for key, value in entry.items() if key != "beside"})
        options.append(combined(main, option(**entry["beside"])) if "beside" in entry else main)
    return tuple(options)
