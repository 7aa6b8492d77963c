//! The TOML file. Each value is converted as it is read, into the unit that its field declares.

use dimensia::dim;
use dimensia::types::Force;
use serde::Deserialize;

use crate::Error;
use crate::drag::{DragTable, frontal_area};
use crate::vehicle::Rocket;

dimensia::physics! {
    use crate::tracker::Tracker;
    use crate::vehicle::Motor;

    /// The whole file.
    #[quantities]
    #[derive(Debug, Deserialize)]
    #[serde(deny_unknown_fields)]
    pub struct Config {
        /// The integrator's step, and the time between readings of the altimeter.
        pub time_step: Time,
        airframe: Airframe,
        motor: Motor,
        /// The `[altimeter]` table.
        pub altimeter: Tracker,
    }

    #[quantities]
    #[derive(Debug, Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Airframe {
        dry_mass: Mass,
        diameter: Length in mm,
        /// Mach numbers and their drag coefficients.
        drag: Vec<(Dimensionless, Dimensionless)>,
    }
}

impl Config {
    /// Reads the text of a file.
    ///
    /// # Errors
    /// A value is missing, has the wrong dimension, or is not above zero. The error names the key.
    pub fn read(text: &str) -> Result<Self, Error> {
        let config: Self = toml::from_str(text)?;
        positive("time_step", config.time_step)?;
        positive("dry_mass", config.airframe.dry_mass)?;
        positive("diameter", config.airframe.diameter)?;
        positive("thrust", config.motor.thrust)?;
        positive("propellant", config.motor.propellant)?;
        positive("burn_time", config.motor.burn_time)?;
        positive("resolution", config.altimeter.resolution)?;
        positive("process_noise", config.altimeter.process_noise)?;
        Ok(config)
    }

    /// Replaces the file's thrust.
    ///
    /// # Errors
    /// It is not above zero.
    pub fn set_thrust(&mut self, thrust: Force) -> Result<(), Error> {
        self.motor.thrust = thrust;
        positive("thrust", thrust)
    }

    /// Replaces the file's diameter.
    ///
    /// # Errors
    /// It is not above zero.
    pub fn set_diameter(&mut self, diameter: dim![Length in mm]) -> Result<(), Error> {
        self.airframe.diameter = diameter;
        positive("diameter", diameter)
    }

    /// The rocket that it describes.
    ///
    /// # Errors
    /// Those of [`DragTable::new`].
    pub fn rocket(&self) -> Result<Rocket, Error> {
        Ok(Rocket {
            dry_mass: self.airframe.dry_mass,
            frontal_area: frontal_area(self.airframe.diameter),
            drag: DragTable::new(self.airframe.drag.clone())?,
            motor: self.motor,
        })
    }
}

/// This declares no dimension, so it takes any.
fn positive(key: &str, value: f64) -> Result<(), Error> {
    if value > 0.0 && value.is_finite() {
        return Ok(());
    }
    Err(format!("{key}: must be above zero and finite").into())
}
