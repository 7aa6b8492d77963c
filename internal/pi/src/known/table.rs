//! The known numbers. Within a list, an earlier one is preferred when a basis is chosen.

use super::roles::*;

/// One way to write a number: the `root`th root of a product of roles to whole powers.
pub(crate) struct Form {
    pub(super) name: &'static str,
    pub(super) factors: &'static [(u8, i8)],
    pub(super) root: i8,
    /// A bit for each role that it needs.
    pub(super) roles: u64,
}

const fn form(name: &'static str, root: i8, factors: &'static [(u8, i8)]) -> Form {
    let (mut roles, mut i) = (0, 0);
    while i < factors.len() {
        roles |= 1 << factors[i].0;
        i += 1;
    }
    Form { name, factors, root, roles }
}

macro_rules! forms {
    ($($name:literal $(root $root:literal)?: $($role:ident $power:literal)+;)*) => {
        &[$(form($name, 1 $(* $root)?, &[$(($role, $power)),+])),*]
    };
}

/// Numbers that a textbook prints in preference to a ratio of like variables.
pub(crate) static COMMON: &[Form] = forms! {
    "Reynolds number": DENSITY 1 VELOCITY 1 LENGTH 1 VISCOSITY -1;
    "Reynolds number": VELOCITY 1 LENGTH 1 KINEMATIC -1;
    "Reynolds number": MASS_FLUX 1 LENGTH 1 VISCOSITY -1;
    "Nusselt number": HEAT_TRANSFER 1 LENGTH 1 CONDUCTIVITY -1;
    "Biot number": HEAT_TRANSFER 1 LENGTH 1 CONDUCTIVITY -1;
    "Sherwood number": MASS_TRANSFER 1 LENGTH 1 MASS_DIFFUSIVITY -1;
    "Grashof number": GRAVITY 1 EXPANSIVITY 1 TEMPERATURE 1 LENGTH 3 DENSITY 2 VISCOSITY -2;
    "Rayleigh number": GRAVITY 1 EXPANSIVITY 1 TEMPERATURE 1 LENGTH 3 KINEMATIC -1 THERMAL_DIFFUSIVITY -1;
    "Grashof number": GRAVITY 1 EXPANSIVITY 1 TEMPERATURE 1 LENGTH 3 KINEMATIC -2;
    "Prandtl number": SPECIFIC_HEAT 1 VISCOSITY 1 CONDUCTIVITY -1;
    "Prandtl number": KINEMATIC 1 THERMAL_DIFFUSIVITY -1;
    "Prandtl number": KINEMATIC 1 DENSITY 1 SPECIFIC_HEAT 1 CONDUCTIVITY -1;
    "Prandtl number": VISCOSITY 1 DENSITY -1 THERMAL_DIFFUSIVITY -1;
    "Schmidt number": VISCOSITY 1 DENSITY -1 MASS_DIFFUSIVITY -1;
    "Schmidt number": KINEMATIC 1 MASS_DIFFUSIVITY -1;
    "Euler number": PRESSURE 1 DENSITY -1 VELOCITY -2;
    "cavitation number": PRESSURE 1 DENSITY -1 VELOCITY -2;
    "skin friction coefficient": WALL_STRESS 1 DENSITY -1 VELOCITY -2;
    "thrust coefficient": THRUST 1 DENSITY -1 FREQUENCY -2 LENGTH -4;
    "drag coefficient": FORCE 1 DENSITY -1 VELOCITY -2 AREA -1;
    "drag coefficient": FORCE 1 DENSITY -1 VELOCITY -2 LENGTH -2;
    "lift coefficient": LIFT 1 DENSITY -1 VELOCITY -2 AREA -1;
    "lift coefficient": LIFT 1 DENSITY -1 VELOCITY -2 LENGTH -2;
    "Darcy friction factor": PRESSURE_GRADIENT 1 LENGTH 1 DENSITY -1 VELOCITY -2;
    "power number": POWER 1 DENSITY -1 FREQUENCY -3 LENGTH -5;
    "flow coefficient": FLOW_RATE 1 FREQUENCY -1 LENGTH -3;
    "Mach number": VELOCITY 1 SOUND -1;
    "Froude number" root 2: VELOCITY 2 GRAVITY -1 LENGTH -1;
    "Weber number": DENSITY 1 VELOCITY 2 LENGTH 1 TENSION -1;
    "Strouhal number": FREQUENCY 1 LENGTH 1 VELOCITY -1;
    "Cauchy number": DENSITY 1 VELOCITY 2 MODULUS -1;
    "Fourier number": THERMAL_DIFFUSIVITY 1 TIME 1 LENGTH -2;
    "Fourier number": MASS_DIFFUSIVITY 1 TIME 1 LENGTH -2;
    "Fourier number": CONDUCTIVITY 1 TIME 1 DENSITY -1 SPECIFIC_HEAT -1 LENGTH -2;
};

/// The rest.
pub(crate) static RARE: &[Form] = forms! {
    "Reynolds number": DENSITY 1 FREQUENCY 1 LENGTH 2 VISCOSITY -1;
    "Reynolds number": DENSITY 1 FLOW_RATE 1 LENGTH -1 VISCOSITY -1;
    "Reynolds number": FLOW_RATE 1 LENGTH -1 KINEMATIC -1;
    "thrust coefficient": FORCE 1 DENSITY -1 FREQUENCY -2 LENGTH -4;
    "Nusselt number": HEAT_FLUX 1 LENGTH 1 CONDUCTIVITY -1 TEMPERATURE -1;
    "Peclet number": VELOCITY 1 LENGTH 1 THERMAL_DIFFUSIVITY -1;
    "Peclet number": VELOCITY 1 LENGTH 1 MASS_DIFFUSIVITY -1;
    "Peclet number": VELOCITY 1 LENGTH 1 DENSITY 1 SPECIFIC_HEAT 1 CONDUCTIVITY -1;
    "Stanton number": HEAT_TRANSFER 1 DENSITY -1 VELOCITY -1 SPECIFIC_HEAT -1;
    "Rayleigh number": GRAVITY 1 EXPANSIVITY 1 TEMPERATURE 1 LENGTH 3 DENSITY 1 VISCOSITY -1 THERMAL_DIFFUSIVITY -1;
    "Rayleigh number": GRAVITY 1 EXPANSIVITY 1 TEMPERATURE 1 LENGTH 3 DENSITY 2 SPECIFIC_HEAT 1 VISCOSITY -1 CONDUCTIVITY -1;
    "Richardson number": GRAVITY 1 EXPANSIVITY 1 TEMPERATURE 1 LENGTH 1 VELOCITY -2;
    "Lewis number": THERMAL_DIFFUSIVITY 1 MASS_DIFFUSIVITY -1;
    "Lewis number": CONDUCTIVITY 1 DENSITY -1 SPECIFIC_HEAT -1 MASS_DIFFUSIVITY -1;
    "Eckert number": VELOCITY 2 SPECIFIC_HEAT -1 TEMPERATURE -1;
    "dissipation number": GRAVITY 1 EXPANSIVITY 1 LENGTH 1 SPECIFIC_HEAT -1;
    "Brinkman number": VISCOSITY 1 VELOCITY 2 CONDUCTIVITY -1 TEMPERATURE -1;
    "Jakob number": SPECIFIC_HEAT 1 TEMPERATURE 1 LATENT_HEAT -1;
    "Stefan number": SPECIFIC_HEAT 1 TEMPERATURE 1 LATENT_HEAT -1;
    "boiling number": HEAT_FLUX 1 MASS_FLUX -1 LATENT_HEAT -1;
    "Bond number": GRAVITY 1 DENSITY_GAP 1 LENGTH 2 TENSION -1;
    "Eotvos number": GRAVITY 1 DENSITY_GAP 1 LENGTH 2 TENSION -1;
    "Bond number": GRAVITY 1 DENSITY 1 LENGTH 2 TENSION -1;
    "Eotvos number": GRAVITY 1 DENSITY 1 LENGTH 2 TENSION -1;
    "Bond number": SPECIFIC_WEIGHT 1 LENGTH 2 TENSION -1;
    "confinement number" root 2: TENSION 1 GRAVITY -1 DENSITY_GAP -1 LENGTH -2;
    "capillary number": VISCOSITY 1 VELOCITY 1 TENSION -1;
    "Ohnesorge number" root 2: VISCOSITY 2 DENSITY -1 TENSION -1 LENGTH -1;
    "Suratman number": DENSITY 1 TENSION 1 LENGTH 1 VISCOSITY -2;
    "Laplace number": DENSITY 1 TENSION 1 LENGTH 1 VISCOSITY -2;
    "Morton number": GRAVITY 1 VISCOSITY 4 DENSITY -1 TENSION -3;
    "Morton number": GRAVITY 1 VISCOSITY 4 DENSITY -2 DENSITY_GAP 1 TENSION -3;
    "Archimedes number": GRAVITY 1 LENGTH 3 DENSITY 1 DENSITY_GAP 1 VISCOSITY -2;
    "Galilei number": GRAVITY 1 LENGTH 3 KINEMATIC -2;
    "Galilei number": GRAVITY 1 LENGTH 3 DENSITY 2 VISCOSITY -2;
    "densimetric Froude number" root 2: VELOCITY 2 DENSITY 1 DENSITY_GAP -1 GRAVITY -1 LENGTH -1;
    "Knudsen number": FREE_PATH 1 LENGTH -1;
    "relative roughness": ROUGHNESS 1 LENGTH -1;
    "Darcy friction factor": PRESSURE 1 LENGTH 1 RUN -1 DENSITY -1 VELOCITY -2;
    "Graetz number": VELOCITY 1 LENGTH 2 RUN -1 THERMAL_DIFFUSIVITY -1;
    "Dean number" root 2: DENSITY 2 VELOCITY 2 LENGTH 3 CURVATURE -1 VISCOSITY -2;
    "Hagen number": DENSITY 1 PRESSURE 1 LENGTH 3 RUN -1 VISCOSITY -2;
    "Hagen number": DENSITY 1 PRESSURE_GRADIENT 1 LENGTH 3 VISCOSITY -2;
    "Stokes number": PARTICLE_DENSITY 1 VELOCITY 1 PARTICLE_SIZE 2 VISCOSITY -1 LENGTH -1;
    "Bejan number": PRESSURE 1 LENGTH 2 VISCOSITY -1 THERMAL_DIFFUSIVITY -1;
    "Bejan number": PRESSURE 1 AREA 1 VISCOSITY -1 THERMAL_DIFFUSIVITY -1;
    "Marangoni number": TENSION_GAP 1 LENGTH 1 VISCOSITY -1 THERMAL_DIFFUSIVITY -1;
    "Rossby number": VELOCITY 1 ROTATION -1 LENGTH -1;
    "Ekman number": KINEMATIC 1 ROTATION -1 LENGTH -2;
    "Womersley number" root 2: LENGTH 2 FREQUENCY 1 DENSITY 1 VISCOSITY -1;
    "Womersley number" root 2: LENGTH 2 FREQUENCY 1 KINEMATIC -1;
    "Deborah number": RELAXATION 1 TIME -1;
    "Weissenberg number": RELAXATION 1 SHEAR_RATE 1;
    "Bingham number": YIELD_STRESS 1 LENGTH 1 VISCOSITY -1 VELOCITY -1;
    "Damkoehler number": REACTION 1 LENGTH 1 VELOCITY -1;
    "Thiele modulus" root 2: REACTION 1 LENGTH 2 MASS_DIFFUSIVITY -1;
    "magnetic Reynolds number": PERMEABILITY 1 ELECTRICAL_CONDUCTIVITY 1 VELOCITY 1 LENGTH 1;
    "Hartmann number" root 2: FLUX_DENSITY 2 LENGTH 2 ELECTRICAL_CONDUCTIVITY 1 VISCOSITY -1;
    "Alfven number" root 2: VELOCITY 2 PERMEABILITY 1 DENSITY 1 FLUX_DENSITY -2;
    "Lundquist number" root 2: PERMEABILITY 1 ELECTRICAL_CONDUCTIVITY 2 LENGTH 2 FLUX_DENSITY 2 DENSITY -1;
    "plasma beta": PERMEABILITY 1 PRESSURE 1 FLUX_DENSITY -2;
    "fine-structure constant": CHARGE 2 PERMITTIVITY -1 ACTION -1 VELOCITY -1;
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_is_dimensionless() {
        assert!(ROLES.len() <= 64, "a set of roles is a u64");
        for form in COMMON.iter().chain(RARE) {
            for base in 0..5 {
                let term =
                    |&(role, power): &(u8, i8)| ROLES[usize::from(role)].dimension[base] * power;
                assert_eq!(form.factors.iter().map(term).sum::<i8>(), 0, "{}", form.name);
            }
        }
    }
}
