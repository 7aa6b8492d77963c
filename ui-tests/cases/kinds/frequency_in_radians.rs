//! Radians per second do not measure a frequency.

dimensia::physics! {
    fn period(f: Frequency in rad/s) -> Time { 1 / f }
}

fn main() {}
