//! A letter is missing from a unit's name.

dimensia::physics! {
    const DEPTH: Length = 3[fathm];
}

fn main() {}
