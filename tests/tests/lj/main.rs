//! `dimensia::lj` and `lj::md`.

mod bad_input;
mod dynamics;
mod files;
mod formulas;
mod lammps;
mod nist;
mod paths;
mod support;
