//! Every parameter says what it is.

dimensia::physics! {
    fn area(r) -> Area { PI * r^2 }
}

fn main() {}
