//! The heat equation has a second derivative in space.

dimensia::physics! {
    law heat(u: Temperature, x: Length, t: Time, alpha: ThermalDiffusivity) {
        diff(u, t) == alpha * diff(u, x)
    }
}

fn main() {}
