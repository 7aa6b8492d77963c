//! Batch functions against the same loops in C and in plain Rust. `scripts/benchmark.py` runs this
//! and turns its lines into the tables of docs/performance.md.
//!
//! A number among the arguments selects a length, and a word the formulas that contain it.

#![allow(unsafe_code, reason = "calls to C")]

mod checked;
mod peer;
mod race;

use std::hash::{BuildHasher, RandomState};
use std::hint::black_box;
use std::iter::repeat_n;

use checked::{exact, fast};
use dimensia::batch::InstructionSet;
use peer::Peer;
use race::Race;

const LENGTHS: [usize; 5] = [8, 24, 100, 1024, 1_000_000];

/// Loose, because some of the formulas pass through zero.
const FAST_TOLERANCE: f64 = 1e-6;

struct Bench {
    exact: Option<Peer>,
    fast: Option<Peer>,
    lengths: Vec<usize>,
    words: Vec<String>,
}

impl Bench {
    fn lengths_of(&self, formula: &str) -> &[usize] {
        let is_chosen =
            self.words.is_empty() || self.words.iter().any(|word| formula.contains(word));
        if is_chosen { &self.lengths } else { &[] }
    }
}

/// Numbers at a place in a page that differs from run to run. An allocator would always choose the
/// same, and a short slice that happens to span two pages takes three times as long.
struct Placed {
    numbers: Vec<f64>,
    start: usize,
}

impl Placed {
    fn new(numbers: impl Iterator<Item = f64>) -> Self {
        // Allocators keep to multiples of 16 bytes.
        let start = 2 * (RandomState::new().hash_one(()) % 256) as usize;
        Self { numbers: repeat_n(0.0, start).chain(numbers).collect(), start }
    }

    fn slice(&mut self) -> &mut [f64] {
        &mut self.numbers[self.start..]
    }
}

/// Numbers that cover a range evenly, in no order.
fn scattered(len: usize, low: f64, high: f64) -> Placed {
    let step = 0.618_033_988_749_895 + (high / 7.0).fract() / 1e3;
    Placed::new((1..=len).map(|index| low + (high - low) * (index as f64 * step).fract()))
}

/// Stands for `$ty` once in each repetition of `$name`.
macro_rules! each {
    ($name:ident, $ty:ty) => {
        $ty
    };
}

/// Races one formula in each of `$modes`, and its `#[fast]` sum. Its slices come first, each with
/// its range. Every contender gets its arguments through `black_box` in every call.
macro_rules! race {
    ($bench:ident, [$($mode:ident),*], $name:ident, $batch:ident, $sum:ident, $slices:tt, $numbers:tt) => {
        $(race!(@fill $bench, $mode, $name, $batch, $slices, $numbers);)*
        race!(@sum $bench, $name, $sum, $slices, $numbers);
    };
    (@fill $bench:ident, $mode:ident, $name:ident, $batch:ident,
     [$($slice:ident in $low:literal..$high:literal),*], [$($number:ident = $value:literal),*]) => {
        for &len in $bench.lengths_of(stringify!($name)) {
            $(let mut $slice = scattered(len, $low, $high); let $slice = &*$slice.slice();)*
            let mut race = Race::default();
            race.enter("plain", move |out| {
                #[inline(never)]
                fn plain(out: &mut [f64] $(, $slice: &[f64])* $(, $number: f64)*) {
                    $(let $slice = &$slice[..out.len()];)*
                    for index in 0..out.len() {
                        out[index] = exact::$name($($slice[index]),* $(, $number)*);
                    }
                }
                plain(out $(, black_box($slice))* $(, black_box($value))*);
            });
            for set in InstructionSet::available() {
                race.enter_on(set, &set.to_string(), move |out| {
                    $mode::$batch(out $(, black_box($slice))* $(, black_box($value))*).unwrap();
                });
            }
            if let Some(peer) = &$bench.$mode {
                type Loop = unsafe extern "C" fn(*mut f64, usize $(, each!($slice, *const f64))* $(, each!($number, f64))*);
                // SAFETY: this is the signature in peer.c.
                let c: Loop = unsafe { peer.function(stringify!($name)) };
                // SAFETY: all the slices have the same length.
                race.enter("C", move |out| unsafe {
                    c(out.as_mut_ptr(), out.len() $(, black_box($slice).as_ptr())* $(, black_box($value))*);
                });
            }
            let title = format!("{}\t{}\t{len}", stringify!($name), stringify!($mode));
            let tolerance = if stringify!($mode) == "exact" { 0.0 } else { FAST_TOLERANCE };
            race.run(&title, tolerance, Placed::new(repeat_n(0.0, len)).slice());
        }
    };
    (@sum $bench:ident, $name:ident, $sum:ident,
     [$($slice:ident in $low:literal..$high:literal),*], [$($number:ident = $value:literal),*]) => {
        for &len in $bench.lengths_of(stringify!($name)) {
            $(let mut $slice = scattered(len, $low, $high); let $slice = &*$slice.slice();)*
            let mut race = Race::default();
            race.enter(&dimensia::batch::instruction_set().to_string(), move |out| {
                out[0] = fast::$sum($(black_box($slice)),* $(, black_box($value))*).unwrap();
            });
            if let Some(peer) = &$bench.fast {
                type Loop = unsafe extern "C" fn(usize $(, each!($slice, *const f64))* $(, each!($number, f64))*) -> f64;
                // SAFETY: this is the signature in peer.c.
                let c: Loop = unsafe { peer.function(concat!(stringify!($name), "_sum")) };
                // SAFETY: all the slices have this length.
                race.enter("C", move |out| unsafe {
                    out[0] = c(len $(, black_box($slice).as_ptr())* $(, black_box($value))*);
                });
            }
            race.run(&format!("{}\tsum\t{len}", stringify!($name)), FAST_TOLERANCE, &mut [0.0]);
        }
    };
}

#[rustfmt::skip]
fn algebraic(bench: &Bench) {
    race!(bench, [exact, fast], lennard_jones, lennard_jones_batch, lennard_jones_batch_sum,
        [r in 3.0e-10..9.1e-10], [sigma = 3.4e-10, epsilon = 1.65e-21]);
    race!(bench, [exact, fast], lorentz, lorentz_batch, lorentz_batch_sum, [v in 1e6..2.9e8], []);
    race!(bench, [exact, fast], drag, drag_batch, drag_batch_sum,
        [v in 0.1..80.0], [rho = 1.2, cd = 0.47, area = 0.3]);
    race!(bench, [exact, fast], gravity, gravity_batch, gravity_batch_sum,
        [m1 in 1.0..9.0, m2 in 2.0..50.0, r in 0.1..30.0], []);
    race!(bench, [exact, fast], van_der_waals, van_der_waals_batch, van_der_waals_batch_sum,
        [t in 320.0..900.0, v in 2e-4..3e-2], [a = 0.364, b = 4.27e-5]);
    race!(bench, [exact, fast], speed, speed_batch, speed_batch_sum,
        [x in -5.0..5.0, y in -8.0..9.0, z in -3.0..20.0], []);
    race!(bench, [exact, fast], heat_capacity, heat_capacity_batch, heat_capacity_batch_sum,
        [t in 300.0..1000.0], []);
    race!(bench, [exact, fast], spring, spring_batch, spring_batch_sum,
        [x in -2.0..2.0], [k = 40.0, limit = 1.1]);
}

#[rustfmt::skip]
fn transcendental(bench: &Bench) {
    race!(bench, [fast], arrhenius, arrhenius_batch, arrhenius_batch_sum,
        [t in 250.0..1500.0], [a = 1e13, activation = 75e3]);
    race!(bench, [fast], planck, planck_batch, planck_batch_sum,
        [wavelength in 2e-7..3e-6], [t = 5772.0]);
    race!(bench, [fast], oscillator, oscillator_batch, oscillator_batch_sum,
        [t in 0.0..20.0], [amplitude = 0.1, decay = 0.3, omega = 6.0]);
    race!(bench, [fast], box_muller, box_muller_batch, box_muller_batch_sum,
        [u in 1e-9..0.999, v in 0.0..2.0], []);
    race!(bench, [fast], bearing, bearing_batch, bearing_batch_sum,
        [y in -4.0..5.0, x in -6.0..3.0], []);
    race!(bench, [fast], haaland, haaland_batch, haaland_batch_sum,
        [roughness in 1e-6..1e-3], [diameter = 0.1, reynolds = 1e5]);
    race!(bench, [fast], wave_speed, wave_speed_batch, wave_speed_batch_sum,
        [k in 0.01..2.0, depth in 0.1..8.0], [g = 9.81]);
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // Only `cargo bench` passes this.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let mut lengths = Vec::new();
    let mut words = Vec::new();
    for argument in arguments.into_iter().filter(|argument| !argument.starts_with('-')) {
        match argument.parse() {
            Ok(len) => lengths.push(len),
            Err(_) => words.push(argument),
        }
    }
    if lengths.is_empty() {
        lengths = LENGTHS.to_vec();
    }
    let build = |name, flags| {
        Peer::build(name, flags).inspect_err(|why| eprintln!("without the C peer: {why}")).ok()
    };
    let (exact, fast) = (build("exact", peer::EXACT), build("fast", peer::FAST));
    let bench = Bench { exact, fast, lengths, words };
    algebraic(&bench);
    transcendental(&bench);
}
