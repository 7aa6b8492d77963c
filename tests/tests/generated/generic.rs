use dimensia::physics;
use dimensia_tests::assert_close;

use crate::{assert_same_bits, on_every_set, spread};

physics! {
    #[batch]
    #[generic]
    pub fn potential(r: Length, sigma: Length, epsilon: Energy) -> Energy {
        4 * epsilon * ((sigma / r)^12 - (sigma / r)^6)
    }

    #[batch]
    #[generic]
    fn bond(stretch: Length in nm, stiffness: _ in eV/nm^2) -> Energy in eV {
        if stretch < 0.1[nm] { stiffness * stretch^2 / 2 } else { stiffness * 0.005[nm^2] }
    }

    /// The folded factor, 1e-54, is below the least `f32`.
    #[batch]
    #[generic]
    fn tiny_volume(volume: Volume in am^3) -> Volume {
        volume
    }

    #[batch]
    #[generic]
    pub fn boltzmann(energy: Energy in eV, t: Temperature) -> Dimensionless {
        exp(-energy / (si::k_B * t))
    }
}

fn single(values: Vec<f64>) -> Vec<f32> {
    values.into_iter().map(|value| value as f32).collect()
}

#[test]
fn lennard_jones_in_f32_does_not_underflow() {
    let minimum = 2_f32.powf(1.0 / 6.0) * 3.4e-10;
    assert_close(potential(minimum, 3.4e-10, 1.65e-21).into(), -1.65e-21, 1e-6);
    assert_close(potential(0.35e-9, 0.2928e-9, 5.1097e-22), -4.604_504_78e-22, 1e-8);
}

#[test]
fn branches_and_units_hold_in_f32() {
    assert_close(bond(0.05_f32, 800.0).into(), 1.0, 1e-6);
    assert_close(bond(0.5_f32, 800.0).into(), 4.0, 1e-6);
}

#[test]
fn a_factor_that_f32_cannot_hold_is_still_applied() {
    assert_close(tiny_volume(2e30_f32).into(), 2e-24, 1e-6);
    on_every_set(|| {
        let mut out = [0.0_f32; 50];
        tiny_volume_batch(&mut out, [2e30; 50]).unwrap();
        assert_eq!(out, [tiny_volume(2e30); 50]);
    });
}

#[test]
fn f32_batches_give_the_scalar_bits() {
    on_every_set(|| {
        for len in [0, 1, 31, 32, 33, 63, 64, 65, 200] {
            let r = single(spread(len, 3e-10, 9e-10));
            let mut out = vec![0.0; len];
            potential_batch(&mut out, &r, 3.4e-10, 1.65e-21).unwrap();
            let wide: Vec<f64> = out.iter().map(|&energy| energy.into()).collect();
            assert_same_bits(&wide, r.iter().map(|&r| potential(r, 3.4e-10, 1.65e-21).into()));

            let stretch = single(spread(len, 0.0, 0.2));
            bond_par_batch(&mut out, &stretch, 800.0).unwrap();
            assert!(out.iter().zip(stretch).all(|(&energy, x)| energy == bond(x, 800.0)));
        }
    });
}

#[test]
fn one_formula_serves_both_widths() {
    let energies = spread(80, 0.0, 0.2);
    on_every_set(|| {
        let (mut double, mut narrow) = ([0.0; 80], [0.0; 80]);
        boltzmann_batch(&mut double, &energies, 300.0).unwrap();
        boltzmann_batch(&mut narrow, single(energies.clone()), 300.0).unwrap();
        for i in 0..80 {
            let expected = (-energies[i] / (8.617_333_262_145e-5 * 300.0)).exp();
            assert_close(double[i], expected, 1e-11);
            assert_close(narrow[i].into(), expected, 1e-5);
        }
    });
}
