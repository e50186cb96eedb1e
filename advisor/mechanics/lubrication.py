"""Oil film, grease, friction and seals of rolling bearings."""

import numpy as np

from advisor.mechanics.formula import Number, choose, formula


@formula(
    "Reference viscosity",
    "nu1 = 45000*n^-0.83*dm^-0.5 if n < 1000 else 4500*(n*dm)^-0.5",
    "mm²/s",
    "iso281",
)
def reference_viscosity(n: Number, dm: Number) -> Number:
    return choose(n < 1000, 45000 * n**-0.83 * dm**-0.5, 4500 * (n * dm) ** -0.5)


@formula("Viscosity ratio", "kappa = nu/nu1", "", "iso281")
def viscosity_ratio(nu: Number, nu1: Number) -> Number:
    return nu / nu1


@formula("Speed factor", "ndm = n*dm", "mm/min", "skf-2018")
def speed_times_diameter(n: Number, dm: Number) -> Number:
    return n * dm


@formula(
    "Relubrication interval",
    "tf = min(30000, fv*K*(14*10^6/(n*sqrt(d)) - 4*d)*min(2, 2^((70 - T)/15)))",
    "h",
    "grease-interval",
)
def relubrication_interval(K: Number, n: Number, d: Number, T: Number, fv: Number) -> Number:
    """A result of zero or less means that the rule does not apply."""
    return np.minimum(30000, fv * K * (14e6 / (n * np.sqrt(d)) - 4 * d) * np.minimum(2, 2 ** ((70 - T) / 15)))


@formula("Grease to add", "G = k*D*B", "g", "skf-2018")
def grease_quantity(k: Number, D: Number, B: Number) -> Number:
    return k * D * B


@formula(
    "Grease life of the closed bearing",
    "Lg = 10^(6.1 - 4.4*10^-6*max(N, 125000) - 2.5*(max(r, 0.05) - 0.05)"
    " - (0.021 - 1.8*10^-8*max(N, 125000))*max(T, 50))",
    "h",
    "specialist-makers",
)
def grease_life(N: Number, r: Number, T: Number) -> Number:
    """For ball bearings and the best grease. N is n·dm and r is P/C."""
    N, r, T = np.maximum(N, 125000), np.maximum(r, 0.05), np.maximum(T, 50)
    return 10 ** (6.1 - 4.4e-6 * N - 2.5 * (r - 0.05) - (0.021 - 1.8e-8 * N) * T)


@formula("Friction moment", "M = 0.5*mu*P*d", "N·mm", "makers")
def constant_friction(mu: Number, P: Number, d: Number) -> Number:
    return 0.5 * mu * P * d


@formula(
    "Friction moment from the lubricant",
    "M0 = i*10^-7*f0*((nu*n)^(2/3) if nu*n >= 2000 else 160)*dm^3",
    "N·mm",
    "fag-hr1",
)
def lubricant_friction(i: Number, f0: Number, nu: Number, n: Number, dm: Number) -> Number:
    return i * 1e-7 * f0 * choose(nu * n >= 2000, (nu * n) ** (2 / 3), 160) * dm**3


@formula("Load that decides friction", "P1 = max(Fr, ka*Fa + kr*Fr)", "N", "fag-hr1")
def friction_load(Fr: Number, Fa: Number, ka: Number, kr: Number) -> Number:
    return np.maximum(Fr, ka * Fa + kr * Fr)


@formula(
    "Load that decides friction",
    "P1 = 1.6*Fa/e if Fa >= e*Fr else Fr*(1 + 0.6*(Fa/(e*Fr))^3)",
    "N",
    "fag-hr1",
)
def spherical_friction_load(Fr: Number, Fa: Number, e: Number) -> Number:
    return choose(Fa >= e * Fr, 1.6 * Fa / e, Fr * (1 + 0.6 * (Fa / (e * Fr)) ** 3))


@formula("Friction moment from the load", "M1 = z*(P0/C0)^y*P1*dm", "N·mm", "fag-hr1")
def load_friction(z: Number, y: Number, P0: Number, C0: Number, P1: Number, dm: Number) -> Number:
    return z * (P0 / C0) ** y * P1 * dm


@formula("Friction moment of the two seals", "Ms = K1*(d + 0.3*(D - d))^beta + K2", "N·mm", "skf-2018")
def seal_friction(K1: Number, beta: Number, K2: Number, d: Number, D: Number) -> Number:
    return K1 * (d + 0.3 * (D - d)) ** beta + K2


@formula("Power loss", "W = M*n/9550", "W", "mechanics")
def power_loss(M: Number, n: Number) -> Number:
    return M * n / 9550


@formula("Rubbing speed of a seal on the shaft", "v = pi*d*n/60000", "m/s", "mechanics")
def rubbing_speed(d: Number, n: Number) -> Number:
    return np.pi * d * n / 60000
