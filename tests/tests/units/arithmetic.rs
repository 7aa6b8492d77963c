//! Arithmetic and comparison of quantities.

use dimensia::{Quantity, QuantityError, QuantityErrorKind, Rational, Unit};

use crate::{assert_mentions, q};

#[track_caller]
fn shown(result: Result<Quantity, QuantityError>) -> String {
    result.unwrap().to_string()
}

#[test]
fn results_keep_the_units_that_were_written() {
    assert_eq!(shown(q("1 ft") + q("6 in")), "1.5 ft");
    assert_eq!(shown(q("1 h") - q("15 min")), "0.75 h");
    assert_eq!(shown(q("90 km/h") * q("2 h")), "180 km");
    assert_eq!(shown(q("6 m") / q("2 m")), "3");
    assert_eq!(shown(2.0 * q("3 m")), "6 m");
    assert_eq!(shown(1.0 / q("4 s")), "0.25 s⁻¹");
    assert_eq!(shown(-q("3 m")), "-3 m");
    assert_eq!(shown(q("-8 m³").try_pow(Rational::new(1, 3).unwrap())), "-2 m");
    assert_eq!(shown(q("0 m").try_pow(Rational::ZERO)), "1");
}

#[test]
fn mismatches_are_errors() {
    assert_mentions(q("1 m/s") + q("1 s"), &["cannot add", "Velocity", "Time"]);
    assert_mentions(q("1 m") - q("1"), &["cannot subtract", "Length"]);
    assert_mentions(q("1 kJ/mol").try_cmp(&q("1 eV")), &["MolarEnergy", "Energy"]);
    assert_mentions(q("1 Hz") + q("1 rad/s"), &["2π"]);
    assert_eq!(q("1 m").partial_cmp(&q("1 s")), None);
    assert_ne!(q("1 m"), q("1 s"));
}

#[test]
fn comparison_sees_through_units() {
    assert_eq!(q("12 in"), q("1 ft"));
    assert_eq!(q("0 °C"), q("32 °F"));
    assert_eq!(q("60 rpm"), q("1 Hz"));
    assert!(q("1 rad/s") < q("10 rpm") && q("10 rpm") < q("1 rps"));
    assert!(q("1 mi") > q("1.6 km") && q("10 °C") > q("40 °F"));
}

#[test]
fn temperatures_and_differences_combine_as_in_physics() {
    let rise = (q("100 °C") - q("0 °C")).unwrap();
    assert_eq!((rise.to_string().as_str(), rise.value_in("K")), ("100 Δ°C", Ok(100.0)));
    assert_eq!(rise.value_in("degC").unwrap_err().kind(), QuantityErrorKind::KindMismatch);
    assert_mentions(q("10 °C") + q("1 °C"), &["delta_degC"]);
    assert_mentions(q("1 Δ°C") - q("10 °C"), &["cannot subtract"]);

    assert_eq!(shown(q("10 °C") + q("9 Δ°F")), "15 °C");
    assert_eq!(shown(q("5 K") + q("50 °F")), "59 °F");
    assert_eq!(shown(q("5 Δ°C") + q("300 K")), "305 K");
    assert_eq!(shown(q("20 °C") - q("5 Δ°C")), "15 °C");
    assert_eq!(shown(q("20 °C") - q("5 K")), "288.15 K");
    assert_eq!(shown(q("68 °F") - q("10 °C")), "18 Δ°F");
    assert_eq!(shown(q("20 °C") * q("2 J/K")), "586.3 J");
    assert_eq!(shown(q("2 °C/s") * q("3 s")), "6 Δ°C");

    let half_rise = ((q("30 °C") - q("10 °C")).unwrap() / 2.0).unwrap();
    assert_eq!(shown(q("10 °C") + half_rise), "20 °C");
}

#[test]
fn what_is_not_a_finite_number_is_an_error() {
    for result in [
        Quantity::new(f64::NAN, Unit::ONE),
        q("1 m") / q("0 s"),
        q("1e200 m") * q("1e200 m"),
        q("-1 m²").try_pow(Rational::HALF),
        q("1e300 Qm").to("m"),
        q("1e-300 qm").to("m"),
        q("1 km^1000000000000").to("m^1000000000000"),
    ] {
        assert_eq!(result.unwrap_err().kind(), QuantityErrorKind::OutOfRange);
    }
}
