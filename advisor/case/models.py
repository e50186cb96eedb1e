"""The case: what a designer states about a shaft. A key that is left out is None."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

# Quantities are floats in these units.
Force = float  # N, not negative
SignedForce = float  # N
Moment = float  # N·mm
Length = float  # mm, positive
Distance = float  # mm, of either sign
Speed = float  # r/min, not negative
Angle = float  # degrees
Temperature = float  # °C
TemperatureDifference = float  # K
Viscosity = float  # mm²/s
Power = float  # kW
Mass = float  # kg
Fraction = float  # 96 % is 0.96, 1.5 ‰ is 0.0015
Factor = float  # positive, no unit
Revolutions = float  # millions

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


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Life(Model):
    """Written as one quantity: `20000 h`, `5e8 rev`, `200000 km`."""

    value: float
    unit: Literal["h", "Mrev", "km"]


class Step(Model):
    """A part of the duty. What it leaves out is as in the case."""

    share: Fraction
    speed: Speed | None = None
    load_factor: float | None = None  # may be zero
    radial_load: Force | dict[str, Force] | None = None  # for every position, or by position
    radial_load_min: Force | dict[str, Force] | None = None  # the load ramps between this and radial_load
    axial_load: Force | None = None
    axial_load_min: Force | None = None


class Oscillation(Model):
    amplitude: Angle  # from the centre position
    frequency: Speed  # cycles a minute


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
    pressure_angle: Angle | None = None
    helix_angle: Angle | None = None  # positive pushes towards the second position
    tangential: Literal["leading", "trailing"] | None = None  # at angle + 90° or angle − 90°


class Shaft(Model):
    span: Length | None = None
    orientation: Literal["horizontal", "vertical"] | None = None
    diameter: Length | None = None
    inner_diameter: Length | None = None
    temperature_difference: TemperatureDifference | None = None  # shaft minus frame
    loads: tuple[ShaftLoad, ...] = ()


class Lubrication(Model):
    method: Literal["grease", "oil"] | None = None
    grade: float | None = None  # written `VG 68`
    viscosity: Viscosity | None = None
    viscosity_40: Viscosity | None = None
    viscosity_100: Viscosity | None = None
    viscosity_index: float | None = None
    contamination_factor: float | None = None
    ep_additives: bool | None = None


class Bearing(Model):
    """A stated bearing. Text alone is its designation."""

    designation: str | None = None
    type: BearingType | None = None
    design: Literal["NU", "N", "NJ", "NUP"] | None = None
    d: Length | None = None
    D: Length | None = None
    B: Length | None = None
    C: Force | None = None
    C0: Force | None = None
    Pu: Force | None = None
    f0: Factor | None = None
    e: Factor | None = None
    Y: Factor | None = None
    Y0: Factor | None = None
    Y1: Factor | None = None
    Y2: Factor | None = None
    a: Length | None = None  # as the catalogue's a_mm
    contact_angle: Angle | None = None
    speed_limit: Speed | None = None
    rating_basis: Revolutions | None = None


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
    count: int | None = None
    pairing: Literal["o", "x", "tandem"] | None = None
    thrust_bearing: Bearing | None = None  # beside `bearing`, taking the thrust alone
    thrust_count: Literal[1, 2] | None = None
    shaft_fit: str | None = None
    housing_fit: str | None = None
    clearance: Literal["C2", "CN", "C3", "C4", "C5"] | None = None
    seal: Seal | None = None
    mounting: Literal["cylindrical_seat", "tapered_seat", "adapter_sleeve", "withdrawal_sleeve"] | None = None
    raceway: Literal["shaft", "housing"] | None = None  # the rollers run directly on this part
    raceway_hardness: float | None = None  # HRC


class Case(Model):
    format: Literal[1] = 1
    name: str | None = None
    source: str | None = None
    project: str | None = None
    author: str | None = None
    notes: str | None = None
    machine: str | None = None  # a key of knowledge/machines.yaml; supplies defaults only
    machine_class: str | None = None  # a key of knowledge/life-guide.yaml
    speed: Speed | None = None
    oscillation: Oscillation | None = None
    life: Life | None = None
    wheel_diameter: Length | None = None
    reliability: Fraction | None = None
    static_safety: Factor | None = None
    load_factor: Factor | None = None
    axial_load: Force | None = None
    axial_load_min: Force | None = None
    axial_direction: Literal["one", "both"] | None = None
    axial_towards: str | None = None
    duty: tuple[Step, ...] = ()
    shaft: Shaft = Shaft()
    rotating_ring: Literal["inner", "outer"] | None = None
    load_direction: Literal["fixed", "with_rotating_ring", "indeterminate"] | None = None
    runs_on_track: bool | None = None  # the outer ring rolls on a rail or cam
    misalignment: Angle | None = None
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
    lubrication: Lubrication = Lubrication()
    arrangement: Arrangement | None = None
    method: Literal["iso281_2007", "classic"] | None = None
    a23: Factor | None = None
    life_basis: Literal["basic", "modified"] | None = None
    positions: dict[str, Position]
    expect: dict[str, Any] | None = None
