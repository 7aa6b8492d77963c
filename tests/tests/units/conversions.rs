//! Conversions and constants with known answers.

use std::f64::consts::{PI, TAU};

use dimensia::{Dimension, Quantity, QuantityErrorKind, Rational, Unit, si};
use dimensia_tests::assert_close;

use crate::{assert_mentions, q, value};

fn constant(name: &str) -> Quantity {
    let constant = si::lookup(name).unwrap();
    Quantity::from_si(constant.value, &constant.dimension).unwrap()
}

fn product(factors: &[(&Quantity, i32)]) -> Quantity {
    let times = |total: Quantity, &(factor, power): &(&Quantity, i32)| {
        total * factor.try_pow(power.into())?
    };
    factors.iter().try_fold(q("1"), times).unwrap()
}

#[test]
fn exact_conversions_give_the_nearest_float() {
    for (text, unit, expected) in [
        ("1 h", "s", 3600.0),
        ("1 W·h", "J", 3600.0),
        ("25 m/s", "km/h", 90.0),
        ("2.3 cm³", "m³", 2.3e-6),
        ("1 cm⁻¹", "m⁻¹", 100.0),
        ("1 degree", "rad", PI / 180.0),
        ("1 au", "m", 149_597_870_700.0),
        ("1 ly", "m", 9_460_730_472_580_800.0),
        ("1 Da", "kg", 1.66053906892e-27),
        ("1 lb", "kg", 0.45359237),
        ("1 m³/s", "cm³/s", 1e6),
        ("1 mi²", "m²", 2_589_988.110336),
        ("3 ft", "m", 0.9144),
        ("-0.1 ft", "in", -1.2),
        ("1 mmHg", "Pa", 133.322387415),
        ("1 KiB", "bit", 8192.0),
        ("8 Mbps", "MB/s", 1.0),
    ] {
        assert_eq!(value(text, unit), expected, "{text}");
    }
}

#[test]
fn published_values_hold_to_their_digits() {
    assert_close(value("4.367 ly", "m"), 4.131500997e16, 1e-9);
    assert_close(value("0.51099895069 MeV/c²", "kg"), 9.1093837139e-31, 1e-10);
    assert_close(value("1 ft·lbf", "J"), 1.3558179483314, 1e-13);
    assert_close(value("1 pc", "m"), 3.085677581491367e16, 1e-15);
    assert_close(value("1 statV", "V"), 299.792458, 1e-15);
    let per_particle = (q("1 kcal/mol") / constant("N_A")).unwrap();
    assert_close(per_particle.value_in("eV").unwrap(), 0.0433641042, 1e-9);

    let sun = product(&[(&q("1 au"), 3), (&constant("G"), -1), (&q("1 yr"), -2)]);
    assert_close(4.0 * PI * PI * sun.value_in("kg").unwrap(), 1.98848498e30, 1e-8);

    let power = product(&[(&q("4"), 1), (&constant("k_B"), 1), (&q("300 K"), 1), (&q("300 Ω"), 1)]);
    let noise = power.try_pow(Rational::HALF).unwrap();
    assert_close(noise.value_in("nV/Hz^(1/2)").unwrap(), 2.22942513, 1e-8);
}

#[test]
fn the_defining_constants_are_exact_and_rebuild_the_base_units() {
    let defining = [
        ("delta_nu_Cs", 9_192_631_770.0, "Hz"),
        ("c", 299_792_458.0, "m/s"),
        ("h", 6.62607015e-34, "J s"),
        ("e", 1.602176634e-19, "C"),
        ("k_B", 1.380649e-23, "J/K"),
        ("N_A", 6.02214076e23, "1/mol"),
        ("K_cd", 683.0, "cd·sr·s³/(kg·m²)"),
    ];
    let [nu, c, h, e, k, n_a, k_cd] = defining.map(|(name, number, unit)| {
        assert_eq!(si::lookup(name).unwrap().uncertainty, 0.0);
        assert_eq!(constant(name).value_in(unit), Ok(number));
        (constant(name) / number).unwrap()
    });
    for (unit, factors) in [
        ("s", &[(&nu, -1)][..]),
        ("m", &[(&c, 1), (&nu, -1)]),
        ("kg", &[(&h, 1), (&nu, 1), (&c, -2)]),
        ("A", &[(&e, 1), (&nu, 1)]),
        ("K", &[(&h, 1), (&nu, 1), (&k, -1)]),
        ("mol", &[(&n_a, -1)]),
        ("cd", &[(&h, 1), (&nu, 2), (&k_cd, 1)]),
    ] {
        assert_eq!(product(factors).value_in(unit), Ok(1.0), "{unit}");
    }
}

#[test]
fn constants_are_found_however_their_names_are_typed() {
    for name in ["electron mag. mom.", "Electron magnetic moment", " ELECTRON_MAG_MOM "] {
        assert_eq!(si::lookup(name).unwrap().value, -9.2847646917e-24, "{name}");
    }
    assert_eq!(si::ELECTRON_MAGNETIC_MOMENT, -9.2847646917e-24);
    assert_eq!(si::lookup("speed of light").unwrap().value, si::SPEED_OF_LIGHT_IN_VACUUM);
    assert_eq!(si::constants().count(), 355);
    for name in ["", "electron", "g", "H"] {
        assert_eq!(si::lookup(name), None, "{name}");
    }
}

#[test]
fn all_24_prefixes_apply() {
    let symbols = "q r y z a f p n μ m c d da h k M G T P E Z Y R Q".split(' ');
    let names = "quecto ronto yocto zepto atto femto pico nano micro milli centi deci deca hecto \
                 kilo mega giga tera peta exa zetta yotta ronna quetta";
    let powers = (-30..=30).filter(|power: &i32| power % 3 == 0 || power.abs() < 3);
    for ((symbol, name), power) in symbols.zip(names.split(' ')).zip(powers.filter(|p| *p != 0)) {
        let expected: f64 = format!("1e{power}").parse().unwrap();
        assert_eq!(value(&format!("1 {symbol}g"), "g"), expected);
        assert_eq!(value(&format!("1 {name}metre"), "m"), expected);
    }
}

#[test]
fn symbols_that_look_prefixed_are_settled() {
    for (symbol, meaning) in [
        ("min", "minute"),
        ("cd", "candela"),
        ("Pa", "pascal"),
        ("ft", "foot"),
        ("pc", "parsec"),
        ("h", "hour"),
        ("mi", "mile"),
        ("nmi", "nautical_mile"),
        ("yd", "yard"),
        ("au", "astronomical_unit"),
        ("kat", "katal"),
        ("Gy", "gray"),
        ("Gyr", "gigayear"),
        ("dam", "decametre"),
        ("as", "attosecond"),
        ("ct", "carat"),
        ("cal", "thermochemical_calorie"),
        ("Btu", "international_Btu"),
        ("yr", "julian_year"),
    ] {
        assert_eq!(symbol.parse::<Unit>().unwrap(), meaning.parse().unwrap(), "{symbol}");
    }
}

#[test]
fn temperatures_are_points_alone_and_intervals_in_products() {
    assert_close(value("2 °F", "K"), 256.483333, 1e-8);
    for (text, unit, expected) in [
        ("100 °C", "°F", 212.0),
        ("32 °F", "°C", 0.0),
        ("-40 °F", "°C", -40.0),
        ("293.15 K", "°C", 20.0),
        ("0 °R", "°C", -273.15),
        ("9 delta_degF", "K", 5.0),
        ("10 per °F", "1/K", 18.0),
        ("4 J/(g·°C)", "J/(kg·K)", 4000.0),
        ("5 °C·s/s", "K", 5.0),
    ] {
        assert_eq!(value(text, unit), expected, "{text}");
    }
    assert_mentions(q("5 delta_degC").value_in("degC"), &["delta_degC", "differences"]);
    assert_mentions(q("5 °C").value_in("delta_degF"), &["differences"]);
}

#[test]
fn revolutions_convert_to_frequencies_and_to_angular_velocities() {
    assert_close(value("1 rad/s", "rpm"), 9.54929659, 1e-9);
    assert_eq!(value("60 rpm", "Hz"), 1.0);
    assert_eq!(value("60 rpm", "rad/s"), TAU);
    assert_eq!(value("60 rpm/s", "deg/s²"), 360.0);
    assert_eq!(value("5 rev/min", "rpm"), 5.0);
    assert_eq!(value("1 rps", "rpm"), 60.0);
    assert_mentions(q("60 rpm").value_in("1/s"), &["`Hz`", "`rad/s`"]);
    assert_eq!(q("60 rpm").si_value().unwrap_err().kind(), QuantityErrorKind::Ambiguous);
}

#[test]
fn kinds_do_not_convert_to_each_other() {
    assert_mentions(q("1 Hz").value_in("rad/s"), &["2π"]);
    assert_mentions(q("1 deg/s").value_in("kHz"), &["2π"]);
    assert_mentions(q("1 Bq").value_in("Hz"), &["decays"]);
    assert_mentions(q("1 mGy/h").value_in("Sv/s"), &["weighting"]);
    assert_eq!((q("1 Hz") * q("1 rev")).unwrap().value_in("rad/s"), Ok(TAU));
    assert_eq!((q("2 Gy") * q("20 Sv/Gy")).unwrap().value_in("Sv"), Ok(40.0));
    assert_eq!(value("1 Hz", "1/s"), 1.0);
}

#[test]
fn a_mismatch_names_both_sides_and_the_usual_slips() {
    assert_mentions(q("3 ft").value_in("s"), &["`ft` (Length)", "`s` (Time)"]);
    assert_mentions(q("4500 kg*m/s^3").value_in("N"), &["Mass·Length/Time³", "Force"]);
    assert_mentions(q("1 ft*lb").value_in("J"), &["`lbf`"]);
    assert_mentions(q("20 C").value_in("K"), &["coulomb", "`degC`"]);
    assert_mentions(q("20").value_in("m"), &["without a unit"]);
}

#[test]
fn dimensions_parse_and_print_in_normal_form() {
    let dimension = |text: &str| text.parse::<Dimension>().unwrap();
    assert_eq!(dimension("L^-2 * M^-1 * T^4 * I^2 * M").to_string(), "L^-2 T^4 I^2");
    assert_eq!(dimension("Velocity / Time"), dimension("Acceleration"));
    assert_eq!(dimension("Length^1.5"), dimension("Volume^(1/2)"));
    assert!(dimension("Density Speed Length / Viscosity").is_dimensionless());
    assert_mentions("Lenght".parse::<Dimension>(), &["`Length`"]);
    assert_mentions("N".parse::<Dimension>(), &["`Amount`", "`Force`"]);
}
