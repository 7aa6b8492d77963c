//! Maths functions on whole vectors, within 4 ulp of the true value for `f32` and `f64`.
//!
//! They need fused multiply-add. The result in a lane never depends on the other lanes. Rare
//! arguments, such as subnormal numbers or angles of many turns, go to the standard library.

mod coefficients;
mod exponential;
mod inverse_trigonometric;
mod logarithm;
mod power;
mod trigonometric;

pub use exponential::{cosh, exp, exp_m1, exp2, sinh, tanh};
pub use inverse_trigonometric::{acos, asin, atan, atan2};
pub use logarithm::{ln, ln_1p, log2, log10};
pub use power::{cbrt, hypot, powf};
pub use trigonometric::{cos, sin, tan};

use super::{Float, Lanes, Vector};
use crate::Real;

#[inline(always)]
fn number<V: Vector>(value: f64) -> Lanes<V> {
    Lanes::from_f64(value)
}

/// The first number in lanes of `f64`, the second in lanes of `f32`.
#[inline(always)]
fn by_width<V: Vector>(double: f64, single: f64) -> Lanes<V> {
    number(if V::Element::IS_DOUBLE { double } else { single })
}

/// A constant to twice the precision of an `f64`, as an unevaluated sum.
struct Precise(f64, f64);

const LN_2: Precise = Precise(core::f64::consts::LN_2, 2.3190468138462996e-17);
const FRAC_PI_2: Precise = Precise(core::f64::consts::FRAC_PI_2, 6.123233995736766e-17);

impl Precise {
    /// The nearest number that a lane holds.
    #[inline(always)]
    fn high<V: Vector>(&self) -> Lanes<V> {
        number(self.0)
    }

    /// What `high` leaves out.
    #[inline(always)]
    fn low<V: Vector>(&self) -> Lanes<V> {
        by_width(self.1, self.0 - f64::from(self.0 as f32))
    }
}

/// Coefficients for each width of float, highest power first.
struct Polynomial {
    double: &'static [f64],
    single: &'static [f64],
}

impl Polynomial {
    #[inline(always)]
    fn terms<V: Vector>(&self) -> &'static [f64] {
        if V::Element::IS_DOUBLE { self.double } else { self.single }
    }

    #[inline(always)]
    fn at<V: Vector>(&self, x: Lanes<V>) -> Lanes<V> {
        let terms = self.terms::<V>();
        let mut sum = number(terms[0]);
        for &term in &terms[1..] {
            sum = sum.mul_add(x, number(term));
        }
        sum
    }

    /// The even part, and the odd part over `x`, from `x²`. The number of terms must be even.
    #[inline(always)]
    fn even_and_odd_at<V: Vector>(&self, square: Lanes<V>) -> (Lanes<V>, Lanes<V>) {
        let (pairs, _) = self.terms::<V>().as_chunks();
        let (mut odd, mut even) = (number(pairs[0][0]), number(pairs[0][1]));
        for &[odd_term, even_term] in &pairs[1..] {
            odd = odd.mul_add(square, number(odd_term));
            even = even.mul_add(square, number(even_term));
        }
        (even, odd)
    }
}

/// The integer nearest to `x * factor`; and a float whose lowest bits are that integer's.
#[inline(always)]
fn nearest_integer<V: Vector>(x: Lanes<V>, factor: f64) -> (Lanes<V>, Lanes<V>) {
    let shifted = x.mul_add(number(factor), number(V::Element::ROUNDER));
    (shifted - number(V::Element::ROUNDER), shifted)
}

/// Leaves a NaN as it is.
#[inline(always)]
fn clamp<V: Vector>(x: Lanes<V>, low: Lanes<V>, high: Lanes<V>) -> Lanes<V> {
    high.lesser(low.greater(x))
}

/// `x`, negated where the sign bit of `sign` is set.
#[inline(always)]
fn flip_sign<V: Vector>(x: Lanes<V>, sign: Lanes<V>) -> Lanes<V> {
    x.xor(sign.and(number(-0.0)))
}
