//! `unchecked!` is trusted, so it must say what it is trusted to be.

dimensia::physics! {
    fn density(t: Temperature) -> Density { unchecked!(_, 998.2) }
}

fn main() {}
