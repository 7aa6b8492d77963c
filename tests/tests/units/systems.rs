//! Systems of units at run time.

use dimensia::{Dimension, Quantity, System, si};
use dimensia_tests::assert_close;

use crate::q;

fn system(units: &[&str]) -> Result<System, dimensia::SystemError> {
    System::new(&units.iter().map(|unit| q(unit)).collect::<Vec<_>>())
}

#[test]
fn each_base_of_a_primed_system_gives_its_prime() {
    let primed = system(&["2 m", "3 s", "5 kg", "7 C", "11 K"]).unwrap();
    let factor = |d: &str| System::si().factor_to(&primed, &d.parse().unwrap()).unwrap();
    assert_eq!(factor("Length"), 1.0 / 2.0);
    assert_eq!(factor("Current"), 3.0 / 7.0);
    assert_eq!(factor("Entropy"), (9.0 * 11.0) / (4.0 * 5.0));
    assert_eq!(factor("Resistance"), (3.0 * 49.0) / (4.0 * 5.0));
    assert_eq!(factor("Amount"), 1.0);
}

#[test]
fn built_in_systems_have_their_textbook_units() {
    for (system, one, tolerance) in [
        (System::cgs(), "1 erg", 0.0),
        (System::cgs(), "1 poise", 0.0),
        (System::imperial(), "1 poundal", 0.0),
        (System::atomic(), "1 bohr", 0.0),
        (System::atomic(), "1 hartree", 1e-10),
        (System::atomic(), "2.4188843265864e-17 s", 1e-10),
        (System::planck(), "1.616255e-35 m", 1e-6),
        (System::planck(), "1.416784e32 K", 1e-6),
        (System::planck(), "1.875546e-18 C", 1e-6),
        (System::natural(), "1 eV/c²", 0.0),
        (System::natural(), "197.3269804593 nm", 1e-12),
    ] {
        assert_close(system.value_of(&q(one)).unwrap(), 1.0, tolerance);
    }
    let c = Quantity::from_si(si::SPEED_OF_LIGHT, &"Speed".parse().unwrap()).unwrap();
    assert_close(System::atomic().value_of(&c).unwrap(), 137.035999177, 1e-10);
    assert_eq!(System::cgs().quantity(5.0, &Dimension::LENGTH), Ok(q("0.05 m")));
    assert_eq!(System::cgs().value_of(&q("20 °C")), Ok(293.15));
}

#[test]
fn si_base_units_complete_a_system_in_order() {
    assert_eq!(system(&["2 m/s"]), system(&["1 m", "0.5 s"]));
    assert_eq!(system(&["4 J"]), system(&["1 m", "1 kg", "0.5 s"]));
    assert_eq!(system(&["8 bit/s"]), system(&["1 B"]));
    assert_eq!(system(&[]), Ok(System::si()));
}

#[test]
fn a_bad_list_names_the_entry_at_fault() {
    for (units, index, cause) in [
        (&["1 m", "1 s", "1 km/h"][..], 2, "already fix the unit of Velocity"),
        (&["1 deg"], 0, "dimensionless"),
        (&["1 m", "0 s"], 1, "above zero"),
        (&["-1 m"], 0, "above zero"),
        (&["1 rpm"], 0, "`rad/s`"),
    ] {
        let error = system(units).unwrap_err();
        assert_eq!(error.index(), Some(index));
        assert!(error.to_string().contains(cause), "{error}");
    }
}
