//! One of everything that `physics!` emits, among names chosen to trip it up.

/// A user's items that take the names of the prelude's and of the standard crates.
#[allow(dead_code, non_upper_case_globals, non_snake_case, unused_macros)]
pub mod hostile {
    struct Result;
    struct Option;
    struct Vec;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Box;
    trait Copy {}
    trait Iterator {}
    mod core {}
    mod std {}
    mod alloc {}
    const G: f64 = 0.0;
    const T: f64 = 0.0;
    macro_rules! assert { () => {}; }
    macro_rules! vec { () => {}; }

    crate::units::physics! {
        /// Newton's law of gravitation, as speeds that would escape.
        pub fn escape(G: L^3 / M / T^2, masses: &[Mass in t], R: Length in km) -> Vec<Option<Velocity>> {
            assert!(R > 0);
            let mut speeds = vec![None; masses.len()];
            for (speed, M) in speeds.iter_mut().zip(masses) {
                let T = 2 * G * M / R;
                *speed = Some(sqrt(T));
            }
            speeds
        }
    }
}

crate::units::physics! {
    /// The metal units of molecular dynamics.
    pub system Metal { 1[angstrom], 1[ps], 1[eV] }
    /// Money.
    pub dimension Currency;
    /// Its unit.
    pub unit EUR: Currency;
    /// Standard gravity.
    pub const GRAVITY: Acceleration = si::g_0;

    /// A spring.
    #[derive(Clone, Copy, Debug)]
    pub struct Spring {
        /// Its stiffness.
        pub k: Stiffness in N/cm,
    }

    impl Spring {
        /// The energy at an extension.
        pub fn energy(&self, x: [Length; 3]) -> Energy { self.k * norm(x)^2 / 2 }
        /// The force there.
        pub fn force(&self, x: [Length; 3]) -> [Force; 3] { -grad(self.energy(x), x) }
    }

    /// A damped oscillation, for any number type.
    #[generic]
    #[fast]
    #[cfg_attr(feature = "simd", batch)]
    pub fn ring(t: Time in ms, tau: Time, f: Frequency in kHz) -> Dimensionless {
        if t < 0 { 0 } else { exp(-t / tau) * cos(TAU * f * t) }
    }

    /// A power known only at run time.
    pub fn grown(rate: Dimensionless in percent, years: usize) -> Currency { (1 + rate)^years * 1[EUR] }

    /// Hooke's law.
    pub law hooke(f: Force, k: Stiffness, x: Length) { f == -k * x }

    /// A pendulum.
    pub pi pendulum(t: Time, l: Length, g: Acceleration) { find t; group swing = g * t^2 / l; }
}

/// A block that imports from the one above.
pub mod importer {
    crate::units::physics! {
        use super::{GRAVITY, Metal, pendulum};
        /// A pendulum's period in picoseconds.
        #[system(Metal)]
        pub fn period(l: Length) -> Time { TAU * pendulum::scale(l, GRAVITY) }
    }
}

macro_rules! power_law {
    ($name:ident, $exponent:expr) => {
        crate::units::physics! {
            /// A power of a length.
            pub fn $name(x: Length) -> _ { x^$exponent }
        }
    };
}
power_law!(area, 1 + 1);
power_law!(volume, 3);

/// The attribute, which has no `$crate` to go by.
#[crate::units::checked]
pub fn diagonal(width: Length, height: Length) -> Length {
    width.hypot(height)
}

/// An expression.
#[must_use]
pub fn kinetic(m: f64, v: f64) -> f64 {
    crate::units::physics!(with (m: Mass, v: Velocity) -> Energy { m * v^2 / 2 })
}

#[test]
fn the_formulas_give_their_closed_forms() {
    let close = |a: f64, b: f64| assert!((a / b - 1.0).abs() < 1e-14, "{a} and {b}");
    close(hostile::escape(2.0, &[9.0], 1.0)[0].unwrap(), 6.0);
    close(Spring { k: 1.0 }.force([0.0, 3.0, 4.0])[1], -300.0);
    close(ring(1000.0, 1.0, 0.001), 1.0 / core::f64::consts::E);
    close(grown(10.0, 2), 1.21);
    close(importer::period(9.806_65e10), core::f64::consts::TAU * 1e12);
    close(area(3.0) + volume(2.0) + diagonal(3.0, 4.0) + kinetic(2.0, 1.0), 23.0);
}
