//! The SI's 24 prefixes and the binary ones.

use crate::{Rational, Scale};

pub(in crate::catalogue) struct Prefix {
    /// The printed symbol comes first.
    pub(in crate::catalogue) symbols: &'static [&'static str],
    pub(in crate::catalogue) names: &'static [&'static str],
    pub(in crate::catalogue) radix: i32,
    pub(in crate::catalogue) power: i32,
}

impl Prefix {
    pub(super) fn scale(&self) -> Scale {
        Scale::from_rational(self.radix.into())
            .and_then(|radix| radix.try_pow(Rational::integer(self.power)).ok())
            .expect("a radix is positive and its power small")
    }
}

/// Which prefixes a unit takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::catalogue) enum Takes {
    None,
    /// All 24 of the SI.
    Si,
    /// Kilo and above.
    Multiples,
    /// Milli and below.
    Fractions,
    /// Kilo and above, and the binary ones.
    Data,
}

impl Takes {
    pub(in crate::catalogue) fn allows(self, prefix: &Prefix) -> bool {
        let decimal = prefix.radix == 10;
        match self {
            Self::None => false,
            Self::Si => decimal,
            Self::Multiples => decimal && prefix.power >= 3,
            Self::Fractions => prefix.power <= -3,
            Self::Data => prefix.power >= 3,
        }
    }

    pub(in crate::catalogue) fn describe(self) -> &'static str {
        match self {
            Self::None => "no prefix",
            Self::Si => "SI prefixes",
            Self::Multiples => "prefixes from kilo up",
            Self::Fractions => "prefixes from milli down",
            Self::Data => "prefixes from kilo up and binary prefixes",
        }
    }
}

type Words = &'static [&'static str];

const fn decimal(symbols: Words, names: Words, power: i32) -> Prefix {
    Prefix { symbols, names, radix: 10, power }
}

const fn binary(symbols: Words, names: Words, power: i32) -> Prefix {
    Prefix { symbols, names, radix: 2, power }
}

/// The commonest come first, since they are tried in order.
pub(in crate::catalogue) static PREFIXES: &[Prefix] = &[
    decimal(&["k"], &["kilo"], 3),
    decimal(&["m"], &["milli"], -3),
    decimal(&["c"], &["centi"], -2),
    // The Greek letter, the micro sign and the ASCII stand-in.
    decimal(&["\u{3bc}", "\u{b5}", "u"], &["micro"], -6),
    decimal(&["n"], &["nano"], -9),
    decimal(&["p"], &["pico"], -12),
    decimal(&["M"], &["mega"], 6),
    decimal(&["G"], &["giga"], 9),
    decimal(&["T"], &["tera"], 12),
    decimal(&["f"], &["femto"], -15),
    decimal(&["h"], &["hecto"], 2),
    decimal(&["d"], &["deci"], -1),
    decimal(&["da"], &["deca", "deka"], 1),
    decimal(&["P"], &["peta"], 15),
    decimal(&["E"], &["exa"], 18),
    decimal(&["Z"], &["zetta"], 21),
    decimal(&["Y"], &["yotta"], 24),
    decimal(&["R"], &["ronna"], 27),
    decimal(&["Q"], &["quetta"], 30),
    decimal(&["a"], &["atto"], -18),
    decimal(&["z"], &["zepto"], -21),
    decimal(&["y"], &["yocto"], -24),
    decimal(&["r"], &["ronto"], -27),
    decimal(&["q"], &["quecto"], -30),
    binary(&["Ki"], &["kibi"], 10),
    binary(&["Mi"], &["mebi"], 20),
    binary(&["Gi"], &["gibi"], 30),
    binary(&["Ti"], &["tebi"], 40),
    binary(&["Pi"], &["pebi"], 50),
    binary(&["Ei"], &["exbi"], 60),
    binary(&["Zi"], &["zebi"], 70),
    binary(&["Yi"], &["yobi"], 80),
];
