import csv
from dataclasses import asdict
from pathlib import Path

import pytest

from advisor.case.errors import InputError
from advisor.mechanics.clearance_groups import radial_clearance
from advisor.mechanics.tolerances import deviations, ring_fit, ring_lower_deviation, standard_tolerance

# The fit tables of the FAG catalogue, without their misprinted cells.
CELLS = list(csv.DictReader((Path(__file__).parents[1] / "data" / "fits.csv").read_text().splitlines()))


def test_the_whole_fit_table_is_there():
    assert len(CELLS) == 834


@pytest.mark.parametrize("name", sorted({cell["class"] for cell in CELLS}))
def test_every_published_cell_at_both_ends_of_its_step(name):
    for cell in (cell for cell in CELLS if cell["class"] == name):
        expected = {key: float(value) for key, value in cell.items() if key.endswith("_um")}
        for size in (float(cell["over_mm"]) + 0.001, float(cell["to_mm"])):
            assert asdict(ring_fit(size, name)) == pytest.approx(expected, abs=0.051), size


@pytest.mark.parametrize(
    ("size", "name", "upper", "lower"),
    [
        (45, "c11", -130, -290),
        (50, "e8", -50, -89),
        (70, "s6", 78, 59),
        (150, "r6", 90, 65),
        (50, "E8", 89, 50),
        (90, "K7", 10, -25),
        (90, "M7", 0, -35),
        (90, "N7", -10, -45),
        (90, "P7", -24, -59),
        (90, "P8", -37, -91),
        (300, "M6", -9, -41),
        (600, "M7", -26, -96),
        (900, "f6", -86, -142),
        (2200, "M7", -68, -243),
        (90, "K8", 16, -38),
        (90, "k8", 54, 0),
        (90, "N9", 0, -87),
        (90, "M9", -13, -100),
        (2, "N9", -4, -29),
        (2, "K9", 0, -25),
        (2, "j8", 8, -6),
        (40, "J8", 24, -15),
        (40, "Js7", 12.5, -12.5),
    ],
)
def test_check_values_and_the_special_rules(size, name, upper, lower):
    assert deviations(size, name) == (upper, lower)


@pytest.mark.parametrize(
    ("size", "name", "words"),
    [
        (600, "j6", "only up to 500 mm.*js6"),
        (600, "J7", "only up to 500 mm.*JS7"),
        (600, "c8", "only up to 500 mm"),
        (600, "C8", "only up to 500 mm"),
        (10, "j8", "only up to 3 mm"),
        (10, "j4", "only j5, j6, j7, j8"),
        (10, "K9", "only up to 3 mm"),
        (10, "K1", "starts at grade 3"),
        (2501, "h6", "up to 2500 mm"),
        (0, "h6", "over 0"),
        (float("nan"), "h6", "over 0"),
        (10, "q6", "letters"),
        (10, "h19", "grades"),
        (10, "6h", "not a tolerance class"),
    ],
)
def test_an_undefined_class_is_refused_with_its_cause(size, name, words):
    with pytest.raises(InputError, match=words):
        deviations(size, name)


def test_standard_tolerances():
    assert [standard_tolerance(*cell) for cell in [(3, 1), (50, 5), (50.1, 5), (800, 5)]] == [0.8, 11, 13, 36]


def test_ring_tolerances_by_family():
    assert ring_lower_deviation(25, "inner") == -10
    assert ring_lower_deviation(25, "inner", "tapered") == -12
    assert ring_lower_deviation(90, "outer", "tapered") == -18
    assert ring_lower_deviation(90, "outer", "thrust") == -22
    assert ring_lower_deviation(600, "inner", "tapered") is None
    assert ring_fit(2000, "m6").interference_max_um is None


@pytest.mark.parametrize(
    ("table", "bore", "group", "expected"),
    [
        ("deep_groove", 50, "CN", (6, 23)),
        ("deep_groove", 50.5, "CN", (8, 28)),
        ("deep_groove", 5, "C4", None),
        ("deep_groove", 600, "CN", None),
        ("cylindrical", 15, "C3", (35, 60)),
        ("spherical", 80, "C5", (145, 180)),
        ("spherical_tapered", 80, "CN", (70, 95)),
        ("self_aligning", 12, "C2", (2, 10)),
        ("self_aligning_tapered", 160, "C4", (140, 191)),
    ],
)
def test_clearance_groups(table, bore, group, expected):
    assert radial_clearance(table, bore, group) == expected
