//! Scaling in place changes the unit of what a variable owns, and of nothing else.

use std::cell::RefCell;
use std::rc::Rc;

use dimensia_types::*;
use nalgebra::{Matrix3, Vector3};
use ndarray::{Array1, Array2, ArrayViewMut1};

#[derive(Clone, Copy, Default)]
struct Pair { x: f64, y: f64 }
impl Pair {
    fn scale(&mut self, k: f64) { self.x *= k; self.y = self.y * k; }
    fn normalize(&mut self) { let n = self.x.hypot(self.y); self.scale(1.0 / n); }
}
impl std::ops::DivAssign<f64> for Pair { fn div_assign(&mut self, k: f64) { self.x /= k; self.y /= k; } }
struct Body { v: dim![Velocity, Pair] }

fn by_a_method(mut v: dim![Velocity, Pair], dt: Time) -> dim![Length, Pair] { v.scale(dt); v }
fn by_an_operator(mut p: dim![Momentum, Pair], m: Mass) -> dim![Velocity, Pair] { p /= m; p }
fn direction(mut v: dim![Velocity, Pair]) -> dim![Dimensionless, Pair] { v.normalize(); v }
fn no_longer_a_velocity(mut v: dim![Velocity, Pair]) -> dim![Velocity, Pair] { v.normalize(); v } //~ Dimensions
fn a_declared_field(mut body: Body, dt: Time) { body.v.scale(dt); } //~ Dimensions
fn inside_a_declared_field(mut body: Body, dt: Time) { body.v.x *= dt; } //~ Dimensions
fn damped(body: &mut Body) { body.v.scale(0.99); body.v.x *= -1.0; }
fn in_each_round(mut v: dim![Velocity, Pair], dt: Time, n: usize) { for _ in 0..n { v.scale(dt); } } //~ Dimensions
fn in_a_closure(mut v: dim![Velocity, Pair], dt: Time, n: usize) { (0..n).for_each(|_| v.scale(dt)); } //~ Dimensions

fn scale_all(all: &mut [f64], k: f64) { for x in all { *x *= k; } }
fn lent(mut v: Vec<Velocity>, dt: Time) -> Vec<Length> { scale_all(&mut v, dt); v }
fn lent_on(v: &mut [Velocity], dt: Time) { scale_all(v, dt); } //~ Dimensions
fn again(x: &mut f64, k: f64, n: u32) { if n > 0 { *x *= k; again(x, k, n - 1); } }
fn recursively(mut x: Length, t: Time) { again(&mut x, t, 3); } //~ Dimensions

fn centre(masses: &[Mass], places: &[[Length; 3]]) -> [Length; 3] {
    let (mut centre, mut total) = ([0.0; 3], 0.0);
    for (m, place) in masses.iter().zip(places) { total += m; for k in 0..3 { centre[k] += m * place[k]; } }
    for k in 0..3 { centre[k] /= total; }
    centre
}
fn two_of_three(mut f: [Force; 3], m: Mass) -> [Acceleration; 3] { f[0] /= m; f[1] /= m; f } //~ Dimensions
fn any_one(mut f: Vec<Force>, m: Mass, i: usize) { f[i] /= m; } //~ Dimensions
fn zipped(mut f: Vec<Force>, masses: &[Mass]) -> Vec<Acceleration> { for (a, m) in f.iter_mut().zip(masses) { *a /= m; } f }
fn for_each(mut f: Vec<Force>, m: Mass) -> Vec<Acceleration> { f.iter_mut().for_each(|a| *a /= m); f }
fn rows(mut f: Vec<[Force; 3]>, m: Mass) -> Vec<[Acceleration; 3]> { for row in &mut f { for a in row.iter_mut() { *a /= m; } } f }
fn converted(mut x: [dim![Length in mm]; 3]) -> [Length; 3] { for x in &mut x { *x /= 1000.0; } x }
fn cut_short(mut f: Vec<Force>, m: Mass) { for a in &mut f { if *a > 1.0 { break; } *a /= m; } } //~ Dimensions
fn only_some(mut f: Vec<Force>, m: Mass) { for a in &mut f { if *a > 1.0 { *a /= m; } } } //~ Dimensions
fn all_but_one(mut f: Vec<Force>, m: Mass) { for a in f.iter_mut().skip(1) { *a /= m; } } //~ Dimensions
fn shared(f: Rc<RefCell<[Force; 2]>>, m: Mass) { let mut guard = f.borrow_mut(); guard[0] /= m; } //~ Dimensions

fn owned_array(mut v: Array1<Velocity>, dt: Time) -> Array1<Length> { v.mapv_inplace(|v| v * dt); v }
fn borrowed_vector(v: &mut dim![Velocity, Vector3<f64>], dt: Time) { v.scale_mut(dt); } //~ Dimensions
fn a_column(mut m: dim![Velocity, Matrix3<f64>], dt: Time) { let mut column = m.column_mut(0); column *= dt; } //~ Dimensions
fn a_view(mut v: ArrayViewMut1<Velocity>, dt: Time) { v *= dt; } //~ Dimensions
fn each_row(v: &mut Array2<Velocity>, dt: Time) { for mut row in v.rows_mut() { row *= dt; } } //~ Dimensions

fn by_a_counter(mut f: Vec<Force>, masses: &[Mass]) -> Vec<Acceleration> { for i in 0..f.len() { f[i] /= masses[i]; } f }
fn from_the_second(mut f: Vec<Force>, m: Mass) { for i in 1..f.len() { f[i] /= m; } } //~ Dimensions
fn beside_a_neighbour(mut f: Vec<Force>, m: Mass) { for i in 0..f.len() { f[i] /= m; let _ = f[0]; } } //~ Dimensions
fn zipped_with_fewer(mut f: [Force; 3], masses: [Mass; 2]) { for (a, m) in f.iter_mut().zip(masses) { *a /= m; } } //~ Dimensions
fn zipped_with_a_part(mut f: Vec<Force>, masses: &[Mass]) { for (a, m) in f.iter_mut().zip(masses.iter().skip(1)) { *a /= m; } } //~ Dimensions
fn to_kelvin(mut t: Vec<dim![Temperature in degC]>) -> Vec<Temperature> { for t in &mut t { *t += 273.15; } t }
fn vector_to_kelvin(t: dim![Temperature in degC, Vector3<f64>]) -> dim![Temperature, Vector3<f64>] { t.add_scalar(273.15) }
