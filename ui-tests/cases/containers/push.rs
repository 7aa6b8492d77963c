//! A speed is pushed onto a list of positions.

dimensia::physics! {
    fn path(x: Length, v: Velocity, dt: Time) -> Vec<Length> {
        let mut points = vec![x];
        points.push(v);
        points
    }
}

fn main() {}
