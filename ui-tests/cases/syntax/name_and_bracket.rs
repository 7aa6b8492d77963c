//! A name before a bracket is a call, not a product.

dimensia::physics! {
    fn weight(m: Mass, g: Acceleration, a: Acceleration) -> Force { m(g + a) }
}

fn main() {}
