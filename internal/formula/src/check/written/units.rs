//! Units: in `D in unit`, and in quantity literals.

use std::rc::Rc;

use dimensia_units::catalogue::{self, Kind as BuiltIn, NamedUnit};
use dimensia_units::{Dimension, Rational, Scale};

use super::Resolver;
use crate::check::environment::Namespace;
use crate::check::problems::Problems;
use crate::diagnostic::{Diagnostic, UnitAdvice, UnitMistake};
use crate::model::{Definition, Frame, Kind, Scalar, Unit, in_words};
use crate::syntax::{Name, Product};

/// The quantity name given to a literal in degrees, turns and the like.
pub const ANGLE: &str = "Angle";

/// A mass unit that is often written for its weight, and the unit of force that was meant.
pub const WEIGHTS: [(&str, &str); 4] =
    [("lb", "lbf"), ("pound", "lbf"), ("oz", "ozf"), ("kg", "kgf")];

impl Resolver<'_, '_> {
    fn named_unit(&mut self, name: &Name) -> Option<NamedUnit> {
        let error = match self.env.lookup(Namespace::Unit, name) {
            Some(Definition::Unit(unit)) => return Some((*unit).clone()),
            Some(_) => return None,
            None => match catalogue::unit(name.bare()) {
                Ok(unit) => return Some(unit),
                Err(error) => error,
            },
        };
        let own = self.env.names_in(Namespace::Unit);
        let advice = match catalogue::nearest(name.bare(), own.iter().map(String::as_str)) {
            _ if name.text.contains('·') => Some(UnitAdvice::Respell(name.text.replace('·', "*"))),
            Some(nearest) => Some(UnitAdvice::Nearest(nearest.into())),
            None => error.help.map(UnitAdvice::FromCatalogue),
        };
        let mistake = UnitMistake::Unknown { message: error.message, advice };
        self.problems.reported(Err(Diagnostic::mistake(name.span, mistake)))
    }

    /// A whole unit, as if it had a name. A temperature scale inside a compound is an interval.
    pub fn unit(&mut self, product: &Product) -> Option<NamedUnit> {
        if let Some(name) = product.lone_name() {
            return self.named_unit(name);
        }
        let factors: Vec<_> = product
            .factors
            .iter()
            .map(|(name, exponent)| Some((name, self.named_unit(name)?, *exponent)))
            .collect();
        let (mut dimension, mut scale, mut angles) = (Dimension::ONE, Scale::ONE, Rational::ZERO);
        for factor in factors {
            let (name, unit, exponent) = factor?;
            if unit.revolutions {
                let mistake = UnitMistake::RevolutionsInCompound { name: name.text.clone() };
                return self.problems.reported(Err(Diagnostic::mistake(name.span, mistake)));
            }
            dimension = self
                .problems
                .exactly(product.span, dimension.try_mul_pow(&unit.dimension, exponent))?;
            scale =
                self.problems.exactly(product.span, scale.try_mul_pow(&unit.scale, exponent))?;
            if unit.angle {
                angles = self.problems.exactly(product.span, angles.try_add(exponent))?;
            }
        }
        let is_angular = angles == Rational::ONE && dimension == Dimension::TIME.recip();
        let kind = is_angular.then_some(BuiltIn::AngularVelocity);
        Some(NamedUnit {
            dimension,
            scale,
            offset: None,
            interval: false,
            kind,
            angle: false,
            revolutions: false,
        })
    }

    /// `dimension in unit`, or `_ in unit`.
    pub fn quantity_in(
        &mut self,
        dimension: Option<&Product>,
        written: &Product,
    ) -> Option<Scalar> {
        let declared = dimension.map(|product| self.dimension(product));
        let unit = self.unit(written)?;
        let implied = implied_by(&unit);
        let mut scalar = declared.unwrap_or_else(|| Some(implied.clone()))?;
        let quantity = dimension.map_or("_", |product| &product.text).to_owned();
        let text = written.text.clone();
        let kind = self.env.program.inference.merge_kinds(&scalar.kind, &implied.kind);
        let turns = [BuiltIn::Frequency, BuiltIn::AngularVelocity]
            .map(Kind::BuiltIn)
            .contains(&scalar.kind);
        let mistake = if scalar.dim.known != unit.dimension {
            UnitMistake::WrongDimension {
                unit: text,
                measures: in_words(&unit.dimension),
                quantity,
                advice: self.unit_advice(written, &scalar.dim.known),
            }
        } else if unit.revolutions && !turns {
            UnitMistake::RevolutionsOfNeither { unit: text }
        } else if let (None, Some(meant)) = (&kind, implied.kind.built_in()) {
            UnitMistake::WrongKind {
                unit: text,
                measures: meant.name().into(),
                quantity,
                differ_by_a_turn: turns && meant != BuiltIn::Activity,
            }
        } else if unit.interval && scalar.weight == Some(1) {
            UnitMistake::IntervalForPoint { unit: text }
        } else {
            scalar.kind = kind.unwrap_or(scalar.kind);
            scalar.weight = scalar.weight.or(implied.weight);
            let offset = unit.offset.filter(|_| scalar.weight == Some(1)).unwrap_or_default();
            let mut frame = Frame { scale: unit.scale, offset };
            if unit.revolutions {
                frame = self.problems.exactly(written.span, frame.turning(&scalar.kind))?;
            }
            scalar.unit = Some(Rc::new(Unit { frame, text: Some(text) }));
            return Some(scalar);
        };
        self.problems.reported(Err(Diagnostic::mistake(written.span, mistake)))
    }

    fn unit_advice(&mut self, written: &Product, wanted: &Dimension) -> UnitAdvice {
        let mended = with_force_units(written).filter(|mended| {
            let unit = self.env.resolver(self.context, &mut Problems::default()).unit(mended);
            unit.is_some_and(|unit| unit.dimension == *wanted)
        });
        match mended {
            Some(mended) => UnitAdvice::Force(mended.text),
            None if self.context.generics.iter().any(|base| !wanted.exponent(base).is_zero()) => {
                UnitAdvice::NoneForGeneric
            }
            None => UnitAdvice::MeasuredIn {
                dimension: in_words(wanted),
                units: catalogue::si_units(wanted),
            },
        }
    }
}

/// What a number in this unit is, if nothing else is said.
pub fn implied_by(unit: &NamedUnit) -> Scalar {
    Scalar {
        kind: unit.kind.filter(|_| !unit.revolutions).map_or(Kind::None, Kind::Implied),
        weight: if unit.offset.is_some() { Some(1) } else { unit.interval.then_some(0) },
        name: unit.angle.then(|| ANGLE.into()),
        ..Scalar::real(unit.dimension.clone())
    }
}

/// The unit with `lb` read as `lbf` and so on, if it has such a factor.
pub fn with_force_units(written: &Product) -> Option<Product> {
    let mut mended = written.clone();
    let (name, (mass, force)) = mended.factors.iter_mut().find_map(|(name, _)| {
        let pair = WEIGHTS.iter().find(|(mass, _)| name.text == *mass)?;
        Some((name, pair))
    })?;
    name.text = (*force).into();
    mended.text = mended.text.replacen(mass, force, 1);
    Some(mended)
}
