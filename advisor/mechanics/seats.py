"""What fits and temperature do to a ring. Interference and clearance are in µm."""

import numpy as np

from advisor.mechanics.formula import Number, formula


@formula(
    "Interference that the load and heat ask for",
    "I = (max(0.08*sqrt(d*Fr/B), 0.02*Fr/B if Fr > 0.2*C0 else 0) + 0.0015*d*max(0, dT) + s)*fh",
    "µm",
    "ntn",
)
def interference_needed(d: Number, B: Number, Fr: Number, C0: Number, dT: Number, s: Number, fh: Number) -> Number:
    """dT is bearing minus surroundings, s the loss by smoothing and fh the factor for a hollow shaft."""
    by_load = max(0.08 * np.sqrt(d * Fr / B), 0.02 * Fr / B if Fr > 0.2 * C0 else 0)
    return (by_load + 0.0015 * d * max(0, dT) + s) * fh


@formula("Diameter ratio of the inner ring", "ce = d/(k*(D - d) + d)", "", "skf-2018")
def ring_ratio(d: Number, D: Number, k: Number) -> Number:
    return d / (k * (D - d) + d)


@formula("Factor for the hollow shaft", "fh = (1 - ci^2*ce^2)/(1 - ci^2) if ci > 0.5 else 1", "", "mechanics")
def hollow_shaft_factor(ci: Number, ce: Number) -> Number:
    return (1 - ci**2 * ce**2) / (1 - ci**2) if ci > 0.5 else 1.0


@formula("Interference that the housing loses when warm", "dI = 1000*(ah - ar)*D*(T - 20)", "µm", "ntn")
def housing_expansion(ah: Number, ar: Number, D: Number, T: Number) -> Number:
    return 1000 * (ah - ar) * D * (T - 20)


@formula("Clearance lost to the fits", "cf = 0.8*max(0, Ii - s)/fh + 0.7*max(0, Io - s)", "µm", "fag-hr1")
def fit_loss(Ii: Number, Io: Number, s: Number, fh: Number) -> Number:
    return 0.8 * max(0, Ii - s) / fh + 0.7 * max(0, Io - s)


@formula("Clearance lost to the temperature difference", "ct = 0.012*dm*dT", "µm", "skf-2018")
def temperature_loss(dm: Number, dT: Number) -> Number:
    return 0.012 * dm * dT


@formula("Operating clearance", "c = c0 - cf - ct", "µm", "makers")
def operating_clearance(c0: Number, cf: Number, ct: Number) -> Number:
    return c0 - cf - ct


@formula("Mean operating clearance", "c = (cmin + cmax)/2 - cf - ct", "µm", "makers")
def mean_operating_clearance(cmin: Number, cmax: Number, cf: Number, ct: Number) -> Number:
    return (cmin + cmax) / 2 - cf - ct


@formula("Temperature at which the inner ring slips on", "Tm = 20 + (I + g)/(1000*alpha*d)", "°C", "mechanics")
def mounting_temperature(I: Number, g: Number, alpha: Number, d: Number) -> Number:
    return 20 + (I + g) / (1000 * alpha * d)
