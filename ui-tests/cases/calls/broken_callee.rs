//! The mistake is in the callee, so its caller is not blamed as well.

dimensia::physics! {
    fn speed(d: Lenght, t: Time) -> Velocity { d / t }
    fn momentum(m: Mass, d: Length, t: Time) -> Momentum { m * speed(d, t) }
}

fn main() {}
