//! Logarithms, from `x = 2^e (1 + f)` and `ln(1 + f) = 2 atanh(s)` with `s = f / (2 + f)`.

use core::f64::consts;

use super::coefficients::{ATANH, ATANH_TAIL};
use super::{LN_2, Precise, number};
use crate::Real;
use crate::simd::{Float, Lanes, Mask, Vector};

const LOG2_E: Precise = Precise(consts::LOG2_E, 2.0355273740931033e-17);
const LOG10_E: Precise = Precise(consts::LOG10_E, 1.098319650216765e-17);
const LOG10_2: Precise = Precise(consts::LOG10_2, -2.8037281277851704e-18);
const THIRD: Precise = Precise(1.0 / 3.0, 1.850371707708594e-17);

#[inline(always)]
pub fn is_positive_normal<V: Vector>(x: Lanes<V>) -> Mask<V> {
    number(V::Element::MIN_POSITIVE).less_equal(x) & x.less_equal(number(V::Element::MAX))
}

/// The integer `e`, and the `m` between √½ and √2, for which a positive normal `x` is `2^e m`.
#[inline(always)]
pub fn decompose<V: Vector>(x: Lanes<V>) -> (Lanes<V>, Lanes<V>) {
    let bits = V::Element::FRACTION_BITS;
    let (root_half, rounder) = (number(consts::FRAC_1_SQRT_2), number(V::Element::ROUNDER));
    // This carries into the exponent exactly when the fraction reaches √2.
    let shifted = x.add_bits(number(1.0).sub_bits(root_half));
    let biased = shifted.shift_right(bits).or(rounder);
    let fraction = shifted.and(Lanes::with_bits((1 << bits) - 1));
    (biased - (rounder + number(V::Element::EXPONENT_BIAS)), fraction.add_bits(root_half))
}

/// `e`, `f`, and the small `ln(1 + f) - f`.
#[inline(always)]
fn parts<V: Vector>(x: Lanes<V>) -> (Lanes<V>, Lanes<V>, Lanes<V>) {
    let (e, m) = decompose(x);
    let f = m - number(1.0);
    let s = f * (m + number(1.0)).fast_recip();
    let square = s * s;
    (e, f, s * ATANH.at(square).mul_add(square + square, -f))
}

/// Corrects the lanes of `logarithm` where `x` is not a positive normal number. Negative ones stay
/// in the vector, since the side of a branch that is not taken often has them.
#[inline(always)]
fn with_special_cases<V: Vector>(
    x: Lanes<V>,
    logarithm: Lanes<V>,
    scalar: fn(V::Element, V::Element) -> V::Element,
) -> Lanes<V> {
    let is_normal = is_positive_normal(x);
    if is_normal.all() {
        return logarithm;
    }
    let (is_zero, is_negative) = (x.equal(number(0.0)), x.less(number(0.0)));
    let logarithm = Lanes::select(is_zero, number(f64::NEG_INFINITY), logarithm);
    let logarithm = Lanes::select(is_negative | !x.equal(x), number(f64::NAN), logarithm);
    logarithm.or_scalar(is_normal | !number(0.0).less(x), x, x, scalar)
}

#[inline(always)]
pub fn ln<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let (e, f, rest) = parts(x);
    with_special_cases(x, e.mul_add(LN_2.high(), f + e.mul_add(LN_2.low(), rest)), |x, _| x.ln())
}

#[inline(always)]
pub fn ln_1p<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let sum = number(1.0) + x;
    let (e, f, rest) = parts(sum);
    let rest = (x - (sum - number(1.0))).mul_add(sum.fast_recip(), rest);
    let logarithm = e.mul_add(LN_2.high(), f + e.mul_add(LN_2.low(), rest));
    with_special_cases(sum, logarithm.copysign(x), |sum, _| sum.ln())
}

#[inline(always)]
pub fn log2<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let (e, f, rest) = parts(x);
    let small = rest.mul_add(LOG2_E.high(), f * LOG2_E.low());
    with_special_cases(x, e + f.mul_add(LOG2_E.high(), small), |x, _| x.log2())
}

/// Precise enough that a power of ten gives its exponent exactly.
#[inline(always)]
pub fn log10<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let (e, f, rest) = parts(x);
    let small = rest.mul_add(LOG10_E.high(), f.mul_add(LOG10_E.low(), e * LOG10_2.low()));
    let logarithm = e.mul_add(LOG10_2.high(), f.mul_add(LOG10_E.high(), small));
    with_special_cases(x, logarithm, |x, _| x.log10())
}

/// The logarithm of a positive normal number as an unevaluated sum, with ten bits to spare: a power
/// multiplies its relative error by up to 745.
#[inline(always)]
pub fn precise_ln<V: Vector>(x: Lanes<V>) -> (Lanes<V>, Lanes<V>) {
    let two = number(2.0);
    let (e, m) = decompose(x);
    let (f, inverse) = (m - number(1.0), (m + number(1.0)).fast_recip());
    let s = f * inverse;
    let s_error = s.mul_add(-f, s.mul_add(-two, f)) * inverse;

    // atanh(s) = s + s³/3 + s⁵ (..), with the rounding errors of the first two terms kept.
    let square = s * s;
    let cube = square * s;
    let cube_error = s.mul_add(s, -square).mul_add(s, square.mul_add(s, -cube));
    let high = cube.mul_add(THIRD.high(), s);
    let low = cube.mul_add(THIRD.high(), s - high);
    let low = cube_error.mul_add(THIRD.high(), low);
    let low = square.mul_add(square, square).mul_add(s_error, low + s_error);
    let low = ATANH_TAIL.at(square).mul_add(square, THIRD.low()).mul_add(cube, low);

    let sum = e.mul_add(LN_2.high(), high + high);
    let sum_error = high.mul_add(two, e.mul_add(LN_2.high(), -sum));
    let low = low.mul_add(two, e.mul_add(LN_2.low(), sum_error));
    let total = sum + low;
    (total, low - (total - sum))
}
