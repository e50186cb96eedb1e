"""Static safety, speed limits, least loads and axial capacity."""

import numpy as np

from advisor.mechanics.formula import Number, choose, formula, largest, least


@formula("Equivalent static load", "P0 = max(Fr, X0*Fr + Y0*Fa)", "N", "iso76")
def static_load(Fr: Number, Fa: Number, X0: Number, Y0: Number) -> Number:
    return np.maximum(Fr, X0 * Fr + Y0 * Fa)


@formula("Equivalent static load", "P0 = F", "N", "iso76")
def pure_static_load(F: Number) -> Number:
    """A purely radial load on a radial bearing, or a purely axial one on a thrust bearing."""
    return F


@formula("Least share of thrust", "r = least(Fa/F if F > 0 else 1000)", "", "mechanics")
def least_share(Fa: Number, F: Number) -> Number:
    """Over the duty. A step without the load F asks for no thrust, and counts as a large ratio."""
    return least(choose(F > 0, Fa / F, 1000.0))


@formula("Fa/Fr over e", "r = largest(Fa/(e*Fr) if Fr > 0 else 1000 if Fa > 0 else 0)", "", "mechanics")
def thrust_over_e(Fa: Number, Fr: Number, e: Number) -> Number:
    return largest(choose(Fr > 0, Fa / (e * Fr), choose(Fa > 0, 1000.0, 0.0)))


@formula("Static safety", "s0 = C0/P0", "", "iso76")
def static_safety(C0: Number, P0: Number) -> Number:
    return C0 / P0


@formula("Speed limit of the classic method", "nmax = k*A/(D - 10)", "r/min", "machine-elements-sl")
def classic_speed_limit(k: Number, A: Number, D: Number) -> Number:
    return k * A / (D - 10)


@formula("Load angle", "beta = atan(Fa/Fr) if Fr > 0 else 90", "°", "machine-elements-sl")
def load_angle(Fa: Number, Fr: Number) -> Number:
    return choose(Fr > 0, np.degrees(np.arctan2(Fa, Fr)), 90.0)


@formula("Least radial load", "Frm = 1000*kr*(nu*n/1000)^(2/3)*(dm/100)^2", "N", "skf-2018")
def ball_minimum_load(kr: Number, nu: Number, n: Number, dm: Number) -> Number:
    return 1000 * kr * (nu * n / 1000) ** (2 / 3) * (dm / 100) ** 2


@formula("Least radial load", "Frm = 1000*kr*(6 + 4*n/nr)*(dm/100)^2", "N", "skf-2018")
def cylindrical_minimum_load(kr: Number, n: Number, nr: Number, dm: Number) -> Number:
    return 1000 * kr * (6 + 4 * n / nr) * (dm / 100) ** 2


@formula(
    "Thrust that the ribs carry without overheating (SKF)",
    "Fap = k1*(C0 if pi*B*(D + d) <= 50000 else 7500*(C0/1000)^(2/3))*10^4/(n*(d + D)) - k2*Fr",
    "N",
    "skf-2018",
)
def rib_heat_limit(
    k1: Number, k2: Number, C0: Number, d: Number, D: Number, B: Number, n: Number, Fr: Number
) -> Number:
    rating = choose(np.pi * B * (D + d) <= 50000, C0, 7500 * (C0 / 1000) ** (2 / 3))
    return k1 * rating * 1e4 / (n * (d + D)) - k2 * Fr


@formula("Thrust that the ribs carry without breaking (SKF)", "Fap = 1000*k*D^m", "N", "skf-2018")
def rib_strength_limit(k: Number, D: Number, m: Number) -> Number:
    return 1000 * k * D**m


@formula("Thrust that the ribs carry without overheating (FAG)", "Fap = kS*kB*dm^1.5*n^-0.6", "N", "fag-hr1")
def rib_film_limit(kS: Number, kB: Number, dm: Number, n: Number) -> Number:
    return kS * kB * dm**1.5 * n**-0.6


@formula("Thrust that the ribs carry without breaking (FAG)", "Fap = 0.075*kB*dm^2.1", "N", "fag-hr1")
def rib_pressure_limit(kB: Number, dm: Number) -> Number:
    return 0.075 * kB * dm**2.1


@formula("Thrust that the ribs may carry", "Fap = max(0, min(F1, F2, F3, F4, k*Fr))", "N", "makers")
def lowest_rib_limit(F1: Number, F2: Number, F3: Number, F4: Number, k: Number, Fr: Number) -> Number:
    return np.maximum(0, np.minimum(np.minimum(np.minimum(F1, F2), np.minimum(F3, F4)), k * Fr))


@formula("Rating left to a soft raceway", "fH = min(1, fT, (HRC/58)^3.6)", "", "specialist-makers")
def hardness_factor(fT: Number, HRC: Number) -> Number:
    """The lower of a maker's table value fT and the power law."""
    return np.minimum(np.minimum(1, fT), (HRC / 58) ** 3.6)


@formula("Least case depth of the raceway", "Eht = max(0.3, k*Dw)", "mm", "fag-adjacent-parts")
def hardening_depth(k: Number, Dw: Number) -> Number:
    return np.maximum(0.3, k * Dw)
