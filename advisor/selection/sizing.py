"""Finds, for an option at a position, the sizes worth a full assessment, best first."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from advisor.inference.engine import Firing
from advisor.justification.record import Facts, Figure, calculate, concluded, tabled
from advisor.library.options import Option
from advisor.library.rule_model import all_hold
from advisor.mechanics import arithmetic
from advisor.selection import sharing
from advisor.selection.brief import Brief, End
from advisor.selection.candidates import Candidate, Choice, Part, parts_of
from advisor.selection.duty import Load
from advisor.selection.plain.assess import bush_screen
from advisor.selection.plain.design import Designer
from advisor.selection.rolling.sheet import Sheet, catalogue_rows, catalogue_sheet, stated_sheet
from advisor.selection.screening import Screen, holds_for_each, rate_sizes, screen
from advisor.selection.shaft import summed

Banned = set[tuple[str, Sheet]]  # sizes that failed at a position


class Pick(NamedTuple):
    sheets: tuple[Sheet, ...]
    points: float


@dataclass(eq=False)
class Shortlist:
    """A screen for the option's bearing and for any thrust bearing beside it. Empty where there are no sizes."""

    choice: Choice
    screens: list[Screen]
    volume_weight: float

    @cached_property
    def scores(self) -> list[Any]:
        """For each screen, the points of each size before its volume counts; minus infinity where it is out."""
        return [np.where(s.passed, s.points + _series_points(self.choice, s.sheet), -np.inf) for s in self.screens]

    @cached_property
    def best(self) -> Pick | None:
        return self.pick()

    @cached_property
    def least_volume(self) -> float:
        return float(sum(_column(s.sheet.volume)[s.passed].min() for s in self.screens)) if self.best else np.inf

    def pick(self, near: tuple[float, float] | None = None, banned: Banned | None = None) -> Pick | None:
        """`near` is a bore to keep to and the points for each doubling away from it. Volume counts from 1 cm³."""
        if not self.screens or not all(s.passed.any() for s in self.screens):
            return None
        sheets, scores = [s.sheet for s in self.screens], self.scores
        if sheets[0].row:
            return (
                None if banned and any((self.choice.end.name, s) in banned for s in sheets) else Pick(tuple(sheets), 0)
            )
        if banned:
            scores = [self._without(banned, sheet, score) for sheet, score in zip(sheets, scores, strict=True)]
        bores, volume, total = _column(sheets[0]["d"]), _column(sheets[0].volume), scores[0]
        partners = None
        if len(sheets) > 1:
            beside = _column(sheets[1].volume)
            own = scores[1] + self.volume_weight * np.log2(beside)
            alike = np.where(bores[:, None] == _column(sheets[1]["d"]), own, -np.inf)
            partners = alike.argmax(axis=1)
            total = np.where(alike.max(axis=1) > -np.inf, total + scores[1][partners], -np.inf)
            volume = volume + beside[partners]
        total = total + self.volume_weight * np.log2(volume)
        if near:
            total = total + arithmetic.points_off_bore(near[1], bores, near[0])
        index = int(np.fmax(total, -np.inf).argmax())
        if not total[index] > -np.inf:
            return None
        indices = [index] if partners is None else [index, int(partners[index])]
        return Pick(tuple(s.single(i) for s, i in zip(sheets, indices, strict=True)), float(total[index]))

    def _without(self, banned: Banned, sheet: Sheet, score: Any) -> Any:
        rows = [failed.row for name, failed in banned if name == self.choice.end.name and failed.option is sheet.option]
        return np.where([any(row is failed for failed in rows) for row in sheet.rows], -np.inf, score)


class Sizer:
    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._bushes = Designer(brief)
        self._sheets: dict[tuple[End, Option, int], Sheet | None] = {}
        self._rated: dict[tuple[Any, ...], Facts] = {}
        self._shortlists: dict[tuple[Any, ...], Shortlist] = {}
        self.smallest: dict[End, float] = {}  # the least volume that passes the screen at each position

    def sheets(self, end: End, option: Option) -> list[Sheet]:
        """Empty where the catalogue has no such size."""
        found = []
        for index, member in enumerate(option.members):
            if (end, member, index) not in self._sheets:
                stated, bore = (end.bearing, end.thrust_bearing)[index], end.facts.get("stated_bore")
                self._sheets[end, member, index] = (
                    stated_sheet(member, stated)
                    if stated
                    else catalogue_sheet(self._brief.catalogue, member, float(bore.value) if bore else None)
                )
            found.append(self._sheets[end, member, index])
        return [sheet for sheet in found if sheet] if all(found) else []

    def is_catalogued(self, option: Option) -> bool:
        """Whether there are sizes of any bore. A plain bearing is made to size."""
        return option.type == "plain" or all(catalogue_rows(self._brief.catalogue, m) for m in option.members)

    def shortlist(self, choice: Choice, candidate: Candidate | None = None) -> Shortlist:
        """An adjusted bearing's load depends on the rest of its candidate."""
        adjusted = candidate if choice.role == "adjusted" else None
        key: tuple[Any, ...] = (choice,)
        if adjusted:  # O and X differ only in how they share loads on the shaft
            key = (choice, *adjusted.choices, self._brief.case.shaft.loads and adjusted.arrangement)
        if key not in self._shortlists:
            weight = self.weight(choice.end, "volume")
            shortlist = Shortlist(choice, self._screens(choice, adjusted), weight[1] if weight else 0)
            self._shortlists[key] = shortlist
            if not choice.end.bearing and choice.option.type != "plain" and shortlist.best:
                self.smallest[choice.end] = min(self.smallest.get(choice.end, np.inf), shortlist.least_volume)
        return self._shortlists[key]

    def weight(self, end: End, measure: str) -> tuple[Firing, float] | None:
        weights = [(f, f.rule.weight.points) for f in end.firings if f.rule.weight and f.rule.weight.measure == measure]
        return max(weights, key=lambda pair: (pair[0].rule.pack_rank, pair[0].rule.priority), default=None)

    def size_parts(self, choice: Choice, sheets: Sequence[Sheet], near: Figure | None) -> list[Part]:
        """The same points that the search counted, now recorded."""
        end = choice.end
        if end.bearing or choice.option.type == "plain":
            return []
        series = [
            (firing, choice.points_of(vote))
            for sheet in sheets
            for firing, vote in choice.votes
            if vote.series and all_hold(vote.series, {"series": sheet.rows[0].series})
        ]
        parts = parts_of(series, end.name)
        volume = summed((sheet.volume for sheet in sheets), "Volume taken up", "cm³")
        least = tabled(
            f"Least volume that would do at {end.name}", self.smallest.get(end, volume.value), "cm³", "typical-ratings"
        )
        measures = {"volume": (arithmetic.points_per_doubling, volume, least)}
        if near and "stated_bore" not in end.facts:
            measures["bore"] = (arithmetic.points_off_bore, sheets[0]["d"], near)
        for measure, (formula, value, reference) in measures.items():
            if weight := self.weight(end, measure):
                firing, points = weight
                figure = calculate(
                    formula, concluded("Points for each doubling", points, [firing.figure]), value, reference
                )
                if abs(figure.value) > 1e-9:
                    parts.append(Part(firing.rule.id, float(figure.value), firing.rule.because, figure, end.name))
        return parts

    def _screens(self, choice: Choice, adjusted: Candidate | None) -> list[Screen]:
        brief, end = self._brief, choice.end
        if choice.option.type == "plain":
            bush = self._bushes.design(end, sharing.plain_load(brief, end, choice.role))
            return [bush_screen(brief, bush, end)] if bush else []
        sheets = self.sheets(end, choice.option)
        if not sheets or end.bearing:
            return [Screen(sheet, np.array([True]), np.zeros(1), []) for sheet in sheets]
        load = self._load(choice, adjusted)
        if load is None:
            return []
        role = {"role": concluded("Role", choice.role, ())}
        found = []
        for sheet, (part, share) in zip(sheets, sharing.split(load, len(sheets)), strict=True):
            key = (end, sheet, part == "thrust", share.radial, None if share.axial.absent else share.axial)
            if key not in self._rated:
                self._rated[key] = rate_sizes(brief, end, sheet, part, share)
            found.append(screen(brief.rules, sheet, self._rated[key] | role))
        return found

    def _load(self, choice: Choice, adjusted: Candidate | None) -> Load | None:
        if adjusted is None:
            return sharing.plain_load(self._brief, choice.end, choice.role)
        both = [self.sheets(each.end, each.option) for each in adjusted.choices]
        if not all(both):
            return None
        index = choice.end.index
        return sharing.adjusted_loads(self._brief, adjusted.arrangement, [sheets[0] for sheets in both], index)[index]


def _column(figure: Figure) -> Any:
    return np.ravel(figure.value)


def _series_points(choice: Choice, sheet: Sheet) -> Any:
    points: Any = 0.0
    for _, vote in choice.votes:
        if vote.series and not sheet.row:
            selected = sheet.memo(vote.series, lambda: _selected(vote.series, sheet))  # noqa: B023
            points = points + np.where(selected, -np.inf if vote.excludes else choice.points_of(vote), 0)
    return points


def _selected(conditions: Any, sheet: Sheet) -> Any:
    return np.all([holds_for_each(condition, sheet.facts["series"].value) for condition in conditions], axis=0)[:, 0]
