use dimensia::physics;
use dimensia_tests::assert_close;

use crate::{on_every_set, spread};

physics! {
    #[batch]
    #[fast]
    fn pair(r: Length, sigma: Length, epsilon: Energy) -> (Energy, Force) {
        let x = sigma / r;
        (4 * epsilon * (x^12 - x^6), 24 * epsilon * (2 * x^12 - x^6) / r)
    }

    #[batch]
    #[fast]
    fn lorentz(v: Velocity) -> Dimensionless {
        1 / sqrt(1 - v^2 / si::c^2)
    }

    #[batch]
    #[fast]
    #[generic]
    fn fall(height: Length, g: Acceleration, t: Time) -> Velocity {
        sqrt(2 * g * height) + height / t - g * t / 3
    }
}

#[test]
fn energy_and_force_are_the_textbooks() {
    let (sigma, epsilon) = (3.4e-10, 1.65e-21);
    let r = spread(101, 3.0e-10, 9.1e-10);
    on_every_set(|| {
        let (mut energy, mut force) = ([0.0; 101], [0.0; 101]);
        pair_batch((&mut energy, &mut force), &r, sigma, epsilon).unwrap();
        for i in 0..101 {
            let x6 = (sigma / r[i]).powi(6);
            for (energy, force) in [(energy[i], force[i]), pair(r[i], sigma, epsilon)] {
                assert_close(energy, 4.0 * epsilon * x6 * (x6 - 1.0), 1e-12);
                assert_close(force, 24.0 * epsilon * x6 * (2.0 * x6 - 1.0) / r[i], 1e-12);
            }
        }
    });
}

#[test]
fn zero_infinity_and_nan_come_through() {
    on_every_set(|| {
        let (mut energy, mut force) = ([1.0; 2], [1.0; 2]);
        pair_batch((&mut energy, &mut force), [f64::INFINITY, f64::NAN], 1.0, 1.0).unwrap();
        assert_eq!((energy[0], force[0]), (0.0, 0.0));
        assert!(energy[1].is_nan() && force[1].is_nan());

        let mut gamma = [0.0; 3];
        lorentz_batch(&mut gamma, [0.0, 0.6 * 299_792_458.0, 4e8]).unwrap();
        assert_eq!((gamma[0], lorentz(0.0)), (1.0, 1.0));
        assert_close(gamma[1], 1.25, 1e-15);
        assert!(gamma[2].is_nan());

        let mut speed = [0.0; 2];
        fall_batch(&mut speed, [0.0, 1.0], 3.0, [1.0, 0.0]).unwrap();
        assert_close(speed[0], -1.0, 1e-15);
        assert_eq!(speed[1], f64::INFINITY);
    });
}

#[test]
fn single_precision_is_rewritten_too() {
    on_every_set(|| {
        let mut speed = [0.0_f32; 70];
        fall_batch(&mut speed, [6.0; 70], 3.0, 2.0).unwrap();
        for speed in speed.into_iter().chain([fall(6.0, 3.0, 2.0)]) {
            assert_close(speed.into(), 7.0, 1e-6);
        }
    });
}
