//! Units, constants, temperatures, kinds and systems in formulas, with known answers.

use std::f64::consts::{PI, TAU};

use dimensia::{physics, si};
use dimensia_tests::assert_close;

#[test]
fn literals_are_converted_exactly() {
    physics! {
        const HOUR: Time = 1[h];
        const WATT_HOUR: Energy = 1[W*h];
        const SPEED: Velocity in km/h = 25[m/s];
        const VOLUME: Volume = 2.3[cm^3];
        const WAVENUMBER: 1 / Length = 1[cm^-1];
        const DEGREE: Angle = 1[degree];
        const AU: Length = 1[au];
        const LIGHT_YEAR: Length = 1[ly];
        const DALTON: Mass = 1[Da];
        const POUND: Mass = 1[lb];
        const FLOW: _ in cm^3/s = 1[m^3/s];
        const SQUARE_MILE: Area = 1[mi^2];
        const INCH: Length in mm = 1[inch];
    }
    assert_eq!([HOUR, WATT_HOUR, SPEED, VOLUME, WAVENUMBER], [3600.0, 3600.0, 90.0, 2.3e-6, 100.0]);
    assert_eq!([DEGREE, AU, LIGHT_YEAR], [PI / 180.0, 149_597_870_700.0, 9_460_730_472_580_800.0]);
    assert_eq!([DALTON, POUND, FLOW], [1.66053906892e-27, 0.45359237, 1e6]);
    assert_eq!([SQUARE_MILE, INCH], [2_589_988.110336, 25.4]);
}

#[test]
fn published_values_hold_to_their_digits() {
    physics! {
        const ALPHA_CENTAURI: Length = 4.367[ly];
        const ELECTRON: Mass = 0.51099895069[MeV] / si::c^2;
        const ELECTRON_BY_UNIT: Mass = 0.51099895069[MeV/c^2];
        const FOOT_POUND: Energy = 1[ft*lbf];
        const PER_PARTICLE: Energy in eV = 1[kcal/mol] / si::N_A;

        fn central_mass(a: Length in au, t: Time in yr) -> Mass {
            4 * PI^2 * a^3 / (si::G * t^2)
        }
        fn noise(t: Temperature, r: Resistance) -> _ in nV/Hz^(1/2) {
            sqrt(4 * si::k_B * t * r)
        }
    }
    assert_close(ALPHA_CENTAURI, 4.131500997e16, 1e-9);
    assert_close(ELECTRON, 9.1093837139e-31, 1e-10);
    assert_eq!(ELECTRON_BY_UNIT, ELECTRON);
    assert_close(FOOT_POUND, 1.3558179483314, 1e-13);
    assert_close(PER_PARTICLE, 0.0433641042, 1e-9);
    assert_close(central_mass(1.0, 1.0), 1.98848498e30, 1e-8);
    assert_close(noise(300.0, 300.0), 2.22942513, 1e-8);
}

#[test]
fn the_defining_constants_rebuild_the_base_units() {
    physics! {
        const SECOND: Time = 9192631770 / si::delta_nu_Cs;
        const METRE: Length = si::c / 299792458 * SECOND;
        const KILOGRAM: Mass = si::h / 6.62607015e-34 * SECOND / METRE^2;
        const AMPERE: Current = si::e / 1.602176634e-19 / SECOND;
        const KELVIN: Temperature = 1.380649e-23 / si::k_B * KILOGRAM * METRE^2 / SECOND^2;
        const MOLE: Amount = 6.02214076e23 / si::N_A;
        const CANDELA: LuminousIntensity = si::K_cd / 683 * KILOGRAM * METRE^2 / SECOND^3;
        const EFFICACY: _ in cd*sr*s^3/(kg*m^2) = si::LUMINOUS_EFFICACY;
    }
    assert_eq!([SECOND, METRE, KILOGRAM, AMPERE, KELVIN, MOLE, CANDELA], [1.0; 7]);
    assert_eq!(EFFICACY, 683.0);
}

#[test]
fn constants_are_the_same_numbers_as_in_rust() {
    physics! {
        const HBAR: Action = si::hbar;
        const MOMENT: MagneticMoment = si::ELECTRON_MAG_MOM;
        const REST_ENERGY: Energy = si::PROTON_MASS_ENERGY_EQUIVALENT_IN_MEV;
        const LIGHT: Velocity = 1 / sqrt(si::eps_0 * si::mu_0);
    }
    assert_eq!([HBAR, MOMENT], [si::REDUCED_PLANCK_CONSTANT, si::ELECTRON_MAG_MOM]);
    assert_eq!(REST_ENERGY, si::PROTON_MASS_ENERGY_EQUIVALENT_IN_MEV);
    assert_close(LIGHT, 299_792_458.0, 1e-11);
}

#[test]
fn variables_units_and_constants_may_share_a_letter() {
    physics! {
        fn f(h: Length, t: Time, m: Mass) -> (1, 1, 1, Action) {
            (h / 1[m], t / 1[h], m / 1[t], si::h)
        }
    }
    assert_eq!(f(2.0, 7200.0, 4000.0), (2.0, 2.0, 4.0, 6.62607015e-34));
}

#[test]
fn temperatures() {
    physics! {
        fn rise(hot: Temperature in degC, cold: Temperature in degC) -> TemperatureDifference in K {
            hot - cold
        }
        fn mean(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC {
            (a + b) / 2
        }
        fn warmer(t: Temperature in degF) -> Temperature in degC { t + 5[delta_degC] }
        fn step(dt: TemperatureDifference in degF) -> TemperatureDifference in degC { dt }
        fn thermal(t: Temperature in degC) -> Energy in eV { si::k_B * t }
        const COLD: Temperature = 2[degF];
        const FREEZING: Temperature in degF = -40[degC];
        const COEFFICIENT: _ in 1/K = 10[1/degF];
    }
    assert_close(rise(100.0, 0.0), 100.0, 1e-15);
    assert_close(mean(10.0, 30.0), 20.0, 1e-14);
    assert_close(warmer(212.0), 105.0, 1e-14);
    assert_close(step(9.0), 5.0, 1e-15);
    assert_close(thermal(26.85), 300.0 * 8.617333262e-5, 1e-10);
    assert_close(COLD, 256.483333, 1e-8);
    assert_close(FREEZING, -40.0, 1e-14);
    assert_eq!(COEFFICIENT, 18.0);
}

#[test]
fn kinds() {
    physics! {
        fn dial(w: AngularVelocity in rad/s) -> AngularVelocity in rpm { w }
        fn hum(f: Frequency in rpm) -> Frequency in Hz { f }
        fn work(torque: Torque, angle: Angle in rev) -> Energy { torque * angle }
        fn shaft_power(torque: Torque, w: AngularVelocity in rpm) -> Power { torque * w }
    }
    assert_close(dial(1.0), 9.54929659, 1e-9);
    assert_close(hum(60.0), 1.0, 1e-15);
    assert_close(work(3.0, 1.0), 3.0 * TAU, 1e-15);
    assert_close(shaft_power(10.0, 60.0), 10.0 * TAU, 1e-15);
}

#[test]
fn a_primed_system_gives_its_primes() {
    physics! {
        system Primed { 2[m], 3[s], 5[kg], 7[C], 11[K] }

        #[system(Primed)]
        fn primed() -> (Length, Time, Mass, Charge, TemperatureDifference, Resistance) {
            (1[m], 1[s], 1[kg], 1[C], 1[K], 1[ohm])
        }
    }
    assert_eq!(primed(), (1.0 / 2.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 7.0, 1.0 / 11.0, 147.0 / 20.0));
}

#[test]
fn constants_and_calls_convert_between_systems() {
    physics! {
        #[system(Cgs)]
        fn kinetic(m: Mass, v: Velocity) -> Energy { m * v^2 / 2 }
        fn kinetic_si(m: Mass, v: Velocity) -> Energy { kinetic(m, v) }

        #[system(Imperial)]
        fn weight(m: Mass) -> Force { m * si::g_0 }
        #[system(Natural)]
        fn rest_energy(m: Mass) -> Energy { m * si::c^2 }
        #[system(Atomic)]
        const LIGHT: Velocity = si::c;
        #[system(Planck)]
        const GRAVITY: _ = si::G;
    }
    assert_eq!(kinetic(2.0, 3.0), 9.0);
    assert_close(kinetic_si(2.0, 3.0), 9.0, 1e-15);
    assert_close(weight(1.0), 32.17404855643, 1e-12);
    assert_eq!(rest_energy(511e3), 511e3);
    assert_close(LIGHT, 137.035999177, 1e-10);
    assert_eq!(GRAVITY, 1.0);
}

#[test]
fn users_define_units() {
    physics! {
        dimension Currency;
        unit EUR: Currency;
        unit cent = 0.01[EUR];
        unit smoot = 67[inch];

        fn bill(tariff: _ in cent/kWh, used: Energy in MJ) -> Currency in EUR { tariff * used }
        fn bridge(length: Length in smoot) -> Length { length }
    }
    assert_close(bill(30.0, 36.0), 3.0, 1e-15);
    assert_close(bridge(1.0), 1.7018, 1e-15);
}
