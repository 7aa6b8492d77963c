//! An integral can be checked in a law, but not computed.

dimensia::physics! {
    fn work(f: Force, x: Length) -> Energy { integral(f, x) }
}

fn main() {}
