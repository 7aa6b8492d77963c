//! Finding the `impl` that gives a type a method, a constant or an associated type.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Bound, Header, Items, Nature, Numeric, Primitive, Ty};
use crate::ids::Id;
use crate::walk::{ItemId, ItemKind, Name};

#[derive(Default)]
pub(super) struct Index {
    members: FxHashMap<(Head, Name), Vec<Candidate>>,
    by_trait: FxHashMap<ItemId, Vec<ItemId>>,
    /// How many items have been looked at.
    seen: usize,
    is_updating: bool,
}

/// What a type's outermost layer is.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Head {
    Named(ItemId),
    Foreign(Name),
    Float,
    Integer,
    Other(Primitive),
    Array,
    Tuple,
    Function,
    Any,
}

/// A member, and the `impl` through which a type has it. The member may be its trait's default.
#[derive(Clone, Copy, PartialEq)]
pub struct Candidate {
    pub owner: ItemId,
    pub member: ItemId,
}

fn head(ty: &Ty) -> Option<Head> {
    Some(match ty.peeled() {
        Ty::Named(item, _) => Head::Named(*item),
        Ty::Dynamic(traits, _) => Head::Named(*traits.first()?),
        Ty::Foreign(name, _) => Head::Foreign(name.clone()),
        Ty::Primitive(Primitive::Float(_)) => Head::Float,
        Ty::Primitive(Primitive::Integer(_)) => Head::Integer,
        Ty::Primitive(other) => Head::Other(*other),
        Ty::Array(..) => Head::Array,
        Ty::Tuple(_) => Head::Tuple,
        Ty::Function(_) => Head::Function,
        _ => return None,
    })
}

impl Items {
    /// Indexes the items that are new. Reading one may bring in another crate.
    fn update_index(&mut self) {
        if std::mem::replace(&mut self.impls.is_updating, true) {
            return;
        }
        while self.impls.seen < self.forest.items.len() {
            let item = ItemId::new(self.impls.seen);
            self.impls.seen += 1;
            if self.forest.items[item].kind == ItemKind::Impl {
                self.index_impl(item);
            }
        }
        self.impls.is_updating = false;
    }

    fn index_impl(&mut self, owner: ItemId) {
        let header = self.header(owner);
        let head = match header.ty.peeled() {
            Ty::Parameter(index) => match header.generics.numeric(*index) {
                Some(Numeric::Float) => Head::Float,
                Some(Numeric::Integer) => Head::Integer,
                _ => Head::Any,
            },
            other => match head(other) {
                Some(head) => head,
                None => return,
            },
        };
        let mut members = self.forest.items[owner].members.clone();
        if let Some(implemented) = header.implements.as_ref().and_then(|found| found.item) {
            self.impls.by_trait.entry(implemented).or_default().push(owner);
            let defaults = self.forest.items[implemented].members.iter().copied();
            let defaults: Vec<_> =
                defaults.filter(|&d| self.member_named(owner, self.name(d)).is_none()).collect();
            members.extend(defaults);
        }
        for member in members {
            let key = (head.clone(), self.name(member).clone());
            self.impls.members.entry(key).or_default().push(Candidate { owner, member });
        }
    }

    pub fn member_named(&self, owner: ItemId, name: &str) -> Option<ItemId> {
        let mut members = self.forest.items[owner].members.iter().copied();
        members.find(|&member| **self.name(member) == *name)
    }

    /// The members called `name` that `ty` may have: through its own `impl`s, or else through
    /// those for any type.
    pub fn candidates(&mut self, ty: &Ty, name: &Name, is_blanket: bool) -> Vec<Candidate> {
        self.update_index();
        let head = if is_blanket { Some(Head::Any) } else { head(ty) };
        let found = head.and_then(|head| self.impls.members.get(&(head, name.clone())));
        let mut found = found.cloned().unwrap_or_default();
        found.retain(|candidate| {
            let header = self.header(candidate.owner);
            header.bind(ty).is_some() && (!is_blanket || self.meets_bounds(&header, ty))
        });
        found
    }

    /// Whether `ty` could have the bounds of an `impl<T: ..> Trait for T`.
    fn meets_bounds(&mut self, header: &Header, ty: &Ty) -> bool {
        let Ty::Parameter(index) = header.ty.peeled() else { return true };
        header.generics.bounds(*index).iter().all(|bound| match (bound, ty.peeled()) {
            (Bound::Like(Ty::Function(_)), ty) => matches!(ty, Ty::Function(_)),
            (Bound::Items(_), ty) => self.item_type(ty).is_some(),
            (Bound::Trait(wanted), Ty::Dynamic(traits, _)) => traits.contains(wanted),
            (Bound::Trait(wanted), ty) => {
                let impls = self.impls.by_trait.get(wanted).cloned().unwrap_or_default();
                impls.into_iter().any(|owner| self.header(owner).bind(ty).is_some())
            }
            _ => true,
        })
    }

    pub fn implementations(&mut self, implemented: ItemId) -> Vec<ItemId> {
        self.update_index();
        self.impls.by_trait.get(&implemented).cloned().unwrap_or_default()
    }

    /// The member of a trait that `member` of an `impl` implements.
    pub fn implemented_member(&mut self, member: ItemId) -> Option<ItemId> {
        let header = self.header(self.forest.items[member].owner?);
        self.member_named(header.implements.as_ref()?.item?, self.name(member))
    }

    /// The function that a call of a trait's `member` runs, given the trait's arguments and then the
    /// member's own, and that function's arguments.
    pub fn implementation(
        &mut self,
        member: ItemId,
        arguments: &[Ty],
    ) -> Option<(ItemId, Vec<Ty>)> {
        let owner = self.forest.items[member].owner?;
        let (of_trait, own) = arguments.split_at_checked(self.header(owner).generics.len())?;
        let name = self.name(member).clone();
        let mut found = self.candidates(of_trait.first()?, &name, false);
        found.extend(self.candidates(&of_trait[0], &name, true));
        for candidate in found {
            let header = self.header(candidate.owner);
            let Some(implemented) =
                header.implements.as_ref().filter(|found| found.item == Some(owner))
            else {
                continue;
            };
            let Some(mut bound) = header.bind(&of_trait[0]) else { continue };
            let mut pairs = implemented.arguments.iter().zip(&of_trait[1..]);
            if !pairs.all(|(pattern, ty)| matches(pattern, ty, &mut bound)) {
                continue;
            }
            if candidate.member == member {
                return Some((member, arguments.to_vec()));
            }
            let bound = bound.into_iter().map(|ty| ty.unwrap_or(Ty::Unknown));
            return Some((candidate.member, bound.chain(own.iter().cloned()).collect()));
        }
        None
    }

    /// `ty` with each associated type replaced by what it is, if that can be told.
    pub fn normalized(&mut self, ty: &Ty) -> Ty {
        self.normalized_within(ty, 16)
    }

    fn normalized_within(&mut self, ty: &Ty, fuel: usize) -> Ty {
        if !ty.any(&mut |part| matches!(part, Ty::Associated(..))) {
            return ty.clone();
        }
        match ty.map_parts(&mut |part| self.normalized_within(part, fuel)) {
            Ty::Associated(name, parts) => match self.projected(&name, &parts).filter(|_| fuel > 0)
            {
                Some(found) => self.normalized_within(&found, fuel - 1),
                None => Ty::Unknown,
            },
            other => other,
        }
    }

    pub fn projected(&mut self, name: &Name, parts: &[Ty]) -> Option<Ty> {
        let (of, arguments) = parts.split_first()?;
        let mut found = self.candidates(of, name, false);
        found.extend(self.candidates(of, name, true));
        for candidate in found {
            let header = self.header(candidate.owner);
            let Some(mut bound) = header.bind(of) else { continue };
            let written = header.implements.iter().flat_map(|found| &found.arguments);
            if self.forest.items[candidate.member].kind == ItemKind::Alias
                && written.zip(arguments).all(|(pattern, ty)| matches(pattern, ty, &mut bound))
            {
                let bound: Vec<Ty> =
                    bound.into_iter().map(|ty| ty.unwrap_or(Ty::Unknown)).collect();
                return Some(self.header(candidate.member).ty.substituted(&bound));
            }
        }
        match (&**name, of.peeled()) {
            ("Output" | "RealField" | "SimdRealField" | "Real" | "Element", ty)
                if ty.is_number() =>
            {
                Some(ty.clone())
            }
            ("Output", Ty::Function(parts)) => parts.last().cloned(),
            ("Item", ty) => self.item_type(ty),
            (_, Ty::Dynamic(traits, _)) => {
                let member = traits.iter().find_map(|&item| self.member_named(item, name))?;
                let is_type = self.forest.items[member].kind == ItemKind::Alias;
                is_type.then(|| self.header(member).ty.substituted(&[]))
            }
            _ => None,
        }
    }

    /// What a library's container gives when it is iterated over.
    pub fn item_type(&mut self, ty: &Ty) -> Option<Ty> {
        match ty.peeled() {
            Ty::Array(element, _) => Some((**element).clone()),
            Ty::Named(item, arguments) => match (self.record(*item).nature, &arguments[..]) {
                (Nature::Pointer, [inner, ..]) => self.item_type(inner),
                (Nature::Arguments, [key, value]) if self.is_map(*item) => {
                    Some(Ty::Tuple(Rc::new([key.clone(), value.clone()])))
                }
                (Nature::Fields | Nature::Number | Nature::Pure, _) | (_, []) => None,
                (_, [first, ..]) => Some(first.clone()),
            },
            _ => None,
        }
    }

    /// Whether a library's container gives pairs of its two arguments.
    pub fn is_map(&self, item: ItemId) -> bool {
        self.forest.items[item].attribute("map").is_some()
    }
}

impl Header {
    /// The arguments that make this `impl`'s type `ty`, if any could.
    pub fn bind(&self, ty: &Ty) -> Option<Vec<Option<Ty>>> {
        let mut bound = vec![None; self.generics.len()];
        matches(&self.ty, ty, &mut bound).then_some(bound)
    }
}

/// Whether `ty` could be `pattern`. References and the width of a number are not told apart.
pub fn matches(pattern: &Ty, ty: &Ty, bound: &mut [Option<Ty>]) -> bool {
    let mut all = |patterns: &[Ty], types: &[Ty]| {
        patterns.iter().zip(types).all(|(pattern, ty)| matches(pattern, ty, bound))
    };
    match (pattern.peeled(), ty.peeled()) {
        (_, Ty::Unknown | Ty::Variable(_) | Ty::Broken | Ty::Never) => true,
        (Ty::Unknown | Ty::Associated(..), _) => true,
        (Ty::Parameter(index), ty) => match bound.get_mut(*index) {
            Some(Some(earlier)) => matches(ty, &earlier.clone(), &mut []),
            Some(slot) => slot.replace(ty.clone()).is_none(),
            None => true,
        },
        (Ty::Named(a, patterns), Ty::Named(b, types)) => a == b && all(patterns, types),
        (Ty::Foreign(a, patterns), Ty::Foreign(b, types)) => a == b && all(patterns, types),
        (Ty::Tuple(patterns), Ty::Tuple(types)) | (Ty::Function(patterns), Ty::Function(types)) => {
            patterns.len() == types.len() && all(patterns, types)
        }
        (Ty::Array(a, m), Ty::Array(b, n)) => matches(a, b, bound) && matches(m, n, bound),
        (Ty::Dynamic(a, _), Ty::Dynamic(b, _)) => a.iter().all(|item| b.contains(item)),
        (a, b) => a == b || a.is_float() && b.is_float() || a.is_integer() && b.is_integer(),
    }
}
