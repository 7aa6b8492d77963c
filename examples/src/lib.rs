//! The checked kernels that the examples run and the benchmarks time.

pub mod conduction;
pub mod orbits;
pub mod pipes;
