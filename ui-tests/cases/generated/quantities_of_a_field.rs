//! The attribute of a struct is put on one field.

dimensia::physics! {
    struct Tank { #[quantities] volume: Volume in L }
}

fn main() {}
