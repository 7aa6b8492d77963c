//! A bare number where a quantity is needed, and the unit that its author had in mind.

use dimensia_units::{Dimension, catalogue};

use super::Search;
use super::spelled::{parsed, si_unit, with_unit};
use crate::check::problems::Problems;
use crate::diagnostic::{Advice, Context, Mismatch, Side};
use crate::model::{Place, Scalar, Ty};
use crate::syntax::{self, ExprKind, Name, Span, Statement};

/// The advice for a mismatch of which one side is a bare number.
pub struct Offer {
    pub advice: Advice,
    /// The side that it is.
    pub side: Span,
    /// Whether it is a `1`, which may hold the place of a variable.
    pub is_one: bool,
}

/// Whether it is made of literals alone.
fn is_bare(source: &syntax::Expr) -> bool {
    match &source.kind {
        ExprKind::Number(_) => true,
        ExprKind::Negate(_) | ExprKind::Paren(_) | ExprKind::Chain(..) | ExprKind::Power(..) => {
            source.children().into_iter().all(is_bare)
        }
        _ => false,
    }
}

/// The expression of a body that has this span.
pub fn source_at(block: &syntax::Block, span: Span) -> Option<&syntax::Expr> {
    let mut within = block.children();
    loop {
        let source = within.into_iter().find(|source| source.span.contains(span))?;
        if span.contains(source.span) {
            return Some(source.without_parentheses());
        }
        within = source.children();
    }
}

/// The value that the last `let` before `name` gave it.
fn value_of<'a>(block: &'a syntax::Block, name: &Name) -> Option<&'a syntax::Expr> {
    fn inside<'a>(source: &'a syntax::Expr, name: &Name) -> Option<&'a syntax::Expr> {
        match &source.kind {
            _ if !source.span.contains(name.span) => None,
            ExprKind::Block(block) | ExprKind::Loop { body: block, .. } => value_of(block, name),
            _ => source.children().into_iter().find_map(|child| inside(child, name)),
        }
    }
    let inner = block.children().into_iter().find_map(|child| inside(child, name));
    inner.or_else(|| {
        block.statements.iter().rev().find_map(|statement| match statement {
            Statement::Let { pattern, ty: None, value: Some(value) }
                if value.span.end < name.span.start
                    && pattern.as_name().is_some_and(|bound| bound.text == name.text) =>
            {
                Some(value)
            }
            _ => None,
        })
    })
}

impl Search<'_, '_> {
    /// Offers a bare number the unit that it meets.
    pub(super) fn unit_offer(&mut self, target: usize, mismatch: &Mismatch) -> Option<Offer> {
        let (guilty, other) = (&mismatch.guilty, &mismatch.other);
        if let Some(offer) = self.offer_to(target, mismatch, [guilty, other]) {
            return Some(offer);
        }
        if !mismatch.is_tie {
            return None;
        }
        self.offer_to(target, mismatch, [other, guilty])
    }

    fn offer_to(
        &mut self,
        target: usize,
        mismatch: &Mismatch,
        [side, opposite]: [&Side; 2],
    ) -> Option<Offer> {
        let block = self.block;
        let source = source_at(block, side.span)?;
        let number = source.as_name().and_then(|name| value_of(block, name)).unwrap_or(source);
        let constant = self.bare_constant(source);
        if !is_bare(number) && constant.is_none() {
            return None;
        }
        let dimension = self.env.program.inference.known(&opposite.scalar.dim)?;
        let is_one = matches!(&number.kind, ExprKind::Number(one) if one.value == 1.0);
        let offer = |advice| Some(Offer { advice, side: side.span, is_one });
        let is_sum = matches!(mismatch.context, Context::Add | Context::Subtract);
        if is_sum && dimension == Dimension::TEMPERATURE && is_zero_of_a_scale(number) {
            return offer(Advice::LeaveOutOffset(number.to_string()));
        }
        let unit = match self.unit_met(opposite, &dimension) {
            Some(text) => Some((None, text)),
            None => self.system_unit(&dimension),
        };
        let Some((factor, unit)) = unit else {
            return offer(Advice::UseAValue).filter(|_| std::ptr::eq(side, &mismatch.guilty));
        };
        let units = readings(&unit, &opposite.scalar, &mismatch.context);
        let mut fitting = units.clone();
        fitting.retain(|unit| {
            let trial = parsed(&with_unit(number, factor, unit), number.span);
            trial.is_some_and(|trial| self.try_edit(number.id, trial, target).is_some())
        });
        // A number that is to blame gets its unit even if more is wrong.
        if fitting.is_empty() && std::ptr::eq(side, &mismatch.guilty) {
            fitting.push(units[0].clone());
        }
        let unit = fitting.first()?;
        if let (Some(value), None) = (constant, factor) {
            return offer(Advice::UnitForConstant {
                name: source.to_string(),
                value,
                unit: unit.clone(),
            });
        }
        let as_difference = match (&fitting[..], &mismatch.context) {
            ([_, interval], Context::Subtract) => Some(with_unit(number, factor, interval)),
            _ => None,
        };
        offer(Advice::UnitForNumber { spelled: with_unit(number, factor, unit), as_difference })
    }

    /// The unit to divide `side` by, for the number that its author thinks of.
    pub(super) fn unit_to_strip(&mut self, side: &Side, dimension: &Dimension) -> Option<String> {
        // Dividing by a degree Celsius does not give the reading.
        let is_plain =
            |unit: &String| catalogue::unit(unit).ok().is_none_or(|unit| unit.offset.is_none());
        self.unit_met(side, dimension).filter(is_plain).or_else(|| si_unit(dimension))
    }

    /// The value of `source`, if it names a constant that is a pure real number.
    fn bare_constant(&self, source: &syntax::Expr) -> Option<f64> {
        let name = source.as_name()?;
        let constant =
            self.env.program.consts.iter().rev().find(|c| c.header.name.text == name.text)?;
        let scalar = constant.ty.scalar()?;
        let inference = &self.env.program.inference;
        let is_pure = inference.known(&scalar.dim)?.is_dimensionless() && scalar.name.is_none();
        let is_plain = scalar.unit.as_ref().is_none_or(|unit| unit.text.is_none());
        if is_pure && is_plain { Some(constant.exact.as_ref()?.to_f64()) } else { None }
    }

    /// The written unit that `side` has, or else that its parts or its function use for its dimension.
    fn unit_met(&mut self, side: &Side, dimension: &Dimension) -> Option<String> {
        if let Some(unit) = &side.scalar.unit {
            return unit.text.clone();
        }
        let block = self.block;
        let mut pending = Vec::from_iter(source_at(block, side.span));
        // Variables are followed to their values, each of which is earlier in the body.
        for _ in 0..256 {
            let Some(source) = pending.pop() else { break };
            if let ExprKind::Quantity(_, unit) = &source.kind {
                let found =
                    self.env.resolver(&self.task.context, &mut Problems::default()).unit(unit);
                if found.is_some_and(|found| found.dimension == *dimension) {
                    return Some(unit.text.clone());
                }
            } else if let Some(value) = source.as_name().and_then(|name| value_of(block, name)) {
                pending.push(value);
            } else if let Some(unit) = self.unit_among(self.declarations(source), dimension) {
                return unit;
            } else {
                pending.extend(source.children().into_iter().rev());
            }
        }
        let locals =
            self.written.locals.iter().filter(|local| local.declared).map(|local| &local.ty);
        let result = self.written.result.iter().map(|expect| &expect.ty);
        self.unit_among(locals.chain(result).collect(), dimension)?
    }

    /// The declared types that `source` may have, going by its name.
    fn declarations(&self, source: &syntax::Expr) -> Vec<&Ty> {
        let program = &self.env.program;
        match &source.kind {
            ExprKind::Path(path) => {
                let name = &path[path.len() - 1];
                let locals = self.written.locals.iter().rev().filter(|local| {
                    local.name.text == name.text && local.name.span.start <= name.span.start
                });
                let consts = program.consts.iter().filter(|c| c.header.name.text == name.text);
                locals.map(|local| &local.ty).chain(consts.map(|c| &c.ty)).collect()
            }
            ExprKind::Field(_, name) => {
                let fields = program.structs.values().flat_map(|found| &found.fields);
                fields.filter(|field| field.name == name.text).map(|field| &field.ty).collect()
            }
            ExprKind::Call(path, _) => self.results_named(&path[path.len() - 1]),
            ExprKind::Method { name, .. } => self.results_named(name),
            _ => Vec::new(),
        }
    }

    fn results_named(&self, name: &Name) -> Vec<&Ty> {
        let functions = self.env.program.functions.iter().filter(|function| {
            function.header.name.text == name.text && !matches!(function.place, Place::Module(_))
        });
        functions.map(|function| &function.result).collect()
    }

    /// The unit of the first number of this dimension; the inner `None` if that is the system's.
    fn unit_among(&self, types: Vec<&Ty>, dimension: &Dimension) -> Option<Option<String>> {
        let inference = &self.env.program.inference;
        let mut scalars = types.into_iter().flat_map(|ty| inference.shape(ty).scalars());
        let found =
            scalars.find(|scalar| inference.known(&scalar.dim).as_ref() == Some(dimension))?;
        Some(found.unit.as_ref().and_then(|unit| unit.text.clone()))
    }
}

fn is_zero_of_a_scale(source: &syntax::Expr) -> bool {
    let is_zero = |value: f64| (273.0..=273.2).contains(&value) || (459.6..=460.0).contains(&value);
    matches!(&source.kind, ExprKind::Number(number) if is_zero(number.value))
}

/// The units that a number beside `unit` may be in, likeliest first. Beside °C there are two.
fn readings(unit: &str, met: &Scalar, context: &Context) -> Vec<String> {
    let Some(degree) = catalogue::unit(unit).ok().filter(|u| u.offset.is_some() || u.interval)
    else {
        return vec![unit.into()];
    };
    let point = if degree.scale.is_one() { "degC" } else { "degF" };
    let mut both = vec![point.to_owned(), format!("delta_{point}")];
    let is_point = met.unit.as_ref().is_none_or(|unit| !unit.frame.offset.is_zero());
    if matches!(context, Context::Add) || met.weight == Some(0) || !is_point {
        both.reverse();
        both.truncate(if matches!(context, Context::Add) { 2 } else { 1 });
    }
    both
}
