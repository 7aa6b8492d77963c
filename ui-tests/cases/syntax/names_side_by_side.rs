//! Writing two names side by side does not multiply them.

dimensia::physics! {
    fn force(m: Mass, a: Acceleration) -> Force { m a }
}

fn main() {}
