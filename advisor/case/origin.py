"""Where a case came from, so that any later stage can name the file and line of a key."""

from dataclasses import dataclass, field

from advisor.case.errors import KeyPath, Problem
from advisor.case.spelling import folded


@dataclass(frozen=True)
class Origin:
    """All origins are equal, so that they never make two cases differ. `line` stands in for keys without one."""

    file: str | None = field(default=None, compare=False)
    lines: dict[KeyPath, int] = field(default_factory=dict, compare=False, repr=False)
    line: int | None = field(default=None, compare=False)

    def problem(self, path: KeyPath, cause: str) -> Problem:
        return Problem(cause, ".".join(str(part)[:60] for part in path) or None, self.file, self._line_of(path))

    def _line_of(self, path: KeyPath) -> int | None:
        """The line of the key, however it was spelt, or of the nearest key around it."""
        found: KeyPath = ()
        for part in path:
            steps = [(*found, part), (*found, str(part))]
            step = next((step for step in steps if step in self.lines), None) or next(
                (
                    step
                    for step in self.lines
                    if len(step) == len(found) + 1 and step[:-1] == found and folded(step[-1]) == folded(part)
                ),
                None,
            )
            if step is None:
                break
            found = step
        return self.lines.get(found, self.line)
