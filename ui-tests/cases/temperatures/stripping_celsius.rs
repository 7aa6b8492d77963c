//! Dividing by 1 °C would divide by 274.15 K, not give the thermometer's reading.

dimensia::physics! {
    fn sound(t: Temperature in degC) -> Velocity { (331.3 + 0.606 * t / 1[degC]) * 1[m/s] }
}

fn main() {}
