use dimensia_types::*;
use std::ops::{Add, AddAssign, Div, DivAssign, Index, Mul, Neg, Sub};

fn lerp(a: f64, b: f64, t: f64) -> f64 { a + (b - a) * t }
fn both(x: Length, p: Pressure) -> Force { lerp(x, 2.0 * x, 0.5).powi(2) * lerp(p, 1e5, 0.5) }
fn mixed(x: Length, p: Pressure) -> Length { lerp(x, p, 0.5) } //~ Dimensions
fn bare_ends(t: f64) -> Length { lerp(0.0, 100.0, t) }
fn polynomial(x: f64) -> f64 { x + x * x }
fn not_generic(x: Length) -> Length { polynomial(x) } //~ Dimensions
fn undeclared_nonsense(x: f64, d: std::time::Duration) -> f64 { x.sin() + d.as_secs_f64() }
fn needs(m: Mass, v: Velocity) -> Momentum { m * v }
fn undeclared_caller(x: f64) -> f64 { needs(x, x) } //~ Dimensions
fn wrapper(a: f64, b: f64) -> f64 { needs(a, b) }
fn through_wrapper(m: Mass, x: Length) -> Momentum { wrapper(m, x) } //~ Dimensions

fn interpolate(xs: &[f64], ys: &[f64], x: f64) -> f64 {
    let i = xs.partition_point(|&known| known < x).clamp(1, xs.len() - 1);
    lerp(ys[i - 1], ys[i], (x - xs[i - 1]) / (xs[i] - xs[i - 1]))
}
const HEIGHTS: [f64; 3] = [0.0, 1e3, 5e3];
const DENSITIES: [f64; 3] = [1.225, 1.112, 0.736];
const DECLARED_HEIGHTS: [Length; 3] = HEIGHTS;
fn from_bare_tables(h: Length) -> Density { interpolate(&HEIGHTS, &DENSITIES, h) }
fn from_the_wrong_column(v: Velocity) -> Density { interpolate(&DECLARED_HEIGHTS, &DENSITIES, v) } //~ Dimensions

fn total(xs: &[f64]) -> f64 { if xs.is_empty() { 0.0 } else { xs[0] + total(&xs[1..]) } }
fn recursive(xs: &[Length]) -> Length { total(xs) }
fn recursive_wrongly(xs: &[Length]) -> Time { total(xs) } //~ Dimensions
fn power(x: f64, n: u32) -> f64 { if n == 0 { 1.0 } else { x * power(x, n - 1) } }
fn recursive_power(x: Length) -> Area { power(x, 2) } //~ Dimensions
fn even(x: f64, y: f64, n: u32) -> f64 { if n == 0 { x } else { odd(x, y, n - 1) } }
fn odd(x: f64, y: f64, n: u32) -> f64 { if n == 0 { y } else { even(x, y, n - 1) } }
fn mutual(x: Length) -> Length { even(x, x, 3) + odd(x, 1.0, 2) }
fn mutual_wrongly(x: Length, t: Time) -> Length { odd(t, x, 3) } //~ Dimensions

fn fill(out: &mut Vec<f64>, x: f64) { out.push(x); }
fn filled(x: Length) -> Time { let mut v = Vec::new(); fill(&mut v, x); v[0] } //~ Dimensions
fn bisect(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    while high - low > 1e-9 { let middle = (low + high) / 2.0; if f(middle) > 0.0 { high = middle } else { low = middle } }
    low
}
fn fall_time(g: Acceleration, h: Length) -> Time { bisect(|t| 0.5 * g * t * t - h, 0.0, 100.0) }
fn fall_time_wrongly(g: Acceleration, h: Length) -> Time { bisect(|t| 0.5 * g * t - h, 0.0, 100.0) } //~ Dimensions

#[derive(Clone, Copy, Default, PartialEq)]
struct Vec3 { x: f64, y: f64, z: f64 }
impl Vec3 {
    const ZERO: Self = Self::new(0.0, 0.0, 0.0);
    const fn new(x: f64, y: f64, z: f64) -> Self { Self { x, y, z } }
    fn dot(self, other: Self) -> f64 { self.x * other.x + self.y * other.y + self.z * other.z }
    fn norm(self) -> f64 { self.dot(self).sqrt() }
}
impl Add for Vec3 { type Output = Self; fn add(self, o: Self) -> Self { Self::new(self.x + o.x, self.y + o.y, self.z + o.z) } }
impl Neg for Vec3 { type Output = Self; fn neg(self) -> Self::Output { self * -1.0 } }
impl Sub for Vec3 { type Output = Self; fn sub(self, o: Self) -> Self { self + -o } }
impl Mul<f64> for Vec3 { type Output = Self; fn mul(self, k: f64) -> Self { Self::new(self.x * k, self.y * k, self.z * k) } }
impl Mul<Vec3> for f64 { type Output = Vec3; fn mul(self, v: Vec3) -> Vec3 { v * self } }
impl AddAssign for Vec3 { fn add_assign(&mut self, o: Self) { *self = *self + o; } }
impl DivAssign<f64> for Vec3 { fn div_assign(&mut self, k: f64) { self.x /= k; self.y /= k; self.z /= k; } }

type Position = dim![Length, Vec3];
struct Body { mass: Mass, position: Position, velocity: dim![Velocity, Vec3], drag: f64 }

fn work(force: dim![Force, Vec3], path: Position) -> Energy { force.dot(path) }
fn offset(a: Position, v: dim![Velocity, Vec3]) -> Position { a + v } //~ Dimensions
fn doubled(a: Position) -> dim![Force, Vec3] { a * 2.0 } //~ Dimensions
fn direction(mut a: Position) -> dim![Dimensionless, Vec3] { let n = a.norm(); a /= n; a }
fn zero_twice(a: Position, v: dim![Velocity, Vec3]) -> bool { let zero = Vec3::ZERO; a == zero && v == zero }
fn by_alias(t: Time) -> Length { Position::new(t, t, t).x } //~ Dimensions

impl Body {
    fn step(&mut self, force: dim![Force, Vec3], dt: Time) {
        self.velocity += force * (dt / self.mass);
        self.position += dt * self.velocity;
    }
    fn step_wrongly(&mut self, dt: Time) { self.position += self.velocity; } //~ Dimensions
    fn field_keeps_its_own(&mut self, dt: Time) { self.mass /= dt; } //~ Dimensions
    fn plain_field(&self) -> Mass { self.mass + self.drag } //~ Dimensions
    fn energy(&self) -> f64 { 0.5 * self.mass * self.velocity.dot(self.velocity) }
    fn heavier(&self, mass: Time) -> Self { Self { mass, ..*self } } //~ Dimensions
}
fn inferred_result(body: &Body) -> Energy { body.energy() }
fn inferred_result_wrongly(body: &Body) -> Power { body.energy() } //~ Dimensions
fn summed(bodies: &[Body]) -> dim![Momentum, Vec3] {
    let mut sum = Vec3::default();
    for body in bodies { sum += body.velocity * body.mass; }
    sum
}

struct Spring { stiffness: f64, rest: f64 }
impl Spring { fn force(&self, x: f64) -> f64 { self.stiffness * (self.rest - x) } }
fn spring(k: Stiffness, x: Length) -> Force { Spring { stiffness: k, rest: 0.1 }.force(x) }
fn spring_wrongly(k: Stiffness, x: Length) -> Force { Spring { stiffness: x, rest: x }.force(x) } //~ Dimensions

#[derive(Clone, Copy)]
struct Pair<T> { low: T, high: T }
impl<T: Sub<Output = T> + Copy> Pair<T> { fn width(&self) -> T { self.high - self.low } }
fn generic_struct(range: Pair<Length>) -> Length { range.width() }
fn generic_struct_wrongly(range: Pair<Length>) -> Pair<Time> { range } //~ Dimensions

struct Tree { weight: f64, children: Vec<Tree> }
impl Tree { fn total(&self) -> f64 { self.weight + self.children.iter().map(Tree::total).sum::<f64>() } }
fn tree(m: Mass) -> Time { Tree { weight: m, children: vec![] }.total() } //~ Dimensions

fn single(m: Mass<f32>, v: Velocity<f32>) -> Energy<f32> { m * v } //~ Dimensions
fn generic<N: num_traits::Float>(m: Mass<N>, v: Velocity<N>) -> Energy<N> { N::from(0.5).unwrap() * m * v.powi(2) }
fn generic_wrongly<N: num_traits::Float>(m: Mass<N>, k: N) -> Mass<N> { m + k } //~ Dimensions
fn generic_one<N: num_traits::Float>(x: Length<N>) -> Length<N> { N::one() - x } //~ Dimensions

fn rk4<S>(f: impl Fn(f64, S) -> S, t: f64, y: S, h: f64) -> S where S: Copy + Add<Output = S> + Mul<f64, Output = S> {
    let k1 = f(t, y);
    let k2 = f(t + h / 2.0, y + k1 * (h / 2.0));
    let k3 = f(t + h / 2.0, y + k2 * (h / 2.0));
    let k4 = f(t + h, y + k3 * h);
    y + (k1 + k2 * 2.0 + k3 * 2.0 + k4) * (h / 6.0)
}
fn cooling(m: Mass, tau: Time, dt: Time) -> Mass { rk4(|_, m| -m / tau, 0.0, m, dt) }
fn cooling_by_a_bare_step(m: Mass, tau: Time) -> Mass { rk4(|_, m| -m / tau, 0.0, m, 0.01) }
fn cooling_wrongly(m: Mass, tau: Time, dt: Time) -> Mass { rk4(|_, m| -m * tau, 0.0, m, dt) } //~ Dimensions
fn drifting(x: Position, v: dim![Velocity, Vec3], dt: Time) -> Position { rk4(|_, _| v, 0.0, x, dt) }

fn euler_into(y: f64, h: f64, rate: impl Fn(f64, &mut f64)) -> f64 { let mut k = 0.0; rate(y, &mut k); y + h * k }
fn written_by_a_closure(y: Length, t: Time) -> Length { euler_into(y, t, |y, k| *k = y / t) }
fn written_wrongly_by_a_closure(y: Length, t: Time) -> Length { euler_into(y, t, |y, k| *k = y) } //~ Dimensions
fn written_by_a_parameter(fill: impl Fn(&mut [Time])) -> Length { let mut k = [0.0; 2]; fill(&mut k); k[0] } //~ Dimensions
fn pushed_closure(v: Velocity, all: &mut Vec<Box<dyn Fn(Time) -> Length>>) { all.push(Box::new(move |t| v * t)); }
fn pushed_wrong_closure(v: Velocity, all: &mut Vec<Box<dyn Fn(Time) -> Length>>) { all.push(Box::new(move |t| v / t)); } //~ Dimensions
struct Terms { all: Vec<Box<dyn Fn(f64) -> f64>> }
impl Terms {
    fn add(&mut self, term: impl Fn(f64) -> f64 + 'static) { self.all.push(Box::new(term)) }
    fn at(&self, t: f64) -> f64 { self.all.iter().map(|term| term(t)).sum() }
}
fn kept_closure(v: Velocity, t: Time) -> Length { let mut terms = Terms { all: Vec::new() }; terms.add(move |t| v * t); terms.at(t) }
fn kept_wrong_closure(v: Velocity, t: Time) -> Length { let mut terms = Terms { all: Vec::new() }; terms.add(move |_| v); terms.at(t) } //~ Dimensions
