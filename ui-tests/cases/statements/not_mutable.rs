//! The position is changed but was not declared `mut`.

dimensia::physics! {
    fn moved(x: Length, dx: Length) -> Length { x += dx; x }
}

fn main() {}
