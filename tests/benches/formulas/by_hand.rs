//! Plain loops, written so that the compiler is free to vectorise them.

pub const C: f64 = 299_792_458.0;
pub const H: f64 = 6.626_070_15e-34;
pub const K_B: f64 = 1.380_649e-23;
pub const R: f64 = 8.314_462_618_153_24;

#[inline(always)]
pub fn each(out: &mut [f64], input: &[f64], formula: impl Fn(f64) -> f64) {
    for (out, &x) in out.iter_mut().zip(input) {
        *out = formula(x);
    }
}

pub fn quotient(out: &mut [f64], r: &[f64], sigma: f64) {
    each(out, r, |r| sigma / r);
}

pub fn lennard_jones(out: &mut [f64], r: &[f64], sigma: f64, epsilon: f64) {
    each(out, r, |r| {
        let x = sigma / r;
        4.0 * epsilon * (x.powi(12) - x.powi(6))
    });
}

pub fn energy_and_force(out: (&mut [f64], &mut [f64]), r: &[f64], sigma: f64, epsilon: f64) {
    for ((energy, force), r) in out.0.iter_mut().zip(out.1).zip(r) {
        let x = sigma / r;
        *energy = 4.0 * epsilon * (x.powi(12) - x.powi(6));
        *force = 24.0 * epsilon * (2.0 * x.powi(12) - x.powi(6)) / r;
    }
}

pub fn lorentz(out: &mut [f64], v: &[f64]) {
    each(out, v, |v| 1.0 / (1.0 - v * v / (C * C)).sqrt());
}

pub fn drag(out: &mut [f64], v: &[f64], rho: f64, cd: f64, area: f64) {
    each(out, v, |v| 0.5 * rho * (v * v) * cd * area);
}

pub fn arrhenius(out: &mut [f64], t: &[f64], a: f64, activation: f64) {
    each(out, t, |t| a * (-activation / (R * t)).exp());
}

pub fn planck(out: &mut [f64], wavelength: &[f64], t: f64) {
    each(out, wavelength, |l| 2.0 * H * C * C / l.powi(5) / (H * C / (l * K_B * t)).exp_m1());
}

pub fn oscillator(out: &mut [f64], t: &[f64], amplitude: f64, decay: f64, omega: f64) {
    each(out, t, |t| amplitude * (-decay * t).exp() * (omega * t).cos());
}

pub fn haaland(out: &mut [f64], roughness: &[f64], diameter: f64, reynolds: f64) {
    each(out, roughness, |roughness| {
        let sum = (roughness / diameter / 3.7).powf(1.11) + 6.9 / reynolds;
        1.0 / (-1.8 * sum.log10()).powi(2)
    });
}
