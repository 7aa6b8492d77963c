//! No `f64` is this large.

dimensia::physics! {
    const FAR: Length = 1e999[m];
}

fn main() {}
