//! [`Real`] for `f32` and `f64`, from the standard library or else from `libm`.

use super::Real;

/// Whether a fused multiply-add is one instruction with the compiler flags in use.
const HAS_FMA: bool =
    cfg!(all(feature = "std", any(target_feature = "fma", target_arch = "aarch64")));

/// Forwards each `method = its name in libm`.
macro_rules! from_library {
    ($float:ty: $($method:ident($($argument:ident),*) = $in_libm:ident),* $(,)?) => {$(
        #[inline(always)]
        fn $method(self $(, $argument: Self)*) -> Self {
            #[cfg(feature = "std")]
            return <$float>::$method(self $(, $argument)*);
            #[cfg(not(feature = "std"))]
            return libm::Libm::<$float>::$in_libm(self $(, $argument)*);
        }
    )*};
}

macro_rules! from_core {
    ($float:ty: $($method:ident($($argument:ident),*)),*) => {$(
        #[inline(always)]
        fn $method(self $(, $argument: Self)*) -> Self {
            <$float>::$method(self $(, $argument)*)
        }
    )*};
}

macro_rules! impl_real {
    ($float:ty) => {
        impl Real for $float {
            type Mask = bool;

            const MIN_POSITIVE: f64 = <$float>::MIN_POSITIVE as f64;
            const MAX: f64 = <$float>::MAX as f64;

            #[inline(always)]
            fn from_f64(value: f64) -> Self {
                value as $float
            }

            #[inline(always)]
            fn less(self, other: Self) -> bool {
                self < other
            }

            #[inline(always)]
            fn less_equal(self, other: Self) -> bool {
                self <= other
            }

            #[inline(always)]
            fn equal(self, other: Self) -> bool {
                self == other
            }

            #[inline(always)]
            fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
                if mask { if_true } else { if_false }
            }

            #[inline(always)]
            fn fast_mul_add(self, a: Self, b: Self) -> Self {
                if HAS_FMA { Real::mul_add(self, a, b) } else { self * a + b }
            }

            from_core!($float: abs(), signum(), copysign(sign), min(other), max(other));
            from_library! { $float:
                sqrt() = sqrt, cbrt() = cbrt, hypot(other) = hypot, powf(exponent) = pow,
                exp() = exp, exp2() = exp2, exp_m1() = expm1,
                ln() = log, ln_1p() = log1p, log2() = log2, log10() = log10,
                sin() = sin, cos() = cos, tan() = tan,
                asin() = asin, acos() = acos, atan() = atan, atan2(x) = atan2,
                sinh() = sinh, cosh() = cosh, tanh() = tanh,
                asinh() = asinh, acosh() = acosh, atanh() = atanh,
                floor() = floor, ceil() = ceil, round() = round, trunc() = trunc,
                mul_add(a, b) = fma,
            }
        }
    };
}

impl_real!(f32);
impl_real!(f64);
