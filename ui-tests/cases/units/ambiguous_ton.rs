//! A ton is 907, 1000 or 1016 kg, depending on the country.

dimensia::physics! {
    const LOAD: Mass = 3[ton];
}

fn main() {}
