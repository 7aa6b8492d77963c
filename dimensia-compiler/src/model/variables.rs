//! The physical variables of a function, and their Pi analysis.

use std::rc::Rc;

use dimensia_core::pi::{self, Analysis, Problem};
use dimensia_core::{Dimension, catalogue};

use super::{Class, Function, Program, Scalar, Ty};

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub scalar: Rc<Scalar>,
}

impl Variable {
    pub fn dimension(&self) -> &Dimension {
        &self.scalar.dim.known
    }

    /// `Velocity`, or a product of bases if it has no name.
    pub fn quantity(&self) -> String {
        let named = self.scalar.name.as_deref().or(self.scalar.kind.name());
        named.map_or_else(|| catalogue::describe(self.dimension()), str::to_owned)
    }

    pub fn written_unit(&self) -> Option<&str> {
        self.scalar.unit.as_ref()?.text.as_deref()
    }

    pub fn to_pi(&self) -> pi::Variable {
        let variable = pi::Variable::new(&self.name, self.dimension().clone());
        match &self.scalar.name {
            Some(quantity) => variable.quantity(&**quantity),
            None => variable,
        }
    }
}

impl Program {
    /// The real numbers in the result and the parameters, containers and structs opened.
    pub fn signature_variables(&self, function: &Function) -> Vec<Variable> {
        let mut variables = Vec::new();
        let mut result = function.header.name.bare();
        if result == "with" || function.parameters.iter().any(|parameter| parameter.name == result)
        {
            result = "result";
        }
        self.collect(result.to_owned(), &function.result, &mut Vec::new(), &mut variables);
        for parameter in &function.parameters {
            self.collect(parameter.name.clone(), &parameter.ty, &mut Vec::new(), &mut variables);
        }
        variables
    }

    /// Those of the signature, then the dimensioned constants used.
    pub fn variables(&self, function: &Function) -> Vec<Variable> {
        let mut variables = self.signature_variables(function);
        let constants = function.body.iter().flat_map(|body| &body.constants);
        variables.extend(
            constants.map(|(name, scalar)| Variable { name: name.clone(), scalar: scalar.clone() }),
        );
        let mut taken = std::collections::HashSet::new();
        for variable in &mut variables {
            while !taken.insert(variable.name.clone()) {
                variable.name.push('\'');
            }
        }
        variables
    }

    pub fn analysis(&self, function: &Function) -> Result<Analysis, String> {
        if function.signature().any(Ty::has_error) {
            return Err("its signature has an error".into());
        }
        Problem::new(self.variables(function).iter().map(Variable::to_pi))
            .analyse()
            .map_err(|error| error.to_string())
    }

    fn collect(
        &self,
        name: String,
        ty: &Ty,
        entered: &mut Vec<u64>,
        variables: &mut Vec<Variable>,
    ) {
        // Structs of structs multiply; a Pi analysis refuses this many variables anyway.
        const ENOUGH: usize = 300;
        match ty {
            _ if variables.len() >= ENOUGH => {}
            Ty::Number(scalar) if scalar.class == Class::Real => {
                variables.push(Variable { name, scalar: scalar.clone() })
            }
            Ty::Of(_, inner) | Ty::Reference { target: inner, .. } => {
                self.collect(name, inner, entered, variables)
            }
            Ty::Tuple(parts) => {
                for (i, part) in parts.iter().enumerate() {
                    self.collect(format!("{name}.{i}"), part, entered, variables);
                }
            }
            Ty::Struct { id, .. } if !entered.contains(id) && entered.len() < 8 => {
                entered.push(*id);
                for field in self.structs.get(id).iter().flat_map(|found| &found.fields) {
                    self.collect(format!("{name}.{}", field.name), &field.ty, entered, variables);
                }
                entered.pop();
            }
            _ => {}
        }
    }
}
