//! `x^1/2` is half of x, not its square root.

dimensia::physics! {
    fn side(area: Area) -> Length { area^1/2 }
}

fn main() {}
