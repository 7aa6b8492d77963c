//! `delta_degC` measures an interval, and has no zero to count a temperature from.

dimensia::physics! {
    fn kelvins(t: Temperature in delta_degC) -> Temperature { t }
}

fn main() {}
