//! An angle declared in degrees is in radians already when a formula reads it.

dimensia::physics! {
    fn rise(run: Length, slope: Angle in deg) -> Length { run * tan(slope.to_radians()) }
}

fn main() {}
