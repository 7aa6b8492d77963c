//! Kilometres per hour do not measure an acceleration.

dimensia::physics! {
    fn force(m: Mass, a: Acceleration in km/h) -> Force { m * a }
}

fn main() {}
