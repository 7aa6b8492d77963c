//! The body is given a weight for its mass.

dimensia::physics! {
    struct Body { mass: Mass, speed: Velocity }
    fn parked(weight: Force) -> Body { Body { mass: weight, speed: 0 } }
}

fn main() {}
