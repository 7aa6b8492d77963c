//! The difference of two temperatures is an interval, not a temperature.

dimensia::physics! {
    fn rise(hot: Temperature in degC, cold: Temperature in degC) -> Temperature { hot - cold }
}

fn main() {}
