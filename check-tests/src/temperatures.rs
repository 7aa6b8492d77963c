use dimensia_types::*;
use std::f64::consts::TAU;

type Celsius = dim![Temperature in degC];
type Fahrenheit = dim![Temperature in degF];
const ICE: f64 = 273.15;
const R: SpecificGasConstant = 287.05;

fn freezes(t: Celsius) -> bool { t < 0.0 }
fn kelvin(t: Celsius) -> Temperature { t + 273.15 }
fn celsius(t: Temperature) -> Celsius { t - ICE }
fn no_offset(t: Celsius) -> Temperature { t } //~ Zeros
fn inverted(t: Celsius) -> Temperature { t - 273.15 } //~ OffsetAgain
fn mistyped(t: Celsius) -> Temperature { t + 237.15 } //~ Zeros
fn twice(t: Temperature) -> Temperature { t + 273.15 } //~ OffsetAgain
fn for_nothing(t: Celsius) -> Celsius { t + 273.15 } //~ Zeros
fn fahrenheit(t: Celsius) -> Fahrenheit { t * 9.0 / 5.0 + 32.0 }
fn from_fahrenheit(t: Fahrenheit) -> Celsius { (t - 32.0) / 1.8 }
fn kelvin_from_fahrenheit(t: Fahrenheit) -> Temperature { (t - 32.0) * 5.0 / 9.0 + 273.15 }
fn through_rankine(t: Fahrenheit) -> Temperature { (t + 459.67) * 5.0 / 9.0 }
fn fahrenheit_from_kelvin(t: Temperature) -> Fahrenheit { (t - 273.15) * 1.8 + 32.0 }
fn no_32(t: Celsius) -> Fahrenheit { t * 1.8 } //~ Zeros
fn wrong_32(t: Fahrenheit) -> Celsius { (t - 30.0) / 1.8 } //~ Zeros
fn late_32(t: Fahrenheit) -> Celsius { t / 1.8 - 32.0 } //~ Zeros
fn no_273(t: Fahrenheit) -> Temperature { (t - 32.0) / 1.8 } //~ Zeros
fn no_scale(t: Celsius) -> Fahrenheit { t + 32.0 } //~ Units

fn density(p: Pressure, t: Celsius) -> Density { p / (R * (t + 273.15)) }
fn reading_as_factor(p: Pressure, t: Celsius) -> Density { p / (R * t) } //~ ReadingAsFactor
fn reading_in_a_power(t: Celsius) -> dim![Theta^4] { t.powi(4) } //~ ReadingAsFactor
fn gas(p: Pressure, rho: Density) -> Celsius { p / (R * rho) - 273.15 }
fn gas_in_kelvin(p: Pressure, rho: Density) -> Celsius { p / (R * rho) } //~ Zeros
fn heat(c: HeatCapacity, from: Celsius, to: Celsius) -> Energy { c * (to - from) }
fn resistance(r: Resistance, alpha: InverseTemperature, t: Celsius) -> Resistance { r * (1.0 + alpha * (t - 20.0)) }
fn above_ice(alpha: InverseTemperature, t: Temperature) -> f64 { alpha * (t - 273.15) }
fn lapse(rate: TemperatureGradient, h: Length) -> Celsius { 15.0 - rate * h }
fn warmer(t: Celsius, by: TemperatureDifference) -> Celsius { t + by + 5.0 }
fn mean(a: Celsius, b: Celsius) -> Celsius { (a + b) / 2.0 }
fn mean_of_many(ts: &[Celsius]) -> Celsius { ts.iter().sum::<f64>() / ts.len() as f64 }
fn mean_by_loop(ts: &[Celsius]) -> Celsius { let mut sum = 0.0; for t in ts { sum += t; } sum / ts.len() as f64 }
fn cooled(mut t: Celsius, air: Celsius, k: f64) -> Celsius { for _ in 0..100 { t += k * (air - t); } t }
fn sum(a: Temperature, b: Temperature) -> Temperature { a + b } //~ Weights
fn difference(a: Celsius, b: Celsius) -> Temperature { a - b } //~ Weights
fn distance(a: Celsius, b: Celsius) -> TemperatureDifference { (a - b).abs() }
fn compared(a: Celsius, b: Temperature) -> bool { a < b } //~ Zeros

fn lerp(a: f64, b: f64, t: f64) -> f64 { a + (b - a) * t }
fn to_kelvin(t: f64) -> f64 { t + 273.15 }
fn square(x: f64) -> f64 { x * x }
fn between(a: Celsius, b: Celsius) -> Celsius { lerp(a, b, 0.3) }
fn between_in_kelvin(a: Celsius, b: Celsius) -> Temperature { lerp(a, b, 0.3) } //~ Zeros
fn by_a_helper(t: Celsius) -> Temperature { to_kelvin(t) }
fn by_a_helper_twice(t: Temperature) -> Temperature { to_kelvin(t) } //~ OffsetAgain
fn factor_in_a_helper(t: Celsius) -> dim![Theta^2] { square(t) } //~ ReadingAsFactor

fn work_and_torque(w: Energy, t: Torque) -> Energy { w + t } //~ Kinds
fn work(t: Torque, a: Angle) -> Energy { t * a }
fn angular(f: Frequency) -> AngularVelocity { TAU * f }
fn hertz_for_radians(f: Frequency) -> AngularVelocity { f } //~ Kinds
fn kind_through_a_helper(a: Frequency, b: Frequency) -> AngularVelocity { lerp(a, b, 0.5) } //~ Kinds
fn kind_after_a_zero(f: Frequency, stop: bool) -> AngularVelocity { let mut x = 0.0; if !stop { x = f; } x } //~ Kinds
fn recast(t: Torque) -> Energy { t as Energy }

fn formula_for_celsius(t: Temperature) -> Fahrenheit { t * 1.8 + 32.0 } //~ Zeros
fn offset_on_a_difference(a: Celsius, b: Celsius, c: dim![Energy / Temperature]) -> Energy { c * (a - b + 273.15) } //~ OffsetAgain
fn warmer_than_ice(rise: TemperatureDifference) -> Temperature { ICE + rise }
fn difference_as_a_reading(a: Celsius, b: Celsius) -> Fahrenheit { (a - b) * 1.8 + 32.0 } //~ OffsetAgain
fn weighted(a: Celsius, b: Celsius, m: Mass, n: Mass) -> Celsius { (a * m + b * n) / (m + n) } //~ ReadingAsFactor
fn relaxed_to_kelvins(a: Temperature, k: Temperature) -> Celsius { let t = a - 273.15; t + 0.2 * (k - t) } //~ Zeros
fn relaxed(a: Temperature, c: Celsius) -> Celsius { let t = a - 273.15; t + 0.2 * (c - t) }
fn average(v: &[f64]) -> f64 { v.iter().sum::<f64>() / v.len() as f64 }
fn averaged(a: Temperature, b: Temperature) -> Celsius { average(&[a - 273.15, b - 273.15]) }
fn gas_in_celsius(p: Pressure, rho: Density) -> Celsius { p / (rho * R) - 273.15 }
fn gas_inverted(p: Pressure, rho: Density) -> Celsius { p / (rho * R) + 273.15 } //~ Zeros
fn gas_mistyped(p: Pressure, rho: Density) -> Celsius { p / (rho * R) - 283.15 } //~ Zeros
fn gas_above_ambient(p: Pressure, rho: Density) -> TemperatureDifference { p / (rho * R) - 288.15 }
fn averaged_beside_kelvins(a: Temperature, k: Temperature) -> Celsius { 0.5 * (average(&[a - 273.15]) + k) } //~ Zeros
fn degree_days(ts: &[Temperature], day: Time) -> dim![Temperature * Time] { ts.iter().map(|t| t - 273.15).sum::<f64>() * day }
fn offset_before_a_difference(c: Celsius, k: Temperature) -> TemperatureDifference { c + 273.15 - k }
fn offset_after_a_difference(c: Celsius, k: Temperature) -> TemperatureDifference { c - k + 273.15 }
fn inverted_before_a_difference(c: Celsius, k: Temperature) -> TemperatureDifference { c - 273.15 - k } //~ OffsetAgain
fn mistyped_before_a_difference(c: Celsius, k: Temperature, s: Entropy) -> Energy { s * (c + 283.15 - k).abs() } //~ MixedDifference
fn mistyped_rankine(k: Temperature) -> Fahrenheit { k * 1.8 - 469.67 } //~ Zeros
fn fahrenheit_as_factor(t: Fahrenheit, s: Entropy) -> Energy { s * t } //~ ReadingAsFactor
fn one_reading_at_each_use(p: Pressure, rho: Density, q: Pressure) -> Celsius { let t = p / (rho * R) - 273.15; t + 0.2 * (q / (rho * R) - t) } //~ Zeros
fn one_reading_in_a_helper(p: Pressure, rho: Density, q: Pressure) -> Celsius { lerp(p / (rho * R) - 273.15, q / (rho * R) - 283.15, 0.25) } //~ Zeros
