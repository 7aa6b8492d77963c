use dimensia::types::*;
use dimensia::{Quantity, dim, physics, si};

physics! {
    pub dimension Currency;
    pub unit EUR: Currency;
    pub unit furlong = 220[yd];
    pub const GAP: Length in mm = 2[mm];
    pub struct Pipe { pub bore: Length in mm, pub length: Length }
    impl Pipe { pub fn volume(&self) -> Volume in L { PI / 4 * self.bore^2 * self.length } }
    #[batch]
    pub fn drag(rho: Density, v: Velocity in km/h, area: Area) -> Force { rho * v^2 * area / 2 }
    pub fn rms<D>(xs: &[D]) -> D { sqrt(xs.iter().map(|x| x^2).sum() / xs.len() as f64) }
    pub fn inferred(x: Length, t: Time) -> _ { x / t }
}

mod importer {
    dimensia::physics! {
        use crate::formulas::{Currency, Pipe};
        pub fn cost(pipe: &Pipe, price: Currency / Length) -> Currency { pipe.length * price }
    }
}

#[dimensia::checked]
fn travelled(v: dim![Velocity in km/h], t: dim![Time in h]) -> dim![Length in km] { v * t }

fn called(rho: Density, v: Velocity, a: Area) -> Force { drag(rho, v * 3.6, a) }
fn called_in_si(rho: Density, v: Velocity, a: Area) -> Force { drag(rho, v, a) } //~ Units
fn swapped(rho: Density, a: Area) -> Force { drag(rho, a, 1.0) } //~ Dimensions
fn undeclared_caller() -> f64 { drag(1.2, GAP, 1.0) } //~ Dimensions
fn constant(x: Length) -> Length { x + GAP } //~ Units
fn field(x: Length) -> Pipe { Pipe { bore: x, length: x } } //~ Units
fn method(pipe: &Pipe) -> Volume { pipe.volume() * 1e-3 }
fn generic(xs: &[dim![Length in mm]]) -> dim![Length in mm] { rms(xs) }
fn generic_wrongly(xs: &[Length]) -> Time { rms(xs) } //~ Dimensions
fn hole(x: Length, t: Time) -> Length { inferred(x, t) } //~ Dimensions
fn attribute(t: Time) -> dim![Length in km] { travelled(50.0, t) } //~ Units
fn batched(out: &mut [Force], vs: &[Velocity]) { drag_batch(out, 1.2, vs, 2.0).unwrap(); } //~ Units
fn own_names(pipe: &Pipe, price: dim![Currency / Length]) -> dim![Currency in EUR] { importer::cost(pipe, price) }
fn own_names_wrongly(pipe: &Pipe, price: dim![Currency]) -> dim![Currency] { importer::cost(pipe, price) } //~ Dimensions
fn own_unit(x: dim![Length in furlong]) -> Length { x * 201.168 }
fn captured(m: Mass, v: Velocity) -> Energy { physics!(with (m: Mass, speed: Velocity = 2.0 * v) -> Energy { m * speed^2 }) }
fn captured_wrongly(m: dim![Mass in g]) -> Energy { physics!(with (m: Mass) -> Energy { m * si::c^2 }) } //~ Units
fn local_block(t: Time) -> Area { physics! { fn square(x: Length) -> Area { x^2 } } square(t) } //~ Dimensions

fn rest_energy(m: Mass) -> Energy { m * si::SPEED_OF_LIGHT_IN_VACUUM.powi(2) }
fn rest_energy_wrongly(m: Mass) -> Energy { m * si::SPEED_OF_LIGHT_IN_VACUUM } //~ Dimensions
fn constants_alone() -> f64 { si::ELECTRON_MASS + si::PLANCK_CONSTANT }
fn read(q: &Quantity) -> Force { q.value_in("N").unwrap() }
fn read_in_pounds(q: &Quantity) -> Result<Force, dimensia::QuantityError> { q.value_in("lbf") } //~ Units
fn written(x: Length) -> Quantity { Quantity::new(x, "ft".parse().unwrap()).unwrap() } //~ Units

physics! {
    #[batch]
    pub fn kicked(v: Velocity, a: Acceleration, dt: Time) -> Velocity { v + a * dt }
}
fn in_place(vs: &mut [Velocity], dt: Time) { kicked_batch_in_place(vs, 9.81, dt).unwrap(); }
fn in_place_wrongly(xs: &mut [Length], dt: Time) { kicked_batch_in_place(xs, 9.81, dt).unwrap(); } //~ Dimensions
fn summed(vs: &[Velocity], dt: Time) -> Velocity { kicked_batch_sum(vs, 9.81, dt).unwrap() }
fn summed_wrongly(vs: &[Velocity], dt: Time) -> Length { kicked_batch_sum(vs, 9.81, dt).unwrap() } //~ Dimensions

#[dimensia::checked]
mod checked_module {
    pub fn weight(m: Mass, g: Acceleration) -> Force { m * g }
}
fn into_a_checked_module(m: Mass, g: Acceleration) -> Force { checked_module::weight(m, g) }
fn into_a_checked_module_wrongly(m: Mass, v: Velocity) -> Force { checked_module::weight(m, v) } //~ Dimensions

physics! {
    #[with_unit] pub const WALK: Velocity = 1.4[m/s];
    #[with_unit] pub struct Stage { pub climb: Length in ft }
    impl Stage { #[with_unit] pub fn rate(&self, t: Time) -> Velocity { self.climb / t } }
    #[with_unit] pub fn paced(x: Length, t: Time) -> Velocity in km/h { x / t }
}
#[dimensia::checked] #[with_unit] pub fn lapse(x: Length) -> dim![Time in ns] { x / si::c }
fn printed(s: &Stage, x: Length, t: Time) -> String { format!("{} {} {} {WALK_WITH_UNIT}", paced_with_unit(x, t), s.climb_with_unit(), s.rate_with_unit(t)) }
fn printed_wrongly(s: &Stage, t: Time) -> String { paced_with_unit(s.climb, t).to_string() } //~ Units
fn method_printed_wrongly(s: &Stage, x: Length) -> String { s.rate_with_unit(x).to_string() } //~ Dimensions
fn attribute_printed_wrongly(t: Time) -> String { lapse_with_unit(t).to_string() } //~ Dimensions

dimensia::physics! {
    #[batch]
    fn squared(side: Length) -> Area { side * side }
    #[with_unit]
    fn shown(length: Length in mm) -> Length in km { length }
}
fn squared_in_place(mut sides: Vec<Length>) -> Vec<Area> { squared_batch_in_place(&mut sides).unwrap(); sides }
fn in_a_declared_place(sides: &mut [Length]) { squared_batch_in_place(sides).unwrap(); } //~ Dimensions
fn printed_in_metres(length: Length) -> String { shown_with_unit(length).to_string() } //~ Units
const POUNDS: &str = "lbf";
fn unit_in_a_constant(thrust: dimensia::Quantity) -> Force { thrust.value_in(POUNDS).unwrap() } //~ Units
