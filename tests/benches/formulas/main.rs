//! Generated code against the same formulas written by hand. `scripts/benchmark.py` runs this and
//! turns the times into the ratios of docs/performance.md.

mod by_hand;
mod checked;
#[cfg(target_arch = "x86_64")]
mod intrinsics;
mod with_uom;

use std::hint::black_box as opaque;
use std::time::Duration;

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode, Throughput};
use dimensia::LengthMismatch;
use dimensia::batch::{InstructionSet, with_instruction_set};
use dimensia_tests::assert_close;

/// An input and an output of this length fit in the first-level cache.
const IN_CACHE: usize = 1000;

/// Several ways to compute the same outputs from the same inputs.
struct Comparison<'a> {
    group: BenchmarkGroup<'a, WallTime>,
    input: Vec<f64>,
    output: Vec<f64>,
    /// The first contender's results, which the others must reproduce.
    expected: Option<Vec<f64>>,
}

impl<'a> Comparison<'a> {
    fn new(criterion: &'a mut Criterion, name: &str, len: usize, (low, high): (f64, f64)) -> Self {
        let mut group = criterion.benchmark_group(name);
        group.throughput(Throughput::Elements(len as u64)).sampling_mode(SamplingMode::Flat);
        if len > 100 * IN_CACHE {
            group.sample_size(20).measurement_time(Duration::from_secs(1));
        }
        let input = (0..len).map(|i| low + (high - low) * i as f64 / len as f64).collect();
        Self { group, input, output: vec![0.0; len], expected: None }
    }

    fn outputs(mut self, count: usize) -> Self {
        self.output = vec![0.0; count * self.input.len()];
        self
    }

    /// Times work whose results are not the formula's.
    fn unchecked(mut self, name: &str, work: impl Fn(&mut [f64], &[f64])) -> Self {
        let Self { group, input, output, .. } = &mut self;
        group.bench_function(name, |timer| timer.iter(|| work(opaque(output), opaque(input))));
        self
    }

    fn contender(mut self, name: &str, work: impl Fn(&mut [f64], &[f64])) -> Self {
        self.output.fill(f64::NAN);
        work(&mut self.output, &self.input);
        let expected = self.expected.get_or_insert_with(|| self.output.clone());
        for (&actual, &expected) in self.output.iter().zip(expected.iter()) {
            assert_close(actual, expected, 1e-8);
        }
        self.unchecked(name, work)
    }

    fn batch(
        mut self,
        prefix: &str,
        work: impl Fn(&mut [f64], &[f64]) -> Result<(), LengthMismatch>,
    ) -> Self {
        for set in InstructionSet::available() {
            self = with_instruction_set(set, || {
                self.contender(&format!("{prefix}{set}"), |out, input| work(out, input).unwrap())
            });
        }
        self
    }
}

const SIGMA: f64 = 3.4e-10;
const EPSILON: f64 = 1.65e-21;
const SEPARATIONS: (f64, f64) = (3.0e-10, 9.1e-10);

/// Compares the three forms of a formula whose first argument varies over a range.
macro_rules! compare {
    ($criterion:expr, $name:ident, $batch:ident, $range:expr $(, $fixed:expr)*) => {
        Comparison::new($criterion, stringify!($name), IN_CACHE, $range)
            .contender("plain", |out, x| by_hand::$name(out, x $(, opaque($fixed))*))
            .contender("uom", |out, x| with_uom::$name(out, x $(, opaque($fixed))*))
            .batch("", |out, x| checked::$batch(out, x $(, opaque($fixed))*))
    };
}

fn in_cache(c: &mut Criterion) {
    let lennard_jones =
        compare!(c, lennard_jones, lennard_jones_batch, SEPARATIONS, SIGMA, EPSILON)
            .batch("fast ", |out, r| {
                checked::fast_lennard_jones_batch(out, r, opaque(SIGMA), opaque(EPSILON))
            })
            .unchecked("division alone", |out, r| by_hand::quotient(out, r, opaque(SIGMA)));
    #[cfg(target_arch = "x86_64")]
    let lennard_jones = match intrinsics::lennard_jones() {
        Some(kernel) => lennard_jones
            .contender("intrinsics", |out, r| kernel(out, r, opaque(SIGMA), opaque(EPSILON))),
        None => lennard_jones,
    };
    drop(lennard_jones);

    compare!(c, lorentz, lorentz_batch, (1e6, 2.9e8))
        .batch("fast ", |out, v| checked::fast_lorentz_batch(out, v));
    compare!(c, drag, drag_batch, (0.1, 80.0), 1.2, 0.47, 0.3)
        .unchecked("copy", |out, v| out.copy_from_slice(v));
    compare!(c, arrhenius, arrhenius_batch, (250.0, 1500.0), 1e13, 75e3);
    compare!(c, planck, planck_batch, (2e-7, 3e-6), 5772.0);
    compare!(c, oscillator, oscillator_batch, (0.0, 20.0), 0.1, 0.3, 6.0);
    compare!(c, haaland, haaland_batch, (1e-6, 1e-3), 0.1, 1e5);

    Comparison::new(c, "energy_and_force", IN_CACHE, SEPARATIONS)
        .outputs(2)
        .contender("plain", |out, r| {
            by_hand::energy_and_force(out.split_at_mut(r.len()), r, opaque(SIGMA), opaque(EPSILON));
        })
        .batch("fast ", |out, r| {
            let out = out.split_at_mut(r.len());
            checked::energy_and_force_batch(out, r, opaque(SIGMA), opaque(EPSILON))
        });
}

fn in_memory(c: &mut Criterion) {
    Comparison::new(c, "ten_million", 10_000_000, SEPARATIONS)
        .unchecked("copy", |out, r| out.copy_from_slice(r))
        .contender("plain", |out, r| by_hand::lennard_jones(out, r, opaque(SIGMA), opaque(EPSILON)))
        .contender("batch", |out, r| checked::lennard_jones_batch(out, r, SIGMA, EPSILON).unwrap());
}

fn on_two_threads(c: &mut Criterion) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().expect("two threads");
    Comparison::new(c, "threads", 100_000, (1e-6, 1e-3))
        .contender("one", |out, x| checked::haaland_batch(out, x, 0.1, 1e5).unwrap())
        .contender("two", |out, x| {
            pool.install(|| checked::haaland_par_batch(out, x, 0.1, 1e5).unwrap());
        });
}

fn main() {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(30))
        .measurement_time(Duration::from_millis(200))
        .nresamples(2000)
        .configure_from_args();
    in_cache(&mut criterion);
    in_memory(&mut criterion);
    on_two_threads(&mut criterion);
    criterion.final_summary();
}
