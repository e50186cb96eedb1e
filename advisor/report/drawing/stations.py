"""What stands at each position of a drawing: the bearings in their order, and which faces of their rings are held.

Sides are −1, towards the other position, and 1, towards the end of the shaft.
"""

from dataclasses import dataclass, replace

from advisor.selection.result import Candidate, CandidatePosition, Design, PositionResult

BOTH = (-1, 1)
THRUST_ONE_WAY = frozenset(
    {
        "thrust_ball",
        "angular_contact_thrust_ball",
        "cylindrical_roller_thrust",
        "needle_roller_thrust",
        "spherical_roller_thrust",
        "tapered_roller_thrust",
    }
)
THRUST = THRUST_ONE_WAY | {"double_direction_thrust_ball"}
ANGULAR = frozenset({"angular_contact_ball", "tapered_roller"})
_SLIDES_INSIDE = frozenset(
    {"cylindrical_roller", "full_complement_roller", "needle_roller", "drawn_cup_needle_roller", "toroidal_roller"}
)

# Outside diameter and width over the bore, to draw a bearing that has no size yet.
_USUAL_PROPORTIONS = (1.9, 0.42)
_PROPORTIONS = {
    "double_row_deep_groove_ball": (1.9, 0.62),
    "double_row_angular_contact_ball": (1.9, 0.66),
    "self_aligning_ball": (1.9, 0.5),
    "insert_ball": (1.9, 0.95),
    "needle_roller": (1.45, 0.5),
    "drawn_cup_needle_roller": (1.2, 0.45),
    "spherical_roller": (1.9, 0.62),
    "tapered_roller": (1.9, 0.5),
    "toroidal_roller": (1.8, 0.62),
    "crossed_roller": (1.6, 0.3),
    "double_direction_thrust_ball": (2.0, 0.9),
    "needle_roller_thrust": (1.6, 0.16),
    "spherical_roller_thrust": (2.1, 0.55),
    "track_roller": (2.4, 0.75),
    "plain": (1.22, 0.9),
}
_UNSIZED_BORE = 50.0


@dataclass(frozen=True)
class Element:
    """One bearing. `facing` is the side on which its outer ring passes thrust to the housing."""

    type: str
    design: str | None
    bore_radius: float
    outside_radius: float
    width: float
    facing: int
    inner_held: tuple[int, ...]
    outer_held: tuple[int, ...]
    relieved: bool
    sealed: bool

    @property
    def height(self) -> float:
        return self.outside_radius - self.bore_radius


@dataclass(frozen=True)
class Station:
    name: str
    position: PositionResult
    elements: tuple[Element, ...]


def stations(design: Design | Candidate, rotating_ring: str, vertical: bool) -> list[Station]:
    positions = {
        name: _unsized(position, rotating_ring) if isinstance(position, CandidatePosition) else position
        for name, position in design.positions.items()
    }
    bore = next((position.d_mm for position in positions.values() if position.d_mm), _UNSIZED_BORE)
    placed: list[Station] = []
    for name, position in positions.items():
        on_top = vertical and len(positions) == 2 and not placed
        placed.append(Station(name, position, _elements(position, design.arrangement, bore, rotating_ring, on_top)))
    return placed


def _unsized(candidate: CandidatePosition, rotating_ring: str) -> PositionResult:
    """A candidate names no variant or fit, so the usual ones are drawn."""
    slides = design = beside = None
    if candidate.role == "non_locating":
        on_seat = "on_shaft" if rotating_ring == "outer" or candidate.type == "plain" else "in_housing"
        slides = "inside" if candidate.type in _SLIDES_INSIDE else on_seat
    if candidate.type == "cylindrical_roller" and not candidate.thrust_type:
        design = {"locating": "NUP", "floating": "NJ"}.get(candidate.role)
    if candidate.thrust_type:
        beside = PositionResult(role=candidate.role, type=candidate.thrust_type, description="", housing_fit="relieved")
    return PositionResult(
        role=candidate.role,
        type=candidate.type,
        description=candidate.description,
        count=candidate.count,
        design=design,
        slides=slides,
        thrust_bearing=beside,
    )


def _elements(
    position: PositionResult, arrangement: str, bore: float, rotating_ring: str, on_top: bool
) -> tuple[Element, ...]:
    hangs = on_top and position.role == "locating"  # the thrust on a vertical shaft is taken to act downwards
    facing = -1 if arrangement == "adjusted_o" or hangs else 1
    inner, outer = _held(position, facing, rotating_ring)
    beside = position.thrust_bearing
    if beside and position.type not in _SLIDES_INSIDE and beside.type in THRUST:
        outer = ()  # so that no thrust reaches the radial bearing
    elements = _set(position, position.d_mm or bore, facing, inner, outer)
    if beside:
        elements += _set(beside, beside.d_mm or position.d_mm or bore, -1 if on_top else 1, BOTH, BOTH)
    return tuple(elements)


def _held(position: PositionResult, facing: int, rotating_ring: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The sides on which the inner and the outer ring abut."""
    if position.type in ("insert_ball", "plain", "drawn_cup_needle_roller"):
        return (), ()
    if position.type == "track_roller":
        return BOTH, ()
    if position.role == "adjusted":
        return (-facing,), (facing,)
    if position.role == "floating" and position.type not in _SLIDES_INSIDE:
        on_shaft = position.slides == "on_shaft" if position.slides else rotating_ring == "outer"
        return ((), (-1,)) if on_shaft else ((-1,), ())
    if position.role == "floating":
        return (-1,), (1,)
    return () if position.slides == "on_shaft" else BOTH, () if position.slides == "in_housing" else BOTH


def _set(
    position: PositionResult, bore: float, facing: int, inner: tuple[int, ...], outer: tuple[int, ...]
) -> list[Element]:
    outside, width = (bore * ratio for ratio in _PROPORTIONS.get(position.type, _USUAL_PROPORTIONS))
    one = Element(
        type=position.type,
        design=position.design,
        bore_radius=bore / 2,
        outside_radius=position.D_mm / 2 if position.D_mm and position.D_mm > bore else outside / 2,
        width=position.B_mm or width,
        facing=facing,
        inner_held=inner,
        outer_held=outer,
        relieved=position.housing_fit == "relieved",
        sealed=position.seal in ("shields", "contact_seals"),
    )
    elements = [replace(one, facing=way) for way in _facings(position, facing)]
    if position.type in THRUST_ONE_WAY:
        return [replace(each, inner_held=(-each.facing,), outer_held=(each.facing,)) for each in elements]
    if position.type in ANGULAR and len({each.facing for each in elements}) == 1 and position.role == "single":
        return [replace(each, inner_held=(-facing,), outer_held=(facing,)) for each in elements]
    return elements


def _facings(position: PositionResult, facing: int) -> list[int]:
    """Back to back, the outer rings' thrust faces meet; face to face, they look away from each other."""
    count = min(position.count, 4)
    usual = "tandem" if position.role == "adjusted" else "x" if position.type in THRUST else "o"
    pairing = position.pairing or usual
    if count == 1 or pairing == "tandem" or position.type not in ANGULAR | THRUST_ONE_WAY:
        return [facing] * count
    first = 1 if pairing == "o" else -1
    return [first] * (count - count // 2) + [-first] * (count // 2)
