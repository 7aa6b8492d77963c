#!/usr/bin/env python3
"""Times a cold debug build of one formula, and `cargo check` of many, in dimensia and in uom.

    scripts/build_time.py [COUNT...]

The cold build is also timed for a crate that has nalgebra. Run it on idle cores.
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
NALGEBRA = 'nalgebra = "0.35"'


def measure(folder, dependency, source, counts):
    """The cost of each piece of work, by its name."""
    crate = Crate(folder / "alone", dependency)
    crate.write(source(1))
    costs = {"Cold debug build, one formula": crate.cargo("build")}
    beside = Crate(folder / "beside", f"{dependency}\n{NALGEBRA}")
    beside.write(source(1))
    costs["The same, with nalgebra"] = beside.cargo("build")
    crate.cargo("check")
    for count in counts:
        runs = []
        for _ in range(3):
            crate.write(source(count))
            runs.append(crate.cargo("check"))
        costs[f"`cargo check`, {count:,} formulas"] = min(runs)
    return costs


def cell(cost):
    return f"{cost.wall:.2f} s ({cost.cpu:.2f} s), {cost.megabytes:.0f} MB"


counts = [int(count) for count in sys.argv[1:]] or [100, 1000, 10000]
with tempfile.TemporaryDirectory() as folder:
    ours = measure(Path(folder, "dimensia"), *LIBRARIES["dimensia"], counts)
    # The largest size is there to show how dimensia scales.
    theirs = measure(Path(folder, "uom"), *LIBRARIES["uom"], [n for n in counts if n <= 1000])

print("Elapsed time (processor time), and the memory of the largest process\n")
print("| Work | dimensia | uom | Ratio of elapsed times |\n|---|--:|--:|--:|")
for work, cost in ours.items():
    if other := theirs.get(work):
        print(f"| {work} | {cell(cost)} | {cell(other)} | {cost.wall / other.wall:.2f} |")
    else:
        print(f"| {work} | {cell(cost)} | not measured | |")
