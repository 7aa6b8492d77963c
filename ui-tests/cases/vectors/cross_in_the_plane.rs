//! The cross product needs three dimensions.

dimensia::physics! {
    fn torque(r: [Length; 2], f: [Force; 2]) -> [Torque; 2] { cross(r, f) }
}

fn main() {}
