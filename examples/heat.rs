//! A copper rod whose ends are held at 20 °C, cooling from a sine-shaped profile.

use std::f64::consts::PI;

use dimensia_examples::conduction::step;

const LENGTH_MM: f64 = 100.0;
const DIFFUSIVITY_MM2_PER_S: f64 = 111.0;
const CELLS: usize = 100;

/// The temperature of the middle, in °C, after `seconds`.
fn middle_after(seconds: usize) -> f64 {
    let mut now: Vec<f64> =
        (0..=CELLS).map(|i| 20.0 + 80.0 * (PI * i as f64 / CELLS as f64).sin()).collect();
    let mut next = now.clone();
    for _ in 0..seconds * 1000 {
        step(&mut next, &now, DIFFUSIVITY_MM2_PER_S, LENGTH_MM / CELLS as f64, 1.0);
        std::mem::swap(&mut now, &mut next);
    }
    now[CELLS / 2]
}

/// A sine keeps its shape, and decays as exp(−α π² t / L²).
fn analytic(seconds: usize) -> f64 {
    20.0 + 80.0 * (-DIFFUSIVITY_MM2_PER_S * (PI / LENGTH_MM).powi(2) * seconds as f64).exp()
}

fn main() {
    println!("time/s  stencil/°C  analytic/°C");
    for seconds in [0, 2, 5, 10, 20] {
        println!("{seconds:6}  {:10.4}  {:11.4}", middle_after(seconds), analytic(seconds));
    }
}

#[test]
fn the_middle_follows_the_analytic_decay() {
    assert!(
        (middle_after(5) - analytic(5)).abs() < 2e-3,
        "{} and {}",
        middle_after(5),
        analytic(5)
    );
}
