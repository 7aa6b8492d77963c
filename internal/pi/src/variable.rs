//! A named quantity in a problem.

use alloc::string::String;

use dimensia_units::Dimension;

/// A name and a dimension.
///
/// ```
/// # use dimensia_pi::Variable;
/// # use dimensia_units::Dimension;
/// let area_per_time = Dimension::from_si([2, 0, -1, 0, 0, 0, 0]);
/// let alpha = Variable::new("alpha", area_per_time).quantity("ThermalDiffusivity");
/// assert_eq!(alpha.dimension().to_string(), "L^2 T^-1");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    name: String,
    dimension: Dimension,
    quantity: Option<String>,
}

impl Variable {
    /// A variable of this dimension.
    pub fn new(name: impl Into<String>, dimension: Dimension) -> Self {
        Self { name: name.into(), dimension, quantity: None }
    }

    /// Says which quantity this is, such as `ThermalDiffusivity`. It tells apart known numbers
    /// that have the same dimensions, as the Reynolds and Peclet numbers do.
    #[must_use]
    pub fn quantity(mut self, name: impl Into<String>) -> Self {
        self.quantity = Some(name.into());
        self
    }

    /// The name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The dimension.
    pub fn dimension(&self) -> &Dimension {
        &self.dimension
    }

    pub(super) fn declared_quantity(&self) -> Option<&str> {
        self.quantity.as_deref()
    }
}
