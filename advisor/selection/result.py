"""What `advise` and `check` return. A field that does not apply is None, and is left out of the JSON."""

from typing import Literal

from advisor.justification.model import Justification, Record, Value

Role = Literal["locating", "non_locating", "adjusted", "floating", "single"]
Severity = Literal["error", "warning", "note"]


class Assumption(Record):
    key: str
    label: str
    value: Value
    unit: str = ""
    reason: str
    for_alternatives: bool = False  # the leading design does not rest on it


class Finding(Record):
    code: str
    severity: Severity
    position: str | None = None
    text: str
    remedy: str | None = None
    rule: str | None = None
    node: str


class Check(Record):
    """`margin` is what is there over what is needed, or the limit over the value: 1 just passes."""

    code: str
    title: str
    status: Literal["passed", "failed", "not_evaluated"]
    severity: Severity  # of the finding, if it fails
    position: str | None = None
    value: float | None = None
    limit: float | None = None
    unit: str | None = None
    margin: float | None = None
    text: str
    remedy: str | None = None
    rule: str | None = None
    node: str


class Instruction(Record):
    """Advice for the drawing office and the workshop."""

    topic: str  # variant, fixing, preload, seat, seal, lubrication, mounting or housing
    text: str
    rule: str | None = None
    node: str


class ScorePart(Record):
    rule: str
    position: str | None = None
    points: float
    text: str
    node: str


class Range(Record):
    min: float
    mean: float
    max: float


class Seat(Record):
    """A shaft seat or housing bore. Clearance is negative interference."""

    diameter_mm: float
    tolerance_class: str
    upper_um: float
    lower_um: float
    ring_lower_um: float | None = None  # the ring's upper deviation is 0
    interference_max_um: float | None = None
    interference_probable_um: float | None = None
    interference_min_um: float | None = None
    cylindricity_um: float | None = None
    radial_runout_um: float | None = None
    shoulder_runout_um: float | None = None
    roughness_Ra_um: float | None = None
    shoulder_diameter_mm: float | None = None  # least on the shaft, largest in the housing
    fillet_max_mm: float | None = None


class PositionResult(Record):
    """The bearing, or matched set, at one position. C, C0 and the loads are those of the whole set."""

    role: Role
    type: str
    description: str  # such as "pair of angular contact ball bearings, back to back"
    design: str | None = None  # NU, N, NJ or NUP
    designation: str | None = None
    size: str | None = None
    count: int = 1
    pairing: str | None = None
    ratings_from: str | None = None
    d_mm: float | None = None
    D_mm: float | None = None
    B_mm: float | None = None  # of one bearing
    C_N: float | None = None
    C0_N: float | None = None
    radial_load_N: float | None = None  # the largest over a duty
    axial_load_N: float | None = None
    e: float | None = None
    X: float | None = None
    Y: float | None = None
    P_N: float | None = None
    P0_N: float | None = None
    s0: float | None = None
    s0_required: float | None = None
    L10_Mrev: float | None = None
    L10h_h: float | None = None
    a1: float | None = None
    a_iso: float | None = None
    contamination_factor: float | None = None
    modified_life_h: float | None = None
    life_h: float | None = None
    life_Mrev: float | None = None
    life_km: float | None = None
    life_required_h: float | None = None
    fL: float | None = None
    fn: float | None = None
    C_required_N: float | None = None
    C0_required_N: float | None = None
    C_to_buy_N: float | None = None  # of each bearing, for the life that decides
    C0_to_buy_N: float | None = None
    speed_limit_rpm: float | None = None
    lubricant_speed_rpm: float | None = None
    minimum_load_N: float | None = None
    axial_limit_N: float | None = None
    misalignment_arcmin: float | None = None
    misalignment_limit_arcmin: float | None = None
    lubricant: str | None = None  # grease or oil
    base_oil: str | None = None
    viscosity_grade: float | None = None
    nu1_mm2_s: float | None = None
    nu_mm2_s: float | None = None
    kappa: float | None = None
    least_viscosity_grade: float | None = None
    grease_refill_g: float | None = None
    relubrication_h: float | None = None
    grease_life_h: float | None = None
    friction_Nmm: float | None = None
    friction_W: float | None = None
    mounting: str | None = None
    precision: str | None = None
    shaft_fit: str | None = None
    housing_fit: str | None = None  # "relieved" where the ring must not touch the housing
    shaft_seat: Seat | None = None
    housing_seat: Seat | None = None
    interference_needed_um: float | None = None
    mounting_temperature_C: float | None = None
    clearance: str | None = None
    operating_clearance_um: Range | None = None
    slides: str | None = None  # at a free end: inside, on_shaft, in_housing or nowhere
    travel_mm: float | None = None
    preload_N: float | None = None
    seal: str | None = None
    outer_seal: str | None = None
    seal_material: str | None = None
    seal_speed_m_s: float | None = None
    bending_moment_Nmm: float | None = None
    bending_stress_MPa: float | None = None
    # A plain bearing. Its journal is `shaft_seat`; its lubricant may be "none".
    material: str | None = None
    regime: str | None = None  # full_film, mixed, boundary, self_lubricated or at_rest
    pressure_MPa: float | None = None  # this and the next two: the largest over a duty
    sliding_speed_m_s: float | None = None
    pv: float | None = None  # MPa·m/s
    bore_class: str | None = None  # after pressing in
    shaft_class: str | None = None  # a class, or deviations in mm such as -0.180/-0.210
    bore_um: Range | None = None  # deviations of the mounted bore
    clearance_um: Range | None = None  # as mounted
    clearance_permille: Range | None = None
    thermal_allowance_um: float | None = None  # clearance lost when warm
    outside_class: str | None = None  # of the bush, in `housing_fit`
    bore_loss_um: float | None = None
    bore_before_pressing_um: Range | None = None
    seat: str | None = None  # rigid or self_aligning
    thrust_face_mm: float | None = None  # outside diameter of the flange or washer
    oil_feed: str | None = None  # bath or forced
    temperature_C: float | None = None
    sommerfeld: float | None = None
    eccentricity: float | None = None
    min_film_um: float | None = None
    film_at_least_clearance_um: float | None = None
    film_at_largest_clearance_um: float | None = None
    permissible_film_um: float | None = None
    friction_coefficient: float | None = None
    oil_flow_l_min: float | None = None
    thrust_bearing: "PositionResult | None" = None  # beside this one, taking the thrust alone
    proposed: list[str] = []  # the fields that the case left open
    unconfirmed: list[str] = []  # the main fields that rest on a recalled figure or rule
    instructions: list[Instruction] = []


class Design(Record):
    arrangement: str
    score: float
    score_parts: list[ScorePart]
    positions: dict[str, PositionResult]
    findings: list[Finding]
    checks: list[Check]
    reasons: list[str] = []  # the main ones, in words
    instructions: list[Instruction] = []
    system_life_h: float | None = None  # of the bearings together


class CandidatePosition(Record):
    role: Role
    type: str
    description: str
    count: int = 1
    thrust_type: str | None = None
    in_catalogue: bool
    C_required_N: float | None = None  # for a type without catalogue rows
    C0_required_N: float | None = None


class Candidate(Record):
    arrangement: str
    score: float
    positions: dict[str, CandidatePosition]


class Rejection(Record):
    """Why a type is not in the leading design."""

    type: str
    position: str
    outcome: Literal["excluded", "failed", "not_catalogued", "outranked"]
    text: str
    node: str


class Remedy(Record):
    """A change to the case that gives a design."""

    changes: dict[str, str | None]  # by dotted key, as written in a case; None takes the key out
    text: str


class Result(Record):
    format: Literal[1] = 1
    status: Literal["ok", "fail", "no_design"]
    mode: Literal["advise", "check"]
    name: str | None = None
    assumptions: list[Assumption]
    candidates: list[Candidate]
    designs: list[Design]
    rejections: list[Rejection] = []
    missing: list[str] = []  # keys without which nothing can be sized
    unused: list[str] = []  # stated figures on which nothing in this result depends
    blockers: list[Finding] = []
    remedies: list[Remedy] = []
    justification: Justification

    def to_json(self) -> str:
        return self.model_dump_json(exclude_none=True)
