//! The larger length is worked out and dropped, so the function would return just `-b`.

dimensia::physics! {
    fn gap(a: Length, b: Length) -> Length {
        if a > 0 { abs(a) } else { abs(b) } - b
    }
}

fn main() {}
