//! Sine, cosine and tangent, from `|x| = k π/2 + r` with `|r| ≤ π/4`.

use core::f64::consts::FRAC_2_PI;

use super::coefficients::{COS, SIN};
use super::{FRAC_PI_2, by_width, flip_sign, nearest_integer, number};
use crate::Real;
use crate::simd::{Float, Lanes, Mask, Vector};

struct Reduced<V: Vector> {
    /// `r` is `high + low`.
    high: Lanes<V>,
    low: Lanes<V>,
    /// The lowest bits are those of `k`.
    quadrant: Lanes<V>,
    /// Where three floats' worth of π is enough, however near a multiple of π/2 the angle lies.
    is_valid: Mask<V>,
}

#[inline(always)]
fn reduce<V: Vector>(x: Lanes<V>) -> Reduced<V> {
    let x = x.abs();
    let (k, quadrant) = nearest_integer(x, FRAC_2_PI);
    let exact = k.mul_add(-FRAC_PI_2.high(), x);
    let second = k * FRAC_PI_2.low();
    let high = exact - second;
    let third_part = by_width(-1.4973849048591698e-33, -1.7151245100058819e-15);
    let low = (exact - high) - second - k.mul_add(third_part, k.mul_add(FRAC_PI_2.low(), -second));
    Reduced { high, low, quadrant, is_valid: x.less(by_width(1e12, 1e5)) }
}

impl<V: Vector> Reduced<V> {
    #[inline(always)]
    fn sin_and_cos(&self) -> (Lanes<V>, Lanes<V>) {
        let Self { high, low, .. } = *self;
        let square = high * high;
        let sin = high + SIN.at(square).mul_add(square * high, low);
        let cos = COS.at(square).mul_add(square, number(-0.5)).mul_add(square, number(1.0));
        (sin, cos)
    }

    /// Bit `index` of `k`, in the place of the sign.
    #[inline(always)]
    fn bit(&self, index: u32) -> Lanes<V> {
        self.quadrant.shift_left(V::Element::BITS - 1 - index)
    }
}

#[inline(always)]
pub fn sin<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let reduced = reduce(x);
    let (sin, cos) = reduced.sin_and_cos();
    let value = Lanes::select(reduced.bit(0).is_sign_negative(), cos, sin);
    flip_sign(value, reduced.bit(1).xor(x)).or_scalar(reduced.is_valid, x, x, |x, _| x.sin())
}

#[inline(always)]
pub fn cos<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let reduced = reduce(x);
    let (sin, cos) = reduced.sin_and_cos();
    let value = Lanes::select(reduced.bit(0).is_sign_negative(), sin, cos);
    let sign = reduced.bit(1).xor(reduced.bit(0));
    flip_sign(value, sign).or_scalar(reduced.is_valid, x, x, |x, _| x.cos())
}

#[inline(always)]
pub fn tan<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let reduced = reduce(x);
    let (sin, cos) = reduced.sin_and_cos();
    let is_odd = reduced.bit(0).is_sign_negative();
    let value = Lanes::select(is_odd, cos, sin) / Lanes::select(is_odd, sin, cos);
    flip_sign(value, reduced.bit(0).xor(x)).or_scalar(reduced.is_valid, x, x, |x, _| x.tan())
}
