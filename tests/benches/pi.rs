//! The time that a Pi analysis takes, from a textbook's size to the limit.

use std::hint::black_box;

use criterion::{Criterion, criterion_group, criterion_main};
use dimensia::Dimension;
use dimensia::pi::{Problem, Variable};

/// Variables with exponents from -3 to 3 in all seven bases, so that no ratio or known number
/// spares the search any work.
fn dense(count: usize) -> Problem {
    let mut state = 1_u64;
    let mut exponent = move |_| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        ((state >> 33) % 7) as i8 - 3
    };
    let variable =
        |i| Variable::new(format!("x{i}"), Dimension::from_si([(); 7].map(&mut exponent)));
    Problem::new((0..count).map(variable))
}

fn sphere() -> Problem {
    let variables = [
        ("drag", [1, 1, -2]),
        ("rho", [-3, 1, 0]),
        ("v", [1, 0, -1]),
        ("d", [1, 0, 0]),
        ("mu", [-1, 1, -1]),
    ];
    Problem::new(
        variables.map(|(name, [l, m, t])| {
            Variable::new(name, Dimension::from_si([l, m, t, 0, 0, 0, 0]))
        }),
    )
}

fn analyse(criterion: &mut Criterion) {
    for (name, problem) in
        [("sphere", sphere()), ("40 variables", dense(40)), ("256 variables", dense(256))]
    {
        criterion.bench_function(&format!("pi/{name}"), |bencher| {
            bencher.iter(|| black_box(&problem).analyse().expect("small exponents"));
        });
    }
}

criterion_group!(benches, analyse);
criterion_main!(benches);
