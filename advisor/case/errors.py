"""The one error that bad input raises."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

KeyPath = tuple[str | int, ...]

# Control characters, lone surrogates, and the marks that reverse the direction of text.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """The text on one line, with a space for each character that a terminal would act on."""
    return _UNPRINTABLE.sub(" ", text)


def one_line(text: str) -> str:
    """As `printable`, without runs of spaces."""
    return re.sub(" +", " ", printable(text)).strip()


def quoted(value: object) -> str:
    """A user's value as a message shows it."""
    if isinstance(value, dict | list | tuple):
        return "a mapping" if isinstance(value, dict) else "a list"
    if isinstance(value, int) and abs(value) > 10**60:
        return "a very long number"
    text = printable(str(value).lower() if isinstance(value, bool) else str(value))
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}…'"


def listed(words: Iterable[object], last: str = "or") -> str:
    """`a, b or c`."""
    *most, final = map(str, words)
    return f"{', '.join(most)} {last} {final}" if most else final


@dataclass(frozen=True)
class Problem:
    """One fault in an input, with its place as far as that is known."""

    cause: str
    key: str | None = None
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        place = self.file or ""
        if self.line is not None:
            place = f"{place}:{self.line}" if place else f"line {self.line}"
        return printable(": ".join(part for part in (place, self.key, self.cause) if part))


class InputError(ValueError):
    """Input that cannot be used. `problems` holds each fault."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(item) if isinstance(item, str) else item for item in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


@dataclass(frozen=True)
class Fault:
    """A problem whose file and line are not known yet. `lack` marks one that is about a key left out."""

    path: KeyPath
    cause: str
    lack: bool = False


class Faults(ValueError):
    """Raised by a validator that finds several faults, or one below its own key."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = faults
        super().__init__(*faults)

    def __str__(self) -> str:
        return "; ".join(f"{'.'.join(map(str, fault.path))}: {fault.cause}" for fault in self.faults)
