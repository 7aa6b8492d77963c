//! The sum depends on `x` through a loop of unknown length, and its slope must not come out as zero.

dimensia::physics! {
    fn force(x: Length, springs: &[Stiffness]) -> Force {
        let mut energy = 0.0;
        for k in springs { energy += k * x^2 / 2; }
        -diff(energy, x)
    }
}

fn main() {}
