#!/usr/bin/env python3
"""Times the example lj_melt against LAMMPS, in alternation, and prints Markdown tables.

    python3 -m venv target/lammps && target/lammps/bin/pip install 'lammps[mpi]'
    cargo build --release --example lj_melt
    DIMENSIA_LAMMPS_BIN=target/lammps/bin scripts/compare_lammps.py

On a busy machine, pass --processor-time. It leaves out the case on two threads, and counts the
set-up against dimensia.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
from operator import attrgetter
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent

MELT = """
units lj
lattice fcc 0.8442
region box block 0 20 0 20 0 20
create_box 1 box
create_atoms 1 box
mass 1 1
velocity all create 1.44 87287 loop geom
{pair}
neighbor 0.3 bin
neigh_modify delay 0 {rebuild}
fix 1 all nve
run 100
"""
LJ = "pair_style lj/cut 2.5\npair_coeff 1 1 1 1"
MORSE = "pair_style morse 2.5\npair_coeff 1 1 1 5 1.12"
LEPTON = 'pair_style lepton 2.5\npair_coeff 1 1 "e*(e-2); e=exp(5*(1.12-r))"'
SCHEDULED, CHECKED = "every 20 check no", "every 1 check yes"

# Title, our options, and LAMMPS's options, pair style and rebuild rule.
CASES = [
    ("1 thread, `-sf opt`", "--threads 1 --rebuild-every 20", "-sf opt", LJ, SCHEDULED),
    ("2 threads, `-sf omp`", "--threads 2 --rebuild-every 20", "-sf omp -pk omp 2", LJ, SCHEDULED),
    ("1 thread, rebuilds as needed", "--threads 1", "-sf opt", LJ, CHECKED),
    ("Morse, `pair_style lepton`", "--threads 1 --rebuild-every 20 --morse", "", LEPTON, SCHEDULED),
    ("Morse, `morse/opt`", "--threads 1 --rebuild-every 20 --morse", "-sf opt", MORSE, SCHEDULED),
]


class Run(NamedTuple):
    seconds: float
    processor_seconds: float
    atoms: int
    initial_potential: float
    peak_bytes: int = 0


def ours(program, options):
    with subprocess.Popen([program, *options.split()], stdout=subprocess.PIPE, text=True) as child:
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{program} {options} failed")
    values = dict(line.split(" = ") for line in output.splitlines())
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    seconds, potential = float(values["loop_seconds"]), float(values["initial_potential"])
    return Run(seconds, usage.ru_utime + usage.ru_stime, int(values["atoms"]), potential, peak)


def lammps(program, options, pair, rebuild):
    command = [program, "-log", "none", *options.split()]
    script = MELT.format(pair=pair, rebuild=rebuild)
    result = subprocess.run(command, input=script, capture_output=True, text=True)
    loop = re.search(r"Loop time of (\S+) .* with (\d+) atoms", result.stdout)
    if not loop:
        sys.exit(f"LAMMPS failed:\n{result.stdout}{result.stderr}")
    potential = re.search(r"E_pair.*\n\s*0\s+\S+\s+(\S+)", result.stdout)
    share = float(re.search(r"(\S+)% CPU use", result.stdout)[1]) / 100
    return Run(float(loop[1]), float(loop[1]) * share, int(loop[2]), float(potential[1]))


def compare(melt, lmp, rounds, cases, seconds):
    print("| Case | dimensia, best s | LAMMPS, best s | Ratio | Median ratio (range) |")
    print("|---|---|---|---|---|")
    for title, options, *theirs in cases:
        pairs = [(ours(melt, options), lammps(lmp, *theirs)) for _ in range(rounds)]
        for a, b in pairs:
            if a.atoms != b.atoms or abs(a.initial_potential - b.initial_potential) > 1e-6:
                sys.exit(f"{title}: the two programs ran different systems: {a}, {b}")
        ratios = [seconds(b) / seconds(a) for a, b in pairs]
        a, b = (min(map(seconds, runs)) for runs in zip(*pairs))
        ratio = f"{median(ratios):.1f} ({min(ratios):.1f}–{max(ratios):.1f})"
        print(f"| {title} | {a:.2f} | {b:.2f} | {b / a:.1f} | {ratio} |", flush=True)


def scale(melt, rounds, seconds):
    print("\n| Atoms | Best ns per atom and step | Peak bytes per atom |\n|---|---|---|")
    options = [f"--threads 1 --rebuild-every 20 --cells {cells}" for cells in (20, 43)]
    for runs in zip(*([ours(melt, option) for option in options] for _ in range(rounds))):
        atoms = runs[0].atoms
        time = min(map(seconds, runs)) / 100 / atoms * 1e9
        print(f"| {atoms:,} | {time:.0f} | {max(run.peak_bytes for run in runs) / atoms:.0f} |")


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--rounds", type=int, default=5, help="runs of each case (default 5)")
    parser.add_argument("--melt", type=Path, default=ROOT / "target/release/examples/lj_melt")
    parser.add_argument("--processor-time", action="store_true", help="in place of elapsed time")
    arguments = parser.parse_args()
    lmp = shutil.which("lmp", path=os.environ.get("DIMENSIA_LAMMPS_BIN"))
    if not lmp:
        parser.error("lmp was not found; set DIMENSIA_LAMMPS_BIN to the folder that holds it")
    if not arguments.melt.is_file():
        parser.error(f"{arguments.melt} is missing; run cargo build --release --example lj_melt")
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    cases, seconds = CASES, attrgetter("seconds")
    if arguments.processor_time:
        cases = [case for case in CASES if "--threads 1" in case[1]]
        seconds = attrgetter("processor_seconds")
    compare(arguments.melt, lmp, arguments.rounds, cases, seconds)
    scale(arguments.melt, arguments.rounds, seconds)


if __name__ == "__main__":
    main()
