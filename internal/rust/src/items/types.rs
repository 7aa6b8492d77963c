//! Written types to [`Ty`].

use std::rc::Rc;

use syn::{GenericArgument, PathArguments, Type};

use super::declarations::VARIABLES;
use super::{Bound, Generics, Items, Primitive, Ty};
use crate::names::{Meaning, Namespace};
use crate::source::At;
use crate::walk::tokens::name;
use crate::walk::{Context, ItemId, ItemKind, Macro, Name, Role};

/// What names mean where a type is written.
#[derive(Clone)]
pub struct TypeScope {
    pub context: Rc<Context>,
    pub generics: Generics,
    pub self_ty: Option<Ty>,
    /// The `impl` or trait around it.
    pub owner: Option<ItemId>,
    /// Whether `impl Trait` is a generic parameter here.
    pub is_parameter: bool,
    /// The first item that stands after it.
    pub next_item: ItemId,
}

pub fn path_at(path: &syn::Path) -> At {
    let first = path.leading_colon.map_or(path.segments[0].ident.span(), |colons| colons.spans[0]);
    let last = &path.segments[path.segments.len() - 1];
    match &last.arguments {
        PathArguments::AngleBracketed(list) => At(first, list.gt_token.span),
        _ => At(first, last.ident.span()),
    }
}

pub fn type_at(ty: &Type) -> At {
    match ty {
        Type::Path(found) if found.qself.is_none() => path_at(&found.path),
        other => syn::spanned::Spanned::span(other).into(),
    }
}

/// The segments of a path. The first is empty if it begins with `::`.
pub fn segments(path: &syn::Path) -> Vec<Name> {
    let root = path.leading_colon.map(|_| Name::default());
    root.into_iter().chain(path.segments.iter().map(|segment| name(&segment.ident))).collect()
}

impl Items {
    pub fn ty(&mut self, ty: &Type, within: &mut TypeScope) -> Ty {
        match ty {
            Type::Array(array) => {
                self.ty(&array.elem, within).array(self.constant(&array.len, within))
            }
            Type::Slice(slice) => self.ty(&slice.elem, within).array(Ty::Unknown),
            Type::Reference(found) => {
                Ty::Reference(self.ty(&found.elem, within).into(), found.mutability.is_some())
            }
            Type::Ptr(found) => {
                let is_mutable = matches!(found.mutability, syn::PointerMutability::Mut(_));
                Ty::Reference(self.ty(&found.elem, within).into(), is_mutable)
            }
            Type::Tuple(tuple) => {
                Ty::Tuple(tuple.elems.iter().map(|ty| self.ty(ty, within)).collect())
            }
            Type::Paren(inner) => self.ty(&inner.elem, within),
            Type::Group(inner) => self.ty(&inner.elem, within),
            Type::Never(_) => Ty::Never,
            Type::Infer(_) => Ty::Unknown,
            Type::FnPtr(found) => self.function_type(&found.inputs, &found.output, within),
            Type::ImplTrait(found) if within.is_parameter => {
                let index = within.generics.add("impl".into());
                self.add_bounds(index, &found.bounds, within);
                Ty::Parameter(index)
            }
            Type::ImplTrait(syn::TypeImplTrait { bounds, .. })
            | Type::TraitObject(syn::TypeTraitObject { bounds, .. }) => {
                let bounds = self.bounds(bounds, within);
                match self.known_by(&bounds) {
                    Ty::Dynamic(traits, _) => Ty::Dynamic(traits, true),
                    known => known,
                }
            }
            Type::Macro(found) => self.type_macro(&found.mac, within),
            Type::Path(found) => self.type_path(found.qself.as_ref(), &found.path, within),
            _ => Ty::Broken,
        }
    }

    pub fn function_type<'a>(
        &mut self,
        inputs: impl IntoIterator<Item = &'a syn::NamedArg>,
        output: &syn::ReturnType,
        within: &mut TypeScope,
    ) -> Ty {
        let mut parts: Vec<Ty> =
            inputs.into_iter().map(|input| self.ty(&input.ty, within)).collect();
        parts.push(match output {
            syn::ReturnType::Default => Ty::unit(),
            syn::ReturnType::Type(_, ty) => self.ty(ty, within),
        });
        Ty::Function(parts.into())
    }

    /// The type of a value of which only these bounds are known.
    pub fn known_by(&mut self, bounds: &[Bound]) -> Ty {
        let mut traits = Vec::new();
        for bound in bounds {
            match bound {
                Bound::Like(ty) => return ty.clone(),
                Bound::Items(item) => return self.std_type("iter::Iter", [item.clone()]),
                Bound::Trait(item) => traits.push(*item),
                Bound::Numeric(_) => {}
            }
        }
        Ty::Dynamic(traits.into(), false)
    }

    /// A type of std's signatures, such as `vec::Vec`.
    pub fn std_type(&mut self, path: &str, arguments: impl Into<Rc<[Ty]>>) -> Ty {
        self.library_type("std", path, arguments)
    }

    pub fn library_type(
        &mut self,
        library: &str,
        path: &str,
        arguments: impl Into<Rc<[Ty]>>,
    ) -> Ty {
        let Some(krate) = self.forest.described(library) else { return Ty::Unknown };
        let path: Vec<Name> = path.split("::").map(Name::from).collect();
        match self.forest.resolve(self.forest.crates[krate].root, &path, Namespace::Type)[..] {
            [Meaning::Item(item), ..] => Ty::Named(item, arguments.into()),
            _ => Ty::Unknown,
        }
    }

    fn type_macro(&mut self, call: &syn::Macro, within: &mut TypeScope) -> Ty {
        let at = path_at(&call.path).to(call.delimiter.span().close());
        match self.forest.macro_named(&within.context, &segments(&call.path), within.next_item) {
            Macro::Dim => self.dim(call.tokens.clone(), at, within),
            Macro::Rules(rules) => {
                let expansion = self.forest.expand(rules, call.tokens.clone(), &within.context);
                let Some(Ok(ty)) = expansion.map(syn::parse2::<Type>) else { return Ty::Broken };
                let deeper = within.context.with(|inner| inner.expansions += 1);
                let outer = std::mem::replace(&mut within.context, deeper);
                let ty = self.ty(&ty, within);
                within.context = outer;
                ty
            }
            _ => Ty::Foreign(name(&call.path.segments[0].ident), Rc::new([])),
        }
    }

    /// A length or other constant argument, if it is plain arithmetic.
    pub fn constant(&mut self, expr: &syn::Expr, within: &mut TypeScope) -> Ty {
        match expr {
            syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Int(number), .. }) => {
                number.base10_parse().map_or(Ty::Unknown, Ty::Const)
            }
            syn::Expr::Paren(inner) => self.constant(&inner.expr, within),
            syn::Expr::Group(inner) => self.constant(&inner.expr, within),
            syn::Expr::Cast(inner) => self.constant(&inner.expr, within),
            syn::Expr::Block(block) => match &block.block.stmts[..] {
                [syn::Stmt::Expr(inner, None)] => self.constant(inner, within),
                _ => Ty::Unknown,
            },
            syn::Expr::Binary(binary) => {
                let left = self.constant(&binary.left, within).constant();
                let operands = left.zip(self.constant(&binary.right, within).constant());
                let value = operands.and_then(|(a, b)| match binary.op {
                    syn::BinOp::Add(_) => a.checked_add(b),
                    syn::BinOp::Sub(_) => a.checked_sub(b),
                    syn::BinOp::Mul(_) => a.checked_mul(b),
                    syn::BinOp::Div(_) => a.checked_div(b),
                    _ => None,
                });
                value.map_or(Ty::Unknown, Ty::Const)
            }
            syn::Expr::Path(found) => {
                self.named_constant(&found.path, within).unwrap_or(Ty::Unknown)
            }
            // How a macro counts its arguments: `[..].len()` and `<[T]>::len(&[..])`.
            syn::Expr::MethodCall(call) if call.method == "len" => length_of(&call.receiver),
            syn::Expr::Call(call) => match (&*call.func, call.args.first()) {
                (syn::Expr::Path(callee), Some(list))
                    if callee.qself.is_some()
                        && callee.path.segments.last().is_some_and(|last| last.ident == "len") =>
                {
                    length_of(list)
                }
                _ => Ty::Unknown,
            },
            _ => Ty::Unknown,
        }
    }

    fn named_constant(&mut self, path: &syn::Path, within: &TypeScope) -> Option<Ty> {
        let path = segments(path);
        if let ([_], Some(index)) = (&path[..], within.generics.position(&path[0])) {
            return Some(Ty::Parameter(index));
        }
        match self.forest.resolve(within.context.scope, &path, Namespace::Value)[..] {
            [Meaning::Item(item), ..] if self.forest.items[item].kind == ItemKind::Const => {
                Some(self.header(item).ty.clone())
            }
            _ => None,
        }
    }

    pub fn arguments(&mut self, arguments: &PathArguments, within: &mut TypeScope) -> Vec<Ty> {
        match arguments {
            PathArguments::AngleBracketed(list) => self.listed_arguments(list, within),
            _ => Vec::new(),
        }
    }

    pub fn listed_arguments(
        &mut self,
        list: &syn::AngleBracketedGenericArguments,
        within: &mut TypeScope,
    ) -> Vec<Ty> {
        let mut types = Vec::new();
        for argument in &list.args {
            match argument {
                GenericArgument::Type(ty) => types.push(self.ty(ty, within)),
                GenericArgument::Const(value) => types.push(self.constant(value, within)),
                _ => {}
            }
        }
        types
    }

    pub fn type_path(
        &mut self,
        qself: Option<&syn::QSelf>,
        path: &syn::Path,
        within: &mut TypeScope,
    ) -> Ty {
        let written: Vec<&syn::PathSegment> = path.segments.iter().collect();
        let (mut ty, trait_arguments, rest) = match qself {
            Some(qself) => {
                let (named, rest) = written.split_at(qself.position);
                let arguments = named.last().map(|last| self.arguments(&last.arguments, within));
                (self.ty(&qself.ty, within), arguments.unwrap_or_default(), rest)
            }
            None => {
                let (ty, taken) = self.leading_type(path, written.len(), within);
                (ty, Vec::new(), &written[taken..])
            }
        };
        for segment in rest {
            ty = self.associated_type(ty, &trait_arguments, name(&segment.ident), within);
        }
        ty
    }

    fn associated_type(&mut self, of: Ty, arguments: &[Ty], name: Name, within: &TypeScope) -> Ty {
        let own =
            within.owner.filter(|_| within.self_ty.as_ref() == Some(&of) && arguments.is_empty());
        let members = own.iter().flat_map(|&owner| &self.forest.items[owner].members);
        let defined = members.copied().find(|&member| {
            self.forest.items[member].kind == ItemKind::Alias && *self.name(member) == name
        });
        if let (Some(alias), Some(owner)) = (defined, own)
            && self.forest.items[owner].kind == ItemKind::Impl
        {
            return self.header(alias).ty.clone();
        }
        if let (Ty::Parameter(index), "Item") = (&of, &*name)
            && let Some(item) = within.generics.item_of(*index)
        {
            return item.clone();
        }
        Ty::Associated(name, [of].into_iter().chain(arguments.iter().cloned()).collect())
    }

    /// The type that the first segments of `path` name, and how many they are: at most `limit`.
    pub fn leading_type(
        &mut self,
        path: &syn::Path,
        limit: usize,
        within: &mut TypeScope,
    ) -> (Ty, usize) {
        let (scope, names) = (within.context.scope, segments(path));
        let skipped = names.len() - path.segments.len();
        if let Some(index) = within.generics.position(&names[0]) {
            return (Ty::Parameter(index), 1);
        }
        if &*names[0] == "Self" {
            return (within.self_ty.clone().unwrap_or(Ty::Broken), 1);
        }
        let last = &path.segments[limit - 1];
        let mut meaning =
            self.forest.resolve(scope, &names[..=skipped], Namespace::Type).into_iter().next();
        let mut taken = 1;
        while let (Some(owner @ (Meaning::Module(_) | Meaning::Foreign(_))), true) =
            (&meaning, taken < limit)
        {
            let found = self.forest.inside(owner, &names[skipped + taken], Namespace::Type, scope);
            (meaning, taken) = (found.into_iter().next(), taken + 1);
        }
        let own = &names[skipped + taken - 1];
        let is_signature = self.forest.crate_of(scope).role == Role::Signatures;
        let arguments = self.arguments(&path.segments[taken - 1].arguments, within);
        let at =
            if limit == path.segments.len() { path_at(path) } else { last.ident.span().into() };
        let ty = match (meaning, Primitive::named(own)) {
            (Some(Meaning::Item(item)), _) => self.applied(item, arguments),
            (Some(Meaning::Quantity(name)), _) => self.alias(&name, arguments, at, within),
            (_, Some(primitive)) => Ty::Primitive(primitive),
            (None, _) if is_signature && VARIABLES.contains(&&**own) => {
                self.alias(own, arguments, at, within)
            }
            (Some(Meaning::Foreign(path)), _) => {
                Ty::Foreign(path[path.len() - 1].clone(), arguments.into())
            }
            // What looks like a type argument may be a constant.
            _ => match self.named_constant(path, within) {
                Some(constant) => constant,
                None if self.may_be_hidden(scope) => Ty::Broken,
                None => Ty::Foreign(own.clone(), arguments.into()),
            },
        };
        (ty, taken)
    }

    /// Whether an unknown name could be in a file that was not read.
    pub fn may_be_hidden(&self, scope: crate::walk::ScopeId) -> bool {
        self.forest.crate_of(scope).faults.iter().any(|(_, fault)| fault.is_error())
    }

    fn alias(&mut self, name: &str, arguments: Vec<Ty>, at: At, within: &mut TypeScope) -> Ty {
        let number = arguments.into_iter().next().unwrap_or(Ty::F64);
        let form = self.named_form(within.context.scope, name, at);
        self.declare(within.context.scope, at, form, number)
    }

    /// A struct, enum, alias or trait with these arguments, and defaults for the rest.
    fn applied(&mut self, item: ItemId, mut arguments: Vec<Ty>) -> Ty {
        let kind = self.forest.items[item].kind;
        if kind == ItemKind::Trait {
            return Ty::Dynamic(Rc::new([item]), true);
        }
        let header = self.header(item);
        arguments.truncate(header.generics.len());
        for parameter in &header.generics.parameters[arguments.len()..] {
            arguments.push(
                parameter.default.as_ref().map_or(Ty::Unknown, |ty| ty.substituted(&arguments)),
            );
        }
        let ty = header.ty.substituted(&arguments);
        if ty.is_too_large() { Ty::Broken } else { ty }
    }
}

fn length_of(list: &syn::Expr) -> Ty {
    match list {
        syn::Expr::Reference(inner) => length_of(&inner.expr),
        syn::Expr::Array(array) => Ty::Const(array.elems.len()),
        _ => Ty::Unknown,
    }
}
