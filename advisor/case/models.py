"""The case: what a designer states about a shaft. A key that is left out is None."""

from collections.abc import Mapping
from typing import Any, ClassVar, Literal, Self

from pydantic import Field, PrivateAttr, model_validator

from advisor.case.contradictions import contradictions
from advisor.case.errors import Faults, InputError
from advisor.case.origin import Origin
from advisor.case.spelling import Model, folded
from advisor.case.values import (
    AirSpeed,
    Amplitude,
    Angle,
    Area,
    ContactAngle,
    ContaminationFactor,
    Count,
    Distance,
    Factor,
    Force,
    Frequency,
    Grade,
    Hardness,
    HelixAngle,
    HousingClass,
    JournalClass,
    KnowledgeKey,
    Length,
    Mass,
    Misalignment,
    Moment,
    Power,
    PressureAngle,
    Rating,
    RelativeClearance,
    Reliability,
    Revolutions,
    ShaftClass,
    Share,
    SignedForce,
    Speed,
    SpeedLimit,
    StepFactor,
    StepLoad,
    Temperature,
    TemperatureDifference,
    ToleranceGrade,
    Viscosity,
    ViscosityIndex,
    read_life,
)

MAX_DUTY_STEPS = 2000
MAX_SHAFT_LOADS = 200

BearingType = Literal[
    "deep_groove_ball",
    "double_row_deep_groove_ball",
    "self_aligning_ball",
    "angular_contact_ball",
    "double_row_angular_contact_ball",
    "four_point_ball",
    "insert_ball",
    "cylindrical_roller",
    "full_complement_roller",
    "needle_roller",
    "drawn_cup_needle_roller",
    "spherical_roller",
    "barrel_roller",
    "tapered_roller",
    "toroidal_roller",
    "crossed_roller",
    "thrust_ball",
    "double_direction_thrust_ball",
    "angular_contact_thrust_ball",
    "cylindrical_roller_thrust",
    "needle_roller_thrust",
    "spherical_roller_thrust",
    "tapered_roller_thrust",
    "track_roller",
    "plain",
]
Arrangement = Literal["locating_non_locating", "adjusted_o", "adjusted_x", "floating", "single"]
Drive = Literal["chain", "toothed_belt", "v_belt", "tensioned_flat_belt", "flat_belt", "spur_gear", "helical_gear"]
Seal = Literal[
    "none",
    "gap",
    "labyrinth",
    "splash_ring",
    "flinger",
    "baffle_plate",
    "lamellar_rings",
    "shields",
    "felt",
    "lip",
    "v_ring",
    "spring_washer",
    "contact_seals",
]


class Life(Model):
    """Written as one quantity: `20000 h`, `5e8 rev`, `200000 km`."""

    value: float
    unit: Literal["h", "Mrev", "km"]

    @classmethod
    def tidied(cls, data: Any) -> Any:
        if isinstance(data, Mapping) and data.keys() == {"value", "unit"} and type(data["value"]) in (int, float):
            data = f"{data['value']:.17e} {data['unit']}"
        return data if isinstance(data, cls) else read_life(data)


class Step(Model):
    """A part of the duty. What it leaves out is as in the case."""

    share: Share
    speed: Speed | None = None
    load_factor: StepFactor | None = None  # may be zero
    radial_load: StepLoad | None = None  # for every position, or by position
    radial_load_min: StepLoad | None = None  # the load ramps between this and radial_load
    axial_load: Force | None = None
    axial_load_min: Force | None = None


class Oscillation(Model):
    amplitude: Amplitude  # from the centre position
    frequency: Frequency  # cycles a minute


class ShaftLoad(Model):
    """A force, a mass or a drive on the shaft."""

    name: str | None = None
    at: Distance  # from the first position
    radial: SignedForce | None = None
    angle: Angle | None = None  # direction of the radial force, belt pull or separating force; 0 is down
    axial: SignedForce | None = None  # positive from the first position towards the second
    offset: Distance | None = None  # of the axial force from the axis, in the direction of `angle`
    mass: Mass | None = None
    drive: Drive | None = None
    power: Power | None = None
    pitch_diameter: Length | None = None
    drive_factor: Factor | None = None
    pressure_angle: PressureAngle | None = None
    helix_angle: HelixAngle | None = None  # positive pushes towards the second position
    tangential: Literal["leading", "trailing"] | None = None  # at angle + 90° or angle − 90°


class Shaft(Model):
    span: Length | None = None
    orientation: Literal["horizontal", "vertical"] | None = None
    diameter: Length | None = None
    inner_diameter: Length | None = None
    temperature_difference: TemperatureDifference | None = None  # shaft minus frame
    loads: tuple[ShaftLoad, ...] = Field((), max_length=MAX_SHAFT_LOADS)


class Lubrication(Model):
    method: Literal["grease", "oil"] | None = None
    grade: Grade | None = None  # written `VG 68`
    viscosity: Viscosity | None = None
    viscosity_40: Viscosity | None = None
    viscosity_100: Viscosity | None = None
    viscosity_index: ViscosityIndex | None = None
    contamination_factor: ContaminationFactor | None = None
    ep_additives: bool | None = None


class Bearing(Model):
    """A stated bearing. Text alone is its designation."""

    short_form: ClassVar[str] = "designation"

    designation: str | None = None
    type: BearingType | None = None
    design: Literal["NU", "N", "NJ", "NUP"] | None = None
    d: Length | None = None
    D: Length | None = None
    B: Length | None = None
    C: Rating | None = None
    C0: Rating | None = None
    Pu: Rating | None = None
    f0: Factor | None = None
    e: Factor | None = None
    Y: Factor | None = None
    Y0: Factor | None = None
    Y1: Factor | None = None
    Y2: Factor | None = None
    a: Length | None = None  # as the catalogue's a_mm
    contact_angle: ContactAngle | None = None
    speed_limit: SpeedLimit | None = None
    rating_basis: Revolutions | None = None
    # Of a plain bearing only.
    material: str | None = None  # a key or name of knowledge/plain-materials.yaml
    shaft_class: JournalClass | None = None
    bore_class: HousingClass | None = None  # after pressing in
    bore_grade: ToleranceGrade | None = None
    relative_clearance: RelativeClearance | None = None  # wanted when running
    outside_class: ShaftClass | None = None  # of the bush, in the position's housing_fit
    seat: Literal["rigid", "self_aligning"] | None = None
    housing_growth: Literal["free", "rigid"] | None = None  # whether the housing can grow with the warm bush
    housing_wall: Length | None = None
    cooling_area: Area | None = None
    air_speed: AirSpeed | None = None
    oil_feed: Literal["bath", "forced"] | None = None
    inlet_temperature: Temperature | None = None
    max_temperature: Temperature | None = None


class Position(Model):
    bore: Length | None = None
    max_outside: Length | None = None
    max_width: Length | None = None
    radial_load: Force | None = None
    radial_load_min: Force | None = None
    moment: Moment | None = None  # on a single bearing only
    types: tuple[BearingType, ...] | None = None
    role: Literal["locating", "non_locating"] | None = None
    bearing: Bearing | None = None
    count: Count | None = None
    pairing: Literal["o", "x", "tandem"] | None = None
    thrust_bearing: Bearing | None = None  # beside `bearing`, taking the thrust alone
    thrust_count: Literal[1, 2] | None = None
    shaft_fit: ShaftClass | None = None
    housing_fit: HousingClass | None = None
    clearance: Literal["C2", "CN", "C3", "C4", "C5"] | None = None
    seal: Seal | None = None
    seal_material: Literal["NBR", "FKM"] | None = None
    mounting: Literal["cylindrical_seat", "tapered_seat", "adapter_sleeve", "withdrawal_sleeve"] | None = None
    raceway: Literal["shaft", "housing"] | None = None  # the rollers run directly on this part
    raceway_hardness: Hardness | None = None  # HRC


class Case(Model):
    format: Literal[1] = 1
    name: str | None = None
    source: str | None = None
    project: str | None = None
    author: str | None = None
    notes: str | None = None
    machine: KnowledgeKey | None = None  # a key of knowledge/machines.yaml; supplies defaults only
    machine_class: KnowledgeKey | None = None  # a key of knowledge/life-guide.yaml
    speed: Speed | None = None
    oscillation: Oscillation | None = None
    life: Life | None = None
    wheel_diameter: Length | None = None
    reliability: Reliability | None = None
    static_safety: Factor | None = None
    load_factor: Factor | None = None
    axial_load: Force | None = None
    axial_load_min: Force | None = None
    axial_direction: Literal["one", "both"] | None = None
    axial_towards: str | None = None
    duty: tuple[Step, ...] = Field((), max_length=MAX_DUTY_STEPS)
    shaft: Shaft = Field(default_factory=lambda: Shaft.model_construct())
    rotating_ring: Literal["inner", "outer"] | None = None
    load_direction: Literal["fixed", "with_rotating_ring", "indeterminate"] | None = None
    runs_on_track: bool | None = None  # the outer ring rolls on a rail or cam
    misalignment: Misalignment | None = None
    temperature: Temperature | None = None
    ambient_temperature: Temperature | None = None
    ring_temperature_difference: TemperatureDifference | None = None
    stiffness: Literal["normal", "high"] | None = None
    accuracy: Literal["normal", "high"] | None = None
    noise: Literal["normal", "quiet"] | None = None
    shock: Literal["none", "moderate", "heavy"] | None = None
    environment: Literal["clean", "dusty", "dirty", "wet"] | None = None
    housing: Literal["one_piece", "split", "separate"] | None = None
    housing_material: Literal["cast_iron", "steel", "light_alloy"] | None = None
    dismounting: Literal["rare", "frequent"] | None = None
    lubrication: Lubrication = Field(default_factory=lambda: Lubrication.model_construct())
    arrangement: Arrangement | None = None
    method: Literal["iso281_2007", "classic"] | None = None
    a23: Factor | None = None
    life_basis: Literal["basic", "modified"] | None = None
    positions: dict[str, Position]
    expect: dict[str, Any] | None = None

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @classmethod
    def tidied(cls, data: Any) -> Any:
        """Position names become text, and `axial_towards` may differ from one in letter case."""
        data = super().tidied(data)
        if isinstance(data, dict) and isinstance(positions := data.get("positions"), Mapping):
            if len(named := {str(name).strip(): position for name, position in positions.items()}) == len(positions):
                data["positions"] = named
            if isinstance(towards := data.get("axial_towards"), str):
                data["axial_towards"] = next((name for name in named if folded(name) == folded(towards)), towards)
        return data

    @model_validator(mode="after")
    def _without_contradictions(self) -> Self:
        if faults := list(contradictions(self)):
            raise Faults(*faults)
        return self

    def problem(self, key: str, cause: str) -> InputError:
        """The error to raise for a dotted key, such as `positions.A.bearing`, with its file and line."""
        return InputError(self._origin.problem(tuple(key.split(".")) if key else (), cause))
