//! A wave's phase is k·x, not x.

dimensia::physics! {
    fn wave(a: Length, k: Wavenumber, x: Length) -> Length { a * sin(x) }
}

fn main() {}
