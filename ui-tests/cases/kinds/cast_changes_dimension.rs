//! `as` renames a kind, and cannot turn a force into a torque.

dimensia::physics! {
    fn torque(f: Force) -> Torque { f as Torque }
}

fn main() {}
