//! The rows of a library that say more than their types can, each marked by `#[rule(..)]`.

use std::rc::Rc;

use super::arithmetic::Term;
use super::calls::CallSite;
use super::fresh::{Fill, Label};
use super::rows::RowCall;
use super::{Runner, Value};
use crate::body::Kind;
use crate::graph::{Definition, Exponent, Operand, Role, Site};
use crate::items::{Form, MAX_ENTRIES, Nature, Quantity, Resolved, Ty};
use crate::problem::{Gap, Problem};
use crate::source::At;
use crate::walk::ItemKind;

/// Applies a row to the entries at one position.
type RowAt<'a, R> = dyn FnMut(&mut R, &[(Value, At)], usize) -> Value + 'a;

/// What a row does. Where a rule does not apply to the values at hand, the row's types do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    /// The row holds for each entry of a short sequence on its own.
    Entrywise,
    /// As `Entrywise`, and a plain integer that it gives is the entry's position.
    Enumerate,
    /// Its first argument, unchanged.
    Same,
    /// A collection of the items of a sequence.
    Collect,
    Reverse,
    Skip,
    Take,
    Get,
    /// As `Get`, with no `Option` around it.
    Index,
    Split,
    Length,
    /// The first argument to the power of the second.
    Power,
    /// `a * b + c`.
    MulAdd,
    /// Its arguments added, number by number.
    Sum,
    Round,
    Bits,
    /// The sum of a sequence.
    Total,
    /// The product of a sequence, whose length the type does not say.
    Product,
    /// A number from outside the program.
    Unseen,
    /// A number in the unit that its last argument, a string, names.
    InUnit,
    /// Its first argument is a number in the unit that its last names.
    FromUnit,
    /// The entries that a closure gives for each position.
    FromFn,
    Matrix(super::matrices::Operation),
}

impl Rule {
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "entrywise" => Self::Entrywise,
            "enumerate" => Self::Enumerate,
            "same" => Self::Same,
            "collect" => Self::Collect,
            "skip" => Self::Skip,
            "take" => Self::Take,
            "index" => Self::Index,
            "get" => Self::Get,
            "split" => Self::Split,
            "product" => Self::Product,
            "reverse" => Self::Reverse,
            "length" => Self::Length,
            "power" => Self::Power,
            "mul_add" => Self::MulAdd,
            "bits" => Self::Bits,
            "sum" => Self::Sum,
            "round" => Self::Round,
            "total" => Self::Total,
            "unseen" => Self::Unseen,
            "in_unit" => Self::InUnit,
            "from_unit" => Self::FromUnit,
            "from_fn" => Self::FromFn,
            _ => Self::Matrix(super::matrices::Operation::named(name)?),
        })
    }
}

impl Runner<'_> {
    pub(super) fn special_row(&mut self, call: RowCall) -> Option<Value> {
        let RowCall { item, signature, types, arguments, site } = call;
        let found = &self.program.items.forest.items[item];
        let (attribute, scope) = (found.attribute("rule")?, found.context.scope);
        let (name, place) = (attribute.list()?.to_string(), attribute.span.into());
        let Some(rule) = Rule::named(&name) else {
            self.items().report(scope, place, Problem::UnknownRule(name));
            return Some(Value::Unknown);
        };
        let first = arguments.first().map(|(value, _)| value);
        let operand = |position: usize| {
            arguments.get(position).and_then(|(value, at)| Some(Operand::new(value.number()?, *at)))
        };
        match (rule, first) {
            (Rule::Entrywise | Rule::Enumerate, _) => {
                let counts = rule == Rule::Enumerate;
                self.entrywise(arguments, site.at, &mut |this, arguments, position| {
                    let site = CallSite { generics: &[], ..*site };
                    this.plain_row(
                        RowCall { arguments, site: &site, ..call },
                        counts.then_some(position),
                    )
                })
            }
            (Rule::Same, Some(same @ Value::Entries(..))) => {
                let is_wrapped = self.nature(site.result) == Some(Nature::Arguments);
                // What is returned by value must not share its entries' later history.
                let is_copy = matches!(
                    &**self.program.items.name(item),
                    "clone" | "to_owned" | "to_vec" | "clone_owned"
                );
                let same = if is_copy {
                    self.copy(same, &Site::new(site.at, Role::Element))
                } else {
                    same.clone()
                };
                let result = self.content(site.result);
                if !is_wrapped && self.nature(&result) != Some(Nature::Matrix) {
                    return Some(super::matrices::by_columns(&same));
                }
                Some(if is_wrapped { Value::Parts(Rc::new([same])) } else { same })
            }
            (Rule::Collect, Some(items)) => {
                let collected = self.collected(items, site.result, site.at);
                Some(self.declared_by_turbofish(collected, signature, site))
            }
            (
                Rule::Skip | Rule::Take | Rule::Get | Rule::Split,
                Some(Value::Entries(entries, 1)),
            ) => {
                let (before, after) =
                    entries.split_at_checked(self.whole(&arguments.get(1)?.0)?)?;
                let part =
                    |part: &[Value]| (!part.is_empty()).then(|| Value::Entries(part.into(), 1));
                match rule {
                    Rule::Skip => part(after),
                    Rule::Take => part(before),
                    Rule::Get => Some(Value::Parts(Rc::new([after.first()?.clone()]))),
                    _ => Some(Value::Parts(Rc::new([part(before)?, part(after)?]))),
                }
            }
            (Rule::Index, Some(sequence)) => {
                let index = arguments
                    .get(1)
                    .map(|(index, _)| index)
                    .filter(|index| index.number().is_some())?;
                self.note_index(sequence, index);
                Some(sequence.parts()[self.entry_position(sequence, index)?].clone())
            }
            (Rule::Product, Some(sequence)) => {
                Some(self.product_of(sequence, arguments[0].1, site.at))
            }
            (Rule::Reverse, Some(Value::Entries(entries, 1))) => {
                Some(Value::Entries(entries.iter().rev().cloned().collect(), 1))
            }
            (Rule::Length, Some(Value::Entries(entries, _))) => {
                Some(Value::Number(self.literal(entries.len() as f64, site.at)))
            }
            (Rule::Power, _) => {
                operand(1)?;
                Some(self.raised(&arguments[0], &arguments[1], site.at))
            }
            (Rule::MulAdd, _) => {
                let product =
                    self.define(Definition::Product(operand(0)?, operand(1)?, false), site.at);
                let is_one = site.exprs.get(2).is_some_and(|&added| self.is_one(added));
                let terms = vec![Operand::new(product, site.at), Operand { is_one, ..operand(2)? }];
                Some(Value::Number(self.define(Definition::Sum(terms), site.at)))
            }
            (Rule::Sum, _) => {
                let terms: Vec<Term> =
                    arguments.iter().map(|(value, at)| Term::new(value.clone(), *at)).collect();
                Some(self.sum(&terms, site.at))
            }
            (Rule::Round, _) => {
                Some(Value::Number(self.define(Definition::Rounded(operand(0)?, false), site.at)))
            }
            (Rule::Bits, _) => {
                Some(Value::Number(self.define(Definition::Bits(operand(0)?), site.at)))
            }
            (Rule::Total, Some(sequence)) => {
                let any = self.element(sequence, arguments[0].1, false);
                let total = self.total(&any, arguments[0].1, site.at);
                Some(self.declared_by_turbofish(total, signature, site))
            }
            (Rule::Unseen, _) => {
                let value = self.plain_row(call, None);
                if !self.is_trusting && site.result.any(&mut Ty::is_number) {
                    self.run.unseen.push(site.at);
                }
                Some(value)
            }
            (Rule::InUnit | Rule::FromUnit, _) => self.in_unit(rule, arguments, site),
            (Rule::FromFn, _) => self.entries_from_closure(arguments, site),
            (Rule::Matrix(operation), _) => self.matrix_rule(operation, types, arguments, site),
            _ => None,
        }
    }

    fn collected(&mut self, items: &Value, ty: &Ty, at: At) -> Value {
        let ty = self.content(ty);
        match (&ty, self.nature(&ty)) {
            // An `Option` or `Result` of a collection, from items that are each one.
            (Ty::Named(item, arguments), Some(Nature::Arguments))
                if !self.program.items.is_map(*item) && !arguments.is_empty() =>
            {
                let inner =
                    items.map_parts(&mut |item| item.parts().first().unwrap_or(item).clone());
                Value::Parts(Rc::new([self.collected(&inner, &arguments[0], at), Value::Nothing]))
            }
            (Ty::Tuple(parts), _) => {
                let any = self.element(items, at, false);
                let each = parts
                    .iter()
                    .zip(any.parts())
                    .map(|(ty, part)| self.collected(&part.clone().each(), ty, at));
                Value::Parts(each.collect())
            }
            (Ty::Primitive(_), _) => Value::Nothing,
            (Ty::Foreign(..), _) | (_, Some(Nature::Fields)) => {
                self.unseen_call(&"collect".into(), &[(items.clone(), at)], &[], &ty, at)
            }
            _ => self.copy(items, &Site::new(at, Role::Element)),
        }
    }

    /// The sum of any number of `each`, or of options or results that hold one.
    fn total(&mut self, each: &Value, place: At, at: At) -> Value {
        match each {
            Value::Number(node) => {
                Value::Number(self.define(Definition::Total(Operand::new(*node, place)), at))
            }
            Value::Object(_) | Value::Foreign(_) => self.copy(each, &Site::new(at, Role::Element)),
            _ => each.map_parts(&mut |part| self.total(part, place, at)),
        }
    }

    fn product_of(&mut self, sequence: &Value, place: At, at: At) -> Value {
        let term = |value: &Value| Term::new(value.clone(), place);
        if let Value::Entries(entries, _) = sequence {
            return entries
                .iter()
                .cloned()
                .reduce(|a, b| self.product(&[term(&a), term(&b)], false, at))
                .unwrap_or(Value::Unknown);
        }
        let (any, count) = (self.element(sequence, place, false), Value::Number(self.any_bare(at)));
        self.raised(&(any, place), &(count, place), at)
    }

    /// Each number of `base` to the power of `exponent`.
    fn raised(&mut self, base: &(Value, At), exponent: &(Value, At), at: At) -> Value {
        let terms = [base, exponent].map(|(value, at)| Term::new(value.clone(), *at));
        let power =
            |operands: Vec<Operand>| Definition::Power(operands[0], Exponent::Of(operands[1]));
        self.combined(&terms, &power, at, 0)
    }

    /// Applies `row` to each entry, if any argument has entries.
    fn entrywise(
        &mut self,
        arguments: &[(Value, At)],
        at: At,
        row: &mut RowAt<'_, Self>,
    ) -> Option<Value> {
        let model = arguments
            .iter()
            .map(|(value, _)| value)
            .find(|value| matches!(value, Value::Entries(..)))?;
        let (Value::Entries(_, columns), count) = (model, model.parts().len()) else { return None };
        let is_alike = |(value, _): &(Value, At)| !matches!(value, Value::Entries(entries, _) if entries.len() != count);
        if !arguments.iter().all(is_alike) || !self.may_repeat(count) {
            return None;
        }
        self.repeats *= count;
        let mut results = Vec::new();
        for position in 0..count {
            let entry = |(value, at): &(Value, At)| match value {
                Value::Entries(entries, _) => (entries[position].clone().each(), *at),
                other => (other.clone(), *at),
            };
            let first = self.run.graph.nodes.next_id();
            results.push(row(self, &arguments.iter().map(entry).collect::<Vec<_>>(), position));
            self.name_entry(first, position, model);
        }
        self.repeats /= count;
        if !results.iter().all(|result| matches!(result, Value::Each(_) | Value::Entries(..))) {
            let results: Vec<_> = results.into_iter().map(|result| (result, at)).collect();
            return Some(self.join(&results, &Role::AnyEntry));
        }
        Some(Value::Entries(
            results.iter().map(|result| self.element(result, at, false)).collect(),
            *columns,
        ))
    }

    fn entries_from_closure(
        &mut self,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Option<Value> {
        let ((function, at), sizes) = arguments.split_last()?;
        let is_matrix = !matches!(site.result.peeled(), Ty::Array(..));
        let [rows, columns] = match (is_matrix, site.result.peeled()) {
            (false, Ty::Array(_, length)) => [length.constant()?, 1],
            _ => self.size_of(site.result, sizes)?,
        };
        let element = self.items().item_type(site.result)?;
        if rows.max(columns) > MAX_ENTRIES
            || !self.is_short(&element, rows * columns)
            || !self.may_repeat(rows * columns)
        {
            return None;
        }
        self.repeats *= rows * columns;
        let mut entries = Vec::new();
        for position in 0..rows * columns {
            let indices = [position / columns, position % columns]
                .map(|index| (Value::Number(self.literal(index as f64, *at)), *at));
            let (entry, at) =
                self.call_value(function, &indices[..1 + usize::from(is_matrix)], *at);
            entries.push(self.copy(&entry, &Site::new(at, Role::Element)));
        }
        self.repeats /= rows * columns;
        Some(Value::Entries(entries.into(), columns))
    }

    /// `q.value_in("lbf")`, and `Quantity::new(x, "lbf".parse()?)`.
    fn in_unit(&mut self, rule: Rule, arguments: &[(Value, At)], site: &CallSite) -> Option<Value> {
        let Some((text, at)) = site.exprs.last().and_then(|&last| self.unit_text(last)) else {
            if rule == Rule::FromUnit && self.is_touched(&arguments.first()?.0) {
                self.gap(site.at, Gap::UnitText);
            }
            self.run.unseen.extend((rule == Rule::InUnit).then_some(site.at));
            return None;
        };
        let scope = self.program.items.forest.items[self.instance.item].context.scope;
        let form = match Quantity::of_unit(&text) {
            Ok(quantity) => Form::One(Rc::new(quantity?)),
            Err(why) => {
                self.items().report(scope, at, Problem::Declaration(why));
                Form::Broken
            }
        };
        let declared = self.items().declare(scope, at, form, Ty::F64);
        if let Ty::Declared(id, _) = &declared {
            self.items().declarations[*id].is_users = false;
        }
        let number = self.fresh(&declared, Fill::Slot, &Label::at(at));
        if rule == Rule::InUnit {
            return Some(Value::Parts(Rc::new([number, Value::Nothing])));
        }
        let (value, at) = arguments.first()?;
        self.flow(
            value,
            &number,
            &Site::new(*at, Role::Argument("Quantity::new".into(), "value".into())),
        );
        Some(self.fresh(site.result, Fill::Slot, &Label::at(site.at)))
    }

    /// The string literal that `expr` is, names or parses.
    fn unit_text(&mut self, expr: crate::body::ExprId) -> Option<(crate::walk::Name, At)> {
        match &self.body.exprs[expr].kind {
            Kind::Text(text) => Some((text.clone(), self.at(expr))),
            Kind::Try(inner) | Kind::Borrow(inner, _) => self.unit_text(*inner),
            Kind::Path(Resolved::Item(item, _)) => {
                let body = self.program.body(*item)?;
                let Kind::Text(text) = &body.exprs[body.root].kind else { return None };
                let is_constant = self.program.items.forest.items[*item].kind == ItemKind::Const;
                is_constant.then(|| (text.clone(), self.at(expr)))
            }
            Kind::Method(name, _, arguments)
                if matches!(&**name, "parse" | "unwrap" | "expect") =>
            {
                self.unit_text(arguments[0])
            }
            _ => None,
        }
    }
}
