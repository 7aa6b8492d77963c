//! Values behind `dyn Trait` and `impl Trait`.

use std::rc::Rc;

use dimensia_types::*;

trait Field { fn at(&self, x: Length) -> Force; }
struct Spring { k: f64 }
impl Field for Spring { fn at(&self, x: Length) -> Force { -self.k * x } }
struct Weight { f: Force }
impl Field for Weight { fn at(&self, _: f64) -> f64 { self.f } }
struct Both(Box<dyn Field>, Box<dyn Field>);
impl Field for Both { fn at(&self, x: Length) -> Force { self.0.at(x) + self.1.at(x) } }

fn boxed(m: Mass) -> Box<dyn Field> { Box::new(Spring { k: m }) } //~ Dimensions
fn either(k: dim![M/T^2], f: Force, c: bool) -> Box<dyn Field> { if c { Box::new(Spring { k }) } else { Box::new(Weight { f }) } }
fn chosen(k: Mass, f: Force, c: u8) -> Force { let it: Rc<dyn Field> = match c { 0 => Rc::new(Weight { f }), _ => Rc::new(Spring { k }) }; it.at(1.0) } //~ Dimensions
fn nested(m: Mass) -> Both { Both(Box::new(Spring { k: 3.0 }), Box::new(Spring { k: m })) } //~ Dimensions
fn pushed(m: Mass, all: &mut Vec<Box<dyn Field + Send>>) { all.push(Box::new(Spring { k: m })); } //~ Dimensions
fn returned(m: Mass) -> impl Field { Spring { k: m } } //~ Dimensions
fn spring(k: f64) -> Box<dyn Field> { Box::new(Spring { k }) }
fn made_rightly(k: dim![M/T^2]) -> Force { spring(k).at(1.0) }
fn made_wrongly(m: Mass) -> Force { spring(m).at(1.0) } //~ Dimensions

trait Shape { fn area(&self) -> f64; fn grow(&mut self, by: f64); }
struct Square(f64);
impl Shape for Square { fn area(&self) -> f64 { self.0 * self.0 } fn grow(&mut self, by: f64) { self.0 += by } }
struct Oblong(f64, f64);
impl Shape for Oblong { fn area(&self) -> f64 { self.0 * self.1 } fn grow(&mut self, by: f64) { self.0 += by } }
struct Group(Vec<Box<dyn Shape>>);
impl Shape for Group { fn area(&self) -> f64 { self.0.iter().map(|s| s.area()).sum() } fn grow(&mut self, by: f64) { for s in &mut self.0 { s.grow(by) } } }

fn grouped(a: Length, b: Length) -> Area { Group(vec![Box::new(Square(a)), Box::new(Oblong(a, b))]).area() }
fn grouped_with_a_time(a: Length, t: Time) -> Area { Group(vec![Box::new(Square(a)), Box::new(Oblong(a, t))]).area() } //~ Dimensions
fn grown(a: Length, t: Time) { let mut s: Box<dyn Shape> = Box::new(Square(a)); s.grow(t); } //~ Dimensions
fn total(shapes: &[&dyn Shape]) -> f64 { shapes.iter().map(|s| s.area()).sum() }
fn borrowed(a: Length) -> Area { total(&[&Square(a), &Oblong(a, a)]) }
fn borrowed_times(t: Time) -> Area { total(&[&Square(t), &Oblong(t, t)]) } //~ Dimensions
fn square(side: f64) -> impl Shape { Square(side) }
fn opaque(a: Length) -> Area { square(a).area() }
fn opaque_wrongly(a: Length) -> Length { square(a).area() } //~ Dimensions

trait Curve { fn at(&self, t: f64) -> f64; }
impl<F: Fn(f64) -> f64> Curve for F { fn at(&self, t: f64) -> f64 { self(t) } }
fn closure(v: Velocity, t: Time) -> Length { let c: Box<dyn Curve> = Box::new(move |t: f64| v * t); c.at(t) }
fn closure_wrongly(v: Velocity, t: Time) -> Length { let c: Box<dyn Curve> = Box::new(move |t: f64| v / t); c.at(t) } //~ Dimensions

fn only_shown(x: Length, t: Time) { let mut all: Vec<&dyn std::fmt::Debug> = Vec::new(); all.push(&x); all.push(&t); }
