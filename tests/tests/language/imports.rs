use dimensia::physics;

use crate::close;

mod mechanics {
    dimensia::physics! {
        pub dimension Currency;
        pub unit EUR: Currency;
        pub kind Dose = Energy / Mass;
        pub dimension Rigidity = Force / Length;
        pub unit furlong = 220[yd];
        pub system Metal { 1[angstrom], 1[ps], 1[eV] }
        pub const GAMMA: 1 = 1.4;
        pub const DOWN: [Acceleration; 2] = [0, -10[m/s^2]];
        pub struct Spring { pub k: Rigidity in N/cm }
        impl Spring {
            pub fn soft() -> Spring { Spring { k: 1[N/cm] } }
            pub fn energy(&self, x: Length) -> Energy { self.k * x^2 / 2 }
        }
        pub fn drag(rho: Density, v: Velocity in km/h, area: Area) -> Force { rho * v^2 * area / 2 }
        pub(crate) fn twice<D>(x: D) -> D { 2 * x }
        pub pi pipe(rho: Density, v: Velocity, d: Length, mu: DynamicViscosity) { group re = rho * v * d / mu; }
    }
}

mod prelude {
    pub use super::mechanics::drag as resistance;
    dimensia::physics! { pub use super::mechanics::{Rigidity, Spring}; }
}

physics! {
    use crate::imports::mechanics::{Currency, DOWN, Dose, EUR, GAMMA, Metal, furlong, pipe, twice};
    use self::prelude::{Rigidity as K, Spring, resistance};

    fn force(k: K, x: Length in furlong) -> Force { twice(k) * x + resistance(2[kg/m^3], 10[m/s], 1[m^2]) }
    fn fee(dose: Dose in Gy, v: Volume) -> Currency * Volume^1.4 { dose / 1[Gy] * 3[EUR] * v^GAMMA }
    fn pull(x: Length in cm) -> Force { diff(Spring::soft().energy(x) + dot(DOWN, [0, x]) * 1[kg], x) }
    #[system(Metal)]
    fn to_metal(x: Length in nm) -> Length { x }
    fn reynolds(v: Velocity in km/h) -> 1 { pipe::re(1000[kg/m^3], v, 1[cm], 1[mPa*s]) }
}

physics! {
    use crate::imports::mechanics::twice;
    use self::force;
    fn again(x: Length) -> Force { twice(force(1[N/m], x)) }
}

#[test]
fn every_kind_of_item_crosses_modules() {
    close(force(1.0, 1.0), 2.0 * 201.168 + 100.0);
    close(fee(2.0, 32.0), 6.0 * 128.0);
    close(pull(50.0), 40.0);
    close(to_metal(1.0), 10.0);
    close(reynolds(3.6), 1e4);
    close(again(1.0), 204.0);
}

#[test]
fn a_use_in_a_block_serves_ordinary_rust_too() {
    assert_eq!((Spring::soft().k, GAMMA, twice(2.0)), (1.0, 1.4, 4.0));
}

#[test]
fn blocks_in_a_function_import_from_local_modules() {
    mod local {
        dimensia::physics! { pub fn area(r: Length) -> Area { r^2 } }
    }
    physics! {
        use local::area;
        pub fn volume(r: Length in cm) -> Volume { area(r) * r }
    }
    physics! {
        use volume;
        fn mass(r: Length) -> Mass { volume(r) * 1[kg/L] }
    }
    close(mass(0.1), 1.0);
}

macro_rules! hundred {
    ($($name:ident)*) => {
        mod many { dimensia::physics! { $(pub const $name: Length = 1[m];)* } }
        physics! {
            use self::many::{$($name),*};
            fn all() -> Length { assert!(A0 > 0); 0 $(+ $name)* }
        }
    };
}

hundred! {
    A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9
    C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 D0 D1 D2 D3 D4 D5 D6 D7 D8 D9
    E0 E1 E2 E3 E4 E5 E6 E7 E8 E9 F0 F1 F2 F3 F4 F5 F6 F7 F8 F9
    G0 G1 G2 G3 G4 G5 G6 G7 G8 G9 H0 H1 H2 H3 H4 H5 H6 H7 H8 H9
    J0 J1 J2 J3 J4 J5 J6 J7 J8 J9 K0 K1 K2 K3 K4 K5 K6 K7 K8 K9
}

#[test]
fn a_block_imports_a_hundred_items() {
    assert_eq!(all(), 100.0);
}

mod numbered {
    dimensia::physics! {
        pub fn f16(side: Length in cm) -> Length { 16 * side }
        pub fn f128(side: Length) -> Length { 8 * f16(side) }
    }
}

#[test]
fn a_function_may_have_the_name_of_an_unstable_type() {
    physics! {
        use self::numbered::{f16, f128};
        fn both(side: Length) -> Length { f16(side) + f128(side) }
    }
    close(both(0.5), 72.0);
}
