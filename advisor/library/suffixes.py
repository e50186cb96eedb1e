"""Splits the text after a bearing's number into the suffixes of knowledge/designations.yaml."""

import re
from functools import cache
from typing import Any, NamedTuple

from advisor.library.knowledge import knowledge

Entry = dict[str, Any]

_WORD = re.compile(r"[^\s\-/.,;+_()]+")
_TYPED_APART = re.compile(r"(?<![A-Z0-9])(2(?=[ -](?:RS|RZ|Z))|C(?= [0-5]\b))[ -]")  # 2 RS, C 3
_UNMISTAKABLE_GROUPS = ("closure", "clearance")


class Suffixes(NamedTuple):
    known: dict[str, Entry]
    unknown: tuple[str, ...]


def read_suffixes(text: str, bearing_type: str) -> Suffixes:
    """The suffixes in upper-case `text`. A second one of a group contradicts the first, and counts as unknown."""
    table = _table(bearing_type)
    known: dict[str, Entry] = {}
    unknown: list[str] = []
    for word in _WORD.findall(_TYPED_APART.sub(r"\1", text)):
        codes, rest = _split(word, table)
        for code in codes:
            if any(entry["group"] == table[code]["group"] for other, entry in known.items() if other != code):
                unknown.append(code)
            else:
                known[code] = table[code]
        if rest:
            unknown.append(rest)
    return Suffixes(known, tuple(unknown))


@cache
def _table(bearing_type: str) -> dict[str, Entry]:
    """The entries that apply to a type, by code, the longest code first."""
    table: dict[str, Entry] = {}
    for entry in knowledge("designations")["suffixes"]:
        if bearing_type in entry.get("types", [bearing_type]):
            for code in entry["codes"]:
                table.setdefault(code, entry)
    return dict(sorted(table.items(), key=lambda item: -len(item[0])))


def _split(word: str, table: dict[str, Entry]) -> tuple[list[str], str]:
    """The codes run together in a word, and its unknown rest. Single letters in an unknown word mean nothing."""
    whole = _split_whole(word, table, frozenset())
    if whole is not None:
        return whole, ""
    for code, entry in table.items():
        rest = word.removeprefix(code)
        if rest != word and len(code) > 1 and entry["group"] in _UNMISTAKABLE_GROUPS and not rest[:1].isdigit():
            codes, rest = _split(rest, table)
            return [code, *codes], rest
    return [], word


def _split_whole(word: str, table: dict[str, Entry], used_groups: frozenset[str]) -> list[str] | None:
    if not word:
        return []
    for code, entry in table.items():
        if word.startswith(code) and entry["group"] not in used_groups:
            rest = _split_whole(word[len(code) :], table, used_groups | {entry["group"]})
            if rest is not None:
                return [code, *rest]
    return None
