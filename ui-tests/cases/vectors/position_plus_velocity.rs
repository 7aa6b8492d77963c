//! A position and a velocity do not add, component by component or otherwise.

dimensia::physics! {
    fn step(x: [Length; 3], v: [Velocity; 3], dt: Time) -> [Length; 3] { x + v }
}

fn main() {}
