//! What has been learnt about the unknowns of a block: its dimensions, by the shared [`Solver`], and
//! its classes, kinds and shapes, by unification.

use dimensia_units::{Dimension, Overflow};

use super::{Class, Dim, Kind, Scalar, Ty};
use crate::ids::List;
use crate::{Outcome, Solver, Unknown};

crate::ids::ids!(ClassId, KindId, TypeId);

#[derive(Clone, Default)]
pub struct Inference {
    dims: Solver<Dimension>,
    classes: List<ClassId, ClassSlot>,
    kinds: List<KindId, Option<Kind>>,
    types: List<TypeId, Option<Ty>>,
    newly_solved: Vec<Unknown>,
}

#[derive(Clone, Copy)]
enum ClassSlot {
    Open { integer: bool },
    Same(Class),
}

impl Inference {
    pub fn fresh_dim(&mut self) -> Dim {
        self.dims.fresh()
    }

    /// The class of a number that is real unless its use makes it an integer.
    pub fn fresh_class(&mut self) -> Class {
        Class::Unknown(self.classes.push(ClassSlot::Open { integer: false }))
    }

    /// The class of an integer of a type not yet known.
    pub fn fresh_integer(&mut self) -> Class {
        Class::Unknown(self.classes.push(ClassSlot::Open { integer: true }))
    }

    pub fn fresh_kind(&mut self) -> Kind {
        Kind::Unknown(self.kinds.push(None))
    }

    /// A real number of which nothing is known.
    pub fn fresh_real(&mut self) -> Ty {
        Scalar { kind: self.fresh_kind(), ..Scalar::bare(Class::Real, self.fresh_dim()) }.into()
    }

    pub fn fresh_type(&mut self) -> Ty {
        Ty::Unknown(self.types.push(None))
    }

    /// `dim` in terms of unsolved unknowns only.
    pub fn dim(&self, dim: &Dim) -> Result<Dim, Overflow> {
        self.dims.resolve(dim)
    }

    /// The dimension, if nothing in it is left open.
    pub fn known(&self, dim: &Dim) -> Option<Dimension> {
        self.dim(dim).ok().filter(|dim| dim.unknowns.is_empty()).map(|dim| dim.known)
    }

    /// Makes two dimensions equal if they can be.
    pub fn equate(&mut self, a: &Dim, b: &Dim) -> Result<bool, Overflow> {
        if a.unknowns.is_empty() && b.unknowns.is_empty() {
            return Ok(a.known == b.known);
        }
        match self.dims.equate(a, b)? {
            Outcome::Solved(unknown) => self.newly_solved.push(unknown),
            Outcome::Remains(quotient) => return Ok(quotient.is_dimensionless()),
        }
        Ok(true)
    }

    /// The unknown dimensions that have been solved since the last call.
    pub fn take_newly_solved(&mut self) -> Vec<Unknown> {
        std::mem::take(&mut self.newly_solved)
    }

    /// The unknown whose solution decided `dim`.
    pub fn decider(&self, dim: &Dim) -> Option<Unknown> {
        let mut unknown = dim.unknowns.first()?.0;
        while let Some(&(next, _)) = self.dims.value(unknown)?.unknowns.first() {
            unknown = next;
        }
        Some(unknown)
    }

    pub fn class(&self, mut class: Class) -> Class {
        while let Class::Unknown(unknown) = class
            && let ClassSlot::Same(next) = self.classes[unknown]
        {
            class = next;
        }
        class
    }

    pub fn is_integer(&self, class: Class) -> bool {
        match self.class(class) {
            Class::Real => false,
            Class::Integer(_) => true,
            Class::Unknown(unknown) => {
                matches!(self.classes[unknown], ClassSlot::Open { integer: true })
            }
        }
    }

    /// Makes `class` an integer, unless it is real. Says whether it is one now.
    pub fn make_integer(&mut self, class: Class) -> bool {
        let integer = self.fresh_integer();
        self.equate_classes(class, integer)
    }

    pub fn equate_classes(&mut self, a: Class, b: Class) -> bool {
        match (self.class(a), self.class(b)) {
            (a, b) if a == b => true,
            (a @ Class::Unknown(i), b @ Class::Unknown(j)) => {
                let integer = self.is_integer(a) || self.is_integer(b);
                self.classes[i.min(j)] = ClassSlot::Open { integer };
                self.classes[i.max(j)] = ClassSlot::Same(Class::Unknown(i.min(j)));
                true
            }
            (open @ Class::Unknown(unknown), known) | (known, open @ Class::Unknown(unknown)) => {
                let fits = known != Class::Real || !self.is_integer(open);
                if fits {
                    self.classes[unknown] = ClassSlot::Same(known);
                }
                fits
            }
            _ => false,
        }
    }

    pub fn kind(&self, kind: &Kind) -> Kind {
        let mut kind = kind;
        while let Kind::Unknown(unknown) = kind
            && let Some(next) = &self.kinds[*unknown]
        {
            kind = next;
        }
        kind.clone()
    }

    /// Makes an inferred kind none at all.
    pub fn forget_kind(&mut self, kind: &Kind) {
        if let Kind::Unknown(unknown) = kind {
            self.kinds[*unknown] = Some(Kind::None);
        }
    }

    /// The kind of a value that has both, or `None` if they do not mix.
    pub fn merge_kinds(&mut self, a: &Kind, b: &Kind) -> Option<Kind> {
        match (self.kind(a), self.kind(b)) {
            (a, b) if a == b => Some(a),
            (Kind::None, other) | (other, Kind::None) => Some(other),
            (Kind::Unknown(unknown), other) | (other, Kind::Unknown(unknown)) => {
                self.kinds[unknown] = Some(other.clone());
                Some(other)
            }
            (Kind::Implied(_), custom @ Kind::Custom(..))
            | (custom @ Kind::Custom(..), Kind::Implied(_)) => Some(custom),
            (Kind::Implied(a), Kind::BuiltIn(b)) | (Kind::BuiltIn(b), Kind::Implied(a))
                if a == b =>
            {
                Some(Kind::BuiltIn(b))
            }
            _ => None,
        }
    }

    /// `ty`, with its outermost layer known if it can be.
    pub fn outer(&self, ty: &Ty) -> Ty {
        let mut ty = ty;
        while let Ty::Unknown(unknown) = ty
            && let Some(next) = &self.types[*unknown]
        {
            ty = next;
        }
        ty.clone()
    }

    /// `ty`, with every shape in it known that can be.
    pub fn shape(&self, ty: &Ty) -> Ty {
        self.outer(ty).map_parts(&mut |part| self.shape(part))
    }

    /// Whether `ty` is deeper or larger than any that people write, as `let b = (a, a);` repeated
    /// would make it.
    pub fn is_too_large(&self, ty: &Ty) -> bool {
        const MAX_PARTS: usize = 1024;
        let mut pending = vec![(ty.clone(), 0)];
        for _ in 0..MAX_PARTS {
            let Some((ty, depth)) = pending.pop() else { return false };
            if depth > crate::syntax::MAX_NESTING {
                break;
            }
            self.outer(&ty).map_parts(&mut |part| {
                pending.push((part.clone(), depth + 1));
                Ty::Error
            });
        }
        true
    }

    pub fn has_open_dimension(&self, ty: &Ty) -> bool {
        self.shape(ty).scalars().iter().any(|scalar| self.known(&scalar.dim).is_none())
    }

    /// `ty` without its outer references.
    pub fn referent(&self, ty: &Ty) -> Ty {
        match self.outer(ty) {
            Ty::Reference { target, .. } => self.referent(&target),
            other => other,
        }
    }

    /// Decides an unknown type. False if it would contain itself.
    pub fn solve_type(&mut self, unknown: TypeId, ty: &Ty) -> bool {
        let ty = self.shape(ty);
        let finite = !ty.any(&mut |part| matches!(part, Ty::Unknown(other) if *other == unknown));
        if finite {
            self.types[unknown] = Some(ty);
        }
        finite
    }

    /// A scalar with no unknown left in it, if its dimension is decided.
    pub fn closed(&self, scalar: &Scalar) -> Option<Scalar> {
        let class = match self.class(scalar.class) {
            open @ Class::Unknown(_) if self.is_integer(open) => Class::Integer("i32"),
            Class::Unknown(_) => Class::Real,
            known => known,
        };
        let kind = Some(self.kind(&scalar.kind))
            .filter(|kind| !matches!(kind, Kind::Unknown(_)))
            .unwrap_or(Kind::None);
        Some(Scalar { class, kind, dim: self.known(&scalar.dim)?.into(), ..scalar.clone() })
    }
}
