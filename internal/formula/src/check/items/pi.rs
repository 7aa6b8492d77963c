//! The `pi` item: its analysis, and the checked functions that its module holds.

use std::rc::Rc;

use dimensia_pi::{Analysis, Culprit};
use dimensia_units::{Base, Dimension, Rational};

use super::Definer;
use crate::check::body::{Expect, Task, TaskKind};
use crate::check::problems::Problems;
use crate::check::written::Holes;
use crate::diagnostic::{Diagnostic, PiMistake, Role, Subject};
use crate::model::{Class, Definition, Path, Pi, Place, Scalar, Ty, Variable};
use crate::syntax::{self, ExprKind, Header, Length, Name, Operator, Span, TypeKind, named_type};

const RESERVED: [&str; 7] =
    ["groups", "scale", "VARIABLES", "RANK", "COUNT", "EXPONENTS", "UNUSED"];

impl Definer<'_, '_> {
    pub(super) fn define_pi(&mut self, header: &Header, pi: &syntax::Pi) -> Definition {
        let id = self.env.id_of(&Name::new(format!("pi {}", header.name), header.name.span));
        let variables: Vec<_> =
            pi.variables.iter().map(|(name, ty)| self.pi_variable(name, ty)).collect();
        let variables: Option<Vec<Variable>> = variables.into_iter().collect();
        let analysis = variables.as_ref().and_then(|variables| self.analyse(header, pi, variables));
        let members = match &analysis {
            Some(analysis) => functions(header, pi, analysis),
            None => pi
                .groups
                .iter()
                .map(|(group, value)| (group.clone(), group_function(pi, value)))
                .collect(),
        };
        for (member, function) in members {
            let mut problems = Problems::default();
            let mut definer =
                Definer { env: self.env, context: self.context.clone(), problems: &mut problems };
            let index = definer.declare_function(&member, Place::Module(id), &Rc::new(function));
            definer.infer_signature(index);
            // Without an analysis, each mistake in the variables has been reported once already.
            if analysis.is_some() {
                definer.check_body(index);
                self.problems.absorb(problems);
            }

            self.env.program.functions[index].path =
                Path::Own(header.name.clone()).member(&member.name);
            self.env.add_member(id, &member.name, Definition::Function(index));
        }
        let is_sound = analysis.is_some();
        self.env.program.pis.push(Pi {
            id,
            header: header.clone(),
            variables: variables.unwrap_or_default(),
            system: self.context.system.clone(),
        });
        self.env.analyses.extend(analysis.map(|analysis| (id, analysis)));
        if is_sound { Definition::Module(id) } else { Definition::Broken }
    }

    fn pi_variable(&mut self, name: &Name, written: &syntax::Type) -> Option<Variable> {
        let ty = self.resolver().resolve(written, Holes::Number);
        match self.resolver().close(&ty, &Name::new(&name.text, written.span), Role::Variable) {
            Ty::Number(scalar) if scalar.class == Class::Real => {
                Some(Variable::new(name.bare(), scalar))
            }
            Ty::Error => None,
            _ => self
                .problems
                .reported(Err(Diagnostic::mistake(written.span, PiMistake::NotOneNumber))),
        }
    }

    fn analyse(
        &mut self,
        header: &Header,
        pi: &syntax::Pi,
        variables: &[Variable],
    ) -> Option<Analysis> {
        let mut problem = crate::analysis::problem(variables);
        if let Some(found) = &pi.find {
            problem = problem.find(found.bare());
        }
        if let Some(repeat) = &pi.repeat {
            problem = problem.repeat(repeat.iter().map(Name::bare));
        }
        let exponents: Vec<_> = pi
            .groups
            .iter()
            .map(|(group, value)| self.group_exponents(&group.name, value, pi, variables))
            .collect();
        for ((group, _), exponents) in pi.groups.iter().zip(exponents) {
            problem = problem.group(group.name.bare(), exponents?);
        }
        let analysis = problem.analyse().map_err(|error| {
            let span = match error.culprit() {
                Culprit::Find => pi.find.as_ref().map(|name| name.span),
                Culprit::Repeat => {
                    pi.repeat.as_ref().map(|names| names[0].span.to(names[names.len() - 1].span))
                }
                Culprit::Variable(i) => pi.variables.get(i).map(|(name, _)| name.span),
                Culprit::Group(i) => pi.groups.get(i).map(|(_, value)| value.span),
                Culprit::Problem => None,
            };
            Diagnostic::mistake(
                span.unwrap_or(header.name.span),
                PiMistake::Analysis { message: error.to_string(), help: error.help() },
            )
        });
        let analysis = self.problems.reported(analysis)?;
        if let Some((expected, span)) =
            pi.expect.filter(|(expected, _)| *expected != analysis.count())
        {
            let mistake = PiMistake::Count {
                variables: variables.len(),
                rank: analysis.rank(),
                groups: analysis.groups().iter().map(|group| group.formula().to_string()).collect(),
                expected,
            };
            self.problems.report(Diagnostic::mistake(span, mistake));
        }
        Some(analysis)
    }

    /// The power of each variable in a `group`.
    fn group_exponents(
        &mut self,
        name: &Name,
        value: &syntax::Expr,
        pi: &syntax::Pi,
        variables: &[Variable],
    ) -> Option<Vec<Rational>> {
        if RESERVED.contains(&name.bare()) {
            return self.problems.reported(Err(Diagnostic::mistake(
                name.span,
                PiMistake::ReservedName { name: name.text.clone() },
            )));
        }
        let task = |types: Vec<Ty>, expect| TaskKind::Value {
            block: syntax::Block::of(value.clone()),
            visible: Vec::new(),
            variables: pi.variables.iter().map(|(name, _)| name.clone()).zip(types).collect(),
            expect,
        };
        let declared =
            variables.iter().map(|variable| Ty::Number(variable.scalar.clone())).collect();
        let pure = Expect::new(Ty::dimensionless(Class::Real), Subject::Group(name.text.clone()));
        if !self.body(task(declared, pure)).is_sound {
            return None;
        }
        // With each variable a base dimension of its own, the group's dimension is its exponents.
        let bases: Vec<Base> =
            variables.iter().map(|variable| Base::custom(&variable.name, 0)).collect();
        let own = bases.iter().map(|base| Scalar::real(base.clone().into()).into()).collect();
        let kind = task(own, Expect::hint(Ty::Error));
        let checked = Task { context: self.context.clone(), kind }.check(self.env, None);
        let dimension = checked
            .value
            .ty
            .scalar()
            .and_then(|scalar| self.env.program.inference.known(&scalar.dim));
        let is_of_variables =
            |found: &Dimension| found.factors().all(|(base, _)| bases.contains(base));
        let exponents = dimension.filter(|found| {
            checked.problems.errors.is_empty()
                && checked.mentions.callees.is_empty()
                && checked.mentions.unchecked.is_empty()
                && is_of_variables(found)
        });
        self.problems.reported(
            exponents
                .map(|found| bases.iter().map(|base| found.exponent(base)).collect())
                .ok_or_else(|| Diagnostic::mistake(value.span, PiMistake::NotAMonomial)),
        )
    }
}

/// `groups`, `scale`, and a function for each `group`.
fn functions(
    header: &Header,
    pi: &syntax::Pi,
    analysis: &Analysis,
) -> Vec<(Header, syntax::Function)> {
    let span = header.name.span;
    let member = |name: &str, doc: &str| Header::public(Name::new(name, span), doc);
    let values = analysis.groups().iter().map(|group| {
        let written =
            pi.groups.iter().find(|(written, _)| Some(written.name.bare()) == group.name());
        written.map_or_else(|| monomial(pi, group.exponents(), span), |(_, value)| value.clone())
    });
    let list =
        syntax::Expr::synthetic(ExprKind::List { items: values.collect(), growable: false }, span);
    let length = Length::whole(analysis.count());
    let array = syntax::Type { kind: TypeKind::Array(Box::new(pure(span)), length), span };
    let mut members = vec![(
        member("groups", "The values of the groups, in the order of `EXPONENTS`."),
        function(pi, &|_| true, array, list),
    )];
    let found = pi
        .find
        .as_ref()
        .and_then(|found| pi.variables.iter().find(|(name, _)| name.bare() == found.bare()));
    if let (Some((found, ty)), Some(exponents)) = (found, analysis.scale()) {
        let doc = format!(
            "The product of the other variables that has the dimension of `{found}`, in its unit."
        );
        let others = |name: &Name| name.bare() != found.bare();
        members.push((
            member("scale", &doc),
            function(pi, &others, as_magnitude(ty), monomial(pi, exponents, span)),
        ));
    }
    members
        .extend(pi.groups.iter().map(|(group, value)| (group.clone(), group_function(pi, value))));
    members
}

fn pure(span: Span) -> syntax::Type {
    named_type(Name::new("f64", span))
}

/// A scale is a size, so that of a temperature on a shifted scale is an interval.
fn as_magnitude(ty: &syntax::Type) -> syntax::Type {
    let is_shifted = |name: &Name| {
        dimensia_units::catalogue::unit(name.bare()).is_ok_and(|unit| unit.offset.is_some())
    };
    match (&ty.kind, named_type(Name::new("TemperatureDifference", ty.span)).kind) {
        (TypeKind::Quantity(_, Some(unit)), TypeKind::Quantity(interval, _))
            if unit.lone_name().is_some_and(is_shifted) =>
        {
            syntax::Type { kind: TypeKind::Quantity(interval, Some(unit.clone())), span: ty.span }
        }
        _ => ty.clone(),
    }
}

fn mentions(value: &syntax::Expr, name: &Name) -> bool {
    value.as_name().is_some_and(|found| found.bare() == name.bare())
        || value.children().into_iter().any(|child| mentions(child, name))
}

fn group_function(pi: &syntax::Pi, value: &syntax::Expr) -> syntax::Function {
    function(pi, &|name| mentions(value, name), pure(value.span), value.clone())
}

fn function(
    pi: &syntax::Pi,
    takes: &dyn Fn(&Name) -> bool,
    result: syntax::Type,
    value: syntax::Expr,
) -> syntax::Function {
    let taken = pi.variables.iter().filter(|(name, _)| takes(name));
    let parameters = taken.map(|(name, ty)| syntax::Parameter {
        pattern: syntax::Pattern::binding(name.clone()),
        ty: ty.clone(),
    });
    syntax::Function {
        is_const: false,
        generics: Default::default(),
        parameters: parameters.collect(),
        result,
        body: syntax::Block::of(value),
    }
}

/// The product of the variables to these powers.
fn monomial(pi: &syntax::Pi, exponents: &[Rational], span: Span) -> syntax::Expr {
    let product = |negative: bool| {
        let factors = pi
            .variables
            .iter()
            .zip(exponents)
            .filter(|(_, power)| !power.is_zero() && power.is_negative() == negative);
        let factors = factors.map(|((name, _), power)| {
            (Operator::Multiply, syntax::Expr::variable(name).raised(power.abs()))
        });
        syntax::Expr::chain(factors.collect(), span)
    };
    // The 1 makes even a lone variable a product, with no kind or temperature weight.
    let mut factors = vec![
        (Operator::Multiply, syntax::Expr::whole_number(1, span)),
        (Operator::Multiply, product(false)),
    ];
    if exponents.iter().any(|power| power.is_negative()) {
        factors.push((Operator::Divide, product(true).in_parentheses()));
    }
    syntax::Expr::chain(factors, span)
}
