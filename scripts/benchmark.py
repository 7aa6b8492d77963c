#!/usr/bin/env python3
"""Runs the formula benchmark, prints the tables of docs/performance.md and draws its chart.

    scripts/benchmark.py [ROUNDS]

Within a round, the contenders take turns and each keeps its quickest sample. A figure is the median
of the rounds' ratios, so it never compares a quiet moment with a busy one. Each round puts the
slices at other addresses. The C peer needs gcc and glibc's libmvec.
"""

import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from statistics import geometric_mean, median

ROOT = Path(__file__).resolve().parent.parent

FORMULAS = {
    "lennard_jones": "Lennard-Jones",
    "lorentz": "Lorentz factor",
    "drag": "Drag",
    "gravity": "Gravity (3)",
    "van_der_waals": "Van der Waals (2)",
    "speed": "Speed (3)",
    "heat_capacity": "Quartic polynomial",
    "spring": "Spring with an `if`",
    "arrhenius": "Arrhenius: `exp`",
    "planck": "Planck: `exp_m1`",
    "oscillator": "Oscillator: `exp`, `cos`",
    "box_muller": "Box–Muller (2): `ln`, `cos`",
    "bearing": "Bearing (2): `atan2`",
    "haaland": "Haaland: a real power, `log10`",
    "wave_speed": "Wave speed (2): `tanh`",
}
LENGTHS = [8, 24, 100, 1024, 1_000_000]
SHORT, IN_CACHE = 24, 1024
SETS = ["AVX-512", "AVX2", "NEON", "portable"]
COLOURS = {IN_CACHE: "#1f6fb2", SHORT: "#8cbde0"}


def build():
    command = ["cargo", "bench", "--no-run", "-p", "dimensia-tests", "--bench=formulas"]
    command += ["--message-format=json-render-diagnostics"]
    output = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    paths = [json.loads(line).get("executable") for line in output.splitlines()]
    return [path for path in paths if path][-1]


def run(executable):
    """Maps (formula, mode, length) to each contender's nanoseconds for one call."""
    output = subprocess.run([executable, "--bench"], check=True, stdout=subprocess.PIPE, text=True)
    times = defaultdict(dict)
    for line in output.stdout.splitlines():
        formula, mode, length, contender, time = line.split("\t")
        times[formula, mode, int(length)][contender] = float(time)
    if any("C" not in race for race in times.values()):
        sys.exit("the tables need the C peer")
    return dict(times)


class Results:
    def __init__(self, rounds):
        self.rounds = rounds
        self.sets = [name for name in SETS if name in rounds[0]["drag", "exact", IN_CACHE]]

    def rows(self, *modes):
        """The (formula, mode) pairs that were measured."""
        pairs = [(formula, mode) for formula in FORMULAS for mode in modes]
        return [pair for pair in pairs if (*pair, IN_CACHE) in self.rounds[0]]

    def speeds(self, row, length, peer="C", contender=None):
        races = [times[(*row, length)] for times in self.rounds]
        pairs = [(race[peer], race[contender or self.sets[0]]) for race in races]
        if length > IN_CACHE:
            # A whole round of such long samples may be interrupted, the slower side's more often.
            pairs = [tuple(map(min, zip(*pairs)))]
        return [theirs / ours for theirs, ours in pairs]

    def speed(self, *how):
        return median(self.speeds(*how))

    def element_time(self, row):
        return min(times[(*row, IN_CACHE)][self.sets[0]] for times in self.rounds) / IN_CACHE


def title(row):
    formula, mode = row
    return FORMULAS[formula] + (", exact" if mode == "exact" else "")


def print_table(heads, rows):
    print("\n|", " | ".join(heads), "|")
    print("|---|" + "--:|" * (len(heads) - 1))
    for name, *cells in rows:
        print(f"| {name} |", " | ".join(f"{cell:.2f}" if cell else "" for cell in cells), "|")


def summary(results, rows, columns):
    """The geometric mean and the least of each column, which is the rest of a call to `speed`."""
    speeds = [[results.speed(row, *column) for row in rows] for column in columns]
    return [geometric_mean(column) for column in speeds], [min(column) for column in speeds]


def print_tables(results):
    fills, sums = results.rows("exact", "fast"), results.rows("sum")
    lengths = [(length,) for length in LENGTHS]
    heads = [f"{length:,}" for length in LENGTHS]

    mean, _ = summary(results, fills, lengths)
    body = [
        [title(row), *(results.speed(row, length) for length in LENGTHS), results.element_time(row)]
        for row in fills
    ]
    print_table(["Formula", *heads, "ns"], [*body, ["**Geometric mean**", *mean, None]])

    mean, least = summary(results, sums, lengths)
    print_table(["Sums", *heads], [["Geometric mean", *mean], ["Least", *least]])

    algebraic = {formula for formula, mode in fills if mode == "exact"}
    for name, is_algebraic in [("Algebraic", True), ("With maths functions", False)]:
        rows = [row for row in fills if (row[0] in algebraic) == is_algebraic]
        body = []
        for contender in results.sets:
            mean, least = summary(results, rows, [(n, "plain", contender) for n in LENGTHS[:-1]])
            body += [[f"{contender}, mean", *mean], [f"{contender}, least", *least]]
        print_table([name, *heads[:-1]], body)

    by_round = zip(*(results.speeds(row, IN_CACHE) for row in fills))
    means = [geometric_mean(speeds) for speeds in by_round]
    print(f"\nThe mean at {IN_CACHE:,} was {min(means):.2f} to {max(means):.2f} in single rounds.")


def chart(results):
    rows = results.rows("exact", "fast")
    left, bar, pitch, top = 220, 10, 27, 56
    unit = 440 / max(results.speed(row, length) for row in rows for length in COLOURS)
    height = top + pitch * len(rows)
    line = f"M{left + unit:.0f} {top - 6}V{height - 4}"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 {height}" width="720" '
        'font-family="sans-serif" font-size="12" fill="#222">',
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<text x="{left}" y="18" font-size="14">Speed relative to C built for the machine</text>',
    ]
    for index, (length, colour) in enumerate(COLOURS.items()):
        x = left + 130 * index
        parts.append(f'<rect x="{x}" y="30" width="{bar}" height="{bar}" fill="{colour}"/>')
        parts.append(f'<text x="{x + 16}" y="40">{length:,} elements</text>')
    for index, row in enumerate(rows):
        y = top + pitch * index
        name = title(row).replace("`", "")
        parts.append(f'<text x="{left - 8}" y="{y + 15}" text-anchor="end">{name}</text>')
        for length, colour in COLOURS.items():
            speed = results.speed(row, length)
            size = f'width="{speed * unit:.0f}" height="{bar}"'
            parts.append(f'<rect x="{left}" y="{y}" {size} fill="{colour}"/>')
            label = f'x="{left + max(speed, 1) * unit + 6:.0f}" y="{y + 9}" font-size="10"'
            parts.append(f"<text {label}>{speed:.2f}×</text>")
            y += bar + 1
    parts.append(f'<path d="{line}" stroke="#222" stroke-dasharray="3"/>\n</svg>\n')
    return "\n".join(parts)


if __name__ == "__main__":
    benchmark = build()
    measured = Results([run(benchmark) for _ in range(int(sys.argv[1]) if sys.argv[1:] else 21)])
    print_tables(measured)
    (ROOT / "docs/performance.svg").write_text(chart(measured), encoding="utf-8")
