//! A written type as it is at one use: its parameters replaced, and its plain numbers marked pure.

use std::rc::Rc;

use super::Runner;
use crate::items::{Bound, Generics, Nature, Numeric, Signature, Ty};

impl Runner<'_> {
    /// A type of `signature` as it is at one call. A receiver is never pure for being plain.
    pub(super) fn spelled_in(
        &mut self,
        signature: &Signature,
        ty: &Ty,
        arguments: &[Ty],
        is_receiver: bool,
    ) -> Ty {
        let is_own = is_receiver
            || signature.self_ty.as_ref().is_some_and(|own| {
                matches!(own.peeled(), Ty::Named(..))
                    && own.peeled() == ty.peeled()
                    && !self.program.items.declares(ty)
            });
        let ty = self.spelled(ty, &signature.generics, arguments, signature.declares && !is_own, 0);
        if ty.is_too_large() { Ty::Broken } else { ty }
    }

    /// `ty` with its parameters replaced, and if its item `declares`, its plain numbers marked pure.
    pub(super) fn spelled(
        &mut self,
        ty: &Ty,
        generics: &Generics,
        arguments: &[Ty],
        declares: bool,
        depth: usize,
    ) -> Ty {
        let plain = self.program.items.plain();
        let pure = |ty: Ty| if declares { Ty::Declared(plain, Rc::new(ty)) } else { ty };
        match ty {
            Ty::Declared(id, inner) => {
                Ty::Declared(*id, self.spelled(inner, generics, arguments, false, depth).into())
            }
            Ty::Primitive(_) if ty.is_number() => pure(ty.clone()),
            Ty::Parameter(index) => {
                let given = arguments.get(*index).cloned().unwrap_or(Ty::Unknown);
                let written = generics.bounds(*index).iter().find_map(|bound| match bound {
                    Bound::Like(ty) => Some((ty, false)),
                    Bound::Items(ty) => Some((ty, true)),
                    _ => None,
                });
                match written {
                    // A bound is as much a part of the signature as a parameter's type is.
                    Some((ty, is_items)) if declares && depth < 4 && *ty != Ty::Unknown => {
                        let ty = self.spelled(ty, generics, arguments, declares, depth + 1);
                        if is_items { self.items().std_type("iter::Iter", [ty]) } else { ty }
                    }
                    _ if generics.numeric(*index) >= Some(Numeric::Integer)
                        && !self.program.items.declares(&given) =>
                    {
                        pure(given)
                    }
                    _ => given,
                }
            }
            Ty::Associated(..) => self.items().normalized(&ty.substituted(arguments)),
            Ty::Named(item, _) if self.items().record(*item).nature == Nature::Number => {
                let inner =
                    ty.map_parts(&mut |part| self.spelled(part, generics, arguments, false, depth));
                if self.program.items.declares(&inner) { inner } else { pure(inner) }
            }
            _ => ty.map_parts(&mut |part| self.spelled(part, generics, arguments, declares, depth)),
        }
    }
}
