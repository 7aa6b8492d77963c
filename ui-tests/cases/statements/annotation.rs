//! The declared dimension of a local is checked too.

dimensia::physics! {
    fn power(f: Force, v: Velocity) -> Power {
        let p: Energy = f * v;
        p / 1[s]
    }
}

fn main() {}
