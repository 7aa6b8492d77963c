//! The definition of each kind of item.

mod functions;
mod pi;

use std::rc::Rc;

use dimensia_units::catalogue::NamedUnit;
use dimensia_units::{Base, Dimension, Scale, catalogue};

use super::body::{self, Binding, Expect, Task, TaskKind, Typed};
use super::constant::Constants;
use super::environment::{Context, Environment, Namespace};
use super::problems::{Failure, Problems};
use super::written::{Holes, Resolver};
use crate::diagnostic::{Diagnostic, ItemMistake, NameMistake, Purpose, Role, Unfit, nearest};
use crate::model::{
    Body, Const, ConstId, Definition, Kind, OwnerId, Parameter, Path, Place, Scalar, Struct,
    StructDeclaration, System, Ty,
};
use crate::syntax::{self, Header, Item, ItemKind, Name, Product, Span};

const BUILT_IN_SYSTEMS: [&str; 6] = ["Si", "Cgs", "Imperial", "Atomic", "Planck", "Natural"];

pub struct Definer<'e, 's> {
    pub env: &'e mut Environment<'s>,
    pub context: Context,
    pub problems: &'e mut Problems,
}

impl<'e, 's> Definer<'e, 's> {
    /// For `item`, which may stand in this `impl` of this struct.
    pub fn new(
        env: &'e mut Environment<'s>,
        item: &Item,
        owner: Option<(&Item, OwnerId)>,
        problems: &'e mut Problems,
    ) -> Self {
        let inherited = owner
            .and_then(|(block, _)| block.header.attributes.system.as_ref())
            .or(env.source.system.as_ref());
        let context = Context {
            system: System::si(),
            owner: self_type(env, item, owner),
            generics: Vec::new(),
            is_law: matches!(item.kind, ItemKind::Law(_)),
        };
        let mut definer = Self { env, context, problems };
        // Definitions of dimensions, units and systems mean the same in every system.
        let holds_numbers = matches!(
            item.kind,
            ItemKind::Function(_)
                | ItemKind::Law(_)
                | ItemKind::Const(..)
                | ItemKind::Struct(_)
                | ItemKind::Pi(_)
        );
        if holds_numbers && let Some(name) = item.header.attributes.system.as_ref().or(inherited) {
            definer.context.system = definer.system_named(name);
        }
        definer
    }

    fn resolver(&mut self) -> Resolver<'_, 's> {
        self.env.resolver(&self.context, self.problems)
    }

    /// Checks a body. Its errors wait, with the task, for the search for repairs.
    fn body(&mut self, kind: TaskKind) -> Body {
        let task = Task { context: self.context.clone(), kind };
        let Typed { patterns, value, mut scope, mentions, outsiders, mut problems, .. } =
            task.check(self.env, None);
        let (is_sound, errors) = (problems.is_sound(), std::mem::take(&mut problems.errors));
        self.problems.absorb(problems);
        let locals = if errors.is_empty() {
            std::mem::take(&mut scope.locals)
        } else {
            let (locals, known_consts) = (scope.locals.clone(), self.env.program.consts.len());
            self.problems.failures.push(Failure { task, errors, scope, known_consts });
            locals
        };
        let body::Mentions { callees, constants, unchecked, has_sentinel } = mentions;
        Body {
            patterns,
            value,
            locals,
            is_sound,
            callees,
            constants,
            unchecked,
            outsiders,
            has_sentinel,
        }
    }

    pub fn define(&mut self, item: &Item, owner: Option<(&Item, OwnerId)>) -> Definition {
        let (header, name) = (&item.header, &item.header.name);
        let place = match owner {
            Some((Item { kind: ItemKind::Impl(lifetimes, _), .. }, id)) => {
                Place::Impl(id, lifetimes.clone())
            }
            _ => Place::Block,
        };
        if !matches!(item.kind, ItemKind::Function(_)) {
            let attributes = &header.attributes;
            for span in [attributes.batch, attributes.generic, attributes.fast, attributes.uom]
                .into_iter()
                .flatten()
            {
                self.problems.report(Diagnostic::mistake(span, ItemMistake::AttributeOfFunctions));
            }
        }
        let definition = match &item.kind {
            ItemKind::Function(function) | ItemKind::Law(function) => {
                Some(Definition::Function(self.declare_function(header, place, function)))
            }
            ItemKind::Const(ty, value) => {
                Some(Definition::Const(self.constant(header, place, ty, value, Vec::new())))
            }
            ItemKind::Dimension(None) => Some(self.base_dimension(name)),
            ItemKind::Dimension(Some(product)) => {
                self.resolver().dimension(product).map(|scalar| renamed(scalar, name))
            }
            ItemKind::Kind(product) => {
                let kind = Kind::Custom(name.bare().into(), self.env.id_of(name).0);
                self.resolver()
                    .dimension(product)
                    .map(|scalar| renamed(Scalar { kind, ..scalar }, name))
            }
            ItemKind::Unit(value) => self
                .positive_constant(value, Purpose::Unit)
                .map(|(scalar, scale)| unit(&scalar, scale)),
            ItemKind::BaseUnit(product) => self.base_unit(name, product),
            ItemKind::System(units) => self.define_system(name, units),
            ItemKind::Struct(body) => Some(self.define_struct(header, body)),
            ItemKind::Pi(pi) => Some(self.define_pi(header, pi)),
            ItemKind::Impl(..) | ItemKind::Broken(_) => None,
        };
        definition.unwrap_or(Definition::Broken)
    }

    fn path_to(&self, place: &Place, name: &Name) -> Path {
        let Place::Impl(id, _) = place else { return Path::Own(name.clone()) };
        self.env.program.structs[id].path.as_ref().map_or(Path::Unnamed, |owner| owner.member(name))
    }

    /// `visible` are the names of the body that it stands in.
    pub fn constant(
        &mut self,
        header: &Header,
        place: Place,
        ty: &syntax::Type,
        value: &syntax::Expr,
        visible: Vec<(String, Binding)>,
    ) -> ConstId {
        let name = &header.name;
        let mut resolver = Resolver { bindings: &visible, ..self.resolver() };
        let holes =
            if matches!(place, Place::Body) { resolver.local_holes() } else { Holes::AnyType };
        let declared = resolver.resolve(ty, holes);
        let (block, expect) =
            (syntax::Block::of(value.clone()), Expect::named(declared.clone(), name));
        let body = self.body(TaskKind::Value { block, visible, variables: Vec::new(), expect });
        let ty = match place {
            // Its uses may still decide the dimension of a local zero.
            Place::Body if self.env.program.inference.has_open_dimension(&declared) => declared,
            _ if body.is_sound => self.resolver().close(&declared, name, Role::Constant),
            // It is the mistake in its value that leaves a `_` open.
            _ => self.env.resolver(&self.context, &mut Problems::default()).close(
                &declared,
                name,
                Role::Constant,
            ),
        };
        let exact = Constants(&self.env.program).evaluate(&body.value).filter(|_| body.is_sound);
        let (path, system) = (self.path_to(&place, name), self.context.system.clone());
        self.env.program.consts.push(Const {
            header: header.clone(),
            place,
            path,
            ty,
            system,
            body: Some(body),
            exact,
            number: None,
            graph: None,
        })
    }

    fn base_dimension(&mut self, name: &Name) -> Definition {
        let names_it =
            |product: &Product| product.lone_name().is_some_and(|base| base.bare() == name.bare());
        let unit =
            self.env.source.items.iter().find(
                |item| matches!(&item.kind, ItemKind::BaseUnit(product) if names_it(product)),
            );
        let dimension = Dimension::from(Base::custom(name.bare(), self.env.id_of(name).0));
        Definition::Dimension(
            Rc::new(Scalar::real(dimension)),
            unit.map(|item| item.header.name.text.clone()),
        )
    }

    fn base_unit(&mut self, name: &Name, product: &Product) -> Option<Definition> {
        let scalar = self.resolver().dimension(product)?;
        let base = product.lone_name().and_then(|base| self.env.lookup(Namespace::Type, base));
        let rival = self.env.source.items.iter().find(
            |item| matches!(&item.kind, ItemKind::BaseUnit(other) if other.text == product.text),
        );
        let error = match base {
            Some(Definition::Dimension(base, coherent)) if base.name.is_none() => {
                match coherent
                    .or(rival.map(|item| item.header.name.text.clone()))
                    .filter(|first| *first != name.text)
                {
                    None => return Some(unit(&scalar, Scale::ONE)),
                    Some(first) => Diagnostic::mistake(
                        name.span,
                        ItemMistake::SecondCoherentUnit {
                            dimension: product.text.clone(),
                            first,
                            name: name.text.clone(),
                        },
                    ),
                }
            }
            _ => Diagnostic::mistake(
                product.span,
                ItemMistake::NotABase { dimension: product.text.clone(), unit: name.text.clone() },
            ),
        };
        self.problems.reported(Err(error))
    }

    /// A constant's type and SI value.
    fn positive_constant(
        &mut self,
        source: &syntax::Expr,
        purpose: Purpose,
    ) -> Option<(Scalar, Scale)> {
        let Typed { value, problems, .. } = body::infer(self.env, &self.context, source);
        let is_sound = problems.is_sound();
        self.problems.absorb(problems);
        if !is_sound {
            return None;
        }
        let scalar = value.ty.scalar().and_then(|scalar| self.env.program.inference.closed(scalar));
        let reason = match (scalar, Constants(&self.env.program).evaluate(&value)) {
            (Some(Scalar { weight: Some(1), .. }), _)
                if matches!(&source.kind, syntax::ExprKind::Quantity(..)) =>
            {
                Unfit::PointOnScale
            }
            (Some(scalar), Some(exact)) if !exact.negative && exact.to_f64().is_normal() => {
                return Some((scalar, exact.magnitude?));
            }
            (_, Some(_)) => Unfit::OutOfRange,

            _ => Unfit::NotConstant,
        };
        self.problems.reported(Err(Diagnostic::mistake(
            source.span,
            ItemMistake::Unfit { value: source.to_string(), reason, purpose },
        )))
    }

    fn define_system(&mut self, name: &Name, sources: &[syntax::Expr]) -> Option<Definition> {
        let units: Vec<_> = sources
            .iter()
            .map(|source| self.positive_constant(source, Purpose::SystemUnit))
            .collect();
        let units: Vec<_> = units
            .into_iter()
            .map(|unit| unit.map(|(scalar, scale)| (scalar.dim.known, scale)))
            .collect::<Option<_>>()?;
        let system = System::custom(name.bare(), units).map_err(|error| {
            Diagnostic::mistake(
                error.index().and_then(|i| sources.get(i)).map_or(name.span, |source| source.span),
                ItemMistake::System(error),
            )
        });
        self.problems.reported(system).map(Definition::System)
    }

    pub(super) fn system_named(&mut self, name: &Name) -> Rc<System> {
        if self.env.is_defining(Namespace::System, name) {
            let constant = self.env.entry_being_defined().map(|name| name.text.clone());
            let mistake = ItemMistake::CircularSystem { name: name.text.clone(), constant };
            self.problems.report(Diagnostic::mistake(name.span, mistake));
            return System::si();
        }
        match (self.env.lookup(Namespace::System, name), System::built_in(name.bare())) {
            (Some(Definition::System(system)), _) | (None, Some(system)) => return system,
            (None, None) => {
                let own = self.env.names_in(Namespace::System);
                let nearest =
                    nearest(name.bare(), own.iter().map(String::as_str).chain(BUILT_IN_SYSTEMS));
                let mistake = NameMistake::UnknownSystem {
                    name: name.text.clone(),
                    nearest,
                    built_in: &BUILT_IN_SYSTEMS,
                };
                self.problems.report(Diagnostic::mistake(name.span, mistake));
            }
            _ => {}
        }
        System::si()
    }

    fn define_struct(&mut self, header: &Header, body: &syntax::Struct) -> Definition {
        let id = self.env.id_of(&header.name);
        let mut fields = Vec::new();
        for (field, ty) in &body.fields {
            let ty = self.resolver().resolve(ty, Holes::Number);
            fields.push(Parameter {
                name: field.name.text.clone(),
                ty: self.resolver().close(&ty, &field.name, Role::Field),
            });
        }
        let written = body.fields.iter().map(|(field, _)| field.clone()).collect();
        if let Some(found) = self.env.program.structs.get_mut(&id) {
            found.fields = fields;
            found.declaration = Some(StructDeclaration {
                header: header.clone(),
                lifetimes: body.lifetimes.clone(),
                system: self.context.system.clone(),
                fields: written,
            });
        }
        Definition::Struct(id)
    }
}

/// The type that `Self` names in `item`.
fn self_type(env: &mut Environment, item: &Item, owner: Option<(&Item, OwnerId)>) -> Option<Ty> {
    if let Some((Item { kind: ItemKind::Impl(lifetimes, _), .. }, id)) = owner {
        let lifetimes = lifetimes.iter().map(|name| Rc::from(name.bare())).collect();
        return Some(Ty::Struct { id, lifetimes });
    }
    if !env.setting.is_attribute || !takes_self(item) {
        return None;
    }
    // The attribute sees the method alone, so its struct has no fields that it knows of.
    let name = Name::new("Self", Span::call_site());
    let id = env.id_of(&name);
    let unseen = Struct {
        name: "Self".into(),
        path: Some(Path::Own(name)),
        fields: Vec::new(),
        is_tuple: false,
        derives_default: false,
        declaration: None,
    };
    env.program.structs.insert(id, unseen);
    Some(Ty::Struct { id, lifetimes: Vec::new() })
}

fn takes_self(item: &Item) -> bool {
    let ItemKind::Function(function) = &item.kind else { return false };
    function
        .parameters
        .first()
        .and_then(|first| first.pattern.as_name())
        .is_some_and(|name| name.text == "self")
}

fn renamed(scalar: Scalar, name: &Name) -> Definition {
    // A catalogue name is kept, since it is what known dimensionless numbers are recognised by.
    let name = scalar
        .name
        .clone()
        .filter(|_| !matches!(scalar.kind, Kind::Custom(..)))
        .unwrap_or(name.bare().into());
    Definition::Dimension(Rc::new(Scalar { name: Some(name), ..scalar }), None)
}

fn unit(scalar: &Scalar, scale: Scale) -> Definition {
    let kind = scalar
        .kind
        .built_in()
        .filter(|kind| !matches!(kind, catalogue::Kind::Energy | catalogue::Kind::Torque));
    let (dimension, interval) = (scalar.dim.known.clone(), scalar.weight == Some(0));
    let angle = scalar.name.as_deref() == Some(super::written::ANGLE);
    Definition::Unit(Rc::new(NamedUnit {
        dimension,
        scale,
        offset: None,
        interval,
        kind,
        angle,
        revolutions: false,
    }))
}
