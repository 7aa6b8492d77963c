//! uom has no type for a noise density in V/√Hz.

dimensia::physics! {
    #[uom]
    fn noise(r: Resistance, t: Temperature) -> Voltage * Time^(1/2) { sqrt(4 * si::k_B * t * r) }
}

fn main() {}
