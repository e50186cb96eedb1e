"""A session: a partly filled case, and a note of the questions that left no trace in it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from advisor.case.changes import changed
from advisor.case.documents import MAX_BYTES
from advisor.case.encodings import decode
from advisor.case.files import too_large
from advisor.case.models import Case
from advisor.case.reader import case_from_text, case_to_data, case_to_yaml, parse_case
from advisor.interview.questions import Changes, Question, each_position, questions_for

# A saved session is an ordinary case. These comments spare a second asking of what was not known.
_NOTE = re.compile(r"^# Questions (asked|waiting): ([\w, ]*?)\r?$", re.MULTILINE)


@dataclass(frozen=True)
class Session:
    case: Case = field(default_factory=lambda: parse_case({"positions": {"A": {}, "B": {}}}))
    asked: tuple[str, ...] = ()  # in order, with those answered "don't know"
    waiting: tuple[str, ...] = ()  # questions that an answer called for

    @classmethod
    def of(cls, case: Case, asked: Iterable[str], waiting: Iterable[str]) -> "Session":
        """Questions that this version does not have are left out."""
        known = questions_for(tuple(case.positions))
        return cls(case, *(tuple(dict.fromkeys(id for id in ids if id in known)) for ids in (asked, waiting)))

    @classmethod
    def from_text(cls, content: str | bytes, file: str) -> "Session":
        """Resumes from a saved session, or from any case."""
        if len(content) > MAX_BYTES:
            raise too_large(file, MAX_BYTES)
        text = content if isinstance(content, str) else decode(content, file)
        notes = {kind: ids.split(", ") for kind, ids in _NOTE.findall(text)}
        return cls.of(case_from_text(text, file), notes.get("asked", ["task"]), notes.get("waiting", []))

    def to_text(self) -> str:
        notes = f"# Questions asked: {', '.join(self.asked)}\n"
        notes += f"# Questions waiting: {', '.join(self.waiting)}\n" if self.waiting else ""
        return notes + case_to_yaml(self.case)

    @cached_property
    def data(self) -> dict[str, Any]:
        """The case as written in a file. It is shared: do not change it."""
        return case_to_data(self.case)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.case.positions)

    @property
    def questions(self) -> dict[str, Question]:
        return questions_for(self.names)

    def stated(self, key: str) -> list[Any]:
        """What the case says under a key, once for each position if the key has a *."""
        return [_at(self.data, each) for each in each_position(key, self.names)]

    def beyond_questions(self) -> list[str]:
        """The keys of an opened case that no question covers, such as a duty."""
        covered = {each for q in self.questions.values() for key in q.keys for each in each_position(key, self.names)}
        covered |= {"format", "source", "project", "author", "notes", "expect"}
        covered |= {f"positions.{name}.count" for name in self.names}
        return list(_keys(self.data, "", covered))

    def states_any(self, question: Question) -> bool:
        return any(value is not None for key in question.keys for value in self.stated(key))

    def has_answered(self, question: Question) -> bool:
        """A case answers an essential for every position or not at all, and a list only if it denies the rest."""
        if question.id in self.asked:
            return True
        if question.several:
            deniable = [key for choice in question.choices for key in choice.otherwise]
            return all(None not in self.stated(key) for key in deniable)
        if question.asked == "always" and question.fields:
            return None not in self.stated(question.fields[0].key)
        return self.states_any(question)


def with_values(data: Mapping[str, Any], changes: Changes) -> dict[str, Any]:
    """A copy of a case's data with the changes made, in their order."""
    names = data["positions"]
    return changed(data, {tuple(k.split(".")): v for key, v in changes.items() for k in each_position(key, names)})


def _keys(data: Mapping[str, Any], prefix: str, covered: set[str]) -> Iterator[str]:
    for name, value in data.items():
        if prefix + name not in covered:
            yield from _keys(value, f"{prefix}{name}.", covered) if isinstance(value, dict) else [prefix + name]


def _at(data: Any, key: str) -> Any:
    for step in key.split("."):
        data = data.get(step) if isinstance(data, dict) else None
    return data
