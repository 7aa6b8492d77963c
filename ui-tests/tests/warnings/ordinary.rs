//! Formulas as textbooks and data sheets have them, which get no warning.

use crate::{assert_none, complaints};

/// Each line is a block.
#[track_caller]
fn are_quiet(blocks: &str) {
    let blocks = blocks.lines().map(str::trim).filter(|block| !block.is_empty());
    assert_none(blocks.filter_map(complaints));
}

#[test]
fn angles() {
    are_quiet(
        "fn f(a: Angle in deg) -> bool { a > PI / 2 || a < -FRAC_PI_3 || a == 0 || abs(a) < 1e-9 }
        fn f(a: Angle in deg) -> Angle in deg { (a + PI).rem_euclid(TAU) - PI }
        fn f(a: Angle in deg) -> Angle in deg { a.clamp(-30[deg], 0.5[rad]).max(0) % (2 * PI) }
        const QUARTER: f64 = PI / 2; fn f(a: Angle in deg) -> Angle in deg { QUARTER - a }
        const SMALL: Angle = 0.1; fn f(a: Angle in deg) -> bool { a < SMALL }
        fn f(a: Angle in deg) -> bool { let half = PI; a > half || a > 3.14159 || a > 1.5708 }
        fn f(a: Angle in deg) -> bool { a > 30.0 * PI / 180.0 }
        const RAKE: Angle in deg = PI / 6;
        fn f(a: Angle in deg) -> 1 { 1 - a^2 / 2 + a^4 / 24 }
        fn f(a: Angle in deg) -> 1 { 0.25 + 2 * PI * a + 5.7 * a }
        fn f(v: Velocity, a: Angle in deg) -> Length { v^2 * sin(2 * a) / si::g_0 }
        fn f(n: 1, a: Angle in deg) -> Angle in deg { asin((sin(a) / n).clamp(-1, 1)) }
        fn f(phi: Angle in deg) -> 1 { tan(PI / 4 + phi / 2)^2 + (1 - sin(phi)) }
        fn f(l: Length in nm, d: Length in mm) -> Angle in arcsec { 1.22 * l / d }
        fn f(m: Torque, l: Length, e: Stress, b: Length, h: Length) -> Angle in deg { 12 * m * l / (e * b * h^3) }
        fn f(day: u32) -> Angle in deg { 23.45[deg] * sin(TAU * (284 + day) as f64 / 365) }
        fn f(day: u32) -> Angle in deg { 0.409 * sin(2 * PI * day as f64 / 365 - 1.39) }
        fn f(i: u32, n: u32) -> Angle in deg { TAU * i as f64 / n as f64 }
        fn f(i: u32, a: Angle in deg) -> Angle in deg { a * i as f64 + i as f64 * 15[deg] }
        fn f(a: Angle in deg) -> 1 { a * 180 / PI }
        fn f(a: Angle in deg) -> bool { a * 180 / PI > 45 && a / 1[deg] < 90 }
        fn f(degrees: f64) -> Angle in deg { degrees * PI / 180 }
        fn f(degrees: f64) -> 1 { sin(degrees.to_radians()) + atan(degrees).to_degrees() }
        fn f(x: 1) -> Angle in deg { (x * 180 / PI) * 1[deg] }
        fn f(a: Angle in deg) -> Angle in deg { round(a / 1[deg]) * 1[deg] - 360[deg] * floor(a / 360[deg]) }
        fn f(a: Angle in deg) -> 1 { floor(a / TAU) + floor(a / 1[rev]) }
        fn f(a: Angle in deg, b: Angle in deg) -> bool { a / b > 2 && cos(a - b) > 0.5 }
        fn f(m: Angle in deg, e: 1) -> Angle in deg { let mut x = m; for _ in 0..9 { x -= (x - e * sin(x) - m) / (1 - e * cos(x)); } x }
        fn f(all: &[Angle in deg]) -> Angle in deg { let mut s = 0.0; for a in all { s += a; } s / all.len() as f64 }
        fn f(a: Angle in deg, r: Length) -> Area { r^2 / 2 * (a - sin(a)) }
        fn f(a: Angle in deg) -> 1 { if a == 0 { 1 } else { sin(a) / a } }
        fn f(a: Angle in deg, left: bool) -> Angle in deg { let sign = if left { -1 } else { 1 }; sign * a }",
    );
}

#[test]
fn ratios() {
    are_quiet(
        "fn f(p: Power, eta: Efficiency in percent) -> Power { p * (1 - eta) / eta }
        fn f(r: _ in percent, n: u32) -> 1 { (1 + r / 12)^(12 * n as f64) - 1 }
        fn f(eta: Efficiency in percent) -> Efficiency in percent { eta.clamp(0, 1).min(1.0) }
        fn f(eta: Efficiency in percent) -> bool { 0 <= eta && eta <= 1 && 1 - eta < 0.1 }
        fn f(a: Power in kW, b: Power) -> Efficiency in percent { if b == 0 { 1 } else { a / b } }
        fn f(c: Temperature in degC, h: Temperature in degC) -> Efficiency in percent { 1 - c / h }
        fn f(eta: Efficiency in percent) -> 1 { 100 * eta }
        fn f(eta: Efficiency in percent) -> bool { round(eta * 100) > 50 && eta * 100 > 50 && eta > 2 / 3 }
        fn f(a: _ in percent, b: _ in percent) -> _ in percent { a + b - a * b }
        fn f(n: Frequency, drift: _ in ppm) -> Frequency { n * (1 + drift) }
        fn f(x: MoleFraction in ppm) -> bool { x > 400e-6 || x > 50[ppm] }
        fn f(n: u32, share: _ in percent) -> bool { n as f64 * share > 30 }
        fn f(hits: u32, all: u32) -> _ in percent { hits as f64 / all as f64 }
        fn f(hits: u32) -> _ in percent { hits as f64 / 255 }
        fn f(t: Temperature, q: MassFraction in g/kg) -> Temperature { t * (1 + 0.61 * q) }
        fn f(p: Pressure, w: MassFraction in g/kg) -> Pressure { p * w / (0.622 + w) }
        const BEST: Efficiency = 0.95; fn f(eta: Efficiency in percent) -> bool { eta < BEST }
        fn f(e: Strain in percent, y: Stress in GPa) -> Stress in MPa { y * ln(1 + e) }
        fn f(rh: _ in percent) -> 1 { ln(rh) + 0.5 + 0.3 * rh }",
    );
}

#[test]
fn mechanics_in_mixed_units() {
    are_quiet(
        "fn f(m: Mass in t, v: Velocity in km/h) -> Energy in kJ { 0.5 * m * v^2 }
        fn f(b: Length in inch, h: Length in inch) -> SecondMomentOfArea in inch^4 { b * h^3 / 12 }
        fn f(b: Length in inch, h: Length in inch) -> SecondMomentOfArea { b * h^3 / 12 }
        fn f(w: _ in lbf/ft, l: Length in ft) -> Torque in lbf*inch { w * l^2 / 12 }
        fn f(w: _ in kN/m, l: Length, e: Stress in GPa, i: _ in cm^4) -> Length in mm { 5 * w * l^4 / (384 * e * i) }
        fn f(span: Length in mm) -> Length in mm { span / 1000 }
        fn f(span: Length, sag: Length in mm) -> bool { sag < span / 1000 }
        fn f(a: Area in yd^2, h: Length in ft) -> Volume in yd^3 { a * h / 3 }
        fn f(d: Length in mm) -> Area { PI * d^2 / 4 }
        fn f(l: Length in mm, k: 1) -> Length { l * (1 + 0.001 * k) }
        fn f(rho: Density, v: Velocity in km/h, d: Length in mm, mu: Viscosity in cP) -> bool { rho * v * d / mu > 2300 }
        fn f(rho: Density, v: Velocity, d: Length in mm, mu: Viscosity) -> 1 { 64 / (rho * v * d / mu) + 0.316 }
        fn f(p: Power in mW) -> 1 { 10 * log10(p / 1[mW]) }
        fn f(d: Length) -> 1 { 1000 * d / 1[mm] }
        fn f(v: Velocity in km/h) -> Velocity { v / 1[km/h] / 3.6 * 1[m/s] }
        fn f(raw: u32) -> Voltage { raw as f64 * 0.001 * 1[mV] }
        fn f(metres: f64) -> Length in km { metres / 1000 * 1[km] }
        fn f(x: Length in km) -> Length in km { x * 1000 / 1000 }
        fn f(t: Time in min) -> Time in h { t / 2 + 10 * t }
        fn f(f: Force in kN, a: Area in mm^2) -> Stress in MPa { 1.5 * f / a }
        #[system(Cgs)] fn f(m: Mass, v: Velocity) -> Energy { 0.01 * m * v^2 / 1000 }
        system Metal { 1[angstrom], 1[ps], 1[eV] } #[system(Metal)] fn f(e: Energy, s: Length, r: Length) -> Force { 24 * e * (2 * (s / r)^12 - (s / r)^6) / r }
        fn f(p: [Length in mm; 3], q: [Length; 3]) -> Length in cm { norm(p - q) / 2 }",
    );
}

#[test]
fn rotation() {
    are_quiet(
        "fn f(lead: Length in mm/rev, w: AngularVelocity in rpm) -> Velocity in mm/min { lead * w }
        fn f(lead: Length in mm/rev, n: Frequency in rpm) -> Velocity { lead * 2 * PI * n }
        fn f(lead: Length in mm/rev, a: Angle in deg) -> Length { lead * a }
        fn f(lead: Length in mm, n: Frequency in rpm) -> Velocity in mm/min { lead * n }
        fn f(lead: Length in mm/rev, gear: 1, w: AngularVelocity) -> Velocity { let each = lead * gear; each * w }
        fn f(d: Volume in cc/rev, p: Pressure, pumps: u32) -> Torque { d * p * pumps as f64 }
        fn f(d: Length in mm, n: Frequency in rpm) -> Velocity in m/min { PI * d * n }
        fn f(v: Velocity, d: Length) -> Frequency in rpm { v / (PI * d) }
        fn f(t: Torque, w: AngularVelocity in rpm) -> Power in kW { t * w }
        fn f(t: Torque, n: Frequency in rpm) -> Power in kW { TAU * n * t }
        fn f(w: AngularVelocity) -> Frequency in rpm { w / (2 * PI) }
        fn f(n: Frequency in rpm) -> AngularVelocity { 2 * PI * n }
        fn f(n: Frequency in rpm, t: Time) -> Angle in rev { 2 * PI * n * t }
        fn f(n: Frequency in rpm, t: Time) -> 1 { n * t }
        fn f(w: AngularVelocity in rpm, t: Time) -> Angle in rev { w * t }
        fn f(mains: Frequency, poles: u32) -> Frequency in rpm { 2 * mains / poles as f64 }
        fn f(n: Frequency in rpm, teeth: u32) -> Frequency { n * teeth as f64 }
        fn f(step: Angle in deg, pulses: Frequency) -> AngularVelocity in rpm { step * pulses }
        fn f(rate: AngularVelocity in deg/s, samples: Frequency) -> Angle in deg { rate / samples }
        fn f(d: Volume in cc/rev, p: Pressure in bar) -> Torque { d * p }
        fn f(kv: _ in rev/min/V, u: Voltage) -> AngularVelocity in rpm { kv * u }
        fn f(v: Velocity, r: Length) -> AngularVelocity in rpm { v / r }
        fn f(n: Frequency in rpm) -> bool { n > 3000[rpm] }",
    );
}

#[test]
fn absolute_temperatures() {
    are_quiet(
        "fn f() -> Energy in meV { si::k_B * 25[degC] }
        const VT: Voltage = si::k_B * 27[degC] / si::e;
        fn f(p: Pressure, t: Temperature in degC) -> Density { p / (287.05[J/(kg*K)] * t) }
        fn f(p: Pressure, t: Temperature in degF) -> Concentration { p / (si::R * t) }
        fn f(p: Pressure, t: Temperature in degC) -> Concentration { p / (8.314[J/(mol*degC)] * t) }
        const AIR: SpecificGasConstant = 287[J/(kg*K)]; fn f(p: Pressure) -> Density { p / (AIR * 15[degC]) }
        fn f(p: Pressure, r: Energy / Mass / Theta) -> Density { p / r / 59[degF] }
        fn f(p: Pressure) -> Density { p / (319.3[J/(kg*K)] * 15[degC]) }
        fn f() -> Velocity { sqrt(1.4 * 287[J/(kg*K)] * 20[degC]) }
        fn f(t: Temperature in degC) -> Velocity { 331.3[m/s] * sqrt(t / 0[degC]) }
        fn f(t: Temperature in degC) -> 1 { (t / 20[degC])^1.5 * (20[degC] + 110.4[K]) / (t + 110.4[K]) }
        fn f(v: Volume, t: Temperature in degC, p: Pressure) -> Volume { v * 15[degC] / t * p / 1[atm] }
        fn f(t: Temperature in degC, b: Theta) -> 1 { exp(b * (1 / t - 1 / 25[degC])) }
        fn f(t: Temperature in degC) -> 1 { exp(3950[K] / t - 3950[K] / 25[degC]) }
        fn f(e: MolarEnergy) -> 1 { exp(-e / (si::R * 37[degC])) }
        fn f(t: Temperature in degC) -> HeatFlux { 5.67e-8[W/(m^2*K^4)] * (t^4 - 20[degC]^4) }
        fn f(a: Temperature in degC, b: Temperature in degC) -> _ { (a + b) * (a^2 + b^2) }
        fn f(q: Energy, t: Temperature in degC) -> Energy { q * (1 - 25[degC] / t) }
        fn f(q: Energy) -> Entropy { q / 100[degC] }
        fn f(h: Energy, s: Entropy) -> Energy { h - 25[degC] * s }
        fn f() -> Length { 2.898e-3[m*K] / 37[degC] }
        fn f(t: Temperature in degC, ratio: 1) -> Temperature in degC { t * ratio^(2 / 7) }
        fn f(ratio: 1) -> Temperature in degC { 15[degC] * ratio^(2 / 7) }
        fn f(mach: 1) -> Temperature in degC { -56.5[degC] * (1 + 0.2 * mach^2) }
        fn f(p: Pressure, v: Volume, n: Amount) -> Temperature in degC { p * v / (n * si::R) }
        fn f(c: Temperature in degC, h: Temperature in degC) -> 1 { h / (h - c) + (h - c) / (h + c) }
        fn f(t: Temperature in degC, beta: ThermalExpansion) -> 1 { beta * t - 1 }
        fn f(t: Temperature) -> bool { t > 0 }
        fn f(t: Temperature in degC) -> bool { t > 0[K] && t < 0[degC] && t < 273.15[K] }
        const T0: Temperature in degC = 20[degC]; fn f(t: Temperature in degC) -> 1 { (t - T0) / T0 }
        const T0: Temperature in degC = 20[degC]; fn f(q: Energy, t: Temperature) -> _ { q / T0 * (t + T0) }
        fn f(v: Voltage) -> Temperature in degC { v / 10[mV/K] }",
    );
}

#[test]
fn differences_and_means() {
    are_quiet(
        "fn f(a: Temperature in degC, b: Temperature in degC) -> bool { a - b > 0 && abs(a - b) != 0.0 && a - 300[K] > 0 }
        fn f(t: Temperature in degC) -> TemperatureDifference { max(18[degC] - t, 0) }
        fn f(d: TemperatureDifference in degC) -> TemperatureDifference in degC { if d < 0 { 0.0 } else { d } }
        fn f(t: Temperature in degC) -> Resistance { 100[ohm] * (1 + 0.00385[1/degC] * (t - 0[degC])) }
        fn f(t: Temperature in degC) -> 1 { 0.004[1/K] * (t - 273.15[K]) + (t - 273.15[K]) / 1[K] }
        fn f(m: Mass, a: Temperature in degC, b: Temperature in degC) -> Energy { m * 4186[J/(kg*degC)] * (b - a) }
        fn f(t: Temperature in degC, q: Energy, c: HeatCapacity in J/degC) -> Temperature in degC { t + q / c }
        fn f(t: Temperature in degC, p: Power, r: ThermalResistance in degC/W) -> bool { t + p * r < 125[degC] }
        fn f(h: Length) -> Temperature in degC { 15[degC] - 6.5[degC/km] * h }
        fn f(t: Temperature in degC) -> Temperature in degC { (t + 20[degC]) / 2 }
        fn f(t: Temperature in degC) -> Temperature in degC { let both = 20[degC] + t; 0.5 * both }
        fn f(t: Temperature in degC) -> Temperature in degC { (t + 273.15[K]) / 2 }
        fn f(t: Temperature in degC) -> Energy { 1.5 * si::k_B * (t + 20[degC]) / 2 }
        fn f(t: Temperature in degC) -> ThermalExpansion { 2 / (t + 20[degC]) }
        fn f(t: Temperature in degC, u: Temperature in degC) -> Temperature in degC { (t + 20[degC]) - u }
        fn f(x: 1) -> Temperature in degC { x * 60[degC] + (1 - x) * 10[degC] }
        fn f(a: Mass, b: Mass, t: Temperature in degC) -> Temperature in degC { (a * t + b * 10[degC]) / (a + b) }
        fn f(a: HeatCapacity in J/degC, b: HeatCapacity in J/degC, t: Temperature in degC, u: Temperature in degC) -> Temperature in degC { (a * t + b * u) / (a + b) }
        fn f(a: Temperature in degC, b: Temperature in degC, x: 1) -> Temperature in degC { a + (b - a) * x }
        fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { 2 * b - a }
        fn f(a: Temperature in degC, b: Temperature in degC, c: Temperature in degC) -> TemperatureDifference { a + c - 2 * b }
        fn f(a: Temperature in degC, b: Temperature in degC, x: 1) -> Temperature in degC { a + b - x * a }
        fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { a + b - 290[K] }
        fn f(a: TemperatureDifference in degC, b: TemperatureDifference in degC) -> TemperatureDifference { (a - b) / ln(a / b) }
        fn f(d: TemperatureDifference in degC, eta: 1) -> Temperature in degC { d / eta }
        fn f(d: TemperatureDifference) -> Temperature in degC { 273.15[K] + d }
        fn f(x: 1) -> Temperature in degC { 0[degC] + x * 1[delta_degC] }
        fn f(t: Temperature in degC, air: Temperature in degC, k: Rate, dt: Time) -> Temperature in degC { let mut u = t; for _ in 0..9 { u += k * (air - u) * dt; } u }
        fn f(all: &[Temperature in degC]) -> Temperature in degC { let mut s = 0.0; for t in all { s += t; } s / all.len() as f64 }
        fn f(all: &[Temperature in degC]) -> Temperature in degC { all.iter().fold(0.0, |s, t| s + t) / all.len() as f64 }
        fn f(all: &[Temperature in degC]) -> bool { let mean = all.iter().sum() / all.len() as f64; all[0] - mean > 0 }
        fn f(all: &[Temperature in degC]) -> TemperatureDifference { all.iter().copied().fold(f64::MIN, f64::max) - all.iter().copied().fold(f64::INFINITY, f64::min) }
        fn f(all: &[Temperature in degC]) -> TemperatureDifference { let mut s = 0.0; for t in all { s += max(18[degC] - t, 0); } s }
        fn f(all: &[Temperature in degC]) -> Vec<Temperature in degC> { let mut out = vec![0.0; all.len()]; for i in 1..all.len() { out[i] = all[i - 1]; } out }
        fn f(all: &[Temperature in degC]) -> Vec<TemperatureDifference> { let mut d = all.to_vec(); for i in 0..d.len() { d[i] -= all[0]; } d }
        fn f(all: &[Temperature in degC]) -> Vec<TemperatureDifference> { let mut d = all.to_vec(); for t in d.iter_mut() { *t -= all[0]; } d }
        fn f(a: Temperature in degC, b: Temperature in degC, c: bool) -> Temperature in degC { let mut t = 0.0; if c { t = a; } else { t = b; } t }
        fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { let mut t = a; t += b; t /= 2; t }
        fn f(a: Temperature in degC, b: Temperature in degC) -> TemperatureDifference { let mut d = a; d -= b; d }
        fn f(t: &mut [Temperature in degC], r: 1) { for i in 1..t.len() - 1 { t[i] += r * (t[i - 1] - 2 * t[i] + t[i + 1]); } }
        fn f(a: Temperature in degC, b: Temperature in degC) -> Temperature in degC { -max(-a, -b) }",
    );
}

#[test]
fn a_generic_function_gives_back_a_point_or_a_difference_as_its_body_says() {
    let helpers = "fn gap<D>(a: D, b: D) -> D { abs(a - b) } \
        fn between<D>(a: D, b: D, share: 1) -> D { a + (b - a) * share } \
        fn blend<D>(a: D, b: D, share: 1) -> D { a * (1 - share) + b * share } \
        fn highest<D>(all: &[D]) -> D { all.iter().copied().fold(f64::NEG_INFINITY, f64::max) } \
        fn spread<D>(a: D, b: D) -> D { sqrt((a - b)^2 / 2) } \
        fn through<D>(a: D, b: D) -> D { gap(between(a, b, 0.5), b) }";
    let uses = [
        "bool { gap(a, b) > 0 }",
        "bool { spread(a, b) > 0 && through(a, b) > 0 }",
        "TemperatureDifference { gap(a, b) }",
        "TemperatureDifference { spread(a, b) }",
        "Temperature in degF { between(a, b, 0.25) }",
        "Temperature in degF { blend(a, b, 0.25) }",
        "Temperature { highest(&[a, b]) + gap(a, b) }",
        "Length { 2[mm/K] * gap(a, b) }",
        "TemperatureDifference { between(a, b, 0.25) - a }",
    ];
    let source =
        |rest| format!("{helpers} fn f(a: Temperature in degC, b: Temperature in degC) -> {rest}");
    assert_none(uses.map(source).iter().filter_map(|source| complaints(source)));
}
