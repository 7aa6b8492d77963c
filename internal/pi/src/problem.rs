//! The statement of a problem, and the checks on it.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use super::elimination::{Reduced, Span, bases_of, dimension_of_product};
use super::error::{Cause, Culprit};
use super::known::Recogniser;
use super::{Analysis, Group, MAX_VARIABLES, PiError, Variable, repeating, textbook};
use dimensia_units::{Dimension, Overflow, Rational};

/// Variables to analyse, and wishes about the groups.
///
/// ```
/// # use dimensia_pi::{Problem, Variable};
/// # use dimensia_units::Dimension;
/// let analysis = Problem::new([
///     Variable::new("x", Dimension::LENGTH),
///     Variable::new("t", Dimension::TIME),
///     Variable::new("g", Dimension::from_si([1, 0, -2, 0, 0, 0, 0])),
/// ])
/// .repeat(["x", "g"])
/// .analyse()?;
/// assert_eq!(analysis.groups()[0].formula(), "t * g^(1/2) / x^(1/2)");
/// # Ok::<(), dimensia_pi::PiError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    variables: Vec<Variable>,
    find: Option<String>,
    repeat: Option<Vec<String>>,
    groups: Vec<Row>,
}

/// A group's exponents, with the user's name for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Row {
    pub name: Option<String>,
    pub exponents: Vec<Rational>,
}

impl Problem {
    /// A problem in these variables. Their order is the order of every list of exponents.
    pub fn new(variables: impl IntoIterator<Item = Variable>) -> Self {
        let variables = variables.into_iter().collect();
        Self { variables, find: None, repeat: None, groups: Vec::new() }
    }

    /// Names the dependent variable. It stands in one group only, and has a
    /// [scale](Analysis::scale).
    #[must_use]
    pub fn find(mut self, name: &str) -> Self {
        self.find = Some(name.into());
        self
    }

    /// Names the repeating variables. Each other variable then gives one group, in declared
    /// order, in which its exponent is 1.
    #[must_use]
    pub fn repeat(mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.repeat = Some(names.into_iter().map(|name| name.as_ref().into()).collect());
        self
    }

    /// Asks for a group in the basis, with one exponent for each variable. With repeating
    /// variables it replaces the group that it is a power of, or else the last that keeps the
    /// basis complete.
    #[must_use]
    pub fn group(mut self, name: &str, exponents: Vec<Rational>) -> Self {
        self.groups.push(Row { name: Some(name.into()), exponents });
        self
    }

    /// Finds the groups. Without repeating variables they are those that a textbook would print:
    /// the found (else the first) variable stands in the first group alone, exponents are small
    /// integers, and known numbers are preferred.
    pub fn analyse(&self) -> Result<Analysis, PiError> {
        self.check_variables()?;
        let found = self.find.as_ref().map(|name| self.index(name, Culprit::Find)).transpose()?;
        let recogniser = Recogniser::new(&self.variables);
        let repeating = self.repeat.iter().flatten().map(|name| self.index(name, Culprit::Repeat));
        let repeating = repeating.collect::<Result<Vec<_>, _>>()?;
        let (rows, found_group) = match self.repeat {
            Some(_) => self.with_repeating(&repeating, found, &recogniser)?,
            None => self.without_repeating(found, &recogniser)?,
        };
        let found = match found.zip(found_group) {
            Some((index, group)) => Some((index, scale_from(&group, index)?)),
            None => None,
        };
        let group = |row: Row| Group::new(row.exponents, row.name, &self.variables, &recogniser);
        let groups = rows.into_iter().map(group).collect();
        Ok(Analysis { variables: self.variables.clone(), groups, repeating, found })
    }

    fn with_repeating(
        &self,
        indices: &[usize],
        found: Option<usize>,
        recogniser: &Recogniser,
    ) -> Result<Basis, PiError> {
        // Their order decides only which are suggested when too few repeat.
        let mut others: Vec<usize> = (0..self.variables.len())
            .filter(|i| !indices.contains(i) && Some(*i) != found)
            .collect();
        others.sort_by_key(|&i| recogniser.place_as_repeating(i));
        let order = indices.iter().copied().chain(others).chain(found);
        let reduced = Reduced::new(&self.dimensions(), order)?;
        self.check_found(found, &reduced)?;
        repeating::check(&self.variables, indices, found, &reduced)?;
        self.check_groups(&reduced)?;
        let found_group = found.map(|index| reduced.group_of(index)).transpose()?;
        Ok((repeating::basis(&reduced, &self.groups)?, found_group))
    }

    fn without_repeating(
        &self,
        found: Option<usize>,
        recogniser: &Recogniser,
    ) -> Result<Basis, PiError> {
        let plan = textbook::Plan::new(&self.dimensions(), found, recogniser)?;
        self.check_found(found, plan.reduced())?;
        self.check_groups(plan.reduced())?;
        let rows = plan.basis(&self.groups)?;
        let found_group = found.map(|_| rows[0].exponents.clone());
        Ok((rows, found_group))
    }

    fn dimensions(&self) -> Vec<&Dimension> {
        self.variables.iter().map(Variable::dimension).collect()
    }

    fn index(&self, name: &str, culprit: Culprit) -> Result<usize, PiError> {
        self.variables.iter().position(|variable| variable.name() == name).ok_or_else(|| {
            let variables = self.variables.iter().map(|v| v.name().into()).collect();
            Cause::UnknownVariable { name: name.into(), variables }.at(culprit)
        })
    }

    fn check_variables(&self) -> Result<(), PiError> {
        if self.variables.len() > MAX_VARIABLES {
            return Err(Cause::TooManyVariables(self.variables.len()).at(Culprit::Problem));
        }
        let mut seen = BTreeSet::new();
        match self.variables.iter().position(|variable| !seen.insert(variable.name())) {
            Some(i) => {
                let name = self.variables[i].name().into();
                Err(Cause::DuplicateVariable(name).at(Culprit::Variable(i)))
            }
            None => Ok(()),
        }
    }

    fn check_found(&self, found: Option<usize>, reduced: &Reduced) -> Result<(), PiError> {
        let Some(index) = found.filter(|&index| reduced.is_isolated(index)) else {
            return Ok(());
        };
        let mut others = self.dimensions();
        let wanted = others.remove(index);
        let supplied = bases_of(&others);
        let mut missing = Dimension::ONE;
        for (base, exponent) in wanted.factors().filter(|(base, _)| !supplied.contains(base)) {
            missing = missing.try_mul_pow(&base.clone().into(), exponent)?;
        }
        let occurs_elsewhere = missing.is_dimensionless();
        if occurs_elsewhere {
            missing = remainder(wanted, &others)?;
        }
        let name = self.variables[index].name().into();
        Err(Cause::FoundIsUnused { name, missing, occurs_elsewhere }.at(Culprit::Find))
    }

    fn check_groups(&self, reduced: &Reduced) -> Result<(), PiError> {
        let mut span = Span::new();
        for (i, Row { name: own, exponents }) in self.groups.iter().enumerate() {
            let (name, earlier) = (own.clone().unwrap_or_default(), &self.groups[..i]);
            let (given, expected) = (exponents.len(), self.variables.len());
            let dimension = dimension_of_product(&self.dimensions(), exponents)?;
            let cause = if earlier.iter().any(|row| row.name == *own) {
                Cause::DuplicateGroup(name)
            } else if given != expected {
                Cause::GroupLength { name, given, expected }
            } else if exponents.iter().all(|exponent| exponent.is_zero()) {
                Cause::GroupIsConstant(name)
            } else if !dimension.is_dimensionless() {
                Cause::GroupHasDimension { name, dimension }
            } else if !span.extend(exponents)? {
                let (earlier, count) = (makers(exponents, earlier)?, expected - reduced.rank());
                Cause::GroupIsDependent { name, earlier, count }
            } else {
                continue;
            };
            return Err(cause.at(Culprit::Group(i)));
        }
        Ok(())
    }
}

/// The groups, and the one that gives the found variable its scale.
type Basis = (Vec<Row>, Option<Vec<Rational>>);

/// Solves `group = 1` for the variable at `found`.
fn scale_from(group: &[Rational], found: usize) -> Result<Vec<Rational>, Overflow> {
    let scale = group.iter().map(|exponent| exponent.try_div(-group[found]));
    let mut scale = scale.collect::<Result<Vec<_>, _>>()?;
    scale[found] = Rational::ZERO;
    Ok(scale)
}

/// What is left of `wanted`, in as few bases as will do, once `others` have made up the rest.
fn remainder(wanted: &Dimension, others: &[&Dimension]) -> Result<Dimension, Overflow> {
    let bases: Vec<Dimension> = wanted.factors().map(|(base, _)| base.clone().into()).collect();
    let columns: Vec<&Dimension> = others.iter().copied().chain(&bases).chain([wanted]).collect();
    let group = Reduced::new(&columns, 0..columns.len())?.group_of(columns.len() - 1)?;
    let mut factors = bases.iter().zip(&group[others.len()..]);
    factors.try_fold(Dimension::ONE, |left, (base, power)| left.try_mul_pow(base, -*power))
}

/// The names of those of the independent groups `earlier` that `group` is a product of.
fn makers(group: &[Rational], earlier: &[Row]) -> Result<Vec<String>, Overflow> {
    let mut names = Vec::new();
    for (left_out, row) in earlier.iter().enumerate() {
        let mut span = Span::new();
        for (_, other) in earlier.iter().enumerate().filter(|(i, _)| *i != left_out) {
            span.extend(&other.exponents)?;
        }
        if span.extend(group)? {
            names.extend(row.name.clone());
        }
    }
    Ok(names)
}
