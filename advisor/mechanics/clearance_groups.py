"""Radial internal clearance of rolling bearings before mounting, ISO 5753-1."""

from functools import cache, lru_cache

from advisor.library.knowledge import knowledge_rows


@lru_cache(maxsize=4096)
def radial_clearance(table: str, bore_mm: float, group: str) -> tuple[float, float] | None:
    """Least and largest clearance in µm; None where the table has no such bore or leaves the group out.

    The tables are deep_groove, cylindrical, spherical, spherical_tapered, self_aligning and self_aligning_tapered.

    >>> radial_clearance("deep_groove", 50, "C3")
    (18.0, 36.0)
    """
    for row in _tables()[table]:
        if float(row["over_mm"]) < bore_mm <= float(row["to_mm"]) and row[f"{group}_min"]:
            return float(row[f"{group}_min"]), float(row[f"{group}_max"])
    return None


@cache
def _tables() -> dict[str, list[dict[str, str]]]:
    tables: dict[str, list[dict[str, str]]] = {}
    for row in knowledge_rows("clearance-groups"):
        tables.setdefault(row["table"], []).append(row)
    return tables
