//! The function works out an energy but does not say so.

dimensia::physics! {
    fn kinetic(m: Mass, v: Velocity) { m * v^2 / 2 }
}

fn main() {}
