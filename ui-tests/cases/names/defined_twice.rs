//! Two values are given for one constant.

dimensia::physics! {
    const G: Acceleration = 9.81[m/s^2];
    const G: Acceleration = 9.80665[m/s^2];
}

fn main() {}
