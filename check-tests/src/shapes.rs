//! Slices and matrices of mixed entries whose types do not give their sizes.

use dimensia_types::*;
use nalgebra::*;
use ndarray::{Array1, array};

struct Oscillator { k: dim![M/T^2], m: Mass, x: Length, v: Velocity }

impl Oscillator {
    fn rate_into(&self, y: &[f64], rate: &mut [f64]) { rate[0] = y[1]; rate[1] = -self.k / self.m * y[0]; }
    fn rate(&self, y: &[f64]) -> Vec<f64> { vec![y[1], -self.k / self.m * y[0]] }
    fn rate_of_vector(&self, y: &DVector<f64>) -> DVector<f64> { DVector::from_vec(vec![y[1], -self.k / self.m * y[0]]) }
    fn rate_of_array(&self, y: &Array1<f64>) -> Array1<f64> { array![y[1], -self.k / self.m * y[0]] }
    fn get(&self) -> Vec<f64> { vec![self.x, self.v] }
    fn get_if(&self, is_wanted: bool) -> Option<Vec<f64>> { if !is_wanted { return None; } Some(self.get()) }
    fn set(&mut self, y: &[f64]) { self.x = y[0]; self.v = y[1]; }
    fn set_by_pattern(&mut self, y: &[f64]) { if let [x, v] = y { self.x = *x; self.v = *v; } }
    fn set_through(&mut self, y: Vec<f64>) { self.set(&y); }
    fn one_entry_twice(&mut self, y: &[f64]) { self.x = y[0]; self.v = y[0]; } //~ Dimensions
    fn swapped(&mut self) { let y = self.get(); self.set(&[y[1], y[0]]); } //~ Dimensions
    fn all_lengths(&mut self, lengths: &[Length]) { self.set(lengths); } //~ Dimensions
    fn step(&mut self, dt: Time) { let y = self.get(); let next: Vec<f64> = y.iter().zip(self.rate(&y)).map(|(y, k)| y + dt * k).collect(); self.set(&next); }
    fn step_of_array(&self, dt: Time) -> Length { let y = array![self.x, self.v]; (&y + &self.rate_of_array(&y) * dt)[0] }
    fn step_without_dt(&self) { let y = array![self.x, self.v]; let _ = &y + &self.rate_of_array(&y); } //~ Dimensions
}

type State = dim![[L, L/T], Vector2<f64>];
type Covariance = dim![[L, L/T] * [L, L/T], Matrix2<f64>];
struct Filter { x: State, p: Covariance }

impl Filter {
    fn update<const M: usize>(&mut self, h: SMatrix<f64, M, 2>, z: SVector<f64, M>, r: SMatrix<f64, M, M>) {
        let gain = self.p * h.transpose() * (h * self.p * h.transpose() + r).try_inverse().unwrap();
        self.x += gain * (z - h * self.x);
        self.p = (Matrix2::identity() - gain * h) * self.p;
    }
    fn update_dynamic(&mut self, h: &DMatrix<f64>, z: &DVector<f64>, r: &DMatrix<f64>) {
        let gain = self.p * h.transpose() * (h * self.p * h.transpose() + r).try_inverse().unwrap();
        self.x += &gain * (z - h * self.x);
    }
    fn update_without_inverse<const M: usize>(&mut self, h: SMatrix<f64, M, 2>) {
        let gain = h.transpose() * (h * self.p * h.transpose());
        self.p -= gain * h; //~ Dimensions
    }
    fn speed(&mut self, z: Velocity, spread: Velocity) { self.update(Matrix1x2::new(0.0, 1.0), Vector1::new(z), Matrix1::new(spread * spread)); }
    fn speed_unsquared(&mut self, z: Velocity, spread: Velocity) { self.update(Matrix1x2::new(0.0, 1.0), Vector1::new(z), Matrix1::new(spread)); } //~ Dimensions
    fn speed_for_height(&mut self, z: Velocity) { self.update(Matrix1x2::new(1.0, 0.0), Vector1::new(z), Matrix1::new(z * z)); } //~ Dimensions
    fn both(&mut self, z: State, r: Covariance) { self.update(Matrix2::identity(), z, r); }
    fn one_wrong_matrix(&mut self, q: Covariance, dt: Time) {
        let f = Matrix2::new(1.0, 0.0, dt, 1.0);
        self.x = f * self.x; //~ Dimensions
        self.p = f * self.p * f.transpose() + q;
    }
}

type Orbit = dim![[L, L, L, L/T, L/T, L/T], Vector6<f64>];
fn stacked(r: dim![Length, Vector3<f64>], v: dim![Velocity, Vector3<f64>]) -> Orbit { stack![r; v] }
fn stacked_wrongly(r: dim![Length, Vector3<f64>], v: dim![Velocity, Vector3<f64>]) -> Orbit { stack![v; r] } //~ Dimensions
fn chained(r: dim![Length, Vector3<f64>], v: dim![Velocity, Vector3<f64>]) -> Orbit { Vector6::from_iterator(r.iter().chain(v.iter()).cloned()) }
fn event(r: dim![Length, Vector3<f64>], t: Time) -> dim![[L, L, L, T], Vector4<f64>] { r.push(t) }
fn columns(a: State, b: State) -> dim![[L, L/T] * [1, 1], Matrix2<f64>] { Matrix2::from_columns(&[a, b]) }
fn exponential(x: State, k: dim![1/T^2], dt: Time) -> State { (Matrix2::new(0.0, 1.0, -k, 0.0) * dt).exp() * x }
fn exponential_without_dt(x: State, k: dim![1/T^2]) -> State { Matrix2::new(0.0, 1.0, -k, 0.0).exp() * x } //~ Dimensions
fn three_steps(x: State, dt: Time) -> State { Matrix2::new(1.0, dt, 0.0, 1.0).pow(3) * x }
fn inferred(x: State) -> Matrix2<dim![_]> { x * x.transpose() }
fn by_name(mut p: Covariance, v: Velocity) { use std::ops::AddAssign; p.fixed_view_mut::<1, 1>(1, 1).add_assign(Matrix1::new(v)); } //~ Dimensions
fn table(x: Length, t: Time) { for (name, value) in [("x", x), ("t", t)] { println!("{name} {value}"); } }

fn rest_summed(y: &[f64]) -> f64 { if y.is_empty() { 0.0 } else { y[0] + rest_summed(&y[1..]) } }
fn recursion_over_entries(x: Length, v: Velocity) -> Length { rest_summed(&[x, v]) } //~ Dimensions
type Transition = dim![[L, L/T] / [L, L/T], Matrix2<f64>];
fn flattened(f: Transition) -> Transition { Matrix2::from_column_slice(f.as_slice()) }
fn flattened_across(f: Transition) -> Transition { Matrix2::from_row_slice(f.as_slice()) } //~ Dimensions
fn dt_forgotten(filter: &mut Filter) {
    let f = Matrix2::new(1.0, 1.0, 0.0, 1.0);
    filter.x = f * filter.x; //~ Dimensions
    filter.p = f * filter.p * f.transpose();
}

struct AnyFilter { x: DVector<f64>, p: DMatrix<f64> }
impl AnyFilter {
    fn new(x: DVector<f64>, p: DMatrix<f64>) -> Self { Self { x, p } }
    fn predict(&mut self, f: &DMatrix<f64>) { self.x = f * &self.x; self.p = f * &self.p * f.transpose(); }
}
fn any_filter(x: Length, v: Velocity) -> AnyFilter { AnyFilter::new(dvector![x, v], DMatrix::from_diagonal(&dvector![x * x, v * v])) }
fn predicted(x: Length, v: Velocity, dt: Time) -> Velocity { let mut filter = any_filter(x, v); filter.predict(&dmatrix![1.0, dt; 0.0, 1.0]); filter.x[1] }
fn predicted_wrongly(x: Length, v: Velocity, dt: Time) { any_filter(x, v).predict(&dmatrix![1.0, 0.0; dt, 1.0]); } //~ Dimensions
fn wrong_entry(x: Length, v: Velocity) -> Length { any_filter(x, v).x[1] } //~ Dimensions

fn error_norm(error: &[f64; 2], y: &[f64; 2], absolute: f64, relative: f64) -> f64 { (0..2).map(|i| error[i] / (absolute + relative * y[i].abs())).sum() }
fn a_tolerance_for_each_entry(error: dim![[L, L/T], [f64; 2]], y: dim![[L, L/T], [f64; 2]]) -> f64 { error_norm(&error, &y, 1e-9, 1e-6) }
fn one_declared_tolerance(y: dim![[L, L/T], [f64; 2]], most: Length) -> f64 { error_norm(&y, &y, most, 1e-6) } //~ Dimensions
fn flipped(a: [[f64; 2]; 2]) -> [[f64; 2]; 2] { let mut b = [[0.0; 2]; 2]; for i in 0..2 { for j in 0..2 { b[j][i] = a[i][j]; } } b }
fn applied(a: [[f64; 2]; 2], x: [f64; 2]) -> [f64; 2] { a.map(|row| row[0] * x[0] + row[1] * x[1]) }
fn zeros_through_a_transpose(x: dim![[L, L/T], [f64; 2]], dt: Time) -> dim![[L, L/T], [f64; 2]] { applied(flipped([[1.0, 0.0], [dt, 1.0]]), x) }
fn sigma_point(x: State, p: Covariance, i: usize) -> State { x + p.cholesky().unwrap().l().column(i) }
fn sigma_points(x: State, p: Covariance) -> Vec<State> { p.cholesky().unwrap().l().column_iter().map(|column| x + column).collect() }
fn any_column(x: State, p: Covariance, i: usize) -> State { x + p.column(i) } //~ Dimensions
fn mean_of_columns(a: State, b: State) -> State { Matrix2::from_columns(&[a, b]).column_mean() }
