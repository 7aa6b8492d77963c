//! The checker cannot see what a macro does with a quantity.

dimensia::physics! {
    fn show(x: Length) { println!("{x}"); }
}

fn main() {}
