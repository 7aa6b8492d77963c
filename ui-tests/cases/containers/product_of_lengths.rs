//! The dimension of a product of lengths would depend on how many there are.

dimensia::physics! {
    fn volume(sides: &[Length]) -> Dimensionless { sides.iter().product() }
}

fn main() {}
