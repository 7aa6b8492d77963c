//! The result of a Pi analysis.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::group::formula_of;
use super::{Group, Variable};
use dimensia_units::{Dimension, Rational};

/// A complete set of independent dimensionless groups, from
/// [`Problem::analyse`](super::Problem::analyse).
///
/// ```
/// # use dimensia_pi::{Problem, Variable};
/// # use dimensia_units::Dimension;
/// let pendulum = Problem::new([
///     Variable::new("t", Dimension::TIME),
///     Variable::new("l", Dimension::LENGTH),
///     Variable::new("g", Dimension::from_si([1, 0, -2, 0, 0, 0, 0])),
///     Variable::new("m", Dimension::MASS),
/// ])
/// .find("t")
/// .analyse()?;
/// assert_eq!((pendulum.rank(), pendulum.count()), (3, 1));
/// assert_eq!(pendulum.unused(), ["m"]);
/// assert_eq!(format!("{:?}", pendulum.scale()), "Some([0, 1/2, -1/2, 0])");
/// # Ok::<(), dimensia_pi::PiError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Analysis {
    pub(super) variables: Vec<Variable>,
    pub(super) groups: Vec<Group>,
    /// The variables that the problem asked to repeat.
    pub(super) repeating: Vec<usize>,
    pub(super) found: Option<(usize, Vec<Rational>)>,
}

impl Analysis {
    /// The variables, in declared order.
    pub fn variables(&self) -> &[Variable] {
        &self.variables
    }

    /// The rank of the dimensional matrix: how many variables have independent dimensions.
    pub fn rank(&self) -> usize {
        self.variables.len() - self.groups.len()
    }

    /// The number of groups: the number of variables less the rank. It may be zero.
    pub fn count(&self) -> usize {
        self.groups.len()
    }

    /// The groups. Every dimensionless product of the variables is a product of their powers.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// The variables that can be in no group.
    pub fn unused(&self) -> Vec<&str> {
        let variables = self.variables.iter().enumerate();
        variables.filter(|(i, _)| !self.is_used(*i)).map(|(_, variable)| variable.name()).collect()
    }

    /// The variable given to [`Problem::find`](super::Problem::find).
    pub fn found(&self) -> Option<&Variable> {
        self.found.as_ref().map(|(index, _)| &self.variables[*index])
    }

    /// With a variable to find, the exponents of the product of the others that has its
    /// dimension. There is one for each variable, and the found one's is zero.
    pub fn scale(&self) -> Option<&[Rational]> {
        self.found.as_ref().map(|(_, scale)| scale.as_slice())
    }

    /// The [scale](Analysis::scale) as `physics!` reads it, such as `l^(1/2) / g^(1/2)`.
    pub fn scale_formula(&self) -> Option<String> {
        self.scale().map(|scale| formula_of(&self.variables, scale))
    }

    pub(super) fn is_used(&self, variable: usize) -> bool {
        self.groups.iter().any(|group| !group.exponents()[variable].is_zero())
    }

    pub(super) fn dimensions(&self) -> Vec<&Dimension> {
        self.variables.iter().map(Variable::dimension).collect()
    }
}

/// A line for each group, then one for the unused variables if there are any.
impl fmt::Display for Analysis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.groups.is_empty() {
            f.write_str("no dimensionless group")?;
        }
        for (i, group) in self.groups.iter().enumerate() {
            f.write_str(if i == 0 { "" } else { "\n" })?;
            match group.name() {
                Some(name) => write!(f, "{name} = {group}")?,
                None => write!(f, "Π{} = {group}", i + 1)?,
            }
            if let Some(known) = group.known_as() {
                write!(f, "  ({known})")?;
            }
        }
        match self.unused().as_slice() {
            [] => Ok(()),
            unused => write!(f, "\nunused: {}", unused.join(", ")),
        }
    }
}
