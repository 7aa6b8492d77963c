//! The plain loops, with the quantities of `uom`.

use uom::si::f64::*;
use uom::si::{
    action::joule_second, area::square_meter, energy::joule, frequency::hertz,
    heat_capacity::joule_per_kelvin, length::meter, mass_density::kilogram_per_cubic_meter,
    molar_energy::joule_per_mole, molar_heat_capacity::joule_per_kelvin_mole, ratio::ratio,
    temperature_interval::kelvin, time::second, velocity::meter_per_second,
};
use uom::typenum::{P2, P5, P6, P12};

use crate::by_hand::{C, H, K_B, R, each};

pub fn lennard_jones(out: &mut [f64], r: &[f64], sigma: f64, epsilon: f64) {
    let (sigma, epsilon) = (Length::new::<meter>(sigma), Energy::new::<joule>(epsilon));
    each(out, r, |r| {
        let x = sigma / Length::new::<meter>(r);
        (4.0 * epsilon * (x.powi(P12::new()) - x.powi(P6::new()))).value
    });
}

pub fn lorentz(out: &mut [f64], v: &[f64]) {
    let c = Velocity::new::<meter_per_second>(C);
    each(out, v, |v| {
        let v = Velocity::new::<meter_per_second>(v);
        (1.0 / (Ratio::new::<ratio>(1.0) - v * v / (c * c)).sqrt()).value
    });
}

pub fn drag(out: &mut [f64], v: &[f64], rho: f64, cd: f64, area: f64) {
    let rho = MassDensity::new::<kilogram_per_cubic_meter>(rho);
    let area = Area::new::<square_meter>(area);
    each(out, v, |v| {
        let v = Velocity::new::<meter_per_second>(v);
        (0.5 * rho * (v * v) * cd * area).value
    });
}

pub fn arrhenius(out: &mut [f64], t: &[f64], a: f64, activation: f64) {
    let a = Frequency::new::<hertz>(a);
    let activation = MolarEnergy::new::<joule_per_mole>(activation);
    let r = MolarHeatCapacity::new::<joule_per_kelvin_mole>(R);
    each(out, t, |t| (a * (-activation / (r * TemperatureInterval::new::<kelvin>(t))).exp()).value);
}

pub fn planck(out: &mut [f64], wavelength: &[f64], t: f64) {
    let (h, c) = (Action::new::<joule_second>(H), Velocity::new::<meter_per_second>(C));
    let k_b = HeatCapacity::new::<joule_per_kelvin>(K_B);
    let t = TemperatureInterval::new::<kelvin>(t);
    each(out, wavelength, |l| {
        let l = Length::new::<meter>(l);
        (2.0 * h * c * c / l.powi(P5::new()) / (h * c / (l * k_b * t)).exp_m1()).value
    });
}

pub fn oscillator(out: &mut [f64], t: &[f64], amplitude: f64, decay: f64, omega: f64) {
    let amplitude = Length::new::<meter>(amplitude);
    let (decay, omega) = (Frequency::new::<hertz>(decay), Frequency::new::<hertz>(omega));
    each(out, t, |t| {
        let t = Time::new::<second>(t);
        let phase: Angle = (omega * t).into();
        (amplitude * (-decay * t).exp() * phase.cos()).value
    });
}

pub fn haaland(out: &mut [f64], roughness: &[f64], diameter: f64, reynolds: f64) {
    let (diameter, reynolds) = (Length::new::<meter>(diameter), Ratio::new::<ratio>(reynolds));
    each(out, roughness, |roughness| {
        let relative = Length::new::<meter>(roughness) / diameter / 3.7;
        let sum = Ratio::new::<ratio>(relative.value.powf(1.11)) + 6.9 / reynolds;
        (1.0 / (-1.8 * sum.log10()).powi(P2::new())).value
    });
}
