//! Units, constants, systems and quantities.

mod agreement;
mod arithmetic;
mod bad_input;
mod conversions;
mod formulas;
mod laws;
mod quantities;
mod reference;
mod simplified;
mod stored;
mod systems;
mod text;
mod with_unit;
mod wording;

use dimensia::{Quantity, QuantityError};
use proptest::test_runner::{Config, RngSeed};

#[track_caller]
fn q(text: &str) -> Quantity {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
fn value(text: &str, unit: &str) -> f64 {
    q(text).value_in(unit).unwrap_or_else(|error| panic!("{text} in {unit}: {error}"))
}

#[track_caller]
fn assert_mentions<T: std::fmt::Debug>(result: Result<T, QuantityError>, words: &[&str]) {
    let message = result.unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{message}\nlacks one of {words:?}");
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() }
}
