//! Two declarations of a base dimension are two dimensions, whatever they are called.

mod europe {
    dimensia::physics! { pub dimension Currency; pub unit EUR: Currency; }
}

mod america {
    dimensia::physics! { pub dimension Currency; pub unit USD: Currency; }
}

dimensia::physics! {
    use crate::america::USD;
    use crate::europe::{Currency, EUR};
    const TOTAL: Currency = 5[EUR] + 5[USD];
}

fn main() {}
