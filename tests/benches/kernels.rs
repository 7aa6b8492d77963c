//! The n-body and stencil kernels of the examples against the same loops in plain Rust.
//!
//! The two sides take turns, and the quickest round of each is compared, so that a noisy machine
//! slows both alike.

use std::hint::black_box;
use std::time::{Duration, Instant};

use dimensia_examples::{conduction, orbits};
use dimensia_tests::assert_close;
use nalgebra::Vector3;
use orbits::Body;

const ROUNDS: usize = 2000;

/// G in au³ per solar mass per day², for IAU 2015's nominal solar mass parameter.
const G: f64 = 1.327_124_4e20 * 86_400.0 * 86_400.0
    / (149_597_870_700.0 * 149_597_870_700.0 * 149_597_870_700.0);

#[inline(never)]
fn plain_orbits(bodies: &mut [Body], dt: f64) {
    let drift = |bodies: &mut [Body]| {
        bodies.iter_mut().for_each(|body| body.position += body.velocity * (dt / 2.0))
    };
    drift(bodies);
    let pull = G * dt;
    for i in 0..bodies.len() {
        let (earlier, rest) = bodies.split_at_mut(i);
        let body = &mut rest[0];
        for other in earlier {
            let r = other.position - body.position;
            let r2 = r.norm_squared();
            let kick = r * (pull / (r2 * r2.sqrt()));
            body.velocity += kick * other.mass;
            other.velocity -= kick * body.mass;
        }
    }
    drift(bodies);
}

#[inline(never)]
fn checked_orbits(bodies: &mut [Body], dt: f64) {
    orbits::step(bodies, dt);
}

#[inline(never)]
fn plain_stencil(next: &mut [f64], now: &[f64], diffusivity: f64, dx: f64, dt: f64) {
    let fourier = diffusivity * dt / (dx * dx) * 1e-3;
    assert!(fourier <= 0.5, "the step is unstable: its Fourier number is {fourier}");
    for (next, t) in next[1..].iter_mut().zip(now.windows(3)) {
        *next = t[1] + fourier * ((t[0] - t[1]) + (t[2] - t[1]));
    }
}

#[inline(never)]
fn checked_stencil(next: &mut [f64], now: &[f64], diffusivity: f64, dx: f64, dt: f64) {
    conduction::step(next, now, diffusivity, dx, dt);
}

/// Times `work(true)`, the checked kernel, against `work(false)`.
fn compare(name: &str, mut work: impl FnMut(bool)) {
    let mut best = [Duration::MAX; 2];
    for round in 0..2 * ROUNDS {
        let start = Instant::now();
        work(round % 2 == 1);
        best[round % 2] = best[round % 2].min(start.elapsed());
    }
    let [plain, checked] = best;
    println!(
        "{name}: plain {plain:.1?}, checked {checked:.1?}, ratio {:.3}",
        checked.as_secs_f64() / plain.as_secs_f64()
    );
}

fn main() {
    let place = |i: f64| Vector3::new(i.sin(), (1.7 * i).cos(), 0.1 * i) * 5.0;
    let start: Vec<Body> = (0..200)
        .map(|i| Body { mass: 1e-3, position: place(f64::from(i)), velocity: Vector3::zeros() })
        .collect();
    let (mut plain, mut bodies) = (start.clone(), start.clone());
    plain_orbits(&mut plain, 0.1);
    checked_orbits(&mut bodies, 0.1);
    assert_close(bodies[7].velocity.x, plain[7].velocity.x, 1e-8);
    compare("n-body, 200 bodies", |checked| {
        bodies.copy_from_slice(&start);
        (if checked { checked_orbits } else { plain_orbits })(
            black_box(&mut bodies),
            black_box(0.1),
        );
    });

    let now: Vec<f64> = (0..1500).map(|i| 20.0 + f64::from(i).sin()).collect();
    let (mut plain, mut next) = (now.clone(), now.clone());
    plain_stencil(&mut plain, &now, 111.0, 1.0, 1.0);
    checked_stencil(&mut next, &now, 111.0, 1.0, 1.0);
    assert_eq!(next, plain);
    compare("stencil, 1,500 cells, 100 steps", |checked| {
        for _ in 0..100 {
            (if checked { checked_stencil } else { plain_stencil })(
                black_box(&mut next),
                black_box(&now),
                black_box(111.0),
                black_box(1.0),
                black_box(1.0),
            );
        }
    });
}
