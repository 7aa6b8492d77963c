//! The parts that variables play in known numbers, and how a variable is seen to fit one.

/// A part in a known number.
pub(super) struct Role {
    /// Its place in [`ROLES`].
    pub id: u8,
    /// The exponents of L M T I Θ.
    pub dimension: [i8; 5],
    pub evidence: Evidence,
    /// Declared quantities that say so.
    pub quantities: &'static [&'static str],
    /// Usual names, in lower case and without underscores, the most telling first.
    pub names: &'static [&'static str],
}

/// What a variable needs besides the right dimension.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Evidence {
    /// Nothing.
    None,
    /// Nothing to be chosen for a basis, but a usual name or quantity for the number to be named:
    /// not every acceleration is gravity.
    Usual,
    /// As `Usual`, and not to be declared as a rival quantity of the same dimension.
    NoRival,
    /// A telling name or quantity. Without this every ratio of speeds would be a Mach number.
    Telling,
}

macro_rules! roles {
    ($($role:ident $dimension:tt $evidence:ident [$($quantity:ident)*] [$($name:literal)*];)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Id { $($role),* }
        // Some roles are only rivals, which no number uses.
        $(#[allow(dead_code)] pub(super) const $role: u8 = Id::$role as u8;)*
        pub(super) static ROLES: &[Role] = &[$(Role {
            id: $role,
            dimension: $dimension,
            evidence: Evidence::$evidence,
            quantities: &[$(stringify!($quantity)),*],
            names: &[$($name),*],
        }),*];
    };
}

roles! {
    LENGTH [1, 0, 0, 0, 0] None [Diameter] ["d" "diameter" "dh" "chord" "x" "l" "length" "r" "radius" "depth" "h" "height" "width" "size"];
    ROUGHNESS [1, 0, 0, 0, 0] Telling [] ["e" "eps" "epsilon" "ε" "ks" "roughness" "rough"];
    FREE_PATH [1, 0, 0, 0, 0] Telling [] ["mfp" "meanfreepath" "path" "lambda" "λ"];
    PARTICLE_SIZE [1, 0, 0, 0, 0] Telling [] ["dp" "particle" "droplet" "grain"];
    CURVATURE [1, 0, 0, 0, 0] Telling [] ["dc" "rc" "curvature" "coil" "bend"];
    RUN [1, 0, 0, 0, 0] None [] ["l" "length" "x" "z"];
    AREA [2, 0, 0, 0, 0] None [] ["a" "area" "s"];
    TIME [0, 0, 1, 0, 0] None [] ["t" "time" "period"];
    RELAXATION [0, 0, 1, 0, 0] Telling [] ["tr" "lambda" "λ" "relaxation" "relax"];
    FREQUENCY [0, 0, -1, 0, 0] None [] ["f" "n" "omega" "frequency" "freq"];
    ROTATION [0, 0, -1, 0, 0] Telling [AngularVelocity] ["f" "omega" "ω" "coriolis" "rotation"];
    REACTION [0, 0, -1, 0, 0] Telling [DecayConstant] ["k" "kr" "k1" "reaction"];
    SHEAR_RATE [0, 0, -1, 0, 0] Telling [ShearRate StrainRate] ["shear" "gammadot" "strain"];
    VELOCITY [1, 0, -1, 0, 0] None [] ["v" "u" "velocity" "speed"];
    SOUND [1, 0, -1, 0, 0] Telling [] ["c" "a" "cs" "c0" "a0" "sound"];
    MASS_TRANSFER [1, 0, -1, 0, 0] Telling [MassTransferCoefficient] ["km" "kc" "kl" "hm" "transfer"];
    GRAVITY [1, 0, -2, 0, 0] Usual [] ["g" "g0" "gravity" "gn" "grav" "gravitational"];
    DENSITY [-3, 1, 0, 0, 0] None [] ["rho" "ρ" "density" "rhof" "fluid" "air" "water"];
    DENSITY_GAP [-3, 1, 0, 0, 0] Telling [] ["drho" "deltarho" "δρ" "delta" "difference" "diff"];
    PARTICLE_DENSITY [-3, 1, 0, 0, 0] Telling [] ["rhop" "rhos" "particle"];
    FORCE [1, 1, -2, 0, 0] None [] ["drag" "fd" "f" "force"];
    LIFT [1, 1, -2, 0, 0] Telling [] ["lift" "fl"];
    THRUST [1, 1, -2, 0, 0] Telling [Thrust] ["thrust"];
    PRESSURE [-1, 1, -2, 0, 0] None [] ["dp" "deltap" "δp" "drop" "p" "pressure"];
    MODULUS [-1, 1, -2, 0, 0] Telling [BulkModulus YoungsModulus YoungModulus ElasticModulus Modulus] ["k" "e" "ev" "modulus" "bulk"];
    YIELD_STRESS [-1, 1, -2, 0, 0] Telling [] ["tauy" "tau0" "yield"];
    WALL_STRESS [-1, 1, -2, 0, 0] Telling [ShearStress] ["tau" "tauw" "τ" "wall" "shear"];
    PRESSURE_GRADIENT [-2, 1, -2, 0, 0] NoRival [PressureGradient] ["dpdx" "dpdl" "gradient"];
    SPECIFIC_WEIGHT [-2, 1, -2, 0, 0] NoRival [SpecificWeight] ["gamma"];
    POWER [2, 1, -3, 0, 0] None [] [];
    FLOW_RATE [3, 0, -1, 0, 0] None [] [];
    MASS_FLUX [-2, 1, -1, 0, 0] None [] [];
    VISCOSITY [-1, 1, -1, 0, 0] Usual [DynamicViscosity Viscosity] ["mu" "μ" "eta" "viscosity" "η" "visc"];
    KINEMATIC [2, 0, -1, 0, 0] NoRival [KinematicViscosity] ["nu" "ν" "viscosity" "visc"];
    THERMAL_DIFFUSIVITY [2, 0, -1, 0, 0] NoRival [ThermalDiffusivity] ["alpha" "α" "kappa" "κ" "thermal"];
    MASS_DIFFUSIVITY [2, 0, -1, 0, 0] NoRival [MassDiffusivity DiffusionCoefficient] ["d" "dm" "dab" "diffusion"];
    CIRCULATION [2, 0, -1, 0, 0] NoRival [Circulation SpecificAngularMomentum] [];
    TENSION [0, 1, -2, 0, 0] NoRival [SurfaceTension SurfaceEnergy] ["sigma" "σ" "gamma" "γ" "tension"];
    STIFFNESS [0, 1, -2, 0, 0] NoRival [Stiffness SpringConstant ForceConstant] [];
    TENSION_GAP [0, 1, -2, 0, 0] Telling [] ["dsigma" "deltasigma" "dgamma" "δσ"];
    TEMPERATURE [0, 0, 0, 0, 1] None [TemperatureDifference] ["dt" "deltat" "δt"];
    EXPANSIVITY [0, 0, 0, 0, -1] None [] [];
    SPECIFIC_HEAT [2, 0, -2, 0, -1] NoRival [SpecificHeatCapacity SpecificHeat] ["cp" "c" "cv" "heat"];
    GAS_CONSTANT [2, 0, -2, 0, -1] NoRival [SpecificGasConstant SpecificEntropy] [];
    LATENT_HEAT [2, 0, -2, 0, 0] Usual [LatentHeat SpecificLatentHeat] ["hvap" "hfg" "hsf" "hlv" "latent" "l" "lv" "lf"];
    CONDUCTIVITY [1, 1, -3, 0, -1] None [] [];
    HEAT_TRANSFER [0, 1, -3, 0, -1] None [] [];
    HEAT_FLUX [0, 1, -3, 0, 0] None [] [];
    FLUX_DENSITY [0, 1, -2, -1, 0] None [] [];
    PERMEABILITY [1, 1, -2, -2, 0] None [] [];
    PERMITTIVITY [-3, -1, 4, 2, 0] None [] [];
    ELECTRICAL_CONDUCTIVITY [-3, -1, 3, 2, 0] None [] [];
    CHARGE [0, 0, 1, 1, 0] None [] [];
    ACTION [2, 1, -1, 0, 0] Telling [Action] ["hbar" "h" "ħ"];
}

/// The set of these roles.
pub(super) const fn set(mut roles: &[u8]) -> u64 {
    let mut set = 0;
    while let [role, later @ ..] = roles {
        set |= 1 << *role;
        roles = later;
    }
    set
}

/// Roles that any motion has. A number made of these alone may have nothing to do with a fluid.
pub(super) const OF_ANY_MOTION: u64 = set(&[
    LENGTH, ROUGHNESS, FREE_PATH, TIME, RELAXATION, FREQUENCY, ROTATION, REACTION, SHEAR_RATE,
    VELOCITY, SOUND, GRAVITY,
]);

/// Roles that show a problem to be about a fluid.
pub(super) const OF_A_FLUID: u64 = set(&[
    DENSITY,
    PRESSURE,
    PRESSURE_GRADIENT,
    FLOW_RATE,
    MASS_FLUX,
    VISCOSITY,
    KINEMATIC,
    THERMAL_DIFFUSIVITY,
    MASS_DIFFUSIVITY,
    TENSION,
    GAS_CONSTANT,
]);

/// Words in a variable's name that show the same.
pub(super) const FLUID_WORDS: &[&str] = &[
    "mach",
    "froude",
    "strouhal",
    "knudsen",
    "rossby",
    "deborah",
    "weissenberg",
    "damkoehler",
    "flow",
    "fluid",
    "air",
    "airspeed",
    "wind",
    "water",
    "gas",
    "pipe",
    "sonic",
    "supersonic",
];

/// Weak names that together, and in this case, mean something else: `v / c` is relativity's β,
/// where fluid dynamics writes `V / c` or `u / c`.
pub(super) const OTHER_FIELDS: &[&[&str]] = &[&["v", "c"]];

/// Names that tell a role only in a fluid: `c` is also the speed of light, and `lambda` a wavelength.
pub(super) const WEAK_NAMES: &[&str] = &[
    "c", "a", "c0", "a0", "e", "eps", "epsilon", "ε", "lambda", "λ", "path", "f", "omega", "ω",
    "rotation", "k", "k1", "dp",
];

/// Quantities and names that have a role's dimension and mean something else.
pub(super) const OTHER_QUANTITIES: &[&str] =
    &["Wavelength", "EnergyDensity", "Activity", "Radioactivity", "MassConcentration"];
pub(super) const OTHER_NAMES: &[&str] =
    &["wavelength", "light", "si::c", "si::speed_of_light_in_vacuum"];
