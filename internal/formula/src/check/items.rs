//! The definition of each kind of item.

use std::rc::Rc;

use dimensia_units::catalogue::NamedUnit;
use dimensia_units::{Base, Dimension, Scale, catalogue};
use quote::{ToTokens, quote};

use super::Checker;
use super::agree::Expect;
use super::declarations::{Entry, Namespace};
use super::types::Holes;
use crate::diagnostic::{Diagnostic, ItemMistake, NameMistake, Purpose, Role, Unfit, nearest};
use crate::model::{
    Const, Definition, Kind, Parameter, Place, Scalar, StructDeclaration, System, Ty,
};
use crate::syntax::{self, Header, ItemKind, Name, Product};

const BUILT_IN_SYSTEMS: [&str; 6] = ["Si", "Cgs", "Imperial", "Atomic", "Planck", "Natural"];

impl Checker<'_> {
    pub(super) fn define_item(&mut self, entry: usize) -> Definition {
        let Entry { item, owner, .. } = self.entries[entry];
        let (header, name) = (&item.header, &item.header.name);
        let place = match owner {
            Some((syntax::Item { kind: ItemKind::Impl(lifetimes, _), .. }, id)) => {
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
                self.report(Diagnostic::mistake(span, ItemMistake::AttributeOfFunctions));
            }
        }
        let definition = match &item.kind {
            ItemKind::Function(function) | ItemKind::Law(function) => {
                Some(Definition::Function(self.declare_function(header, place, function)))
            }
            ItemKind::Const(ty, value) => {
                Some(Definition::Const(self.define_const(header, place, ty, value)))
            }
            ItemKind::Dimension(None) => Some(self.base_dimension(name)),
            ItemKind::Dimension(Some(product)) => {
                self.dimension(product).map(|scalar| renamed(scalar, name))
            }
            ItemKind::Kind(product) => {
                let kind = Kind::Custom(name.bare().into(), self.id_of(name));
                self.dimension(product).map(|scalar| renamed(Scalar { kind, ..scalar }, name))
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

    /// How generated code names an item declared at `place`.
    pub(super) fn path_to(&self, place: &Place, name: &Name) -> proc_macro2::TokenStream {
        let name = name.ident();
        match place {
            Place::Impl(id, _) => {
                let owner = &self.program.structs[id].path;
                quote!(#owner::#name)
            }
            _ => name.to_token_stream(),
        }
    }

    pub(super) fn define_const(
        &mut self,
        header: &Header,
        place: Place,
        ty: &syntax::Type,
        value: &syntax::Expr,
    ) -> usize {
        let name = &header.name;
        let declared = self.resolve(
            ty,
            if matches!(place, Place::Body) { self.local_holes() } else { Holes::AnyType },
        );
        let visible = self.scope.bindings.clone();
        let expect = Expect::named(declared.clone(), name);
        let body = self.body_with_repairs(&syntax::Block::of(value.clone()), &|checker| {
            checker.scope.bindings = visible.clone();
            (Vec::new(), expect.clone())
        });
        let ty = match place {
            // Its uses may still decide the dimension of a local zero.
            Place::Body if self.has_open_dimension(&declared) => declared,
            _ => self.close(&declared, name, Role::Constant),
        };
        let exact = self.evaluate(&body.value).filter(|_| body.is_sound);
        let (path, system) = (self.path_to(&place, name), self.scope.system.clone());
        self.program.consts.push(Const {
            header: header.clone(),
            place,
            path,
            ty,
            system,
            body: Some(body),
            exact,
            number: None,
            graph: None,
        });
        self.program.consts.len() - 1
    }

    fn base_dimension(&mut self, name: &Name) -> Definition {
        let names_it =
            |product: &Product| product.lone_name().is_some_and(|base| base.bare() == name.bare());
        let unit =
            self.source.items.iter().find(
                |item| matches!(&item.kind, ItemKind::BaseUnit(product) if names_it(product)),
            );
        let dimension = Dimension::from(Base::custom(name.bare(), self.id_of(name)));
        Definition::Dimension(
            Rc::new(Scalar::real(dimension)),
            unit.map(|item| item.header.name.text.clone()),
        )
    }

    fn base_unit(&mut self, name: &Name, product: &Product) -> Option<Definition> {
        let scalar = self.dimension(product)?;
        let base = product.lone_name().and_then(|base| self.lookup(Namespace::Type, base));
        let rival = self.source.items.iter().find(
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
        self.reported(Err(error))
    }

    /// A constant's type and SI value.
    fn positive_constant(
        &mut self,
        source: &syntax::Expr,
        purpose: Purpose,
    ) -> Option<(Scalar, Scale)> {
        let value = self.infer(source);
        let errors = self.scope.errors.len();
        self.require_outsiders_integers();
        self.require_revolutions_decided();
        if value.is_error() || self.scope.errors.len() > errors {
            return None;
        }
        let scalar = value.ty.scalar().and_then(|scalar| self.program.inference.closed(scalar));
        let reason = match (scalar, self.evaluate(&value)) {
            (Some(Scalar { weight: Some(1), .. }), _)
                if matches!(&source.kind, syntax::ExprKind::Quantity(..)) =>
            {
                Unfit::PointOnScale
            }
            (Some(scalar), Some(exact)) if !exact.negative && exact.to_f64().is_normal() => {
                return Some((scalar, exact.magnitude?));
            }
            (_, Some(_)) => Unfit::OutOfRange,
            (_, None) if self.scope.saw_error => return None,
            _ => Unfit::NotConstant,
        };
        self.reported(Err(Diagnostic::mistake(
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
        self.reported(system).map(Definition::System)
    }

    pub(super) fn system_named(&mut self, name: &Name) -> Rc<System> {
        if self.is_defining(Namespace::System, name) {
            let constant = self.entry_being_defined().map(|name| name.text.clone());
            let mistake = ItemMistake::CircularSystem { name: name.text.clone(), constant };
            self.report(Diagnostic::mistake(name.span, mistake));
            return System::si();
        }
        match (self.lookup(Namespace::System, name), System::built_in(name.bare())) {
            (Some(Definition::System(system)), _) | (None, Some(system)) => return system,
            (None, None) => {
                let own = self.names_in(Namespace::System);
                let nearest =
                    nearest(name.bare(), own.iter().map(String::as_str).chain(BUILT_IN_SYSTEMS));
                let mistake = NameMistake::UnknownSystem {
                    name: name.text.clone(),
                    nearest,
                    built_in: &BUILT_IN_SYSTEMS,
                };
                self.report(Diagnostic::mistake(name.span, mistake));
            }
            _ => {}
        }
        System::si()
    }

    fn define_struct(&mut self, header: &Header, body: &syntax::Struct) -> Definition {
        let id = self.id_of(&header.name);
        let mut fields = Vec::new();
        for (field, ty) in &body.fields {
            let ty = self.resolve(ty, Holes::Number);
            fields.push(Parameter {
                name: field.name.text.clone(),
                ty: self.close(&ty, &field.name, Role::Field),
            });
        }
        let written = body.fields.iter().map(|(field, _)| field.clone()).collect();
        if let Some(found) = self.program.structs.get_mut(&id) {
            found.fields = fields;
            found.declaration = Some(StructDeclaration {
                header: header.clone(),
                lifetimes: body.lifetimes.clone(),
                system: self.scope.system.clone(),
                fields: written,
            });
        }
        Definition::Struct(id)
    }

    pub(super) fn has_open_dimension(&self, ty: &Ty) -> bool {
        let inference = &self.program.inference;
        inference.shape(ty).scalars().iter().any(|scalar| inference.known(&scalar.dim).is_none())
    }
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
    let angle = scalar.name.as_deref() == Some(super::units::ANGLE);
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
