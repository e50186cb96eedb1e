"""A journal bearing as plain numbers, to search for its running temperature. Units are those of plain_film."""

from functools import lru_cache
from typing import NamedTuple

from advisor.mechanics import plain, viscosity
from advisor.mechanics import plain_film as film

CLOSED = 0.01  # ‰; the film formulas need some clearance, so one that has closed up is held at this


class Point(NamedTuple):
    load: float
    speed: float


class Oil(NamedTuple):
    """Without a viscosity at 100 °C, `nu` holds at every temperature."""

    nu: float
    nu100: float | None
    density: float


class Cooling(NamedTuple):
    """By the housing (`transfer` and `area`) from the ambient `start`, or by oil of this `capacity` from its inlet."""

    start: float
    transfer: float = 0
    area: float = 0
    capacity: float | None = None


class Clearance(NamedTuple):
    """As mounted, in µm. Warmth takes `loss + slope·(T − 20)` from it, and adds nothing."""

    mounted: float
    loss: float = 0
    slope: float = 0


class Rig(NamedTuple):
    d: float
    B: float
    clearance: Clearance
    oil: Oil
    cooling: Cooling


class Heat(NamedTuple):
    film: float  # °C
    hottest: float  # at the outlet of a forced feed


def film_at(rig: Rig, point: Point, T: float) -> float:
    psi, _, journal = _state(rig, point, T)
    return float(film.least_film(rig.d, psi, journal.eccentricity))


@lru_cache(maxsize=4096)
def settled(rig: Rig, point: Point) -> Heat | None:
    """None where friction makes more heat than is carried off at any temperature that an oil can stand."""
    T = film.settle(lambda T: _balance(rig, point, T).film, rig.cooling.start)
    return None if T is None else Heat(T, _balance(rig, point, T).hottest)


def _state(rig: Rig, point: Point, T: float) -> tuple[float, float, film.Journal]:
    oil, (mounted, loss, slope) = rig.oil, rig.clearance
    psi = max((mounted - max(0, loss + slope * (T - 20))) / rig.d, CLOSED)
    nu = oil.nu if oil.nu100 is None else viscosity.viscosity_at(oil.nu, oil.nu100, T)
    eta = film.dynamic_viscosity(viscosity.oil_density(oil.density, T), nu)
    So = float(film.sommerfeld(plain.pressure(point.load, rig.B, rig.d), psi, eta, point.speed))
    return psi, So, film.journal_position(So, rig.B / rig.d)


def _balance(rig: Rig, point: Point, T: float) -> Heat:
    psi, So, (eps, beta, _) = _state(rig, point, T)
    friction = film.film_friction(psi, So, eps, beta)
    power = plain.friction_power(friction, point.load, plain.sliding_speed(rig.d, point.speed))
    start, transfer, area, capacity = rig.cooling
    if capacity is None:
        balanced = float(film.air_cooled_temperature(start, power, transfer, area))
        return Heat(balanced, balanced)
    outlet = film.outlet_temperature(
        start, power, capacity, film.side_flow(rig.d, psi, point.speed, eps, rig.B / rig.d)
    )
    return Heat(float(film.film_temperature(start, outlet)), float(outlet))
