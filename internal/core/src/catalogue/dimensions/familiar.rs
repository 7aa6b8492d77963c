//! Coherent SI units as people write them: `Pa`, not `kg·m⁻¹·s⁻²`.

use alloc::string::String;

use super::{INDEX, base_units, name_of};
use crate::{Dimension, notation};

/// Each unit, and the main names of the dimensions that it measures.
#[rustfmt::skip]
const UNITS: &[(&str, &[&str])] = &[
    ("rad", &["Angle"]),
    ("sr", &["SolidAngle"]),
    ("Hz", &["Frequency"]),
    ("rad/s", &["AngularVelocity"]),
    ("rad/s²", &["AngularAcceleration"]),
    ("rad/s³", &["AngularJerk"]),
    ("N", &["Force"]),
    ("J", &["Energy"]),
    ("N·m", &["Torque"]),
    ("N·m/rad", &["RotationalStiffness"]),
    ("N·m²", &["FlexuralRigidity"]),
    ("N·s", &["Impulse"]),
    ("N·s/m", &["DampingCoefficient"]),
    ("N/m", &["Stiffness", "SurfaceTension"]),
    ("N/m³", &["SpecificWeight"]),
    ("m/N", &["Compliance"]),
    ("Pa", &["Pressure", "Stress", "ElasticModulus"]),
    ("Pa⁻¹", &["Compressibility"]),
    ("Pa·s", &["DynamicViscosity"]),
    ("Pa/m", &["PressureGradient"]),
    ("Pa·s/m", &["SpecificAcousticImpedance"]),
    ("Pa·s/m³", &["AcousticImpedance"]),
    ("J·s", &["Action"]),
    ("J/m²", &["RadiantExposure"]),
    ("J/m³", &["EnergyDensity"]),
    ("J/kg", &["SpecificEnergy", "GravitationalPotential"]),
    ("J/K", &["Entropy", "HeatCapacity"]),
    ("J/(kg·K)", &["SpecificHeatCapacity", "SpecificEntropy", "SpecificGasConstant"]),
    ("J/(m³·K)", &["VolumetricHeatCapacity"]),
    ("J/mol", &["MolarEnergy"]),
    ("J/(mol·K)", &["MolarHeatCapacity", "MolarEntropy"]),
    ("W", &["Power", "HeatFlowRate", "RadiantFlux"]),
    ("W/kg", &["SpecificPower"]),
    ("W/m²", &["Intensity", "HeatFlux", "Irradiance"]),
    ("W/m³", &["PowerDensity"]),
    ("W/sr", &["RadiantIntensity"]),
    ("W/(m²·sr)", &["Radiance"]),
    ("W/K", &["ThermalConductance"]),
    ("W/(m·K)", &["ThermalConductivity"]),
    ("W/(m²·K)", &["HeatTransferCoefficient"]),
    ("K/W", &["ThermalResistance"]),
    ("K·m/W", &["ThermalResistivity"]),
    ("K·m²/W", &["ThermalInsulance"]),
    ("C", &["Charge"]),
    ("C·m", &["ElectricDipoleMoment"]),
    ("C/m", &["LinearChargeDensity"]),
    ("C/m²", &["SurfaceChargeDensity", "ElectricDisplacement", "Polarization"]),
    ("C/m³", &["ChargeDensity"]),
    ("C/kg", &["SpecificCharge", "Exposure"]),
    ("C/mol", &["MolarCharge"]),
    ("V", &["Voltage"]),
    ("V·m", &["ElectricFlux"]),
    ("V/m", &["ElectricField"]),
    ("V/K", &["SeebeckCoefficient"]),
    ("m²/(V·s)", &["Mobility"]),
    ("Ω", &["Resistance", "Impedance"]),
    ("Ω·m", &["Resistivity"]),
    ("S", &["Conductance", "Admittance"]),
    ("S/m", &["Conductivity"]),
    ("S·m²/mol", &["MolarConductivity"]),
    ("F", &["Capacitance"]),
    ("F⁻¹", &["Elastance"]),
    ("F/m", &["Permittivity"]),
    ("F·m²", &["Polarizability"]),
    ("H", &["Inductance", "Permeance"]),
    ("H⁻¹", &["Reluctance"]),
    ("H/m", &["Permeability"]),
    ("Wb", &["MagneticFlux"]),
    ("Wb/m", &["MagneticVectorPotential"]),
    ("T", &["MagneticFluxDensity"]),
    ("A·m²", &["MagneticMoment"]),
    ("lm", &["LuminousFlux"]),
    ("lm·s", &["LuminousEnergy"]),
    ("lm/W", &["LuminousEfficacy"]),
    ("lx", &["Illuminance"]),
    ("lx·s", &["LuminousExposure"]),
    ("Bq", &["Activity"]),
    ("Bq/kg", &["SpecificActivity"]),
    ("Gy", &["AbsorbedDose"]),
    ("Gy/s", &["AbsorbedDoseRate"]),
    ("Sv", &["DoseEquivalent"]),
    ("kat", &["CatalyticActivity"]),
];

/// The usual names of dimensions whose units say more than the dimension does: not every rate is
/// in hertz.
const ONLY_IF_DECLARED: [&str; 6] = [
    "Frequency",
    "AngularAcceleration",
    "AngularJerk",
    "SpecificEnergy",
    "SpecificActivity",
    "Illuminance",
];

/// Units that make others of no name readable, with a base unit or two: `N/K`, `W/m`, `V·s/m²`.
const DERIVED: [(&str, [i8; 4]); 6] = [
    ("N", [1, 1, -2, 0]),
    ("W", [2, 1, -3, 0]),
    ("Pa", [-1, 1, -2, 0]),
    ("J", [2, 1, -2, 0]),
    ("V", [2, 1, -3, -1]),
    ("Ω", [2, 1, -3, -2]),
];

/// The coherent SI unit of `dimension` as a person would write it. `quantity` is the name that it
/// was declared with, if any.
///
/// ```
/// # use dimensia_units::catalogue::{dimension, familiar_units};
/// let energy = dimension("Energy").unwrap().dimension;
/// assert_eq!(familiar_units(&energy, None), "J");
/// assert_eq!(familiar_units(&energy, Some("Torque")), "N·m");
/// ```
pub fn familiar_units(dimension: &Dimension, quantity: Option<&str>) -> String {
    // A user's own dimension may hide a built-in name.
    let declared = quantity.and_then(|name| INDEX.get(name));
    let name = match declared.filter(|row| row.exponents.to_dimension() == *dimension) {
        Some(row) => Some(row.name()),
        None => name_of(dimension).filter(|name| !ONLY_IF_DECLARED.contains(name)),
    };
    if let Some(name) = name
        && let Some((unit, _)) = UNITS.iter().find(|(_, names)| names.contains(&name))
    {
        return (*unit).into();
    }
    let mut shortest = base_units(dimension);
    let rests = DERIVED.iter().filter(|_| name.is_none() && shortest.len() > 2).filter_map(
        |&(symbol, [l, m, t, i])| {
            Some((symbol, dimension.try_div(&Dimension::from_si([l, m, t, i, 0, 0, 0])).ok()?))
        },
    );
    let rests: alloc::vec::Vec<_> = rests.collect();
    for (symbol, rest) in &rests {
        if rest.factors().count() + 1 < shortest.len() {
            shortest = base_units(rest);
            shortest.insert(0, (symbol, crate::Rational::ONE));
        }
    }
    notation::unit(&shortest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Unit;
    use crate::catalogue::{dimension, dimension_names};

    #[test]
    fn every_unit_is_the_coherent_one_of_its_dimension() {
        for name in UNITS.iter().flat_map(|(_, names)| *names) {
            assert_eq!(dimension(name).map(|found| found.name), Some(*name));
        }
        for name in dimension_names() {
            let measured = dimension(name).unwrap().dimension;
            for quantity in [Some(name), None] {
                let unit: Unit = familiar_units(&measured, quantity).parse().unwrap();
                assert_eq!(unit.convert(1.0, &Unit::si(&measured)), Ok(1.0), "{name}");
            }
        }
    }

    #[test]
    fn a_dimension_without_a_name_takes_a_named_unit_where_that_is_shorter() {
        for unit in ["N/s", "N/K", "V/s", "kg·m", "s⁻¹", "m²/s²"] {
            assert_eq!(familiar_units(unit.parse::<Unit>().unwrap().dimension(), None), unit);
        }
    }
}
