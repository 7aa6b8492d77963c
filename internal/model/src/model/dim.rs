//! A dimension that may still hold unknowns.

use dimensia_units::{Base, Dimension, Overflow, catalogue};

use crate::Term;

pub type Dim = Term<Dimension>;

impl Dim {
    pub const ONE: Self = Self { known: Dimension::ONE, unknowns: Vec::new() };

    /// This dimension with each generic base replaced, all at once.
    pub fn instantiate(&self, generics: &[Base], values: &[Dim]) -> Result<Self, Overflow> {
        generics.iter().zip(values).try_fold(self.clone(), |dim, (base, value)| {
            let exponent = self.known.exponent(base);
            dim.times(&Dimension::from(base.clone()).into(), -exponent)?.times(value, exponent)
        })
    }
}

/// Whether a dimension's name suits whatever has it. Most powers of length and time occur in every
/// field: a covariance of position and speed is no viscosity.
pub fn is_commonplace(dimension: &Dimension) -> bool {
    const NAMES: [&str; 9] = [
        "Length",
        "Time",
        "Area",
        "Volume",
        "Velocity",
        "Acceleration",
        "Jerk",
        "Frequency",
        "VolumetricFlowRate",
    ];
    let is_kinematic = |base: &Base| [Base::LENGTH, Base::TIME].contains(base);
    dimension.is_dimensionless()
        || !dimension.factors().all(|(base, _)| is_kinematic(base))
        || catalogue::name_of(dimension).is_none_or(|name| NAMES.contains(&name))
}

/// A dimension that nobody has named: `Energy`, `Mass·Length`, `Length²/Time`.
pub fn in_words(dimension: &Dimension) -> String {
    if is_commonplace(dimension) {
        return catalogue::describe(dimension);
    }
    let side = |is_below: bool| {
        let factors = dimension.factors().filter(|(_, power)| power.is_negative() == is_below);
        let words = factors.map(|(base, power)| match power.abs().to_integer() {
            Some(1) => base.name().to_owned(),
            Some(2) => format!("{}²", base.name()),
            Some(3) => format!("{}³", base.name()),
            _ => format!("{}^{}", base.name(), power.abs()),
        });
        words.collect::<Vec<_>>().join("·")
    };
    match (side(false), side(true)) {
        (above, below) if below.is_empty() => above,
        (above, below) if above.is_empty() => format!("1/{below}"),
        (above, below) => format!("{above}/{below}"),
    }
}
