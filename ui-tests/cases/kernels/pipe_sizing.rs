//! The pipe example, with the roughness itself in Colebrook's equation, not its ratio to the bore.

dimensia::physics! {
    fn friction_factor(reynolds: Dimensionless, roughness: Length in ft, diameter: Length in inch) -> Dimensionless {
        let mut x = 8.0;
        for _ in 0..100 {
            x = -2 * log10(roughness / 3.7 + 2.51 * x / reynolds);
        }
        1 / x^2
    }
}

fn main() {}
