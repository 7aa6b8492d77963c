//! The remainder of a time after a length means nothing.

dimensia::physics! {
    fn phase(t: Time, wavelength: Length) -> Time { t % wavelength }
}

fn main() {}
