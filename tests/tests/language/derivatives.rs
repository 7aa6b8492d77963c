use dimensia::physics;
use nalgebra::Vector3;

use crate::close;

#[test]
fn derivatives_match_closed_forms() {
    physics! {
        fn morse(r: Length in angstrom, depth: Energy in eV, a: 1 / Length in 1/nm) -> Energy in eV {
            let well = 1 - exp(-a * (r - 1[angstrom]));
            depth * well^2
        }
        fn force(r: Length in nm, depth: Energy in eV, a: 1 / Length in 1/nm) -> Force in eV/nm { -diff(morse(r, depth, a), r) }
        fn stiffness(r: Length, depth: Energy, a: 1 / Length) -> Stiffness { diff(morse(r, depth, a), r, 2) }
        fn mixed(x: Length, t: Time) -> Length { let inner = diff(x^2 * t^3, x); diff(inner, t) / 1[s^2] }
        fn orbit(t: Time, w: AngularVelocity) -> [Velocity; 2] { diff([cos(w * t), sin(w * t)] * 2[m], t) }
        fn heat(t: Temperature in degC) -> HeatCapacity { diff(3[J/K^2] * t^2, t) }
    }
    let decay = (-20.0f64 * 0.05).exp();
    close(force(0.15, 3.0, 20.0), -2.0 * 3.0 * 20.0 * (1.0 - decay) * decay);
    close(stiffness(1e-10, 4e-19, 2e10), 2.0 * 4e-19 * 4e20);
    close(mixed(2.0, 3.0), 108.0);
    assert_eq!(orbit(0.0, 3.0), [0.0, 6.0]);
    close(heat(26.85), 1800.0);
}

#[test]
fn derivatives_follow_branches_loops_and_returns() {
    physics! {
        fn ramp(x: Length) -> Area { if x < 0 { return 0; } if x > 2[m] { x * 4[m] } else { x^2 } }
        fn ramp_slope(x: Length) -> Length { diff(ramp(x), x) }
        fn series(x: 1, c: [1; 3]) -> 1 {
            let mut sum = 0.0;
            for i in (0..3).rev() { sum = sum * x + c[i]; }
            if sum > 100 { sum = 100; }
            sum
        }
        fn series_slope(x: 1, c: [1; 3]) -> 1 { diff(series(x, c), x) }
        fn springs(x: Length in cm, stiffnesses: &[Stiffness], forces: &mut [Force]) {
            let stretch = x - 1[cm];
            for (k, force) in stiffnesses.iter().zip(forces) { *force = -diff(k * stretch^2 / 2, x); }
        }
    }
    assert_eq!([-1.0, 1.5, 3.0].map(ramp_slope), [0.0, 3.0, 4.0]);
    assert_eq!([2.0, 20.0].map(|x| series_slope(x, [1.0, 2.0, 3.0])), [14.0, 0.0]);
    let mut forces = [0.0; 2];
    springs(3.0, &[100.0, 200.0], &mut forces);
    close(forces[1], -4.0);
}

#[test]
fn gradients_of_arrays_and_vectors() {
    physics! {
        struct Star { mass: Mass, at: Vector3<Length> }
        impl Star {
            fn potential(&self, r: Vector3<Length>) -> SpecificEnergy { -si::G * self.mass / (r - self.at).norm() }
            fn field(&self, r: Vector3<Length in km>) -> Vector3<Acceleration> { -grad(self.potential(r), r) }
        }
        fn bowl(r: &[Length; 2], k: Stiffness) -> [Force; 2] { -grad(k * r.iter().map(|x| x^2).sum() / 2, r) }
    }
    let field =
        Star { mass: 1e20, at: Vector3::new(1000.0, 0.0, 0.0) }.field(Vector3::new(4.0, 4.0, 0.0));
    close(field.y, -6.6743e-11 * 1e20 / 25e6 * 0.8);
    assert_eq!(bowl(&[1.0, 2.0], 3.0), [-3.0, -6.0]);
}
