"""Best-first search over the candidates: size and assess only as many as the ranking needs."""

import heapq
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from math import inf, log2

from advisor.justification.record import Figure
from advisor.selection.brief import Brief, End
from advisor.selection.builder import Builder, Built
from advisor.selection.candidates import Ballot, Candidate
from advisor.selection.rolling.sheet import Sheet
from advisor.selection.sizing import Banned, Pick, Sizer

_SIZES_TRIED = 8  # for one candidate
_CANDIDATES_TRIED = 40  # that fail in a row before the search gives up
_LONG_LIST = 5
_REPEATS = 2  # how often one locating bearing may lead a design while other ideas wait


class Search:
    def __init__(self, brief: Brief) -> None:
        self.brief, self.ballot, self.sizer, self.builder = brief, Ballot(brief), Sizer(brief), Builder(brief)
        self.failed: list[Built] = []  # the first attempt of each candidate that came to nothing

    def leader(self) -> Built | None:
        """The advice, if enough is stated to size one and any design works."""
        return None if self.brief.missing else next(iter(self.best(1)), None)

    def best(self, count: int, candidates: Iterable[Candidate] | None = None) -> list[Built]:
        """The best designs, each a different idea.

        A candidate waits with the score that its screens promise. Assessment can only lower that, so a finished design
        that comes to the top is better than all that still wait.
        """
        pool = self.ballot.candidates if candidates is None else candidates
        waiting: list[tuple[float, int, Candidate, Built | None]] = [
            (-round(promise, 6), order, candidate, None)
            for order, candidate in enumerate(pool)
            if (promise := self._promises.get(id(candidate))) is not None
        ]
        heapq.heapify(waiting)
        found: dict[tuple[str, ...], Built] = {}
        leads: Counter[str] = Counter()
        failures = 0
        while waiting and len(found) < count and failures < _CANDIDATES_TRIED:
            rank, order, candidate, built = heapq.heappop(waiting)
            if candidate.idea in found or leads[candidate.idea[0]] >= _REPEATS:
                continue
            if built:
                found[candidate.idea] = built
                leads[candidate.idea[0]] += 1
            elif (lower := -round(self._promise_with_bores(candidate), 6)) > rank + 1e-5:
                heapq.heappush(waiting, (lower, order, candidate, None))
            elif built := self.size(candidate):
                heapq.heappush(waiting, (-round(built.score, 6), order, candidate, built))
                failures = 0
            else:
                failures += 1
        return sorted(found.values(), key=lambda built: -round(built.score, 6))

    def with_a_bush(self, designs: list[Built]) -> list[Built]:
        """Where the rules admit bushes and they work, a long list gives them its last place if they earn no better."""
        bushes = [c for c in self.ballot.candidates if all(choice.option.type == "plain" for choice in c.choices)]
        if len(designs) < _LONG_LIST or any(design.candidate in bushes for design in designs):
            return designs
        return [*designs[:-1], *(self.best(1, bushes) or designs[-1:])]

    def stated_design(self) -> Built:
        """The design of a check. Where it can be read in more than one way, the reading with the fewest errors."""
        first = self.ballot.candidates[0]
        readings = [c for c in self.ballot.candidates if c.arrangement == first.arrangement][:2]
        built = self.attempt(first)
        if built.errors and len(readings) > 1:
            return min(built, self.attempt(readings[1]), key=lambda design: len(design.errors))
        return built

    def attempt(self, candidate: Candidate, forced: Mapping[End, tuple[Sheet, ...]] | None = None) -> Built:
        """The candidate with its best sizes or, where none passes, its closest. Every position must have sizes."""
        sizes = []
        for choice in candidate.choices:
            shortlist = self.sizer.shortlist(choice, candidate)
            closest = tuple(s.sheet.single(s.closest()) for s in shortlist.screens)
            sizes.append((forced or {}).get(choice.end) or (shortlist.best.sheets if shortlist.best else closest))
        return self.builder.build(candidate, sizes)

    def size(self, candidate: Candidate, forced: Mapping[End, tuple[Sheet, ...]] | None = None) -> Built | None:
        banned: Banned = set()
        first = None
        for _ in range(_SIZES_TRIED):
            picked = self._picks(candidate, banned, forced or {})
            if picked is None:
                break
            picks, near = picked
            built = self.builder.build(candidate, [pick.sheets for pick in picks])
            if not built.errors:
                for choice, pick in zip(candidate.choices, picks, strict=True):
                    built.size_parts += self.sizer.size_parts(choice, pick.sheets, near)
                return built
            first = first or built
            culprits = _culprits(built)
            if not culprits or any(forced and sheet in forced.get(end, ()) for end, sheet in culprits):
                break
            banned |= {(end.name, sheet) for end, sheet in culprits}
        self.failed += [first] if first else []
        return None

    @cached_property
    def _promises(self) -> dict[int, float]:
        """By the id of each candidate that has sizes at every position."""
        shortlist = self.sizer.shortlist
        picks = [(c, [shortlist(choice, c).best for choice in c.choices]) for c in self.ballot.candidates]
        return {id(c): self._promise(c, best) for c, best in picks if None not in best}

    @cached_property
    def _offsets(self) -> dict[End, float]:
        """A pick counts its volume from 1 cm³, and a score from the least that would do."""
        weights = {end: self.sizer.weight(end, "volume") for end in self.sizer.smallest}
        return {end: weight[1] * log2(self.sizer.smallest[end]) for end, weight in weights.items() if weight}

    def _promise(self, candidate: Candidate, picks: Sequence[Pick | None]) -> float:
        """A bush is made to size, and gets no points for it."""
        points = candidate.points
        for choice, pick in zip(candidate.choices, picks, strict=True):
            if pick and choice.option.type != "plain":
                points += pick.points - self._offsets.get(choice.end, 0)
        return points

    def _promise_with_bores(self, candidate: Candidate) -> float:
        picked = self._picks(candidate, set(), {})
        return self._promise(candidate, picked[0]) if picked else -inf

    @cached_property
    def _shaft_bore(self) -> Figure | None:
        return self.brief.shaft_bore()

    def _picks(
        self, candidate: Candidate, banned: Banned, forced: Mapping[End, tuple[Sheet, ...]]
    ) -> tuple[list[Pick], Figure | None] | None:
        """A proposed bore keeps near the shaft's; if nothing is known of that, near the larger bearing's."""
        lists = [self.sizer.shortlist(choice, candidate) for choice in candidate.choices]

        def pick_all(near: Figure | None) -> list[Pick]:
            picks = []
            for shortlist in lists:
                end = shortlist.choice.end
                weight = self.sizer.weight(end, "bore") if near and "stated_bore" not in end.facts else None
                wish = (float(near.value), weight[1]) if near and weight else None
                usual = shortlist.pick(wish, banned) if wish or banned else shortlist.best
                picks.append(Pick(forced[end], 0) if end in forced else usual)
            return [pick for pick in picks if pick]

        near = None if all("stated_bore" in end.facts for end in self.brief.ends) else self._shaft_bore
        picks = pick_all(near)
        if len(picks) < len(lists):
            return None
        if near is None and len(picks) == 2 and "stated_bore" not in self.brief.ends[0].facts:
            near = max((pick.sheets[0]["d"] for pick in picks), key=lambda bore: bore.value)
            picks = pick_all(near)
        return picks, near


def _culprits(built: Built) -> list[tuple[End, Sheet]]:
    """The sizes to give up. None if an error is of a kind that another size would not mend."""
    own = [(a, verdict) for end in built.ends for a in end for verdict in a.verdicts if verdict.is_error]
    if any(verdict.judgement.require or verdict.judgement.value == "temperature" for _, verdict in own):
        return []
    return [(assessment.slot.end, assessment.slot.sheet) for assessment, _ in own]
