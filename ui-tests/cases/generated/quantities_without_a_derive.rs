//! Fields are to be read from text, but nothing reads the struct.

dimensia::physics! {
    #[quantities]
    struct Tank { volume: Volume in L }
}

fn main() {}
