//! The tables agree with themselves: every entry evaluates, and no spelling has two meanings.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::units::prefixes::PREFIXES;
use super::units::refusals::{REFUSED, Refusal};
use super::*;
use crate::{Base, Dimension, Rational, Unit};

/// Every spelling that the tables and prefixes make, with the definition of each reading.
fn readings() -> BTreeMap<String, BTreeSet<String>> {
    let mut readings = BTreeMap::<_, BTreeSet<_>>::new();
    for row in units::groups().flat_map(|(_, rows)| *rows) {
        let mut add = |spelling: String, prefix: &str| {
            readings.entry(spelling).or_default().insert(format!("{prefix}{}", row.symbol()));
        };
        row.spellings().for_each(|spelling| add(spelling.into(), ""));
        for prefix in PREFIXES.iter().filter(|prefix| row.takes.allows(prefix)) {
            for (heads, tails) in [(prefix.symbols, row.symbols), (prefix.names, row.names)] {
                for (head, tail) in
                    heads.iter().flat_map(|h| tails.split_whitespace().map(move |t| (h, t)))
                {
                    add(format!("{head}{tail}"), &format!("{} ", prefix.names[0]));
                }
            }
        }
    }
    readings
}

#[test]
fn the_catalogue_is_as_large_as_promised() {
    assert!(units::groups().flat_map(|(_, rows)| *rows).count() >= 250);
    assert!(dimensions::GROUPS.iter().flat_map(|(_, rows)| *rows).count() >= 120);
    assert_eq!(constants::rows().len(), 355);
    assert_eq!(PREFIXES.iter().filter(|prefix| prefix.radix == 10).count(), 24);
}

#[test]
fn no_spelling_has_two_readings_without_a_decision() {
    let clashes: Vec<_> = readings().into_iter().filter(|(_, found)| found.len() > 1).collect();
    let spellings: Vec<_> = clashes.iter().map(|(spelling, _)| spelling.as_str()).collect();
    assert_eq!(spellings, [""; 0], "{clashes:?}");
}

#[test]
fn refusals_hide_only_these_prefixed_units() {
    let readings = readings();
    let refused = REFUSED.iter().flat_map(|(spellings, _)| spellings.split(' '));
    let hidden: Vec<_> = refused.filter(|spelling| readings.contains_key(*spelling)).collect();
    assert_eq!(hidden, ["kt", "PS", "hbar"]);
    assert!(hidden.iter().all(|spelling| unit(spelling).is_err()));
}

#[test]
fn every_choice_that_a_refusal_offers_is_a_unit() {
    for (_, refusal) in REFUSED {
        if let Refusal::Ambiguous(choices) = refusal {
            choices
                .split(' ')
                .for_each(|choice| assert!(choice.parse::<Unit>().is_ok(), "{choice}"));
        }
    }
}

#[test]
fn every_informal_spelling_is_unknown_and_is_offered_a_unit() {
    for (spellings, meant) in units::suggestions::INFORMAL {
        assert!(meant.parse::<Unit>().is_ok(), "{meant}");
        for spelling in spellings.split(' ') {
            assert!(unit(spelling).is_err_and(|e| e.to_string().contains(meant)), "{spelling}");
        }
    }
}

#[test]
fn every_spelling_reads_as_text_and_prints_as_the_same_unit() {
    for spelling in readings().keys().filter(|spelling| units::find(spelling).is_some()) {
        let parsed: Unit = spelling.parse().unwrap_or_else(|error| panic!("{spelling}: {error}"));
        assert_eq!(parsed, Unit::named(units::find(spelling).unwrap()), "{spelling}");
        assert_eq!(parsed.to_string().parse(), Ok(parsed), "{spelling}");
    }
}

#[test]
fn dimension_and_constant_names_are_unique_and_found() {
    let mut seen = BTreeSet::new();
    assert!(dimension_names().all(|name| seen.insert(name) && dimension(name).is_some()));
    seen.clear();
    assert!(constant_names().all(|name| seen.insert(name) && constant(name).is_some()));
    for row in constants::rows() {
        assert!(row.identifiers().iter().all(|name| constant(name) == constant(row.identifier)));
        assert_eq!(Constant::lookup(row.name).map(|found| found.name), Some(row.name));
    }
}

#[test]
fn dimensions_are_described_by_their_most_familiar_name() {
    for (name, familiar) in [
        ("Speed", "Velocity"),
        ("Torque", "Energy"),
        ("Stress", "Pressure"),
        ("Angle", "Dimensionless"),
        ("Theta", "Temperature"),
        ("Activity", "Frequency"),
    ] {
        assert_eq!(describe(&dimension(name).unwrap().dimension), familiar);
    }
    let mass_length = Dimension::from_si([1, 1, 0, 0, 0, 0, 0]);
    assert_eq!(describe(&mass_length), "Mass·Length");
    let price = Dimension::from(Base::custom("Currency", 1)).try_div(&mass_length).unwrap();
    assert_eq!(describe(&price), "Currency/(Mass·Length)");
    assert_eq!(si_units(&dimension("Work").unwrap().dimension), "kg·m²·s⁻²");
    assert_eq!(si_units(&Dimension::TIME.try_pow(Rational::HALF).unwrap()), "s^(1/2)");
    assert_eq!((dimension("N"), dimension("J")), (None, None));
}

#[test]
fn formulas_take_no_plurals_or_bare_exponents() {
    for (name, help) in
        [("feet", "write `foot`"), ("metres", "write `metre`"), ("m2", "write `m^2`")]
    {
        assert_eq!(unit(name).unwrap_err().help.as_deref(), Some(help));
    }
}
