//! A derivative by a local would hold its own ingredients fixed.

dimensia::physics! {
    fn slope(x: Length) -> Length {
        let y = 2 * x;
        diff(x^2, y)
    }
}

fn main() {}
