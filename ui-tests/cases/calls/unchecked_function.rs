//! Nothing says what dimension an ordinary Rust function returns.

dimensia::physics! {
    fn density(t: Temperature) -> Density { steam_table(t) }
}

fn main() {}
