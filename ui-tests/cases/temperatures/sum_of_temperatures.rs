//! 10 °C plus 1 °C is not 11 °C: both are points on a scale.

dimensia::physics! {
    fn warmer(t: Temperature in degC) -> Temperature in degC { t + 1[degC] }
}

fn main() {}
