//! Blocks, and the statements that are more than a rule: structs, closures and procedure calls.

use super::expressions::borrowed;
use super::scope::{Shape, Variable};
use super::text::{Text, text};
use super::{Generator, rules};

impl Generator {
    /// Up to `most` statements, whose names go out of scope again.
    pub(super) fn block(&mut self, most: u32, depth: u32) -> Text {
        let (outer, count) = (self.scope.clone(), self.shape.u32(1..=most));
        let statements = self.statements(count, depth);
        self.scope = outer;
        statements
    }

    pub(super) fn statements(&mut self, count: u32, depth: u32) -> Text {
        let statements: Vec<Text> = (0..count).map(|_| self.statement(depth)).collect();
        text!("{}\n", Text::join(&statements, "\n"))
    }

    fn statement(&mut self, depth: u32) -> Text {
        let q = self.quantity();
        let special = match self.shape.u8(..12) {
            0 if !self.members.is_empty() => Some(self.structure()),
            1 => Some(self.closure(depth)),
            2 | 3 => self.procedure_call(),
            _ => None,
        };
        special.unwrap_or_else(|| {
            self.apply(&[rules::BINDINGS, rules::CHANGES, rules::STATEMENTS], q, depth)
        })
    }

    /// The struct's fields and methods, as those of the variable `name`.
    pub(super) fn members_of(&self, name: &str, is_mutable: bool) -> Vec<Variable> {
        let members = self.members.iter().cloned();
        members
            .filter(|member| is_mutable || !matches!(member.shape, Shape::Procedure(_)))
            .map(|member| Variable {
                name: format!("{name}.{}", member.name),
                is_mutable,
                ..member
            })
            .collect()
    }

    fn structure(&mut self) -> Text {
        let mut fields = Vec::new();
        for Variable { name, shape, quantity, .. } in self.members.clone() {
            let value = match shape {
                Shape::Scalar => self.declared(quantity, 1),
                Shape::Vector => self.vector(quantity.dimension, 1),
                _ => continue,
            };
            fields.push(text!("{name}: {}", value));
        }
        let name = self.name("part");
        self.scope.extend(self.members_of(&name, true));
        text!("let mut {name} = Part {{ {} }};", Text::join(&fields, ", "))
    }

    /// A closure, and a first call, which fixes the dimension of a parameter that has no type.
    fn closure(&mut self, depth: u32) -> Text {
        let (name, parameter, first) = (self.name("closure"), self.name("v"), self.name("v"));
        let (takes, gives) = (self.quantity().dimension.plain(), self.quantity());
        let ty = match self.shape.bool() {
            true => text!(": {}", self.declaration(takes).0),
            false => Text::new("", ": Number"),
        };
        let (outer, parameter) =
            (self.scope.clone(), Variable::new(parameter, Shape::Scalar, takes));
        self.scope.retain(|found| !found.is_mutable);
        self.scope.push(parameter.clone());
        let (body, written) = (self.scalar(gives, depth), parameter.name.clone());
        self.scope = outer;
        let argument = self.scalar(takes, 1);
        self.scope.push(Variable::new(&name, Shape::Function(vec![parameter]), gives));
        self.scope.push(Variable::new(&first, Shape::Scalar, gives));
        text!("let {name} = |{written}{}| {}; let {first} = {name}({});", ty, body, argument)
    }

    fn procedure_call(&mut self) -> Option<Text> {
        let Variable { name, shape: Shape::Procedure(parameters), .. } =
            self.variable(|found| matches!(found.shape, Shape::Procedure(_)))?
        else {
            return None;
        };
        let value = self.declared(parameters.last()?.quantity, 1);
        let [target, _] = &parameters[..] else {
            return Some(text!("{{ let value = {}; {name}(value); }}", value));
        };
        let fits = |found: &Variable| {
            let has_shape = if target.is_sequence() {
                found.is_sequence()
            } else {
                found.shape == Shape::Scalar
            };
            found.is_mutable && found.quantity == target.quantity && has_shape
        };
        let mut statements = text!("let value = {};", value);
        let target = self.variable(fits).unwrap_or_else(|| {
            let (name, ty) = (self.name("v"), self.declaration(target.quantity).0);
            let start = self.declared(target.quantity, 0);
            let (declaration, shape) = match target.is_sequence() {
                true => (text!("let mut {name}: [{}; 3] = [{}; 3];", ty, start), Shape::Vector),
                false => (text!("let mut {name}: {} = {};", ty, start), Shape::Scalar),
            };
            statements.push(&declaration);
            let variable = Variable::new(name, shape, target.quantity).mutable(true);
            self.scope.push(variable.clone());
            variable
        });
        Some(text!("{} {name}({}, value);", statements, borrowed(&target, "mut ")))
    }
}
