//! [`Real`] for the float lanes of `wide`.
//!
//! A lane gets exactly what the scalar formula gives. So the transcendental functions are the
//! standard library's, lane by lane: `wide` does not specify the precision of its own.

use core::array;

use wide::{f32x4, f32x8, f32x16, f64x2, f64x4, f64x8};

use super::Real;

macro_rules! whole_vector {
    ($($method:ident($($argument:ident),*)),*) => {$(
        #[inline(always)]
        fn $method(self $(, $argument: Self)*) -> Self {
            Self::$method(self $(, $argument)*)
        }
    )*};
}

macro_rules! lane_by_lane {
    ($($method:ident($($argument:ident),*)),*) => {$(
        #[inline]
        fn $method(self $(, $argument: Self)*) -> Self {
            let lanes = self.to_array();
            $(let $argument = $argument.to_array();)*
            Self::from_array(array::from_fn(|lane| lanes[lane].$method($($argument[lane]),*)))
        }
    )*};
}

macro_rules! impl_real {
    ($float:ty: $($lanes:ty),*) => {$(
        impl Real for $lanes {
            type Mask = Self;

            const MIN_POSITIVE: f64 = <$float as Real>::MIN_POSITIVE;
            const MAX: f64 = <$float as Real>::MAX;

            #[inline(always)]
            fn from_f64(value: f64) -> Self {
                Self::splat(value as $float)
            }

            #[inline(always)]
            fn less(self, other: Self) -> Self {
                self.simd_lt(other)
            }

            #[inline(always)]
            fn less_equal(self, other: Self) -> Self {
                self.simd_le(other)
            }

            #[inline(always)]
            fn equal(self, other: Self) -> Self {
                self.simd_eq(other)
            }

            #[inline(always)]
            fn select(mask: Self, if_true: Self, if_false: Self) -> Self {
                mask.bitselect(if_true, if_false)
            }

            #[inline(always)]
            fn fast_mul_add(self, a: Self, b: Self) -> Self {
                Self::mul_add(self, a, b)
            }

            whole_vector!(sqrt(), abs(), copysign(sign), floor(), ceil(), trunc());
            lane_by_lane! {
                mul_add(a, b), cbrt(), hypot(other), powf(exponent),
                exp(), exp2(), exp_m1(), ln(), ln_1p(), log2(), log10(),
                sin(), cos(), tan(), asin(), acos(), atan(), atan2(x),
                sinh(), cosh(), tanh(), asinh(), acosh(), atanh()
            }
        }
    )*};
}

impl_real!(f32: f32x4, f32x8, f32x16);
impl_real!(f64: f64x2, f64x4, f64x8);
