//! Arrays as vectors. Sums run from the first component, as they would be written by hand.

use core::ops::{Add, Div, Mul, Neg, Sub};

use crate::Real;

/// `f64` or any `Real`. Without `std` or `libm`, `f64` is no `Real`, and still adds.
pub trait Number:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    fn zero() -> Self;
}

impl<R: Real> Number for R {
    #[inline(always)]
    fn zero() -> Self {
        R::from_f64(0.0)
    }
}

#[cfg(not(any(feature = "std", feature = "libm")))]
impl Number for f64 {
    #[inline(always)]
    fn zero() -> Self {
        0.0
    }
}

/// A plain loop, since `core::array::from_fn` is not always inlined.
#[inline(always)]
pub(super) fn each<T: Copy, const N: usize>(
    mut items: [T; N],
    change: impl Fn(T, usize) -> T,
) -> [T; N] {
    for (i, item) in items.iter_mut().enumerate() {
        *item = change(*item, i);
    }
    items
}

#[inline(always)]
pub(super) fn total<T: Number>(count: usize, term: impl Fn(usize) -> T) -> T {
    if count == 0 { T::zero() } else { (1..count).fold(term(0), |sum, i| sum + term(i)) }
}

#[inline(always)]
pub fn add<T: Number, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    each(a, |a, i| a + b[i])
}

#[inline(always)]
pub fn subtract<T: Number, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    each(a, |a, i| a - b[i])
}

#[inline(always)]
pub fn component_mul<T: Number, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    each(a, |a, i| a * b[i])
}

#[inline(always)]
pub fn multiply<T: Number, const N: usize>(a: [T; N], factor: T) -> [T; N] {
    each(a, |a, _| a * factor)
}

#[inline(always)]
pub fn divide<T: Number, const N: usize>(a: [T; N], divisor: T) -> [T; N] {
    each(a, |a, _| a / divisor)
}

#[inline(always)]
pub fn negate<T: Number, const N: usize>(a: [T; N]) -> [T; N] {
    each(a, |a, _| -a)
}

#[inline(always)]
pub fn dot<T: Number, const N: usize>(a: [T; N], b: [T; N]) -> T {
    total(N, |i| a[i] * b[i])
}

#[inline(always)]
pub fn cross<T: Number>(a: [T; 3], b: [T; 3]) -> [T; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

#[inline(always)]
pub fn norm_squared<T: Number, const N: usize>(a: [T; N]) -> T {
    dot(a, a)
}

#[inline(always)]
pub fn norm<R: Real, const N: usize>(a: [R; N]) -> R {
    norm_squared(a).sqrt()
}

#[inline(always)]
pub fn normalize<R: Real, const N: usize>(a: [R; N]) -> [R; N] {
    divide(a, norm(a))
}

#[inline(always)]
pub fn sum<T: Number, const N: usize>(vectors: impl Iterator<Item = [T; N]>) -> [T; N] {
    vectors.reduce(add).unwrap_or([T::zero(); N])
}
