//! Feynman I.43.16, as the regression database has it: the mobility is upside down.

dimensia::physics! {
    fn drift(mu_drift: M * T^-1, q: Charge, volt: Voltage, d: Length) -> Velocity {
        mu_drift * q * volt / d
    }
}

fn main() {}
