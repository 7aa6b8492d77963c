//! `powi` cannot take a square root.

dimensia::physics! {
    fn side(area: Area) -> Length { area.powi(1/2) }
}

fn main() {}
