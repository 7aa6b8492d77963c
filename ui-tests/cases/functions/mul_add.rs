//! The term added to v·t must be a length.

dimensia::physics! {
    fn position(v: Velocity, t: Time, v0: Velocity) -> Length { v.mul_add(t, v0) }
}

fn main() {}
