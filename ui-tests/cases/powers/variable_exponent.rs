//! A volume to a power known only at run time has no one dimension.

dimensia::physics! {
    fn adiabat(p: Pressure, v: Volume, gamma: Dimensionless) -> Pressure { p * v^gamma }
}

fn main() {}
