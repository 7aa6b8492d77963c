//! A table look-up has no formula to differentiate.

dimensia::physics! {
    fn force(r: Length) -> Force { -diff(unchecked!(Energy, r.exp()), r) }
}

fn main() {}
