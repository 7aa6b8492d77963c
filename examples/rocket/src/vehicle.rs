//! The parts of a rocket.

use dimensia::types::{Area, Mass};
use serde::Deserialize;

use crate::drag::DragTable;

dimensia::physics! {
    /// A motor of constant thrust, which burns its propellant at a constant rate.
    #[quantities]
    #[derive(Clone, Copy, Debug, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Motor {
        /// The force while it burns.
        pub thrust: Force,
        /// The mass that it burns.
        pub propellant: Mass,
        /// How long that takes.
        pub burn_time: Time,
    }
}

/// A rocket of one stage.
#[derive(Clone, Debug)]
pub struct Rocket {
    /// The mass without propellant.
    pub dry_mass: Mass,
    /// The area that the drag coefficients refer to.
    pub frontal_area: Area,
    /// The drag coefficients.
    pub drag: DragTable,
    /// The motor, which is lit at time zero.
    pub motor: Motor,
}
