//! Operators on numbers, and on whatever holds them alike.

use super::calls::CallSite;
use super::fresh::{Fill, Label};
use super::shapes::shape;
use super::{Runner, Value};
use crate::body::{ExprId, Kind, Operator};
use crate::graph::{Definition, NodeId, Operand, Role, Site};
use crate::items::{Nature, Resolved, Ty};
use crate::problem::Gap;
use crate::source::At;
use crate::typing::Target;

/// An operand, before it is taken apart into numbers.
#[derive(Clone)]
pub(super) struct Term {
    pub value: Value,
    pub at: At,
    pub is_inverted: bool,
    pub is_one: bool,
}

impl Term {
    pub fn new(value: Value, at: At) -> Self {
        Self { value, at, is_inverted: false, is_one: false }
    }
}

type Combine<'c> = &'c dyn Fn(Vec<Operand>) -> Definition;

/// Of the objects inside an object that an operator reaches into.
const MAX_DEPTH: usize = 8;

impl<'a> Runner<'a> {
    /// The function that an operator runs, unless it works number by number.
    fn overload(&self, expr: ExprId) -> Option<&'a Target> {
        self.typing.targets[expr].as_ref().filter(|target| !matches!(target, Target::Operator(..)))
    }

    fn term(&mut self, expr: ExprId, is_inverted: bool) -> Term {
        Term { value: self.eval(expr), at: self.at(expr), is_inverted, is_one: self.is_one(expr) }
    }

    /// Whether `expr` is the float 1 or an identity matrix, written out. A name that happens to be 1 may be any quantity.
    pub(super) fn is_one(&self, expr: ExprId) -> bool {
        let is_named = |name: &str| name.trim_start_matches('_').eq_ignore_ascii_case("one");
        let is_one = match &self.body.exprs[expr].kind {
            Kind::Number(value, _) => *value == 1.0,
            Kind::Local(local) => is_named(&self.body.locals[*local].name),
            Kind::Path(Resolved::Associated(_, name, _) | Resolved::LibraryMember(name, _)) => {
                is_named(name)
            }
            Kind::Path(Resolved::Item(item, _)) => is_named(self.program.items.name(*item)),
            Kind::Negate(inner) | Kind::Cast(inner, _) => return self.is_one(*inner),
            Kind::Method(name, _, arguments) if matches!(&**name, "unwrap" | "into") => {
                return self.is_one(arguments[0]);
            }
            Kind::Call(callee, arguments) => {
                match (&arguments[..], &self.typing.targets[*callee]) {
                    ([], Some(Target::Function(item, _))) => {
                        return matches!(&**self.program.items.name(*item), "one" | "identity");
                    }
                    ([only], Some(Target::Function(item, _))) => {
                        self.program.items.forest.items[*item].attribute("converts").is_some()
                            && self.is_literal_one(*only)
                    }
                    _ => false,
                }
            }
            _ => false,
        };
        is_one && self.typing.exprs[expr].peeled().is_float()
    }

    fn is_literal_one(&self, expr: ExprId) -> bool {
        matches!(self.body.exprs[expr].kind, Kind::Number(1.0, _))
    }

    pub(super) fn binary(
        &mut self,
        expr: ExprId,
        operator: Operator,
        left: ExprId,
        right: ExprId,
    ) -> Value {
        let (typing, at) = (self.typing, self.at(expr));
        if let Some(target) = self.overload(expr) {
            let arguments = self.eval_all(&[left, right]);
            return self.call_target(target, &arguments, &CallSite::plain(at, &typing.exprs[expr]));
        }
        if !matches!(operator, Operator::Add | Operator::Subtract) {
            let terms = [self.term(left, false), self.term(right, operator == Operator::Divide)];
            return self.operation(operator, terms, [left, right], at);
        }
        // A whole chain is one sum, so that the term that is out of step is the one blamed.
        let (mut operands, mut first) = (vec![(right, operator == Operator::Subtract)], left);
        while let Kind::Binary(inner @ (Operator::Add | Operator::Subtract), left, right) =
            self.body.exprs[first].kind
            && typing.targets[first].is_none()
        {
            operands.push((right, inner == Operator::Subtract));
            first = left;
        }
        operands.push((first, false));
        let terms: Vec<Term> = operands
            .into_iter()
            .rev()
            .map(|(expr, is_inverted)| self.term(expr, is_inverted))
            .collect();
        self.sum(&terms, at)
    }

    pub(super) fn sum(&mut self, terms: &[Term], at: At) -> Value {
        let sum = self.combined(terms, &Definition::Sum, at, 0);
        if sum.number().is_none() {
            let numbers = self.numbers(&sum);
            self.run.graph.insides.extend(numbers);
        }
        sum
    }

    pub(super) fn compound(
        &mut self,
        expr: ExprId,
        operator: Operator,
        place: ExprId,
        value: ExprId,
    ) -> Value {
        let (typing, at) = (self.typing, self.at(expr));
        let right = self.term(value, matches!(operator, Operator::Subtract | Operator::Divide));
        let left = Term::new(self.eval(place), self.at(place));
        let target = self.overload(expr);
        let assigns_itself = matches!(target, Some(Target::Function(item, _)) if self.program.items.name(*item).ends_with("_assign"));
        let constant = right.value.number().and_then(|node| self.run.graph.nodes[node].constant);
        let is_scaling = matches!(operator, Operator::Multiply | Operator::Divide)
            || constant.is_some_and(crate::solve::is_offset);
        let result = match target {
            Some(target) => {
                let arguments = [(left.value, left.at), (right.value, right.at)];
                let site = CallSite {
                    exprs: &[place, value],
                    ..CallSite::plain(at, &typing.exprs[place])
                };
                let result = self.call_target(target, &arguments, &site);
                if assigns_itself {
                    return Value::Nothing;
                }
                result
            }
            None => self.operation(operator, [left, right], [place, value], at),
        };
        let is_variable = matches!(self.body.exprs[place].kind, Kind::Local(_));
        if is_scaling || is_variable {
            self.rescale(place, result, at);
        } else {
            self.assign(place, result, at);
        }
        Value::Nothing
    }

    fn operation(
        &mut self,
        operator: Operator,
        terms: [Term; 2],
        exprs: [ExprId; 2],
        at: At,
    ) -> Value {
        let [left, right] = exprs.map(|expr| self.content(&self.typing.exprs[expr]));
        let pairs = || terms.clone().map(|term| (term.value, term.at));
        match operator {
            Operator::Add | Operator::Subtract => self.sum(&terms, at),
            Operator::Multiply
                if [&left, &right].map(|ty| self.nature(ty)) == [Some(Nature::Matrix); 2] =>
            {
                self.matrix_product(&terms, [&left, &right], at)
            }
            Operator::Multiply | Operator::Divide => {
                let mut terms = terms;
                // A matrix that acts on a point mixes its entries.
                if self.nature(&left) == Some(Nature::Matrix) && self.nature(&right).is_some() {
                    terms[0].value = self.element(&terms[0].value, terms[0].at, false);
                }
                self.product(&terms, left.is_integer(), at)
            }
            Operator::Compare => {
                self.compare(&pairs());
                Value::Nothing
            }
            Operator::Shift(name) => {
                let Some(bits) = self.whole(&terms[1].value) else {
                    return self.join(&pairs()[..1], &Role::Compare);
                };
                let factor =
                    Value::Number(self.literal(2f64.powi(bits.min(128) as i32), terms[1].at));
                let factor = Term { is_inverted: name == "shr", ..Term::new(factor, terms[1].at) };
                self.product(&[terms[0].clone(), factor], true, at)
            }
            _ if !left.is_number() && self.numbers(&terms[0].value).is_empty() => {
                terms[0].value.clone()
            }
            _ => {
                if let (Operator::Remainder, Some((a, b @ 1..))) =
                    (operator, self.whole(&terms[0].value).zip(self.whole(&terms[1].value)))
                {
                    return Value::Number(self.literal((a % b) as f64, at));
                }
                let name = if operator == Operator::Remainder { "%" } else { operator.method() };
                let joined = self.join(&pairs(), &Role::Operand(name.into()));
                self.with_other_value(&joined, at)
            }
        }
    }

    fn compare(&mut self, sides: &[(Value, At); 2]) {
        let [left, right] = sides.each_ref().map(|(value, _)| value);
        let is_constant = |value: &Value| {
            value.number().is_some_and(|node| self.run.graph.nodes[node].constant.is_some())
        };
        if !is_constant(left) && !is_constant(right) {
            self.join(sides, &Role::Compare);
        }
    }

    /// A value of the same units as this one, but of whose size nothing is known.
    pub(super) fn with_other_value(&mut self, value: &Value, at: At) -> Value {
        let (site, bare) = (Site::new(at, Role::Assignment), self.any_bare(at));
        let copy = self.copy(value, &site);
        copy.number().into_iter().for_each(|slot| self.flow_number(bare, slot, &site));
        copy
    }

    pub(super) fn product(&mut self, terms: &[Term; 2], is_integer: bool, at: At) -> Value {
        self.combined(
            terms,
            &|operands| Definition::Product(operands[0], operands[1], is_integer),
            at,
            0,
        )
    }

    pub(super) fn negation(&mut self, expr: ExprId, operand: ExprId) -> Value {
        let (typing, at) = (self.typing, self.at(expr));
        let term = self.term(operand, true);
        match (self.overload(expr), &self.body.exprs[expr].kind) {
            (Some(target), _) => self.call_target(
                target,
                &[(term.value, term.at)],
                &CallSite::plain(at, &typing.exprs[expr]),
            ),
            (None, Kind::Not(_)) => self.with_other_value(&term.value, at),
            (None, _) => self.combined(&[Term { is_one: false, ..term }], &Definition::Sum, at, 0),
        }
    }

    /// Applies an operator number by number. A single number stands for each of many.
    pub(super) fn combined(
        &mut self,
        terms: &[Term],
        combine: Combine,
        at: At,
        depth: usize,
    ) -> Value {
        let with = |value: &dyn Fn(&Value) -> Value| -> Vec<Term> {
            terms.iter().map(|term| Term { value: value(&term.value), ..term.clone() }).collect()
        };
        let rank = |value: &Value| match value {
            Value::Number(_) => 0,
            Value::Foreign(_) => 1,
            Value::Each(_) => 2,
            Value::Entries(..) | Value::Parts(_) | Value::Object(_) => 3,
            Value::Nothing | Value::Function(_) => 4,
            Value::Unknown => 5,
            Value::Never => 6,
        };
        let Some(model) = terms.iter().map(|term| &term.value).max_by_key(|value| rank(value))
        else {
            return Value::Nothing;
        };
        match model {
            Value::Number(_) | Value::Foreign(_) => self.combined_numbers(terms, combine, at),
            Value::Each(_) => {
                let inner = with(&|value| value.parts().first().unwrap_or(value).clone());
                self.combined(&inner, combine, at, depth).each()
            }
            Value::Entries(entries, _) | Value::Parts(entries) => {
                let mut terms = terms.to_vec();
                for (term, needed) in terms.iter().filter_map(|term| Some((term, shape(model)?))) {
                    self.note_shape(&term.value, needed);
                }
                for term in
                    terms.iter_mut().filter(|term| term.value.parts().len() != entries.len())
                {
                    term.value = self.element(&term.value, term.at, false);
                }
                let mut position = 0;
                model.map_parts(&mut |_| {
                    let entry = |term: &Term| match term.value.parts() {
                        parts if parts.len() == entries.len() => {
                            Term { value: parts[position].clone(), ..term.clone() }
                        }
                        _ => term.clone(),
                    };
                    let first = self.run.graph.nodes.next_id();
                    let value = self.combined(
                        &terms.iter().map(entry).collect::<Vec<_>>(),
                        combine,
                        at,
                        depth,
                    );
                    self.name_entry(first, position, model);
                    position += 1;
                    value
                })
            }
            Value::Object(object) if depth < MAX_DEPTH => {
                self.combined_fields(*object, terms, combine, at, depth)
            }
            Value::Object(_) => self.gap(at, Gap::Size),
            // Such as a string, a set or an instant, or a type known only by its traits.
            Value::Nothing | Value::Function(_)
                if terms.iter().any(|term| self.is_touched(&term.value)) =>
            {
                self.gap(at, Gap::Type)
            }
            other => other.clone(),
        }
    }

    /// Records which entry of `whole` the nodes from `first` on make.
    pub(super) fn name_entry(&mut self, first: NodeId, position: usize, whole: &Value) {
        if let Value::Entries(entries, columns) = whole {
            let part = super::meeting::entry_part(position, entries.len(), *columns);
            self.run.graph.parts.push((first..self.run.graph.nodes.next_id(), part));
        }
    }

    fn combined_numbers(&mut self, terms: &[Term], combine: Combine, at: At) -> Value {
        let (mut operands, mut fed, mut is_foreign) = (Vec::new(), Vec::new(), false);
        for term in terms {
            let node = match &term.value {
                Value::Foreign(foreign) => {
                    fed.extend(foreign.fed.borrow().iter().cloned());
                    is_foreign = true;
                    foreign.number
                }
                other => other.number().unwrap_or_else(|| self.define(Definition::Broken, at)),
            };
            operands.push(Operand {
                node,
                at: term.at,
                is_inverted: term.is_inverted,
                is_one: term.is_one,
            });
        }
        let node = self.define(combine(operands), at);
        if is_foreign { Value::foreign(node, fed) } else { Value::Number(node) }
    }

    /// An operator that a derive gave one of the program's types.
    fn combined_fields(
        &mut self,
        model: super::value::ObjectId,
        terms: &[Term],
        combine: Combine,
        at: At,
        depth: usize,
    ) -> Value {
        let object = self.run.heap.objects[model].clone();
        let ty = Ty::Named(object.item, object.arguments);
        let (result, record) =
            (self.fresh(&ty, Fill::Slot, &Label::at(at)), self.items().record(object.item));
        for (position, field) in record.fields.iter().enumerate() {
            let mut parts = terms.to_vec();
            for term in parts.iter_mut().filter(|term| matches!(term.value, Value::Object(_))) {
                term.value = self.part_of(&term.value, &ty, position, at);
            }
            let place = self.part_of(&result, &ty, position, at);
            if !matches!(place, Value::Nothing) {
                let value = self.combined(&parts, combine, at, depth + 1);
                self.flow(&value, &place, &Site::new(at, Role::Field(field.name.clone())));
            }
        }
        result
    }

    /// Marks a `round` that a cast follows.
    pub(super) fn excuse_rounding(&mut self, node: NodeId) {
        if let Definition::Rounded(_, is_excused) = &mut self.run.graph.nodes[node].definition {
            *is_excused = true;
        }
    }
}
