#!/usr/bin/env python3
"""Checks that a scalar formula compiles to the instructions of the same function written by hand."""

import re
import sys
import tempfile
from pathlib import Path

from scratch_crate import DIMENSIA, Crate

# Attributes, parameters, result, the formula, and the same in Rust.
CASES = {
    "drag": ("", "rho: Density, v: Velocity, cd: 1, area: Area", "Force",
             "1/2 * rho * v^2 * cd * area", "0.5 * rho * (v * v) * cd * area"),
    "lennard_jones": ("", "r: Length, sigma: Length, e: Energy", "Energy",
                      "let x = sigma / r; 4 * e * (x^12 - x^6)",
                      "let x = sigma / r; 4.0 * e * (x.powi(12) - x.powi(6))"),
    "pendulum": ("#[generic]", "l: Length, g: Acceleration", "Time",
                 "TAU * sqrt(l / g)", "std::f64::consts::TAU * (l / g).sqrt()"),
    "decay": ("", "m: Mass, t: Time, tau: Time", "Mass", "m * exp(-t / tau)", "m * (-t / tau).exp()"),
    "feet": ("", "a: Length in ft, b: Length in ft", "Length in ft", "a + b", "a + b"),
    "speed": ("", "d: Length in km, t: Time in s", "Velocity", "d / t", "d / t * 1000.0"),
}


def source(name, is_checked):
    attributes, parameters, result, formula, by_hand = CASES[name]
    names = re.findall(r"(\w+):", parameters)
    block = f"dimensia::physics! {{ {attributes} fn f({parameters}) -> {result} {{ {formula} }} }}"
    body = f"{block} f({', '.join(names)})" if is_checked else by_hand
    floats = ", ".join(f"{name}: f64" for name in names)
    return f"#[unsafe(no_mangle)] pub fn probe({floats}) -> f64 {{ {body} }}"


def instructions(crate, text):
    crate.write(text)
    crate.cargo("rustc", "--release", "--", "--emit=asm", "-Ccodegen-units=1")
    listing = next(crate.target.glob("release/deps/scratch-*.s")).read_text()
    lines = re.findall(r"^\t([a-z].*)", listing, re.MULTILINE)
    return [re.sub(r"\.?LCPI\w+", "constant", line) for line in lines]


with tempfile.TemporaryDirectory() as folder:
    crate = Crate(Path(folder, "probe"), DIMENSIA)
    differences = 0
    for name in CASES:
        checked, plain = (instructions(crate, source(name, side)) for side in (True, False))
        verdict = "identical" if checked == plain else f"DIFFERENT\n{checked}\n{plain}"
        print(f"{name}: {len(checked)} instructions, {len(plain)} by hand, {verdict}")
        differences += checked != plain
sys.exit(1 if differences else 0)
