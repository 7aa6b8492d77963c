//! A foot-pound of work takes the pound-force; `lb` is a mass.

dimensia::physics! {
    const WORK: Energy = 1[ft*lb];
}

fn main() {}
