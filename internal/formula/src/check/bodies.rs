//! Functions and laws: their signatures, their bodies, and the inference of `_` between the two.

use std::rc::Rc;

use dimensia_units::Base;

use super::Checker;
use super::agree::Expect;
use super::scope::Scope;
use super::types::Holes;
use crate::diagnostic::{BodyMistake, Diagnostic, ItemMistake, Role};
use crate::model::{Body, Class, Expr, Function, Node, Parameter, Pattern, Place, Ty, stable_hash};
use crate::syntax::{self, ExprKind, Header, INTEGERS, Name, Operator, Statement};

/// Declares a body's parameters in the current scope, and says what its value must be.
pub type Prelude<'p, 's> = &'p dyn Fn(&mut Checker<'s>) -> (Vec<Pattern>, Expect);

impl<'s> Checker<'s> {
    pub(super) fn declare_function(
        &mut self,
        header: &Header,
        place: Place,
        syntax: &Rc<syntax::Function>,
    ) -> usize {
        let id = stable_hash(&[self.setting.site, "generic", &header.name.span.start.to_string()]);
        self.scope.generics =
            syntax.generics.dimensions.iter().map(|name| Base::custom(name.bare(), id)).collect();
        let (parameters, result) = self.signature(syntax);
        self.program.functions.push(Function {
            header: header.clone(),
            path: self.path_to(&place, &header.name),
            place,
            is_law: self.scope.is_law,
            is_const: syntax.is_const,
            generics: self.scope.generics.clone(),
            const_generics: syntax
                .generics
                .consts
                .iter()
                .map(|(name, _)| name.text.clone())
                .collect(),
            parameters,
            result,
            system: self.scope.system.clone(),
            pins_units: false,
            has_sentinel: false,
            syntax: Some(syntax.clone()),
            body: None,
            graph: None,
        });
        self.program.functions.len() - 1
    }

    fn signature(&mut self, syntax: &syntax::Function) -> (Vec<Parameter>, Ty) {
        let outer = self.scope.bindings.len();
        self.declare_const_generics(syntax);
        let mut parameters: Vec<Parameter> = Vec::new();
        for parameter in &syntax.parameters {
            let name = parameter
                .pattern
                .as_name()
                .map_or_else(|| parameter.pattern.to_string(), |name| name.bare().to_owned());
            if name != "_" && parameters.iter().any(|earlier| earlier.name == name) {
                self.report(Diagnostic::mistake(
                    parameter.pattern.span,
                    ItemMistake::RepeatedParameter { name: name.clone() },
                ));
            }
            parameters.push(Parameter { name, ty: self.resolve(&parameter.ty, Holes::Number) });
        }
        let result = self.resolve(&syntax.result, Holes::AnyType);
        self.scope.bindings.truncate(outer);
        (parameters, result)
    }

    fn declare_const_generics(&mut self, syntax: &syntax::Function) {
        for (name, ty) in &syntax.generics.consts {
            let class = Class::Integer(
                INTEGERS.iter().find(|integer| **integer == ty.text).unwrap_or(&"usize"),
            );
            let local = self.scope.declare(name, Ty::dimensionless(class), false, true);
            self.scope.locals[local].may_be_constant = true;
        }
    }

    fn has_holes(&self, function: usize) -> bool {
        let mut is_hole = |ty: &Ty| {
            matches!(ty, Ty::Unknown(_))
                || ty.scalar().is_some_and(|scalar| !scalar.dim.unknowns.is_empty())
        };
        self.program.functions[function].signature().any(|ty| ty.any(&mut is_hole))
    }

    /// Settles a signature. If it has a `_`, that takes the body, which callers must not affect.
    pub(super) fn infer_signature(&mut self, function: usize) {
        if !self.has_holes(function) {
            return self.close_signature(function);
        }
        let position = self.open_signatures.len();
        self.open_signatures.push(function);
        self.check_body(function);
        // In a cycle of calls, the function that was begun first closes them all.
        let (outer, cycle) = self.open_signatures.split_at(position);
        let mut callees = cycle
            .iter()
            .flat_map(|&member| &self.program.functions[member].body)
            .flat_map(|body| &body.callees);
        if !callees.any(|callee| outer.contains(callee)) {
            for member in self.open_signatures.split_off(position) {
                self.close_signature(member);
            }
        }
    }

    fn close_signature(&mut self, function: usize) {
        let found = &self.program.functions[function];
        let (Some(syntax), mut parameters, result) =
            (found.syntax.clone(), found.parameters.clone(), found.result.clone())
        else {
            return;
        };
        let (name, is_broken) =
            (found.header.name.clone(), found.body.as_ref().is_some_and(|body| !body.is_sound));
        let outer = std::mem::replace(&mut self.scope.system, found.system.clone());
        let errors = self.scope.errors.len();
        for (parameter, written) in parameters.iter_mut().zip(&syntax.parameters) {
            parameter.ty = self.close(
                &parameter.ty,
                &Name::new(&parameter.name, written.ty.span),
                Role::Parameter,
            );
        }
        let result = self.close(&result, &Name::new(name.text, syntax.result.span), Role::Result);
        // The first open `_` is the mistake, unless a mistake in the body left it open.
        self.scope.errors.truncate(errors + usize::from(!is_broken));
        self.scope.system = outer;
        let found = &mut self.program.functions[function];
        (found.parameters, found.result) = (parameters, result);
        if found.signature().any(Ty::has_error)
            && let Some(body) = &mut found.body
        {
            body.is_sound = false;
        }
    }

    pub(super) fn check_body(&mut self, function: usize) {
        let found = &self.program.functions[function];
        let Some(syntax) = found.syntax.clone() else { return };
        let (name, declared) =
            (found.header.name.clone(), (found.parameters.clone(), found.result.clone()));
        self.scope.generics = found.generics.clone();
        let has_holes = self.has_holes(function);
        let body = self.body_with_repairs(&syntax.body, &|checker| {
            // A trial must not inherit what the faulty body inferred.
            let (parameters, result) = match has_holes && checker.scope.substitute.is_some() {
                true => checker.signature(&syntax),
                false => declared.clone(),
            };
            checker.scope.errors.clear();
            checker.declare_const_generics(&syntax);
            let pairs = syntax.parameters.iter().zip(&parameters);
            let patterns = pairs
                .map(|(written, parameter)| checker.pattern(&written.pattern, &parameter.ty, true))
                .collect();
            checker.scope.parameter_count = checker.scope.locals.len();
            (patterns, Expect::result(result, &name))
        });
        let found = &mut self.program.functions[function];
        found.pins_units = !body.unchecked.is_empty();
        found.has_sentinel = body.has_sentinel;
        found.body =
            Some(Body { is_sound: body.is_sound && !found.signature().any(Ty::has_error), ..body });
    }

    /// Checks a body and reports its mistakes, each with a repair if one is found.
    pub(super) fn body_with_repairs(
        &mut self,
        block: &syntax::Block,
        prelude: Prelude<'_, 's>,
    ) -> Body {
        let (patterns, value, mut scope) = self.attempt(block, prelude, None);
        let is_sound = scope.errors.is_empty() && !scope.saw_error;
        let errors = std::mem::take(&mut scope.errors);
        let mut errors = self.advise(errors, block, prelude, &scope);
        self.scope.errors.append(&mut errors);
        let Scope { locals, callees, constants, unchecked, outsiders, has_sentinel, .. } = scope;
        let outsiders = outsiders.into_iter().map(|found| (found.class, found.name)).collect();
        Body {
            patterns,
            value,
            locals,
            is_sound,
            callees,
            constants,
            unchecked,
            outsiders,
            has_sentinel,
        }
    }

    /// Checks a body in a scope of its own, perhaps with one expression replaced.
    pub(super) fn attempt(
        &mut self,
        block: &syntax::Block,
        prelude: Prelude<'_, 's>,
        substitute: Option<(u32, Rc<syntax::Expr>)>,
    ) -> (Vec<Pattern>, Expr, Scope) {
        let inner = Scope { substitute, ..self.scope.sibling() };
        let outer = std::mem::replace(&mut self.scope, inner);
        let (patterns, expect) = prelude(self);
        self.scope.result = Some(expect.clone());
        let value = if self.scope.is_law {
            self.relations(block)
        } else {
            self.block(block, Some(&expect))
        };
        self.require_outsiders_integers();
        self.settle_counts();
        self.require_revolutions_decided();
        (patterns, value, std::mem::replace(&mut self.scope, outer))
    }

    fn relations(&mut self, block: &syntax::Block) -> Expr {
        let tail = block.tail.as_deref().map(|tail| Statement::Expr(tail.clone()));
        for statement in block.statements.iter().chain(&tail) {
            match statement {
                Statement::Expr(relation) if !is_relation(relation) => {
                    let sides = match &relation.kind {
                        ExprKind::Assign(None, left, right) => {
                            Some((left.to_string(), right.to_string()))
                        }
                        _ => None,
                    };
                    self.report(Diagnostic::mistake(
                        relation.span,
                        BodyMistake::NotARelation { sides },
                    ));
                }
                _ => drop(self.statement(statement)),
            }
        }
        Expr::new(Node::Tuple(Vec::new()), Ty::UNIT, block.span)
    }
}

fn is_relation(source: &syntax::Expr) -> bool {
    match &source.without_parentheses().kind {
        ExprKind::Chain(_, rest) => matches!(rest[0].0, Operator::And | Operator::Or),
        kind => matches!(kind, ExprKind::Compare(..) | ExprKind::Error),
    }
}
