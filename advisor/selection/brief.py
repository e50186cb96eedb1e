"""The brief: all that is known about the shaft and its positions before a type is chosen."""

from dataclasses import dataclass, field

from advisor.case.models import Case, Position
from advisor.inference.engine import Firing, infer, value_of
from advisor.justification.record import ZERO, Facts, Figure, answer, assumed, calculate, concluded, tabled
from advisor.library.catalogue import Catalogue
from advisor.library.knowledge import knowledge
from advisor.library.options import Option
from advisor.library.rulebook import Rulebook
from advisor.mechanics import arithmetic, life, loads
from advisor.selection.answers import answers, stated
from advisor.selection.assemblies import written_out
from advisor.selection.duty import NO_LOAD, Duty, Varying, factored, load_factor, over_duty, read_duty, stated_load
from advisor.selection.requirements import life_factors, required_life
from advisor.selection.shaft import Shaft, summed
from advisor.selection.stated import StatedBearing, open_options, stated_bearing, stated_bore

_POSITION_ANSWERS = {
    "max_outside": "max_outside",
    "max_width": "max_width",
    "stated_seal": "seal",
    "stated_mounting": "mounting",
    "stated_raceway": "raceway",
}


@dataclass(eq=False)
class End:
    """One position."""

    name: str
    index: int
    position: Position
    bearing: StatedBearing | None
    thrust_bearing: StatedBearing | None
    options: list[Option]
    radial: Varying | None = None  # None where the case gives no load
    facts: Facts = field(default_factory=dict)
    firings: list[Firing] = field(default_factory=list)


class Brief:
    def __init__(self, case: Case, mode: str, rules: Rulebook, catalogue: Catalogue) -> None:
        case = written_out(case)
        self.case, self.mode, self.rules, self.catalogue = case, mode, rules, catalogue
        self.ends = [self._end(name, index) for index, name in enumerate(case.positions)]
        self.duty: Duty = read_duty(case)
        self.facts = facts = self._conditions()
        self.factor = load_factor(case, facts)
        self.shaft = Shaft(case, facts, self._drive_speed())
        self.thrust = self._thrust()
        facts |= required_life(case, facts, self.duty) | life_factors(case, facts) | self._shaft_facts()
        self.firings = infer(rules, "shaft", facts)
        for end in self.ends:
            end.radial = self._radial(end)
        for end in self.ends:
            end.facts = facts | self._position_facts(end)
            end.firings = infer(rules, "position", end.facts)

    @property
    def missing(self) -> list[str]:
        """The keys without which nothing can be sized."""
        keys = [f"positions.{end.name}.radial_load" for end in self.ends if end.radial is None]
        by_life = value_of(self.facts, "sized_by") == "life"
        if self.mode == "advise" and by_life and "revolutions_required" not in self.facts:
            keys.insert(0, "life" if self.duty.speed else "speed")
        return keys

    def _end(self, name: str, index: int) -> End:
        case = self.case
        main, beside = (stated_bearing(case, name, key, self.catalogue) for key in ("bearing", "thrust_bearing"))
        return End(name, index, case.positions[name], main, beside, open_options(case, name, main, beside))

    def _conditions(self) -> Facts:
        case = self.case
        facts = answers(case, self.mode)
        if self.duty.top_speed:
            facts["speed"] = self.duty.top_speed
        vertical = value_of(facts, "orientation") == "vertical"
        from_loads = any(load.axial or load.helix_angle or (vertical and load.mass) for load in case.shaft.loads)
        if from_loads or (vertical and case.shaft.diameter):
            facts["thrust_from_shaft"] = stated("thrust_from_shaft", "shaft", True)
        if self._takes_thrust_one_way():
            facts["one_way_bearing"] = stated("one_way_bearing", "positions", True)
        infer(self.rules, "conditions", facts)
        self.require("conditions", facts)
        return facts

    def _takes_thrust_one_way(self) -> bool:
        """Whether the case leaves the thrust to a single one-way bearing. Two of them would oppose each other."""
        carriers = [end for end in self.ends if end.position.role == "locating"] or self.ends
        offered = [{option["thrust"] for option in end.options} for end in carriers]
        one_way = [ways for ways in offered if "one" in ways and "both" not in ways]
        return len(one_way) == 1 and (len(carriers) == 1 or all(end.bearing for end in carriers))

    def require(self, stage: str, facts: Facts) -> None:
        """A pack may have disabled the rule that gives a needed fact its value."""
        for term in self.rules.facts.values():
            if term.needed and term.stage == stage and term.name not in facts:
                raise self.case.problem(term.key or term.name, "is not stated, and no rule in force gives it a value")

    def _drive_speed(self) -> Figure | None:
        case = self.case
        speed = answer("speed", "Speed", case.speed, "r/min") if case.speed else self.duty.top_speed
        if speed is None or all(step.speed is None for step in case.duty):
            return speed
        reason = "Every step has the torque of the stated power at this speed; a step's load_factor changes it."
        return assumed("shaft.loads.power", "Speed of the stated power", speed.value, "r/min", reason, speed)

    def _thrust(self) -> Varying:
        """The stated thrust, the net axial force and the weight are taken to act the same way."""
        parts = [Varying.steady(weight) for weight in self.shaft.weights]
        if self.shaft.pushes:
            net = summed(self.shaft.pushes, "Net axial force", "N")
            parts.append(Varying.steady(calculate(arithmetic.magnitude, net, label="Axial force", unit="N")))
        external = stated_load(self.case, None, ZERO)
        if external and external.peak is not ZERO:
            parts.append(external)
        if not parts:
            return Varying.steady(assumed("axial_load", "Axial load", 0, "N", "None is stated."))
        total = parts[0].through(lambda *forces: summed(forces, "Sum of the axial forces", "N"), *parts[1:])
        return factored(total, self.factor, "Thrust on the shaft")

    def _shaft_facts(self) -> Facts:
        facts = {"thrust": over_duty(self.thrust.peak, "Largest thrust")}
        if "span" in self.facts and "shaft_temperature_difference" in self.facts:
            alpha = tabled("Expansion of steel", knowledge("seats")["expansion"]["steel"], "1/K", "ntn")
            span, heat = self.facts["span"], self.facts["shaft_temperature_difference"]
            facts["growth"] = calculate(loads.thermal_growth, alpha, span, heat)
        if self.case.shaft.loads:
            facts["overhung"] = stated("overhung", "shaft.loads", self.shaft.overhung)
        return facts

    def _radial(self, end: End) -> Varying | None:
        if self.case.shaft.loads:
            return self.reaction(end)
        load = stated_load(self.case, end.name)
        if load is None and len(self.ends) == 1 and (end.position.moment or not self.thrust.absent):
            key = f"positions.{end.name}.radial_load"
            return Varying.steady(assumed(key, f"Radial load at {end.name}", 0, "N", "None is stated."))
        return load and factored(load, self.factor, f"Radial load at {end.name}")

    def reaction(self, end: End, supports: tuple[Figure, Figure] | None = None) -> Varying:
        reaction = Varying.steady(self.shaft.reaction(end.index, supports))
        return factored(reaction, self.factor, f"Radial load at {end.name}")

    def at_full_load(self, figure: Figure) -> Figure:
        factor = over_duty(self.factor, "Largest load factor")
        return calculate(arithmetic.scale, factor, figure, label=figure.label, unit=figure.unit)

    def _position_facts(self, end: End) -> Facts:
        position = end.position
        facts = {
            name: stated(name, f"positions.{end.name}.{key}", value)
            for name, key in _POSITION_ANSWERS.items()
            if (value := getattr(position, key)) is not None
        }
        if "plain" in (*(position.types or ()), position.bearing and position.bearing.type):
            facts["bush_named"] = stated("bush_named", f"positions.{end.name}", True)
        if key := next((key for key in ("clearance", "mounting") if getattr(position, key)), None):
            facts["rolling_detail"] = stated("rolling_detail", f"positions.{end.name}.{key}", True)
        if position.moment:
            facts["stated_moment"] = stated("moment", f"positions.{end.name}.moment", position.moment)
            facts["moment"] = self.at_full_load(facts["stated_moment"])
        bore = stated_bore(end.name, position, end.bearing)
        if bore:
            facts["stated_bore"] = bore
            for name, limit in (("radial_room", "max_outside"), ("axial_room", "max_width")):
                if limit in facts:
                    facts[name] = self.ratio(name, facts[limit], bore)
        bore = bore or self.facts.get("shaft_diameter")
        if bore and "speed" in self.facts:
            label = "Speed times bore"
            facts["bore_speed"] = calculate(arithmetic.scale, self.facts["speed"], bore, label=label, unit="mm/min")
        return facts | self._misalignment(end) | self._load_facts(end, bore)

    def _misalignment(self, end: End) -> Facts:
        facts, parts = {}, []
        if "mounting_misalignment" in self.facts:
            parts.append(calculate(loads.minutes_of_arc, self.facts["mounting_misalignment"]))
        if self.case.shaft.loads:
            facts["bending_moment"] = self.at_full_load(self.shaft.bending_moment(end.index))
            if slope := self.shaft.slope(end.index):
                facts["slope"] = self.at_full_load(slope)
                parts.append(facts["slope"])
        return facts | ({"misalignment": summed(parts, f"Misalignment at {end.name}", "′")} if parts else {})

    def _load_facts(self, end: End, bore: Figure | None) -> Facts:
        if end.radial is None:
            return {}
        radial, thrust = over_duty(end.radial.peak, f"Largest radial load at {end.name}"), self.facts["thrust"]
        facts = {"position_load": radial, "thrust_to_radial": self.ratio("thrust_to_radial", thrust, radial)}
        other = self.ends[-1 - end.index]
        if other is not end and other.radial:
            theirs = over_duty(other.radial.peak, f"Largest radial load at {other.name}")
            rank = "equal" if radial.value == theirs.value else "lighter" if radial.value < theirs.value else "heavier"
            facts["load_rank"] = concluded(self.rules.facts["load_rank"].label, rank, (radial, theirs))
        if "revolutions_required" in self.facts and value_of(self.facts, "sized_by") == "life":
            table = knowledge("life")
            exponent = tabled("Life exponent of ball bearings", table["exponent"]["ball"], "", "iso281")
            terms = self.facts["revolutions_required"], self.facts["life_factor"], exponent, self.facts["heat_factor"]
            needed = calculate(life.required_rating, radial, *terms, label="Rating that a ball bearing would need")
            facts["ball_rating_needed"] = needed
            if bore:
                fit = tabled("Typical C over d^1.5 in series 63", table["ball_capacity"], "", "maker-statistics")
                capacity = calculate(life.ball_capacity, fit, bore)
                for_thrust = calculate(life.required_rating, thrust, *terms, label="Rating needed for the thrust alone")
                facts["ball_capacity_used"] = self.ratio("ball_capacity_used", needed, capacity)
                facts["ball_thrust_capacity_used"] = self.ratio("ball_thrust_capacity_used", for_thrust, capacity)
        return facts

    def ratio(self, name: str, over: Figure, under: Figure) -> Figure:
        """The quotient of two figures, labelled as the fact `name`."""
        return calculate(arithmetic.ratio, over, under, label=self.rules.facts[name].label)

    def shaft_bore(self) -> Figure | None:
        """What a proposed bore should be near, if the case says anything of the shaft."""
        for figure in (*(end.facts.get("stated_bore") for end in self.ends), self.facts.get("shaft_diameter")):
            if figure:
                return figure
        moment = self.shaft.moment_bound() if self.case.shaft.loads and "shaft_stress" in self.facts else None
        if moment is None or not moment.value:
            return None
        return calculate(loads.diameter_for_bending, self.at_full_load(moment), self.facts["shaft_stress"])

    def thrust_on(self, end: End, role: str) -> Varying:
        """The external thrust that a bearing in this role must be able to take."""
        relieved = role in ("floating", "adjusted") and self.case.axial_towards not in (None, end.name)
        return NO_LOAD if relieved or (role == "non_locating" and len(self.ends) == 2) else self.thrust
