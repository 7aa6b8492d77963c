//! Runs a typed body once, symbolically, and writes down what it does with numbers.

mod algebra;
mod aliases;
mod arithmetic;
mod calls;
mod closures;
mod control;
mod expressions;
mod fresh;
mod interface;
mod matrices;
mod meeting;
mod objects;
mod places;
mod rows;
mod rules;
mod scaling;
mod shapes;
mod spelling;
mod unseen;
mod value;

use std::rc::Rc;

pub use aliases::lends;
use fresh::{Fill, Label};
pub use interface::Interface;
pub use shapes::{Given, Shape};
pub use value::{Callable, Heap, Row, Value};

use crate::body::{Body, ExprId, LocalId, Pattern};
use crate::graph::{Bare, Definition, Graph, Node, NodeId, Role, Site, Step, Subject};
use crate::ids::List;
use crate::items::{Items, Signature, Ty};
use crate::problem::Gap;
use crate::program::{Instance, Program};
use crate::source::At;
use crate::typing::Typing;
use crate::walk::{ItemId, Name};

/// Past this many numbers, loops are no longer written out nor closures followed.
const MAX_NODES: usize = 400_000;

/// What one run of a body gives.
pub struct Run {
    pub graph: Graph,
    pub heap: Heap,
    pub parameters: Vec<Value>,
    pub result: Value,
    /// The position of each `&mut` parameter that it scales, and what that holds afterwards.
    pub scaled: Vec<(usize, Value)>,
    /// The first parameter or field of no shape whose entries it tells apart, and its shape.
    pub shape: Option<(Given, Shape)>,
    /// Each binding of a variable.
    pub variables: Vec<(LocalId, Value)>,
    pub gaps: Vec<(At, Gap)>,
    /// Where numbers come out of unseen code.
    pub unseen: Vec<At>,
    /// The undeclared fields and constants that it reads.
    pub reads: Vec<(ItemId, Option<usize>)>,
}

struct Runner<'a> {
    program: &'a mut Program,
    instance: &'a Instance,
    signature: &'a Signature,
    body: &'a Body,
    typing: &'a Typing,
    run: Run,
    locals: List<LocalId, Value>,
    /// The variables whose type is declared, and which so keep their units.
    is_fixed: List<LocalId, bool>,
    /// The `&mut` variables whose owner takes back whatever they come to hold.
    is_lent: List<LocalId, bool>,
    /// The sequences of which each round of a loop around here reaches one element.
    swept: Vec<LocalId>,
    lent_parameters: Vec<scaling::LentParameter>,
    is_recursive: bool,
    /// The transposes of matrices of no shape.
    transposes: Vec<Value>,
    /// Each assignment since the start, with the value that it replaced.
    journal: Vec<(LocalId, Value)>,
    exits: Vec<control::Exit>,
    /// For each closure being followed: how deep it stands, and what it has returned.
    closures: Vec<(usize, Vec<(Value, At)>)>,
    uncalled: Vec<Rc<Callable>>,
    /// How many times the current code is being written out.
    repeats: usize,
    is_trusting: bool,
}

/// Where a value is going, so that the branch that does not fit is the one blamed.
struct Destination {
    value: Value,
    role: Role,
}

pub fn run(
    program: &mut Program,
    instance: &Instance,
    body: &Body,
    typing: &Typing,
    is_trusted: bool,
) -> Run {
    let signature = program.items.signature(instance.item);
    let mut runner = Runner::new(program, instance, &signature, body, typing);
    let (parameters, result) = runner.own_interface();
    runner.shape_fields();
    for (pattern, (value, parameter)) in
        body.parameters.iter().zip(parameters.iter().zip(&signature.parameters))
    {
        let at = if let Pattern::Bind(local, _) = pattern {
            body.locals[*local].at
        } else {
            parameter.at
        };
        runner.bind(pattern, value, at);
    }
    let outer = std::mem::replace(&mut runner.run.result, result.clone());
    runner.is_trusting = is_trusted;
    runner.lend_parameters();
    let destination = Destination { value: result.clone(), role: Role::Result };
    if !matches!(runner.eval_into(body.root, &destination), Value::Never) {
        runner.note_return(runner.last_at(body.root));
    }
    runner.return_parameters();
    while let Some(closure) = runner.uncalled.pop() {
        runner.follow_uncalled(&closure);
    }
    if let Some(name) = runner.binding_trait().map(|member| runner.trait_name(member)) {
        runner.flow(&result, &outer, &Site::new(signature.result_at, Role::Trait(name)));
        runner.run.result = outer;
    }
    runner.run
}

/// The values that a type or a signature alone declares, to be shown.
pub fn declared(program: &mut Program, item: ItemId, is_type: bool) -> Run {
    let (body, typing) = (Body::empty(), Typing::default());
    if !is_type {
        let (signature, instance) = (program.items.signature(item), program.own_instance(item));
        let mut runner = Runner::new(program, &instance, &signature, &body, &typing);
        runner.own_interface();
        return runner.run;
    }
    let header = program.items.header(item);
    let instance = Instance::new(item, &program.items.stand_ins(&header.generics), false, &[]);
    let (signature, at) = (Signature::broken(At::nowhere()), program.items.forest.items[item].at);
    let mut runner = Runner::new(program, &instance, &signature, &body, &typing);
    runner.run.result =
        runner.fresh(&header.ty.substituted(&instance.arguments), Fill::Input, &Label::at(at));
    if let Value::Object(object) = runner.run.result {
        let item = runner.run.heap.objects[object].item;
        for position in 0..runner.items().record(item).fields.len() {
            let value = runner.field_of(object, position);
            if let Err(end) = runner.run.heap.field(object, position) {
                runner.run.heap.extend(end, position, value);
            }
        }
    }
    runner.run
}

impl<'a> Runner<'a> {
    fn new(
        program: &'a mut Program,
        instance: &'a Instance,
        signature: &'a Signature,
        body: &'a Body,
        typing: &'a Typing,
    ) -> Self {
        let (graph, heap, parameters, variables, gaps, unseen, reads) = Default::default();
        Self {
            program,
            instance,
            signature,
            body,
            typing,
            run: Run {
                graph,
                heap,
                parameters,
                result: Value::Nothing,
                scaled: Vec::new(),
                shape: None,
                variables,
                gaps,
                unseen,
                reads,
            },
            locals: body.locals.map(|_| Value::Never),
            is_fixed: body.locals.map(|_| false),
            is_lent: body.locals.map(|_| false),
            swept: Vec::new(),
            lent_parameters: Vec::new(),
            is_recursive: false,
            transposes: Vec::new(),
            journal: Vec::new(),
            exits: Vec::new(),
            closures: Vec::new(),
            uncalled: Vec::new(),
            repeats: 1,
            is_trusting: false,
        }
    }

    fn items(&mut self) -> &mut Items {
        &mut self.program.items
    }

    fn at(&self, expr: ExprId) -> At {
        self.body.exprs[expr].at
    }

    /// The member of a trait whose declarations bind this function.
    fn binding_trait(&mut self) -> Option<ItemId> {
        let item = self.instance.item;
        self.items()
            .implemented_member(item)
            .filter(|&member| self.items().signature(member).declares)
    }

    fn trait_name(&self, member: ItemId) -> Name {
        let items = &self.program.items;
        items.name(items.forest.items[member].owner.unwrap_or(member)).clone()
    }

    /// Makes the parameters and result that callers see, and gives those that the body does.
    fn own_interface(&mut self) -> (Vec<Value>, Value) {
        let (signature, instance) = (self.signature, self.instance);
        let Some(member) = self.binding_trait() else {
            (self.run.parameters, self.run.result) =
                self.interface_of(signature, &instance.arguments);
            return (self.run.parameters.clone(), self.run.result.clone());
        };
        let (bound, name) = (self.items().signature(member), self.trait_name(member));
        let arguments = self.trait_arguments();
        (self.run.parameters, self.run.result) = self.interface_of(&bound, &arguments);
        if !signature.declares {
            return (self.run.parameters.clone(), self.run.result.clone());
        }
        let (parameters, result) = self.interface_of(signature, &instance.arguments);
        for (i, (outer, own)) in self.run.parameters.clone().iter().zip(&parameters).enumerate() {
            self.flow(
                own,
                outer,
                &Site::new(signature.parameters[i].at, Role::Trait(name.clone())),
            );
        }
        (parameters, result)
    }

    /// The arguments of the trait's member that this function implements.
    fn trait_arguments(&mut self) -> Vec<Ty> {
        let (own, item) = (&self.instance.arguments, self.instance.item);
        let Some(owner) = self.program.items.forest.items[item].owner else { return Vec::new() };
        let header = self.program.items.header(owner);
        let of_trait = header.implements.iter().flat_map(|found| &found.arguments);
        let inherited = [&header.ty].into_iter().chain(of_trait).map(|ty| ty.substituted(own));
        inherited.chain(own.iter().skip(header.generics.len()).cloned()).collect()
    }

    fn interface_of(&mut self, signature: &Signature, arguments: &[Ty]) -> (Vec<Value>, Value) {
        let mut parameters = Vec::new();
        for (position, parameter) in signature.parameters.iter().enumerate() {
            let is_receiver = signature.has_self && position == 0;
            let ty = self.spelled_in(signature, &parameter.ty, arguments, is_receiver);
            let label = Label::new(parameter.at, Subject::Named(parameter.name.clone()));
            let shape = self.instance.shape(position);
            let fill =
                if self.instance.bare.contains(&position) { Fill::Bare } else { Fill::Input };
            parameters.push(self.fresh(&ty, fill, &Label { shape, ..label }));
        }
        let ty = self.spelled_in(signature, &signature.result, arguments, false);
        let subject = match self.program.items.forest.items[self.instance.item].kind {
            crate::walk::ItemKind::Function => Subject::Result,
            _ => Subject::Named(self.program.items.name(self.instance.item).clone()),
        };
        let label =
            Label { shape: self.instance.vector(), ..Label::new(signature.result_at, subject) };
        (parameters, self.fresh(&ty, Fill::Slot, &label))
    }

    fn define(&mut self, mut definition: Definition, at: At) -> NodeId {
        let is_given = matches!(
            definition,
            Definition::Bare(_)
                | Definition::Declared(_)
                | Definition::Count(_)
                | Definition::Input
        );
        if self.is_trusting && !is_given {
            definition = Definition::Trusted;
        }
        let nodes = &mut self.run.graph.nodes;
        let constant = definition.value(&mut |node| nodes[node].constant);
        let is_touched = match definition {
            Definition::Declared(_)
            | Definition::Input
            | Definition::Trusted
            | Definition::Broken => true,
            _ => definition.operands().any(|node| nodes[node].is_touched),
        };
        let id = nodes.push(Node { definition, at, constant, is_touched, is_integer: false });
        self.run.graph.steps.push(Step::Define(id));
        id
    }

    fn literal(&mut self, value: f64, at: At) -> NodeId {
        self.define(Definition::Bare(Rc::new(Bare::of(value, at))), at)
    }

    /// A bare number whose value is not known.
    fn any_bare(&mut self, at: At) -> NodeId {
        self.define(Definition::Bare(Rc::default()), at)
    }

    /// The value, if it is a whole number that is plain from the code.
    fn whole(&self, value: &Value) -> Option<usize> {
        let constant = self.run.graph.nodes[value.number()?].constant?;
        (constant >= 0.0 && constant.fract() == 0.0).then_some(constant as usize)
    }

    fn is_exhausted(&self) -> bool {
        self.run.graph.nodes.len() > MAX_NODES
    }

    fn gap(&mut self, at: At, gap: Gap) -> Value {
        if !self.is_trusting {
            self.run.gaps.push((at, gap));
        }
        Value::Unknown
    }
}
