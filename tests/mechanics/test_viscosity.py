import numpy as np
import pytest

from advisor.mechanics.viscosity import (
    grade_viscosity,
    least_grade,
    oil_density,
    viscosity_100,
    viscosity_at,
    viscosity_grades,
    viscosity_index,
)


def test_walther_check_values():
    assert viscosity_at(68, 8.52, 70) == pytest.approx(19.84, abs=0.005)
    assert viscosity_at(220, 18.7, np.array([40, 60, 100])) == pytest.approx([220, 78.19, 18.7], abs=0.005)


@pytest.mark.parametrize(("nu40", "nu100", "index"), [(73.3, 8.86, 92.4), (22.83, 5.05, 156.4)])
def test_viscosity_index_both_ways(nu40, nu100, index):
    assert viscosity_index(nu40, nu100) == pytest.approx(index, abs=0.5)
    assert viscosity_100(nu40, index) == pytest.approx(nu100, rel=0.003)


@pytest.mark.parametrize(("nu40", "at_85", "at_95"), [(10, 2.59, 2.64), (100, 10.52, 11.07), (1500, 57.93, 64.22)])
def test_the_solution_of_the_extract_meets_the_full_table(nu40, at_85, at_95):
    assert (viscosity_100(nu40, 85), viscosity_100(nu40, 95)) == (at_85, at_95)
    assert viscosity_100(nu40, 85.001) == pytest.approx(at_85, rel=0.01)
    assert viscosity_100(nu40, 95.001) == pytest.approx(at_95, rel=0.01)


@pytest.mark.parametrize("index", [0, 85, 95, 150, 300])
def test_a_thicker_grade_is_thicker_when_hot(index):
    at_40 = [grade_viscosity(grade) for grade in viscosity_grades()]
    at_100 = [viscosity_100(nu40, index) for nu40 in at_40]
    assert len(at_100) == 18
    assert at_100 == sorted(set(at_100))
    assert all(hot < warm for hot, warm in zip(at_100, at_40, strict=True))


def test_least_grade():
    assert least_grade(19.8, 70, 95) == 68
    assert least_grade(19.9, 70, 95) == 100
    assert least_grade(2, 40, 95) == 2
    assert least_grade(65, 100, 95) is None


def test_density_check_values():
    assert oil_density(880, np.array([40, 70, 100])) == pytest.approx([864.6, 845.5, 826.2], abs=0.06)
