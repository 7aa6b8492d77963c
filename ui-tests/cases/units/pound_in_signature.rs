//! Pounds per square inch are pounds-force.

dimensia::physics! {
    fn force(p: Pressure in lb/inch^2, a: Area) -> Force { p * a }
}

fn main() {}
