"""What a reply does to a session."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from advisor.case.errors import InputError, listed, quoted
from advisor.case.reader import parse_case
from advisor.case.spelling import folded
from advisor.interview.questions import Changes, Choice, Field, Question, each_position
from advisor.interview.session import Session, with_values

NONE = "none"  # the reply to a list of several when nothing in it applies
_COUNTED = re.compile(r"([0-9]) ?[x×*] ?(\S.*)", re.IGNORECASE)
_ONLY_FOR_A_SHAFT = ("shaft.loads", "shaft.span", "arrangement", "axial_towards", "positions.*.role")
_ONLY_FOR_A_SINGLE = ("arrangement", "positions.*.moment")


@dataclass(frozen=True)
class Reply:
    """With nothing in it, it is "don't know". A field has one text, or one for each position."""

    choices: list[str] = field(default_factory=list)
    values: dict[str, list[str]] = field(default_factory=dict)
    rows: list[dict[str, str]] = field(default_factory=list)  # each with its `kind`

    @property
    def typed(self) -> bool:
        return any(text.strip() for texts in self.values.values() for text in texts)


def replied(session: Session, question: Question, choices: list[Choice], reply: Reply) -> Session:
    """The session after the reply. `choices` are those that were offered."""
    data, chosen = session.data, []
    replaced: Changes = dict.fromkeys(question.clears)
    if question.rows and reply.rows:
        changes = replaced | _typed(session, question, reply)
        changes |= {question.rows: [_row(row, choices) for row in reply.rows]}
    elif reply.choices and not question.rows:
        words = [word for word in reply.choices if not (question.several and word == NONE)]
        chosen = [choice for choice in choices if choice in [_choice(word, choices) for word in words]]
        if len(chosen) > 1 and not question.several:
            raise InputError("only one of these can be chosen")
        changes = _unticked(session, choices, chosen) if question.several else {} if chosen[0].asks else replaced
        for choice in chosen:
            data = _with_positions(data, choice.positions) if choice.positions else data
            changes |= choice.states
    elif reply.typed and not question.rows:
        changes = _typed(session, question, reply)
    else:
        # "Don't know" takes back an earlier answer, but not the part of one that an opened case gave.
        changes = dict.fromkeys(question.keys) if session.has_answered(question) else {}
    case = parse_case(with_values(data, changes))
    superseded = {question.id, *(id for choice in question.choices for id in choice.asks)}
    waiting = [id for choice in chosen for id in choice.asks] + [id for id in session.waiting if id not in superseded]
    asked = [*session.asked, question.id]
    if len(case.positions) > len(session.names):  # the new position has answered nothing
        asked = [id for id in asked if not any("*" in each.key for each in session.questions[id].fields)]
    return Session.of(case, asked, waiting)


def _choice(word: str, choices: list[Choice]) -> Choice:
    for choice in choices:
        if choice.word == word:
            return choice
    raise InputError(f"{quoted(word)} is not one of {listed(choice.word for choice in choices)}")


def _unticked(session: Session, choices: list[Choice], chosen: list[Choice]) -> Changes:
    changes: Changes = {}
    for choice in (choice for choice in choices if choice not in chosen):
        changes |= {key: None for key, value in choice.states.items() if session.stated(key) == [value]}
    return changes | {key: value for choice in choices for key, value in choice.otherwise.items()}


def _typed(session: Session, question: Question, reply: Reply) -> Changes:
    changes: Changes = {}
    for each in (each for each in question.fields if not each.in_rows):
        keys = each_position(each.key, session.names)
        texts = [text.strip() for text in reply.values.get(each.key, [])] or [""]
        if len(texts) not in (1, len(keys)):
            wanted = "one value" if len(keys) == 1 else "one value for both positions, or one for each"
            raise InputError(f"{each.label}: give {wanted}, not {len(texts)}")
        for index, key in enumerate(keys):
            changes |= _value(session, each, index, key, texts[index % len(texts)])
    given = [key for key, value in changes.items() if value is not None]
    names = [name for name in session.names if any(key.startswith(f"positions.{name}.") for key in given)]
    return {each: None for key in question.clears for each in each_position(key, names)} | changes


def _value(session: Session, each: Field, index: int, key: str, text: str) -> Changes:
    if each.counted_by is None:
        return {key: text or None}
    counted = _COUNTED.fullmatch(text)
    count, designation = (counted[1], counted[2]) if counted else (None, text or None)
    stated = session.stated(each.key)[index]
    if isinstance(stated, dict) and stated.get("designation") == designation:
        designation = stated  # unchanged, so its ratings stay
    return {key: designation, each_position(each.counted_by, session.names)[index]: count}


def _row(row: Mapping[str, str], kinds: list[Choice]) -> dict[str, Any]:
    typed = {key: text.strip() for key, text in row.items() if key != "kind" and text.strip()}
    return typed | _choice(row.get("kind", ""), kinds).states


def _with_positions(data: dict[str, Any], count: int) -> dict[str, Any]:
    positions = data["positions"]
    if len(positions) == count:
        return data
    first = next(iter(positions))
    if count == 1:
        return with_values(data | {"positions": {first: positions[first]}}, dict.fromkeys(_ONLY_FOR_A_SHAFT))
    second = "A" if folded(first) == "b" else "B"
    return with_values(data | {"positions": positions | {second: {}}}, dict.fromkeys(_ONLY_FOR_A_SINGLE))
