//! A centre of mass divides the whole sum by the total mass.

dimensia::physics! {
    fn centre(m1: Mass, x1: Length, m2: Mass, x2: Length) -> Length {
        m1 * x1 + m2 * x2 / (m1 + m2)
    }
}

fn main() {}
