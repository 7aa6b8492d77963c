//! The derived methods, on a dual number that supplies only the required ones.

use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

use super::Real;

/// A value and its derivative.
#[derive(Clone, Copy)]
struct Dual(f64, f64);

macro_rules! operators {
    ($($Trait:ident::$method:ident($a:ident, $b:ident) = $result:expr;)*) => {$(
        impl $Trait for Dual {
            type Output = Self;

            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $result
            }
        }
    )*};
}

operators! {
    Add::add(a, b) = Dual(a.0 + b.0, a.1 + b.1);
    Sub::sub(a, b) = Dual(a.0 - b.0, a.1 - b.1);
    Mul::mul(a, b) = Dual(a.0 * b.0, a.1 * b.0 + a.0 * b.1);
    Div::div(a, b) = Dual(a.0 / b.0, (a.1 - a.0 / b.0 * b.1) / b.0);
    Rem::rem(a, b) = Dual(a.0 % b.0, a.1 - (a.0 / b.0).trunc() * b.1);
}

impl Neg for Dual {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

macro_rules! chain_rule {
    ($($method:ident($x:ident) = $slope:expr;)*) => {$(
        fn $method(self) -> Self {
            let $x = self.0;
            Self($x.$method(), $slope * self.1)
        }
    )*};
}

impl Real for Dual {
    type Mask = bool;

    fn from_f64(value: f64) -> Self {
        Self(value, 0.0)
    }

    fn less(self, other: Self) -> bool {
        self.0 < other.0
    }

    fn equal(self, other: Self) -> bool {
        self.0 == other.0
    }

    fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
        if mask { if_true } else { if_false }
    }

    chain_rule! {
        sqrt(x) = 0.5 / x.sqrt();
        exp(x) = x.exp();
        ln(x) = 1.0 / x;
        sin(x) = x.cos();
        cos(x) = -x.sin();
        atan(x) = 1.0 / (1.0 + x * x);
        floor(x) = 0.0;
    }
}

fn values() -> impl Iterator<Item = f64> + Clone {
    let sizes = [0.0, 1e-300, 1e-17, 1e-9, 0.3, 0.5, 0.999, 1.0, 1.7, 2.0, 2.5, 3.0, 30.0, 710.2];
    let extremes = [1e18, 1e300, f64::INFINITY];
    sizes.into_iter().chain(extremes).flat_map(|x| [x, -x]).chain([f64::NAN])
}

#[track_caller]
fn assert_agrees(name: &str, (x, y): (f64, f64), actual: f64, expected: f64, tolerance: f64) {
    let agrees = actual.to_bits() == expected.to_bits()
        || (actual.is_nan() && expected.is_nan())
        || ((actual - expected) / expected).abs() <= tolerance;
    assert!(agrees, "{name}({x:e}, {y:e}) is {actual:e}, not {expected:e}");
}

#[test]
fn derived_values_are_the_standard_librarys() {
    macro_rules! check {
        ($tolerance:literal: $($name:ident($($y:ident)?)),*) => {$(
            for (x, y) in values().flat_map(|x| values().map(move |y| (x, y))) {
                let actual = Dual(x, 0.0).$name($({ let $y = y; Dual($y, 0.0) })?).0;
                let expected = x.$name($({ let $y = y; $y })?);
                assert_agrees(stringify!($name), (x, y), actual, expected, $tolerance);
            }
        )*};
    }
    check!(0.0: abs(), signum(), copysign(y), ceil(), trunc(), round(), recip());
    check!(1e-15: cbrt(), hypot(y), exp_m1(), ln_1p(), log2(), log10(), tan());
    check!(1e-15: asin(), acos(), atan2(y), sinh(), cosh(), tanh(), asinh(), acosh());
    check!(2e-13: exp2(), powf(y), atanh());
}

#[test]
fn derived_methods_carry_the_derivative() {
    macro_rules! check {
        ($($name:ident($($argument:expr)?) at $points:expr => |$x:ident| $slope:expr;)*) => {$(
            for $x in $points {
                let $x: f64 = $x;
                let actual = Dual($x, 1.0).$name($(Dual($argument, 0.0))?).1;
                assert_agrees(stringify!($name), ($x, 0.0), actual + 0.0, $slope + 0.0, 1e-13);
            }
        )*};
    }
    let unit = [0.0, -0.0, 1e-20, 1e-9, -1e-9, 0.4, -0.8];
    let line = || unit.into_iter().chain([1.0, 2.5, -3.0]);
    check! {
        exp_m1() at line() => |x| x.exp();
        exp2() at line() => |x| x.exp2() * 2_f64.ln();
        ln_1p() at unit => |x| 1.0 / (1.0 + x);
        tan() at line() => |x| x.cos().powi(-2);
        asin() at unit => |x| 1.0 / (1.0 - x * x).sqrt();
        acos() at unit => |x| -1.0 / (1.0 - x * x).sqrt();
        atan2(-2.0) at line() => |x| -2.0 / (4.0 + x * x);
        sinh() at line() => |x| x.cosh();
        cosh() at [0.0, 0.4, -3.0] => |x| x.sinh();
        tanh() at line() => |x| x.cosh().powi(-2);
        asinh() at line().chain([1e12]) => |x| 1.0 / x.hypot(1.0);
        acosh() at [1.5, 1e12] => |x| 1.0 / (x * x - 1.0).sqrt();
        atanh() at unit => |x| 1.0 / (1.0 - x * x);
        cbrt() at [0.3, -8.0] => |x| x.cbrt() / (3.0 * x);
        hypot(2.0) at line() => |x| x / x.hypot(2.0);
        powf(3.0) at line() => |x| 3.0 * x * x;
        powf(1.0) at line() => |x| 1.0;
        abs() at [0.3, -8.0] => |x| x.signum();
    }
}

#[test]
fn a_factor_outside_f32_still_scales_it() {
    for x in [0.0, -0.0, 1e-44, 1e-30, -2.5, 1e30, f32::MAX, f32::INFINITY] {
        for factor in [1e-300, 1e-80, -1e-57, 1e-39, 0.1, 1e39, -1e60, 1e80, 1e260] {
            let expected = f64::from((f64::from(x) * factor) as f32);
            assert_agrees("scaled", (x.into(), factor), x.scaled(factor).into(), expected, 2e-7);
        }
    }
}
