//! The typing of one body.

mod agree;
mod arithmetic;
mod blocks;
mod calculus;
mod calls;
mod collections;
mod constant_patterns;
mod control;
mod counts;
mod defaults;
mod explain;
mod expressions;
mod fragments;
mod laws;
mod literals;
mod maths;
mod methods;
mod names;
mod places;
mod powers;
mod scope;
mod statements;
mod sums;
mod vectors;

use std::collections::HashMap;
use std::rc::Rc;

pub use agree::Expect;
use counts::Uses;
use dimensia_model::Unknown;
use explain::Explainer;
pub use scope::{Binding, Scope};

use super::constant::Constants;
use super::describe::Describer;
use super::environment::{Context, Environment};
use super::problems::Problems;
use super::written::{Resolver, Signature};
use crate::diagnostic::Subject;
use crate::model::{Class, Dim, Expr, FunctionId, Inference, Kind, LocalId, Mention, Pattern, Ty};
use crate::syntax::{self, ExprId, INTEGERS, Name, Span};

/// A body to check, with all that is needed to check it again.
pub struct Task {
    pub context: Context,
    pub kind: TaskKind,
}

pub enum TaskKind {
    Function {
        syntax: Rc<syntax::Function>,
        name: Name,
        signature: Signature,
        /// Whether the body is to decide a `_` in the signature.
        has_holes: bool,
    },
    /// The value of a constant or of a `group`.
    Value {
        block: syntax::Block,
        /// The names of the body around it.
        visible: Vec<(String, Binding)>,
        variables: Vec<(Name, Ty)>,
        expect: Expect,
    },
}

/// For a trial of a repair: the expression with this id is read as the other.
pub struct Substitute {
    pub site: ExprId,
    pub replacement: syntax::Expr,
}

/// What a trial found at the place where it put an unknown factor.
pub struct Probe {
    pub factor: Dim,
    pub inner: Expr,
    pub visible: Vec<LocalId>,
}

/// What a body refers to, beyond its own variables.
#[derive(Default)]
pub struct Mentions {
    pub callees: Vec<FunctionId>,
    pub constants: Vec<Mention>,
    pub unchecked: Vec<(Span, String)>,
    pub has_sentinel: bool,
}

/// A body, checked.
pub struct Typed {
    pub patterns: Vec<Pattern>,
    pub value: Expr,
    pub scope: Scope,
    pub mentions: Mentions,
    pub outsiders: Vec<(Class, Name)>,
    pub problems: Problems,
    pub probe: Option<Probe>,
}

struct Typer<'e, 's> {
    env: &'e mut Environment<'s>,
    context: &'e Context,
    problems: Problems,
    scope: Scope,
    mentions: Mentions,
    uses: Uses,
    /// Each `rpm` literal, with the kind that must come to decide its meaning.
    revolutions: Vec<(Kind, Span, String)>,
    /// What decided each unknown dimension.
    origins: HashMap<Unknown, Subject>,
    substitute: Option<Substitute>,
    probe: Option<Probe>,
}

impl Task {
    pub fn block(&self) -> &syntax::Block {
        match &self.kind {
            TaskKind::Function { syntax, .. } => &syntax.body,
            TaskKind::Value { block, .. } => block,
        }
    }

    /// Checks the body, perhaps with one expression replaced.
    pub fn check(&self, env: &mut Environment, substitute: Option<Substitute>) -> Typed {
        let mut typer = Typer::new(env, &self.context, substitute);
        let (patterns, expect) = typer.open(&self.kind);
        typer.scope.result = Some(expect.clone());
        let value = if self.context.is_law {
            typer.relations(self.block())
        } else {
            typer.block(self.block(), Some(&expect))
        };
        typer.finish(patterns, value)
    }
}

/// Checks an expression of which nothing is expected, such as the size of a unit.
pub fn infer(env: &mut Environment, context: &Context, source: &syntax::Expr) -> Typed {
    let mut typer = Typer::new(env, context, None);
    let value = typer.infer(source);
    typer.finish(Vec::new(), value)
}

impl<'e, 's> Typer<'e, 's> {
    fn new(
        env: &'e mut Environment<'s>,
        context: &'e Context,
        substitute: Option<Substitute>,
    ) -> Self {
        Self {
            uses: Uses::new(env.setting.is_attribute),
            env,
            context,
            problems: Problems::default(),
            scope: Scope::default(),
            mentions: Mentions::default(),
            revolutions: Vec::new(),
            origins: HashMap::new(),
            substitute,
            probe: None,
        }
    }

    /// Declares what the body starts with, and says what its value must be.
    fn open(&mut self, kind: &TaskKind) -> (Vec<Pattern>, Expect) {
        match kind {
            TaskKind::Function { syntax, name, signature, has_holes } => {
                // A trial must not inherit what the faulty body inferred.
                if *has_holes && self.substitute.is_some() {
                    let fresh =
                        self.env.resolver(self.context, &mut Problems::default()).signature(syntax);
                    return (self.parameters(syntax, &fresh), Expect::result(fresh.result, name));
                }
                (self.parameters(syntax, signature), Expect::result(signature.result.clone(), name))
            }
            TaskKind::Value { visible, variables, expect, .. } => {
                self.scope.bindings.clone_from(visible);
                for (name, ty) in variables {
                    self.scope.declare(name, ty.clone(), false, true);
                }
                (Vec::new(), expect.clone())
            }
        }
    }

    fn parameters(&mut self, syntax: &syntax::Function, signature: &Signature) -> Vec<Pattern> {
        for (name, ty) in &syntax.generics.consts {
            let integer = INTEGERS.iter().find(|integer| **integer == ty.text);
            let class = Class::Integer(integer.unwrap_or(&"usize"));
            let local = self.scope.declare(name, Ty::dimensionless(class), false, true);
            self.scope.locals[local].may_be_constant = true;
        }
        let pairs = syntax.parameters.iter().zip(&signature.parameters);
        let patterns = pairs
            .map(|(written, parameter)| self.pattern(&written.pattern, &parameter.ty, true))
            .collect();
        self.scope.parameter_count = self.scope.locals.len();
        patterns
    }

    /// Settles what only the whole body decides.
    fn finish(mut self, patterns: Vec<Pattern>, value: Expr) -> Typed {
        let inference = &mut self.env.program.inference;
        self.uses.require_outsiders_integers(inference, &mut self.problems);
        self.uses.settle(inference, &self.scope, &mut self.problems);
        self.require_revolutions_decided();
        let Self { scope, mentions, uses, problems, probe, .. } = self;
        let outsiders = uses.outsiders.into_iter().map(|found| (found.class, found.name)).collect();
        Typed { patterns, value, scope, mentions, outsiders, problems, probe }
    }

    fn inference(&self) -> &Inference {
        &self.env.program.inference
    }

    fn inference_mut(&mut self) -> &mut Inference {
        &mut self.env.program.inference
    }

    fn constants(&self) -> Constants<'_> {
        Constants(&self.env.program)
    }

    fn resolver(&mut self) -> Resolver<'_, 's> {
        Resolver {
            bindings: &self.scope.bindings,
            ..self.env.resolver(self.context, &mut self.problems)
        }
    }

    fn describer(&self) -> Describer<'_> {
        Describer { program: &self.env.program, scope: &self.scope }
    }

    fn explainer(&self) -> Explainer<'_> {
        Explainer {
            describer: self.describer(),
            inference: self.inference(),
            generics: &self.context.generics,
            origins: &self.origins,
        }
    }
}
