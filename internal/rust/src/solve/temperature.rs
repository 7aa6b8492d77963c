//! Where a number's zero lies, and whether it is a point or an interval.

use super::lineage::{Fork, Lineage};
use super::unit::TOLERANCE;

/// The offsets that can mean nothing else: of Celsius in kelvins, and of Fahrenheit in rankines.
const OFFSETS: [f64; 2] = [273.15, 459.67];
const FREEZING_IN_FAHRENHEIT: f64 = 32.0;
const MAX_READINGS: usize = 12;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Scale {
    /// It could be on any.
    #[default]
    Unknown,
    /// It counts from zero, as everything but a temperature does.
    Absolute(Lineage),
    /// It is one of these, depending on what the bare numbers that went into it were.
    Readings(Vec<Reading>),
    /// A sum of some number of readings with this zero.
    Total(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    /// What must be added to the number for it to count from absolute zero.
    pub zero: f64,
    /// 1 for a point and 0 for an interval. A product has none.
    pub weight: Option<i32>,
    /// For a point less a bare one: the zero that adding a bare one gives it again.
    home: Option<f64>,
    /// It was multiplied by a bare number, so a 32 that follows is Fahrenheit's offset.
    is_scaled: bool,
    /// It is a difference of readings whose offsets have cancelled.
    has_cancelled: bool,
    /// It is a point less an offset, taken for an interval. Beside another point, it is not one.
    is_from_offset: bool,
    /// It is a sum of such readings, so its mean has the same zero.
    is_total: bool,
    lineage: Lineage,
}

/// Why a number cannot be used as it is.
#[derive(Clone, Debug, PartialEq)]
pub enum Misuse {
    /// A reading with this zero is a factor.
    Factor(f64),
    /// A difference of readings whose zeros differ by this is a factor.
    MixedDifference(f64),
    /// This offset is applied to a number that has the zero that it would give.
    OffsetAgain {
        added: f64,
    },
    Zeros {
        found: f64,
        wanted: f64,
    },
    Weights {
        found: i32,
        wanted: i32,
    },
    /// A sum of readings with this zero is taken for one.
    Total(f64),
}

impl Reading {
    pub fn new(zero: f64, weight: Option<i32>) -> Self {
        Self {
            zero,
            weight,
            home: None,
            is_scaled: false,
            has_cancelled: false,
            is_from_offset: false,
            is_total: false,
            lineage: Lineage::default(),
        }
    }

    fn is_misread_beside(&self, other: &Self) -> bool {
        let is_point = other.zero == 0.0 && other.weight.is_some_and(|weight| weight != 0);
        self.is_from_offset && (is_point || other.home.is_some() && !other.is_from_offset)
    }
}

/// Whether adding this or taking it away may move a reading to another scale.
pub fn is_offset(number: f64) -> bool {
    OFFSETS.iter().chain(&[FREEZING_IN_FAHRENHEIT]).any(|offset| is_near(number.abs(), *offset))
}

/// Whether taking this away can only be meant as an offset, rightly typed or not.
fn resembles_offset(taken: f64) -> bool {
    OFFSETS.iter().any(|offset| (taken / offset - 1.0).abs() < 0.15)
}

pub fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= TOLERANCE * a.abs().max(b.abs())
}

fn difference(a: f64, b: f64) -> f64 {
    if is_near(a, b) { 0.0 } else { a - b }
}

impl Scale {
    pub fn absolute() -> Self {
        Self::Absolute(Lineage::default())
    }

    /// That of a product, whose factors must have been read as counting from zero.
    pub fn product<'a>(factors: impl Iterator<Item = &'a Self>) -> Self {
        let mut lineage = Lineage::default();
        for factor in factors.filter(|factor| **factor != Self::absolute()) {
            let mut possible = factor.readings();
            possible.retain(|found| found.zero == 0.0);
            if let [only] = &possible[..] {
                lineage = lineage.and(only.lineage).unwrap_or(lineage);
            }
        }
        Self::Absolute(lineage)
    }

    fn of(mut readings: Vec<Reading>) -> Self {
        readings.dedup();
        readings.truncate(MAX_READINGS);
        if readings.is_empty() { Self::Unknown } else { Self::Readings(readings) }
    }

    /// Tells apart the readings that nothing else does, by `fork`, and then moves that on.
    pub fn fork(&mut self, fork: &mut Fork) {
        let Self::Readings(readings) = self else { return };
        let lineages: Vec<Lineage> = readings.iter().map(|found| found.lineage).collect();
        if (1..lineages.len()).any(|later| lineages[..later].contains(&lineages[later])) {
            for (position, reading) in readings.iter_mut().enumerate() {
                reading.lineage = reading.lineage.through(*fork, position);
            }
            *fork = fork.next();
        }
    }

    /// The first fork that none of its readings has been through.
    pub fn next_fork(&self) -> Fork {
        self.readings().iter().map(|found| found.lineage.end()).max().unwrap_or_default()
    }

    /// Forgets `fork` and those after it, which are a callee's own.
    pub fn forget(&mut self, fork: Fork) {
        match self {
            Self::Readings(readings) => {
                readings.iter_mut().for_each(|found| found.lineage = found.lineage.before(fork));
            }
            Self::Absolute(lineage) => *lineage = lineage.before(fork),
            Self::Unknown | Self::Total(_) => {}
        }
    }

    fn readings(&self) -> Vec<Reading> {
        match self {
            Self::Readings(readings) => readings.clone(),
            Self::Absolute(lineage) => {
                vec![Reading { lineage: *lineage, ..Reading::new(0.0, None) }]
            }
            Self::Unknown | Self::Total(_) => Vec::new(),
        }
    }

    /// The zero that it has on its plainest reading, if that is not absolute.
    fn shifted_zero(&self) -> Option<f64> {
        match self {
            Self::Total(zero) => Some(*zero),
            Self::Readings(readings) if readings.iter().all(|reading| reading.zero != 0.0) => {
                Some(readings.first()?.zero)
            }
            _ => None,
        }
    }

    pub fn as_factor(&self) -> Result<(), Misuse> {
        match (self.shifted_zero(), &self.readings()[..]) {
            (None, _) => Ok(()),
            (Some(zero), [Reading { weight: Some(0), .. }, ..]) => {
                Err(Misuse::MixedDifference(zero))
            }
            (Some(zero), _) => Err(Misuse::Factor(zero)),
        }
    }

    pub fn negated(&self) -> Self {
        let Self::Readings(readings) = self else { return self.clone() };
        Self::of(
            readings
                .iter()
                .map(|found| Reading {
                    is_from_offset: found.is_from_offset,
                    lineage: found.lineage,
                    ..Reading::new(-found.zero, found.weight.map(|weight| -weight))
                })
                .collect(),
        )
    }

    /// Times a bare number, or if that `divides`, over one.
    pub fn scaled(&self, value: Option<f64>, divides: bool) -> Self {
        match (self, value) {
            // A mean.
            (Self::Total(zero), _) if divides || value.is_some_and(|value| value < 1.0) => {
                Self::of(vec![Reading::new(*zero, None)])
            }
            (Self::Readings(_), Some(-1.0)) => self.negated(),
            (Self::Readings(readings), Some(value)) => {
                let factor = if divides { value.recip() } else { value };
                let scaled = |found: &Reading| Reading {
                    zero: if found.is_total && factor <= 1.0 {
                        found.zero
                    } else {
                        found.zero * factor
                    },
                    is_total: false,
                    weight: found.weight.filter(|weight| *weight == 0),
                    is_scaled: true,
                    // From Fahrenheit, the factor is the rest of the conversion.
                    is_from_offset: found.is_from_offset
                        && found.home.is_some_and(|home| is_near(home, OFFSETS[1])),
                    ..*found
                };
                Self::of(readings.iter().map(scaled).collect())
            }
            // The sum of some readings over a count that is not known is taken for their mean too.
            (Self::Readings(_), None) if divides && self.shifted_zero().is_some() => Self::Unknown,
            (Self::Readings(_), None) => self.total(),
            _ => self.clone(),
        }
    }

    /// The sum of any number of these.
    pub fn total(&self) -> Self {
        match (self, self.shifted_zero()) {
            (_, Some(zero)) => Self::Total(zero),
            (Self::Readings(readings), None)
                if readings.iter().all(|found| found.weight == Some(0)) =>
            {
                self.clone()
            }
            (Self::Readings(readings), None) if readings.iter().any(|found| found.zero != 0.0) => {
                Self::of(
                    readings.iter().map(|found| Reading { is_total: true, ..*found }).collect(),
                )
            }
            (Self::Readings(_), None) => Self::absolute(),
            _ => self.clone(),
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Absolute(a), Self::Absolute(b)) => Self::Absolute(a.and(*b).unwrap_or_default()),
            (Self::Unknown, _) | (_, Self::Unknown) => Self::Unknown,
            (Self::Total(zero), _) | (_, Self::Total(zero)) => Self::Total(*zero),
            _ => {
                let mut sums = Vec::new();
                for (a, b) in self
                    .readings()
                    .iter()
                    .flat_map(|a| other.readings().into_iter().map(move |b| (a, b)))
                {
                    let Some(lineage) = a.lineage.and(b.lineage) else { continue };
                    if a.is_misread_beside(&b) || b.is_misread_beside(a) {
                        continue;
                    }
                    let zero = difference(a.zero, -b.zero);
                    let sum = Reading::new(zero, a.weight.zip(b.weight).map(|(a, b)| a + b));
                    sums.push(Reading {
                        has_cancelled: a.zero != 0.0 && zero == 0.0,
                        lineage,
                        ..sum
                    });
                }
                Self::of(sums)
            }
        }
    }

    /// Plus a bare number, which may be an interval, a point, or the offset between two scales.
    pub fn shifted(&self, added: Option<f64>, is_subtracted: bool) -> Result<Self, Misuse> {
        let is_offset =
            added.is_some_and(|added| OFFSETS.iter().any(|offset| is_near(added.abs(), *offset)));
        match (self, added) {
            (_, Some(0.0)) | (Self::Unknown | Self::Total(_), _) => return Ok(self.clone()),
            (Self::Absolute(_), Some(added)) if resembles_offset(-added) => {
                let rest = Reading {
                    is_from_offset: is_offset,
                    ..Reading::new(0.0, is_offset.then_some(0))
                };
                return Ok(Self::of(vec![Reading::new(-added, None), rest]));
            }
            (Self::Absolute(_), _) if is_offset => {
                return Ok(Self::of(vec![Reading::new(0.0, None)]));
            }
            (Self::Absolute(_), _) => return Ok(Self::Unknown),
            _ => {}
        }
        // After the 1.8, a 32 that completes the conversion to °F can be nothing else.
        let completed = self.readings().into_iter().find(|found| {
            found.is_scaled && added.is_some_and(|added| is_near(found.zero - added, OFFSETS[1]))
        });
        if let Some(found) = completed.filter(|found| found.zero > OFFSETS[1] + 1.0) {
            return Ok(Self::of(vec![Reading { zero: OFFSETS[1], ..found }]));
        }
        let mut sums = Vec::new();
        for found in self.readings() {
            let moved = added.map(|added| Reading { zero: difference(found.zero, added), ..found });
            let is_usual = |zero: f64| {
                zero == 0.0
                    || found.zero == 0.0 && zero > 0.0
                    || OFFSETS.iter().any(|offset| is_near(zero, *offset))
            };
            match (found.weight, found.home) {
                (Some(0), Some(home)) => {
                    let point = Reading { lineage: found.lineage, ..Reading::new(home, Some(1)) };
                    sums.extend((!is_offset).then_some(point));
                }
                (Some(0), None)
                    if found.has_cancelled
                        && (is_offset
                            || found.is_scaled && added == Some(FREEZING_IN_FAHRENHEIT)) => {}
                _ if found.is_scaled
                    && found.zero == 0.0
                    && added == Some(FREEZING_IN_FAHRENHEIT) =>
                {
                    sums.push(found);
                }
                // A difference between two scales still needs its offset.
                (Some(0), None) if found.zero != 0.0 => {
                    sums.extend(moved.into_iter().chain((!is_offset).then_some(found)));
                }
                (Some(0), None) => return Ok(Self::Unknown),
                (None, _)
                    if found.zero == 0.0
                        && !is_offset
                        && added.is_some_and(|added| resembles_offset(-added)) =>
                {
                    return Self::absolute().shifted(added, is_subtracted);
                }
                (None, _) if found.zero == 0.0 && !is_offset => return Ok(Self::Unknown),
                _ if is_offset => sums.extend(moved.filter(|moved| is_usual(moved.zero))),
                _ => sums.extend([found].into_iter().chain(moved)),
            }
            // A point less a bare point on its own scale.
            let cancels = found.weight == Some(if is_subtracted { 1 } else { -1 });
            if cancels && (!is_offset || found.zero == 0.0) {
                sums.push(Reading {
                    home: Some(found.zero.abs()),
                    lineage: found.lineage,
                    is_from_offset: is_offset
                        || added == Some(-FREEZING_IN_FAHRENHEIT)
                            && is_near(found.zero, OFFSETS[1]),
                    ..Reading::new(0.0, Some(0))
                });
            }
        }
        if sums.is_empty() {
            Err(Misuse::OffsetAgain { added: added.unwrap_or_default() })
        } else {
            Ok(Self::of(sums))
        }
    }

    /// What a number is that is both.
    pub fn meet(&self, wanted: &Self, weighs: bool) -> Result<Self, Misuse> {
        match (self, wanted) {
            (Self::Unknown, other) | (other, Self::Unknown) => return Ok(other.clone()),
            (Self::Absolute(_), Self::Absolute(_)) => return Ok(Self::absolute()),
            (Self::Total(zero), _) | (_, Self::Total(zero)) => {
                let is_declared = weighs && matches!(wanted, Self::Readings(_));
                return if is_declared {
                    Err(Misuse::Total(*zero))
                } else {
                    Ok(Self::Total(*zero))
                };
            }
            _ => {}
        }
        let (found, wanted) = (self.readings(), wanted.readings());
        let weights =
            |a: &Reading, b: &Reading| a.weight.zip(b.weight).filter(|(a, b)| a != b && weighs);
        let mut both = Vec::new();
        for (a, b) in found.iter().flat_map(|a| wanted.iter().map(move |b| (a, b))) {
            if let Some(lineage) = a.lineage.and(b.lineage)
                && is_near(a.zero, b.zero)
                && weights(a, b).is_none()
            {
                both.push(Reading { weight: b.weight.or(a.weight), lineage, ..*b });
            }
        }
        match (both.is_empty(), weights(&found[0], &wanted[0])) {
            (false, _) => Ok(Self::of(both)),
            (true, Some((found, wanted))) => Err(Misuse::Weights { found, wanted }),
            (true, None) => Err(Misuse::Zeros { found: found[0].zero, wanted: wanted[0].zero }),
        }
    }
}
