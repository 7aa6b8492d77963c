//! The values at a function's boundary, on their way into a summary and out of it.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::calls::CallSite;
use super::value::{Object, ObjectId, RowId};
use super::{Callable, Heap, Row, Run, Runner, Value};
use crate::graph::{Call, Definition, Flow, NodeId, Role, Site, Step};
use crate::ids::{Id, List};
use crate::items::Signature;
use crate::source::At;
use crate::summary::{PortNature, Summary};
use crate::walk::ItemId;

/// The parameters and result of a run, with their numbers renumbered as ports.
pub struct Interface {
    pub parameters: Vec<Value>,
    pub result: Value,
    pub scaled: Vec<(usize, Value)>,
    pub heap: Heap,
    pub ports: List<NodeId, Crossing>,
}

/// A number at the boundary.
#[derive(Clone, Copy, Default)]
pub struct Crossing {
    pub node: Option<NodeId>,
    /// Whether it is in a parameter.
    pub is_given: bool,
    /// Whether it is behind a `&mut`.
    pub is_mutable: bool,
    /// Whether it is in a result through which the caller may write.
    pub is_lent: bool,
    /// Whether it is the parameter of a closure, which is never bare.
    pub is_closures: bool,
}

/// Copies values from one heap into another.
struct Copier<'a> {
    from: &'a Heap,
    objects: FxHashMap<ObjectId, ObjectId>,
    rests: FxHashMap<RowId, (RowId, usize)>,
}

impl Copier<'_> {
    /// `number` is told whether the number is a closure's parameter.
    fn copy(
        &mut self,
        value: &Value,
        into: &mut Heap,
        is_closures: bool,
        number: &mut dyn FnMut(NodeId, bool) -> NodeId,
    ) -> Value {
        match value {
            Value::Number(node) => Value::Number(number(*node, is_closures)),
            Value::Foreign(foreign) => {
                let mut fed = foreign.fed.borrow().clone();
                fed.truncate(8);
                fed.iter_mut()
                    .for_each(|(operand, _)| operand.node = number(operand.node, is_closures));
                Value::foreign(number(foreign.number, is_closures), fed)
            }
            Value::Function(callable) => match &**callable {
                Callable::Opaque { parameters, written, result } => {
                    let parameters = parameters
                        .iter()
                        .map(|value| self.copy(value, into, true, number))
                        .collect();
                    let result = self.copy(result, into, is_closures, number);
                    Value::Function(Rc::new(Callable::Opaque {
                        parameters,
                        written: written.clone(),
                        result,
                    }))
                }
                _ => Value::Unknown,
            },
            Value::Object(object) => {
                if let Some(copy) = self.objects.get(object) {
                    return Value::Object(*copy);
                }
                let (fields, end) = self.from.fields(*object);
                let last = if let Row::Ignored = self.from.rows[end] {
                    Row::Ignored
                } else {
                    Row::Rest(false)
                };
                let (rest, users) =
                    self.rests.entry(end).or_insert_with(|| (into.rows.push(last), 0));
                *users += 1;
                let rest = *rest;
                let parent = self.from.objects[*object]
                    .parent
                    .and_then(|parent| self.objects.get(&parent).copied());
                let copy = into.objects.push(Object {
                    row: rest,
                    parent,
                    ..self.from.objects[*object].clone()
                });
                self.objects.insert(*object, copy);
                let each = fields.iter().map(|(position, field)| {
                    (*position, self.copy(field, into, is_closures, number))
                });
                let fields = each.collect();
                into.objects[copy].row = into.row(fields, rest);
                Value::Object(copy)
            }
            _ => value.map_parts(&mut |part| self.copy(part, into, is_closures, number)),
        }
    }
}

impl Interface {
    /// `lends` is whether the result is an alias.
    pub fn of(run: &Run, signature: &Signature, lends: bool) -> Self {
        let mut copier =
            Copier { from: &run.heap, objects: FxHashMap::default(), rests: FxHashMap::default() };
        let (mut heap, mut ports) = (Heap::default(), List::<NodeId, Crossing>::default());
        let mut known: FxHashMap<NodeId, NodeId> = FxHashMap::default();
        let mut export = |copier: &mut Copier,
                          heap: &mut Heap,
                          value: &Value,
                          is_given: bool,
                          is_mutable: bool| {
            copier.copy(value, heap, false, &mut |node, is_closures| {
                let crossing = Crossing {
                    node: Some(node),
                    is_given,
                    is_mutable,
                    is_lent: is_mutable && !is_given,
                    is_closures,
                };
                *known.entry(node).or_insert_with(|| ports.push(crossing))
            })
        };
        let mut parameters = Vec::new();
        for (value, parameter) in run.parameters.iter().zip(&signature.parameters) {
            let is_mutable = parameter.ty.lends();
            parameters.push(export(&mut copier, &mut heap, value, true, is_mutable));
        }
        let given: Vec<RowId> = copier.rests.keys().copied().collect();
        let has_closures = parameters.iter().any(|value| matches!(value, Value::Function(_)));
        let result = export(&mut copier, &mut heap, &run.result, false, lends);
        let mut scaled = Vec::new();
        for (position, value) in &run.scaled {
            scaled.push((*position, export(&mut copier, &mut heap, value, false, false)));
        }
        // The other fields of an argument matter only if the function hands them on.
        for (rest, users) in given.iter().map(|end| copier.rests[end]) {
            if users == 1 && !has_closures {
                heap.rows[rest] = Row::Ignored;
            }
        }
        Self { parameters, result, scaled, heap, ports }
    }
}

impl Runner<'_> {
    /// A call of a function of which `summary` tells.
    pub(super) fn instantiate(
        &mut self,
        callee: ItemId,
        signature: &Signature,
        summary: Rc<Summary>,
        arguments: &[(Value, At)],
        site: &CallSite,
    ) -> Value {
        let (id, name) = (self.run.graph.calls.next_id(), self.program.items.name(callee).clone());
        self.run.graph.steps.push(Step::Call(id));
        let ports: List<NodeId, NodeId> = summary
            .ports
            .ids()
            .map(|port| match &summary.ports[port].nature {
                PortNature::Fixed(definition) => self.define(definition.clone(), site.at),
                PortNature::Inferred { .. } => self.define(Definition::Port(id, port), site.at),
            })
            .collect();
        let mut copier = Copier {
            from: &summary.heap,
            objects: FxHashMap::default(),
            rests: FxHashMap::default(),
        };
        let mut import =
            |value| copier.copy(value, &mut self.run.heap, false, &mut |port, _| ports[port]);
        let parameters: Vec<Value> = summary.parameters.iter().map(&mut import).collect();
        let result = import(&summary.result);
        let scaled: Vec<(usize, Value)> =
            summary.scaled.iter().map(|(position, value)| (*position, import(value))).collect();
        let mut results = self.numbers(&result);
        results.extend(scaled.iter().flat_map(|(_, value)| self.numbers(value)));
        let call = Call { callee, summary: summary.clone(), ports, results, at: site.at };
        self.run.graph.calls.push(call);

        // Closures come last, so that they are checked against what the other arguments say.
        let mut order: Vec<usize> = (0..parameters.len().min(arguments.len())).collect();
        order.sort_by_key(|&position| matches!(parameters[position], Value::Function(_)));
        let first_step = self.run.graph.steps.len();
        for position in order {
            let (value, at) = &arguments[position];
            self.touch_outputs(id);
            let role = Role::Argument(name.clone(), signature.parameters[position].name.clone());
            self.flow(
                value,
                &parameters[position],
                &Site { call: Some(site.at), ..Site::new(*at, role) },
            );
        }
        self.touch_outputs(id);
        self.run.graph.steps.push(Step::Return(id));
        if summary.ports.iter().any(|port| port.is_written) {
            let first = self.run.graph.calls[id].ports[NodeId::new(0)].index();
            let is_written = |node: NodeId| {
                let position = node
                    .index()
                    .checked_sub(first)
                    .filter(|&position| position < summary.ports.len());
                position.is_some_and(|position| summary.ports[NodeId::new(position)].is_written)
            };
            self.flow_back(first_step, &is_written, &Role::Written(name.clone()));
        }
        for (position, after) in scaled {
            self.write_back(position, after, &name, arguments, site);
        }
        result
    }

    /// Lets what a callee writes go back to each number that flowed to it since `first_step`.
    pub(super) fn flow_back(
        &mut self,
        first_step: usize,
        is_written: &dyn Fn(NodeId) -> bool,
        role: &Role,
    ) {
        let flows = self.run.graph.steps[first_step..].iter().filter_map(|step| match step {
            Step::Flow(flow)
                if is_written(flow.to)
                    && matches!(
                        flow.site.role,
                        Role::Argument(..) | Role::Operand(_) | Role::ClosureResult(_)
                    ) =>
            {
                Some(flow.clone())
            }
            _ => None,
        });
        for Flow { from, to, site } in flows.collect::<Vec<_>>() {
            self.flow_number(to, from, &Site { role: role.clone(), ..site });
        }
    }

    /// Notes which of a call's ports a quantity has reached so far.
    fn touch_outputs(&mut self, call: crate::graph::CallId) {
        let graph = &mut self.run.graph;
        let Call { summary, ports, .. } = &graph.calls[call];
        let mut groups = summary.groups.clone();
        let inferred = || {
            summary.ports.iter().zip(ports.iter()).filter_map(|(port, node)| match port.nature {
                PortNature::Inferred { group, is_input, .. } => {
                    Some((*node, group, is_input, port.is_written))
                }
                PortNature::Fixed(_) => None,
            })
        };
        for (node, group, ..) in inferred().filter(|(_, _, is_input, _)| *is_input) {
            groups[group] |= graph.nodes[node].is_touched;
            groups[crate::summary::ANY_INPUT] |= graph.nodes[node].is_touched;
        }
        for (node, group, ..) in
            inferred().filter(|(_, _, is_input, is_written)| !is_input || *is_written)
        {
            graph.nodes[node].is_touched |= groups[group];
        }
    }
}
