//! Functions and laws: their signatures, their bodies, and the inference of `_` between the two.

use std::rc::Rc;

use dimensia_units::Base;

use super::Definer;
use crate::check::body::TaskKind;
use crate::check::environment::Context;
use crate::check::problems::Problems;
use crate::check::written::Signature;
use crate::diagnostic::Role;
use crate::model::{Body, Function, FunctionId, Place, Ty, stable_hash};
use crate::syntax::{self, Header, Name};

impl Definer<'_, '_> {
    pub(super) fn declare_function(
        &mut self,
        header: &Header,
        place: Place,
        syntax: &Rc<syntax::Function>,
    ) -> FunctionId {
        let id =
            stable_hash(&[self.env.setting.site, "generic", &header.name.span.start.to_string()]);
        self.context.generics =
            syntax.generics.dimensions.iter().map(|name| Base::custom(name.bare(), id)).collect();
        let Signature { parameters, result } = self.resolver().signature(syntax);
        self.env.program.functions.push(Function {
            header: header.clone(),
            path: self.path_to(&place, &header.name),
            place,
            is_law: self.context.is_law,
            is_const: syntax.is_const,
            generics: self.context.generics.clone(),
            const_generics: syntax
                .generics
                .consts
                .iter()
                .map(|(name, _)| name.text.clone())
                .collect(),
            parameters,
            result,
            system: self.context.system.clone(),
            pins_units: false,
            has_sentinel: false,
            syntax: Some(syntax.clone()),
            body: None,
            graph: None,
        })
    }

    fn has_holes(&self, function: FunctionId) -> bool {
        let mut is_hole = |ty: &Ty| {
            matches!(ty, Ty::Unknown(_))
                || ty.scalar().is_some_and(|scalar| !scalar.dim.unknowns.is_empty())
        };
        self.env.program.functions[function].signature().any(|ty| ty.any(&mut is_hole))
    }

    /// Settles a signature. If it has a `_`, that takes the body, which callers must not affect.
    pub fn infer_signature(&mut self, function: FunctionId) {
        if !self.has_holes(function) {
            return self.close_signature(function);
        }
        let position = self.env.open_signatures.len();
        self.env.open_signatures.push(function);
        self.check_body(function);
        // In a cycle of calls, the function that was begun first closes them all.
        let (outer, cycle) = self.env.open_signatures.split_at(position);
        let mut callees = cycle
            .iter()
            .flat_map(|&member| &self.env.program.functions[member].body)
            .flat_map(|body| &body.callees);
        if !callees.any(|callee| outer.contains(callee)) {
            for member in self.env.open_signatures.split_off(position) {
                self.close_signature(member);
            }
        }
    }

    fn close_signature(&mut self, function: FunctionId) {
        let found = &self.env.program.functions[function];
        let (Some(syntax), mut parameters, result) =
            (found.syntax.clone(), found.parameters.clone(), found.result.clone())
        else {
            return;
        };
        let (name, is_broken) =
            (found.header.name.clone(), found.body.as_ref().is_some_and(|body| !body.is_sound));
        let context = Context { system: found.system.clone(), ..self.context.clone() };
        let mut problems = Problems::default();
        let mut resolver = self.env.resolver(&context, &mut problems);
        for (parameter, written) in parameters.iter_mut().zip(&syntax.parameters) {
            parameter.ty = resolver.close(
                &parameter.ty,
                &Name::new(&parameter.name, written.ty.span),
                Role::Parameter,
            );
        }
        let result =
            resolver.close(&result, &Name::new(name.text, syntax.result.span), Role::Result);
        // The first open `_` is the mistake, unless a mistake in the body left it open.
        if !is_broken {
            self.problems.errors.extend(problems.errors.into_iter().take(1));
        }
        let found = &mut self.env.program.functions[function];
        (found.parameters, found.result) = (parameters, result);
        if found.signature().any(Ty::has_error)
            && let Some(body) = &mut found.body
        {
            body.is_sound = false;
        }
    }

    pub fn check_body(&mut self, function: FunctionId) {
        let found = &self.env.program.functions[function];
        let Some(syntax) = found.syntax.clone() else { return };
        let name = found.header.name.clone();
        let signature =
            Signature { parameters: found.parameters.clone(), result: found.result.clone() };
        self.context.generics = found.generics.clone();
        let has_holes = self.has_holes(function);
        let body = self.body(TaskKind::Function { syntax, name, signature, has_holes });
        let found = &mut self.env.program.functions[function];
        found.pins_units = !body.unchecked.is_empty();
        found.has_sentinel = body.has_sentinel;
        found.body =
            Some(Body { is_sound: body.is_sound && !found.signature().any(Ty::has_error), ..body });
    }
}
