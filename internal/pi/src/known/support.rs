//! Whether names and declared quantities bear out what the dimensions suggest.

use super::cast::Phase;
use super::roles::{self, DENSITY, KINEMATIC, TENSION, VELOCITY, VISCOSITY};
use super::{Form, Recogniser};

impl Form {
    /// Whether it is about a surface at rest, where only the liquid's density and viscosity count.
    pub(super) fn is_of_a_liquid(&self) -> bool {
        self.roles & roles::set(&[TENSION, VELOCITY]) == roles::set(&[TENSION])
    }
}

impl Recogniser {
    /// Whether `variable` in `role` lets a group be called `form`.
    pub(super) fn supports(&self, form: &Form, variable: usize, role: u8) -> bool {
        let (cast, bit) = (&self.casts[variable], 1 << role);
        if cast.supported & bit == 0 {
            return false;
        }
        if role == DENSITY && form.is_of_a_liquid() && cast.phase.is_none() {
            let densities = self.casts.iter().filter(|other| other.fit(DENSITY) >= Some(0));
            return cast.fit(DENSITY) > Some(0) || densities.count() == 1;
        }
        if self.is_of_a_fluid || form.roles & !roles::OF_ANY_MOTION != 0 {
            return true;
        }
        // With no fluid in sight, only names say that `v / c` is a Mach number, and a name as
        // weak as `c` only if the problem is that number and nothing else.
        let is_whole_problem = form.factors.len() == self.casts.len() && !self.is_of_another_field;
        cast.named & bit != 0 && (cast.weak & bit == 0 || is_whole_problem)
    }

    /// Whether `members` hold properties of two fluids, or of a gas where `form` needs a liquid.
    pub(super) fn mixes_phases(&self, form: &Form, members: &[usize]) -> bool {
        let has = |phase| members.iter().any(|&member| self.casts[member].phase == Some(phase));
        has(Phase::Gas) && (has(Phase::Liquid) || form.is_of_a_liquid())
    }

    /// The fluid whose properties `form` is best written with: the one whose viscosity is given,
    /// or else the liquid that has the surface.
    pub(super) fn phase_for(&self, form: &Form) -> Option<Phase> {
        let viscous = roles::set(&[VISCOSITY, KINEMATIC]);
        let has_viscosity = |phase| {
            self.casts.iter().any(|cast| cast.roles() & viscous != 0 && cast.phase == Some(phase))
        };
        if form.is_of_a_liquid() || has_viscosity(Phase::Liquid) {
            Some(Phase::Liquid)
        } else if has_viscosity(Phase::Gas) {
            Some(Phase::Gas)
        } else {
            (self.roles & 1 << TENSION != 0).then_some(Phase::Liquid)
        }
    }
}
