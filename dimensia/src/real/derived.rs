//! The methods of [`Real`] that an implementation may leave out, from those that it must supply.
//!
//! Each branch is a formula that holds on a neighbourhood of its arguments, so that a dual number
//! gets the right derivative as well as the right value.

use core::f64::consts::{FRAC_PI_2, LN_2, LN_10, PI};

use super::Real;

#[inline(always)]
fn number<R: Real>(value: f64) -> R {
    R::from_f64(value)
}

/// Holds for −0 too.
#[inline(always)]
fn is_negative<R: Real>(x: R) -> R::Mask {
    x.less(number(0.0)) | x.recip().less(number(0.0))
}

#[inline(always)]
fn is_infinite<R: Real>(x: R) -> R::Mask {
    x.abs().equal(number(f64::INFINITY))
}

#[inline(always)]
fn negate_if<R: Real>(mask: R::Mask, x: R) -> R {
    R::select(mask, -x, x)
}

/// Applies a factor that is out of range in steps that all go the same way, so that no step
/// overflows or underflows unless the product does. A constant factor leaves no branch behind.
#[inline(always)]
pub fn scaled<R: Real>(mut x: R, mut factor: f64) -> R {
    if R::MIN_POSITIVE <= f64::MIN_POSITIVE || factor == 0.0 || !factor.is_finite() {
        return x * number(factor);
    }
    // Three factors in range span more than the distance from the least value to the greatest.
    for _ in 0..2 {
        if factor.abs() < R::MIN_POSITIVE {
            x = x * number(R::MIN_POSITIVE);
            factor /= R::MIN_POSITIVE;
        } else if factor.abs() > R::MAX {
            x = x * number(1.0 / R::MIN_POSITIVE);
            factor *= R::MIN_POSITIVE;
        }
    }
    x * number(factor.abs().clamp(R::MIN_POSITIVE, R::MAX).copysign(factor))
}

#[inline(always)]
pub fn abs<R: Real>(x: R) -> R {
    negate_if(is_negative(x), x)
}

#[inline(always)]
pub fn signum<R: Real>(x: R) -> R {
    R::select(x.equal(x), number::<R>(1.0).copysign(x), x)
}

#[inline(always)]
pub fn copysign<R: Real>(x: R, sign: R) -> R {
    negate_if(is_negative(sign), x.abs())
}

#[inline(always)]
pub fn min<R: Real>(a: R, b: R) -> R {
    R::select(b.less(a) | !a.equal(a), b, a)
}

#[inline(always)]
pub fn max<R: Real>(a: R, b: R) -> R {
    R::select(a.less(b) | !a.equal(a), b, a)
}

#[inline(always)]
pub fn ceil<R: Real>(x: R) -> R {
    -(-x).floor()
}

#[inline(always)]
pub fn trunc<R: Real>(x: R) -> R {
    R::select(x.less(number(0.0)), x.ceil(), x.floor())
}

#[inline(always)]
pub fn round<R: Real>(x: R) -> R {
    let whole = x.trunc();
    R::select(number::<R>(0.5).less_equal((x - whole).abs()), whole + x.signum(), whole)
}

#[inline]
pub fn cbrt<R: Real>(x: R) -> R {
    let rough = (x.abs().ln() / number(3.0)).exp().copysign(x);
    let root = rough + (x / (rough * rough) - rough) / number(3.0);
    R::select(x.equal(number(0.0)) | is_infinite(x), rough, root)
}

#[inline]
pub fn hypot<R: Real>(a: R, b: R) -> R {
    let (a, b) = (a.abs(), b.abs());
    let (short, long) = (R::select(a.less(b), a, b), R::select(a.less(b), b, a));
    let ratio = R::select(short.equal(number(0.0)) & long.equal(short), short, short / long);
    let length = long * (number::<R>(1.0) + ratio * ratio).sqrt();
    R::select(is_infinite(a) | is_infinite(b), number(f64::INFINITY), length)
}

#[inline]
pub fn powf<R: Real>(x: R, y: R) -> R {
    let (zero, one) = (number::<R>(0.0), number::<R>(1.0));
    let half = y * number(0.5);
    let is_whole = y.floor().equal(y);
    let is_odd = is_whole & !half.floor().equal(half);
    let power = negate_if(is_odd & is_negative(x), (y * x.abs().ln()).exp());
    // At zero the logarithm has no derivative, although these powers do.
    let at_zero = R::select(y.equal(one), x, negate_if(is_odd & is_negative(x), zero));
    let power = R::select(x.equal(zero) & one.less_equal(y), at_zero, power);
    let power = R::select(x.less(zero) & !is_whole & !is_infinite(x), number(f64::NAN), power);
    let is_one = y.equal(zero) | x.equal(one) | (x.equal(-one) & is_infinite(y));
    R::select(is_one & !power.equal(power), one, power)
}

#[inline]
pub fn exp2<R: Real>(x: R) -> R {
    (x * number(LN_2)).exp()
}

/// Kahan's method: the rounding error of `exp` cancels in the quotient.
#[inline]
pub fn exp_m1<R: Real>(x: R) -> R {
    let (one, power) = (number::<R>(1.0), x.exp());
    let near_zero = R::select(power.equal(one), x, (power - one) / power.ln() * x);
    R::select(x.abs().less(one), near_zero, power - one)
}

/// Kahan's method: the rounding error of the sum cancels in the quotient.
#[inline]
pub fn ln_1p<R: Real>(x: R) -> R {
    let one = number::<R>(1.0);
    let (sum, logarithm) = (one + x, (one + x).ln());
    let near_zero = R::select(sum.equal(one), x, logarithm / (sum - one) * x);
    R::select(x.abs().less(one), near_zero, logarithm)
}

#[inline]
pub fn log2<R: Real>(x: R) -> R {
    x.ln() / number(LN_2)
}

#[inline]
pub fn log10<R: Real>(x: R) -> R {
    x.ln() / number(LN_10)
}

#[inline]
pub fn tan<R: Real>(x: R) -> R {
    x.sin() / x.cos()
}

/// `sqrt(1 - x²)`, accurate near ±1.
#[inline(always)]
fn other_leg<R: Real>(x: R) -> R {
    ((number::<R>(1.0) - x) * (number::<R>(1.0) + x)).sqrt()
}

#[inline]
pub fn asin<R: Real>(x: R) -> R {
    x.atan2(other_leg(x))
}

#[inline]
pub fn acos<R: Real>(x: R) -> R {
    other_leg(x).atan2(x)
}

#[inline]
pub fn atan2<R: Real>(y: R, x: R) -> R {
    let zero = number::<R>(0.0);
    // Where the slope would be 0/0 or ∞/∞, a point in the conventional direction stands in.
    let both_infinite = is_infinite(x) & is_infinite(y);
    let x = R::select(both_infinite | (x.equal(zero) & y.equal(zero)), x.signum(), x);
    let y = R::select(both_infinite, y.signum(), y);
    let is_steep = x.abs().less(y.abs());
    let angle = R::select(is_steep, x / y, y / x).atan();
    let shallow = R::select(x.less(zero), angle + number::<R>(PI).copysign(y), angle);
    R::select(is_steep, number::<R>(FRAC_PI_2).copysign(y) - angle, shallow)
}

#[inline]
pub fn sinh<R: Real>(x: R) -> R {
    let (one, half) = (number::<R>(1.0), number::<R>(0.5));
    let grown = x.exp_m1();
    let near_zero = half * (grown + grown / (grown + one));
    let (up, down) = half_exponentials(x);
    R::select(x.abs().less(one), near_zero, up - down)
}

#[inline]
pub fn cosh<R: Real>(x: R) -> R {
    let (up, down) = half_exponentials(x);
    up + down
}

/// `exp(x) / 2` and `exp(-x) / 2`, which are finite a little further than `exp` is.
#[inline(always)]
fn half_exponentials<R: Real>(x: R) -> (R, R) {
    let half = number::<R>(0.5);
    let (up, down) = ((half * x).exp(), (-half * x).exp());
    (half * up * up, half * down * down)
}

#[inline]
pub fn tanh<R: Real>(x: R) -> R {
    let shrunk = (number::<R>(-2.0) * x.abs()).exp_m1();
    negate_if(is_negative(x), -shrunk / (shrunk + number(2.0)))
}

/// Beyond this `sqrt(x² ± 1)` is `x`, and below it `x²` is finite, in `f32` as in `f64`.
const FAR: f64 = 1e9;

/// `ln(1 + near)`; or `ln(2x)` where `x` is far from zero.
#[inline(always)]
fn ln_1p_or_ln_of_twice<R: Real>(near: R, x: R) -> R {
    let is_far = number::<R>(FAR).less(x);
    let logarithm = R::select(is_far, x - number(1.0), near).ln_1p();
    R::select(is_far, logarithm + number(LN_2), logarithm)
}

#[inline(always)]
pub fn asinh<R: Real>(x: R) -> R {
    let (one, size) = (number::<R>(1.0), x.abs());
    let near = size + size * size / (one + size.fast_mul_add(size, one).sqrt());
    ln_1p_or_ln_of_twice(near, size).copysign(x)
}

#[inline(always)]
pub fn acosh<R: Real>(x: R) -> R {
    let excess = x - number(1.0);
    let near = excess + excess.fast_mul_add(excess, excess + excess).sqrt();
    R::select(x.less(number(1.0)), number(f64::NAN), ln_1p_or_ln_of_twice(near, x))
}

#[inline(always)]
pub fn atanh<R: Real>(x: R) -> R {
    let size = x.abs();
    (number::<R>(0.5) * ((size + size) / (number::<R>(1.0) - size)).ln_1p()).copysign(x)
}
