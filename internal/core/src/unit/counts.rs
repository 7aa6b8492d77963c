//! What a unit counts that its dimension cannot tell: cycles, radians, decays, grays or sieverts.

use crate::catalogue::{Kind, NamedUnit};
use crate::{Overflow, Rational};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Counted {
    Cycles,
    Angles,
    Decays,
    Grays,
    Sieverts,
    /// Cycles or angles, whichever they are converted to.
    Revolutions,
}
use Counted::{Angles, Cycles, Decays, Grays, Revolutions, Sieverts};

/// What one must not be exchanged for the other, and the way to do it on purpose.
const CLASHES: [(Counted, Counted, &str); 4] = [
    (
        Cycles,
        Angles,
        "a frequency and an angular velocity differ by 2π; multiply or divide by `1 rev`, or write `rps` or `rpm`, which convert to both",
    ),
    (
        Cycles,
        Decays,
        "hertz count cycles and becquerels count decays; convert through `1/s` if that is meant",
    ),
    (Angles, Decays, "becquerels count decays, not angles; convert through `1/s` if that is meant"),
    (
        Grays,
        Sieverts,
        "an absorbed dose and a dose equivalent differ by a weighting factor; multiply by it in `Sv/Gy`",
    ),
];

/// The exponent of each [`Counted`].
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Counts([Rational; 6]);

/// Why one unit cannot be converted to another of its dimension.
pub(super) enum Obstacle {
    Clash(&'static str),
    UndecidedRevolutions,
    Overflow,
}

impl Counts {
    pub(super) const NONE: Self = Self([Rational::ZERO; 6]);

    pub(super) fn of(unit: &NamedUnit) -> Self {
        let counted = match unit.kind {
            Some(Kind::Frequency) => Cycles,
            Some(Kind::Activity) => Decays,
            Some(Kind::AbsorbedDose) => Grays,
            Some(Kind::DoseEquivalent) => Sieverts,
            _ if unit.angle => Angles,
            _ if unit.revolutions => Revolutions,
            _ => return Self::NONE,
        };
        let mut counts = Self::NONE;
        counts.0[counted as usize] = Rational::ONE;
        counts
    }

    fn get(&self, counted: Counted) -> Rational {
        self.0[counted as usize]
    }

    pub(super) fn has_revolutions(&self) -> bool {
        !self.get(Revolutions).is_zero()
    }

    /// The SI units that count the same, with their exponents. Revolutions have none.
    pub(super) fn units(&self) -> impl Iterator<Item = (&'static str, Rational)> {
        let all = ["Hz", "rad", "Bq", "Gy", "Sv"].into_iter().zip(self.0);
        all.filter(|(_, exponent)| !exponent.is_zero())
    }

    /// Whether nothing is counted but cycles and angles, and those above the line.
    pub(super) fn are_only_turns(&self) -> bool {
        self.units().all(|(unit, exponent)| matches!(unit, "Hz" | "rad") && !exponent.is_negative())
    }

    /// `self + other * factor`.
    pub(super) fn try_add_times(&self, other: &Self, factor: Rational) -> Result<Self, Overflow> {
        let mut sum = self.clone();
        for (total, exponent) in sum.0.iter_mut().zip(other.0) {
            *total = total.try_add(exponent.try_mul(factor)?)?;
        }
        Ok(sum)
    }

    /// The power of 2π that converting to `target` takes, beyond the ratio of the scales.
    pub(super) fn turns_to(&self, target: &Self) -> Result<Rational, Obstacle> {
        let gained = target.try_add_times(self, -Rational::ONE).map_err(|_| Obstacle::Overflow)?;
        for (a, b, help) in CLASHES {
            if !gained.get(a).is_zero() && gained.get(a) == -gained.get(b) {
                return Err(Obstacle::Clash(help));
            }
        }
        match -gained.get(Revolutions) {
            Rational::ZERO => Ok(Rational::ZERO),
            lost if lost == gained.get(Angles) && gained.get(Cycles).is_zero() => Ok(lost),
            lost if lost == gained.get(Cycles) && gained.get(Angles).is_zero() => {
                Ok(Rational::ZERO)
            }
            _ => Err(Obstacle::UndecidedRevolutions),
        }
    }
}
