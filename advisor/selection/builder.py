"""Builds one design from a candidate and its sizes: loads, assessments, one lubricant, and the review of the whole."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce

from advisor.case.contradictions import BORE_SLACK
from advisor.inference.engine import infer, value_of
from advisor.justification.record import Facts, Figure, answer, assumed, calculate, concluded, tabled
from advisor.library.knowledge import knowledge
from advisor.mechanics import arithmetic, life, loads
from advisor.selection import sharing
from advisor.selection.brief import Brief
from advisor.selection.candidates import Candidate, Choice, Part
from advisor.selection.duty import Load
from advisor.selection.plain.assess import BushSheet, assess_bush
from advisor.selection.rolling.assess import assess
from advisor.selection.rolling.sheet import Sheet, catalogue_bores
from advisor.selection.slot import Assessment, Slot
from advisor.selection.verdicts import Note, Verdict, notes, verdicts

Sizes = Sequence[Sequence[Sheet]]  # for each position, its bearing and any thrust bearing beside it
_UNSTATED = "The case does not state it; it is read from the bearings."


@dataclass(eq=False)
class Built:
    candidate: Candidate
    ends: list[list[Assessment]]
    facts: Facts
    verdicts: list[Verdict]  # on the shaft as a whole
    notes: list[Note]
    size_parts: list[Part] = field(default_factory=list)

    @property
    def judged(self) -> list[tuple[str | None, Verdict]]:
        """Every verdict, with its position."""
        own = [(a.slot.end.name, verdict) for end in self.ends for a in end for verdict in a.verdicts]
        return [*((None, verdict) for verdict in self.verdicts), *own]

    @property
    def errors(self) -> list[tuple[str | None, Verdict]]:
        return [(name, verdict) for name, verdict in self.judged if verdict.is_error]

    @property
    def parts(self) -> list[Part]:
        warnings = [Part(v.rule, v.points, v.figure.label, v.figure, name) for name, v in self.judged if v.points]
        chosen = [part for choice in self.candidate.choices for part in choice.parts]
        return [*self.candidate.layout.parts, *chosen, *self.size_parts, *warnings]

    @property
    def score(self) -> float:
        return float(sum(part.points for part in self.parts))


class Builder:
    """Designs of one case share their assessments."""

    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._assessed: dict[Slot, Assessment] = {}
        self._figures: dict[tuple[str, ...], Figure] = {}

    def build(self, candidate: Candidate, sizes: Sizes) -> Built:
        brief, mains = self._brief, [sheets[0] for sheets in sizes]
        preload = self._spring_preload(candidate, mains)
        ends = []
        for choice, sheets, load in zip(candidate.choices, sizes, self._loads(candidate, mains, preload), strict=True):
            context = {"arrangement": self.arrangement(candidate), "role": self._role(candidate, choice)}
            context |= {"preload": preload} if preload else {}
            if len(sheets) > 1:
                widths = (sheet.width for sheet in sheets)
                context["width"] = calculate(arithmetic.add, *widths, label="Width of the position", unit="mm")
            shares = zip(sheets, sharing.split(load, len(sheets)), strict=True)
            slots = [Slot(choice.end, choice.option, sheet, *share, tuple(context.items())) for sheet, share in shares]
            ends.append([self._assess(slot) for slot in slots])
        if value_of(brief.facts, "housing") == "separate":
            ends = [self._with_one_oil([end])[0] for end in ends]
        else:
            ends = self._with_one_oil(ends)
        facts = brief.facts | self._design_facts(candidate, ends)
        firings = infer(brief.rules, "design", facts)
        return Built(candidate, ends, facts, verdicts(firings, facts, brief.rules), notes(firings, facts))

    def arrangement(self, candidate: Candidate) -> Figure:
        brief, name, label = self._brief, candidate.arrangement, "Arrangement"
        if brief.case.arrangement or name == "single" or all(end.position.role for end in brief.ends):
            made = answer("arrangement", label, name)
        elif brief.mode == "check":
            made = assumed("arrangement", label, name, "", _UNSTATED)
        else:
            made = concluded(
                label,
                name,
                [part.figure for part in candidate.layout.parts if part.points > 0] or [brief.facts["layout"]],
            )
        return self._figures.setdefault((name,), made)

    def _role(self, candidate: Candidate, choice: Choice) -> Figure:
        end, key, label = choice.end, f"positions.{choice.end.name}.role", f"Role of {choice.end.name}"
        ends, case = self._brief.ends, self._brief.case
        free_choice = not case.axial_towards and not any(other.position.role for other in ends)
        if end.position.role:
            made = answer(key, label, choice.role)
        elif self._brief.mode == "check" and choice.role == "locating" and free_choice:
            made = assumed(key, label, choice.role, "", _UNSTATED)
        else:
            made = concluded(label, choice.role, [self.arrangement(candidate)])
        return self._figures.setdefault((candidate.arrangement, end.name, choice.role), made)

    def _loads(self, candidate: Candidate, mains: list[Sheet], preload: Figure | None) -> list[Load]:
        brief, roles = self._brief, [choice.role for choice in candidate.choices]
        if roles[0] == "adjusted":
            return sharing.adjusted_loads(brief, candidate.arrangement, mains)
        if preload:
            return sharing.sprung_loads(brief, roles, preload)
        return [sharing.plain_load(brief, end, role) for end, role in zip(brief.ends, roles, strict=True)]

    def _spring_preload(self, candidate: Candidate, mains: list[Sheet]) -> Figure | None:
        factor = self._brief.facts.get("spring_preload_factor")
        free = [sheet for choice, sheet in zip(candidate.choices, mains, strict=True) if choice.role == "non_locating"]
        if not factor or len(free) != 1 or not all(c.option["takes_spring"] for c in candidate.choices):
            return None
        return calculate(arithmetic.scale, factor, free[0]["d"], label="Spring preload", unit="N")

    def _assess(self, slot: Slot) -> Assessment:
        if slot not in self._assessed:
            brief, sheet = self._brief, slot.sheet
            self._assessed[slot] = (
                assess_bush(brief, slot, sheet) if isinstance(sheet, BushSheet) else assess(brief, slot)
            )
        return self._assessed[slot]

    def _with_one_oil(self, ends: list[list[Assessment]]) -> list[list[Assessment]]:
        """Bearings in one housing share its oil, at the grade that the most demanding one needs."""
        every = [assessment for end in ends for assessment in end]
        oiled = [a.facts["lubricant"] for a in every if value_of(a.facts, "lubricant") == "oil"]
        if not oiled or len(every) == 1 or any(isinstance(a.slot.sheet, BushSheet) for a in every):
            return ends
        shared = {"oil_at_other_end": concluded("Another bearing needs oil", True, oiled[:1])}
        needs = [
            a.facts.get("viscosity_grade" if value_of(a.facts, "lubricant") == "oil" else "least_grade") for a in every
        ]
        if grades := [grade for grade in needs if grade and grade.known]:
            thickest = max(grades, key=lambda grade: grade.value)
            shared["shared_grade"] = concluded("ISO VG that the bearings share", thickest.value, [thickest])

        def again(assessment: Assessment) -> Assessment:
            facts, slot = assessment.facts, assessment.slot
            same_grade = value_of(facts, "viscosity_grade") == value_of(shared, "shared_grade")
            if value_of(facts, "lubricant") == "oil" and same_grade:
                return assessment
            return assess(self._brief, slot._replace(context=(*slot.context, *shared.items())))

        return [[again(assessment) for assessment in end] for end in ends]

    @cached_property
    def _odd_bore(self) -> Facts:
        """A bore that only a bush can have, where the case did not ask for one."""
        brief = self._brief
        for end in brief.ends:
            bore = end.facts.get("stated_bore")
            if bore and not end.bearing and "bush_named" not in end.facts:
                nearest = min(catalogue_bores(brief.catalogue), key=lambda listed: abs(listed - bore.value))
                if abs(nearest - bore.value) > BORE_SLACK:
                    listed = tabled("Nearest bore in the catalogue", nearest, "mm", "typical-ratings", bore)
                    return {"odd_bore": bore, "nearest_bore": listed}
        return {}

    def _design_facts(self, candidate: Candidate, ends: list[list[Assessment]]) -> Facts:
        brief, terms = self._brief, self._brief.rules.facts
        roles, holds = ([end[0].facts[name] for end in ends] for name in ("role", "locates"))
        counts = {
            "locating_ends": (sum(role.value == "locating" for role in roles), roles),
            "opposed_ends": (sum(hold.value != "none" for hold in holds), holds),
        }
        facts = {name: concluded(terms[name].label, count, causes) for name, (count, causes) in counts.items()}
        facts["arrangement"] = self.arrangement(candidate)
        mains = [end[0].slot.sheet for end in ends]
        if proposed := [
            s["d"]
            for s, end in zip(mains, brief.ends, strict=True)
            if "stated_bore" not in end.facts and (not end.bearing or isinstance(s, BushSheet))
        ]:
            facts["bore_proposed"] = concluded(terms["bore_proposed"].label, True, proposed)
        facts |= self._odd_bore
        if "span" in brief.facts and len(ends) == 2:
            facts["gap_between"] = calculate(
                loads.gap_between, brief.facts["span"], *(e[0].facts["width"] for e in ends)
            )
        adjusted = candidate.choices[0].role == "adjusted"
        if adjusted and (centres := sharing.pressure_centres(brief, candidate.arrangement, mains)):
            label = terms["support_distance"].label
            facts["support_distance"] = calculate(arithmetic.subtract, centres[1], centres[0], label=label, unit="mm")
        lives = [a.fields.get("life_h") for end in ends for a in end]
        known = [each for each in lives if each and 0 < each.value < float("inf")]
        if len(lives) > 1 and None not in lives and known:
            slope = tabled("Weibull slope", knowledge("life")["system_exponent"], "", "makers")
            facts["system_life"] = reduce(lambda one, other: calculate(life.system_life, one, other, slope), known)
        return facts
