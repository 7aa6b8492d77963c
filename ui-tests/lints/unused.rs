//! rustc's warnings about a formula's own code, which are errors here so that they are shown.

#![deny(unused)]

dimensia::physics! {
    fn lift(rho: Density, v: Velocity, cl: Dimensionless, area: Area) -> Force {
        let margin = 1.5;
        let mut pressure = rho * v^2 / 2;
        pressure * 2;
        pressure * area
    }

    fn slope(x: Length, offset: Length) -> Length {
        let spare = x * 2;
        diff(x^2, x)
    }

    fn forgotten(x: Length) -> Length { x }

    const SPARE: Length = 2[m];
}

dimensia::physics! {
    struct Wing { span: Length }

    struct Tail { span: Length }

    fn half_span(wing: &Wing) -> Length { wing.span / 2 }
}

#[dimensia::checked]
fn weight(m: Mass, g: Acceleration) -> Mass { m }

fn main() {
    let _ = (lift(1.0, 1.0, 1.0, 1.0), slope(1.0, 1.0), weight(1.0, 1.0));
    half_span(&Wing { span: 9.0 });
}
