//! The square root is `sqrt`.

dimensia::physics! {
    fn side(a: Area) -> Length { sqr(a) }
}

fn main() {}
