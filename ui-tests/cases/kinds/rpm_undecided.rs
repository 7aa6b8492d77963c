//! 3000 rpm is 50 or 314 per second, depending on what it measures.

dimensia::physics! {
    fn rim(r: Length) -> Velocity { 3000[rpm] * r }
}

fn main() {}
