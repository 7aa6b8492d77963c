//! Operations that give the bits of the scalar operation.

use std::prelude::rust_2024::*;

use super::{Function, SAMPLES, Sample, function, on_every_set, points};
use crate::Real;

fn assert_identical<F: Function, T: Sample>(points: &[(T, T)]) {
    on_every_set::<F, T>(points, |set, results| {
        for (&(x, y), result) in points.iter().zip(results) {
            let expected = F::apply(x, y);
            let both_nan = !result.equal(result) && !expected.equal(expected);
            let same = both_nan || result.bits() == expected.bits();
            assert!(same, "on {set}: ({x:e}, {y:e}) gave {result:e}, not {expected:e}");
        }
    });
}

macro_rules! identical {
    ($($name:ident: |$x:ident, $y:pat_param| $body:expr;)*) => {$(
        #[test]
        fn $name() {
            function!(|$x, $y| $body);
            assert_identical::<F, f64>(&points());
            assert_identical::<F, f32>(&points());
        }
    )*};
}

identical! {
    add: |x, y| x + y;
    sub: |x, y| x - y;
    mul: |x, y| x * y;
    div: |x, y| x / y;
    rem: |x, y| x % y;
    neg: |x, _| -x;
    mul_add: |x, y| x.mul_add(y, x);
    recip: |x, _| x.recip();
    sqrt: |x, _| x.sqrt();
    sqrt_of_positive: |x, _| x.abs().sqrt();
    signum: |x, _| x.signum();
    copysign: |x, y| x.copysign(y);
    floor: |x, _| x.floor();
    ceil: |x, _| x.ceil();
    round: |x, _| x.round();
    trunc: |x, _| x.trunc();
    // Rust leaves open which of two zeros these return; adding zero hides it.
    min: |x, y| x.min(y) + R::from_f64(0.0);
    max: |x, y| x.max(y) + R::from_f64(0.0);
    scaled: |x, y| x.scaled(1e-57) + y.scaled(3e45);
    comparisons: |x, y| R::select(x.less(y), x, R::select(x.less_equal(y), x * y, -y));
    logic: |x, y| R::select(!(x.equal(y) | x.less(-y)) & y.less(x * x), x, y);
}

/// An odd number's inverse modulo 2⁶⁴, by Newton's method.
fn inverse(odd: u64) -> u64 {
    (0..5).fold(odd, |x, _| x.wrapping_mul(2_u64.wrapping_sub(odd.wrapping_mul(x))))
}

/// Repeats each point over a whole block, so that no other lane can send it to the divider.
fn in_own_blocks(points: impl Iterator<Item = (f64, f64)>) -> Vec<(f64, f64)> {
    points.flat_map(|point| [point; 16]).collect()
}

#[test]
fn quotients_next_to_a_rounding_boundary() {
    let mut random = fastrand::Rng::with_seed(2);
    let hard = (0..SAMPLES).map(|_| {
        // b × m is within `miss` of a multiple of 2⁵⁴, so a / b is all but the odd number m: a tie.
        let b = random.u64(1 << 52..1 << 53) | 1;
        let miss = (random.i64(..) >> random.u32(20..64)) | 1;
        let m = inverse(b).wrapping_mul(miss as u64) % (1 << 54);
        let a = (i128::from(b) * i128::from(m) - i128::from(miss)) >> 54;
        let scale = f64::from(random.i32(-1070..970)).exp2();
        (a as f64 * scale, b as f64 * f64::from(random.i32(-60..60)).exp2())
    });
    function!(|x, y| x / y);
    assert_identical::<F, f64>(&in_own_blocks(hard));
}

#[test]
fn roots_next_to_a_rounding_boundary() {
    let mut random = fastrand::Rng::with_seed(3);
    let hard = (0..SAMPLES).map(|_| {
        // Lifts an odd m, a bit at a time, until m² is `miss` more than a multiple of 2⁵⁵.
        let miss = ((random.i64(..) >> random.u32(20..64)) << 3 | 1) as u64;
        let lift = |m: u64, bit: u32| m | (m.wrapping_mul(m).wrapping_sub(miss) & 1 << bit) >> 1;
        let m = (3..55).fold(1, lift);
        let m = u128::from(m.max((1 << 54) - m));
        ((m * m) as f64 * f64::from(2 * random.i32(-537..450)).exp2(), 0.0)
    });
    function!(|x, _| x.sqrt());
    assert_identical::<F, f64>(&in_own_blocks(hard));
}

#[test]
fn quotients_and_roots_of_every_size() {
    let points = in_own_blocks(points().into_iter().take(1000 + SAMPLES));
    function!(|x, y| x.abs().sqrt() / y + x / y);
    assert_identical::<F, f64>(&points);
}
