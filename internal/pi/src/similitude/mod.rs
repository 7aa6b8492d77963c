//! Scale models: values that keep every group equal to the prototype's.

mod error;
mod power;

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::Analysis;
use super::elimination::Reduced;
use super::group::formula_of;
use dimensia_units::Rational;
pub use error::SimilitudeError;

/// The relative difference up to which a given value agrees with the one that is needed.
const TOLERANCE: f64 = 1e-9;

/// The values of a model that is similar to its prototype.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    values: Vec<(String, f64)>,
}

impl Model {
    /// The value of a variable. There is none for an unknown name, or for a variable that is in
    /// no group and was not given: any value of it will do.
    pub fn value(&self, name: &str) -> Option<f64> {
        self.values().find(|(own, _)| *own == name).map(|(_, value)| value)
    }

    /// The names and values, in declared order.
    pub fn values(&self) -> impl Iterator<Item = (&str, f64)> {
        self.values.iter().map(|(name, value)| (name.as_str(), *value))
    }
}

impl Analysis {
    /// Given a `prototype`'s values and some of a `model`'s, finds the rest of the model's, such
    /// that every group is the same in both.
    ///
    /// Only ratios matter, so each variable may be in any unit without an offset, the same for
    /// both. Values that are given beyond need must agree to nine digits.
    ///
    /// ```
    /// # use dimensia_pi::{Problem, Variable};
    /// # use dimensia_units::Dimension;
    /// let ship = Problem::new([
    ///     Variable::new("v", Dimension::from_si([1, 0, -1, 0, 0, 0, 0])),
    ///     Variable::new("l", Dimension::LENGTH),
    ///     Variable::new("g", Dimension::from_si([1, 0, -2, 0, 0, 0, 0])),
    /// ])
    /// .analyse()?;
    /// let model = ship.similitude([("v", 10.0), ("l", 64.0), ("g", 9.8)], [("l", 4.0), ("g", 9.8)])?;
    /// assert_eq!(model.value("v"), Some(2.5));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn similitude<'a>(
        &self,
        prototype: impl IntoIterator<Item = (&'a str, f64)>,
        model: impl IntoIterator<Item = (&'a str, f64)>,
    ) -> Result<Model, SimilitudeError> {
        let (prototype, _) = self.by_variable(prototype)?;
        let (mut model, given_order) = self.by_variable(model)?;
        let ratios = self.ratios(&prototype, &model)?;

        let known = given_order.into_iter().filter(|&i| ratios[i].is_some());
        let reduced = Reduced::new(&self.dimensions(), known.chain(0..ratios.len()))?;
        let mut open = Vec::new();
        for (i, original) in prototype.iter().enumerate() {
            let Some(original) = original.filter(|_| self.is_used(i)) else { continue };
            if original == 0.0 {
                model[i] = Some(0.0);
            } else if reduced.pivots.contains(&i) {
                open.extend(ratios[i].is_none().then_some(i));
            } else {
                let group = reduced.group_of(i)?;
                match ratio_that_keeps(&group, i, &ratios) {
                    Some(ratio) => {
                        model[i] = Some(self.agreed(i, &group, original * ratio, model[i])?)
                    }
                    None => open.push(i),
                }
            }
        }
        if !open.is_empty() {
            let is_free = |&i: &usize| ratios[i].is_none() && self.is_used(i);
            let order =
                (0..ratios.len()).filter(|&i| ratios[i].is_some()).chain(open.iter().copied());
            let pivots = Reduced::new(&self.dimensions(), order)?.pivots;
            let choices = pivots.into_iter().filter(is_free).count();
            let open = open.into_iter().map(|i| self.name(i)).collect();
            return Err(SimilitudeError::Underdetermined { open, choices });
        }
        let values = model.into_iter().enumerate().filter_map(|(i, v)| Some((self.name(i), v?)));
        Ok(Model { values: values.collect() })
    }

    fn name(&self, variable: usize) -> String {
        self.variables[variable].name().into()
    }

    /// Each variable's value, and the variables in the order in which they were given.
    fn by_variable<'a>(
        &self,
        given: impl IntoIterator<Item = (&'a str, f64)>,
    ) -> Result<(Vec<Option<f64>>, Vec<usize>), SimilitudeError> {
        let (mut values, mut order) = (vec![None; self.variables.len()], Vec::new());
        for (name, value) in given {
            let index = self.variables.iter().position(|variable| variable.name() == name);
            let index = index.ok_or_else(|| SimilitudeError::UnknownVariable(name.into()))?;
            if !value.is_finite() {
                return Err(SimilitudeError::NotFinite(name.into()));
            }
            if values[index].replace(value).is_some() {
                return Err(SimilitudeError::GivenTwice(name.into()));
            }
            order.push(index);
        }
        Ok((values, order))
    }

    /// Model over prototype, for each variable that is in a group and has that ratio.
    fn ratios(
        &self,
        prototype: &[Option<f64>],
        model: &[Option<f64>],
    ) -> Result<Vec<Option<f64>>, SimilitudeError> {
        let ratio = |i: usize| match (prototype[i], model[i]) {
            _ if !self.is_used(i) => Ok(None),
            (None, _) => Err(SimilitudeError::MissingValue(self.name(i))),
            (_, None) | (Some(0.0), Some(0.0)) => Ok(None),
            (Some(a), Some(b)) if a.partial_cmp(&0.0) != b.partial_cmp(&0.0) => {
                Err(SimilitudeError::SignDiffers(self.name(i)))
            }
            (Some(a), Some(b)) if (b / a).is_normal() => Ok(Some(b / a)),
            _ => Err(SimilitudeError::NotFinite(self.name(i))),
        };
        (0..self.variables.len()).map(ratio).collect()
    }

    /// The model's value of `variable`, which must be `needed` to keep `group` equal.
    fn agreed(
        &self,
        variable: usize,
        group: &[Rational],
        needed: f64,
        given: Option<f64>,
    ) -> Result<f64, SimilitudeError> {
        match given {
            _ if !needed.is_normal() => Err(SimilitudeError::NotFinite(self.name(variable))),
            Some(given) if (given / needed - 1.0).abs() > TOLERANCE => {
                let (group, variable) = (formula_of(&self.variables, group), self.name(variable));
                Err(SimilitudeError::Conflict { group, variable, given, needed })
            }
            _ => Ok(given.unwrap_or(needed)),
        }
    }
}

/// The ratio of `variable`, whose exponent in `group` is 1, if those of the rest are known.
fn ratio_that_keeps(group: &[Rational], variable: usize, ratios: &[Option<f64>]) -> Option<f64> {
    let others = group.iter().enumerate().filter(|(i, power)| *i != variable && !power.is_zero());
    others.map(|(i, exponent)| Some(power::power(ratios[i]?, -*exponent))).product()
}
