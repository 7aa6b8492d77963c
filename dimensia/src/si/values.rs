// Generated from the catalogue by `DIMENSIA_BLESS=1 cargo test -p dimensia-units generated`.

/// CODATA's "alpha particle-electron mass ratio", dimensionless. Standard uncertainty 1.7e-7.
pub const ALPHA_PARTICLE_ELECTRON_MASS_RATIO: f64 = 7.29429954171e3;

/// CODATA's "alpha particle mass", **in kg**. Standard uncertainty 2.1e-36.
pub const ALPHA_PARTICLE_MASS: f64 = 6.644657345e-27;

/// CODATA's "alpha particle mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 1.9e-19.
pub const ALPHA_PARTICLE_MASS_ENERGY_EQUIVALENT: f64 = 5.9719201997e-10;

/// CODATA's "alpha particle mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 1.9226119608e-19.
pub const ALPHA_PARTICLE_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 5.971920199638624e-10;

/// CODATA's "alpha particle mass in u", **in kg**. Standard uncertainty 1.0295342227304e-37.
pub const ALPHA_PARTICLE_MASS_IN_U: f64 = 6.644657344968496e-27;

/// CODATA's "alpha particle molar mass", **in kg·mol⁻¹**. Standard uncertainty 1.2e-12.
pub const ALPHA_PARTICLE_MOLAR_MASS: f64 = 4.0015061833e-3;

/// CODATA's "alpha particle-proton mass ratio", dimensionless. Standard uncertainty 7e-11.
pub const ALPHA_PARTICLE_PROTON_MASS_RATIO: f64 = 3.972599690252e0;

/// CODATA's "alpha particle relative atomic mass", dimensionless. Standard uncertainty 6.2e-11.
pub const ALPHA_PARTICLE_RELATIVE_ATOMIC_MASS: f64 = 4.001506179129e0;

/// CODATA's "alpha particle rms charge radius", **in m**. Standard uncertainty 2.1e-18.
pub const ALPHA_PARTICLE_RMS_CHARGE_RADIUS: f64 = 1.6785e-15;

/// CODATA's "Angstrom star", **in m**. Standard uncertainty 9e-17.
pub const ANGSTROM_STAR: f64 = 1.00001495e-10;

/// CODATA's "atomic mass constant", **in kg**. Standard uncertainty 5.2e-37.
pub const ATOMIC_MASS_CONSTANT: f64 = 1.66053906892e-27;

/// CODATA's "atomic mass constant energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 4.6e-20.
pub const ATOMIC_MASS_CONSTANT_ENERGY_EQUIVALENT: f64 = 1.49241808768e-10;

/// CODATA's "atomic mass constant energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 4.6463122386e-20.
pub const ATOMIC_MASS_CONSTANT_ENERGY_EQUIVALENT_IN_MEV: f64 = 1.4924180876889566e-10;

/// CODATA's "atomic mass unit-electron volt relationship", **in kg·m²·s⁻²**. Standard uncertainty 4.6463122386e-20.
pub const ATOMIC_MASS_UNIT_ELECTRON_VOLT_RELATIONSHIP: f64 = 1.4924180876889566e-10;

/// CODATA's "atomic mass unit-hartree relationship", **in kg·m²·s⁻²**. Standard uncertainty 4.7957191944266e-20.
pub const ATOMIC_MASS_UNIT_HARTREE_RELATIONSHIP: f64 = 1.4924180876742266e-10;

/// CODATA's "atomic mass unit-hertz relationship", **in s⁻¹**. Standard uncertainty 7e13.
pub const ATOMIC_MASS_UNIT_HERTZ_RELATIONSHIP: f64 = 2.25234272185e23;

/// CODATA's "atomic mass unit-inverse meter relationship", **in m⁻¹**. Standard uncertainty 2.3e5.
pub const ATOMIC_MASS_UNIT_INVERSE_METER_RELATIONSHIP: f64 = 7.5130066209e14;

/// CODATA's "atomic mass unit-joule relationship", **in kg·m²·s⁻²**. Standard uncertainty 4.6e-20.
pub const ATOMIC_MASS_UNIT_JOULE_RELATIONSHIP: f64 = 1.49241808768e-10;

/// CODATA's "atomic mass unit-kelvin relationship", **in K**. Standard uncertainty 3.4e3.
pub const ATOMIC_MASS_UNIT_KELVIN_RELATIONSHIP: f64 = 1.08095402067e13;

/// CODATA's "atomic mass unit-kilogram relationship", **in kg**. Standard uncertainty 5.2e-37.
pub const ATOMIC_MASS_UNIT_KILOGRAM_RELATIONSHIP: f64 = 1.66053906892e-27;

/// CODATA's "atomic unit of 1st hyperpolarizability", **in kg⁻²·m⁻¹·s⁷·A³**. Standard uncertainty 1.5e-62.
pub const ATOMIC_UNIT_OF_1ST_HYPERPOLARIZABILITY: f64 = 3.2063612996e-53;

/// CODATA's "atomic unit of 2nd hyperpolarizability", **in kg⁻³·m⁻²·s¹⁰·A⁴**. Standard uncertainty 3.9e-74.
pub const ATOMIC_UNIT_OF_2ND_HYPERPOLARIZABILITY: f64 = 6.2353799735e-65;

/// CODATA's "atomic unit of action", **in kg·m²·s⁻¹**. Exact.
pub const ATOMIC_UNIT_OF_ACTION: f64 = 1.0545718176461565e-34;

/// CODATA's "atomic unit of charge", **in s·A**. Exact.
pub const ATOMIC_UNIT_OF_CHARGE: f64 = 1.602176634e-19;

/// CODATA's "atomic unit of charge density", **in m⁻³·s·A**. Standard uncertainty 5.1e2.
pub const ATOMIC_UNIT_OF_CHARGE_DENSITY: f64 = 1.08120238677e12;

/// CODATA's "atomic unit of current", **in A**. Standard uncertainty 7.2e-15.
pub const ATOMIC_UNIT_OF_CURRENT: f64 = 6.6236182375082e-3;

/// CODATA's "atomic unit of electric dipole mom.", **in m·s·A**. Standard uncertainty 1.3e-39.
pub const ATOMIC_UNIT_OF_ELECTRIC_DIPOLE_MOM: f64 = 8.4783536198e-30;
/// [`ATOMIC_UNIT_OF_ELECTRIC_DIPOLE_MOM`].
pub const ATOMIC_UNIT_OF_ELECTRIC_DIPOLE_MOMENT: f64 = ATOMIC_UNIT_OF_ELECTRIC_DIPOLE_MOM;

/// CODATA's "atomic unit of electric field", **in kg·m·s⁻³·A⁻¹**. Standard uncertainty 8e1.
pub const ATOMIC_UNIT_OF_ELECTRIC_FIELD: f64 = 5.14220675112e11;

/// CODATA's "atomic unit of electric field gradient", **in kg·s⁻³·A⁻¹**. Standard uncertainty 3e12.
pub const ATOMIC_UNIT_OF_ELECTRIC_FIELD_GRADIENT: f64 = 9.7173624424e21;

/// CODATA's "atomic unit of electric polarizability", **in kg⁻¹·s⁴·A²**. Standard uncertainty 5.1e-51.
pub const ATOMIC_UNIT_OF_ELECTRIC_POLARIZABILITY: f64 = 1.64877727212e-41;

/// CODATA's "atomic unit of electric potential", **in kg·m²·s⁻³·A⁻¹**. Standard uncertainty 3e-11.
pub const ATOMIC_UNIT_OF_ELECTRIC_POTENTIAL: f64 = 2.7211386245981e1;

/// CODATA's "atomic unit of electric quadrupole mom.", **in m²·s·A**. Standard uncertainty 1.4e-49.
pub const ATOMIC_UNIT_OF_ELECTRIC_QUADRUPOLE_MOM: f64 = 4.4865515185e-40;
/// [`ATOMIC_UNIT_OF_ELECTRIC_QUADRUPOLE_MOM`].
pub const ATOMIC_UNIT_OF_ELECTRIC_QUADRUPOLE_MOMENT: f64 = ATOMIC_UNIT_OF_ELECTRIC_QUADRUPOLE_MOM;

/// CODATA's "atomic unit of energy", **in kg·m²·s⁻²**. Standard uncertainty 4.8e-30.
pub const ATOMIC_UNIT_OF_ENERGY: f64 = 4.359744722206e-18;

/// CODATA's "atomic unit of force", **in kg·m·s⁻²**. Standard uncertainty 1.3e-17.
pub const ATOMIC_UNIT_OF_FORCE: f64 = 8.2387235038e-8;

/// CODATA's "atomic unit of length", **in m**. Standard uncertainty 8.2e-21.
pub const ATOMIC_UNIT_OF_LENGTH: f64 = 5.29177210544e-11;

/// CODATA's "atomic unit of magnetizability", **in kg⁻¹·m²·s²·A²**. Standard uncertainty 4.9e-38.
pub const ATOMIC_UNIT_OF_MAGNETIZABILITY: f64 = 7.8910365794e-29;

/// CODATA's "atomic unit of mag. dipole mom.", **in m²·A**. Standard uncertainty 5.8e-33.
pub const ATOMIC_UNIT_OF_MAG_DIPOLE_MOM: f64 = 1.85480201315e-23;
/// [`ATOMIC_UNIT_OF_MAG_DIPOLE_MOM`].
pub const ATOMIC_UNIT_OF_MAGNETIC_DIPOLE_MOMENT: f64 = ATOMIC_UNIT_OF_MAG_DIPOLE_MOM;

/// CODATA's "atomic unit of mag. flux density", **in kg·s⁻²·A⁻¹**. Standard uncertainty 7.3e-5.
pub const ATOMIC_UNIT_OF_MAG_FLUX_DENSITY: f64 = 2.35051757077e5;
/// [`ATOMIC_UNIT_OF_MAG_FLUX_DENSITY`].
pub const ATOMIC_UNIT_OF_MAGNETIC_FLUX_DENSITY: f64 = ATOMIC_UNIT_OF_MAG_FLUX_DENSITY;

/// CODATA's "atomic unit of mass", **in kg**. Standard uncertainty 2.8e-40.
pub const ATOMIC_UNIT_OF_MASS: f64 = 9.1093837139e-31;

/// CODATA's "atomic unit of momentum", **in kg·m·s⁻¹**. Standard uncertainty 3.1e-34.
pub const ATOMIC_UNIT_OF_MOMENTUM: f64 = 1.99285191545e-24;

/// CODATA's "atomic unit of permittivity", **in kg⁻¹·m⁻³·s⁴·A²**. Standard uncertainty 1.7e-20.
pub const ATOMIC_UNIT_OF_PERMITTIVITY: f64 = 1.1126500562e-10;

/// CODATA's "atomic unit of time", **in s**. Standard uncertainty 2.6e-29.
pub const ATOMIC_UNIT_OF_TIME: f64 = 2.4188843265864e-17;

/// CODATA's "atomic unit of velocity", **in m·s⁻¹**. Standard uncertainty 3.4e-4.
pub const ATOMIC_UNIT_OF_VELOCITY: f64 = 2.18769126216e6;

/// CODATA's "Avogadro constant", **in mol⁻¹**. Exact.
pub const AVOGADRO_CONSTANT: f64 = 6.02214076e23;

/// CODATA's "Bohr magneton", **in m²·A**. Standard uncertainty 2.9e-33.
pub const BOHR_MAGNETON: f64 = 9.2740100657e-24;

/// CODATA's "Bohr magneton in eV/T", **in m²·A**. Standard uncertainty 2.8839179412e-33.
pub const BOHR_MAGNETON_IN_EV_T: f64 = 9.274010065746943e-24;

/// CODATA's "Bohr magneton in Hz/T", **in kg⁻¹·s·A**. Standard uncertainty 4.4e0.
pub const BOHR_MAGNETON_IN_HZ_T: f64 = 1.39962449171e10;

/// CODATA's "Bohr magneton in inverse meter per tesla", **in kg⁻¹·m⁻¹·s²·A**. Standard uncertainty 1.5e-8.
pub const BOHR_MAGNETON_IN_INVERSE_METER_PER_TESLA: f64 = 4.6686447719e1;

/// CODATA's "Bohr magneton in K/T", **in kg⁻¹·s²·A·K**. Standard uncertainty 2.1e-10.
pub const BOHR_MAGNETON_IN_K_T: f64 = 6.7171381472e-1;

/// CODATA's "Bohr radius", **in m**. Standard uncertainty 8.2e-21.
pub const BOHR_RADIUS: f64 = 5.29177210544e-11;

/// CODATA's "Boltzmann constant", **in kg·m²·s⁻²·K⁻¹**. Exact.
pub const BOLTZMANN_CONSTANT: f64 = 1.380649e-23;

/// CODATA's "Boltzmann constant in eV/K", **in kg·m²·s⁻²·K⁻¹**. Exact.
pub const BOLTZMANN_CONSTANT_IN_EV_K: f64 = 1.380649e-23;

/// CODATA's "Boltzmann constant in Hz/K", **in s⁻¹·K⁻¹**. Exact.
pub const BOLTZMANN_CONSTANT_IN_HZ_K: f64 = 2.083661912332757e10;

/// CODATA's "Boltzmann constant in inverse meter per kelvin", **in m⁻¹·K⁻¹**. Exact.
pub const BOLTZMANN_CONSTANT_IN_INVERSE_METER_PER_KELVIN: f64 = 6.950348004861274e1;

/// CODATA's "characteristic impedance of vacuum", **in kg·m²·s⁻³·A⁻²**. Standard uncertainty 5.9e-8.
pub const CHARACTERISTIC_IMPEDANCE_OF_VACUUM: f64 = 3.76730313412e2;

/// CODATA's "classical electron radius", **in m**. Standard uncertainty 1.3e-24.
pub const CLASSICAL_ELECTRON_RADIUS: f64 = 2.8179403205e-15;

/// CODATA's "Compton wavelength", **in m**. Standard uncertainty 7.6e-22.
pub const COMPTON_WAVELENGTH: f64 = 2.42631023538e-12;

/// CODATA's "conductance quantum", **in kg⁻¹·m⁻²·s³·A²**. Exact.
pub const CONDUCTANCE_QUANTUM: f64 = 7.74809172986365e-5;

/// CODATA's "conventional value of ampere-90", **in A**. Exact.
pub const CONVENTIONAL_VALUE_OF_AMPERE_90: f64 = 1.0000000888714382e0;

/// CODATA's "conventional value of coulomb-90", **in s·A**. Exact.
pub const CONVENTIONAL_VALUE_OF_COULOMB_90: f64 = 1.0000000888714382e0;

/// CODATA's "conventional value of farad-90", **in kg⁻¹·m⁻²·s⁴·A²**. Exact.
pub const CONVENTIONAL_VALUE_OF_FARAD_90: f64 = 9.999999822063328e-1;

/// CODATA's "conventional value of henry-90", **in kg·m²·s⁻²·A⁻²**. Exact.
pub const CONVENTIONAL_VALUE_OF_HENRY_90: f64 = 1.0000000177936677e0;

/// CODATA's "conventional value of Josephson constant", **in kg⁻¹·m⁻²·s²·A**. Exact.
pub const CONVENTIONAL_VALUE_OF_JOSEPHSON_CONSTANT: f64 = 4.835979e14;

/// CODATA's "conventional value of ohm-90", **in kg·m²·s⁻³·A⁻²**. Exact.
pub const CONVENTIONAL_VALUE_OF_OHM_90: f64 = 1.0000000177936677e0;

/// CODATA's "conventional value of volt-90", **in kg·m²·s⁻³·A⁻¹**. Exact.
pub const CONVENTIONAL_VALUE_OF_VOLT_90: f64 = 1.0000001066651072e0;

/// CODATA's "conventional value of von Klitzing constant", **in kg·m²·s⁻³·A⁻²**. Exact.
pub const CONVENTIONAL_VALUE_OF_VON_KLITZING_CONSTANT: f64 = 2.5812807e4;

/// CODATA's "conventional value of watt-90", **in kg·m²·s⁻³**. Exact.
pub const CONVENTIONAL_VALUE_OF_WATT_90: f64 = 1.0000001955365547e0;

/// CODATA's "Copper x unit", **in m**. Standard uncertainty 2.8e-20.
pub const COPPER_X_UNIT: f64 = 1.00207697e-13;

/// CODATA's "deuteron-electron mag. mom. ratio", dimensionless. Standard uncertainty 1.2e-12.
pub const DEUTERON_ELECTRON_MAG_MOM_RATIO: f64 = -4.66434555e-4;
/// [`DEUTERON_ELECTRON_MAG_MOM_RATIO`].
pub const DEUTERON_ELECTRON_MAGNETIC_MOMENT_RATIO: f64 = DEUTERON_ELECTRON_MAG_MOM_RATIO;

/// CODATA's "deuteron-electron mass ratio", dimensionless. Standard uncertainty 6.3e-8.
pub const DEUTERON_ELECTRON_MASS_RATIO: f64 = 3.670482967655e3;

/// CODATA's "deuteron g factor", dimensionless. Standard uncertainty 2.2e-9.
pub const DEUTERON_G_FACTOR: f64 = 8.574382335e-1;

/// CODATA's "deuteron mag. mom.", **in m²·A**. Standard uncertainty 1.1e-35.
pub const DEUTERON_MAG_MOM: f64 = 4.330735087e-27;
/// [`DEUTERON_MAG_MOM`].
pub const DEUTERON_MAGNETIC_MOMENT: f64 = DEUTERON_MAG_MOM;

/// CODATA's "deuteron mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 1.2e-12.
pub const DEUTERON_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = 4.669754568e-4;
/// [`DEUTERON_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const DEUTERON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = DEUTERON_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "deuteron mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 2.2e-9.
pub const DEUTERON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = 8.574382335e-1;
/// [`DEUTERON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const DEUTERON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = DEUTERON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "deuteron mass", **in kg**. Standard uncertainty 1e-36.
pub const DEUTERON_MASS: f64 = 3.3435837768e-27;

/// CODATA's "deuteron mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 9.4e-20.
pub const DEUTERON_MASS_ENERGY_EQUIVALENT: f64 = 3.00506323491e-10;

/// CODATA's "deuteron mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 9.2926244772e-20.
pub const DEUTERON_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 3.005063234906927e-10;

/// CODATA's "deuteron mass in u", **in kg**. Standard uncertainty 2.49080860338e-38.
pub const DEUTERON_MASS_IN_U: f64 = 3.3435837767786885e-27;

/// CODATA's "deuteron molar mass", **in kg·mol⁻¹**. Standard uncertainty 6.3e-13.
pub const DEUTERON_MOLAR_MASS: f64 = 2.01355321466e-3;

/// CODATA's "deuteron-neutron mag. mom. ratio", dimensionless. Standard uncertainty 1.1e-7.
pub const DEUTERON_NEUTRON_MAG_MOM_RATIO: f64 = -4.4820652e-1;
/// [`DEUTERON_NEUTRON_MAG_MOM_RATIO`].
pub const DEUTERON_NEUTRON_MAGNETIC_MOMENT_RATIO: f64 = DEUTERON_NEUTRON_MAG_MOM_RATIO;

/// CODATA's "deuteron-proton mag. mom. ratio", dimensionless. Standard uncertainty 7.9e-10.
pub const DEUTERON_PROTON_MAG_MOM_RATIO: f64 = 3.070122093e-1;
/// [`DEUTERON_PROTON_MAG_MOM_RATIO`].
pub const DEUTERON_PROTON_MAGNETIC_MOMENT_RATIO: f64 = DEUTERON_PROTON_MAG_MOM_RATIO;

/// CODATA's "deuteron-proton mass ratio", dimensionless. Standard uncertainty 8.4e-12.
pub const DEUTERON_PROTON_MASS_RATIO: f64 = 1.9990075012699e0;

/// CODATA's "deuteron relative atomic mass", dimensionless. Standard uncertainty 1.5e-11.
pub const DEUTERON_RELATIVE_ATOMIC_MASS: f64 = 2.013553212544e0;

/// CODATA's "deuteron rms charge radius", **in m**. Standard uncertainty 2.7e-19.
pub const DEUTERON_RMS_CHARGE_RADIUS: f64 = 2.12778e-15;

/// CODATA's "electron charge to mass quotient", **in kg⁻¹·s·A**. Standard uncertainty 5.5e1.
pub const ELECTRON_CHARGE_TO_MASS_QUOTIENT: f64 = -1.75882000838e11;

/// CODATA's "electron-deuteron mag. mom. ratio", dimensionless. Standard uncertainty 5.6e-6.
pub const ELECTRON_DEUTERON_MAG_MOM_RATIO: f64 = -2.1439234921e3;
/// [`ELECTRON_DEUTERON_MAG_MOM_RATIO`].
pub const ELECTRON_DEUTERON_MAGNETIC_MOMENT_RATIO: f64 = ELECTRON_DEUTERON_MAG_MOM_RATIO;

/// CODATA's "electron-deuteron mass ratio", dimensionless. Standard uncertainty 4.7e-15.
pub const ELECTRON_DEUTERON_MASS_RATIO: f64 = 2.724437107629e-4;

/// CODATA's "electron gyromag. ratio", **in kg⁻¹·s·A**. Standard uncertainty 5.5e1.
pub const ELECTRON_GYROMAG_RATIO: f64 = 1.76085962784e11;
/// [`ELECTRON_GYROMAG_RATIO`].
pub const ELECTRON_GYROMAGNETIC_RATIO: f64 = ELECTRON_GYROMAG_RATIO;

/// CODATA's "electron gyromag. ratio in MHz/T", **in kg⁻¹·s·A**. Standard uncertainty 8.7e0.
pub const ELECTRON_GYROMAG_RATIO_IN_MHZ_T: f64 = 2.80249513861e10;
/// [`ELECTRON_GYROMAG_RATIO_IN_MHZ_T`].
pub const ELECTRON_GYROMAGNETIC_RATIO_IN_MHZ_T: f64 = ELECTRON_GYROMAG_RATIO_IN_MHZ_T;

/// CODATA's "electron g factor", dimensionless. Standard uncertainty 3.6e-13.
pub const ELECTRON_G_FACTOR: f64 = -2.00231930436092e0;

/// CODATA's "electron-helion mass ratio", dimensionless. Standard uncertainty 5.3e-15.
pub const ELECTRON_HELION_MASS_RATIO: f64 = 1.819543074649e-4;

/// CODATA's "electron mag. mom.", **in m²·A**. Standard uncertainty 2.9e-33.
pub const ELECTRON_MAG_MOM: f64 = -9.2847646917e-24;
/// [`ELECTRON_MAG_MOM`].
pub const ELECTRON_MAGNETIC_MOMENT: f64 = ELECTRON_MAG_MOM;

/// CODATA's "electron mag. mom. anomaly", dimensionless. Standard uncertainty 1.8e-13.
pub const ELECTRON_MAG_MOM_ANOMALY: f64 = 1.15965218046e-3;
/// [`ELECTRON_MAG_MOM_ANOMALY`].
pub const ELECTRON_MAGNETIC_MOMENT_ANOMALY: f64 = ELECTRON_MAG_MOM_ANOMALY;

/// CODATA's "electron mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 1.8e-13.
pub const ELECTRON_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = -1.00115965218046e0;
/// [`ELECTRON_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const ELECTRON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = ELECTRON_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "electron mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 3.2e-8.
pub const ELECTRON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = -1.838281971877e3;
/// [`ELECTRON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const ELECTRON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = ELECTRON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "electron mass", **in kg**. Standard uncertainty 2.8e-40.
pub const ELECTRON_MASS: f64 = 9.1093837139e-31;

/// CODATA's "electron mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 2.6e-23.
pub const ELECTRON_MASS_ENERGY_EQUIVALENT: f64 = 8.187105788e-14;

/// CODATA's "electron mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 2.5634826144e-23.
pub const ELECTRON_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 8.187105787940362e-14;

/// CODATA's "electron mass in u", **in kg**. Standard uncertainty 1.6107228968524e-41.
pub const ELECTRON_MASS_IN_U: f64 = 9.109383713923081e-31;

/// CODATA's "electron molar mass", **in kg·mol⁻¹**. Standard uncertainty 1.7e-16.
pub const ELECTRON_MOLAR_MASS: f64 = 5.4857990962e-7;

/// CODATA's "electron-muon mag. mom. ratio", dimensionless. Standard uncertainty 4.6e-6.
pub const ELECTRON_MUON_MAG_MOM_RATIO: f64 = 2.067669881e2;
/// [`ELECTRON_MUON_MAG_MOM_RATIO`].
pub const ELECTRON_MUON_MAGNETIC_MOMENT_RATIO: f64 = ELECTRON_MUON_MAG_MOM_RATIO;

/// CODATA's "electron-muon mass ratio", dimensionless. Standard uncertainty 1.1e-10.
pub const ELECTRON_MUON_MASS_RATIO: f64 = 4.8363317e-3;

/// CODATA's "electron-neutron mag. mom. ratio", dimensionless. Standard uncertainty 2.3e-4.
pub const ELECTRON_NEUTRON_MAG_MOM_RATIO: f64 = 9.6092048e2;
/// [`ELECTRON_NEUTRON_MAG_MOM_RATIO`].
pub const ELECTRON_NEUTRON_MAGNETIC_MOMENT_RATIO: f64 = ELECTRON_NEUTRON_MAG_MOM_RATIO;

/// CODATA's "electron-neutron mass ratio", dimensionless. Standard uncertainty 2.2e-13.
pub const ELECTRON_NEUTRON_MASS_RATIO: f64 = 5.4386734416e-4;

/// CODATA's "electron-proton mag. mom. ratio", dimensionless. Standard uncertainty 1.9e-7.
pub const ELECTRON_PROTON_MAG_MOM_RATIO: f64 = -6.5821068789e2;
/// [`ELECTRON_PROTON_MAG_MOM_RATIO`].
pub const ELECTRON_PROTON_MAGNETIC_MOMENT_RATIO: f64 = ELECTRON_PROTON_MAG_MOM_RATIO;

/// CODATA's "electron-proton mass ratio", dimensionless. Standard uncertainty 9.4e-15.
pub const ELECTRON_PROTON_MASS_RATIO: f64 = 5.446170214889e-4;

/// CODATA's "electron relative atomic mass", dimensionless. Standard uncertainty 9.7e-15.
pub const ELECTRON_RELATIVE_ATOMIC_MASS: f64 = 5.485799090441e-4;

/// CODATA's "electron-tau mass ratio", dimensionless. Standard uncertainty 1.9e-8.
pub const ELECTRON_TAU_MASS_RATIO: f64 = 2.87585e-4;

/// CODATA's "electron to alpha particle mass ratio", dimensionless. Standard uncertainty 3.2e-15.
pub const ELECTRON_TO_ALPHA_PARTICLE_MASS_RATIO: f64 = 1.370933554733e-4;

/// CODATA's "electron to shielded helion mag. mom. ratio", dimensionless. Standard uncertainty 7e-7.
pub const ELECTRON_TO_SHIELDED_HELION_MAG_MOM_RATIO: f64 = 8.6405823986e2;
/// [`ELECTRON_TO_SHIELDED_HELION_MAG_MOM_RATIO`].
pub const ELECTRON_TO_SHIELDED_HELION_MAGNETIC_MOMENT_RATIO: f64 = ELECTRON_TO_SHIELDED_HELION_MAG_MOM_RATIO;

/// CODATA's "electron to shielded proton mag. mom. ratio", dimensionless. Standard uncertainty 2.7e-6.
pub const ELECTRON_TO_SHIELDED_PROTON_MAG_MOM_RATIO: f64 = -6.582275856e2;
/// [`ELECTRON_TO_SHIELDED_PROTON_MAG_MOM_RATIO`].
pub const ELECTRON_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO: f64 = ELECTRON_TO_SHIELDED_PROTON_MAG_MOM_RATIO;

/// CODATA's "electron-triton mass ratio", dimensionless. Standard uncertainty 6.8e-15.
pub const ELECTRON_TRITON_MASS_RATIO: f64 = 1.819200062327e-4;

/// CODATA's "electron volt", **in kg·m²·s⁻²**. Exact.
pub const ELECTRON_VOLT: f64 = 1.602176634e-19;

/// CODATA's "electron volt-atomic mass unit relationship", **in kg**. Standard uncertainty 5.479778927436e-46.
pub const ELECTRON_VOLT_ATOMIC_MASS_UNIT_RELATIONSHIP: f64 = 1.782661921636807e-36;

/// CODATA's "electron volt-hartree relationship", **in kg·m²·s⁻²**. Standard uncertainty 1.7438978888824e-31.
pub const ELECTRON_VOLT_HARTREE_RELATIONSHIP: f64 = 1.602176634000034e-19;

/// CODATA's "electron volt-hertz relationship", **in s⁻¹**. Exact.
pub const ELECTRON_VOLT_HERTZ_RELATIONSHIP: f64 = 2.417989242084918e14;

/// CODATA's "electron volt-inverse meter relationship", **in m⁻¹**. Exact.
pub const ELECTRON_VOLT_INVERSE_METER_RELATIONSHIP: f64 = 8.065543937349211e5;

/// CODATA's "electron volt-joule relationship", **in kg·m²·s⁻²**. Exact.
pub const ELECTRON_VOLT_JOULE_RELATIONSHIP: f64 = 1.602176634e-19;

/// CODATA's "electron volt-kelvin relationship", **in K**. Exact.
pub const ELECTRON_VOLT_KELVIN_RELATIONSHIP: f64 = 1.1604518121550083e4;

/// CODATA's "electron volt-kilogram relationship", **in kg**. Exact.
pub const ELECTRON_VOLT_KILOGRAM_RELATIONSHIP: f64 = 1.782661921627898e-36;

/// CODATA's "elementary charge", **in s·A**. Exact.
pub const ELEMENTARY_CHARGE: f64 = 1.602176634e-19;

/// CODATA's "elementary charge over h-bar", **in kg⁻¹·m⁻²·s²·A**. Exact.
pub const ELEMENTARY_CHARGE_OVER_H_BAR: f64 = 1.5192674478786263e15;

/// CODATA's "Faraday constant", **in s·A·mol⁻¹**. Exact.
pub const FARADAY_CONSTANT: f64 = 9.648533212331001e4;

/// CODATA's "Fermi coupling constant", **in kg⁻²·m⁻⁴·s⁴**. Standard uncertainty 2.3373861315945628e8.
pub const FERMI_COUPLING_CONSTANT: f64 = 4.543795662612158e14;

/// CODATA's "fine-structure constant", dimensionless. Standard uncertainty 1.1e-12.
pub const FINE_STRUCTURE_CONSTANT: f64 = 7.2973525643e-3;

/// CODATA's "first radiation constant", **in kg·m⁴·s⁻³**. Exact.
pub const FIRST_RADIATION_CONSTANT: f64 = 3.741771852192758e-16;

/// CODATA's "first radiation constant for spectral radiance", **in kg·m⁴·s⁻³**. Exact.
pub const FIRST_RADIATION_CONSTANT_FOR_SPECTRAL_RADIANCE: f64 = 1.1910429723971884e-16;

/// CODATA's "hartree-atomic mass unit relationship", **in kg**. Standard uncertainty 1.5110905527172e-44.
pub const HARTREE_ATOMIC_MASS_UNIT_RELATIONSHIP: f64 = 4.850870209552985e-35;

/// CODATA's "hartree-electron volt relationship", **in kg·m²·s⁻²**. Standard uncertainty 4.806529902e-30.
pub const HARTREE_ELECTRON_VOLT_RELATIONSHIP: f64 = 4.359744722205974e-18;

/// CODATA's "Hartree energy", **in kg·m²·s⁻²**. Standard uncertainty 4.8e-30.
pub const HARTREE_ENERGY: f64 = 4.359744722206e-18;

/// CODATA's "Hartree energy in eV", **in kg·m²·s⁻²**. Standard uncertainty 4.806529902e-30.
pub const HARTREE_ENERGY_IN_EV: f64 = 4.359744722205974e-18;

/// CODATA's "hartree-hertz relationship", **in s⁻¹**. Standard uncertainty 7.2e3.
pub const HARTREE_HERTZ_RELATIONSHIP: f64 = 6.5796839204999e15;

/// CODATA's "hartree-inverse meter relationship", **in m⁻¹**. Standard uncertainty 2.4e-5.
pub const HARTREE_INVERSE_METER_RELATIONSHIP: f64 = 2.1947463136314e7;

/// CODATA's "hartree-joule relationship", **in kg·m²·s⁻²**. Standard uncertainty 4.8e-30.
pub const HARTREE_JOULE_RELATIONSHIP: f64 = 4.359744722206e-18;

/// CODATA's "hartree-kelvin relationship", **in K**. Standard uncertainty 3.4e-7.
pub const HARTREE_KELVIN_RELATIONSHIP: f64 = 3.1577502480398e5;

/// CODATA's "hartree-kilogram relationship", **in kg**. Standard uncertainty 5.3e-47.
pub const HARTREE_KILOGRAM_RELATIONSHIP: f64 = 4.8508702095419e-35;

/// CODATA's "helion-electron mass ratio", dimensionless. Standard uncertainty 1.6e-7.
pub const HELION_ELECTRON_MASS_RATIO: f64 = 5.49588527984e3;

/// CODATA's "helion g factor", dimensionless. Standard uncertainty 3.4e-9.
pub const HELION_G_FACTOR: f64 = -4.2552506995e0;

/// CODATA's "helion mag. mom.", **in m²·A**. Standard uncertainty 9.3e-36.
pub const HELION_MAG_MOM: f64 = -1.07461755198e-26;
/// [`HELION_MAG_MOM`].
pub const HELION_MAGNETIC_MOMENT: f64 = HELION_MAG_MOM;

/// CODATA's "helion mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 9.4e-13.
pub const HELION_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = -1.15874098083e-3;
/// [`HELION_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const HELION_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = HELION_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "helion mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 1.7e-9.
pub const HELION_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = -2.1276253498e0;
/// [`HELION_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const HELION_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = HELION_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "helion mass", **in kg**. Standard uncertainty 1.6e-36.
pub const HELION_MASS: f64 = 5.0064127862e-27;

/// CODATA's "helion mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 1.4e-19.
pub const HELION_MASS_ENERGY_EQUIVALENT: f64 = 4.4995394185e-10;

/// CODATA's "helion mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 1.40991543792e-19.
pub const HELION_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 4.4995394184580784e-10;

/// CODATA's "helion mass in u", **in kg**. Standard uncertainty 1.2287989110008e-37.
pub const HELION_MASS_IN_U: f64 = 5.006412786177347e-27;

/// CODATA's "helion molar mass", **in kg·mol⁻¹**. Standard uncertainty 9.4e-13.
pub const HELION_MOLAR_MASS: f64 = 3.0149322501e-3;

/// CODATA's "helion-proton mass ratio", dimensionless. Standard uncertainty 7e-11.
pub const HELION_PROTON_MASS_RATIO: f64 = 2.993152671552e0;

/// CODATA's "helion relative atomic mass", dimensionless. Standard uncertainty 7.4e-11.
pub const HELION_RELATIVE_ATOMIC_MASS: f64 = 3.014932246932e0;

/// CODATA's "helion shielding shift", dimensionless. Standard uncertainty 2.3e-11.
pub const HELION_SHIELDING_SHIFT: f64 = 5.9967029e-5;

/// CODATA's "hertz-atomic mass unit relationship", **in kg**. Standard uncertainty 2.324754696488e-60.
pub const HERTZ_ATOMIC_MASS_UNIT_RELATIONSHIP: f64 = 7.37249732380671e-51;

/// CODATA's "hertz-electron volt relationship", **in kg·m²·s⁻²**. Exact.
pub const HERTZ_ELECTRON_VOLT_RELATIONSHIP: f64 = 6.62607015e-34;

/// CODATA's "hertz-hartree relationship", **in kg·m²·s⁻²**. Standard uncertainty 7.4115660277502e-46.
pub const HERTZ_HARTREE_RELATIONSHIP: f64 = 6.6260701499999075e-34;

/// CODATA's "hertz-inverse meter relationship", **in m⁻¹**. Exact.
pub const HERTZ_INVERSE_METER_RELATIONSHIP: f64 = 3.3356409519815204e-9;

/// CODATA's "hertz-joule relationship", **in kg·m²·s⁻²**. Exact.
pub const HERTZ_JOULE_RELATIONSHIP: f64 = 6.62607015e-34;

/// CODATA's "hertz-kelvin relationship", **in K**. Exact.
pub const HERTZ_KELVIN_RELATIONSHIP: f64 = 4.799243073366221e-11;

/// CODATA's "hertz-kilogram relationship", **in kg**. Exact.
pub const HERTZ_KILOGRAM_RELATIONSHIP: f64 = 7.372497323812708e-51;

/// CODATA's "hyperfine transition frequency of Cs-133", **in s⁻¹**. Exact.
pub const HYPERFINE_TRANSITION_FREQUENCY_OF_CS_133: f64 = 9.19263177e9;

/// CODATA's "inverse fine-structure constant", dimensionless. Standard uncertainty 2.1e-8.
pub const INVERSE_FINE_STRUCTURE_CONSTANT: f64 = 1.37035999177e2;

/// CODATA's "inverse meter-atomic mass unit relationship", **in kg**. Standard uncertainty 6.808210182572e-52.
pub const INVERSE_METER_ATOMIC_MASS_UNIT_RELATIONSHIP: f64 = 2.2102190943136477e-42;

/// CODATA's "inverse meter-electron volt relationship", **in kg·m²·s⁻²**. Exact.
pub const INVERSE_METER_ELECTRON_VOLT_RELATIONSHIP: f64 = 1.9864458571489286e-25;

/// CODATA's "inverse meter-hartree relationship", **in kg·m²·s⁻²**. Standard uncertainty 2.179872361103e-37.
pub const INVERSE_METER_HARTREE_RELATIONSHIP: f64 = 1.9864458571489463e-25;

/// CODATA's "inverse meter-hertz relationship", **in s⁻¹**. Exact.
pub const INVERSE_METER_HERTZ_RELATIONSHIP: f64 = 2.99792458e8;

/// CODATA's "inverse meter-joule relationship", **in kg·m²·s⁻²**. Exact.
pub const INVERSE_METER_JOULE_RELATIONSHIP: f64 = 1.9864458571489286e-25;

/// CODATA's "inverse meter-kelvin relationship", **in K**. Exact.
pub const INVERSE_METER_KELVIN_RELATIONSHIP: f64 = 1.4387768775039339e-2;

/// CODATA's "inverse meter-kilogram relationship", **in kg**. Exact.
pub const INVERSE_METER_KILOGRAM_RELATIONSHIP: f64 = 2.2102190943042335e-42;

/// CODATA's "inverse of conductance quantum", **in kg·m²·s⁻³·A⁻²**. Exact.
pub const INVERSE_OF_CONDUCTANCE_QUANTUM: f64 = 1.2906403729652253e4;

/// CODATA's "Josephson constant", **in kg⁻¹·m⁻²·s²·A**. Exact.
pub const JOSEPHSON_CONSTANT: f64 = 4.835978484169836e14;

/// CODATA's "joule-atomic mass unit relationship", **in kg**. Standard uncertainty 3.487132044732e-27.
pub const JOULE_ATOMIC_MASS_UNIT_RELATIONSHIP: f64 = 1.1126500560485075e-17;

/// CODATA's "joule-electron volt relationship", **in kg·m²·s⁻²**. Exact.
pub const JOULE_ELECTRON_VOLT_RELATIONSHIP: f64 = 1e0;

/// CODATA's "joule-hartree relationship", **in kg·m²·s⁻²**. Standard uncertainty 1.0899361805515e-12.
pub const JOULE_HARTREE_RELATIONSHIP: f64 = 9.999999999999984e-1;

/// CODATA's "joule-hertz relationship", **in s⁻¹**. Exact.
pub const JOULE_HERTZ_RELATIONSHIP: f64 = 1.5091901796421518e33;

/// CODATA's "joule-inverse meter relationship", **in m⁻¹**. Exact.
pub const JOULE_INVERSE_METER_RELATIONSHIP: f64 = 5.034116567542709e24;

/// CODATA's "joule-kelvin relationship", **in K**. Exact.
pub const JOULE_KELVIN_RELATIONSHIP: f64 = 7.242970516039921e22;

/// CODATA's "joule-kilogram relationship", **in kg**. Exact.
pub const JOULE_KILOGRAM_RELATIONSHIP: f64 = 1.1126500560536185e-17;

/// CODATA's "kelvin-atomic mass unit relationship", **in kg**. Standard uncertainty 4.815563299868e-50.
pub const KELVIN_ATOMIC_MASS_UNIT_RELATIONSHIP: f64 = 1.5361791872377383e-40;

/// CODATA's "kelvin-electron volt relationship", **in kg·m²·s⁻²**. Exact.
pub const KELVIN_ELECTRON_VOLT_RELATIONSHIP: f64 = 1.380649e-23;

/// CODATA's "kelvin-hartree relationship", **in kg·m²·s⁻²**. Standard uncertainty 1.5259106527721e-35.
pub const KELVIN_HARTREE_RELATIONSHIP: f64 = 1.3806489999999972e-23;

/// CODATA's "kelvin-hertz relationship", **in s⁻¹**. Exact.
pub const KELVIN_HERTZ_RELATIONSHIP: f64 = 2.083661912332757e10;

/// CODATA's "kelvin-inverse meter relationship", **in m⁻¹**. Exact.
pub const KELVIN_INVERSE_METER_RELATIONSHIP: f64 = 6.950348004861274e1;

/// CODATA's "kelvin-joule relationship", **in kg·m²·s⁻²**. Exact.
pub const KELVIN_JOULE_RELATIONSHIP: f64 = 1.380649e-23;

/// CODATA's "kelvin-kilogram relationship", **in kg**. Exact.
pub const KELVIN_KILOGRAM_RELATIONSHIP: f64 = 1.5361791872403723e-40;

/// CODATA's "kilogram-atomic mass unit relationship", **in kg**. Standard uncertainty 3.155024230948e-10.
pub const KILOGRAM_ATOMIC_MASS_UNIT_RELATIONSHIP: f64 = 1.0000000000054186e0;

/// CODATA's "kilogram-electron volt relationship", **in kg·m²·s⁻²**. Exact.
pub const KILOGRAM_ELECTRON_VOLT_RELATIONSHIP: f64 = 8.987551787368176e16;

/// CODATA's "kilogram-hartree relationship", **in kg·m²·s⁻²**. Standard uncertainty 9.5914383888532e4.
pub const KILOGRAM_HARTREE_RELATIONSHIP: f64 = 8.987551787368427e16;

/// CODATA's "kilogram-hertz relationship", **in s⁻¹**. Exact.
pub const KILOGRAM_HERTZ_RELATIONSHIP: f64 = 1.3563924896521321e50;

/// CODATA's "kilogram-inverse meter relationship", **in m⁻¹**. Exact.
pub const KILOGRAM_INVERSE_METER_RELATIONSHIP: f64 = 4.524438335443823e41;

/// CODATA's "kilogram-joule relationship", **in kg·m²·s⁻²**. Exact.
pub const KILOGRAM_JOULE_RELATIONSHIP: f64 = 8.987551787368176e16;

/// CODATA's "kilogram-kelvin relationship", **in K**. Exact.
pub const KILOGRAM_KELVIN_RELATIONSHIP: f64 = 6.509657260728958e39;

/// CODATA's "lattice parameter of silicon", **in m**. Standard uncertainty 8.9e-18.
pub const LATTICE_PARAMETER_OF_SILICON: f64 = 5.431020511e-10;

/// CODATA's "lattice spacing of ideal Si (220)", **in m**. Standard uncertainty 3.2e-18.
pub const LATTICE_SPACING_OF_IDEAL_SI_220: f64 = 1.920155716e-10;

/// CODATA's "Loschmidt constant (273.15 K, 100 kPa)", **in m⁻³**. Exact.
pub const LOSCHMIDT_CONSTANT_273_15_K_100_KPA: f64 = 2.6516458048837345e25;

/// CODATA's "Loschmidt constant (273.15 K, 101.325 kPa)", **in m⁻³**. Exact.
pub const LOSCHMIDT_CONSTANT_273_15_K_101_325_KPA: f64 = 2.686780111798444e25;

/// CODATA's "luminous efficacy", **in kg⁻¹·m⁻²·s³·cd**. Exact.
pub const LUMINOUS_EFFICACY: f64 = 6.83e2;

/// CODATA's "mag. flux quantum", **in kg·m²·s⁻²·A⁻¹**. Exact.
pub const MAG_FLUX_QUANTUM: f64 = 2.0678338484619295e-15;
/// [`MAG_FLUX_QUANTUM`].
pub const MAGNETIC_FLUX_QUANTUM: f64 = MAG_FLUX_QUANTUM;

/// CODATA's "molar gas constant", **in kg·m²·s⁻²·K⁻¹·mol⁻¹**. Exact.
pub const MOLAR_GAS_CONSTANT: f64 = 8.31446261815324e0;
/// [`MOLAR_GAS_CONSTANT`].
pub const GAS_CONSTANT: f64 = MOLAR_GAS_CONSTANT;

/// CODATA's "molar mass constant", **in kg·mol⁻¹**. Standard uncertainty 3.1e-13.
pub const MOLAR_MASS_CONSTANT: f64 = 1.00000000105e-3;

/// CODATA's "molar mass of carbon-12", **in kg·mol⁻¹**. Standard uncertainty 3.7e-12.
pub const MOLAR_MASS_OF_CARBON_12: f64 = 1.20000000126e-2;

/// CODATA's "molar Planck constant", **in kg·m²·s⁻¹·mol⁻¹**. Exact.
pub const MOLAR_PLANCK_CONSTANT: f64 = 3.9903127128934316e-10;

/// CODATA's "molar volume of ideal gas (273.15 K, 100 kPa)", **in m³·mol⁻¹**. Exact.
pub const MOLAR_VOLUME_OF_IDEAL_GAS_273_15_K_100_KPA: f64 = 2.2710954641485575e-2;

/// CODATA's "molar volume of ideal gas (273.15 K, 101.325 kPa)", **in m³·mol⁻¹**. Exact.
pub const MOLAR_VOLUME_OF_IDEAL_GAS_273_15_K_101_325_KPA: f64 = 2.2413969545014137e-2;

/// CODATA's "molar volume of silicon", **in m³·mol⁻¹**. Standard uncertainty 6e-13.
pub const MOLAR_VOLUME_OF_SILICON: f64 = 1.205883199e-5;

/// CODATA's "Molybdenum x unit", **in m**. Standard uncertainty 5.3e-20.
pub const MOLYBDENUM_X_UNIT: f64 = 1.00209952e-13;

/// CODATA's "muon Compton wavelength", **in m**. Standard uncertainty 2.6e-22.
pub const MUON_COMPTON_WAVELENGTH: f64 = 1.17344411e-14;

/// CODATA's "muon-electron mass ratio", dimensionless. Standard uncertainty 4.6e-6.
pub const MUON_ELECTRON_MASS_RATIO: f64 = 2.067682827e2;

/// CODATA's "muon g factor", dimensionless. Standard uncertainty 8.2e-10.
pub const MUON_G_FACTOR: f64 = -2.00233184123e0;

/// CODATA's "muon mag. mom.", **in m²·A**. Standard uncertainty 1e-33.
pub const MUON_MAG_MOM: f64 = -4.4904483e-26;
/// [`MUON_MAG_MOM`].
pub const MUON_MAGNETIC_MOMENT: f64 = MUON_MAG_MOM;

/// CODATA's "muon mag. mom. anomaly", dimensionless. Standard uncertainty 4.1e-10.
pub const MUON_MAG_MOM_ANOMALY: f64 = 1.16592062e-3;
/// [`MUON_MAG_MOM_ANOMALY`].
pub const MUON_MAGNETIC_MOMENT_ANOMALY: f64 = MUON_MAG_MOM_ANOMALY;

/// CODATA's "muon mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 1.1e-10.
pub const MUON_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = -4.84197048e-3;
/// [`MUON_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const MUON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = MUON_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "muon mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 2e-7.
pub const MUON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = -8.89059704e0;
/// [`MUON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const MUON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = MUON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "muon mass", **in kg**. Standard uncertainty 4.2e-36.
pub const MUON_MASS: f64 = 1.883531627e-28;

/// CODATA's "muon mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 3.8e-19.
pub const MUON_MASS_ENERGY_EQUIVALENT: f64 = 1.692833804e-11;

/// CODATA's "muon mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 3.6850062582e-19.
pub const MUON_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 1.6928338041249807e-11;

/// CODATA's "muon mass in u", **in kg**. Standard uncertainty 4.1513476723e-36.
pub const MUON_MASS_IN_U: f64 = 1.8835316267047387e-28;

/// CODATA's "muon molar mass", **in kg·mol⁻¹**. Standard uncertainty 2.5e-12.
pub const MUON_MOLAR_MASS: f64 = 1.134289258e-4;

/// CODATA's "muon-neutron mass ratio", dimensionless. Standard uncertainty 2.5e-9.
pub const MUON_NEUTRON_MASS_RATIO: f64 = 1.124545168e-1;

/// CODATA's "muon-proton mag. mom. ratio", dimensionless. Standard uncertainty 7.1e-8.
pub const MUON_PROTON_MAG_MOM_RATIO: f64 = -3.183345146e0;
/// [`MUON_PROTON_MAG_MOM_RATIO`].
pub const MUON_PROTON_MAGNETIC_MOMENT_RATIO: f64 = MUON_PROTON_MAG_MOM_RATIO;

/// CODATA's "muon-proton mass ratio", dimensionless. Standard uncertainty 2.5e-9.
pub const MUON_PROTON_MASS_RATIO: f64 = 1.126095262e-1;

/// CODATA's "muon-tau mass ratio", dimensionless. Standard uncertainty 4e-6.
pub const MUON_TAU_MASS_RATIO: f64 = 5.94635e-2;

/// CODATA's "natural unit of action", **in kg·m²·s⁻¹**. Exact.
pub const NATURAL_UNIT_OF_ACTION: f64 = 1.0545718176461565e-34;

/// CODATA's "natural unit of action in eV s", **in kg·m²·s⁻¹**. Exact.
pub const NATURAL_UNIT_OF_ACTION_IN_EV_S: f64 = 1.0545718176461565e-34;

/// CODATA's "natural unit of energy", **in kg·m²·s⁻²**. Standard uncertainty 2.6e-23.
pub const NATURAL_UNIT_OF_ENERGY: f64 = 8.187105788e-14;

/// CODATA's "natural unit of energy in MeV", **in kg·m²·s⁻²**. Standard uncertainty 2.5634826144e-23.
pub const NATURAL_UNIT_OF_ENERGY_IN_MEV: f64 = 8.187105787940362e-14;

/// CODATA's "natural unit of length", **in m**. Standard uncertainty 1.2e-22.
pub const NATURAL_UNIT_OF_LENGTH: f64 = 3.8615926744e-13;

/// CODATA's "natural unit of mass", **in kg**. Standard uncertainty 2.8e-40.
pub const NATURAL_UNIT_OF_MASS: f64 = 9.1093837139e-31;

/// CODATA's "natural unit of momentum", **in kg·m·s⁻¹**. Standard uncertainty 8.5e-32.
pub const NATURAL_UNIT_OF_MOMENTUM: f64 = 2.73092453446e-22;

/// CODATA's "natural unit of momentum in MeV/c", **in kg·m·s⁻¹**. Standard uncertainty 8.550857588285293e-32.
pub const NATURAL_UNIT_OF_MOMENTUM_IN_MEV_C: f64 = 2.7309245344458803e-22;

/// CODATA's "natural unit of time", **in s**. Standard uncertainty 4e-31.
pub const NATURAL_UNIT_OF_TIME: f64 = 1.28808866644e-21;

/// CODATA's "natural unit of velocity", **in m·s⁻¹**. Exact.
pub const NATURAL_UNIT_OF_VELOCITY: f64 = 2.99792458e8;

/// CODATA's "neutron Compton wavelength", **in m**. Standard uncertainty 6.7e-25.
pub const NEUTRON_COMPTON_WAVELENGTH: f64 = 1.31959090382e-15;

/// CODATA's "neutron-electron mag. mom. ratio", dimensionless. Standard uncertainty 2.4e-10.
pub const NEUTRON_ELECTRON_MAG_MOM_RATIO: f64 = 1.04066884e-3;
/// [`NEUTRON_ELECTRON_MAG_MOM_RATIO`].
pub const NEUTRON_ELECTRON_MAGNETIC_MOMENT_RATIO: f64 = NEUTRON_ELECTRON_MAG_MOM_RATIO;

/// CODATA's "neutron-electron mass ratio", dimensionless. Standard uncertainty 7.4e-7.
pub const NEUTRON_ELECTRON_MASS_RATIO: f64 = 1.838683662e3;

/// CODATA's "neutron gyromag. ratio", **in kg⁻¹·s·A**. Standard uncertainty 4.3e1.
pub const NEUTRON_GYROMAG_RATIO: f64 = 1.83247174e8;
/// [`NEUTRON_GYROMAG_RATIO`].
pub const NEUTRON_GYROMAGNETIC_RATIO: f64 = NEUTRON_GYROMAG_RATIO;

/// CODATA's "neutron gyromag. ratio in MHz/T", **in kg⁻¹·s·A**. Standard uncertainty 6.9e0.
pub const NEUTRON_GYROMAG_RATIO_IN_MHZ_T: f64 = 2.91646935e7;
/// [`NEUTRON_GYROMAG_RATIO_IN_MHZ_T`].
pub const NEUTRON_GYROMAGNETIC_RATIO_IN_MHZ_T: f64 = NEUTRON_GYROMAG_RATIO_IN_MHZ_T;

/// CODATA's "neutron g factor", dimensionless. Standard uncertainty 9e-7.
pub const NEUTRON_G_FACTOR: f64 = -3.82608552e0;

/// CODATA's "neutron mag. mom.", **in m²·A**. Standard uncertainty 2.3e-33.
pub const NEUTRON_MAG_MOM: f64 = -9.6623653e-27;
/// [`NEUTRON_MAG_MOM`].
pub const NEUTRON_MAGNETIC_MOMENT: f64 = NEUTRON_MAG_MOM;

/// CODATA's "neutron mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 2.5e-10.
pub const NEUTRON_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = -1.04187565e-3;
/// [`NEUTRON_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const NEUTRON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = NEUTRON_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "neutron mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 4.5e-7.
pub const NEUTRON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = -1.91304276e0;
/// [`NEUTRON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const NEUTRON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = NEUTRON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "neutron mass", **in kg**. Standard uncertainty 8.5e-37.
pub const NEUTRON_MASS: f64 = 1.67492750056e-27;

/// CODATA's "neutron mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 7.6e-20.
pub const NEUTRON_MASS_ENERGY_EQUIVALENT: f64 = 1.50534976514e-10;

/// CODATA's "neutron mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 7.6904478432e-20.
pub const NEUTRON_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 1.505349765146619e-10;

/// CODATA's "neutron mass in u", **in kg**. Standard uncertainty 6.64215627568e-37.
pub const NEUTRON_MASS_IN_U: f64 = 1.6749275005665423e-27;

/// CODATA's "neutron molar mass", **in kg·mol⁻¹**. Standard uncertainty 5.1e-13.
pub const NEUTRON_MOLAR_MASS: f64 = 1.00866491712e-3;

/// CODATA's "neutron-muon mass ratio", dimensionless. Standard uncertainty 2e-7.
pub const NEUTRON_MUON_MASS_RATIO: f64 = 8.89248408e0;

/// CODATA's "neutron-proton mag. mom. ratio", dimensionless. Standard uncertainty 1.6e-7.
pub const NEUTRON_PROTON_MAG_MOM_RATIO: f64 = -6.8497935e-1;
/// [`NEUTRON_PROTON_MAG_MOM_RATIO`].
pub const NEUTRON_PROTON_MAGNETIC_MOMENT_RATIO: f64 = NEUTRON_PROTON_MAG_MOM_RATIO;

/// CODATA's "neutron-proton mass difference", **in kg**. Standard uncertainty 6.7e-37.
pub const NEUTRON_PROTON_MASS_DIFFERENCE: f64 = 2.30557461e-30;

/// CODATA's "neutron-proton mass difference energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 6e-20.
pub const NEUTRON_PROTON_MASS_DIFFERENCE_ENERGY_EQUIVALENT: f64 = 2.07214712e-13;

/// CODATA's "neutron-proton mass difference energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 6.0882712092e-20.
pub const NEUTRON_PROTON_MASS_DIFFERENCE_ENERGY_EQUIVALENT_IN_MEV: f64 = 2.0721471275145713e-13;

/// CODATA's "neutron-proton mass difference in u", **in kg**. Standard uncertainty 6.64215627568e-37.
pub const NEUTRON_PROTON_MASS_DIFFERENCE_IN_U: f64 = 2.3055746067616582e-30;

/// CODATA's "neutron-proton mass ratio", dimensionless. Standard uncertainty 4e-10.
pub const NEUTRON_PROTON_MASS_RATIO: f64 = 1.00137841946e0;

/// CODATA's "neutron relative atomic mass", dimensionless. Standard uncertainty 4e-10.
pub const NEUTRON_RELATIVE_ATOMIC_MASS: f64 = 1.00866491606e0;

/// CODATA's "neutron-tau mass ratio", dimensionless. Standard uncertainty 3.6e-5.
pub const NEUTRON_TAU_MASS_RATIO: f64 = 5.28779e-1;

/// CODATA's "neutron to shielded proton mag. mom. ratio", dimensionless. Standard uncertainty 1.6e-7.
pub const NEUTRON_TO_SHIELDED_PROTON_MAG_MOM_RATIO: f64 = -6.8499694e-1;
/// [`NEUTRON_TO_SHIELDED_PROTON_MAG_MOM_RATIO`].
pub const NEUTRON_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO: f64 = NEUTRON_TO_SHIELDED_PROTON_MAG_MOM_RATIO;

/// CODATA's "Newtonian constant of gravitation", **in kg⁻¹·m³·s⁻²**. Standard uncertainty 1.5e-15.
pub const NEWTONIAN_CONSTANT_OF_GRAVITATION: f64 = 6.6743e-11;
/// [`NEWTONIAN_CONSTANT_OF_GRAVITATION`].
pub const GRAVITATIONAL_CONSTANT: f64 = NEWTONIAN_CONSTANT_OF_GRAVITATION;

/// CODATA's "Newtonian constant of gravitation over h-bar c", **in kg⁻²**. Standard uncertainty 4.720122645589917e10.
pub const NEWTONIAN_CONSTANT_OF_GRAVITATION_OVER_H_BAR_C: f64 = 2.1111000272275335e15;

/// CODATA's "nuclear magneton", **in m²·A**. Standard uncertainty 1.6e-36.
pub const NUCLEAR_MAGNETON: f64 = 5.0507837393e-27;

/// CODATA's "nuclear magneton in eV/T", **in m²·A**. Standard uncertainty 1.57013310132e-36.
pub const NUCLEAR_MAGNETON_IN_EV_T: f64 = 5.050783739255169e-27;

/// CODATA's "nuclear magneton in inverse meter per tesla", **in kg⁻¹·m⁻¹·s²·A**. Standard uncertainty 7.9e-12.
pub const NUCLEAR_MAGNETON_IN_INVERSE_METER_PER_TESLA: f64 = 2.54262341009e-2;

/// CODATA's "nuclear magneton in K/T", **in kg⁻¹·s²·A·K**. Standard uncertainty 1.1e-13.
pub const NUCLEAR_MAGNETON_IN_K_T: f64 = 3.6582677706e-4;

/// CODATA's "nuclear magneton in MHz/T", **in kg⁻¹·s·A**. Standard uncertainty 2.4e-3.
pub const NUCLEAR_MAGNETON_IN_MHZ_T: f64 = 7.6225932188e6;

/// CODATA's "Planck constant", **in kg·m²·s⁻¹**. Exact.
pub const PLANCK_CONSTANT: f64 = 6.62607015e-34;

/// CODATA's "Planck constant in eV/Hz", **in kg·m²·s⁻¹**. Exact.
pub const PLANCK_CONSTANT_IN_EV_HZ: f64 = 6.62607015e-34;

/// CODATA's "Planck length", **in m**. Standard uncertainty 1.8e-40.
pub const PLANCK_LENGTH: f64 = 1.616255e-35;

/// CODATA's "Planck mass", **in kg**. Standard uncertainty 2.4e-13.
pub const PLANCK_MASS: f64 = 2.176434e-8;

/// CODATA's "Planck mass energy equivalent in GeV", **in kg·m²·s⁻²**. Standard uncertainty 2.2430472876e4.
pub const PLANCK_MASS_ENERGY_EQUIVALENT_IN_GEV: f64 = 1.95608143068426e9;

/// CODATA's "Planck temperature", **in K**. Standard uncertainty 1.6e27.
pub const PLANCK_TEMPERATURE: f64 = 1.416784e32;

/// CODATA's "Planck time", **in s**. Standard uncertainty 6e-49.
pub const PLANCK_TIME: f64 = 5.391247e-44;

/// CODATA's "proton charge to mass quotient", **in kg⁻¹·s·A**. Standard uncertainty 3e-2.
pub const PROTON_CHARGE_TO_MASS_QUOTIENT: f64 = 9.578833143e7;

/// CODATA's "proton Compton wavelength", **in m**. Standard uncertainty 4.1e-25.
pub const PROTON_COMPTON_WAVELENGTH: f64 = 1.3214098536e-15;

/// CODATA's "proton-electron mass ratio", dimensionless. Standard uncertainty 3.2e-8.
pub const PROTON_ELECTRON_MASS_RATIO: f64 = 1.836152673426e3;

/// CODATA's "proton gyromag. ratio", **in kg⁻¹·s·A**. Standard uncertainty 1.1e-1.
pub const PROTON_GYROMAG_RATIO: f64 = 2.6752218708e8;
/// [`PROTON_GYROMAG_RATIO`].
pub const PROTON_GYROMAGNETIC_RATIO: f64 = PROTON_GYROMAG_RATIO;

/// CODATA's "proton gyromag. ratio in MHz/T", **in kg⁻¹·s·A**. Standard uncertainty 1.8e-2.
pub const PROTON_GYROMAG_RATIO_IN_MHZ_T: f64 = 4.2577478461e7;
/// [`PROTON_GYROMAG_RATIO_IN_MHZ_T`].
pub const PROTON_GYROMAGNETIC_RATIO_IN_MHZ_T: f64 = PROTON_GYROMAG_RATIO_IN_MHZ_T;

/// CODATA's "proton g factor", dimensionless. Standard uncertainty 1.6e-9.
pub const PROTON_G_FACTOR: f64 = 5.5856946893e0;

/// CODATA's "proton mag. mom.", **in m²·A**. Standard uncertainty 6e-36.
pub const PROTON_MAG_MOM: f64 = 1.41060679545e-26;
/// [`PROTON_MAG_MOM`].
pub const PROTON_MAGNETIC_MOMENT: f64 = PROTON_MAG_MOM;

/// CODATA's "proton mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 4.5e-13.
pub const PROTON_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = 1.5210322023e-3;
/// [`PROTON_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const PROTON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = PROTON_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "proton mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 8.2e-10.
pub const PROTON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = 2.79284734463e0;
/// [`PROTON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const PROTON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = PROTON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "proton mag. shielding correction", dimensionless. Standard uncertainty 4.1e-9.
pub const PROTON_MAG_SHIELDING_CORRECTION: f64 = 2.56715e-5;
/// [`PROTON_MAG_SHIELDING_CORRECTION`].
pub const PROTON_MAGNETIC_SHIELDING_CORRECTION: f64 = PROTON_MAG_SHIELDING_CORRECTION;

/// CODATA's "proton mass", **in kg**. Standard uncertainty 5.2e-37.
pub const PROTON_MASS: f64 = 1.67262192595e-27;

/// CODATA's "proton mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 4.7e-20.
pub const PROTON_MASS_ENERGY_EQUIVALENT: f64 = 1.50327761802e-10;

/// CODATA's "proton mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 4.6463122386e-20.
pub const PROTON_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 1.5032776180191043e-10;

/// CODATA's "proton mass in u", **in kg**. Standard uncertainty 1.3782474272036e-38.
pub const PROTON_MASS_IN_U: f64 = 1.672621925957954e-27;

/// CODATA's "proton molar mass", **in kg·mol⁻¹**. Standard uncertainty 3.1e-13.
pub const PROTON_MOLAR_MASS: f64 = 1.00727646764e-3;

/// CODATA's "proton-muon mass ratio", dimensionless. Standard uncertainty 2e-7.
pub const PROTON_MUON_MASS_RATIO: f64 = 8.88024338e0;

/// CODATA's "proton-neutron mag. mom. ratio", dimensionless. Standard uncertainty 3.4e-7.
pub const PROTON_NEUTRON_MAG_MOM_RATIO: f64 = -1.45989802e0;
/// [`PROTON_NEUTRON_MAG_MOM_RATIO`].
pub const PROTON_NEUTRON_MAGNETIC_MOMENT_RATIO: f64 = PROTON_NEUTRON_MAG_MOM_RATIO;

/// CODATA's "proton-neutron mass ratio", dimensionless. Standard uncertainty 4e-10.
pub const PROTON_NEUTRON_MASS_RATIO: f64 = 9.9862347797e-1;

/// CODATA's "proton relative atomic mass", dimensionless. Standard uncertainty 8.3e-12.
pub const PROTON_RELATIVE_ATOMIC_MASS: f64 = 1.0072764665789e0;

/// CODATA's "proton rms charge radius", **in m**. Standard uncertainty 6.4e-19.
pub const PROTON_RMS_CHARGE_RADIUS: f64 = 8.4075e-16;

/// CODATA's "proton-tau mass ratio", dimensionless. Standard uncertainty 3.6e-5.
pub const PROTON_TAU_MASS_RATIO: f64 = 5.28051e-1;

/// CODATA's "quantum of circulation", **in m²·s⁻¹**. Standard uncertainty 1.1e-13.
pub const QUANTUM_OF_CIRCULATION: f64 = 3.6369475467e-4;

/// CODATA's "quantum of circulation times 2", **in m²·s⁻¹**. Standard uncertainty 2.3e-13.
pub const QUANTUM_OF_CIRCULATION_TIMES_2: f64 = 7.2738950934e-4;

/// CODATA's "reduced Compton wavelength", **in m**. Standard uncertainty 1.2e-22.
pub const REDUCED_COMPTON_WAVELENGTH: f64 = 3.8615926744e-13;

/// CODATA's "reduced muon Compton wavelength", **in m**. Standard uncertainty 4.2e-23.
pub const REDUCED_MUON_COMPTON_WAVELENGTH: f64 = 1.867594306e-15;

/// CODATA's "reduced neutron Compton wavelength", **in m**. Standard uncertainty 1.1e-25.
pub const REDUCED_NEUTRON_COMPTON_WAVELENGTH: f64 = 2.100194152e-16;

/// CODATA's "reduced Planck constant", **in kg·m²·s⁻¹**. Exact.
pub const REDUCED_PLANCK_CONSTANT: f64 = 1.0545718176461565e-34;

/// CODATA's "reduced Planck constant in eV s", **in kg·m²·s⁻¹**. Exact.
pub const REDUCED_PLANCK_CONSTANT_IN_EV_S: f64 = 1.0545718176461565e-34;

/// CODATA's "reduced Planck constant times c in MeV fm", **in kg·m³·s⁻²**. Exact.
pub const REDUCED_PLANCK_CONSTANT_TIMES_C_IN_MEV_FM: f64 = 3.16152677349669e-26;

/// CODATA's "reduced proton Compton wavelength", **in m**. Standard uncertainty 6.6e-26.
pub const REDUCED_PROTON_COMPTON_WAVELENGTH: f64 = 2.10308910051e-16;

/// CODATA's "reduced tau Compton wavelength", **in m**. Standard uncertainty 7.5e-21.
pub const REDUCED_TAU_COMPTON_WAVELENGTH: f64 = 1.110538e-16;

/// CODATA's "Rydberg constant", **in m⁻¹**. Standard uncertainty 1.2e-5.
pub const RYDBERG_CONSTANT: f64 = 1.0973731568157e7;

/// CODATA's "Rydberg constant times c in Hz", **in s⁻¹**. Standard uncertainty 3.6e3.
pub const RYDBERG_CONSTANT_TIMES_C_IN_HZ: f64 = 3.28984196025e15;

/// CODATA's "Rydberg constant times hc in eV", **in kg·m²·s⁻²**. Standard uncertainty 2.403264951e-30.
pub const RYDBERG_CONSTANT_TIMES_HC_IN_EV: f64 = 2.1798723611029067e-18;

/// CODATA's "Rydberg constant times hc in J", **in kg·m²·s⁻²**. Standard uncertainty 2.4e-30.
pub const RYDBERG_CONSTANT_TIMES_HC_IN_J: f64 = 2.179872361103e-18;

/// CODATA's "Sackur-Tetrode constant (1 K, 100 kPa)", dimensionless. Standard uncertainty 4.7e-10.
pub const SACKUR_TETRODE_CONSTANT_1_K_100_KPA: f64 = -1.15170753496e0;

/// CODATA's "Sackur-Tetrode constant (1 K, 101.325 kPa)", dimensionless. Standard uncertainty 4.7e-10.
pub const SACKUR_TETRODE_CONSTANT_1_K_101_325_KPA: f64 = -1.16487052149e0;

/// CODATA's "second radiation constant", **in m·K**. Exact.
pub const SECOND_RADIATION_CONSTANT: f64 = 1.4387768775039339e-2;

/// CODATA's "shielded helion gyromag. ratio", **in kg⁻¹·s·A**. Standard uncertainty 1.8e-1.
pub const SHIELDED_HELION_GYROMAG_RATIO: f64 = 2.0378946078e8;
/// [`SHIELDED_HELION_GYROMAG_RATIO`].
pub const SHIELDED_HELION_GYROMAGNETIC_RATIO: f64 = SHIELDED_HELION_GYROMAG_RATIO;

/// CODATA's "shielded helion gyromag. ratio in MHz/T", **in kg⁻¹·s·A**. Standard uncertainty 2.8e-2.
pub const SHIELDED_HELION_GYROMAG_RATIO_IN_MHZ_T: f64 = 3.2434100033e7;
/// [`SHIELDED_HELION_GYROMAG_RATIO_IN_MHZ_T`].
pub const SHIELDED_HELION_GYROMAGNETIC_RATIO_IN_MHZ_T: f64 = SHIELDED_HELION_GYROMAG_RATIO_IN_MHZ_T;

/// CODATA's "shielded helion mag. mom.", **in m²·A**. Standard uncertainty 9.3e-36.
pub const SHIELDED_HELION_MAG_MOM: f64 = -1.07455311035e-26;
/// [`SHIELDED_HELION_MAG_MOM`].
pub const SHIELDED_HELION_MAGNETIC_MOMENT: f64 = SHIELDED_HELION_MAG_MOM;

/// CODATA's "shielded helion mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 9.4e-13.
pub const SHIELDED_HELION_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = -1.15867149457e-3;
/// [`SHIELDED_HELION_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const SHIELDED_HELION_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = SHIELDED_HELION_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "shielded helion mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 1.7e-9.
pub const SHIELDED_HELION_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = -2.1274977624e0;
/// [`SHIELDED_HELION_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const SHIELDED_HELION_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = SHIELDED_HELION_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "shielded helion to proton mag. mom. ratio", dimensionless. Standard uncertainty 6.6e-10.
pub const SHIELDED_HELION_TO_PROTON_MAG_MOM_RATIO: f64 = -7.6176657721e-1;
/// [`SHIELDED_HELION_TO_PROTON_MAG_MOM_RATIO`].
pub const SHIELDED_HELION_TO_PROTON_MAGNETIC_MOMENT_RATIO: f64 = SHIELDED_HELION_TO_PROTON_MAG_MOM_RATIO;

/// CODATA's "shielded helion to shielded proton mag. mom. ratio", dimensionless. Standard uncertainty 3.1e-9.
pub const SHIELDED_HELION_TO_SHIELDED_PROTON_MAG_MOM_RATIO: f64 = -7.617861334e-1;
/// [`SHIELDED_HELION_TO_SHIELDED_PROTON_MAG_MOM_RATIO`].
pub const SHIELDED_HELION_TO_SHIELDED_PROTON_MAGNETIC_MOMENT_RATIO: f64 = SHIELDED_HELION_TO_SHIELDED_PROTON_MAG_MOM_RATIO;

/// CODATA's "shielded proton gyromag. ratio", **in kg⁻¹·s·A**. Standard uncertainty 1.1e0.
pub const SHIELDED_PROTON_GYROMAG_RATIO: f64 = 2.675153194e8;
/// [`SHIELDED_PROTON_GYROMAG_RATIO`].
pub const SHIELDED_PROTON_GYROMAGNETIC_RATIO: f64 = SHIELDED_PROTON_GYROMAG_RATIO;

/// CODATA's "shielded proton gyromag. ratio in MHz/T", **in kg⁻¹·s·A**. Standard uncertainty 1.7e-1.
pub const SHIELDED_PROTON_GYROMAG_RATIO_IN_MHZ_T: f64 = 4.257638543e7;
/// [`SHIELDED_PROTON_GYROMAG_RATIO_IN_MHZ_T`].
pub const SHIELDED_PROTON_GYROMAGNETIC_RATIO_IN_MHZ_T: f64 = SHIELDED_PROTON_GYROMAG_RATIO_IN_MHZ_T;

/// CODATA's "shielded proton mag. mom.", **in m²·A**. Standard uncertainty 5.8e-35.
pub const SHIELDED_PROTON_MAG_MOM: f64 = 1.410570583e-26;
/// [`SHIELDED_PROTON_MAG_MOM`].
pub const SHIELDED_PROTON_MAGNETIC_MOMENT: f64 = SHIELDED_PROTON_MAG_MOM;

/// CODATA's "shielded proton mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 6.2e-12.
pub const SHIELDED_PROTON_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = 1.5209931551e-3;
/// [`SHIELDED_PROTON_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const SHIELDED_PROTON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = SHIELDED_PROTON_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "shielded proton mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 1.1e-8.
pub const SHIELDED_PROTON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = 2.792775648e0;
/// [`SHIELDED_PROTON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const SHIELDED_PROTON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = SHIELDED_PROTON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "shielding difference of d and p in HD", dimensionless. Standard uncertainty 1e-12.
pub const SHIELDING_DIFFERENCE_OF_D_AND_P_IN_HD: f64 = 1.9877e-8;

/// CODATA's "shielding difference of t and p in HT", dimensionless. Standard uncertainty 2e-12.
pub const SHIELDING_DIFFERENCE_OF_T_AND_P_IN_HT: f64 = 2.3945e-8;

/// CODATA's "speed of light in vacuum", **in m·s⁻¹**. Exact.
pub const SPEED_OF_LIGHT_IN_VACUUM: f64 = 2.99792458e8;
/// [`SPEED_OF_LIGHT_IN_VACUUM`].
pub const SPEED_OF_LIGHT: f64 = SPEED_OF_LIGHT_IN_VACUUM;

/// CODATA's "standard acceleration of gravity", **in m·s⁻²**. Exact.
pub const STANDARD_ACCELERATION_OF_GRAVITY: f64 = 9.80665e0;
/// [`STANDARD_ACCELERATION_OF_GRAVITY`].
pub const STANDARD_GRAVITY: f64 = STANDARD_ACCELERATION_OF_GRAVITY;

/// CODATA's "standard atmosphere", **in kg·m⁻¹·s⁻²**. Exact.
pub const STANDARD_ATMOSPHERE: f64 = 1.01325e5;

/// CODATA's "standard-state pressure", **in kg·m⁻¹·s⁻²**. Exact.
pub const STANDARD_STATE_PRESSURE: f64 = 1e5;

/// CODATA's "Stefan-Boltzmann constant", **in kg·s⁻³·K⁻⁴**. Exact.
pub const STEFAN_BOLTZMANN_CONSTANT: f64 = 5.6703744191844294e-8;

/// CODATA's "tau Compton wavelength", **in m**. Standard uncertainty 4.7e-20.
pub const TAU_COMPTON_WAVELENGTH: f64 = 6.97771e-16;

/// CODATA's "tau-electron mass ratio", dimensionless. Standard uncertainty 2.3e-1.
pub const TAU_ELECTRON_MASS_RATIO: f64 = 3.47723e3;

/// CODATA's "tau energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 1.9226119608e-14.
pub const TAU_ENERGY_EQUIVALENT: f64 = 2.84684357388924e-10;

/// CODATA's "tau mass", **in kg**. Standard uncertainty 2.1e-31.
pub const TAU_MASS: f64 = 3.16754e-27;

/// CODATA's "tau mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 1.9e-14.
pub const TAU_MASS_ENERGY_EQUIVALENT: f64 = 2.84684e-10;

/// CODATA's "tau mass in u", **in kg**. Standard uncertainty 2.158700789596e-31.
pub const TAU_MASS_IN_U: f64 = 3.1675446955276568e-27;

/// CODATA's "tau molar mass", **in kg·mol⁻¹**. Standard uncertainty 1.3e-7.
pub const TAU_MOLAR_MASS: f64 = 1.90754e-3;

/// CODATA's "tau-muon mass ratio", dimensionless. Standard uncertainty 1.1e-3.
pub const TAU_MUON_MASS_RATIO: f64 = 1.6817e1;

/// CODATA's "tau-neutron mass ratio", dimensionless. Standard uncertainty 1.3e-4.
pub const TAU_NEUTRON_MASS_RATIO: f64 = 1.89115e0;

/// CODATA's "tau-proton mass ratio", dimensionless. Standard uncertainty 1.3e-4.
pub const TAU_PROTON_MASS_RATIO: f64 = 1.89376e0;

/// CODATA's "Thomson cross section", **in m²**. Standard uncertainty 6.2e-38.
pub const THOMSON_CROSS_SECTION: f64 = 6.6524587051e-29;

/// CODATA's "triton-electron mass ratio", dimensionless. Standard uncertainty 2.1e-7.
pub const TRITON_ELECTRON_MASS_RATIO: f64 = 5.49692153551e3;

/// CODATA's "triton g factor", dimensionless. Standard uncertainty 1.2e-8.
pub const TRITON_G_FACTOR: f64 = 5.95792493e0;

/// CODATA's "triton mag. mom.", **in m²·A**. Standard uncertainty 3e-35.
pub const TRITON_MAG_MOM: f64 = 1.5046095178e-26;
/// [`TRITON_MAG_MOM`].
pub const TRITON_MAGNETIC_MOMENT: f64 = TRITON_MAG_MOM;

/// CODATA's "triton mag. mom. to Bohr magneton ratio", dimensionless. Standard uncertainty 3.2e-12.
pub const TRITON_MAG_MOM_TO_BOHR_MAGNETON_RATIO: f64 = 1.6223936648e-3;
/// [`TRITON_MAG_MOM_TO_BOHR_MAGNETON_RATIO`].
pub const TRITON_MAGNETIC_MOMENT_TO_BOHR_MAGNETON_RATIO: f64 = TRITON_MAG_MOM_TO_BOHR_MAGNETON_RATIO;

/// CODATA's "triton mag. mom. to nuclear magneton ratio", dimensionless. Standard uncertainty 5.9e-9.
pub const TRITON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO: f64 = 2.978962465e0;
/// [`TRITON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO`].
pub const TRITON_MAGNETIC_MOMENT_TO_NUCLEAR_MAGNETON_RATIO: f64 = TRITON_MAG_MOM_TO_NUCLEAR_MAGNETON_RATIO;

/// CODATA's "triton mass", **in kg**. Standard uncertainty 1.6e-36.
pub const TRITON_MASS: f64 = 5.0073567512e-27;

/// CODATA's "triton mass energy equivalent", **in kg·m²·s⁻²**. Standard uncertainty 1.4e-19.
pub const TRITON_MASS_ENERGY_EQUIVALENT: f64 = 4.5003878119e-10;

/// CODATA's "triton mass energy equivalent in MeV", **in kg·m²·s⁻²**. Standard uncertainty 1.40991543792e-19.
pub const TRITON_MASS_ENERGY_EQUIVALENT_IN_MEV: f64 = 4.5003878119374164e-10;

/// CODATA's "triton mass in u", **in kg**. Standard uncertainty 1.66053906892e-37.
pub const TRITON_MASS_IN_U: f64 = 5.007356751224417e-27;

/// CODATA's "triton molar mass", **in kg·mol⁻¹**. Standard uncertainty 9.4e-13.
pub const TRITON_MOLAR_MASS: f64 = 3.01550071913e-3;

/// CODATA's "triton-proton mass ratio", dimensionless. Standard uncertainty 1e-10.
pub const TRITON_PROTON_MASS_RATIO: f64 = 2.99371703403e0;

/// CODATA's "triton relative atomic mass", dimensionless. Standard uncertainty 1e-10.
pub const TRITON_RELATIVE_ATOMIC_MASS: f64 = 3.01550071597e0;

/// CODATA's "triton to proton mag. mom. ratio", dimensionless. Standard uncertainty 2.1e-9.
pub const TRITON_TO_PROTON_MAG_MOM_RATIO: f64 = 1.0666399189e0;
/// [`TRITON_TO_PROTON_MAG_MOM_RATIO`].
pub const TRITON_TO_PROTON_MAGNETIC_MOMENT_RATIO: f64 = TRITON_TO_PROTON_MAG_MOM_RATIO;

/// CODATA's "unified atomic mass unit", **in kg**. Standard uncertainty 5.2e-37.
pub const UNIFIED_ATOMIC_MASS_UNIT: f64 = 1.66053906892e-27;
/// [`UNIFIED_ATOMIC_MASS_UNIT`].
pub const ATOMIC_MASS_UNIT: f64 = UNIFIED_ATOMIC_MASS_UNIT;

/// CODATA's "vacuum electric permittivity", **in kg⁻¹·m⁻³·s⁴·A²**. Standard uncertainty 1.4e-21.
pub const VACUUM_ELECTRIC_PERMITTIVITY: f64 = 8.8541878188e-12;
/// [`VACUUM_ELECTRIC_PERMITTIVITY`].
pub const VACUUM_PERMITTIVITY: f64 = VACUUM_ELECTRIC_PERMITTIVITY;

/// CODATA's "vacuum mag. permeability", **in kg·m·s⁻²·A⁻²**. Standard uncertainty 2e-16.
pub const VACUUM_MAG_PERMEABILITY: f64 = 1.25663706127e-6;
/// [`VACUUM_MAG_PERMEABILITY`].
pub const VACUUM_MAGNETIC_PERMEABILITY: f64 = VACUUM_MAG_PERMEABILITY;
/// [`VACUUM_MAG_PERMEABILITY`].
pub const VACUUM_PERMEABILITY: f64 = VACUUM_MAG_PERMEABILITY;

/// CODATA's "von Klitzing constant", **in kg·m²·s⁻³·A⁻²**. Exact.
pub const VON_KLITZING_CONSTANT: f64 = 2.5812807459304506e4;

/// CODATA's "weak mixing angle", dimensionless. Standard uncertainty 2.3e-4.
pub const WEAK_MIXING_ANGLE: f64 = 2.2305e-1;

/// CODATA's "Wien frequency displacement law constant", **in s⁻¹·K⁻¹**. Exact.
pub const WIEN_FREQUENCY_DISPLACEMENT_LAW_CONSTANT: f64 = 5.878925757646825e10;

/// CODATA's "Wien wavelength displacement law constant", **in m·K**. Exact.
pub const WIEN_WAVELENGTH_DISPLACEMENT_LAW_CONSTANT: f64 = 2.8977719551851727e-3;

/// CODATA's "W to Z mass ratio", dimensionless. Standard uncertainty 1.3e-4.
pub const W_TO_Z_MASS_RATIO: f64 = 8.8145e-1;
