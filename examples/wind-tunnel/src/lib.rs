//! Drag on a sphere in a wind tunnel. The build script reports on every formula here.

pub mod air;
pub mod flow;
