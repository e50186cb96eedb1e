"""The questions of knowledge/questions.yaml, worded for a case's positions."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from advisor.justification.wording import sentence
from advisor.library.knowledge import knowledge
from advisor.library.rule_model import Condition, all_hold
from advisor.library.vocabulary import builtin_facts

Changes = dict[str, Any]  # by dotted case key, as written in a case; None takes the key out
When = dict[str, Any]  # by fact: a value, or one of `known`, `not`, `over`, `at_least`, `up_to` and `below`
Asked = Literal["always", "if_design_changes", "if_types_change", "on_request"]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Field(_Entry):
    """A value to type. With `only_for`, it is wanted where the first field, or a row's kind, ends in such a word."""

    key: str
    label: str
    unit: str = ""  # that of a bare number
    example: str
    only_for: list[str] = []
    in_rows: bool = False  # each entry of the question's list has it
    counted_by: str | None = None  # the key that takes the 2 of `2 x 7312 B`

    def wanted_after(self, first: str) -> bool:
        return not self.only_for or first.strip().lower().endswith(tuple(self.only_for))


class Choice(_Entry):
    word: str
    label: str
    when: When = {}
    states: Changes = {}
    otherwise: Changes = {}  # what it says to leave this one of several unticked
    asks: list[str] = []  # questions that follow at once
    positions: Literal[1, 2] | None = None
    untried: bool = False  # as good as no answer, so not worth a trial run


class Question(_Entry):
    id: str
    label: str
    text: str
    help: str
    asked: Asked = "on_request"
    when: When = {}  # it applies
    unless: list[When] = []  # it is not asked unprompted where any of these holds
    machine_settles: bool = False  # nor where the machine has a default for it
    unknown: str = ""  # what follows from no answer, where no rule assumes one
    blank: str = "don't know"  # the answer as listed, where it states nothing
    facts: list[str] = []  # those that it feeds, besides the ones that its keys state
    clears: list[str] = []  # keys that an answer replaces
    fields: list[Field] = []
    choices: list[Choice] = []
    several: bool = False
    rows: str | None = None  # the key of a list; each entry is of a kind in `choices`
    tries: list[Changes] = []  # likely answers, for trial runs

    @property
    def keys(self) -> list[str]:
        """The case keys that hold its answer."""
        if self.rows:
            return [self.rows]
        chosen = [key for choice in self.choices for key, value in choice.states.items() if value is not None]
        return list(dict.fromkeys([*(field.key for field in self.fields), *chosen]))

    @property
    def stated_facts(self) -> list[str]:
        """The facts that its answer states."""
        keys = self.keys
        return [name for name, term in builtin_facts().items() if (term.key or name) in keys]


def holds(when: When, values: Mapping[str, Any]) -> bool:
    return all_hold(tuple(_condition(fact, test) for fact, test in when.items()), values)


def _condition(fact: str, test: Any) -> Condition:
    name, operand = next(iter(test.items())) if isinstance(test, dict) else ("one_of", test)
    if name in ("one_of", "not"):
        return Condition(fact, "one_of", operand if isinstance(operand, list) else [operand], name == "not")
    return Condition(fact, name, operand)


def each_position(key: str, names: Iterable[str]) -> list[str]:
    """The key for each position, or the key alone if it is not a position's."""
    return [key.replace("*", name) for name in names] if "*" in key else [key]


@lru_cache(maxsize=32)
def questions_for(names: tuple[str, ...]) -> dict[str, Question]:
    """By id, in the file's order."""
    questions = {}
    for entry in knowledge("questions"):
        entry = _named(entry, names[0], names[-1])
        single = entry.pop("text_single", None)
        if single and len(names) == 1:
            entry["text"] = single
        if source := entry.pop("choices_from", None):
            listed = [
                {"word": word, "label": sentence(row["title"]), "states": {source["key"]: word}}
                for word, row in knowledge(source["table"]).items()
            ]
            entry["choices"] = listed + entry.get("choices", [])
        questions[entry["id"]] = Question.model_validate(entry)
    return questions


def _named(value: Any, first: str, second: str) -> Any:
    if isinstance(value, dict):
        return {_named(key, first, second): _named(item, first, second) for key, item in value.items()}
    if isinstance(value, list):
        return [_named(item, first, second) for item in value]
    return value.replace("{A}", first).replace("{B}", second) if isinstance(value, str) else value
