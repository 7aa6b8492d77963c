//! A unit is a size, and 5 °C is a point on a scale.

dimensia::physics! {
    unit step = 5[degC];
}

fn main() {}
