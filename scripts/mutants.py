#!/usr/bin/env python3
"""Breaks the compiler's rules one at a time, and checks that a test notices each.

Usage: scripts/mutants.py [words of a mutant's description ...]

Every mutant is compiled in at once, behind an environment variable, so the compiler is built a
single time. The sources are edited in place and put back afterwards.
"""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ROOT / "internal"

# A test target, the file to touch so that its macros expand again, and a test's name.
SLIPS = ("judged", None, "every_planted_slip")
REFUSALS = ("judged", None, "refusals")
PROGRAMS = ("compiled", "soundness/tests/compiled/main.rs", "")

# What is broken, the test that must fail, the file, an expression in it, and its replacement.
MUTANTS = [
    ("any two known dimensions agree", SLIPS, "model/src/model/inference.rs",
     "Ok(a.known == b.known)", "Ok(true)"),
    ("inferred dimensions always agree", SLIPS, "model/src/model/inference.rs",
     "Ok(quotient.is_dimensionless())", "Ok(true)"),
    ("kinds mix", SLIPS, "formula/src/check/unify.rs",
     ".merge_kinds(&a.kind, &b.kind)", ".merge_kinds(&a.kind, &if MUTANT { crate::model::Kind::None } else { b.kind.clone() })"),
    ("temperatures pass for differences", SLIPS, "formula/src/check/unify.rs",
     "a.weight.zip(b.weight)", "None"),
    ("exp and sin take any dimension", REFUSALS, "formula/src/check/body/maths.rs",
     "!self.dimensionless(operands[position].0, scalar, &role)", "false"),
    ("every literal fits any dimension", SLIPS, "formula/src/check/body/expressions.rs",
     "number.value == 0.0", "true"),
    ("negation keeps a temperature's weight", REFUSALS, "formula/src/check/body/arithmetic.rs",
     "scalar.weight.map(|weight| -weight)", "scalar.weight"),
    ("a length takes a variable exponent", REFUSALS, "formula/src/check/body/powers.rs",
     "self.inference_mut().equate(&base.dim, &Dim::ONE) == Ok(true)", "true"),
    ("a derivative reads a variable that has changed", REFUSALS, "codegen/src/graph/partial.rs",
     "is_before_change && self.can_change(*local)", "false"),
    ("a derivative ignores assignments", REFUSALS, "codegen/src/graph/partial.rs",
     "code.op.mutates() && self.depends(code)", "false"),
    ("a product of temperatures is on their scale", PROGRAMS, "codegen/src/lower/arithmetic.rs",
     "(self.absolute(left, left_ty), self.absolute(right, right_ty))", "(left, self.absolute(right, right_ty))"),
    ("subtraction adds the zeros of two scales", PROGRAMS, "codegen/src/lower/arithmetic.rs",
     "if operator == Operator::Add { b.offset } else { -b.offset }", "b.offset"),
    ("a negated temperature keeps its zero", PROGRAMS, "codegen/src/lower/arithmetic.rs",
     "-frame.offset", "frame.offset"),
    ("a remainder is taken on a temperature scale", PROGRAMS, "codegen/src/lower/arithmetic.rs",
     "self.alike(vec![left, right], left_ty, None, true)", "self.alike(vec![left, right], left_ty, None, false)"),
    ("a factor folds into a divisor uninverted", PROGRAMS, "codegen/src/lower/convert.rs",
     "*operator == Operator::Divide", "false"),
    ("a slice is passed in the wrong unit", PROGRAMS, "codegen/src/lower/calls.rs",
     "self.variant(index, layouts)", "index"),
    ("a generic result ignores its exponent", PROGRAMS, "codegen/src/lower/calls.rs",
     "total.try_mul_pow(scale, scalar.dim.known.exponent(base))", "total.try_mul_pow(scale, scalar.dim.known.exponent(base).abs())"),
    ("a sum of temperatures is on their scale", PROGRAMS, "codegen/src/lower/methods.rs",
     "self.absolute(Value { code, layout }, &items_ty)", "Value { code, layout }"),
    ("a product of percentages is not converted", PROGRAMS, "codegen/src/lower/methods.rs",
     "self.in_scale(Value { code, layout }, &items_ty, &Scale::ONE)", "Value { code, layout }"),
    ("a second derivative has a first's unit", PROGRAMS, "codegen/src/lower/maths.rs",
     "-(order as i32)", "-1"),
    ("max has the slope of its other argument", PROGRAMS, "codegen/src/graph/derive.rs",
     "self.either(chose_x, dx, dy)", "self.either(chose_x, dy, dx)"),
    ("acos has the slope of asin", PROGRAMS, "codegen/src/graph/derive.rs",
     "function == Math::Acos ", "false "),
    ("a root has a slope where max holds it constant", PROGRAMS, "codegen/src/graph/flat.rs",
     "graph.add(Term::Select, &[is_flat, zero, slope])", "slope"),
    ("a branch's assignments leak into the other", PROGRAMS, "codegen/src/graph/flow.rs",
     "self.select_typed(condition, first, second, &self.locals[*local].ty)?", "first.clone()"),
    ("an index is read past its guard", PROGRAMS, "codegen/src/graph/opaque.rs",
     "guard.filter(|_| leaf.any(&mut may_panic))", "None"),
]


def switched(number, original, replacement):
    """Rust that is the replacement while this mutant is chosen, and otherwise the original."""
    chosen = f'std::env::var("DIMENSIA_MUTANT").is_ok_and(|chosen| chosen == "{number}")'
    if "MUTANT" in replacement:
        return replacement.replace("MUTANT", chosen)
    return f"(if {chosen} {{ {replacement} }} else {{ {original} }})"


def passes(test, mutant=""):
    target, touched, name = test
    if touched:
        (ROOT / touched).touch()
    command = ["cargo", "test", "--quiet", "--package", "dimensia-soundness", "--test", target, name]
    environment = {**os.environ, "DIMENSIA_MUTANT": str(mutant)}
    result = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    if result.returncode and mutant == "":
        sys.exit(f"{result.stdout}{result.stderr}\n`{target}` fails with no mutant")
    return result.returncode == 0


def main():
    words = sys.argv[1:] or [""]
    chosen = [entry for entry in enumerate(MUTANTS) if any(word in entry[1][0] for word in words)]
    saved = {file: (SOURCES / file).read_text() for _, (_, _, file, _, _) in chosen}
    edited = dict(saved)
    for number, (what, _, file, original, replacement) in chosen:
        if edited[file].count(original) != 1:
            sys.exit(f"{file} does not have `{original}` exactly once: update the mutant '{what}'")
        edited[file] = edited[file].replace(original, switched(number, original, replacement))
    survivors = 0
    try:
        for file, text in edited.items():
            (SOURCES / file).write_text(text)
        for test in dict.fromkeys(mutant[1] for _, mutant in chosen):
            passes(test)
            for number, (what, *_) in (entry for entry in chosen if entry[1][1] == test):
                survived = passes(test, number)
                survivors += survived
                print("SURVIVED" if survived else "noticed ", what, flush=True)
    finally:
        for file, text in saved.items():
            (SOURCES / file).write_text(text)
    print(f"{len(chosen) - survivors} of {len(chosen)} mutants noticed")
    sys.exit(survivors > 0)


if __name__ == "__main__":
    main()
