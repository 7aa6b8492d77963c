//! Nothing in the body says what `x` is.

dimensia::physics! {
    fn double(x: _) -> _ { 2 * x }
}

fn main() {}
