//! A decay needs the time constant to make its exponent a pure number.

dimensia::physics! {
    fn decay(n0: Amount, t: Time, tau: Time) -> Amount { n0 * exp(-t) }
}

fn main() {}
