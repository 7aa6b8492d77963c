//! What `#[batch]`, `#[generic]` and `#[fast]` generate, on every instruction set of the machine.

mod allocation;
mod batch;
mod callees;
mod fast;
mod generic;
mod identical;
mod in_place;
mod lanes;
mod names;
mod parallel;
mod regrouping;
mod sums;

use dimensia::batch::Processor;

fn on_every_set(mut test: impl FnMut()) {
    for processor in Processor::available() {
        println!("on {processor:?}");
        processor.force(&mut test);
    }
}

/// `len` numbers from `low` up to `high`.
fn spread(len: usize, low: f64, high: f64) -> Vec<f64> {
    (0..len).map(|i| low + (high - low) * i as f64 / len as f64).collect()
}

#[track_caller]
fn assert_same_bits(actual: &[f64], expected: impl IntoIterator<Item = f64>) {
    let expected: Vec<f64> = expected.into_iter().collect();
    assert_eq!(actual.len(), expected.len());
    for (index, (a, b)) in actual.iter().zip(expected).enumerate() {
        assert!(a.to_bits() == b.to_bits() || (a.is_nan() && b.is_nan()), "{index}: {a:e} ≠ {b:e}");
    }
}
