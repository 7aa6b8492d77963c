//! Heat goes with the change of temperature, not with the temperature.

dimensia::physics! {
    fn heat(c: HeatCapacity, rise: TemperatureDifference) -> Energy { c * rise }
    fn boil(c: HeatCapacity) -> Energy { heat(c, 100[degC]) }
}

fn main() {}
