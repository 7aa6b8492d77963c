//! Calls that a signature alone describes: those of libraries, of `physics!`, and of any function
//! that declares all its numbers.

use std::rc::Rc;

use dimensia_core::Rational;

use super::calls::CallSite;
use super::fresh::{Fill, Label};
use super::{Callable, Runner, Value};
use crate::graph::{Definition, Exponent, NodeId, Operand, Role, Site, Subject};
use crate::ids::Id;
use crate::items::{Bound, DeclarationId, Form, Nature, Numeric, Quantity, Signature, Ty};
use crate::problem::Gap;
use crate::source::At;
use crate::walk::{ItemId, ItemKind, Name};

/// A call of a function by its signature alone.
#[derive(Clone, Copy)]
pub(super) struct RowCall<'a> {
    pub item: ItemId,
    pub signature: &'a Signature,
    pub types: &'a [Ty],
    pub arguments: &'a [(Value, At)],
    pub site: &'a CallSite<'a>,
}

/// One call being matched against its signature.
pub(super) struct Matching<'a> {
    pub name: Name,
    signature: &'a Signature,
    types: &'a [Ty],
    is_library: bool,
    /// Whether its first argument is a `&mut`, and so may keep the others.
    is_lent: bool,
    at: At,
    /// The value that each type parameter stands for, and whether others may flow into it.
    values: Vec<Option<(Value, bool)>>,
    /// The slot of each generic dimension.
    dimensions: Vec<(Name, NodeId)>,
    /// Every number that went in.
    inputs: Vec<NodeId>,
    /// For an entry of a short sequence, its position.
    pub position: Option<usize>,
}

/// One argument, or a part of it.
#[derive(Clone)]
struct Given {
    site: Site,
    label: Label,
    is_mutable: bool,
    is_receiver: bool,
}

impl Runner<'_> {
    pub(super) fn row(&mut self, call: RowCall) -> Value {
        if self.program.items.is_library(call.item)
            && let Some(value) = self.special_row(call)
        {
            return value;
        }
        self.plain_row(call, None)
    }

    pub(super) fn plain_row(&mut self, row: RowCall, position: Option<usize>) -> Value {
        let RowCall { item, signature, types, arguments, site } = row;
        let mut call = Matching {
            name: self.program.items.name(item).clone(),
            signature,
            types,
            is_library: self.program.items.is_library(item),
            is_lent: signature.parameters.first().is_some_and(|first| first.ty.lends()),
            at: site.at,
            values: vec![None; signature.generics.len()],
            dimensions: Vec::new(),
            inputs: Vec::new(),
            position,
        };
        let is_variadic = self.program.items.forest.items[item].attribute("variadic").is_some();
        let parameter =
            |position: usize| signature.parameters.get(if is_variadic { 0 } else { position });
        let mut order: Vec<usize> = (0..arguments.len()).collect();
        order.sort_by_key(|&position| parameter(position).map(|found| self.turn(&found.ty, &call)));
        for position in order {
            let (Some(parameter), (value, at)) = (parameter(position), &arguments[position]) else {
                continue;
            };
            let role = Role::Argument(call.name.clone(), parameter.name.clone());
            let given = Given {
                site: Site {
                    is_inside: value.number().is_none(),
                    call: Some(site.at),
                    ..Site::new(*at, role)
                },
                label: Label::new(parameter.at, Subject::Named(parameter.name.clone())),
                is_mutable: false,
                is_receiver: signature.has_self && position == 0,
            };
            self.matched(&parameter.ty, value, &given, &mut call);
        }
        let is_function = self.program.items.forest.items[item].kind == ItemKind::Function;
        let subject = if is_function { Subject::Result } else { Subject::Named(call.name.clone()) };
        let value =
            self.built(&signature.result, &Label::new(signature.result_at, subject), &mut call);
        if let Some(ty) = &signature.replaces {
            let after =
                self.built(ty, &Label::new(signature.result_at, Subject::Result), &mut call);
            self.write_back(0, after, &call.name, arguments, site);
        }
        self.declared_by_turbofish(value, signature, site)
    }

    /// `sum::<Length>()` and `parse::<Mass>()` declare what they give.
    pub(super) fn declared_by_turbofish(
        &mut self,
        value: Value,
        signature: &Signature,
        site: &CallSite,
    ) -> Value {
        if !site.generics.iter().any(|ty| self.program.items.declares(ty)) {
            return value;
        }
        let inherited = vec![Ty::Unknown; signature.generics.inherited];
        let written =
            signature.result.erased().substituted(&[&inherited[..], site.generics].concat());
        let written =
            if self.program.items.declares(&written) { &written } else { &site.generics[0] };
        if !crate::items::matches(&written.erased().substituted(&[]), site.result, &mut []) {
            return value;
        }
        let declared = self.fresh_written(written, site.result, &Label::at(site.at));
        self.flow(&value, &declared, &Site::new(site.at, Role::Assignment));
        declared
    }

    /// Closures come after the other arguments, and products of generic dimensions after their factors.
    fn turn(&self, ty: &Ty, call: &Matching) -> usize {
        let items = &self.program.items;
        let mut turn = 0;
        ty.any(&mut |part| {
            turn = turn.max(match part {
                Ty::Function(_) => 2,
                Ty::Parameter(index) => {
                    let mut bounds = call.signature.generics.bounds(*index).iter();
                    2 * usize::from(
                        bounds.any(|bound| matches!(bound, Bound::Like(Ty::Function(_)))),
                    )
                }
                Ty::Declared(id, _) => match &items.declarations[*id].form {
                    Form::One(found) => {
                        usize::from(!found.variables.is_empty() && found.variable().is_none())
                    }
                    _ => 0,
                },
                _ => 0,
            });
            false
        });
        turn
    }

    fn generic_quantity(&self, id: DeclarationId) -> Option<Rc<Quantity>> {
        match &self.program.items.declarations[id].form {
            Form::One(quantity) if !quantity.variables.is_empty() => Some(quantity.clone()),
            _ => None,
        }
    }

    /// Whether `ty` means the same at every call.
    fn is_fixed_type(&self, ty: &Ty, call: &Matching) -> bool {
        let is_generic = ty.any(
            &mut |part| matches!(part, Ty::Declared(id, _) if self.generic_quantity(*id).is_some()),
        );
        !is_generic && (!call.is_library || matches!(ty, Ty::Declared(..)))
    }

    fn matched(&mut self, written: &Ty, value: &Value, given: &Given, call: &mut Matching) {
        if self.is_fixed_type(written, call) {
            let ty = self.spelled_in(call.signature, written, call.types, given.is_receiver);
            let (place, first_step) =
                (self.fresh(&ty, Fill::Slot, &given.label), self.run.graph.steps.len());
            if call.is_library {
                call.inputs.extend(self.numbers(value));
            }
            self.flow(value, &place, &given.site);
            if given.is_mutable || written.lends() {
                let places = self.numbers(&place);
                self.flow_back(
                    first_step,
                    &|node| places.contains(&node),
                    &Role::Written(call.name.clone()),
                );
            }
            return;
        }
        match written {
            Ty::Reference(inner, is_mutable) => {
                self.matched(
                    inner,
                    value,
                    &Given { is_mutable: given.is_mutable || *is_mutable, ..given.clone() },
                    call,
                );
            }
            Ty::Declared(id, inner) => {
                let Some(quantity) = self.generic_quantity(*id) else { return };
                let node = self.of_dimensions(&quantity, *id, call);
                let site = Site { role: Role::Operand(call.name.clone()), ..given.site.clone() };
                self.all_into(
                    value,
                    &inner.substituted(call.types),
                    node,
                    &Given { site, ..given.clone() },
                    call,
                );
            }
            Ty::Parameter(index) => self.matched_parameter(*index, value, given, call),
            Ty::Function(parts) => {
                let Some((result, parameters)) = parts.split_last() else { return };
                let each =
                    parameters.iter().map(|ty| (self.built(ty, &given.label, call), given.site.at));
                let arguments: Vec<_> = each.collect();
                let (returned, at) = self.call_value(value, &arguments, given.site.at);
                let site = Site::new(at, Role::ClosureResult(call.name.clone()));
                self.matched(
                    result,
                    &returned,
                    &Given { site, is_mutable: false, is_receiver: false, ..given.clone() },
                    call,
                );
            }
            Ty::Primitive(_) if written.is_float() => {
                self.matched_pure(value, written, given, call)
            }
            Ty::Array(element, _) => {
                let any = self.element(value, given.site.at, given.is_mutable);
                self.matched(element, &any, given, call);
            }
            Ty::Tuple(parts) => self.matched_parts(parts, value, given, call),
            Ty::Named(item, arguments) => {
                match (self.items().record(*item).nature, arguments.first()) {
                    (Nature::Number, _) => self.matched_pure(value, written, given, call),
                    (Nature::Pure, _) => call.inputs.extend(value.number()),
                    (Nature::Pointer, Some(inner)) => self.matched(inner, value, given, call),
                    (Nature::Arguments, _) if self.program.items.is_map(*item) => {
                        let pair = self.element(value, given.site.at, given.is_mutable);
                        self.matched_parts(arguments, &pair, given, call);
                    }
                    (Nature::Arguments, _) => self.matched_parts(arguments, value, given, call),
                    (nature, Some(element)) if nature.is_sequence() => {
                        let any = self.element(value, given.site.at, given.is_mutable);
                        self.matched(element, &any, given, call);
                    }
                    _ => {}
                }
            }
            _ => {}
        }
    }

    fn matched_parts(&mut self, written: &[Ty], value: &Value, given: &Given, call: &mut Matching) {
        for (position, ty) in written.iter().enumerate() {
            let part = match value {
                Value::Parts(parts) => parts.get(position).cloned().unwrap_or(Value::Nothing),
                Value::Foreign(_) | Value::Unknown => value.clone(),
                _ if position == 0 => value.clone(),
                _ => Value::Nothing,
            };
            self.matched(ty, &part, given, call);
        }
    }

    fn matched_pure(&mut self, value: &Value, written: &Ty, given: &Given, call: &mut Matching) {
        let pure = self.pure(given.site.at);
        self.all_into(
            value,
            &written.substituted(call.types),
            pure,
            &Given { is_mutable: false, ..given.clone() },
            call,
        );
    }

    /// Lets every number of `value`, which is of type `ty`, flow into `node`.
    fn all_into(
        &mut self,
        value: &Value,
        ty: &Ty,
        node: NodeId,
        given: &Given,
        call: &mut Matching,
    ) {
        let first_step = self.run.graph.steps.len();
        let place = match value {
            Value::Number(_) | Value::Foreign(_) | Value::Unknown => Value::Number(node),
            _ => self.filled(&ty.erased(), node, &given.label),
        };
        call.inputs.extend(self.numbers(value));
        self.flow(value, &place, &given.site);
        if given.is_mutable {
            self.flow_back(
                first_step,
                &|written| written == node,
                &Role::Written(call.name.clone()),
            );
        }
    }

    fn matched_parameter(
        &mut self,
        index: usize,
        value: &Value,
        given: &Given,
        call: &mut Matching,
    ) {
        let generics = &call.signature.generics;
        for bound in generics.bounds(index) {
            match bound {
                Bound::Like(ty) => return self.matched(ty, value, given, call),
                Bound::Items(ty) => {
                    let any = self.element(value, given.site.at, false);
                    return self.matched(ty, &any, given, call);
                }
                _ => {}
            }
        }
        match generics.numeric(index) {
            Some(Numeric::Float) => {
                return self.matched_pure(value, &Ty::Parameter(index), given, call);
            }
            Some(Numeric::Integer) => return,
            _ => {}
        }
        let actual = call.types.get(index).unwrap_or(&Ty::Unknown);
        let value = self.conformed(value.clone(), actual, given.site.at);
        let value = &self.hidden_as(value, actual, given.site.at);
        let role = if let Role::Argument(..) = given.site.role {
            Role::Operand(call.name.clone())
        } else {
            given.site.role.clone()
        };
        let site = Site { role, ..given.site.clone() };
        let bound = match call.values[index].take() {
            None if given.is_mutable || given.is_receiver => (value.clone(), given.is_mutable),
            None => {
                let own = self.copy(value, &site);
                self.share(&own, value, actual, site.at);
                (own, true)
            }
            Some((Value::Function(kept), true))
                if !matches!(*kept, Callable::Opaque { .. }) && call.is_lent =>
            {
                (self.gap(site.at, Gap::Type), true)
            }
            Some((earlier @ Value::Function(_), _)) if !call.is_lent => {
                (self.join(&[(earlier, site.at), (value.clone(), site.at)], &site.role), false)
            }
            Some((earlier, is_open)) => {
                let place = if is_open {
                    earlier
                } else {
                    self.copy(&earlier, &Site { at: call.at, ..site.clone() })
                };
                self.flow(value, &place, &site);
                if given.is_mutable {
                    self.flow(&place, value, &site);
                }
                self.share(&place, value, actual, site.at);
                (place, true)
            }
        };
        call.values[index] = Some(bound);
    }

    /// The node of a quantity such as `A * B / Time`.
    fn of_dimensions(
        &mut self,
        quantity: &Rc<Quantity>,
        id: DeclarationId,
        call: &mut Matching,
    ) -> NodeId {
        let at = call.at;
        let mut factors = Vec::new();
        for (name, power) in &quantity.variables {
            let known = call.dimensions.iter().find(|(own, _)| own == name).map(|(_, slot)| *slot);
            let slot = known.unwrap_or_else(|| self.define(Definition::Slot, at));
            call.dimensions.extend(known.is_none().then(|| (name.clone(), slot)));
            factors.push(match *power {
                Rational::ONE => slot,
                power => self
                    .define(Definition::Power(Operand::new(slot, at), Exponent::Fixed(power)), at),
            });
        }
        if !quantity.measure.dimension.is_dimensionless() {
            let fixed = Rc::new(Quantity::plain(
                quantity.measure.dimension.clone(),
                quantity.measure.scale,
            ));
            let declared = self.declared(fixed, id, &Label::at(at));
            factors.push(self.define(Definition::Declared(declared), at));
        }
        let product = |a, b| {
            self.define(Definition::Product(Operand::new(a, at), Operand::new(b, at), false), at)
        };
        factors.into_iter().reduce(product).unwrap_or(NodeId::new(0))
    }

    /// The value that a type of the signature stands for, now that the arguments are matched.
    fn built(&mut self, written: &Ty, label: &Label, call: &mut Matching) -> Value {
        if self.is_fixed_type(written, call) {
            let ty = self.spelled_in(call.signature, written, call.types, false);
            let value = self.fresh(&ty, Fill::Bare, label);
            return self.bare_if_inputs_are(value, call);
        }
        let actual = || written.substituted(call.types).erased();
        match written {
            Ty::Reference(inner, _) => self.built(inner, label, call),
            Ty::Declared(id, _) => {
                let Some(quantity) = self.generic_quantity(*id) else { return Value::Unknown };
                let (ty, node) = (actual(), self.of_dimensions(&quantity, *id, call));
                self.spread(&ty, node, call.at)
            }
            Ty::Parameter(index)
                if call.signature.generics.numeric(*index) < Some(Numeric::Integer) =>
            {
                let ty = actual();
                let known = call.values.get(*index).cloned().flatten();
                let (value, is_open) = known
                    .unwrap_or_else(|| (self.fresh(&ty, Fill::Slot, &Label::at(call.at)), true));
                call.values[*index] = Some((value.clone(), is_open));
                value
            }
            Ty::Tuple(parts) if !parts.is_empty() => {
                Value::Parts(parts.iter().map(|part| self.built(part, label, call)).collect())
            }
            Ty::Array(element, _) => self.built(element, label, call).each(),
            Ty::Named(item, arguments) => {
                match (self.items().record(*item).nature, arguments.first()) {
                    (Nature::Number | Nature::Pure, _) => self.pure_result(call),
                    (Nature::Pointer, Some(inner)) => self.built(inner, label, call),
                    (Nature::Arguments, _) => {
                        let parts = Value::Parts(
                            arguments.iter().map(|part| self.built(part, label, call)).collect(),
                        );
                        if self.program.items.is_map(*item) { parts.each() } else { parts }
                    }
                    (nature, Some(element)) if nature.is_sequence() => {
                        self.built(element, label, call).each()
                    }
                    _ => self.fresh(&actual(), Fill::Bare, label),
                }
            }
            _ => match (actual(), call.position) {
                (ty, _) if ty.is_float() => self.pure_result(call),
                (ty, Some(position)) if ty.is_integer() => {
                    Value::Number(self.literal(position as f64, call.at))
                }
                (ty, _) if ty.is_integer() => Value::Number(self.any_bare(call.at)),
                (ty, _) => {
                    let ty = self.items().normalized(&ty);
                    self.fresh(&ty, Fill::Bare, &Label::at(call.at))
                }
            },
        }
    }

    fn pure_result(&mut self, call: &Matching) -> Value {
        Value::Number(match &call.inputs[..] {
            [] => self.any_bare(call.at),
            inputs => self.define(Definition::Pure(inputs.to_vec()), call.at),
        })
    }

    /// `atan2(1.0, 2.0)` is as bare as its arguments are, though its row says that it is an angle.
    fn bare_if_inputs_are(&mut self, value: Value, call: &Matching) -> Value {
        let nodes = &self.run.graph.nodes;
        let is_unitless = |node: NodeId| match &nodes[node].definition {
            Definition::Declared(found) => {
                found.quantity.measure.dimension.is_dimensionless() && !found.is_users
            }
            _ => false,
        };
        let are_constants = !call.inputs.is_empty()
            && call.inputs.iter().all(|&node| nodes[node].constant.is_some());
        match value.number() {
            Some(node) if are_constants && is_unitless(node) => {
                Value::Number(self.any_bare(call.at))
            }
            Some(node) if !call.inputs.is_empty() => {
                self.run.graph.steps.push(crate::graph::Step::Derive(node, call.inputs.clone()));
                value
            }
            _ => value,
        }
    }

    /// A value of type `ty` whose numbers are all `node`. If that is bare, each entry of a short
    /// vector is on its own, since it may come to hold anything.
    pub(super) fn spread(&mut self, ty: &Ty, node: NodeId, at: At) -> Value {
        if self.run.graph.nodes[node].is_touched || ty.peeled().is_number() {
            return self.filled(ty, node, &Label::at(at));
        }
        let value = self.fresh(ty, Fill::Slot, &Label::at(at));
        let site = Site::new(at, Role::Element);
        self.numbers(&value).into_iter().for_each(|entry| self.flow_number(node, entry, &site));
        value
    }
}
