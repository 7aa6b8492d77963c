//! One branch is a force and the other a stiffness.

dimensia::physics! {
    fn spring(k: Stiffness, x: Length) -> Force {
        let f = if x > 0 { k * x } else { k };
        -f
    }
}

fn main() {}
