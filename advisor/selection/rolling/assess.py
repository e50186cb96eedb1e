"""Assesses one rolling bearing: rate it, let the rules choose what is open, then rate it as finally built."""

from advisor.inference.engine import infer, value_of
from advisor.justification.record import Facts, Figure, answer, calculate, tabled
from advisor.library.catalogue import TYPICAL
from advisor.library.designations import read_designation
from advisor.mechanics import arithmetic, limits, lubrication
from advisor.selection.answers import stated
from advisor.selection.brief import Brief, End
from advisor.selection.duty import Duty, Load
from advisor.selection.rolling import grease, seats
from advisor.selection.rolling.capacity import Capacity, capacity, in_hours
from advisor.selection.rolling.clearance import Clearance
from advisor.selection.rolling.film import film, modified_life
from advisor.selection.rolling.friction import friction
from advisor.selection.rolling.operating_limits import operating_limits
from advisor.selection.rolling.output import output_fields, output_words
from advisor.selection.rolling.sheet import Sheet, option_facts
from advisor.selection.slot import Assessment, Slot
from advisor.selection.verdicts import notes, verdicts

_STATED = ("shaft_fit", "housing_fit", "clearance", "seal", "seal_material", "mounting", "raceway", "raceway_hardness")
_INTEGRAL = ("shields", "contact_seals")
_AXIAL_GROUPS = ("double_row_angular_contact_ball", "four_point_ball")


def assess(brief: Brief, slot: Slot) -> Assessment:
    sheet, load, steps, rules = slot.sheet, slot.load, brief.duty, brief.rules
    facts = slot.end.facts | sheet.facts | {"width": sheet.width} | dict(slot.context) | _own_facts(slot)
    rated = capacity(sheet, load, facts, steps)
    facts |= first_figures(sheet, load, rated, facts, steps)
    facts |= grease.speeds_used(sheet, facts, steps) | grease.grease_outlook(sheet, facts, steps)
    facts |= seats.hollow_shaft(sheet, facts)
    infer(rules, "seats", facts)

    facts |= seats.sleeve_shaft(sheet, facts)
    try:
        shaft, housing = (seats.seat(side, sheet, facts) for side in seats.SIDES)
    except seats.UndefinedFit as error:
        raise brief.case.problem(error.key, error.cause) from None
    facts |= seats.fit_facts("shaft", shaft, facts) | seats.fit_facts("housing", housing, facts)
    clearance = Clearance(sheet, shaft, housing, facts)
    if "clearance" not in facts:
        facts |= clearance.left_by_group()
    infer(rules, "clearance", facts)

    facts |= clearance.running()
    if not load.axial.absent and (column := clearance.factor_column(facts.get("mean_clearance"))):
        rated = capacity(sheet, load, facts, steps, column)
        facts |= rated.facts
    facts |= film(sheet, facts, steps)
    facts |= modified_life(sheet, rated.equivalent.dynamic.mean, facts, steps)
    facts |= operating_limits(sheet, load, facts, steps) | grease.seal_limits(facts) | deciding_life(facts, steps)
    facts |= seats.seat_effects(sheet, shaft, housing, facts) | friction(sheet, load, rated.equivalent, facts, steps)
    if value_of(facts, "lubricant") == "grease":
        facts["refill"] = grease.refill(sheet)
    firings = infer(rules, "review", facts)
    fields = output_fields(
        sheet, facts, rated.equivalent.factors, {"shaft_seat": shaft, "housing_seat": housing}, steps
    )
    found = verdicts(firings, facts, rules), notes(firings, facts)
    return Assessment(slot, facts, *found, fields, output_words(sheet, facts))


def first_figures(sheet: Sheet, load: Load, rated: Capacity, given: Facts, steps: Duty) -> Facts:
    """The capacity, and the measures of it that rules read."""
    found = dict(rated.facts)
    if hole := given.get("shaft_inner_diameter"):
        found["shaft_bore_ratio"] = calculate(arithmetic.ratio, hole, sheet["d"], label="Diameter ratio of the shaft")
    if steps.top_speed:
        found["ndm"] = calculate(lubrication.speed_times_diameter, steps.top_speed, sheet.dm)
    if sheet.option["aligning"] == "running" and "e" in rated.equivalent.factors and found["P"].known:
        terms = load.axial.peak, load.radial.peak, rated.equivalent.factors["e"]
        found["thrust_over_e"] = calculate(limits.thrust_over_e, *terms)
    return found


def deciding_life(facts: Facts, steps: Duty) -> Facts:
    life, basis = facts["basic_revolutions"], value_of(facts, "life_basis")
    if "modified_revolutions" in facts and basis != "basic" and facts["modified_revolutions"].known:
        modified = facts["modified_revolutions"]
        life = (
            modified
            if basis == "modified"
            else calculate(arithmetic.smaller, life, modified, label="The shorter life", unit="Mrev")
        )
    same = life is facts["basic_revolutions"] and facts["basic_life"].unit == "h"
    return {
        "life_revolutions": life,
        "life_h": facts["basic_life"] if same else in_hours(life, "Life that decides", steps),
    }


def position_answers(end: End, part: str) -> Facts:
    """What the case states for the position. It is meant for the radial bearing, not a thrust bearing beside it."""
    facts = {"lubricant": end.facts["stated_lubricant"]} if "stated_lubricant" in end.facts else {}
    if part == "thrust":
        return facts
    facts |= {
        name: stated(name, f"positions.{end.name}.{name}", value)
        for name in _STATED
        if (value := getattr(end.position, name)) is not None
    }
    if seal := end.position.seal:
        facts["stated_closure"] = stated(
            "stated_closure", f"positions.{end.name}.seal", seal if seal in _INTEGRAL else "open"
        )
    return facts


def _own_facts(slot: Slot) -> Facts:
    sheet, row = slot.sheet, slot.sheet.rows[0]
    facts = position_answers(slot.end, slot.part) | {"locates": option_facts(slot.whole)["locates"]}
    facts["part"] = tabled("Takes", slot.part, "", "skf-selection", sheet.facts["type"])
    given = sheet.stated.answers if sheet.stated else {}
    origin = (
        "stated" if "C" in given or row.origin == "stated" else "typical" if row.origin == TYPICAL else "user_catalogue"
    )
    rating = sheet["C"] if sheet["C"].known else sheet["C0"]
    facts["ratings"] = Figure("conclusion", "Ratings", origin, "", (rating,))
    if sheet.stated and sheet.stated.reading:
        return _with_suffixes(facts, sheet, sheet.stated.reading.text, sheet.stated.key)
    return _with_suffixes(facts, sheet, row.designation, None) if row.is_product and origin != "stated" else facts


def _with_suffixes(facts: Facts, sheet: Sheet, designation: str, key: str | None) -> Facts:
    """A designation says what it is: without a suffix, an open bearing with normal clearance."""
    reading = read_designation(designation)

    def said(label: str, value: str) -> Figure:
        label = f"{label}, by the designation {designation}"
        return answer(key, label, value) if key else tabled(label, value, "", "user-catalogue")

    closure = reading.closure if reading.closure in _INTEGRAL else sheet.rows[0].closure
    if closure in _INTEGRAL:
        if value_of(facts, "seal") not in (None, "none", *_INTEGRAL):
            facts["outer_seal"] = facts["seal"]
        facts |= {"stated_closure": said("Closure", closure), "seal": said("Seal", closure)}
        facts.setdefault("lubricant", said("Lubricant", "grease"))
    else:
        facts.setdefault("stated_closure", said("Closure", "open"))
    option = sheet.option
    has_groups = option["clearance"] or option.type in _AXIAL_GROUPS
    if reading.clearance or (has_groups and key):
        facts.setdefault("clearance", said("Clearance group", reading.clearance or "CN"))
    if reading.precision:
        facts["precision"] = said("Precision class", reading.precision)
    if reading.tapered_bore and "mounting" not in facts:
        bore = said("Bore", "tapered")
        reason = "A tapered bore is most often mounted on an adapter sleeve."
        place = key.removesuffix(".bearing") + ".mounting" if key else "mounting"
        facts["mounting"] = Figure("assumption", "Mounting", "adapter_sleeve", "", (bore,), note=reason, key=place)
    elif "mounting" not in facts:
        facts["mounting"] = said("Mounting", "cylindrical_seat")
    if not reading.inner_ring:
        facts.setdefault("raceway", said("Raceway machined in the", "shaft"))
    if reading.unknown_suffixes and key:
        facts["unknown_suffixes"] = said("Suffixes not understood", ", ".join(reading.unknown_suffixes))
    if reading.caveats and facts["ratings"].value == "typical":
        facts["designation_caveats"] = said("Caveats", " ".join(reading.caveats))
    return facts
