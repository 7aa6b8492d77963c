//! Kilogram metres per second cubed are not newtons.

dimensia::physics! {
    const THRUST: Force = 4500[kg*m/s^3];
}

fn main() {}
