//! The SI unit that a person would write for a unit, and its prefixes.

use alloc::format;
use alloc::vec::Vec;

use super::Unit;
use crate::catalogue::familiar_units;
use crate::catalogue::units::{self, Reading};
use crate::{Dimension, QuantityError, Rational};

/// The prefixes in everyday use, from the largest.
const PREFIXES: [&str; 11] = ["P", "T", "G", "M", "k", "", "m", "μ", "n", "p", "f"];

/// Units that say more than their dimension, and so stay when they stand alone.
const KEPT: [&str; 10] = ["VA", "var", "VAh", "varh", "kat", "sr", "lm", "lx", "B", "bps"];

impl Unit {
    /// The coherent SI unit, by name where it has one.
    pub(crate) fn familiar(&self) -> Result<Self, QuantityError> {
        if self.is_point() {
            return "°C".parse();
        }
        if let [(symbol, Rational::ONE)] = &self.factors[..]
            && let Some(stem) = units::find(symbol).map(|reading| reading.stem())
            && KEPT.contains(&stem)
        {
            return stem.parse();
        }
        let stems = || self.factors.iter().filter_map(|(s, _)| units::find(s)).map(|r| r.stem());
        let has = |wanted: &[&str]| stems().any(|stem| wanted.contains(&stem));
        let quantities: &[&str] = if has(&["lm", "lx", "sr", "fc", "ph"]) {
            &["LuminousFlux", "Illuminance"]
        } else if has(&["J", "cal", "cal_IT", "Btu", "Wh", "eV", "erg"]) {
            &["SpecificEnergy"]
        } else {
            &[]
        };
        let coherent = |dimension: &Dimension| -> Result<Self, QuantityError> {
            let measures = |name: &&str| name.parse().as_ref() == Ok(dimension);
            familiar_units(dimension, quantities.iter().copied().find(measures)).parse()
        };
        // Hertz and radians count nothing in a speed or a power, but they do in `rad/s` and `V/√Hz`.
        let plain = coherent(&self.dimension)?;
        let is_a_rate = self.dimension.factors().all(|(base, _)| *base == crate::Base::TIME);
        let has_a_numerator = plain.factors.iter().any(|(_, exponent)| !exponent.is_negative());
        if self.counts.are_only_turns() && has_a_numerator && !is_a_rate {
            return Ok(plain);
        }
        let mut counted = Self::ONE;
        for (symbol, exponent) in self.counts.units() {
            counted = counted.try_mul_pow(&symbol.parse()?, exponent)?;
        }
        let rest = coherent(&self.dimension.try_div(&counted.dimension)?)?;
        let leads = counted.factors.first().is_some_and(|(_, exponent)| !exponent.is_negative());
        Ok(if leads { counted.try_mul(&rest)? } else { rest.try_mul(&counted)? })
    }

    /// This unit with each usual prefix on its first factor, from the largest.
    pub(crate) fn with_prefixes(&self) -> Vec<Self> {
        let first = self.factors.iter().position(|(_, exponent)| !exponent.is_negative());
        let Some((symbol, exponent)) = first.map(|at| &self.factors[at]) else { return Vec::new() };
        let is_alone = self.factors.len() == 1;
        let (stem, usual) = match symbol.as_str() {
            "kg" if is_alone => ("g", &PREFIXES[4..]),
            "m" if is_alone => ("m", &PREFIXES[4..]),
            "m" if *exponent == Rational::ONE => ("m", &PREFIXES[4..9]),
            "kg" | "m" => return Vec::new(),
            stem @ ("s" | "K" | "rad" | "sr") => (stem, &PREFIXES[5..]),
            stem => (stem, &PREFIXES[..]),
        };
        let prefixed = |prefix: &&str| {
            let reading: Reading =
                units::find(&format!("{prefix}{stem}")).filter(|r| r.stem() == stem)?;
            let rest = self.try_mul_pow(&symbol.parse().ok()?, -*exponent).ok()?;
            Self::named(reading).try_pow(*exponent).ok()?.try_mul(&rest).ok()
        };
        if self.is_point() { Vec::new() } else { usual.iter().filter_map(prefixed).collect() }
    }
}
