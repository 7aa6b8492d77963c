//! Any [`Vector`] as a [`Real`].

use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Rem, Sub};

use super::{Float, MAX_LANES, Vector};
use crate::Real;

/// A number in each lane of `V`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Lanes<V>(pub V);

/// A truth value in each lane of `V`.
#[derive(Clone, Copy)]
pub struct Mask<V: Vector>(pub V::Mask);

/// Evaluates an expression in a function of its own, which the optimiser may inline or share.
macro_rules! outlined {
    ($vector:ty, $body:expr) => {
        <$vector>::enabled(
            #[inline(always)]
            || $body,
        )
    };
}

/// Evaluates an expression in place, except in a debug build: there every inlined temporary has a
/// stack slot of its own, and a long formula would need megabytes of them.
macro_rules! inlined {
    ($vector:ty, $body:expr) => {{
        #[cfg(debug_assertions)]
        let result = outlined!($vector, $body);
        #[cfg(not(debug_assertions))]
        let result = $body;
        result
    }};
}

macro_rules! operators {
    ($($Trait:ident::$method:ident),*) => {$(
        impl<V: Vector> $Trait for Lanes<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                inlined!(V, Self(self.0.$method(other.0)))
            }
        }
    )*};
}

operators!(Add::add, Sub::sub, Mul::mul, Div::div);

impl<V: Vector> Rem for Lanes<V> {
    type Output = Self;

    #[inline(always)]
    fn rem(self, other: Self) -> Self {
        outlined!(V, self.replace(!0, other, self, Rem::rem))
    }
}

impl<V: Vector> Neg for Lanes<V> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        inlined!(V, Self(self.0.neg()))
    }
}

impl<V: Vector> BitAnd for Mask<V> {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        inlined!(V, Self(V::both(self.0, other.0)))
    }
}

impl<V: Vector> BitOr for Mask<V> {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        inlined!(V, Self(V::either(self.0, other.0)))
    }
}

impl<V: Vector> Not for Mask<V> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        inlined!(V, Self(V::not(self.0)))
    }
}

impl<V: Vector> Lanes<V> {
    /// `result`, with `scalar(self, other)` in the lanes whose bit is set in `lanes`.
    #[inline(always)]
    fn replace(
        self,
        lanes: u64,
        other: Self,
        result: Self,
        scalar: impl Fn(V::Element, V::Element) -> V::Element,
    ) -> Self {
        let [mut a, mut b, mut results] = [[V::Element::from_f64(0.0); MAX_LANES]; 3];
        self.0.store(&mut a);
        other.0.store(&mut b);
        result.0.store(&mut results);
        for lane in (0..V::LANES).filter(|lane| lanes >> lane & 1 == 1) {
            results[lane] = scalar(a[lane], b[lane]);
        }
        Self(V::load(&results))
    }
}

macro_rules! comparisons {
    ($($method:ident),*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Mask<V> {
            inlined!(V, Mask(self.0.$method(other.0)))
        }
    )*};
}

macro_rules! primitives {
    ($($method:ident($($argument:ident),*)),*) => {$(
        #[inline(always)]
        fn $method(self $(, $argument: Self)*) -> Self {
            inlined!(V, Self(self.0.$method($($argument.0),*)))
        }
    )*};
}

macro_rules! functions {
    ($($unary:ident),*; $($binary:ident),*) => {
        $(#[inline(always)]
        fn $unary(self) -> Self {
            outlined!(V, self.replace(!0, self, self, |x, _| x.$unary()))
        })*
        $(#[inline(always)]
        fn $binary(self, other: Self) -> Self {
            outlined!(V, self.replace(!0, other, self, Real::$binary))
        })*
    };
}

impl<V: Vector> Real for Lanes<V> {
    type Mask = Mask<V>;

    const MIN_POSITIVE: f64 = V::Element::MIN_POSITIVE;
    const MAX: f64 = V::Element::MAX;

    #[inline(always)]
    fn from_f64(value: f64) -> Self {
        inlined!(V, Self(V::splat(V::Element::from_f64(value))))
    }

    #[inline(always)]
    fn select(mask: Mask<V>, if_true: Self, if_false: Self) -> Self {
        inlined!(V, Self(V::select(mask.0, if_true.0, if_false.0)))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        let magnitude_bits = V::Element::with_bits(!V::Element::from_f64(-0.0).bits());
        inlined!(V, Self(self.0.and(V::splat(magnitude_bits))))
    }

    #[inline(always)]
    fn copysign(self, sign: Self) -> Self {
        inlined!(V, Self(self.abs().0.or(sign.0.and(Self::from_f64(-0.0).0))))
    }

    #[inline(always)]
    fn fast_mul_add(self, a: Self, b: Self) -> Self {
        if V::FUSED { self.mul_add(a, b) } else { self * a + b }
    }

    comparisons!(less, less_equal, equal);
    primitives!(sqrt(), floor(), trunc(), mul_add(a, b));
    functions! {
        cbrt, exp, exp2, exp_m1, ln, ln_1p, log2, log10, sin, cos, tan, asin, acos, atan,
        sinh, cosh, tanh, asinh, acosh, atanh;
        powf, atan2, hypot
    }
}
