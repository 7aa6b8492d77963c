//! A Pi group is a product of powers.

dimensia::physics! {
    pi gap(a: Length, b: Length) { group clearance = (a - b) / b; }
}

fn main() {}
