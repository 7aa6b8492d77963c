//! Two currencies cannot both be the unit of money without an exchange rate.

dimensia::physics! {
    dimension Currency;
    unit EUR: Currency;
    unit USD: Currency;
}

fn main() {}
