//! A law relates two sides with `==`.

dimensia::physics! {
    law ohm(v: Voltage, i: Current, r: Resistance) { v = i * r }
}

fn main() {}
