#!/usr/bin/env python3
"""Times a cold debug build of one formula, and `cargo check` of many, in dimensia and in uom.

    scripts/build_time.py [COUNT...]
"""

import sys
import tempfile
from pathlib import Path

from scratch_crate import DIMENSIA, Crate

# The signature, then the body in each library. `#` stands for a number that differs every time.
FORMULAS = [
    ("(m: Mass, v: Velocity, h: Length, g: Acceleration) -> Energy",
     "# * m * v^2 + m * g * h", "# * m * v * v + m * g * h"),
    ("(rho: MassDensity, v: Velocity, a: Area) -> Force",
     "# * rho * v^2 * a", "# * rho * v * v * a"),
    ("(l: Length, g: Acceleration) -> Time",
     "# * sqrt(l / g)", "# * (l / g).sqrt()"),
    ("(x: Length, t: Time, tau: Time, v: Velocity) -> Length",
     "x * exp(-t / tau) + # * v * t", "x * (-t / tau).exp() + # * v * t"),
]


def functions(count, column):
    for index in range(count):
        formula = FORMULAS[index % len(FORMULAS)]
        yield f"pub fn f{index}{formula[0]} {{ {formula[column].replace('#', f'{index}.5')} }}\n"


LIBRARIES = {
    "dimensia": (DIMENSIA, lambda n: f"dimensia::physics! {{\n{''.join(functions(n, 1))}}}\n"),
    "uom": ('uom = "0.38"', lambda n: f"use uom::si::f64::*;\n{''.join(functions(n, 2))}"),
}


def report(work, library, cost):
    print(f"| {work} | {library} | {cost.wall:.2f} s | {cost.cpu:.2f} s | {cost.megabytes:.0f} MB |")


print("| Work | Library | Elapsed | Processor time | Memory |\n|---|---|--:|--:|--:|")
with tempfile.TemporaryDirectory() as folder:
    for library, (dependency, source) in LIBRARIES.items():
        crate = Crate(Path(folder, library), dependency)
        crate.write(source(1))
        report("Cold debug build, one formula", library, crate.cargo("build"))
        crate.cargo("check")
        for count in map(int, sys.argv[1:] or [100, 1000, 10000]):
            # The largest size is there to show how dimensia scales.
            if library == "uom" and count > 1000:
                continue
            costs = []
            for _ in range(3):
                crate.write(source(count))
                costs.append(crate.cargo("check"))
            report(f"`cargo check`, {count:,} formulas", library, min(costs))
