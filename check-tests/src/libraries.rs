use dimensia_types::*;
use nalgebra::{Isometry3, Point3, RealField, Rotation3, Unit, UnitQuaternion, Vector3};
use ndarray::{Array1, Array2, Zip, s};
use num_complex::Complex64;
use rayon::prelude::*;

fn torque(r: Vector3<Length>, f: Vector3<Force>) -> Vector3<Torque> { r.cross(&f) }
fn attraction(mu: GravitationalParameter, r: &Vector3<Length>) -> Vector3<Acceleration> { -r * mu / r.norm().powi(3) }
fn attraction_wrongly(mu: GravitationalParameter, r: &Vector3<Length>) -> Vector3<Acceleration> { -r * mu / r.norm_squared() } //~ Dimensions
fn rotated(q: UnitQuaternion<f64>, r: Rotation3<f64>, v: Vector3<Velocity>) -> Vector3<Velocity> { q.inverse() * (r * v) }
fn turned(axis: Unit<Vector3<f64>>, a: dim![Angle in deg]) -> Rotation3<f64> { Rotation3::from_axis_angle(&axis, a) } //~ Units
fn between(a: Point3<Length>, b: Point3<Length>) -> Length { (b - a).norm() + nalgebra::distance(&a, &b) + a.x }
fn moved(pose: dim![Length, Isometry3<f64>], p: Point3<Length>, v: Vector3<Velocity>) -> Velocity { (pose * v).x + (pose * p).y } //~ Dimensions
fn along(r: Vector3<Length>, speed: Velocity) -> Vector3<Velocity> { Unit::new_normalize(r).into_inner() * speed + Vector3::z() * speed }
fn normalised(mut r: Vector3<Length>) -> (Vector3<f64>, Length) { let n = r.normalize_mut(); (r, n) }
fn gathered(forces: &[Vector3<Force>]) -> Vector3<Force> { let mut sum = Vector3::zeros(); for f in forces { sum += f; } sum }
fn bare_vector(m: Mass) -> Vector3<Force> { Vector3::new(0.0, 0.0, -9.81) * m } //~ Dimensions
fn generic<N: RealField + Copy>(m: Mass<N>, v: Vector3<Velocity<N>>) -> Energy<N> { m * v.dot(&v) * nalgebra::convert(0.5) }

fn glam_step(x: dim![Length, glam::Vec3], v: dim![Velocity, glam::Vec3], dt: Time<f32>) -> dim![Length, glam::Vec3] { x + v * dt + glam::Vec3::ZERO }
fn glam_wrongly(x: dim![Length, glam::DVec3]) -> Length { x.normalize().dot(x) + x.length_squared() } //~ Dimensions
fn glam_rotated(q: glam::Quat, f: dim![Force, glam::Vec3]) -> Force<f32> { (q * f).y }

fn gradient(u: &Array1<Temperature>, dx: Length) -> Array1<TemperatureGradient> { (&u.slice(s![1..]) - &u.slice(s![..-1])) / dx }
fn grid(p: &Array2<Pressure>, a: Area) -> Force { p[[0, 1]] * a + p.mapv(|p| p * a).sum() }
fn zipped(x: &mut Array1<Length>, v: &Array1<Velocity>) { Zip::from(x).and(v).for_each(|x, v| *x += v); } //~ Dimensions

fn impedance(r: Resistance, l: Inductance, w: AngularVelocity) -> dim![Impedance, Complex64] { Complex64::new(r, w * l) }
fn impedance_wrongly(r: Resistance, c: Capacitance, w: AngularVelocity) -> dim![Impedance, Complex64] { r + Complex64::i() * w * c } //~ Dimensions
fn with_libm(a: Area, angle: Angle) -> Length { libm::sqrt(a) * libm::cos(angle) + f64::from(libm::powf(a as f32, 0.5)) }
fn parallel(ms: &[Mass], vs: &[Velocity]) -> Energy { ms.par_iter().zip(vs).map(|(m, v)| m * v).reduce(|| 0.0, |a, b| a + b) } //~ Dimensions

fn zipped_by_a_macro(x: &mut ndarray::Array1<Length>, v: &ndarray::Array1<Velocity>, dt: Time) { ndarray::azip!((x in x, &v in v) *x += v * dt); }
fn zipped_without_dt(x: &mut ndarray::Array1<Length>, v: &ndarray::Array1<Velocity>) { ndarray::azip!((x in x, &v in v) *x += v); } //~ Dimensions
fn joined(a: ndarray::Array1<Length>, b: ndarray::Array1<Time>) { let _ = ndarray::concatenate![ndarray::Axis(0), a, b]; } //~ Dimensions
fn folded_in_parallel(masses: &[Mass]) -> Time { use rayon::prelude::*; masses.par_iter().fold(|| 0.0, |sum, m| sum + m).sum() } //~ Dimensions
fn written_by_unseen_code(mut m: dim![Area, nalgebra::Matrix2<f64>], t: Time) { m.hegerc(t, &nalgebra::Vector2::x(), &nalgebra::Vector2::x(), 1.0); } //~ NotPure
fn one_of_a_field<N: nalgebra::RealField>(v: Velocity<N>) -> Velocity<N> { N::one() - v } //~ Dimensions
