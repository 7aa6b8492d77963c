#!/usr/bin/env python3
"""Tabulates the maths functions with mpmath, for the accuracy tests.

    scripts/true_values.py 24 > dimensia/src/simd/tests/true_values.tsv

The argument is the number of rows for each function. A row holds the name, two arguments, the
nearest f64 to the value, and what that leaves out in units of its last place.
"""

import math
import random
import sys

import mpmath as mp

mp.mp.prec = 300
random.seed(1)


def between(low, high):
    return lambda: random.uniform(low, high)


def decades(low, high):
    return lambda: 10 ** random.uniform(low, high)


def signed(draw):
    return lambda: random.choice([-1, 1]) * draw()


def near_one(*signs):
    return lambda: 1 + random.choice(signs) * decades(-15, -0.3)()


def near_right_angle():
    return float(int(decades(0, 13)()) * mp.pi / 2)


def powers():
    """Results of every size, from bases that are hardest near √2 and near 1."""
    base = random.choice([decades(-300, 300), between(0.5, 2), near_one(-1, 1)])()
    return base, random.uniform(-740, 709) / math.log(base)


def unary(*draws):
    return lambda: (random.choice(draws)(), 0.0)


def binary(*draws):
    def pair():
        draw = random.choice(draws)
        return draw(), draw()

    return pair


SMALL, ANY = signed(decades(-20, 0)), signed(decades(-320, 308))
GROWTH = unary(SMALL, between(-2, 2), between(-40, 40), between(-709, 709))
POSITIVE = unary(decades(-320, 308), between(0.25, 4), near_one(-1, 1))
ANGLE = unary(SMALL, between(-7, 7), signed(decades(0, 14)), near_right_angle)
UNIT = unary(SMALL, between(-1, 1), signed(near_one(-1)))
LINE = unary(SMALL, between(-3, 3), signed(decades(0, 12)), ANY)
PLANE = binary(between(-2, 2), signed(decades(-150, 150)))

FUNCTIONS = {
    "exp": (mp.exp, GROWTH),
    "exp2": (lambda x: 2**x, GROWTH),
    "exp_m1": (mp.expm1, GROWTH),
    "sinh": (mp.sinh, GROWTH),
    "cosh": (mp.cosh, GROWTH),
    "tanh": (mp.tanh, GROWTH),
    "ln": (mp.log, POSITIVE),
    "log2": (lambda x: mp.log(x, 2), POSITIVE),
    "log10": (mp.log10, POSITIVE),
    "ln_1p": (mp.log1p, unary(SMALL, between(-1, 3), decades(0, 308))),
    "sin": (mp.sin, ANGLE),
    "cos": (mp.cos, ANGLE),
    "tan": (mp.tan, ANGLE),
    "asin": (mp.asin, UNIT),
    "acos": (mp.acos, UNIT),
    "atanh": (mp.atanh, UNIT),
    "atan": (mp.atan, LINE),
    "asinh": (mp.asinh, LINE),
    "acosh": (mp.acosh, unary(near_one(1), between(1, 4), decades(0, 12), decades(0, 308.2))),
    "cbrt": (lambda x: mp.sign(x) * mp.cbrt(abs(x)), LINE),
    "powf": (mp.power, powers),
    "atan2": (mp.atan2, PLANE),
    "hypot": (mp.hypot, PLANE),
}

for name, (function, draw) in FUNCTIONS.items():
    arity = 2 if name in ("powf", "atan2", "hypot") else 1
    for _ in range(int(sys.argv[1])):
        arguments = draw()
        value = function(*map(mp.mpf, arguments[:arity]))
        nearest = float(value)
        rest = float((value - nearest) / math.ulp(nearest))
        print(name, *map(repr, arguments), repr(nearest), f"{rest:.2f}", sep="\t")
