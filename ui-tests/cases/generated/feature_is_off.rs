//! The typed boundary is asked for without its feature.

dimensia::physics! {
    #[uom]
    fn area(r: Length) -> Area { PI * r^2 }
}

fn main() {}
