//! A torque and an energy share a dimension but do not add.

dimensia::physics! {
    fn total(torque: Torque, stored: Energy) -> Energy { torque + stored }
}

fn main() {}
