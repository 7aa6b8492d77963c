//! No physical quantity has an exponent this large.

dimensia::physics! {
    fn huge(x: Length) -> Length { (x^4000000000)^4000000000 }
}

fn main() {}
