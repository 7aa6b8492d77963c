//! Inside a generic function, D could be anything, so 1 cannot be added to it.

dimensia::physics! {
    fn next<D>(a: D) -> D { a + 1 }
}

fn main() {}
