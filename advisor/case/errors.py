"""The one error that bad input raises."""

from dataclasses import dataclass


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
        return ": ".join(part for part in (place, self.key, self.cause) if part)


class InputError(ValueError):
    """Input that cannot be used. `problems` holds each fault."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(item) if isinstance(item, str) else item for item in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
