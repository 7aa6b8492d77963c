//! Real powers, cube roots and hypotenuses.

use super::coefficients::INVERSE_CBRT;
use super::exponential::exp_of_sum;
use super::logarithm::{decompose, is_positive_normal, precise_ln};
use super::{by_width, nearest_integer, number};
use crate::Real;
use crate::simd::{Lanes, Vector};

#[inline(always)]
pub fn powf<V: Vector>(x: Lanes<V>, y: Lanes<V>) -> Lanes<V> {
    let (high, low) = precise_ln(x.abs());
    let product = y * high;
    let power = exp_of_sum(product, y.mul_add(low, y.mul_add(high, -product)));
    let is_moderate = y.abs().less(by_width(1e300, 1e30));
    if (is_positive_normal(x) & is_moderate).all() {
        return power;
    }
    let half = y * number(0.5);
    let signed = Lanes::select(half.floor().equal(half), power, -power);
    let of_negative = Lanes::select(y.floor().equal(y), signed, number(f64::NAN));
    let power = Lanes::select(x.less(number(0.0)), of_negative, power);
    power.or_scalar(is_positive_normal(x.abs()) & is_moderate, x, y, Real::powf)
}

#[inline(always)]
pub fn cbrt<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    // |x| = 8^thirds × reduced, and reduced = 2^rest × m, where rest is −1, 0 or 1.
    let (e, m) = decompose(x.abs());
    let (thirds, _) = nearest_integer(e, 1.0 / 3.0);
    let rest = thirds.mul_add(number(-3.0), e);
    let reduced = m * rest.power_of_two();

    // The parabola through 2^(−rest/3) at those three points.
    let slope = rest.mul_add(number(0.026_810_787_939), number(-0.233_110_261_955));
    let inverse = INVERSE_CBRT.at(m) * slope.mul_add(rest, number(1.0));
    let error = (inverse * inverse).mul_add(-(inverse * reduced), number(1.0));
    let step = error.mul_add(number(2.0 / 9.0), number(1.0 / 3.0));
    let inverse = (inverse * error).mul_add(step, inverse);

    // A last Newton step on the root itself makes that of a perfect cube exact.
    let inverse_square = inverse * inverse;
    let root = reduced * inverse_square;
    let residue = (root * root).mul_add(-root, reduced);
    let root = residue.mul_add(inverse_square * number(1.0 / 3.0), root);

    let is_zero = x.equal(number(0.0));
    let root = Lanes::select(is_zero, x, (root * thirds.power_of_two()).copysign(x));
    root.or_scalar(is_positive_normal(x.abs()) | is_zero, x, x, |x, _| x.cbrt())
}

#[inline(always)]
pub fn hypot<V: Vector>(a: Lanes<V>, b: Lanes<V>) -> Lanes<V> {
    let sum = a.mul_add(a, b * b);
    let is_zero = a.equal(number(0.0)) & b.equal(number(0.0));
    sum.sqrt().or_scalar(is_positive_normal(sum) | is_zero, a, b, Real::hypot)
}
