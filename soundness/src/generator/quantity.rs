//! The generator's own dimensions, units and systems, with factors taken from their definitions.

use std::f64::consts::TAU;

use fastrand::Rng;

/// Exponents, in halves, of each of `BASES`.
#[derive(Clone, Copy, PartialEq)]
pub struct Dimension(pub [i32; 6]);

const BASES: [&str; 6] = ["Length", "Mass", "Time", "Theta", "Currency", "D"];
/// The position of the dimension that a generic function is generic over.
const GENERIC: usize = 5;

/// What `UNITS`, `SYSTEMS` and `KINDS` need declared. Prime factors cannot cancel by accident.
pub const DECLARATIONS: &str = "pub dimension Currency; pub unit EUR: Currency;
pub unit ell = 7[m]; pub unit clove = 11[kg]; pub unit tick = 13[s] / 5; pub unit grade = 3[K];
pub unit crown = 17[EUR]; pub kind Yield = Length^2 / Time^2;
pub system Primed { 2[m], 3[s], 5[kg], 11[K] }
pub system Derived { 3[m/s], 2[s], 7[J], 19[EUR] }
";
pub const DECLARED: &str = "Currency, EUR, ell, clove, tick, grade, crown, Yield, Primed, Derived";

const UNITS: [&[(&str, f64)]; 5] = [
    &[("m", 1.0), ("ell", 7.0), ("ft", 0.3048), ("cm", 0.01), ("km", 1e3), ("inch", 0.0254)],
    &[("kg", 1.0), ("clove", 11.0), ("lb", 0.453_592_37), ("g", 1e-3)],
    &[("s", 1.0), ("tick", 2.6), ("min", 60.0), ("ms", 1e-3)],
    &[("K", 1.0), ("grade", 3.0), ("mK", 1e-3)],
    &[("EUR", 1.0), ("crown", 17.0)],
];

/// A name, and the size of each base unit.
pub type System = (&'static str, [f64; 5]);
pub const SYSTEMS: [System; 5] = [
    ("Si", [1.0; 5]),
    ("Cgs", [0.01, 1e-3, 1.0, 1.0, 1.0]),
    ("Imperial", [0.3048, 0.453_592_37, 1.0, 1.0, 1.0]),
    ("Primed", [2.0, 5.0, 3.0, 11.0, 1.0]),
    ("Derived", [6.0, 7.0 / 9.0, 2.0, 1.0, 19.0]),
];

/// `(scale, offset)`, where `SI = number * scale + offset`.
pub type Frame = (f64, f64);

/// A quantity that is more than its dimension.
#[derive(PartialEq)]
pub struct Role {
    pub name: &'static str,
    units: &'static [(&'static str, Frame)],
    /// An expression of the right dimension that must not pass for it. `$` is one that would.
    pub impostors: &'static [&'static str],
}

const THETA: Dimension = Dimension([0, 0, 0, 2, 0, 0]);
const RATE: Dimension = Dimension([0, 0, -2, 0, 0, 0]);
const FAHRENHEIT: Frame = (5.0 / 9.0, 459.67 * 5.0 / 9.0);

const fn named(dimension: Dimension, role: &'static Role) -> Quantity {
    Quantity { dimension, role: Some(role) }
}

pub const POINT: Quantity = named(
    THETA,
    &Role {
        name: "Temperature",
        units: &[("degC", (1.0, 273.15)), ("degF", FAHRENHEIT), ("K", (1.0, 0.0))],
        impostors: &[
            "(20[degC] + 5[degC])",
            "5[delta_degF]",
            "(9[degC] - 5[degF])",
            "(-(5[degC]))",
        ],
    },
);
pub const INTERVAL: Quantity = named(
    THETA,
    &Role {
        name: "TemperatureDifference",
        units: &[("delta_degC", (1.0, 0.0)), ("delta_degF", (5.0 / 9.0, 0.0)), ("mK", (1e-3, 0.0))],
        impostors: &["20[degC]", "(68[degF] + 5[delta_degC])", "max(20[degC], 5[degF])"],
    },
);
pub const KINDS: [Quantity; 4] = [
    named(
        Dimension([4, 2, -4, 0, 0, 0]),
        &Role {
            name: "Energy",
            units: &[("cal", (4.184, 0.0)), ("kJ", (1e3, 0.0)), ("W*h", (3600.0, 0.0))],
            impostors: &["($ as Torque)"],
        },
    ),
    named(
        RATE,
        &Role {
            name: "Frequency",
            units: &[("rpm", (1.0 / 60.0, 0.0)), ("kHz", (1e3, 0.0))],
            impostors: &["($ as AngularVelocity)", "($ as Activity)"],
        },
    ),
    named(
        RATE,
        &Role {
            name: "AngularVelocity",
            units: &[("rpm", (TAU / 60.0, 0.0)), ("deg/s", (TAU / 360.0, 0.0))],
            impostors: &["($ as Frequency)"],
        },
    ),
    named(
        Dimension([4, 0, -4, 0, 0, 0]),
        &Role {
            name: "Yield",
            units: &[("ell^2/s^2", (49.0, 0.0)), ("kJ/kg", (1e3, 0.0))],
            impostors: &["($ as AbsorbedDose)"],
        },
    ),
];

#[derive(Clone, Copy, PartialEq)]
pub struct Quantity {
    pub dimension: Dimension,
    pub role: Option<&'static Role>,
}

pub fn pick<T: Clone>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.u32(..choices.len() as u32) as usize].clone()
}

/// `a^2 * b^(-1/2)`, or `None` if every exponent is zero.
fn product<'a>(factors: impl Iterator<Item = (&'a str, i32)>) -> Option<String> {
    let factors = factors.filter(|factor| factor.1 != 0).map(|(name, halves)| match halves {
        2 => name.to_owned(),
        _ if halves % 2 == 0 => format!("{name}^{}", halves / 2),
        _ => format!("{name}^({halves}/2)"),
    });
    factors.reduce(|a, b| format!("{a} * {b}"))
}

impl Dimension {
    pub const ONE: Self = Self([0; 6]);
    pub const GENERIC: Self = Self([0, 0, 0, 0, 0, 2]);

    /// One base dimension, or its square root, or the reciprocal of either.
    pub fn factor(rng: &mut Rng) -> Self {
        let mut halves = [0; 6];
        halves[pick(rng, &[0, 0, 0, 1, 1, 2, 2, 3, 4])] = pick(rng, &[2, 2, 2, 2, -2, -2, 1, -1]);
        Self(halves)
    }

    pub fn times(self, other: Self, power: i32) -> Self {
        Self(std::array::from_fn(|i| self.0[i] + other.0[i] * power))
    }

    pub fn root(self) -> Option<Self> {
        self.0.iter().all(|halves| halves % 2 == 0).then(|| Self(self.0.map(|halves| halves / 2)))
    }

    pub fn generic_halves(self) -> i32 {
        self.0[GENERIC]
    }

    pub fn without_generic(mut self) -> Self {
        self.0[GENERIC] = 0;
        self
    }

    pub fn plain(self) -> Quantity {
        Quantity { dimension: self, role: None }
    }

    fn scale(self, bases: [f64; 5]) -> f64 {
        bases.iter().zip(self.0).map(|(base, halves)| base.powf(f64::from(halves) / 2.0)).product()
    }
}

impl Quantity {
    pub fn unit(self, rng: &mut Rng) -> (String, Frame) {
        if let Some(role) = self.role {
            let (name, frame) = pick(rng, role.units);
            return (name.into(), frame);
        }
        let bases = UNITS.map(|units| pick(rng, units));
        match product(bases.iter().map(|base| base.0).zip(self.dimension.0)) {
            Some(text) => (text, (self.dimension.scale(bases.map(|base| base.1)), 0.0)),
            None => {
                let (name, scale) = pick(rng, &[("percent", 0.01), ("deg", TAU / 360.0)]);
                (name.into(), (scale, 0.0))
            }
        }
    }

    /// The type as it is written, in a random unit or in the system's.
    pub fn declaration(self, rng: &mut Rng, system: System) -> (String, Frame) {
        let name = match self.role {
            Some(role) => role.name.into(),
            None => product(BASES.into_iter().zip(self.dimension.0)).unwrap_or("1".into()),
        };
        if rng.u8(..3) == 0 || self.dimension.generic_halves() != 0 {
            return (name, (self.dimension.scale(system.1), 0.0));
        }
        let (unit, frame) = self.unit(rng);
        (format!("{name} in {unit}"), frame)
    }

    /// A usual size, in SI units.
    pub fn magnitude(self) -> f64 {
        if self == POINT { 300.0 } else { 1.0 }
    }
}
