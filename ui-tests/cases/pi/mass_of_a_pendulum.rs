//! Nothing else has a mass in it, so the bob's mass can be in no group.

dimensia::physics! {
    pi pendulum(t: Time, l: Length, g: Acceleration, m: Mass) { find m; }
}

fn main() {}
