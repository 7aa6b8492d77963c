//! Drag, from a table of coefficients.

use dimensia::types::{Area, Dimensionless, Force, Velocity};

use crate::Error;
use crate::atmosphere::Air;

dimensia::physics! {
    /// What the drag of a body of one shape can depend on. The table leaves out the viscosity.
    pi body(
        drag: Force, rho: Density, v: Velocity, d: Length, sound: Velocity, mu: DynamicViscosity,
    ) {
        find drag;
        group Ma = v / sound;
    }

    /// The cross-section of a round body.
    pub fn frontal_area(diameter: Length in mm) -> Area {
        PI * diameter^2 / 4
    }

    fn drag_force(coefficient: Dimensionless, rho: Density, v: Velocity, area: Area) -> Force {
        -1/2 * coefficient * rho * v * abs(v) * area
    }
}

/// Drag coefficients by Mach number: linear between the rows, and constant beyond them.
#[derive(Clone, Debug)]
pub struct DragTable {
    rows: Vec<(Dimensionless, Dimensionless)>,
}

impl DragTable {
    /// Each row is a Mach number and its coefficient.
    ///
    /// # Errors
    /// There is no row, a number is negative or not finite, or the Mach numbers do not rise.
    pub fn new(rows: Vec<(Dimensionless, Dimensionless)>) -> Result<Self, Error> {
        if rows.is_empty() || !rows.windows(2).all(|pair| pair[0].0 < pair[1].0) {
            return Err("drag: give one row or more, in rising order of Mach number".into());
        }
        let allowed = 0.0..f64::INFINITY;
        if !rows.iter().all(|(mach, drag)| allowed.contains(mach) && allowed.contains(drag)) {
            return Err("drag: each number must be finite and not negative".into());
        }
        Ok(Self { rows })
    }

    /// The drag coefficient.
    pub fn coefficient(&self, mach: Dimensionless) -> Dimensionless {
        let next = self.rows.partition_point(|row| row.0 <= mach);
        let below = self.rows[next.saturating_sub(1)];
        match self.rows.get(next) {
            Some(above) if next > 0 => {
                below.1 + (above.1 - below.1) * (mach - below.0) / (above.0 - below.0)
            }
            _ => below.1,
        }
    }

    /// The force on a body of this frontal area. Its sign is opposite to that of `speed`.
    pub fn force(&self, air: Air, speed: Velocity, area: Area) -> Force {
        let mach = speed.abs() / air.speed_of_sound;
        drag_force(self.coefficient(mach), air.density, speed, area)
    }
}
