"""Turns one entry of a rule file into a Rule, or says what is wrong with it. Nothing in it is run as code."""

import difflib
import re
from collections.abc import Collection, Mapping
from typing import Any

from advisor.case.documents import Document
from advisor.case.errors import InputError, KeyPath
from advisor.library.options import GRADES
from advisor.library.rule_model import (
    COMPARISONS,
    Advice,
    Condition,
    Conditions,
    Judgement,
    Rule,
    Setting,
    Vote,
    Weight,
)
from advisor.library.vocabulary import STAGES, Term, layout_properties, type_properties

PLACEHOLDER = re.compile(r"\{([A-Za-z0-9_]+)\}")
TOPICS = ("variant", "fixing", "preload", "seat", "housing", "seal", "lubrication", "mounting")
SEVERITIES = ("error", "warning", "note")
_RULE_KEYS = ("id", "when", "then", "priority", "because", "source")
_ACTIONS = ("set", "assume", "exclude", "favour", "weigh", "check", "report", "instruct")
_TESTS = ("not", "known", *COMPARISONS, *(f"not_{name}" for name in COMPARISONS))
_REPORT_KEYS = ("code", "severity", "points", "text", "remedy")
_CHECK_KEYS = ("code", "severity", "points", "title", "fault", "remedy", "value", "at_least", "at_most", "require")


class RuleReader:
    def __init__(self, document: Document, facts: Mapping[str, Term], pack: str | None = None, rank: int = 0) -> None:
        self._document, self._facts, self._pack, self._rank = document, facts, pack, rank
        self._named: set[str] = set()

    def read(self, entry: Any, path: KeyPath) -> Rule:
        self._named = set()
        entry = self._mapping(entry, path, _RULE_KEYS, needs=("id", "then", "because", "source"))
        name, because, source = (self._text(entry[key], (*path, key)) for key in ("id", "because", "source"))
        when = self._conditions(entry.get("when"), (*path, "when"), self._facts)
        at = (*path, "then")
        then = self._mapping(entry["then"], at, _ACTIONS)
        if not then or ("check" in then and "report" in then):
            raise self._fault("needs at least one action, and not both a check and a report", at)
        settings = [s for kind in ("set", "assume") if kind in then for s in self._settings(then[kind], (*at, kind))]
        votes = [v for kind in ("exclude", "favour") if kind in then for v in self._votes(then[kind], (*at, kind))]
        weight = self._weight(then["weigh"], (*at, "weigh")) if "weigh" in then else None
        judgement = next((self._judgement(then[k], (*at, k)) for k in ("check", "report") if k in then), None)
        advice = self._advice(then["instruct"], (*at, "instruct")) if "instruct" in then else None
        stages = {self._facts[setting.fact].stage for setting in settings}
        stages |= {"shaft" if vote.layout else "position" for vote in votes} | ({"position"} if weight else set())
        stage = self._stage(stages, bool(judgement or advice), path)
        priority = self._number(entry.get("priority", 0), (*path, "priority"))
        place = (self._pack, self._rank, self._document.file, self._document.line(*path))
        actions = (tuple(settings), tuple(votes), weight, judgement, advice)
        return Rule(name, because, source, stage, when, priority, *actions, *place)

    def _stage(self, stages: set[str], judges: bool, path: KeyPath) -> str:
        """A rule runs at the stage of its action, so what it reads must exist by then."""
        latest = max(self._named, key=lambda name: (STAGES.index(self._facts[name].stage), name), default=None)
        read_at = STAGES.index(self._facts[latest].stage) if latest else 0
        if judges:
            stages = stages | {"design" if read_at <= STAGES.index("design") else "review"}
        if len(stages) > 1:
            found = " and ".join(sorted(stages, key=STAGES.index))
            raise self._fault(f"its actions belong to different stages ({found}); split the rule", (*path, "then"))
        (stage,) = stages
        if stage == "position":
            latest = next((name for name in sorted(self._named) if self._facts[name].stage == "design"), latest)
        if latest and (read_at > STAGES.index(stage) or (stage, self._facts[latest].stage) == ("position", "design")):
            cause = (
                f"'{latest}' is not known until the {self._facts[latest].stage} stage, but this rule acts at {stage}"
            )
            raise self._fault(cause, (*path, "when", latest))
        return stage

    def _conditions(self, entry: Any, path: KeyPath, terms: Mapping[str, Term]) -> Conditions:
        found = []
        for name, wanted in self._mapping({} if entry is None else entry, path, terms).items():
            if terms is self._facts:
                self._named.add(name)
            term, at = terms[name], (*path, name)
            if not isinstance(wanted, dict):
                found.append(Condition(name, "one_of", self._values(wanted, at, term)))
                continue
            if not wanted:
                raise self._fault("has no test", at)
            for test, operand in self._mapping(wanted, at, _TESTS).items():
                if test == "not":
                    found.append(Condition(name, "one_of", self._values(operand, (*at, test), term), True))
                elif test == "known":
                    if not isinstance(operand, bool):
                        raise self._fault("must be true or false", (*at, test))
                    found.append(Condition(name, test, operand))
                elif term.values != "number":
                    raise self._fault(f"compares numbers, but {name} is {term.expected}", (*at, test))
                else:
                    limit = self._number(operand, (*at, test))
                    found.append(Condition(name, test.removeprefix("not_"), limit, test.startswith("not_")))
        return tuple(found)

    def _values(self, entry: Any, path: KeyPath, term: Term) -> frozenset[Any]:
        if entry == []:
            raise self._fault("lists no value", path)
        return frozenset(self._value(value, path, term) for value in (entry if isinstance(entry, list) else [entry]))

    def _value(self, value: Any, path: KeyPath, term: Term) -> Any:
        if term.values == "text" and type(value) is int:
            value = str(value)
        if not term.allows(value):
            near = _nearest(str(value), term.values) if isinstance(term.values, tuple) else ""
            raise self._fault(f"'{value}' is not a value of {term.name}, which is {term.expected}{near}", path)
        return value

    def _settings(self, entry: Any, path: KeyPath) -> list[Setting]:
        found = []
        for name, value in self._mapping(entry, path, self._facts).items():
            at, term, assumed = (*path, name), self._facts[name], path[-1] == "assume"
            if not isinstance(value, dict):
                found.append(Setting(name, assumed, self._value(value, at, term)))
                continue
            self._mapping(value, at, ("from", "map", "minus"), needs=("from",))
            origin = self._fact(value["from"], (*at, "from"))
            minus = self._fact(value["minus"], (*at, "minus"), number=True) if "minus" in value else None
            if minus and not term.values == self._facts[origin].values == "number":
                raise self._fault("works on numbers only", (*at, "minus"))
            mapping = {
                self._value(key, (*at, "map"), self._facts[origin]): self._value(to, (*at, "map", key), term)
                for key, to in self._mapping(value.get("map", {}), (*at, "map")).items()
            }
            found.append(Setting(name, assumed, None, origin, mapping, minus))
        if not found:
            raise self._fault("names no fact", path)
        return found

    def _votes(self, entry: Any, path: KeyPath) -> list[Vote]:
        entries = [(e, (*path, i)) for i, e in enumerate(entry)] if isinstance(entry, list) else [(entry, path)]
        if not entries:
            raise self._fault("selects nothing", path)
        return [self._vote(vote, at, excludes=path[-1] == "exclude") for vote, at in entries]

    def _vote(self, entry: Any, path: KeyPath, excludes: bool) -> Vote:
        layouts = layout_properties()
        scoring = () if excludes else ("points", "per_grade")
        entry = self._mapping(entry, path, ("role", "types", "series", *layouts, *scoring), needs=scoring[:1])
        layout = self._conditions({key: entry[key] for key in layouts if key in entry}, path, layouts)
        role, series = (
            self._conditions({key: entry[key]} if key in entry else {}, path, {key: self._facts[key]})
            for key in ("role", "series")
        )
        types = self._conditions(entry.get("types"), (*path, "types"), type_properties())
        grade = self._choice(entry["per_grade"], (*path, "per_grade"), GRADES) if "per_grade" in entry else None
        if bool(layout) == bool(role or types or series or grade):
            raise self._fault("must select either an arrangement, or bearings by role, types or series", path)
        points = 0 if excludes else self._number(entry["points"], (*path, "points"))
        return Vote(excludes, points, grade, role, types, series, layout)

    def _weight(self, entry: Any, path: KeyPath) -> Weight:
        entry = self._mapping(entry, path, ("measure", "points"), needs=("measure", "points"))
        measure = self._choice(entry["measure"], (*path, "measure"), ("volume", "bore"))
        return Weight(measure, self._cost(entry["points"], (*path, "points")))

    def _judgement(self, entry: Any, path: KeyPath) -> Judgement:
        is_check = path[-1] == "check"
        keys = (*_CHECK_KEYS, "valid_if", "rests_on") if is_check else _REPORT_KEYS
        entry = self._mapping(entry, path, keys, needs=("code", "title" if is_check else "text"))
        words = {key: self._template(entry[key], (*path, key)) for key in _WORDED if key in entry}
        severity = self._choice(entry.get("severity", "error" if is_check else "warning"), path, SEVERITIES)
        bounds = [key for key in ("at_least", "at_most") if key in entry]
        compares = "value" in entry
        if is_check and (compares == bool(entry.get("require")) or len(bounds) != compares):
            raise self._fault("needs either `require`, or `value` with one of `at_least` and `at_most`", path)
        limit = entry[bounds[0]] if bounds else None
        if bounds:
            at = (*path, bounds[0])
            limit = self._fact(limit, at, number=True) if isinstance(limit, str) else self._number(limit, at)
        rests_on = entry.get("rests_on", [])
        return Judgement(
            self._text(entry["code"], (*path, "code")),
            severity,
            self._cost(entry.get("points", 0), (*path, "points")),
            words.get("title"),
            words.get("fault") or words.get("text"),
            words.get("remedy"),
            self._fact(entry["value"], (*path, "value"), number=True) if compares else None,
            limit,
            bounds != ["at_most"],
            self._conditions(entry.get("require"), (*path, "require"), self._facts),
            self._conditions(entry.get("valid_if"), (*path, "valid_if"), self._facts),
            tuple(self._fact(n, (*path, "rests_on")) for n in (rests_on if isinstance(rests_on, list) else [rests_on])),
        )

    def _advice(self, entry: Any, path: KeyPath) -> Advice:
        entry = self._mapping(entry, path, ("topic", "text"), needs=("topic", "text"))
        topic = self._choice(entry["topic"], (*path, "topic"), TOPICS)
        return Advice(topic, self._template(entry["text"], (*path, "text")))

    def _template(self, entry: Any, path: KeyPath) -> str:
        text = self._text(entry, path)
        for name in PLACEHOLDER.findall(text):
            self._fact(name, path)
        return text

    def _fact(self, name: Any, path: KeyPath, number: bool = False) -> str:
        if not isinstance(name, str) or name not in self._facts:
            raise self._fault(f"'{name}' is not a fact{_nearest(str(name), self._facts)}", path)
        if number and self._facts[name].values != "number":
            raise self._fault(f"'{name}' is not a number", path)
        self._named.add(name)
        return name

    def _mapping(
        self, entry: Any, path: KeyPath, keys: Collection[str] | None = None, needs: tuple[str, ...] = ()
    ) -> dict[str, Any]:
        if not isinstance(entry, dict):
            raise self._fault("must be a mapping of `key: value`", path)
        for key in entry:
            if keys is not None and key not in keys:
                what = "fact" if keys is self._facts else "key"
                raise self._fault(f"unknown {what} '{key}'{_nearest(key, keys)}", (*path, key))
        for key in needs:
            if entry.get(key) is None:
                raise self._fault(f"`{key}` is missing", path)
        return entry

    def _choice(self, value: Any, path: KeyPath, choices: tuple[str, ...]) -> str:
        if value not in choices:
            raise self._fault(f"'{value}' is not one of {', '.join(choices)}", path)
        return str(value)

    def _text(self, value: Any, path: KeyPath) -> str:
        if not isinstance(value, str) or not value.strip():
            raise self._fault("must be text", path)
        return value.strip()

    def _number(self, value: Any, path: KeyPath) -> float:
        if type(value) not in (int, float):
            raise self._fault(f"'{value}' is not a number; write it without a unit", path)
        return float(value)

    def _cost(self, value: Any, path: KeyPath) -> float:
        points = self._number(value, path)
        if points > 0:
            raise self._fault("is a cost, so it cannot be above 0", path)
        return points

    def _fault(self, cause: str, path: KeyPath) -> InputError:
        return InputError(self._document.problem(cause, *path))


_WORDED = ("title", "fault", "text", "remedy")


def _nearest(word: str, choices: Collection[str]) -> str:
    near = difflib.get_close_matches(word, list(choices), 1)
    return f"; did you mean '{near[0]}'?" if near else ""
