//! Rust cannot take a square root in a `const fn`.

dimensia::physics! {
    const fn side(a: Area) -> Length { sqrt(a) }
}

fn main() {}
