//! `a < x < b` is two comparisons.

dimensia::physics! {
    fn inside(a: Length, x: Length, b: Length) -> bool { a < x < b }
}

fn main() {}
