//! Other names for constants, beside the identifiers made from their CODATA names.

/// Symbols, which only formulas see, and the constants that they stand for.
pub(in crate::catalogue) static SYMBOLS: &[(&str, &str)] = &[
    ("c", "SPEED_OF_LIGHT_IN_VACUUM"),
    ("h", "PLANCK_CONSTANT"),
    ("hbar", "REDUCED_PLANCK_CONSTANT"),
    ("e", "ELEMENTARY_CHARGE"),
    ("k_B", "BOLTZMANN_CONSTANT"),
    ("N_A", "AVOGADRO_CONSTANT"),
    ("R", "MOLAR_GAS_CONSTANT"),
    ("G", "NEWTONIAN_CONSTANT_OF_GRAVITATION"),
    ("g_0", "STANDARD_ACCELERATION_OF_GRAVITY"),
    ("m_e", "ELECTRON_MASS"),
    ("m_p", "PROTON_MASS"),
    ("m_n", "NEUTRON_MASS"),
    ("m_u", "ATOMIC_MASS_CONSTANT"),
    ("eps_0", "VACUUM_ELECTRIC_PERMITTIVITY"),
    ("epsilon_0", "VACUUM_ELECTRIC_PERMITTIVITY"),
    ("mu_0", "VACUUM_MAG_PERMEABILITY"),
    ("Z_0", "CHARACTERISTIC_IMPEDANCE_OF_VACUUM"),
    ("alpha", "FINE_STRUCTURE_CONSTANT"),
    ("a_0", "BOHR_RADIUS"),
    ("r_e", "CLASSICAL_ELECTRON_RADIUS"),
    ("E_h", "HARTREE_ENERGY"),
    ("R_inf", "RYDBERG_CONSTANT"),
    ("mu_B", "BOHR_MAGNETON"),
    ("mu_N", "NUCLEAR_MAGNETON"),
    ("sigma", "STEFAN_BOLTZMANN_CONSTANT"),
    ("sigma_SB", "STEFAN_BOLTZMANN_CONSTANT"),
    ("F", "FARADAY_CONSTANT"),
    ("Phi_0", "MAG_FLUX_QUANTUM"),
    ("K_J", "JOSEPHSON_CONSTANT"),
    ("R_K", "VON_KLITZING_CONSTANT"),
    ("K_cd", "LUMINOUS_EFFICACY"),
    ("delta_nu_Cs", "HYPERFINE_TRANSITION_FREQUENCY_OF_CS_133"),
];

/// Everyday long names, and the constants that they stand for.
pub(super) static EVERYDAY: &[(&str, &str)] = &[
    ("SPEED_OF_LIGHT", "SPEED_OF_LIGHT_IN_VACUUM"),
    ("GRAVITATIONAL_CONSTANT", "NEWTONIAN_CONSTANT_OF_GRAVITATION"),
    ("STANDARD_GRAVITY", "STANDARD_ACCELERATION_OF_GRAVITY"),
    ("GAS_CONSTANT", "MOLAR_GAS_CONSTANT"),
    ("VACUUM_PERMITTIVITY", "VACUUM_ELECTRIC_PERMITTIVITY"),
    ("VACUUM_PERMEABILITY", "VACUUM_MAG_PERMEABILITY"),
    ("ATOMIC_MASS_UNIT", "UNIFIED_ATOMIC_MASS_UNIT"),
];

/// Words that CODATA abbreviates. Both forms are accepted.
pub(super) static ABBREVIATIONS: &[(&str, &str)] =
    &[("MAG", "MAGNETIC"), ("MOM", "MOMENT"), ("GYROMAG", "GYROMAGNETIC")];
