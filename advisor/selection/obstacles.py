"""What blocks a case that has no design."""

from typing import Any

from advisor.justification.record import concluded
from advisor.selection.brief import End
from advisor.selection.builder import Built
from advisor.selection.candidates import Candidate
from advisor.selection.comparison import bearing_words
from advisor.selection.present import Presenter, named_verdicts
from advisor.selection.rejections import refusal, telling_role
from advisor.selection.search import Search

_LOOKED_AT = 60  # candidates, best first


def obstacles(search: Search, presenter: Presenter) -> tuple[list[dict[str, Any]], list[End]]:
    """The errors of the design that comes closest, as findings, and the positions that they concern."""
    closest = search.failed[0] if search.failed else _closest(search)
    if closest is not None and closest.errors:
        judged = [
            (name, verdict, _prefix(closest, name) + mark)
            for name, verdict, mark in named_verdicts(closest)
            if verdict.is_error
        ]
        names = {name for name, _, _ in judged}
        found = [*_uncatalogued_leader(search, presenter), *presenter.findings(judged, "blockers")]
        return found, [end for end in search.brief.ends if names & {None, end.name}]
    leader = next(iter(search.ballot.candidates), None)
    ends = [end for end in search.brief.ends if not _has_sizes(search, end)] or search.brief.ends
    found = []
    for end in ends:
        choices = search.ballot.choices[end.name]
        kind = (
            (leader.choices[end.index] if leader else min(choices, key=lambda c: len(c.exclusions))).option.type
            if choices
            else None
        )
        if kind is None:
            figure = concluded(f"No bearing meets all that is stated for {end.name}.", None, (end.facts["layout"],))
            outcome = "excluded"
        else:
            outcome, figure = refusal(search, end, kind, telling_role(search, end, leader), None)
        node = presenter.graph.add(figure, f"blockers.{end.name}")
        code = "not_in_catalogue" if outcome == "not_catalogued" else "no_suitable_type"
        found.append({"code": code, "severity": "error", "position": end.name, "text": figure.label, "node": node})
    return found, ends


def _uncatalogued_leader(search: Search, presenter: Presenter) -> list[dict[str, Any]]:
    """Where the rules would rather have a bearing that the catalogue lacks, that is the first thing to know."""
    found = []
    for choice in search.ballot.candidates[0].choices:
        if not choice.end.bearing and not search.sizer.is_catalogued(choice.option):
            text = f"Best suited, but not in the catalogue: {choice.option.description}."
            text += " State a maker's ratings to have it checked."
            figure = concluded(text, None, tuple(p.figure for p in choice.parts) or (choice.end.facts["layout"],))
            node = presenter.graph.add(figure)
            found.append(
                {
                    "code": "not_in_catalogue",
                    "severity": "note",
                    "position": choice.end.name,
                    "text": text,
                    "node": node,
                }
            )
    return found


def _has_sizes(search: Search, end: End) -> bool:
    return any(search.sizer.sheets(end, c.option) for c in search.ballot.choices[end.name] if not c.exclusions)


def _closest(search: Search) -> Built | None:
    def nearness(candidate: Candidate) -> float:
        lists = [search.sizer.shortlist(choice, candidate) for choice in candidate.choices]
        if not all(shortlist.screens for shortlist in lists):
            return -1
        margins = [s.margins()[:, s.closest()].clip(min=1e-9).prod() for each in lists for s in each.screens]
        return float(min(margins))

    near = [(nearness(candidate), candidate) for candidate in search.ballot.candidates[:_LOOKED_AT]]
    best = max((value for value, _ in near), default=-1)
    # Of those that come about as close, the one that the rules like best tells most.
    return next((search.attempt(candidate) for value, candidate in near if value >= 0.7 * best > 0), None)


def _prefix(built: Built, name: str | None) -> str:
    """Names the bearing that a blocker is about."""
    for end in built.ends:
        if end[0].slot.end.name == name:
            return f"{'Stated' if end[0].slot.end.bearing else 'Closest'}: {' + '.join(map(bearing_words, end))}. "
    return ""
