//! Text as people type it, and as it is printed.

use crate::q;

#[track_caller]
fn assert_all_print_as(clean: &str, spellings: &[&str]) {
    for text in spellings.iter().chain([&clean]) {
        assert_eq!(q(text).to_string(), clean, "{text}");
    }
}

#[test]
fn spaces_and_signs() {
    assert_all_print_as(
        "-9.81 m/s²",
        &[
            "-9.81m/s^2",
            "  - 9.81   m / s ^ 2\r\n",
            "\u{2212}9.81\u{a0}m/s²",
            "\u{feff}–9.81\u{202f}m/s2",
            "-9.81\t[m/s**2]",
            "－９．８１ ｍ／ｓ２",
        ],
    );
    assert_all_print_as("0.5", &[".5", "+0.50", "5e-1"]);
}

#[test]
fn numbers() {
    assert_all_print_as(
        "1500 m",
        &["1.5e3 m", "1.5E+3m", "1.5 × 10³ m", "1.5x10^3 m", "1_500 m", "1 500 m", "1500. m"],
    );
    assert_all_print_as("1234567.5 m", &["1,234,567.5 m", "1.234.567,5 m", "1’234’567.5 m"]);
    assert_all_print_as("0.001 m", &["0,001 m", "10^-3 m", "10⁻³ m", "1*10^(-3) m"]);
    assert_all_print_as("6.62607015e-34 J·s", &["6.626\u{2009}070\u{2009}15 × 10⁻³⁴ J s"]);
    assert_all_print_as("5 eV", &["5eV", "5e0eV"]);
    assert_all_print_as("0.125 s⁻¹", &["0.125 1/s", "0.125/s", "0.125 per second", "0.125 s−1"]);
}

#[test]
fn characters_with_twins() {
    assert_all_print_as("2 \u{3bc}m", &["2 \u{b5}m", "2 um", "2 micrometres"]);
    assert_all_print_as("2 k\u{3a9}", &["2 k\u{2126}", "2 kohm", "2 kOhm", "2 kiloohms"]);
    assert_all_print_as("2 \u{c5}", &["2 \u{212b}", "2 A\u{30a}", "2 angstroms"]);
    assert_all_print_as(
        "20 °C",
        &["20°C", "20° C", "20 ºC", "20 ℃", "20 degC", "20 deg C", "20 degrees Celsius"],
    );
    assert_all_print_as("90°", &["90 °", "90 deg", "90 degrees"]);
    assert_all_print_as("5 %", &["5%", "5 percent", "5 per cent"]);
}

#[test]
fn products_and_powers() {
    assert_all_print_as("1 kg·m/s²", &["1 kg m s-2", "1 kg.m.s-2", "1 kg*m/s/s", "1 kg⋅m⋅s⁻²"]);
    assert_all_print_as("1 N·m", &["1 N m", "1 N-m", "1 newton metres", "1 * N * m"]);
    assert_all_print_as("1 W/(m²·K)", &["1 W/m2/K", "1 W/(m2K)", "1 W m^{-2} K^{-1}"]);
    assert_all_print_as("1 nV/Hz^(1/2)", &["1 nV/√Hz", "1 nV/sqrt(Hz)", "1 nV Hz^-0.5"]);
    assert_all_print_as("1 J/(kg·°C)", &["1 J/kg/degC", "1 J/kg/delta_degC"]);
}

#[test]
fn words_and_plurals() {
    for (text, clean) in [
        ("3 feet", "3 ft"),
        ("3 inches", "3 in"),
        ("3 lbs", "3 lb"),
        ("3 hrs", "3 h"),
        ("3 ft.", "3 ft"),
        ("3 henries", "3 H"),
        ("3 siemens", "3 S"),
        ("3 kbits", "3 kbit"),
        ("3 solar masses", "3 M_sun"),
        ("3 light-years", "3 ly"),
        ("3 kilowatt hours", "3 kWh"),
        ("3 pounds-force", "3 lbf"),
        ("3 pounds per square inch", "3 psi"),
        ("3 US gallons", "3 gal_US"),
        ("3 mm Hg", "3 mmHg"),
        ("3 mmH2O", "3 mmH2O"),
        ("3 miles per hour", "3 mph"),
        ("3 feet per second squared", "3 ft/s²"),
        ("3 kilograms per cubic metre", "3 kg/m³"),
        ("3 square feet per second", "3 ft²/s"),
        ("3 cubic miles per hour", "3 mi³/h"),
        ("3 kg per foot per second", "3 kg/(ft·s)"),
        ("3 square metres per second", "3 m²/s"),
    ] {
        assert_eq!(q(text).to_string(), clean);
    }
}

#[test]
fn letter_case_is_kept() {
    assert_eq!(q("1 MW").value_in("mW"), Ok(1e9));
}

#[test]
fn precision_applies_to_the_number_and_width_to_the_whole() {
    assert_eq!(format!("{:.1}", q("9.81 m/s^2")), "9.8 m/s²");
    assert_eq!(format!("{:.2}", q("1.602176634e-19 C")), "1.60e-19 C");
    assert_eq!(format!("{:6}|{:_<6}|{:+}", q("1 m²"), q("1 m²"), q("1 m")), "  1 m²|1 m²__|+1 m");
}
