//! The programs that build.rs wrote, compiled for real. Each gives the physical result of its
//! twin, whichever units it is declared in.

mod rules;

use dimensia_soundness::reference::{Number, decisively};
use fastrand::Rng;

#[allow(warnings, clippy::all, reason = "random programs are not idiomatic")]
mod programs {
    use super::Case;
    include!(concat!(env!("OUT_DIR"), "/programs.rs"));
}

type Entry<R> = fn(R, R, R, [R; 3], &mut [R], &[R]) -> (R, Vec<R>);
/// `(scale, offset)`, where `SI = number * scale + offset`.
type Frame = (f64, f64);

struct Case {
    seed: u64,
    twin: Entry<Number>,
    magnitudes: [f64; 6],
    /// The program in each set of units, with those of its parameters and result.
    statements: [(Entry<f64>, [Frame; 7]); 2],
}

const INPUTS_PER_PROGRAM: usize = 12;
/// A result may be this many of the twin's error bounds away, and this fraction of its size.
const TOLERANCE: (f64, f64) = (100.0, 1e-10);

/// Every output in SI units: the result, the slice that may have changed, then the pure numbers.
fn run<R: Copy>(
    entry: Entry<R>,
    inputs: [[f64; 3]; 6],
    from_si: impl Fn(usize, f64) -> R,
    to_si: impl Fn(usize, R) -> R,
) -> Vec<R> {
    let [a, b, t, vector, mut xs, ys] = std::array::from_fn(|i| inputs[i].map(|x| from_si(i, x)));
    let (result, numbers) = entry(a[0], b[0], t[0], vector, &mut xs, &ys);
    [to_si(6, result)].into_iter().chain(xs.map(|x| to_si(4, x))).chain(numbers).collect()
}

/// How finely the unit of an output can hold it. In °C, all within 3e-14 K of zero is −273.15.
fn resolution(frames: &[Frame; 7], output: usize) -> f64 {
    let offset = match output {
        0 => frames[6].1,
        1..=3 => frames[4].1,
        _ => 0.0,
    };
    2.0 * f64::EPSILON * offset
}

/// `precision` is how well the twin must know a number for it to count as evidence.
fn agree_with_their_twins(cases: &[Case], precision: f64) {
    let (mut failures, mut runs, mut numbers, mut precise) = (Vec::new(), 0, 0, 0);
    for case in cases {
        let mut rng = Rng::with_seed(case.seed);
        for _ in 0..INPUTS_PER_PROGRAM {
            let inputs = case.magnitudes.map(|size| [(); 3].map(|()| size * (0.5 + rng.f64())));
            let twin =
                || run(case.twin, inputs, |_, x| dimensia_soundness::reference::n(x), |_, x| x);
            let Some(expected) = decisively(twin) else { continue };
            runs += 1;
            for (units, (entry, frames)) in case.statements.into_iter().enumerate() {
                let from_si = |i: usize, x| (x - frames[i].1) / frames[i].0;
                let actual = run(entry, inputs, from_si, |i, x| x * frames[i].0 + frames[i].1);
                assert_eq!(actual.len(), expected.len());
                for (i, (actual, Number { value, error })) in
                    actual.into_iter().zip(&expected).enumerate()
                {
                    let allowed =
                        TOLERANCE.0 * error + TOLERANCE.1 * value.abs() + resolution(&frames, i);
                    numbers += 1;
                    precise += usize::from(allowed < precision * value.abs());
                    if actual.is_nan() || (actual - value).abs() > allowed {
                        let seed = case.seed;
                        failures.push((seed, format!("units {units}, output {i}: {actual:e}, not {value:e} ± {allowed:.0e}")));
                    }
                }
            }
        }
    }
    failures.dedup_by_key(|failure| failure.0);
    let tried = cases.len() * INPUTS_PER_PROGRAM;
    println!(
        "{} programs, {runs} of {tried} inputs decisive, {numbers} numbers, {precise} to {precision:e}",
        cases.len()
    );
    assert!(failures.is_empty(), "by seed, in {}/programs.rs: {failures:#?}", env!("OUT_DIR"));
    assert!(
        cases.len() < 20 || (2 * runs > tried && 3 * precise > numbers),
        "too little was compared"
    );
}

#[test]
fn kernels_give_one_physical_result_in_any_units() {
    agree_with_their_twins(programs::KERNELS, 1e-8);
}

#[test]
fn derivatives_agree_with_finite_differences() {
    agree_with_their_twins(programs::DERIVATIVES, 1e-3);
}

#[test]
fn batches_and_expressions_give_one_physical_result_in_any_units() {
    agree_with_their_twins(programs::WRAPPERS, 1e-8);
}
