//! A result of any dimension is to be printed with its unit.

dimensia::physics! {
    #[with_unit]
    fn twice<D>(x: D) -> D { 2 * x }
}

fn main() {}
