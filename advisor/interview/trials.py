"""Finds the question whose answer would change the leading design most, by trying the answers."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from advisor.case.errors import InputError
from advisor.case.models import Case
from advisor.case.reader import parse_case
from advisor.interview.questions import Changes, Question, holds
from advisor.interview.session import Session, with_values
from advisor.interview.situation import Effect, Situation
from advisor.library.vocabulary import builtin_facts

_WORTH_ASKING = {"if_design_changes": Effect.DETAILS, "if_types_change": Effect.TYPES}
_ENOUGH_SEARCHES = 5  # once a question is worth asking, no more than this are spent on finding a better one

Run = Callable[[Case], Situation]


class Trial(NamedTuple):
    question: Question
    answer: str
    situation: Situation


class Verdict(NamedTuple):
    trial: Trial
    effect: Effect


def most_decisive(questions: Iterable[Question], session: Session, now: Situation, run: Run) -> Verdict | None:
    """None where no answer that was tried changes enough."""
    best: Verdict | None = None
    every = (trial for question in questions for trial in trials(question, session, now, run))
    for searches, trial in enumerate(_hardest_first(every, now), start=1):
        verdict = _judged(trial, now)
        if verdict.effect >= _WORTH_ASKING[trial.question.asked] and (best is None or verdict.effect > best.effect):
            best = verdict
        if best and (best.effect is Effect.TYPES or searches >= _ENOUGH_SEARCHES):
            break
    return best


def largest_effect(question: Question, session: Session, now: Situation, run: Run) -> Verdict | None:
    """The answer to one question that changes most; None if there is none to try."""
    best: Verdict | None = None
    for trial in _hardest_first(trials(question, session, now, run), now):
        verdict = _judged(trial, now)
        best = verdict if best is None or verdict.effect > best.effect else best
        if best.effect is Effect.TYPES:
            break
    return best


def trials(question: Question, session: Session, now: Situation, run: Run) -> Iterator[Trial]:
    for answer, changes in _alternatives(question, session, now):
        try:
            yield Trial(question, answer, run(parse_case(with_values(session.data, changes))))
        except InputError:
            continue  # it contradicts an earlier answer, so it cannot be given


def is_so(changes: Changes, session: Session, now: Situation) -> bool:
    """Whether these values are stated, or assumed, already."""
    assumed = {term.key: now.values.get(name) for name, term in builtin_facts().items() if term.key}
    wanted = {key: value for key, value in changes.items() if value is not None}
    return bool(wanted) and all(
        (assumed.get(key) if stated is None else stated) == value
        for key, value in wanted.items()
        for stated in session.stated(key)
    )


def _judged(trial: Trial, now: Situation) -> Verdict:
    try:
        return Verdict(trial, now.outcome.effect(trial.situation.outcome))
    except InputError:
        return Verdict(trial, Effect.NONE)


def _hardest_first(every: Iterable[Trial], now: Situation) -> Iterator[Trial]:
    """By how far each moves the leader's standing before sizing. One that excludes it need wait for no other."""
    leader = now.outcome.candidate
    lag, rest = now.lag(leader), []
    for trial in every:
        shift = abs(trial.situation.lag(leader) - lag)
        if math.isinf(shift):
            yield trial
        else:
            rest.append((shift, trial))
    yield from (trial for _, trial in sorted(rest, key=lambda pair: -pair[0]))


def _alternatives(question: Question, session: Session, now: Situation) -> Iterator[tuple[str, Changes]]:
    for changes in question.tries:
        try:
            filled = {key: v.format_map(_known(now)) if isinstance(v, str) else v for key, v in changes.items()}
        except KeyError:
            continue
        if not is_so(filled, session, now):
            yield ", ".join(map(str, filled.values())), filled
    for choice in question.choices if not question.rows else ():
        if choice.untried or choice.positions or not holds(choice.when, now.values):
            continue
        if choice.states and not is_so(choice.states, session, now):
            yield choice.label, dict.fromkeys(() if question.several else question.clears) | choice.states
        elif choice.otherwise:
            yield f"Not: {choice.label}", choice.otherwise
        for follower in (session.questions[id] for id in choice.asks):
            if question.several and not session.has_answered(follower):
                for answer, changes in _alternatives(follower, session, now):
                    yield f"{choice.label}: {answer}", changes


def _known(now: Situation) -> dict[str, str]:
    return {name: f"{value:g}" for name, value in now.values.items() if isinstance(value, float)}
