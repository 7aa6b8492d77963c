//! Multiplying a variable by a time would change its dimension.

dimensia::physics! {
    fn distance(v: Velocity, t: Time) -> Velocity {
        let mut x = v;
        x *= t;
        x
    }
}

fn main() {}
