//! The inch's symbol is a keyword of Rust.

dimensia::physics! {
    const WIDTH: Length = 3[in];
}

fn main() {}
