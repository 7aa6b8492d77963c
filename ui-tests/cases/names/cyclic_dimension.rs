//! Two dimensions are each defined by the other.

dimensia::physics! {
    dimension Price = Cost / Mass;
    dimension Cost = Price * Mass;
}

fn main() {}
