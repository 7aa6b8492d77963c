//! A bearing is the angle between two like things.

dimensia::physics! {
    fn bearing(north: Length, east: Velocity) -> Angle { atan2(east, north) }
}

fn main() {}
