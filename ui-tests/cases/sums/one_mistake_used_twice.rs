//! A wrong speed spoils two later lines, but is one mistake.

dimensia::physics! {
    fn bounds(d: Length, t: Time, wind: Velocity) -> (Velocity, Velocity) {
        let speed = d * t;
        (speed - wind, speed + wind)
    }
}

fn main() {}
