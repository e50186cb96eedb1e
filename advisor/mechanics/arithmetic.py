"""Small steps that every subject needs. The caller gives each its label and unit."""

import numpy as np

from advisor.mechanics import formula as steps
from advisor.mechanics.formula import Number, choose, formula


@formula("Sum", "s = a + b", "", "mechanics")
def add(a: Number, b: Number) -> Number:
    return a + b


@formula("Difference", "s = a - b", "", "mechanics")
def subtract(a: Number, b: Number) -> Number:
    return a - b


@formula("Product", "p = f*a", "", "mechanics")
def scale(f: Number, a: Number) -> Number:
    return f * a


@formula("Ratio", "r = a/b if a != 0 else 0", "", "mechanics")
def ratio(a: Number, b: Number) -> Number:
    return choose(a != 0, a / b, 0 * a)


@formula("Size", "s = abs(a)", "", "mechanics")
def magnitude(a: Number) -> Number:
    return np.abs(a)


@formula("The larger", "m = max(a, b)", "", "mechanics")
def larger(a: Number, b: Number) -> Number:
    return np.maximum(a, b)


@formula("The smaller", "m = min(a, b)", "", "mechanics")
def smaller(a: Number, b: Number) -> Number:
    return np.minimum(a, b)


@formula("Largest over the duty", "m = largest(a)", "", "mechanics")
def largest(a: Number) -> Number:
    return steps.largest(a)


@formula("Least over the duty", "m = least(a)", "", "mechanics")
def least(a: Number) -> Number:
    return steps.least(a)


@formula("Least while turning", "m = least(a if n > 0 else largest(a))", "", "mechanics")
def least_running(a: Number, n: Number) -> Number:
    return steps.least(choose(n > 0, a, steps.largest(a)))


@formula("Mean diameter", "dm = (d + D)/2", "mm", "iso281")
def mean_diameter(d: Number, D: Number) -> Number:
    return (d + D) / 2


@formula("Volume taken up", "V = i*pi/4*(D^2 - d^2)*B/1000", "cm³", "mechanics")
def envelope(i: Number, d: Number, D: Number, B: Number) -> Number:
    return i * np.pi / 4 * (D**2 - d**2) * B / 1000


@formula("Points for size", "points = w*ln(V/V0)/ln(2)", "", "judgement")
def points_per_doubling(w: Number, V: Number, V0: Number) -> Number:
    return w * np.log2(V / V0)


@formula("Points for another bore", "points = w*abs(ln(d/d0))/ln(2)", "", "judgement")
def points_off_bore(w: Number, d: Number, d0: Number) -> Number:
    return w * np.abs(np.log2(d / d0))
