use dimensia_types::{Area, Length, Time as Seconds, dim};

mod first {
    pub use super::second::*;
    pub fn side(area: crate::names::Area) -> dimensia_types::Length { area.sqrt() }
    fn hidden(x: f64) -> f64 { x * x }
    pub fn circular(x: f64) -> f64 { area(x) }
}

mod second {
    pub use super::first::*;
    use dimensia::types::{self, Length};
    pub fn area(side: Length) -> types::Area { side * side }
    pub fn round_trip(x: Length) -> Length { side(area(x)) }
}

mod third { pub fn hidden(x: f64) -> f64 { x } }

mod globs {
    use super::first::*;
    use super::third::*;
    use super::*;
    fn private_is_not_imported(x: Length) -> Length { hidden(x) }
    fn through_two_globs(t: Seconds) -> Area { area(t) } //~ Dimensions
}

mod own {
    use dimensia_types::{Length, dim};
    struct Time { hour: u8 }
    struct Mass(f64);
    const TAU: dim![Time] = 0.05;
    fn sqrt(x: f64) -> f64 { x }
    fn catalogue_names(t: dim![Time], clock: Time) -> f64 { (t / TAU).exp() }
    fn own_sqrt(x: Length) -> Length { sqrt(x) }
    fn own_type_declares_nothing(m: Mass, x: f64) -> f64 { m.0 + x }
    fn local_items(x: Length) -> Length {
        let a = x * K;
        const K: dim![Time] = 2.0;
        fn inner(t: dim![Time]) -> Length { t } //~ Dimensions
        a / K
    }
}

const IDLE: u8 = 0;
fn constant_pattern(state: u8, x: Length) -> Length { match state { IDLE => x, other => x * f64::from(other) } }

#[cfg(feature = "metric")]
fn configured(x: Length) -> Length { x }
#[cfg(not(feature = "metric"))]
fn configured(x: Length) -> dim![Length in ft] { x }
#[cfg(feature = "imperial")]
fn left_out(x: Length) -> Area { x }
fn uses_configured(x: Length, t: Seconds) -> Length {
    #[cfg(feature = "imperial")]
    let x = t;
    configured(x)
}
#[test]
fn only_in_tests() { let t: Seconds = 1.0; configured(t); }

macro_rules! square { ($x:expr) => { $x * $x }; }
macro_rules! sum { ($($term:expr),+) => { 0.0 $(+ $term)+ }; }
macro_rules! doubled { ($x:expr) => {{ let k = 2.0; k * $x }}; }
macro_rules! bind { ($name:ident = $value:expr) => { let $name = $value; }; }
macro_rules! getter { ($name:ident, $ty:ty) => { fn $name(x: Length) -> $ty { x * x } }; }
macro_rules! speed { () => { dim![Length / Time] }; }
getter!(generated, Area);
fn expanded(x: Length) -> Area { square!(x + x) + sum!(x * x, generated(x)) }
fn expanded_wrongly(x: Length, t: Seconds) -> Length { sum!(x, t) } //~ Dimensions
fn hygienic(k: Length) -> Length { doubled!(k) }
fn bound(x: Length) -> Seconds { bind!(y = x); y } //~ Dimensions
fn type_macro(x: Length) -> speed!() { x } //~ Dimensions

fn misspelt(x: dim![Lenght]) -> Area { x } //~ Declaration
fn wrong_unit(x: dim![Length in kg]) -> Area { x } //~ Declaration
fn no_entries(x: dim![[L, T]]) {} //~ NoEntries
fn too_many(x: dim![[L, T, M], [f64; 2]]) {} //~ EntryCount

// dimensia: trust a correlation fitted in SI units
#[inline]
fn fitted(x: Length) -> Seconds { 0.37 * x.powf(0.8) }
fn caller_of_fitted(t: Seconds) -> Seconds { fitted(t) } //~ Dimensions
fn fitted_statement(x: Length, t: Seconds) -> Seconds {
    // dimensia: trust fitted in SI units
    let wait: Seconds = x.ln();
    // dimensia: trust fitted in SI units
    let speed = 3.0 * x.sqrt();
    let _ = x + t; //~ Dimensions
    wait + x / speed
}

macro_rules! shifted { ($ty:ty) => { (1 as $ty << 4) as f64 }; }
fn cast_then_shifted(x: Length) -> Seconds { x * shifted!(u32) } //~ Dimensions

macro_rules! quotient {
    ([$($done:ident)*] $next:expr, $($rest:tt)*) => {{ let value = $next; quotient!([$($done)* value] $($rest)*) }};
    ([$above:ident $below:ident]) => { $above / $below };
}
fn one_variable_each_round(x: Length, t: dimensia_types::Time) -> dimensia_types::Velocity { quotient!([] x, t,) }
fn rounds_swapped(x: Length, t: dimensia_types::Time) -> dimensia_types::Velocity { quotient!([] t, x,) } //~ Dimensions
trait Twice<T> { const BY: f64 = 2.0; }
impl Twice<u8> for u8 {}
macro_rules! by { ($name:ident) => { <u8 as $name<u8>>::BY }; }
fn a_trait_named_by_a_macro(x: Length) -> Length { x * by!(Twice) }
