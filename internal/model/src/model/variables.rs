//! The physical variables of a function, as its Pi analysis counts them.

use std::rc::Rc;

use dimensia_units::{Dimension, catalogue};

use super::{Class, Dim, Function, FunctionId, Member, Program, Scalar, Ty};
use crate::syntax::Header;

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub scalar: Rc<Scalar>,
    /// False for a field or constant that cannot be named outside its crate.
    pub is_public: bool,
}

impl Variable {
    pub fn new(name: &str, scalar: Rc<Scalar>) -> Self {
        Self { name: name.to_owned(), scalar, is_public: true }
    }

    pub fn dimension(&self) -> &Dimension {
        &self.scalar.dim.known
    }

    /// `Velocity`, or the product that it was declared as if it has no name.
    pub fn quantity(&self) -> String {
        let named = self.scalar.name.as_deref().or(self.scalar.kind.name());
        let written = named.or(self.scalar.spelling.as_deref());
        written.map_or_else(|| super::in_words(self.dimension()), str::to_owned)
    }

    /// `Pa`, `N·m` or `kg/m³`.
    pub fn si_unit(&self) -> String {
        let named = self.scalar.name.as_deref().or(self.scalar.kind.name());
        catalogue::familiar_units(self.dimension(), named)
    }

    pub fn written_unit(&self) -> Option<&str> {
        self.scalar.unit.as_ref()?.text.as_deref()
    }
}

/// Whether an item or field is `pub` without a restriction.
pub fn is_public(header: &Header) -> bool {
    header.visibility.to_string() == "pub"
}

/// One number or `bool` inside a value.
pub(super) struct Leaf {
    pub variable: Variable,
    pub path: Vec<Member>,
}

impl Program {
    /// The real numbers in the result and the parameters, containers and structs opened.
    pub fn signature_variables(&self, function: &Function) -> Vec<Variable> {
        let parameters = function.parameters.iter().flat_map(|p| self.leaves(&p.name, &p.ty));
        let leaves = self.result_leaves(function).into_iter().chain(parameters);
        leaves.map(|leaf| leaf.variable).filter(|v| v.scalar.class == Class::Real).collect()
    }

    /// The result, the parameters without the fields that are not read, and then the dimensioned
    /// constants that the function or its callees use.
    pub fn variables(&self, index: FunctionId) -> Vec<Variable> {
        let function = &self.functions[index];
        let mut dependence = self.dependence(index).clone();
        dependence.add_whole(self, &function.result);
        let results = self.result_leaves(function).into_iter();
        let mut variables: Vec<Variable> = results.map(|leaf| leaf.variable).collect();
        for (at, parameter) in function.parameters.iter().enumerate() {
            for Leaf { variable, path } in self.leaves(&parameter.name, &parameter.ty) {
                let is_field = path.iter().any(|member| member.owner.is_some());
                if !is_field || dependence.reads(at, &path) {
                    variables.push(variable);
                }
            }
        }
        let first_constant = variables.len();
        for constant in dependence.constants.iter().filter(|c| dependence.opens(&c.behind)) {
            let is_listed = variables[first_constant..].iter().any(|listed| {
                listed.name == constant.name && *listed.dimension() == constant.scalar.dim.known
            });
            if !is_listed {
                let variable = Variable::new(&constant.name, constant.scalar.clone());
                variables.push(Variable { is_public: constant.is_public, ..variable });
            }
        }
        let mut taken = std::collections::HashSet::new();
        for variable in &mut variables {
            while !taken.insert(variable.name.clone()) {
                variable.name.push('\'');
            }
        }
        variables
    }

    fn result_leaves(&self, function: &Function) -> Vec<Leaf> {
        let name = function.header.name.bare();
        let is_taken = name == "with" || function.parameters.iter().any(|p| p.name == name);
        self.leaves(if is_taken { "result" } else { name }, &function.result)
    }

    pub(super) fn leaves(&self, name: &str, ty: &Ty) -> Vec<Leaf> {
        let mut leaves = Vec::new();
        self.collect(name, ty, &mut Vec::new(), &mut leaves);
        leaves
    }

    fn collect(&self, name: &str, ty: &Ty, path: &mut Vec<Member>, leaves: &mut Vec<Leaf>) {
        // Structs of structs multiply; a Pi analysis refuses this many variables anyway.
        const ENOUGH: usize = 300;
        let scalar = match ty {
            _ if leaves.len() >= ENOUGH => return,
            Ty::Number(scalar) => scalar.clone(),
            // A switch is a pure number that is 0 or 1.
            Ty::Bool => Rc::new(Scalar {
                name: Some("bool".into()),
                ..Scalar::bare(Class::Integer("u8"), Dim::ONE)
            }),
            Ty::Of(_, inner) | Ty::Reference { target: inner, .. } => {
                return self.collect(name, inner, path, leaves);
            }
            Ty::Tuple(parts) => {
                for (index, part) in parts.iter().enumerate() {
                    path.push(Member { owner: None, index });
                    self.collect(&format!("{name}.{index}"), part, path, leaves);
                    path.pop();
                }
                return;
            }
            Ty::Struct { id, .. }
                if path.len() < 8 && path.iter().all(|member| member.owner != Some(*id)) =>
            {
                let fields = self.structs.get(id).into_iter().flat_map(|found| &found.fields);
                for (index, field) in fields.enumerate() {
                    path.push(Member { owner: Some(*id), index });
                    self.collect(&format!("{name}.{}", field.name), &field.ty, path, leaves);
                    path.pop();
                }
                return;
            }
            _ => return,
        };
        let is_public = path.iter().all(|member| self.is_public_field(*member));
        let variable = Variable { is_public, ..Variable::new(name, scalar) };
        leaves.push(Leaf { variable, path: path.clone() });
    }
}
