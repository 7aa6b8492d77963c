//! Fields are to be read from text, without the feature.

dimensia::physics! {
    #[quantities]
    #[derive(serde::Deserialize)]
    struct Tank { volume: Volume in L }
}

fn main() {
    let _ = Tank { volume: 40.0 };
}
