//! A user's kinds keep apart what the dimension cannot.

dimensia::physics! {
    kind Stress = Force / Area;
    kind Modulus = Force / Area;
    fn margin(stress: Stress, modulus: Modulus) -> Stress { max(stress, modulus) }
}

fn main() {}
