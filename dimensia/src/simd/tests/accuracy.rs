//! Functions that are approximate: how far they stray, and their special values.

use std::prelude::rust_2024::*;
use std::{env, fs, println};

use super::{Function, Sample, function, on_every_set, points};
use crate::Real;

/// The gap between the floats of type `T` around `value`.
fn ulp<T: Sample>(value: f64) -> f64 {
    let binade = f64::from_bits(value.to_bits() & f64::INFINITY.to_bits());
    binade.max(T::MIN_POSITIVE) / (1_u64 << T::FRACTION_BITS) as f64
}

/// The error in ulp; infinite if NaN, infinity or the sign is not as expected.
fn error<T: Sample>(actual: T, expected: f64, rest: f64) -> f64 {
    let (actual, rounded): (f64, f64) = (actual.into(), T::from_f64(expected).into());
    if actual.is_nan() && expected.is_nan() {
        0.0
    } else if actual.is_sign_negative() != expected.is_sign_negative() {
        f64::INFINITY
    } else if !actual.is_finite() || !rounded.is_finite() || expected == 0.0 {
        if actual == rounded { 0.0 } else { f64::INFINITY }
    } else {
        ((actual - expected) / ulp::<T>(expected) - rest).abs()
    }
}

/// `expected` holds each value, and the fraction of an ulp that it leaves out if that is known.
fn assert_within<F: Function, T: Sample>(
    label: &str,
    limit: f64,
    points: &[(T, T)],
    expected: &[(f64, f64)],
) {
    let mut worst = 0.0_f64;
    on_every_set::<F, T>(points, |set, results| {
        for ((&(x, y), &(value, rest)), result) in points.iter().zip(expected).zip(results) {
            let error = error(result, value, rest);
            assert!(
                error <= limit,
                "{label} on {set}: ({x:e}, {y:e}) gave {result:e}, not {value:e}"
            );
            if set != "portable" {
                worst = worst.max(error);
            }
        }
    });
    println!("{label}, f{}: {worst:.2} ulp", T::BITS);
}

fn sweep<F: Function, T: Sample>(name: &str, limit: f64, reference: fn(f64, f64) -> f64) {
    let points = points::<T>();
    let expected: Vec<_> =
        points.iter().map(|&(x, y)| (reference(x.into(), y.into()), 0.0)).collect();
    assert_within::<F, T>(&[name, "against the library"].join(" "), limit, &points, &expected);
}

/// Compares with mpmath. `DIMENSIA_TRUE_VALUES` names a longer table from `scripts/true_values.py`.
fn tabulated<F: Function>(name: &str) {
    let table = match env::var_os("DIMENSIA_TRUE_VALUES") {
        Some(path) => fs::read_to_string(path).expect("a readable table"),
        None => include_str!("true_values.tsv").to_owned(),
    };
    let rows = table.lines().filter_map(|line| line.strip_prefix(name)?.strip_prefix('\t'));
    let (points, expected): (Vec<_>, Vec<_>) = rows
        .map(|row| row.split('\t').map(|cell| cell.parse().unwrap()).collect::<Vec<f64>>())
        .map(|cells| ((cells[0], cells[1]), (cells[2], cells[3])))
        .unzip();
    assert!(!points.is_empty());
    assert_within::<F, f64>(&[name, "against mpmath"].join(" "), 4.0, &points, &expected);
}

macro_rules! within_4_ulp {
    ($($name:ident($($y:ident)?) = $reference:path;)*) => {$(
        #[test]
        fn $name() {
            function!(|x, _y| {
                $(let $y = _y;)?
                x.$name($($y)?)
            });
            let reference = |x, _y| {
                $(let $y = _y;)?
                $reference(x $(, $y)?)
            };
            tabulated::<F>(stringify!($name));
            sweep::<F, f64>(stringify!($name), 4.0, reference);
            sweep::<F, f32>(stringify!($name), 4.0, reference);
        }
    )*};
}

within_4_ulp! {
    exp() = f64::exp;
    exp2() = f64::exp2;
    exp_m1() = f64::exp_m1;
    ln() = f64::ln;
    ln_1p() = f64::ln_1p;
    log2() = f64::log2;
    log10() = f64::log10;
    sin() = f64::sin;
    cos() = f64::cos;
    tan() = f64::tan;
    asin() = f64::asin;
    acos() = f64::acos;
    atan() = f64::atan;
    sinh() = f64::sinh;
    cosh() = f64::cosh;
    tanh() = f64::tanh;
    cbrt() = f64::cbrt;
    powf(y) = f64::powf;
    atan2(y) = f64::atan2;
    hypot(y) = f64::hypot;
    // The standard library's own forms of these lose digits near ±1 and overflow early.
    asinh() = libm::asinh;
    acosh() = acosh_in_domain;
    atanh() = libm::atanh;
}

fn acosh_in_domain(x: f64) -> f64 {
    if x < 1.0 { f64::NAN } else { libm::acosh(x) }
}

macro_rules! within_2_ulp {
    ($($name:ident = $reference:expr;)*) => {$(
        #[test]
        fn $name() {
            function!(|x, _| x.$name());
            sweep::<F, f64>(stringify!($name), 2.0, $reference);
            sweep::<F, f32>(stringify!($name), 2.0, $reference);
        }
    )*};
}

within_2_ulp! {
    fast_recip = |x, _| 1.0 / x;
    fast_sqrt = |x, _| x.sqrt();
    fast_rsqrt = |x, _| 1.0 / x.sqrt();
}

/// Checks `F` at arguments whose value is a float: (argument, value).
fn assert_exact<F: Function>(label: &str, cases: impl Iterator<Item = (f64, f64)>) {
    let (points, expected): (Vec<_>, Vec<_>) = cases.map(|(x, y)| ((x, 0.0), (y, 0.0))).unzip();
    assert_within::<F, f64>(label, 0.0, &points, &expected);
}

#[test]
fn whole_logarithms_powers_and_roots_are_exact() {
    let power_of_two = |n| f64::from_bits(((1023 + n) as u64) << 52);
    {
        function!(|x, _| x.log10());
        assert_exact::<F>("log10", (0..=22).map(|n| (10_u128.pow(n) as f64, f64::from(n))));
    }
    {
        function!(|x, _| x.log2());
        assert_exact::<F>("log2", (-1022..=1023).map(|n| (power_of_two(n), f64::from(n))));
    }
    {
        function!(|x, _| x.exp2());
        assert_exact::<F>("exp2", (-1022..=1023).map(|n| (f64::from(n), power_of_two(n))));
    }
    {
        function!(|x, _| x.cbrt());
        assert_exact::<F>("cbrt", (-999..1000).map(f64::from).map(|n| (n * n * n, n)));
    }
    {
        function!(|x, _| x.exp() * x.cos() * x.cosh() * R::from_f64(7.3).powf(x));
        assert_exact::<F>("at zero", [(0.0, 1.0), (-0.0, 1.0)].into_iter());
    }
}

#[test]
fn overflow_and_underflow_begin_where_the_library_has_them() {
    let around = |edge: f64| (-3..=3).map(move |n| edge.to_bits().wrapping_add_signed(n));
    let edges = [709.782712893384, -745.1332191019411, 710.4758600739439];
    let points: Vec<_> =
        edges.into_iter().flat_map(around).map(|x| (f64::from_bits(x), 0.0)).collect();
    fn check<F: Function>(points: &[(f64, f64)]) {
        let expected: Vec<_> = points.iter().map(|&(x, y)| (F::apply(x, y), 0.0)).collect();
        assert_within::<F, f64>("edges", 4.0, points, &expected);
    }
    {
        function!(|x, _| x.exp());
        check::<F>(&points);
    }
    {
        function!(|x, _| x.exp_m1());
        check::<F>(&points);
    }
    {
        function!(|x, _| x.sinh());
        check::<F>(&points);
    }
    {
        function!(|x, _| x.cosh());
        check::<F>(&points);
    }
}
