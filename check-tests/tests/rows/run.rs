//! Calls a row's function on samples, then on rescaled ones, and compares what comes out.

use std::f64::consts::TAU;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, MutexGuard};

use crate::values::{Numbers, Sample};

const PRIMES: [f64; 12] = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0, 31.0, 37.0];
/// Sizes of samples: inside the domain of `asin`, inside that of `acosh`, and fit to be truncated.
const SIZES: [f64; 3] = [1.0, 7.0, 1000.0];
/// Relative, and wide enough for `f32`.
const TOLERANCE: f64 = 2e-4;

pub struct Row {
    pub name: &'static str,
    pub plan: Plan,
}

pub enum Plan {
    Run(&'static [fn(&Run)]),
    /// Why no call can test the row.
    Cannot(&'static str),
    /// Why it is not tested, although it could be.
    Uncovered(&'static str),
}

/// What a row says of the numbers in a value.
#[derive(Clone)]
pub enum Claim {
    Pure,
    Angle,
    /// They grow by this factor.
    Scaled(f64),
    /// They grow by the first factor, and are in units of the second, in seconds.
    Time(f64, f64),
    /// An entry of a matrix grows by the factors of its row and its column.
    Grid([f64; 3], [f64; 3]),
    Parts(Vec<Claim>),
}

impl Claim {
    pub fn parts<const N: usize>(parts: [Self; N]) -> Self {
        Self::Parts(parts.into())
    }

    pub fn part(&self, position: usize) -> &Self {
        match self {
            Self::Parts(parts) => &parts[position],
            whole => whole,
        }
    }

    pub fn entry(&self, row: usize, column: usize) -> Self {
        match self {
            Self::Grid(rows, columns) => Self::Scaled(rows[row] * columns[column]),
            // Whole turns leave an angle as it was, but not a vector of them.
            Self::Angle => Self::Scaled(1.0),
            whole => whole.clone(),
        }
    }

    pub fn factor(&self) -> f64 {
        match self {
            Self::Pure | Self::Angle => 1.0,
            Self::Scaled(factor) | Self::Time(factor, _) => *factor,
            Self::Grid(..) | Self::Parts(_) => panic!("one number where the row has several"),
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Mode {
    #[default]
    Plain,
    /// Each variable has a prime, and an angle has two more turns, as a quaternion needs.
    Rescaled,
    /// Pure numbers are doubled, to find a row that asks for them without need.
    Doubled,
}

/// A number that came out.
pub struct Output {
    value: f64,
    factor: f64,
    /// How far truncation may have moved it.
    step: f64,
    seconds: f64,
}

impl Output {
    pub fn new(value: f64, step: f64, claim: &Claim) -> Self {
        let seconds = if let Claim::Time(_, seconds) = claim { *seconds } else { 0.0 };
        Self { value, factor: claim.factor(), step, seconds }
    }
}

#[derive(Default)]
struct Record {
    variables: Vec<String>,
    sample_count: usize,
    has_scaled_input: bool,
    seconds_given: f64,
    keeps_time: bool,
    may_be_strict: bool,
    expected: Option<f64>,
    outputs: Vec<Output>,
}

/// One call.
pub struct Run {
    mode: Mode,
    size: f64,
    record: Mutex<Record>,
}

impl Run {
    fn state(&self) -> MutexGuard<'_, Record> {
        self.record.lock().unwrap()
    }

    pub fn prime(&self, variable: &str) -> f64 {
        let variables = &mut self.state().variables;
        let position = variables.iter().position(|known| known == variable).unwrap_or_else(|| {
            variables.push(variable.into());
            variables.len() - 1
        });
        if self.mode == Mode::Rescaled { PRIMES[position] } else { 1.0 }
    }

    /// A prime for each row, or each column, of a matrix.
    pub fn side(&self, name: &str) -> [f64; 3] {
        [0, 1, 2].map(|position| self.prime(&format!("{name}{position}")))
    }

    /// How many numbers were drawn before this one.
    pub fn draw(&self, claim: &Claim) -> usize {
        let mut state = self.state();
        state.has_scaled_input |= claim.factor() != 1.0;
        state.sample_count += 1;
        state.sample_count - 1
    }

    /// The next of a sequence in 0.2..0.9 that does not repeat.
    pub fn fraction(&self, claim: &Claim) -> f64 {
        0.2 + 0.7 * (0.83 + self.draw(claim) as f64 * 0.618_034).fract()
    }

    pub fn scale(&self, fraction: f64, claim: &Claim) -> f64 {
        match (claim, self.mode) {
            (Claim::Angle, Mode::Rescaled) => fraction + 2.0 * TAU,
            (Claim::Angle, _) => fraction,
            (Claim::Pure, Mode::Doubled) => fraction * self.size.min(SIZES[1]) * 2.0,
            (Claim::Pure, _) => fraction * self.size.min(SIZES[1]),
            _ => fraction * self.size * claim.factor(),
        }
    }

    pub fn sample<T: Sample>(&self, claim: &Claim) -> T {
        T::sample(self, claim)
    }

    pub fn record(&self, value: &dyn Numbers, claim: &Claim) {
        value.list(claim, &mut self.state().outputs);
    }

    pub fn given(&self, time: &dyn Numbers, claim: &Claim) {
        let mut numbers = Vec::new();
        time.list(claim, &mut numbers);
        self.state().seconds_given += numbers[0].value * numbers[0].seconds;
    }

    pub fn expect(&self, value: f64) {
        self.state().expected = Some(value);
    }

    pub fn expect_same_time(&self) {
        self.state().keeps_time = true;
    }

    pub fn allow_strictness(&self) {
        self.state().may_be_strict = true;
    }
}

/// How a row is wrong, or why its call proves nothing.
#[derive(Debug, PartialEq)]
pub enum Fault {
    Panics,
    ChangesShape,
    Scales { claimed: f64, found: f64 },
    HasValue { claimed: f64, found: f64 },
    NeedsNoPureNumber,
    ShowsNothing,
}

fn record(call: fn(&Run), mode: Mode, size: f64) -> Result<Record, Fault> {
    let run = Run { mode, size, record: Mutex::default() };
    panic::catch_unwind(AssertUnwindSafe(|| call(&run))).map_err(|_| Fault::Panics)?;
    Ok(run.record.into_inner().unwrap())
}

/// Tests one call, and says whether any of its numbers were rescaled.
pub fn test(call: fn(&Run)) -> Result<bool, Fault> {
    let (mut has_outputs, mut should_change, mut has_changed) = (false, false, false);
    let (mut is_rescaled, mut is_too_strict) = (false, true);
    for size in SIZES {
        let plain = record(call, Mode::Plain, size)?;
        let rescaled = record(call, Mode::Rescaled, size)?;
        check_value(&plain)?;
        has_changed |= compare(&plain.outputs, &rescaled.outputs)?;
        has_outputs |= !plain.outputs.is_empty();
        is_rescaled |= !rescaled.variables.is_empty();
        should_change |=
            rescaled.has_scaled_input && rescaled.outputs.iter().any(|out| out.factor != 1.0);
        is_too_strict &= !is_rescaled
            && !plain.may_be_strict
            && is_power_law(&plain.outputs, &record(call, Mode::Doubled, size)?.outputs);
    }
    if is_too_strict {
        Err(Fault::NeedsNoPureNumber)
    } else if !has_outputs || (should_change && !has_changed) {
        Err(Fault::ShowsNothing)
    } else {
        Ok(is_rescaled)
    }
}

/// Compares a result with the row's body, or with the time that went in.
fn check_value(record: &Record) -> Result<(), Fault> {
    let Some(first) = record.outputs.first() else { return Ok(()) };
    let (claimed, slack) = match record.expected {
        Some(value) => (value, 1e-15 * value.abs()),
        None if record.keeps_time => {
            let value = record.seconds_given / first.seconds;
            (value, TOLERANCE * value + first.step)
        }
        None => return Ok(()),
    };
    if (first.value - claimed).abs() <= slack {
        return Ok(());
    }
    Err(Fault::HasValue { claimed, found: first.value })
}

/// Whether a number changed by more than it may be off, once all have changed as claimed.
fn compare(plain: &[Output], rescaled: &[Output]) -> Result<bool, Fault> {
    if plain.len() != rescaled.len() {
        return Err(Fault::ChangesShape);
    }
    let mut has_changed = false;
    for (before, after) in plain.iter().zip(rescaled) {
        let claimed = before.value * after.factor;
        if claimed == after.value || (claimed.is_nan() && after.value.is_nan()) {
            has_changed |= after.value.is_finite() && after.value != before.value;
            continue;
        }
        // What should be zero is only small beside the other numbers of its unit.
        let peers = rescaled.iter().filter(|peer| peer.factor == after.factor);
        let largest = peers.map(|peer| peer.value.abs()).fold(0.0, f64::max);
        let truncation = if after.factor == 1.0 { 0.0 } else { after.step * after.factor.max(1.0) };
        let slack = TOLERANCE * largest + truncation;
        let is_close = (after.value - claimed).abs() <= slack;
        if !is_close {
            return Err(Fault::Scales { claimed: after.factor, found: after.value / before.value });
        }
        has_changed |= (after.value - before.value).abs() > slack;
    }
    Ok(has_changed)
}

/// Whether doubling the inputs multiplied all the outputs by one power of two, in sixths.
fn is_power_law(plain: &[Output], doubled: &[Output]) -> bool {
    let pairs = plain.iter().zip(doubled).filter(|(before, _)| before.value != 0.0);
    let sixths: Vec<f64> = pairs.map(|(a, b)| 6.0 * (b.value / a.value).log2()).collect();
    let Some(power) = sixths.first().map(|first| first.round()) else { return false };
    power != 0.0 && sixths.iter().all(|each| (each - power).abs() < TOLERANCE)
}
