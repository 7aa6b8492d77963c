//! Dimensionless-group reports from a build script.
