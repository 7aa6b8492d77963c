//! The exponential and the hyperbolic functions, from `x = k ln 2 + r` with `|r| ≤ ln 2 / 2`.

use core::f64::consts::LOG2_E;

use super::coefficients::EXP;
use super::{LN_2, by_width, clamp, nearest_integer, number};
use crate::Real;
use crate::simd::{Lanes, Vector};

/// Limits `x` to a range whose exponentials already reach zero and infinity.
#[inline(always)]
fn saturate<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    clamp(x, by_width(-750.0, -108.0), by_width(715.0, 94.0))
}

/// `k` and `r`.
#[inline(always)]
fn reduce<V: Vector>(x: Lanes<V>) -> (Lanes<V>, Lanes<V>) {
    let (k, _) = nearest_integer(x, LOG2_E);
    (k, k.mul_add(-LN_2.low(), k.mul_add(-LN_2.high(), x)))
}

#[inline(always)]
fn rebuild<V: Vector>(k: Lanes<V>, r: Lanes<V>) -> Lanes<V> {
    let power = EXP.at(r).mul_add(r, number(1.0)).mul_add(r, number(1.0));
    // A product that underflows takes ten times as long, and the tail of a Gaussian is full of them.
    Lanes::select(k.less(by_width(-1075.0, -150.0)), number(0.0), power).times_power_of_two(k)
}

#[inline(always)]
pub fn exp<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let (k, r) = reduce(saturate(x));
    rebuild(k, r)
}

/// `exp(high + low)`, where `low` is no more than the rounding error of `high`.
#[inline(always)]
pub fn exp_of_sum<V: Vector>(high: Lanes<V>, low: Lanes<V>) -> Lanes<V> {
    let (k, r) = reduce(saturate(high));
    rebuild(k, r + clamp(low, number(-1.0), number(1.0)))
}

#[inline(always)]
pub fn exp2<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let x = clamp(x, by_width(-1080.0, -155.0), by_width(1030.0, 135.0));
    let (k, _) = nearest_integer(x, 1.0);
    rebuild(k, (x - k) * LN_2.high())
}

#[inline(always)]
pub fn exp_m1<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let (k, r) = reduce(clamp(x, number(-40.0), by_width(710.0, 89.0)));
    let grown = EXP.at(r).mul_add(r * r, r);
    // Halved, because 2^k overflows a little before the result does.
    let scale = (k - number(1.0)).power_of_two();
    let half = scale.mul_add(grown, scale - number(0.5));
    Lanes::select(x.abs().less(number(1e-20)), x, half + half)
}

/// `sinh(|x|)` and `cosh(x)`, each over `2^exponent`.
struct Hyperbolic<V> {
    sinh: Lanes<V>,
    cosh: Lanes<V>,
    exponent: Lanes<V>,
}

/// By the addition theorems, which need no division and cancel nothing near zero.
#[inline(always)]
fn hyperbolic<V: Vector>(x: Lanes<V>) -> Hyperbolic<V> {
    let (k, r) = reduce(by_width(715.0, 94.0).lesser(x.abs()));
    let square = r * r;
    let (even, odd) = EXP.even_and_odd_at(square);
    let (cosh_r_m1, sinh_r) = (even * square, (odd * square).mul_add(r, r));
    let small = (k.lesser(number(40.0)) * number(-2.0)).power_of_two();
    let (sinh_k, cosh_k) = (number(1.0) - small, number(1.0) + small);
    Hyperbolic {
        sinh: sinh_k + cosh_k.mul_add(sinh_r, sinh_k * cosh_r_m1),
        cosh: cosh_k + sinh_k.mul_add(sinh_r, cosh_k * cosh_r_m1),
        exponent: k - number(1.0),
    }
}

#[inline(always)]
pub fn sinh<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let parts = hyperbolic(x);
    parts.sinh.times_power_of_two(parts.exponent).copysign(x)
}

#[inline(always)]
pub fn cosh<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let parts = hyperbolic(x);
    parts.cosh.times_power_of_two(parts.exponent)
}

#[inline(always)]
pub fn tanh<V: Vector>(x: Lanes<V>) -> Lanes<V> {
    let (k, r) = reduce(number(40.0).lesser(x.abs() + x.abs()));
    let scale = k.power_of_two();
    let grown = scale.mul_add(EXP.at(r).mul_add(r * r, r), scale - number(1.0));
    // grown / (grown + 2), with a step that undoes the rounding of the sum.
    let inverse = (grown + number(2.0)).fast_recip();
    let guess = grown * inverse;
    let residue = guess.mul_add(-grown, guess.mul_add(number(-2.0), grown));
    residue.mul_add(inverse, guess).copysign(x)
}
