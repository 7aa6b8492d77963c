//! A rise of five degrees is not the temperature 5 °C, which is 278 K.

dimensia::physics! {
    fn is_large(rise: TemperatureDifference) -> bool { rise > 5[degC] }
}

fn main() {}
