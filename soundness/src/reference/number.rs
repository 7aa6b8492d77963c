//! Arithmetic with a running error bound, and a record of the branches taken.

use std::cell::Cell;
use std::cmp::Ordering;
use std::iter::{Product, Sum};
use std::ops;

/// The relative error allowed to each step, which covers the unit conversions around it.
const ROUNDING: f64 = 4.0 * f64::EPSILON;
/// Two numbers must be this many error bounds apart for their order to be trusted.
const MARGIN: f64 = 1000.0;

thread_local! {
    /// Whether rounding may have decided a branch, or a number was not finite.
    static IS_FRAGILE: Cell<bool> = const { Cell::new(false) };
    /// A hash of the branches taken.
    static PATH: Cell<u64> = const { Cell::new(0) };
}

#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub value: f64,
    pub error: f64,
}

pub const fn n(value: f64) -> Number {
    Number { value, error: value.abs() * ROUNDING }
}

/// The result of `compute`, unless another rounding could have changed it by more than its bound.
pub fn decisively<T>(compute: impl FnOnce() -> T) -> Option<T> {
    IS_FRAGILE.set(false);
    Some(compute()).filter(|_| !IS_FRAGILE.get())
}

pub(super) fn require(is_robust: bool) {
    IS_FRAGILE.set(IS_FRAGILE.get() || !is_robust);
}

pub(super) fn took(branch: u64) {
    PATH.set((PATH.get().rotate_left(7) ^ branch).wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ 1);
}

/// The result of `compute`, and the hash of the branches that it took.
pub(super) fn traced(compute: impl FnOnce() -> Number) -> (Number, u64) {
    let outer = PATH.replace(0);
    (compute(), PATH.replace(outer))
}

impl Number {
    /// `function` of two numbers. Its error is how far theirs can move it.
    pub(super) fn with(self, other: Self, function: impl Fn(f64, f64) -> f64) -> Self {
        let value = function(self.value, other.value);
        let moved = |a: f64, b: f64| (function(self.value + a, other.value + b) - value).abs();
        let [up, down] =
            [1.0, -1.0].map(|side| moved(side * self.error, 0.0) + moved(0.0, side * other.error));
        // Neither factor alone can move a product of two zeros.
        let together = moved(self.error, other.error);
        let error = (up + down) / 2.0;
        let error = if together > error { together } else { error };
        require(value.abs() < 1e100 && error.is_finite());
        // Near a pole, an argument that is all rounding error may be exactly zero in another unit.
        let vanished = |x: Self| if x.value.abs() <= MARGIN * x.error { 0.0 } else { x.value };
        require(function(vanished(self), vanished(other)).is_finite());
        // Below the normal range, rounding is by a fixed amount and not by a fraction.
        let underflow = if value == 0.0 { 0.0 } else { f64::MIN_POSITIVE * ROUNDING };
        Self { value, error: error + value.abs() * ROUNDING + underflow }
    }

    pub(super) fn map(self, function: impl Fn(f64) -> f64) -> Self {
        self.with(n(0.0), |x, _| function(x))
    }

    /// A function that is constant between its jumps.
    pub(super) fn step(self, function: impl Fn(f64) -> f64) -> Self {
        let [low, high] = [-MARGIN, MARGIN].map(|side| function(self.value + side * self.error));
        require(low == high);
        took(low.to_bits());
        Self { value: low, error: 0.0 }
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (*self - *other)
            .step(|gap| if gap == 0.0 { 0.0 } else { gap.signum() })
            .value
            .partial_cmp(&0.0)
    }
}

macro_rules! operators {
    ($($Plain:ident $plain:ident $Assign:ident $assign:ident;)*) => {$(
        impl ops::$Plain for Number {
            type Output = Self;
            fn $plain(self, other: Self) -> Self {
                self.with(other, ops::$Plain::$plain)
            }
        }
        impl ops::$Assign for Number {
            fn $assign(&mut self, other: Self) {
                *self = ops::$Plain::$plain(*self, other);
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
    Mul mul MulAssign mul_assign;
    Div div DivAssign div_assign;
}

impl ops::Rem for Number {
    type Output = Self;
    fn rem(self, other: Self) -> Self {
        self - other * (self / other).step(f64::trunc)
    }
}

impl ops::Neg for Number {
    type Output = Self;
    fn neg(self) -> Self {
        Self { value: -self.value, ..self }
    }
}

impl Sum for Number {
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(n(0.0), ops::Add::add)
    }
}

impl<'a> Sum<&'a Self> for Number {
    fn sum<I: Iterator<Item = &'a Self>>(items: I) -> Self {
        items.copied().sum()
    }
}

impl Product for Number {
    fn product<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(n(1.0), ops::Mul::mul)
    }
}
