import math

import numpy as np
import pytest

from advisor.mechanics import plain
from advisor.mechanics import plain_film as film
from advisor.mechanics.plain_fits import centre, class_band, running_classes, table_cell


def test_pressure_speed_and_pv():
    p, v = plain.pressure(2000, 30, 30), plain.sliding_speed(30, 300)
    assert (p, v, plain.pressure_speed(p, v)) == pytest.approx((2.22, 0.471, 1.05), rel=0.003)


def test_width_at_the_pv_limit_of_cast_bronze():
    width = plain.width_for_pv(35000, 0.1, 1, 1.75, 50)
    assert plain.pressure(35000, width, 50) == pytest.approx(17.5)


def test_the_whole_film_check():
    So = film.sommerfeld(plain.pressure(10000, 100, 100), 1.5, 20, 1500)
    eps, beta, beyond = film.journal_position(So, 1)
    mu = film.film_friction(1.5, So, eps, beta)
    power = plain.friction_power(mu, 10000, plain.sliding_speed(100, 1500))
    assert (So, eps, film.least_film(100, 1.5, eps), mu, power) == pytest.approx(
        (0.716, 0.442, 41.9, 0.00762, 599), rel=0.002
    )
    assert beyond is None
    assert film.side_flow(100, 1.5, 1500, eps, 1) == pytest.approx(1.23, rel=0.035)
    assert film.outlet_temperature(40, 599, 1.8e6, 1.23) == pytest.approx(56.2, abs=0.05)


@pytest.mark.parametrize(
    ("eps", "S", "friction", "beta"),
    [
        (0.1, 1.33, 26.4, 79.5),
        (0.2, 0.631, 12.8, 74.0),
        (0.4, 0.264, 5.79, 63.1),
        (0.6, 0.121, 3.22, 50.6),
        (0.8, 0.0446, 1.70, 36.2),
        (0.9, 0.0188, 1.05, 26.5),
    ],
)
def test_against_raimondi_and_boyd(eps, S, friction, beta):
    So = 1 / (2 * math.pi * S)
    journal = film.journal_position(So, 1)
    assert journal.eccentricity == pytest.approx(eps, abs=0.005)
    assert journal.attitude == pytest.approx(beta, abs=0.4)
    assert film.film_friction(1000, So, journal.eccentricity, journal.attitude) == pytest.approx(friction, rel=0.015)


def test_beyond_the_table_the_film_is_marked_and_not_overrated():
    journal = film.journal_position(1 / (2 * math.pi * 0.00474), 1)  # published: 0.97
    assert 0.97 <= journal.eccentricity < 0.975
    assert "above the table" in journal.beyond
    assert "below the table" in film.journal_position(0.06, 1).beyond
    assert "narrower" in film.journal_position(0.1, 0.2).beyond
    assert "wider" in film.journal_position(1, 2).beyond


@pytest.mark.parametrize("ratio", [0.1, 0.25, 0.6, 1, 1.2, 3])
def test_more_load_never_thickens_the_film(ratio):
    eccentricities = [film.journal_position(So, ratio).eccentricity for So in np.geomspace(1e-4, 1e3, 200)]
    assert eccentricities == sorted(eccentricities)
    assert 0 < eccentricities[0] < eccentricities[-1] < 1


def test_permissible_film():
    assert film.trumpler_film(100) == pytest.approx(9.1, abs=0.05)
    assert [film.guide_film(*cell) for cell in [(63, 1), (100, 7.85), (400, 31), (2000, 2)]] == [3, 7, 14, 9]


def test_the_balance_settles_where_plain_repetition_would_swing():
    assert film.settle(lambda T: 20 + 40 * math.exp((60 - T) / 10), 20) == pytest.approx(60, abs=0.01)


def test_the_balance_says_when_it_does_not_settle():
    assert film.settle(lambda T: T + 5, 20) is None


def test_thermal_allowance():
    # 100 mm at 120 °C; a 10 mm bronze wall in 30 mm of iron that is 40 K cooler. By hand:
    # shaft 120 µm; bore 100 × (10 × 18 × 100 + 30 × 10 × 60)/40 = 90 µm; wall 2 × 10 × 18 × 100 = 36 µm.
    shaft = plain.shaft_growth(100, 12, 120)
    assert plain.allowance_free(shaft, plain.bore_growth(100, 10, 100, 18, 30, 100, 10, 120, 40)) == pytest.approx(30)
    assert plain.allowance_free(shaft, plain.bore_growth(100, 10, 100, 18, 30, 71, 21, 120, 0)) == 0
    assert plain.allowance_rigid(shaft, 10, 18, 120) == pytest.approx(156)


def test_bore_loss_of_a_press_fit():
    assert plain.bore_loss(plain.mean_interference(42, 26, 25, 0)) == pytest.approx(17.2)  # 45 H7/p6


@pytest.mark.parametrize(
    ("table", "d", "v", "p", "names"),
    [
        ("oil", 10, 0.4, 11, ["g6"]),
        ("oil", 50, 0.5, 4.9, ["d7"]),
        ("oil", 50, 5, 5, ["e7", "e8"]),
        ("oil", 200, 5.1, 10.1, ["d8", "c8"]),
        ("oil", 500, 1, 1, ["-0.340/-0.400"]),
        ("oil", 60, 0.1, 10, ["f7", "e7"]),
        ("grease", 100, 0.1, 15, ["d8"]),
        ("grease", 100, 0.1, 1, ["-0.250/-0.300"]),
        ("grease", 25, 1, 7, ["d8", "c8"]),
        ("grease", 55, 0.7, 1, ["-0.196/-0.226"]),  # a fifth of the way from -0.18/-0.21 to -0.26/-0.29
    ],
)
def test_table_cells(table, d, v, p, names):
    cell = table_cell(table, d, v, p)
    assert [shaft.name for shaft in cell.shafts] == names
    assert not cell.beyond


@pytest.mark.parametrize(
    ("table", "d", "v", "words"),
    [("grease", 55, 1.24, "ends at 1 m/s"), ("oil", 6, 1, "10 mm row"), ("oil", 800, 9, "500 mm row")],
)
def test_outside_the_table_it_says_so(table, d, v, words):
    assert words in table_cell(table, d, v, 1).beyond[0]


def test_the_closing_example_chooses_h8():
    bore, _ = centre(52.5, running_classes(35, [8], hole=True), [class_band(35, "f7")], within=0)
    assert bore.name == "H8"


def test_a_centred_fit_never_closes_up():
    bore, shaft = centre(5, running_classes(35, [7], hole=True), running_classes(35, [6]), within=0.1)
    assert bore.limits.lower > shaft.limits.upper
