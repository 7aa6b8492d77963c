//! In a block, `f64` says that a value is a pure number.

dimensia::physics! {
    fn double(x: Length) -> Length {
        let y: f64 = 2 * x;
        y * 1[m]
    }
}

fn main() {}
