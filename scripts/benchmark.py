#!/usr/bin/env python3
"""Runs the formula benchmarks, prints the tables of docs/performance.md and draws its chart.

    scripts/benchmark.py [ROUNDS]

The benchmark is built twice: with default flags, and with `target-cpu=native` for its plain loops.
Each time is the quickest of criterion's samples in all rounds, since other load only ever adds.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

FORMULAS = {
    "lennard_jones": "Lennard-Jones",
    "lorentz": "Lorentz factor",
    "drag": "Drag",
    "arrhenius": "Arrhenius",
    "planck": "Planck",
    "oscillator": "Damped oscillator",
    "haaland": "Haaland",
    "energy_and_force": "Lennard-Jones with force",
}
COLOURS = {"AVX-512": "#1f6fb2", "AVX2": "#8cbde0", "NEON": "#1f6fb2", "uom": "#b0b0b0"}


def build(copy, *flags):
    command = ["cargo", "rustc", "--profile=bench", "-p", "dimensia-tests", "--bench=formulas"]
    command += ["--message-format=json-render-diagnostics", "--", *flags]
    output = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    paths = [json.loads(line).get("executable") for line in output.splitlines()]
    return shutil.copy([path for path in paths if path][-1], copy)


def run(executable, *pattern):
    """Yields (group, contender, nanoseconds for an element)."""
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "CRITERION_HOME": home}
        command = [executable, "--bench", *pattern]
        subprocess.run(command, env=environment, check=True, capture_output=True)
        for folder in Path(home).glob("*/*/new"):
            about = json.loads((folder / "benchmark.json").read_text())
            sample = json.loads((folder / "sample.json").read_text())
            quickest = min(time / count for time, count in zip(sample["times"], sample["iters"]))
            yield about["group_id"], about["function_id"], quickest / about["throughput"]["Elements"]


def measure(rounds):
    times = defaultdict(lambda: defaultdict(list))
    with tempfile.TemporaryDirectory() as folder:
        default = build(Path(folder, "default"))
        native = build(Path(folder, "native"), "-Ctarget-cpu=native")
        for _ in range(rounds):
            for group, contender, time in run(default):
                times[group][contender].append(time)
            for group, _, time in run(native, "/plain$"):
                times[group]["native"].append(time)
    return {group: {name: min(row[name]) for name in row} for group, row in times.items()}


def speedups(times):
    """Yields (title, the plain loop's time, each contender's speed relative to it)."""
    for prefix, mark in [("", ""), ("fast ", ", #[fast]")]:
        for group, title in FORMULAS.items():
            row = times[group]
            if prefix + "portable" in row:
                sets = ["AVX-512", "AVX2", "NEON", "portable"]
                own = {name: row[prefix + name] for name in sets if prefix + name in row}
                others = {name: row[name] for name in ["uom", "native"] if name in row}
                ratios = {name: row["plain"] / time for name, time in (own | others).items()}
                yield title + mark, row["plain"], ratios


def print_tables(times):
    rows = list(speedups(times))
    columns = list(rows[0][2])
    print("| Formula | Plain loop |", " | ".join(columns), "|")
    print("|---|" + "--:|" * (len(columns) + 1))
    for title, plain, ratios in rows:
        cells = [f"{ratios[name]:.2f}×" if name in ratios else "" for name in columns]
        print(f"| {title} | {plain:.2f} ns |", " | ".join(cells), "|")
    print()
    for group in ["lennard_jones", "drag", "ten_million", "threads"]:
        print(group, *(f"{name} {time:.3f} ns" for name, time in times[group].items()), sep="; ")


def chart(rows):
    left, bar, pitch, top = 220, 11, 44, 56
    names = [name for name in rows[0][2] if name in COLOURS]
    unit = 440 / max(max(ratios.values()) for _, _, ratios in rows)
    height = top + pitch * len(rows)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 {height}" width="720" '
        'font-family="sans-serif" font-size="12" fill="#222">',
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<text x="{left}" y="18" font-size="14">Speed relative to a plain loop</text>',
    ]
    for index, name in enumerate(names):
        x = left + 90 * index
        parts.append(f'<rect x="{x}" y="30" width="{bar}" height="{bar}" fill="{COLOURS[name]}"/>')
        parts.append(f'<text x="{x + 16}" y="40">{name}</text>')
    for index, (title, _, ratios) in enumerate(rows):
        y = top + pitch * index
        parts.append(f'<text x="{left - 8}" y="{y + 20}" text-anchor="end">{title}</text>')
        for name in filter(ratios.get, names):
            width = ratios[name] * unit
            size = f'width="{width:.0f}" height="{bar}"'
            parts.append(f'<rect x="{left}" y="{y}" {size} fill="{COLOURS[name]}"/>')
            label = f'x="{left + width + 6:.0f}" y="{y + 10}" font-size="11"'
            parts.append(f"<text {label}>{ratios[name]:.1f}×</text>")
            y += bar + 1
    line = f"M{left + unit:.0f} {top - 6}V{height - 4}"
    parts.append(f'<path d="{line}" stroke="#222" stroke-dasharray="3"/>\n</svg>\n')
    return "\n".join(parts)


if __name__ == "__main__":
    results = measure(int(sys.argv[1]) if len(sys.argv) > 1 else 5)
    print_tables(results)
    (ROOT / "docs/performance.svg").write_text(chart(list(speedups(results))), encoding="utf-8")
