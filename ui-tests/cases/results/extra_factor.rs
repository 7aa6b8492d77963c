//! Hydrostatic pressure does not depend on the area.

dimensia::physics! {
    fn pressure(rho: Density, h: Length, area: Area) -> Pressure { rho * si::g_0 * h * area }
}

fn main() {}
