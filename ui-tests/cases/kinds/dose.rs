//! An absorbed dose becomes an equivalent dose only through a weighting factor.

dimensia::physics! {
    fn is_safe(dose: AbsorbedDose, limit: DoseEquivalent) -> bool { dose < limit }
}

fn main() {}
