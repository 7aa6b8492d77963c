//! The functions of one pair.

use std::f64::consts::PI;

use dimensia::lj::md::Cutoff;
use dimensia::lj::{self, ARGON};
use dimensia_tests::assert_close;

use crate::support::reduced;

#[test]
fn hydrogen() {
    let (sigma, epsilon) = (0.2928e-9, 5.1097e-22);
    assert_eq!(lj::potential(sigma, sigma, epsilon), 0.0);
    assert_close(lj::minimum(sigma), 0.32865689e-9, 2e-8);
    assert_close(lj::potential(lj::minimum(sigma), sigma, epsilon), -epsilon, 1e-14);
    assert_close(lj::potential(0.35e-9, sigma, epsilon), -4.60450478e-22, 2e-9);
    assert_close(lj::force(0.35e-9, sigma, epsilon), -3.77649299e-12, 2e-9);
}

#[test]
fn derivatives_match_the_closed_forms() {
    let (sigma, epsilon) = (1.3, 0.7);
    for r in [0.9, 1.3, 2.0, 7.5] {
        let x = f64::powi(sigma / r, 6);
        let curvature = epsilon * (624.0 * x * x - 168.0 * x) / (r * r);
        assert_close(lj::force(r, sigma, epsilon), epsilon * (48.0 * x * x - 24.0 * x) / r, 1e-14);
        assert_close(lj::curvature(r, sigma, epsilon), curvature, 1e-13);
    }
    assert!(lj::force(lj::minimum(sigma), sigma, epsilon).abs() < 1e-13);
}

#[test]
fn batches_match_single_values() {
    let r: Vec<f64> = (0..37).map(|n| 0.9 + 0.05 * f64::from(n)).collect();
    let (mut energies, mut forces) = ([0.0; 37], [0.0; 37]);
    lj::potential_batch(&mut energies, &r[..], 1.02, 0.7).unwrap();
    lj::force_batch(&mut forces, &r[..], 1.02, 0.7).unwrap();
    for ((&r, energy), force) in r.iter().zip(energies).zip(forces) {
        assert_close(energy, lj::potential(r, 1.02, 0.7), 1e-12);
        assert_close(force, lj::force(r, 1.02, 0.7), 1e-12);
    }
}

#[test]
fn cut_off_forms() {
    // At r = 1 the energy is 0 and the force 24; at the cut-off, 2, they are these.
    let (energy, force) = (-63.0 / 1024.0, -93.0 / 512.0);
    type Form = fn(f64, f64, f64, f64) -> f64;
    let forms: [(Form, Form, Cutoff, f64, f64); 3] = [
        (lj::truncated_potential, lj::truncated_force, Cutoff::Truncated(2.0), 0.0, 24.0),
        (lj::shifted_potential, lj::truncated_force, Cutoff::Shifted(2.0), -energy, 24.0),
        (
            lj::force_shifted_potential,
            lj::force_shifted_force,
            Cutoff::ForceShifted(2.0),
            -energy - force,
            24.0 - force,
        ),
    ];
    for (potential, force, cutoff, expected_energy, expected_force) in forms {
        let at = |r| (potential(r, 1.0, 1.0, 2.0), force(r, 1.0, 1.0, 2.0));
        for (r, expected) in [(1.0, (expected_energy, expected_force)), (2.0, (0.0, 0.0))] {
            assert_eq!(at(r), expected);
            assert_eq!(reduced(cutoff).pair(r), expected);
        }
        assert!(at(f64::NAN).0.is_nan());
    }
}

#[test]
fn tails_match_numerical_integrals() {
    let (density, sigma, epsilon, cutoff) = (0.6, 1.2, 0.8, 2.7);
    // ∫ 2πρ r² f(r) dr beyond the cut-off, by the midpoint rule in cutoff / r.
    let integral = |f: &dyn Fn(f64) -> f64| {
        let radii = (0..4000).map(|n| cutoff * 4000.0 / (f64::from(n) + 0.5));
        2.0 * PI * density * radii.map(|r| r.powi(4) * f(r)).sum::<f64>() / (cutoff * 4000.0)
    };
    let energy = integral(&|r| lj::potential(r, sigma, epsilon));
    let pressure = integral(&|r| density * r * lj::force(r, sigma, epsilon) / 3.0);
    assert_close(lj::tail_energy(density, sigma, epsilon, cutoff), energy, 1e-7);
    assert_close(lj::tail_pressure(density, sigma, epsilon, cutoff), pressure, 1e-7);
}

#[test]
fn argon_in_si_and_its_reduced_units() {
    let (sigma, epsilon, mass) = (3.542e-10, 93.3 * 1.380649e-23, 39.948 * 1.66053906892e-27);
    let units = ARGON.reduced_units();
    assert_close(units.length, sigma, 1e-14);
    assert_close(units.energy, epsilon, 1e-14);
    assert_close(units.mass, mass, 1e-14);
    assert_close(units.temperature, 93.3, 1e-14);
    assert_close(units.time, (mass * sigma * sigma / epsilon).sqrt(), 1e-14);
    assert_close(units.velocity * units.time, sigma, 1e-14);
    assert_close(units.pressure / units.number_density, epsilon, 1e-14);
}
