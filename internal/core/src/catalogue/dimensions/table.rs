//! The named dimensions, after the International System of Quantities (ISO 80000).

use super::exponents::Exponents;
use super::{Kind, Row};

const fn named(names: &'static str, exponents: Exponents) -> Row {
    Row { names, exponents, kind: None, weight: None }
}

impl Row {
    const fn kind(self, kind: Kind) -> Self {
        Self { kind: Some(kind), ..self }
    }

    const fn weight(self, weight: i32) -> Self {
        Self { weight: Some(weight), ..self }
    }
}

const ONE: Exponents = Exponents::ONE;
const LENGTH: Exponents = Exponents::base(0);
const MASS: Exponents = Exponents::base(1);
const TIME: Exponents = Exponents::base(2);
const CURRENT: Exponents = Exponents::base(3);
const TEMPERATURE: Exponents = Exponents::base(4);
const AMOUNT: Exponents = Exponents::base(5);
const LUMINOUS_INTENSITY: Exponents = Exponents::base(6);
const INFORMATION: Exponents = Exponents::base(7);
const AREA: Exponents = LENGTH.pow(2);
const VOLUME: Exponents = LENGTH.pow(3);
const RATE: Exponents = ONE.per(TIME);
const VELOCITY: Exponents = LENGTH.per(TIME);
const ACCELERATION: Exponents = VELOCITY.per(TIME);
const MOMENTUM: Exponents = MASS.times(VELOCITY);
const FORCE: Exponents = MASS.times(ACCELERATION);
const ENERGY: Exponents = FORCE.times(LENGTH);
const POWER: Exponents = ENERGY.per(TIME);
const PRESSURE: Exponents = FORCE.per(AREA);
const ENTROPY: Exponents = ENERGY.per(TEMPERATURE);
const CHARGE: Exponents = CURRENT.times(TIME);
const VOLTAGE: Exponents = POWER.per(CURRENT);
const RESISTANCE: Exponents = VOLTAGE.per(CURRENT);
const MAGNETIC_FLUX: Exponents = VOLTAGE.times(TIME);
const INDUCTANCE: Exponents = MAGNETIC_FLUX.per(CURRENT);

/// Titled groups of rows. Messages call a dimension by the first row that has its exponents.
#[rustfmt::skip]
pub(in crate::catalogue) static GROUPS: &[(&str, &[Row])] = &[
    ("Base dimensions", &[
        named("Dimensionless Ratio Number Scalar Unitless", ONE),
        named("Length L Distance Displacement Position Height Width Depth Thickness Radius Diameter Wavelength Altitude", LENGTH),
        named("Mass M", MASS),
        named("Time T Duration Period", TIME),
        named("Current I ElectricCurrent", CURRENT),
        named("Temperature ThermodynamicTemperature AbsoluteTemperature", TEMPERATURE).weight(1),
        named("TemperatureDifference TemperatureInterval TemperatureChange", TEMPERATURE).weight(0),
        named("Theta Θ", TEMPERATURE),
        named("Amount AmountOfSubstance", AMOUNT),
        named("LuminousIntensity", LUMINOUS_INTENSITY),
        named("Information", INFORMATION),
    ]),
    ("Space and time", &[
        named("Area CrossSection", AREA),
        named("Volume", VOLUME),
        named("Angle PlaneAngle PhaseAngle AngularDisplacement", ONE),
        named("SolidAngle", ONE),
        named("Velocity Speed", VELOCITY),
        named("Acceleration", ACCELERATION),
        named("Jerk", ACCELERATION.per(TIME)),
        named("Frequency", RATE).kind(Kind::Frequency),
        named("AngularVelocity AngularFrequency AngularSpeed", RATE).kind(Kind::AngularVelocity),
        named("Rate InverseTime DecayConstant StrainRate ShearRate Vorticity", RATE),
        named("AngularAcceleration", RATE.per(TIME)),
        named("AngularJerk", RATE.pow(3)),
        named("Wavenumber WaveNumber AngularWavenumber WaveVector InverseLength ReciprocalLength", ONE.per(LENGTH)),
        named("Curvature", ONE.per(LENGTH)),
    ]),
    ("Mechanics", &[
        named("Force Weight Thrust Tension", FORCE),
        named("Energy Work Heat KineticEnergy PotentialEnergy InternalEnergy Enthalpy GibbsEnergy HelmholtzEnergy", ENERGY).kind(Kind::Energy),
        named("Torque MomentOfForce BendingMoment", ENERGY).kind(Kind::Torque),
        named("Power", POWER),
        named("Pressure", PRESSURE),
        named("Stress ShearStress", PRESSURE),
        named("ElasticModulus YoungsModulus YoungModulus ShearModulus BulkModulus Modulus", PRESSURE),
        named("Strain", ONE),
        named("Efficiency", ONE),
        named("Compressibility", ONE.per(PRESSURE)),
        named("Momentum LinearMomentum", MOMENTUM),
        named("Impulse", MOMENTUM),
        named("Action", ENERGY.times(TIME)),
        named("AngularMomentum", MOMENTUM.times(LENGTH)),
        named("MomentOfInertia", MASS.times(AREA)),
        named("SecondMomentOfArea AreaMomentOfInertia", LENGTH.pow(4)),
        named("SectionModulus", VOLUME),
        named("Density MassDensity", MASS.per(VOLUME)),
        named("SurfaceDensity AreaDensity ArealDensity ArealMassDensity SurfaceMassDensity", MASS.per(AREA)),
        named("LinearDensity LinearMassDensity", MASS.per(LENGTH)),
        named("RelativeDensity SpecificGravity", ONE),
        named("SpecificVolume", VOLUME.per(MASS)),
        named("SpecificArea SpecificSurfaceArea", AREA.per(MASS)),
        named("SpecificWeight", FORCE.per(VOLUME)),
        named("Stiffness SpringConstant ForceConstant", FORCE.per(LENGTH)),
        named("RotationalStiffness TorsionalStiffness", ENERGY),
        named("FlexuralRigidity BendingStiffness", FORCE.times(AREA)),
        named("Compliance", LENGTH.per(FORCE)),
        named("EnergyDensity", ENERGY.per(VOLUME)),
        named("SpecificEnergy SpecificEnthalpy SpecificInternalEnergy LatentHeat SpecificLatentHeat", ENERGY.per(MASS)),
        named("GravitationalPotential", ENERGY.per(MASS)),
        named("GravitationalParameter", VOLUME.per(TIME.pow(2))),
        named("SpecificPower", POWER.per(MASS)),
        named("PowerDensity VolumetricPowerDensity", POWER.per(VOLUME)),
    ]),
    ("Fluids and sound", &[
        named("DynamicViscosity Viscosity", PRESSURE.times(TIME)),
        named("KinematicViscosity", AREA.per(TIME)),
        named("Diffusivity DiffusionCoefficient MassDiffusivity", AREA.per(TIME)),
        named("Circulation", AREA.per(TIME)),
        named("SpecificAngularMomentum", AREA.per(TIME)),
        named("Fluidity", RATE.per(PRESSURE)),
        named("SurfaceTension SurfaceEnergy", FORCE.per(LENGTH)),
        named("MassFlowRate MassFlow MassRate", MASS.per(TIME)),
        named("DampingCoefficient Damping MechanicalImpedance", FORCE.per(VELOCITY)),
        named("VolumetricFlowRate VolumeFlowRate VolumetricFlow VolumeFlow VolumeRate FlowRate", VOLUME.per(TIME)),
        named("MassFlux", MASS.per(AREA).per(TIME)),
        named("PressureGradient", PRESSURE.per(LENGTH)),
        named("HydraulicPermeability", AREA),
        named("HydraulicConductivity", VELOCITY),
        named("Intensity SoundIntensity EnergyFlux", POWER.per(AREA)),
        named("AcousticImpedance", PRESSURE.times(TIME).per(VOLUME)),
        named("SpecificAcousticImpedance", PRESSURE.per(VELOCITY)),
    ]),
    ("Heat", &[
        named("Entropy", ENTROPY),
        named("HeatCapacity", ENTROPY),
        named("SpecificHeatCapacity SpecificHeat", ENTROPY.per(MASS)),
        named("SpecificEntropy", ENTROPY.per(MASS)),
        named("SpecificGasConstant", ENTROPY.per(MASS)),
        named("VolumetricHeatCapacity", ENTROPY.per(VOLUME)),
        named("HeatFlowRate HeatFlow HeatRate", POWER),
        named("HeatFlux HeatFluxDensity", POWER.per(AREA)),
        named("ThermalConductivity", POWER.per(LENGTH).per(TEMPERATURE)),
        named("ThermalConductance", POWER.per(TEMPERATURE)),
        named("ThermalResistance", TEMPERATURE.per(POWER)),
        named("ThermalResistivity", LENGTH.times(TEMPERATURE).per(POWER)),
        named("ThermalInsulance", AREA.times(TEMPERATURE).per(POWER)),
        named("HeatTransferCoefficient ThermalTransmittance", POWER.per(AREA).per(TEMPERATURE)),
        named("ThermalDiffusivity", AREA.per(TIME)),
        named("ThermalExpansionCoefficient ThermalExpansion ExpansionCoefficient TemperatureCoefficient InverseTemperature", ONE.per(TEMPERATURE)),
        named("TemperatureGradient", TEMPERATURE.per(LENGTH)),
        named("TemperatureRate HeatingRate CoolingRate", TEMPERATURE.per(TIME)),
    ]),
    ("Chemistry", &[
        named("MolarMass", MASS.per(AMOUNT)),
        named("MolarVolume", VOLUME.per(AMOUNT)),
        named("MolarEnergy MolarEnthalpy ChemicalPotential", ENERGY.per(AMOUNT)),
        named("MolarHeatCapacity", ENTROPY.per(AMOUNT)),
        named("MolarEntropy", ENTROPY.per(AMOUNT)),
        named("MolarCharge", CHARGE.per(AMOUNT)),
        named("MolarConductivity", AREA.per(RESISTANCE).per(AMOUNT)),
        named("Concentration MolarConcentration AmountConcentration Molarity", AMOUNT.per(VOLUME)),
        named("MassConcentration", MASS.per(VOLUME)),
        named("Molality", AMOUNT.per(MASS)),
        named("MoleFraction AmountFraction", ONE),
        named("MassFraction", ONE),
        named("VolumeFraction", ONE),
        named("NumberDensity NumberConcentration VolumetricNumberDensity", ONE.per(VOLUME)),
        named("MolarFlowRate MolarFlow", AMOUNT.per(TIME)),
        named("CatalyticActivity", AMOUNT.per(TIME)),
        named("MolarFlux", AMOUNT.per(AREA).per(TIME)),
        named("ReactionRate", AMOUNT.per(VOLUME).per(TIME)),
        named("CatalyticConcentration", AMOUNT.per(VOLUME).per(TIME)),
        named("MassTransferCoefficient", VELOCITY),
    ]),
    ("Electricity and magnetism", &[
        named("Charge ElectricCharge", CHARGE),
        named("Voltage ElectricPotential PotentialDifference ElectromotiveForce", VOLTAGE),
        named("Resistance ElectricResistance ElectricalResistance", RESISTANCE),
        named("Impedance Reactance", RESISTANCE),
        named("Conductance ElectricConductance ElectricalConductance", ONE.per(RESISTANCE)),
        named("Admittance Susceptance", ONE.per(RESISTANCE)),
        named("Resistivity ElectricResistivity ElectricalResistivity", RESISTANCE.times(LENGTH)),
        named("Conductivity ElectricConductivity ElectricalConductivity", ONE.per(RESISTANCE).per(LENGTH)),
        named("Capacitance", CHARGE.per(VOLTAGE)),
        named("Elastance", VOLTAGE.per(CHARGE)),
        named("Inductance", INDUCTANCE),
        named("Reluctance", ONE.per(INDUCTANCE)),
        named("Permeance", INDUCTANCE),
        named("ElectricField ElectricFieldStrength", VOLTAGE.per(LENGTH)),
        named("ElectricFlux", VOLTAGE.times(LENGTH)),
        named("ChargeDensity ElectricChargeDensity VolumeChargeDensity", CHARGE.per(VOLUME)),
        named("SurfaceChargeDensity", CHARGE.per(AREA)),
        named("LinearChargeDensity", CHARGE.per(LENGTH)),
        named("ElectricDisplacement ElectricFluxDensity", CHARGE.per(AREA)),
        named("Polarization ElectricPolarization", CHARGE.per(AREA)),
        named("CurrentDensity ElectricCurrentDensity", CURRENT.per(AREA)),
        named("Permittivity ElectricPermittivity", CHARGE.per(VOLTAGE).per(LENGTH)),
        named("Permeability MagneticPermeability", INDUCTANCE.per(LENGTH)),
        named("ElectricDipoleMoment DipoleMoment", CHARGE.times(LENGTH)),
        named("ElectricQuadrupoleMoment", CHARGE.times(AREA)),
        named("Polarizability", CHARGE.times(AREA).per(VOLTAGE)),
        named("Mobility ElectricalMobility ElectronMobility", AREA.per(VOLTAGE).per(TIME)),
        named("SpecificCharge", CHARGE.per(MASS)),
        named("GyromagneticRatio", CHARGE.per(MASS)),
        named("SeebeckCoefficient", VOLTAGE.per(TEMPERATURE)),
        named("MagneticFlux", MAGNETIC_FLUX),
        named("MagneticFluxDensity MagneticField MagneticInduction", MAGNETIC_FLUX.per(AREA)),
        named("MagneticFieldStrength", CURRENT.per(LENGTH)),
        named("Magnetization", CURRENT.per(LENGTH)),
        named("MagneticMoment MagneticDipoleMoment", CURRENT.times(AREA)),
        named("MagneticVectorPotential", MAGNETIC_FLUX.per(LENGTH)),
        named("MagnetomotiveForce", CURRENT),
    ]),
    ("Light and radiation", &[
        named("RadiantFlux RadiantPower Luminosity", POWER),
        named("RadiantIntensity", POWER),
        named("Irradiance RadiantExitance", POWER.per(AREA)),
        named("Radiance", POWER.per(AREA)),
        named("RadiantExposure", ENERGY.per(AREA)),
        named("LuminousFlux", LUMINOUS_INTENSITY),
        named("LuminousEnergy", LUMINOUS_INTENSITY.times(TIME)),
        named("Illuminance", LUMINOUS_INTENSITY.per(AREA)),
        named("Luminance", LUMINOUS_INTENSITY.per(AREA)),
        named("LuminousExposure", LUMINOUS_INTENSITY.times(TIME).per(AREA)),
        named("LuminousEfficacy", LUMINOUS_INTENSITY.per(POWER)),
        named("RefractiveIndex", ONE),
        named("OpticalPower", ONE.per(LENGTH)),
        named("AttenuationCoefficient AbsorptionCoefficient", ONE.per(LENGTH)),
        named("Activity Radioactivity", RATE).kind(Kind::Activity),
        named("SpecificActivity", RATE.per(MASS)),
        named("AbsorbedDose", ENERGY.per(MASS)).kind(Kind::AbsorbedDose),
        named("DoseEquivalent EquivalentDose EffectiveDose", ENERGY.per(MASS)).kind(Kind::DoseEquivalent),
        named("AbsorbedDoseRate DoseRate", POWER.per(MASS)),
        named("Exposure", CHARGE.per(MASS)),
        named("ParticleFluence", ONE.per(AREA)),
        named("ParticleFlux", RATE.per(AREA)),
    ]),
    ("Information", &[
        named("InformationRate DataRate BitRate", INFORMATION.per(TIME)),
    ]),
];
