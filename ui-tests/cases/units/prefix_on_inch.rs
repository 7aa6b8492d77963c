//! The inch takes no SI prefix.

dimensia::physics! {
    const SALT: Length = 1[pinch];
}

fn main() {}
