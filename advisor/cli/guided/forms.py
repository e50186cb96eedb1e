"""Reads the reply to one question, a line or a choice at a time."""

from dataclasses import replace

from advisor.case.errors import InputError
from advisor.case.spelling import folded
from advisor.cli.guided.screens import Screen
from advisor.cli.guided.typed import command_in, is_not_known, per_position
from advisor.interview.prompts import Input, Option, Prompt
from advisor.interview.replies import Reply

_KEEP = [Option("keep", "Keep them, and add more", True), Option("anew", "Start the list anew", False)]


class Form:
    """After a refusal, only the fields that it blames are asked again."""

    def __init__(self, question: Prompt, screen: Screen) -> None:
        self._question, self._screen = question, screen
        self._typed = {each.field.key: _joined(each.texts) for each in question.inputs}
        self._sound: set[str] = set()
        self._kind: str | None = None  # of the row that was typed last

    def reply(self) -> Reply:
        question, screen = self._question, self._screen
        if not question.inputs:
            return Reply(screen.choose(question.options, question.several))
        for option in () if self._sound else question.options:
            screen.say(f"Or type {option.word}: {option.label}", indent=2)
        if question.inputs[0].names:
            first, second = question.inputs[0].names
            screen.say(f"Give one value for both, or that of {first} and that of {second} with ; between.", indent=2)
        values: dict[str, list[str]] = {}
        first_line = ""
        for each in question.inputs:
            if each.field.wanted_after(first_line):
                line = self._line(each)
                if not values and (word := self._word(line)):
                    return Reply([word])
                first_line = first_line if values else line
                values[each.field.key] = per_position(line, "," in each.field.example) if each.names else [line]
        return Reply(values=values)

    def kept_rows(self) -> list[dict[str, str]]:
        rows = self._question.rows or []
        return [] if rows and self._screen.choose(_KEEP, False, "Keep them") == ["anew"] else rows

    def row(self, first: bool) -> dict[str, str] | None:
        """The next entry of a list; None at its end."""
        if not self._sound:
            kinds = self._screen.choose(self._question.options, False, "Don't know" if first else "Nothing more")
            self._kind = next(iter(kinds), None)
        if self._kind is None:
            return None
        wanted = [each for each in self._question.inputs if each.field.wanted_after(self._kind)]
        return {"kind": self._kind} | {each.field.key: self._line(each) for each in wanted}

    def row_taken(self) -> None:
        self._typed, self._sound = dict.fromkeys(self._typed, ""), set()

    def refused(self, error: InputError) -> None:
        blamed = {(problem.key or "").rpartition(".")[2] for problem in error.problems}
        own = {key.rpartition(".")[2]: key for key in self._typed}
        self._sound = {key for name, key in own.items() if name not in blamed} if blamed <= own.keys() else set()

    def _line(self, each: Input) -> str:
        field = each.field
        if field.key in self._sound:
            return self._typed[field.key]
        unit = f" [{field.unit}]" if field.unit else ""
        line = self._screen.line(f"{field.label}{unit}, such as {field.example}", self._typed[field.key])
        if command := command_in(line):
            raise command
        self._typed[field.key] = "" if is_not_known(line) else line
        return self._typed[field.key]

    def _word(self, line: str) -> str | None:
        typed = "none" if folded(line) == "no" else folded(line)
        return next((o.word for o in self._question.options if typed in (folded(o.word), folded(o.label))), None)


def without_suggestion(question: Prompt) -> Prompt:
    """Enter alone must not turn an assumption into an answer."""
    if question.answered or question.several:
        return question
    return replace(question, options=[replace(option, chosen=False) for option in question.options])


def causes(error: InputError) -> list[str]:
    """Each cause once, with its key where the causes differ or the cause does not quote what was typed."""
    by_cause = {problem.cause: problem for problem in reversed(error.problems)}
    plain = len(by_cause) == 1 and next(iter(by_cause)).startswith("'")
    return [problem.cause if plain else str(problem) for problem in reversed(by_cause.values())]


def _joined(texts: list[str]) -> str:
    return texts[0] if len(set(texts)) == 1 else "; ".join(texts)
