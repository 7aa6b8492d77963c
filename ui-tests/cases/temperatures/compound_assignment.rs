//! Adding one temperature to another in place is still a sum of temperatures.

dimensia::physics! {
    fn mix(t: &mut Temperature, other: Temperature) { *t += other; }
}

fn main() {}
