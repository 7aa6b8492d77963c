//! Scales against independent arithmetic: the float parser, IEEE operations and big fractions.

use alloc::format;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn decimal(text: &str) -> Scale {
    Scale::from_decimal(text).unwrap()
}

fn power(base: &str, numerator: i64, denominator: i64) -> Scale {
    decimal(base).try_pow(Rational::new(numerator, denominator).unwrap()).unwrap()
}

#[test]
fn irrational_values_are_rounded_once() {
    // base^(n/d) * pi^k, from Python's `decimal` at 80 digits.
    for (base, n, d, k, expected) in [
        ("0.3048", 63, 100, 0, 0.47307437740302893),
        ("1e-3", 7, 5, 0, 6.309573444801932e-05),
        ("6.62607015e-34", 1, 1, -1, 2.109143635292313e-34),
        ("1.0000001", 1000000000, 1, 0, 2.6881037012649237e43),
        ("1.602176634e-19", -123457, 1000003, 5, 63995.94716566523),
        ("180", -1, 1, 1, core::f64::consts::PI / 180.0),
        ("3e-107", 3, 1, 1, 8.482e-320),
        ("5e307", 1, 1, 1, 1.5707963267948966e308),
    ] {
        let scale = power(base, n, d).try_mul_pow(&Scale::pi(), Rational::integer(k)).unwrap();
        assert_eq!(scale.to_f64(), expected, "{base}");
    }
    assert_eq!(Scale::pi().to_f64(), core::f64::consts::PI);
}

#[test]
fn absurd_exponents_leave_the_range() {
    for base in ["2", "10", "0.3048", "7"] {
        let large = if base == "0.3048" { -1 } else { 1 } * (i64::MAX / 8);
        assert_eq!(power(base, large, 1).to_f64(), f64::INFINITY);
        assert_eq!(power(base, -large, 3).to_f64(), 0.0);
    }
    assert!(power("1000", i64::MAX / 4, 1).try_pow(Rational::integer(2)).is_err());
}

#[test]
fn ties_and_the_ends_of_the_range_round_as_the_parser_does() {
    for text in [
        "9007199254740993",
        "9007199254740995",
        "9007199254740993.00000000000000000001",
        "2.4703282292062327e-324",
        "2.4703282292062328e-324",
        "2.2250738585072011e-308",
        "1.7976931348623158e308",
        "1.7976931348623159e308",
    ] {
        assert_eq!(decimal(text).to_f64(), text.parse::<f64>().unwrap(), "{text}");
    }
}

#[test]
fn only_positive_decimals_are_scales() {
    for text in ["", ".", "0", "0.00e5", "-1", "1e", "1.2.3", "e5", "inf", &"7".repeat(39)] {
        assert_eq!(Scale::from_decimal(text), None, "{text}");
    }
    assert_eq!(decimal(&format!("001{}.000", "0".repeat(60))), Scale::power_of_ten(60));
}

#[test]
fn perfect_powers_are_rational() {
    assert_eq!(power("0.49", 3, 2).to_rational(), Rational::new(343, 1000).ok());
    assert_eq!(power("0.49", 1, 2), decimal("0.7"));
    assert_eq!(power("3", 1, 2).to_rational(), None);
    assert_eq!(Scale::pi().to_rational(), None);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn floats_come_back_unchanged(bits in 1..f64::INFINITY.to_bits()) {
        let value = f64::from_bits(bits);
        prop_assert_eq!(Scale::from_f64(value).unwrap().to_f64(), value);
    }

    #[test]
    fn square_roots_are_those_of_ieee_754(n in 1_u64..1 << 53) {
        prop_assert_eq!(power(&format!("{n}"), 1, 2).to_f64(), (n as f64).sqrt());
    }

    #[test]
    fn products_agree_with_big_fractions(powers in prop::collection::vec((1..3000, -9..9), 0..8)) {
        let (mut scale, mut backwards) = (Scale::ONE, Scale::ONE);
        let mut exact = BigRational::from(BigInt::from(1));
        let of = |&(base, exponent): &(i32, i32)| power(&format!("{base}"), exponent.into(), 1);
        for (next, mirrored) in powers.iter().zip(powers.iter().rev()) {
            scale = scale.try_mul(&of(next))?;
            backwards = backwards.try_mul(&of(mirrored))?;
            exact *= BigRational::from(BigInt::from(next.0)).pow(next.1);
        }
        prop_assert_eq!(Some(scale.to_f64()), exact.to_f64());
        prop_assert!(scale.try_div(&backwards)?.is_one());
        let irrational = scale.try_mul(&Scale::pi())?.try_pow(Rational::new(-2, 7)?)?;
        prop_assert_eq!(Scale::decode(&irrational.encode()), Some(irrational));
    }
}
