"""Which of a rolling bearing's figures go into the result, and its full designation."""

import re

from advisor.inference.engine import value_of
from advisor.justification.record import Facts, calculate
from advisor.mechanics import life
from advisor.selection.duty import Duty, over_duty
from advisor.selection.rolling.capacity import in_hours
from advisor.selection.rolling.sheet import Sheet

_FIELDS = {
    "d_mm": "bore",
    "D_mm": "outside",
    "radial_load_N": "radial_load",
    "axial_load_N": "axial_load",
    "P_N": "P",
    "P0_N": "P0",
    "L10_Mrev": "L10",
    "life_Mrev": "life_revolutions",
    "life_required_h": "life_required_h",
    "C_required_N": "C_required",
    "C0_required_N": "C0_required",
    "C_to_buy_N": "C_to_buy",
    "C0_to_buy_N": "C0_to_buy",
    "speed_limit_rpm": "speed_limit",
    "lubricant_speed_rpm": "lubricant_speed",
    "minimum_load_N": "minimum_load",
    "axial_limit_N": "axial_limit",
    "misalignment_arcmin": "misalignment",
    "misalignment_limit_arcmin": "misalignment_limit",
    "nu1_mm2_s": "nu1",
    "nu_mm2_s": "nu",
    "least_viscosity_grade": "least_grade",
    "friction_Nmm": "friction",
    "friction_W": "power_loss",
    "interference_needed_um": "interference_needed",
    "mounting_temperature_C": "mounting_temperature",
    "operating_clearance_um.min": "least_clearance",
    "operating_clearance_um.mean": "mean_clearance",
    "operating_clearance_um.max": "largest_clearance",
    "preload_N": "preload",
    "seal_speed_m_s": "seal_speed",
    "bending_moment_Nmm": "bending_moment",
    "bending_stress_MPa": "bending_stress",
    **{name: name for name in ("s0", "s0_required", "a1", "life_h", "kappa", "lubricant", "base_oil", "slides")},
    **{name: name for name in ("viscosity_grade", "mounting", "precision", "shaft_fit", "housing_fit", "clearance")},
    **{name: name for name in ("seal", "outer_seal", "seal_material")},
}
_CLOSURES = {"shields": "-2Z", "contact_seals": "-2RS"}


def output_fields(sheet: Sheet, facts: Facts, factors: Facts, seats: dict[str, Facts], steps: Duty) -> Facts:
    fields = {field: facts[name] for field, name in _FIELDS.items() if name in facts}
    fields |= {"B_mm": sheet["B"], "C_N": sheet.C, "C0_N": sheet.C0}
    fields |= {name: over_duty(factors[name], f"Largest {name}") for name in ("e", "X", "Y") if name in factors}
    fields |= {f"{seat}.{name}": f for seat, found in seats.items() for name, f in found.items() if name != "grip"}
    fields |= _lives(sheet, facts, steps)
    if "refill" in facts:
        sealed = value_of(facts, "closure") != "open"
        upkeep = (
            {"grease_life_h": "grease_life"}
            if sealed and sheet.option.type != "insert_ball"
            else {"grease_refill_g": "refill", "relubrication_h": "relubrication"}
        )
        fields |= {field: facts[name] for field, name in upkeep.items() if name in facts}
    if facts["role"].value in ("non_locating", "floating") and "growth" in facts:
        fields["travel_mm"] = facts["growth"]
    if value_of(facts, "sized_by") != "life" and not value_of(facts, "life_stated"):
        fields.pop("C_to_buy_N", None)
    unfitted = [name for name in ("shaft_fit", "housing_fit") if value_of(facts, name) == "none"]
    return {name: figure for name, figure in fields.items() if figure.known and name not in unfitted}


def _lives(sheet: Sheet, facts: Facts, steps: Duty) -> Facts:
    found = {"L10h_h": in_hours(facts["L10"], "Basic rating life L10h", steps)}
    if "a_iso" in facts and facts["kappa"].value >= 0.1:  # below it the standard gives no value
        hours = facts["modified_life"]
        found |= {"a_iso": facts["a_iso"], "contamination_factor": facts["eC"]}
        found["modified_life_h"] = (
            hours if hours.unit == "h" else in_hours(facts["modified_revolutions"], hours.label, steps)
        )
    if "wheel_diameter" in facts:
        found["life_km"] = calculate(life.kilometres, facts["life_revolutions"], facts["wheel_diameter"])
    if facts["method"].value == "classic" and steps.turning_speed and steps.mean_speed:
        found["fn"] = calculate(life.speed_factor, steps.mean_speed, sheet.exponent)
        if "life_required_h" in facts:
            found["fL"] = calculate(life.life_factor, facts["life_required_h"], sheet.exponent)
    return found


def output_words(sheet: Sheet, facts: Facts) -> dict[str, str | None]:
    row, origin = sheet.rows[0], facts["ratings"].value
    words: dict[str, str | None] = {
        "ratings_from": {"typical": "typical ratings", "stated": "the case"}.get(origin, row.origin)
    }
    if sheet.stated:
        return words | {
            "designation": sheet.stated.designation,
            "size": row.size or None,
        }
    if row.is_product:
        return words | {"designation": row.designation, "size": row.size}
    return words | {
        "designation": variant_name(sheet, row.designation) + _suffixes(sheet, facts),
        "size": variant_name(sheet, row.size),
    }


def variant_name(sheet: Sheet, name: str) -> str:
    """A typical row's name for the rib design or seat that was chosen."""
    if sheet.option["variant"] == "sphered_seat":
        return re.sub(r"^5([12])", lambda found: f"5{int(found[1]) + 2}", name)
    return name if sheet.option["design"] == "none" else re.sub(r"^NU", sheet.option["design"], name)


def _suffixes(sheet: Sheet, facts: Facts) -> str:
    bore = " K" if value_of(facts, "mounting") not in (None, "cylindrical_seat") else ""
    closure = _CLOSURES.get(value_of(facts, "closure"), "") if sheet.rows[0].closure == "open" else ""
    classes = [value_of(facts, name) for name in ("precision", "clearance")]
    classes = [value for value in classes if value not in (None, "normal", "CN")]
    return bore + closure + ("/" + " ".join(classes) if classes else "")
