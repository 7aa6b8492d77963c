//! Formulas that have a documented meaning which their author is unlikely to intend.

use std::fmt;

use super::wording::quoted;

/// An expression with two readings. Either spelling can stand in its place, and is not warned of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// What makes it ambiguous.
    pub trap: Trap,
    /// The source text that is underlined.
    pub written: String,
    /// A spelling of the reading that its author probably has in mind.
    pub likely: String,
    /// A spelling of the reading that is compiled.
    pub compiled: String,
}

/// The ways in which an expression can have two readings.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trap {
    /// `a ^ b` between integers under `#[checked]`, where Rust has an exclusive or.
    IntegerPower,
    /// A number with no unit beside `deg`, `percent` or their like.
    BareNumber {
        /// The unit that it meets.
        unit: String,
        /// Whether that is an angle rather than a ratio.
        is_angle: bool,
    },
    /// A `0` with no unit beside a temperature on a shifted scale.
    BareZero {
        /// `degC` or `degF`.
        unit: String,
    },
    /// The sign of a temperature on a shifted scale is taken.
    SignOfReading {
        /// `degC` or `degF`.
        unit: String,
    },
    /// An angle in `deg` or a ratio in `percent` is rounded, or cast to an integer.
    Rounding {
        /// The unit that it was declared in.
        unit: String,
        /// Whether that is an angle rather than a ratio.
        is_angle: bool,
    },
    /// A product holds the factor that the compiler inserts between two units.
    HandConversion {
        /// One of the two; `None` for a system's.
        unit: Option<String>,
    },
    /// A frequency stands for an angle per time, or the reverse, beside `rev` or `rpm`.
    Turns,
    /// `273.15[K]` is added to or subtracted from a temperature that is converted anyway.
    OffsetByHand,
    /// A literal such as `10[degC]` is a step or a divisor.
    PointAsStep {
        /// `degC` or `degF`.
        unit: String,
    },
    /// A temperature is multiplied by a coefficient per degree.
    ReadingAsFactor {
        /// `degC` or `degF`.
        unit: String,
    },
    /// A divisor such as `t + 237.3[degC]`, from a formula that was fitted to the reading.
    FittedToReading {
        /// `degC` or `degF`.
        unit: String,
    },
    /// A temperature is added to another, and no mean is taken.
    SumOfTemperatures,
    /// The `.sum()` of temperatures is used as a temperature.
    TotalOfTemperatures,
    /// A difference of temperatures reaches a place that needs a temperature.
    DifferenceAsTemperature {
        /// `degC` or `degF`.
        unit: String,
    },
    /// A temperature reaches a place that needs a difference.
    TemperatureAsDifference {
        /// `degC` or `degF`.
        unit: String,
    },
}

/// A warning's sentences.
struct Wording {
    /// What the compiler makes of the expression.
    fact: String,
    /// The likely reading, to follow "for".
    likely: String,
    /// The compiled reading, to follow "for".
    compiled: String,
}

impl Warning {
    fn wording(&self) -> Wording {
        let written = quoted(&self.written);
        let plain = |is_angle| if is_angle { "radians" } else { "a plain ratio" };
        match &self.trap {
            Trap::IntegerPower => Wording {
                fact: format!("{written} is a power here, though Rust reads an exclusive or"),
                likely: "the exclusive or".into(),
                compiled: "the power".into(),
            },
            Trap::BareNumber { unit, is_angle } => Wording {
                fact: format!(
                    "{written} meets a value in `{unit}`, but a bare number is {}",
                    if *is_angle { "in radians" } else { "a plain ratio" }
                ),
                likely: format!("`{unit}`"),
                compiled: plain(*is_angle).into(),
            },
            Trap::BareZero { unit } => Wording {
                fact: format!(
                    "{written} meets a temperature in `{unit}`, but a bare zero is absolute zero"
                ),
                likely: "the zero of that scale".into(),
                compiled: "absolute zero".into(),
            },
            Trap::SignOfReading { unit } => Wording {
                fact: format!("{written} counts from absolute zero, so it is never negative"),
                likely: format!("the sign of the reading in `{unit}`"),
                compiled: "that of the absolute temperature".into(),
            },
            Trap::TotalOfTemperatures => Wording {
                fact: format!(
                    "{written} adds temperatures from absolute zero, and is not divided by their number"
                ),
                likely: "the sum of the readings".into(),
                compiled: "the sum of absolute temperatures".into(),
            },
            Trap::Rounding { unit, is_angle } => Wording {
                fact: format!("{written} is rounded as {}, not in `{unit}`", plain(*is_angle)),
                likely: format!("`{unit}`"),
                compiled: plain(*is_angle).into(),
            },
            Trap::HandConversion { unit } => Wording {
                fact: format!(
                    "{written} converts by hand, but {} is converted already",
                    unit.as_ref().map_or("the system's unit".into(), quoted)
                ),
                likely: "one conversion".into(),
                compiled: "a factor on top of it".into(),
            },
            Trap::Turns => Wording {
                fact: format!(
                    "{written} is off by 2π if its frequency or count is of turns, since `rev` is 2π"
                ),
                likely: "turns".into(),
                compiled: "radians".into(),
            },
            Trap::OffsetByHand => Wording {
                fact: format!(
                    "{written} moves the zero of a scale by hand, but temperatures are converted already"
                ),
                likely: "one conversion".into(),
                compiled: "a shift on top of it".into(),
            },
            Trap::PointAsStep { unit } => Wording {
                fact: format!(
                    "{written} uses a point on the `{unit}` scale as a factor, so it counts from absolute zero"
                ),
                likely: "a step of that many degrees".into(),
                compiled: "the absolute temperature".into(),
            },
            Trap::ReadingAsFactor { unit } => Wording {
                fact: format!(
                    "{written} meets a coefficient per degree, but in a product it counts from absolute zero"
                ),
                likely: format!("the reading in `{unit}`"),
                compiled: "the absolute temperature".into(),
            },
            Trap::FittedToReading { unit } => Wording {
                fact: format!(
                    "{written} looks fitted to a reading in `{unit}`, but here temperatures count from absolute zero"
                ),
                likely: "the reading".into(),
                compiled: "absolute temperatures".into(),
            },
            Trap::SumOfTemperatures => Wording {
                fact: format!(
                    "{written} is added to another temperature, and both count from absolute zero"
                ),
                likely: "a rise of that many degrees".into(),
                compiled: "the sum of absolute temperatures".into(),
            },
            Trap::DifferenceAsTemperature { unit } => Wording {
                fact: format!(
                    "{written} is a difference, so as a temperature it counts from absolute zero"
                ),
                likely: format!("a reading in `{unit}`"),
                compiled: "an absolute temperature".into(),
            },
            Trap::TemperatureAsDifference { unit } => Wording {
                fact: format!(
                    "{written} is a temperature, so as a difference it counts from absolute zero"
                ),
                likely: format!("the reading in `{unit}`"),
                compiled: "the absolute temperature".into(),
            },
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Wording { fact, likely, compiled } = self.wording();
        write!(f, "{fact}\nhelp: for {likely}, write {}", quoted(&self.likely))?;
        write!(f, "\nhelp: for {compiled}, as now, write {}", quoted(&self.compiled))
    }
}
