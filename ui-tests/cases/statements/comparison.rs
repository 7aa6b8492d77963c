//! A speed cannot be compared with a distance.

dimensia::physics! {
    fn is_far(v: Velocity, t: Time, limit: Length) -> bool { v > limit }
}

fn main() {}
