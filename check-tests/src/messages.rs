//! One slip for each kind of advice. `tests/check/messages.rs` keeps their words.

use dimensia_types::*;
use nalgebra::Matrix2;

fn dropped_factor(rho: Density, v: Velocity, area: Area, cd: f64) -> Force {
    let pressure = 0.5 * rho * v;
    pressure * area * cd //~ Dimensions
}

fn bare_gravity(m: Mass, h: Length) -> Energy {
    m * 9.81 * h //~ Dimensions
}

fn bare_step(x: Length, v: Velocity) -> Length {
    let dt = 0.5;
    x + v * dt //~ Dimensions
}

fn missing_conversion(m: Mass, speed: dim![Velocity in km/h]) -> Energy {
    0.5 * m * speed.powi(2) //~ Units
}

fn mistyped_conversion(height: dim![Length in ft]) -> Length {
    height * 0.348 //~ Units
}

fn inverted_conversion(speed: dim![Velocity in km/h]) -> Velocity {
    speed * 3.6 //~ Units
}

fn converted_twice(heading: Angle) -> f64 {
    heading.to_radians().sin() //~ AlreadyConverted
}

fn degrees(heading: dim![Angle in deg]) -> f64 {
    heading.sin() //~ Units
}

fn one_in_a_sum(v: Velocity, c: Velocity) -> f64 {
    (1.0 - v * v / c).sqrt() //~ Dimensions
}

fn celsius(t: dim![Temperature in degC], entropy: Entropy) -> Energy {
    entropy * t //~ ReadingAsFactor
}

fn two_scales(wall: dim![Temperature in degC], air: Temperature, conductance: dim![Power / Temperature]) -> Power {
    conductance * (wall - air) //~ MixedDifference
}

fn kinds(work: Energy, torque: Torque) -> Energy {
    work + torque //~ Kinds
}

fn unit_in_text(thrust: dimensia::Quantity) -> Force {
    thrust.value_in("lbf").unwrap() //~ Units
}

type Covariance = dim![[L, L/T] * [L, L/T], Matrix2<f64>];

fn missing_transpose(p: Covariance, dt: Time) -> Covariance {
    let f = Matrix2::new(1.0, dt, 0.0, 1.0);
    f * p * f //~ Dimensions
}

fn any_entry(state: dim![[L, L/T], [f64; 2]], i: usize) -> Length {
    state[i] //~ Dimensions
}

fn lerp(a: f64, b: f64, t: f64) -> f64 {
    a + (b - a) * t
}

fn inferred_callee(from: Length, to: Time) -> Length {
    lerp(from, to, 0.5) //~ Dimensions
}

fn scale(x: &mut f64, k: f64) {
    *x *= k;
}

fn scaled_in_place(v: &mut Velocity, dt: Time) {
    scale(v, dt); //~ Dimensions
}

fn speed(distance: Length, time: Time) -> Velocity {
    distance / time
}

fn swapped(x: Length, t: Time) -> Velocity {
    speed(t, x) //~ Dimensions
}

fn wrong_sign(outside: dim![Temperature in degF]) -> dim![Temperature in degC] {
    (outside + 32.0) * 5.0 / 9.0 //~ Zeros
}

fn no_offset(outside: dim![Temperature in degC]) -> dim![Temperature in degF] {
    outside * 1.8 //~ Zeros
}

fn not_converted_back(v: dim![Velocity in km/s], radius: Length) -> dim![Acceleration in km/s^2] {
    let w = v * 1000.0;
    w * w / radius //~ Units
}

fn square_dropped(dx: dim![Length in mm], diffusivity: dim![L^2 / T]) -> Time {
    dx * 1e-3 / diffusivity //~ Dimensions
}
