//! The heat example, with the cell size not squared.

dimensia::physics! {
    fn step(next: &mut [Temperature in degC], now: &[Temperature in degC], diffusivity: ThermalDiffusivity, dx: Length, dt: Time) {
        for (next, t) in next[1..].iter_mut().zip(now.windows(3)) {
            *next = t[1] + diffusivity * dt / dx * ((t[0] - t[1]) + (t[2] - t[1]));
        }
    }
}

fn main() {}
