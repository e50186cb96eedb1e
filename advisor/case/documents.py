"""The one reader of YAML and JSON that people write.

Keys are always text. A plain value becomes a number only in JSON's spelling or close to it (`12`, `-0.5`, `6e3`),
and only `true`, `false`, `null` and `~` are words with a meaning. So `no`, `1:12`, `618/4`, `0608`, `.nan` and
dates stay text. Nothing is constructed from a tag.
"""

import os
import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from advisor.case.encodings import decode
from advisor.case.errors import InputError, KeyPath, Problem
from advisor.case.files import MEGABYTE, FilePath, read_bytes, too_large

MAX_BYTES = 2 * MEGABYTE
MAX_DEPTH = 30
MAX_VALUES = 100_000  # with every alias written out
MAX_ALIASES = 2_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NUMBER = re.compile(r"[-+]?(?:0|[1-9][0-9]{0,17}|(?=\.[0-9]))(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
_WORDS = {
    spelling: value
    for word, value in (("true", True), ("false", False), ("null", None), ("~", None), ("", None))
    for spelling in (word, word.title(), word.upper())
}
_HINTS = {
    "cannot start any token": "indent with spaces, not tabs, and put text that starts with a sign in quotes",
    "nesting depth": f"there is a limit of {MAX_DEPTH} levels",
    "tab character": "indent with spaces, not tabs",
    "mapping values are not allowed": "check the indentation, and put text that holds ': ' in quotes",
    "expected ':'": "write 'key: value', with a space after the colon",
    "expected key": "check the indentation and the quotes",
    "end of stream": "a quote or bracket is not closed",
    "expected ',' or": "a comma or closing bracket is missing",
}


@dataclass(frozen=True)
class Document:
    """A file's content, and where each part of it stands."""

    data: Any
    file: str | None = None
    lines: dict[KeyPath, int] = field(default_factory=dict, repr=False)
    spellings: dict[KeyPath, str] = field(default_factory=dict, repr=False)  # of numbers and truth values

    def line(self, *path: str | int) -> int | None:
        """The line of a key or list item; for one that is not there, that of the nearest around it."""
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path)

    def problem(self, cause: str, *path: str | int) -> Problem:
        return Problem(cause, ".".join(map(str, path)) or None, self.file, self.line(*path))

    def as_written(self, value: Any, *path: str | int) -> Any:
        """The value at `path`, with numbers as their text: `18.000` and `6205E3` are not yet 18 and 6205000."""
        if isinstance(value, dict):
            return {key: self.as_written(item, *path, key) for key, item in value.items()}
        if isinstance(value, list):
            return [self.as_written(item, *path, index) for index, item in enumerate(value)]
        return self.spellings.get(path, value)


def read_document(path: FilePath) -> Document:
    file = os.fspath(path)
    return parse_document(decode(read_bytes(path, MAX_BYTES), file), file)


def parse_document(text: str | bytes, file: str | None = None) -> Document:
    if len(text) > MAX_BYTES:
        raise too_large(file or "", MAX_BYTES)
    text = _tidied(text if isinstance(text, str) else decode(text, file or ""))
    try:
        return _Builder(text, file).document()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, file)) from None
    except (yaml.YAMLError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start()) + 1 if found else None
        raise InputError(Problem("the text holds a control character", None, file, line)) from None


def _tidied(text: str) -> str:
    """Removes what editors and pasting leave behind and YAML stumbles over. Lines keep their numbers."""
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if "\xa0" in text:
        text = re.sub(r"(?m)^[ \xa0-]+|[:,]\xa0", lambda found: found[0].replace("\xa0", " "), text)
    if "\t" in text:
        text = "\n".join(line.rstrip(" \t") for line in text.split("\n"))
    if _is_json(text) and "\\u" in text:  # JSON writes rare characters as two escapes, YAML as one
        text = re.sub(r"\\\\|\\u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})", _one_escape, text)
    return text


def _is_json(text: str) -> bool:
    return re.match(r'\s*\{\s*"', text) is not None


def _one_escape(pair: re.Match[str]) -> str:
    return f"\\U{ord(bytes.fromhex(pair[1] + pair[2]).decode('utf-16-be')):08x}" if pair[1] else pair[0]


def _syntax_problem(error: yaml.MarkedYAMLError, file: str | None) -> Problem:
    fault = error.problem or "it cannot be parsed"
    unfinished = any(words in fault for words in ("expected ':'", "end of stream", "expected ',' or"))
    mark = (error.context_mark if unfinished else None) or error.problem_mark
    hint = next((f"; {hint}" for words, hint in _HINTS.items() if words in fault), "")
    return Problem(f"not valid YAML or JSON ({fault}){hint}", None, file, mark.line + 1 if mark else None)


class _Builder:
    """Builds the data from the parser's events, so that every limit holds before the work is done."""

    def __init__(self, text: str, file: str | None) -> None:
        self.next_event = _LOADER(text).get_event
        self.json = _is_json(text)
        self.file = file
        self.lines: dict[KeyPath, int] = {}
        self.spellings: dict[KeyPath, str] = {}
        self.anchors: dict[str, tuple[Any, KeyPath]] = {}
        self.repeats: list[Problem] = []
        self.values = 0
        self.aliases = 0

    def document(self) -> Document:
        data = None
        while not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.DocumentStartEvent):
                first = self.next_event()
                if data is None:
                    data = self.value(first, ())
                elif getattr(first, "value", None) != "":
                    raise self.refusal("a second document starts here; a file holds one", event)
        if self.repeats:
            raise InputError(*self.repeats)
        return Document(data, self.file, self.lines, self.spellings)

    def refusal(self, cause: str, event: Any, path: KeyPath = ()) -> InputError:
        return InputError(Problem(cause, ".".join(map(str, path[:6])) or None, self.file, _line(event)))

    def count(self, event: Any, path: KeyPath) -> None:
        self.values += 1
        if self.values > MAX_VALUES:
            raise self.refusal(f"more than the limit of {MAX_VALUES} values, with aliases written out", event)
        if len(path) > MAX_DEPTH:
            raise self.refusal(f"nested deeper than the limit of {MAX_DEPTH} levels", event, path)

    def value(self, event: Any, path: KeyPath) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self.alias(event, path)
        self.count(event, path)
        if event.tag is not None and event.tag != "tag:yaml.org,2002:str":
            raise self.refusal("YAML tags are not read; put text that starts with ! in quotes", event, path)
        if kind is yaml.ScalarEvent:
            value = event.value if event.style or event.tag else self.plain(event.value, path)
        else:
            value = self.mapping(path) if kind is yaml.MappingStartEvent else self.sequence(path)
        if event.anchor:
            self.anchors[event.anchor] = (value, path)
        return value

    def plain(self, text: str, path: KeyPath) -> Any:
        value: Any
        if text in _WORDS:
            value = _WORDS[text]
        elif number := _NUMBER.fullmatch(text):
            value = float(text) if number.lastindex else int(text)
        else:
            return text[1:-1] if text[0] in "“„‘" and text[-1] in "”“’" else text
        if value is not None and not (self.json and repr(value) == text):  # a program's number is no one's spelling
            self.spellings[path] = text
        return value

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            place = (*path, len(items))
            self.lines[place] = _line(event)
            items.append(self.value(event, place))
        return items

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        items: dict[str, Any] = {}
        merged: list[tuple[Any, KeyPath, Any]] = []
        last_key = ""
        last: Any = None
        while type(event := self.next_event()) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self.refusal("a key must be plain text", event, path)
            key = event.value.strip()
            content = self.next_event()
            place = (*path, key)
            if last is not None and key[:1].isdigit() and _split_at_comma(last, event, content):
                self.count(event, path)
                items[last_key] = last.value = f"{last.value},{key}"
                last.end_mark = event.end_mark
                self.spellings.pop((*path, last_key), None)
            elif key == "<<":
                merged.append((self.value(content, place), place, event))
            else:
                if key in items and len(self.repeats) < 50:
                    cause = f"the key is repeated; it is also on line {self.lines[place]}"
                    self.repeats += self.refusal(cause, event, place).problems
                self.lines[place] = _line(event)
                items[key] = self.value(content, place)
                last_key, last = key, content
        for source, place, event in merged:
            self.merge(items, source, place, event)
        return items

    def merge(self, items: dict[str, Any], source: Any, place: KeyPath, event: Any) -> None:
        many = isinstance(source, list)
        for index, part in enumerate(source if many else [source]):
            if not isinstance(part, dict):
                raise self.refusal("only mappings can be merged with <<", event, place)
            origin = (*place, index) if many else place
            for key, item in part.items():
                if key not in items:
                    items[key] = self.copy(item, (*origin, key), (*place[:-1], key), event)

    def alias(self, event: Any, path: KeyPath) -> Any:
        self.aliases += 1
        if self.aliases > MAX_ALIASES:
            raise self.refusal(f"more than the limit of {MAX_ALIASES} aliases", event, path)
        if event.anchor not in self.anchors:
            raise self.refusal(f"the alias *{event.anchor} has no finished anchor before it", event, path)
        return self.copy(*self.anchors[event.anchor], path, event)

    def copy(self, value: Any, origin: KeyPath, path: KeyPath, event: Any) -> Any:
        self.count(event, path)
        if origin in self.lines:
            self.lines.setdefault(path, self.lines[origin])
        if origin in self.spellings:
            self.spellings[path] = self.spellings[origin]
        if isinstance(value, dict):
            return {key: self.copy(item, (*origin, key), (*path, key), event) for key, item in value.items()}
        if isinstance(value, list):
            return [self.copy(item, (*origin, index), (*path, index), event) for index, item in enumerate(value)]
        return value


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _split_at_comma(before: Any, key: Any, content: Any) -> bool:
    """In `{load: 4,5 kN}` YAML sees the value `4` and a key `5 kN` without a value."""
    return (
        all(type(event) is yaml.ScalarEvent and not event.style for event in (before, key, content))
        and content.value == ""
        and before.value[-1:].isdigit()
        and len(before.value) < 40
        and key.start_mark.index == before.end_mark.index + 1
    )
