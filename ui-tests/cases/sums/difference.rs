//! A distance cannot be taken from an area.

dimensia::physics! {
    fn annulus(outer: Length, inner: Length) -> Area { PI * (outer^2 - inner) }
}

fn main() {}
