//! The libraries whose signatures come with dimensia. docs/signatures.md has their notation.

mod maths;

macro_rules! libraries {
    ($($name:literal)*) => {
        [$(($name, include_str!(concat!("../signatures/", $name, ".rs")))),*]
    };
}

pub const LIBRARIES: [(&str, &str); 16] = libraries!(
    "anyhow" "approx" "dimensia" "glam" "itertools" "libm" "nalgebra" "ndarray" "num" "num_complex"
    "num_traits" "once_cell" "rand" "rayon" "serde_json" "std"
);

/// The library whose signatures serve for `name`.
pub fn canonical(name: &str) -> &str {
    match name {
        "core" | "alloc" => "std",
        "eyre" | "color_eyre" => "anyhow",
        "toml" | "serde_yaml" | "ron" => "serde_json",
        "simba" | "alga" => "nalgebra",
        "rand_distr" | "rand_chacha" | "rand_pcg" | "fastrand" => "rand",
        other => other,
    }
}

/// The libraries whose traits and types come with `name`, though no path names them.
pub fn companions(name: &str) -> &'static [&'static str] {
    match name {
        "nalgebra" | "ndarray" | "num" | "num_complex" => &["num_traits"],
        _ => &[],
    }
}

pub fn built_in(name: &str) -> Option<String> {
    LIBRARIES.iter().find(|(own, _)| *own == name).map(|(_, text)| maths::with_maths(text))
}
