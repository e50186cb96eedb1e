"""The one way through: from a case to its result."""

from typing import Any

from advisor.case.errors import InputError
from advisor.case.models import Case
from advisor.justification.record import Figure, concluded
from advisor.library.catalogue import Catalogue, builtin_catalogue
from advisor.library.knowledge import knowledge
from advisor.library.rulebook import Rulebook, builtin_rules
from advisor.selection import comparison, outlook
from advisor.selection.answers import unused_keys
from advisor.selection.brief import Brief
from advisor.selection.builder import Built
from advisor.selection.obstacles import obstacles
from advisor.selection.present import Presenter, scored_part
from advisor.selection.rejections import refusal, telling_role
from advisor.selection.result import Result
from advisor.selection.search import Search
from advisor.selection.working import working


def start(case: Case, mode: str, rules: Rulebook | None = None, catalogue: Catalogue | None = None) -> Search:
    """Call it, and use what it returns, inside `working()`."""
    if not isinstance(case, Case):
        raise TypeError("expected a Case; read one with load_case(path) or parse_case(mapping)")
    roles = [position.role for position in case.positions.values()]
    if mode == "advise" and len(roles) == 2 and roles[0] and roles[0] == roles[1]:
        cause = f"both positions are {roles[0]}; one must locate the shaft and the other follow its growth"
        raise case.problem(f"positions.{list(case.positions)[1]}.role", cause)
    return Search(Brief(case, mode, rules or builtin_rules(), catalogue or builtin_catalogue()))


def advise(
    case: Case,
    *,
    top: int = 5,
    rules: Rulebook | None = None,
    catalogue: Catalogue | None = None,
    remedies: bool = True,
) -> Result:
    """The `top` best designs that keep whatever the case pins.

    Where there is none, the result names what blocks and, unless `remedies` is false, the least changes that help.
    """
    if top < 1:
        raise InputError("top must be at least 1")
    with working():
        return _advice(start(case, "advise", rules, catalogue), top, remedies)


def check(case: Case, *, rules: Rulebook | None = None, catalogue: Catalogue | None = None) -> Result:
    """Reviews the design that the case states. What it leaves open is proposed, and never counts as passed."""
    with working():
        search = start(case, "check", rules, catalogue)
        for end in search.brief.ends:
            if end.bearing is None:
                cause = "a check needs the bearing's designation or ratings here; `advise` chooses one"
                raise case.problem(f"positions.{end.name}.bearing", cause)
        built, presenter = search.stated_design(), Presenter()
        data = {"status": "fail" if built.errors else "ok", "missing": search.brief.missing}
        return _result(search, presenter, data | {"designs": [presenter.design(built, 0, {})]}, built)


def evaluate(case: Case, **options: Any) -> Result:
    """`check` where every position names its bearing, else `advise`."""
    if names_every_bearing(case):
        return check(case, rules=options.get("rules"), catalogue=options.get("catalogue"))
    return advise(case, **options)


def names_every_bearing(case: Case) -> bool:
    """A type or design alone only narrows the choice, except for a plain bearing, which has no catalogue."""
    bearings = [position.bearing for position in case.positions.values()]
    return all(b and (b.designation or b.C or b.C0 or b.type == "plain") for b in bearings)


def _advice(search: Search, top: int, remedies: bool) -> Result:
    missing = search.brief.missing
    designs = [] if missing else search.with_a_bush(search.best(top))
    presenter = Presenter()
    data: dict[str, Any] = {"status": "ok" if designs else "no_design", "missing": missing}
    data["designs"] = _designs(search, designs, presenter)
    data["rejections"] = _rejections(search, designs, presenter)
    if not designs and not missing:
        data["blockers"], blocked = obstacles(search, presenter)
        if remedies:
            from advisor.selection.remedies import remedies as least_changes

            data["remedies"] = least_changes(search.brief, blocked)
    return _result(search, presenter, data, next(iter(designs), None))


def _designs(search: Search, designs: list[Built], presenter: Presenter) -> list[dict[str, Any]]:
    found = []
    for rank, built in enumerate(designs):
        refused = comparison.obvious_refusals(search, built) if rank == 0 else {}
        rivals = comparison.rivals(search, designs, refused) if rank == 0 else {}
        found.append(presenter.design(built, rank, rivals) | {"reasons": comparison.main_reasons(built, refused)})
    return found


def _rejections(search: Search, designs: list[Built], presenter: Presenter) -> list[dict[str, Any]]:
    leader = designs[0] if designs else None
    candidate = leader.candidate if leader else next(iter(search.ballot.candidates), None)
    found = []
    for end in (end for end in search.brief.ends if not end.bearing):
        used = [member.type for member in leader.candidate.choices[end.index].option.members] if leader else []
        allowed = {member.type for option in end.options for member in option.members}
        role = telling_role(search, end, candidate)
        for kind in (kind for kind in knowledge("types")["types"] if kind in allowed and kind not in used):
            outcome, figure = refusal(search, end, kind, role, leader)
            node = presenter.graph.add(figure, f"rejections.{end.name}.{kind}")
            found.append({"type": kind, "position": end.name, "outcome": outcome, "text": figure.label, "node": node})
    return found


def _result(search: Search, presenter: Presenter, data: dict[str, Any], leader: Built | None) -> Result:
    brief = search.brief
    data["candidates"] = outlook.candidates(search, presenter.graph)
    if not data["designs"] and search.ballot.candidates:
        _explain_leading_candidate(search, presenter)
    data |= {"mode": brief.mode, "name": brief.case.name, "assumptions": presenter.assumptions(leader)}
    data["unused"] = unused_keys(brief.case, presenter.graph.answered()) if data["designs"] else []
    return Result.model_validate(data | {"justification": presenter.graph.justification()})


def _explain_leading_candidate(search: Search, presenter: Presenter) -> None:
    """Without a design, `why` still answers for the arrangement and the types."""
    candidate = search.ballot.candidates[0]
    fallback: list[Figure] = [search.brief.facts["layout"]]
    causes = [scored_part(part) for part in candidate.layout.parts]
    presenter.graph.add(concluded("Arrangement", candidate.arrangement, causes or fallback), "candidates.0.arrangement")
    for choice in candidate.choices:
        causes, name = [scored_part(part) for part in choice.parts], choice.end.name
        kind = concluded(f"Type at {name}", choice.option.description, causes or fallback)
        presenter.graph.add(kind, f"candidates.0.{name}.type")
