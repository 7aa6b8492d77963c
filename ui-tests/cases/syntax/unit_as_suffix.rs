//! A unit goes in brackets after its number.

dimensia::physics! {
    const HEIGHT: Length = 5km;
}

fn main() {}
