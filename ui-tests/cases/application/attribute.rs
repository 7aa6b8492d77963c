//! Under `#[checked]`, an ordinary trapezoid rule has lost its time step.

#[dimensia::checked]
fn energy(power: &[Power], dt: Time) -> Energy {
    let mut total: f64 = 0.0;
    for pair in power.windows(2) {
        total += 0.5 * (pair[0] + pair[1]);
    }
    total
}

fn main() {}
