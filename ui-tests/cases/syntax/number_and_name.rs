//! A product needs its `*`.

dimensia::physics! {
    fn diameter(r: Length) -> Length { 2r }
}

fn main() {}
