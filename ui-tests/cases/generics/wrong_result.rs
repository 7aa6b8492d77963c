//! A variance has the square of its data's dimension.

dimensia::physics! {
    fn variance<D>(a: D, b: D) -> D { (a - b)^2 / 2 }
}

fn main() {}
