//! Procedural macro entry points. Use them through the `dimensia` crate.
