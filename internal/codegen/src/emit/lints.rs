//! Which of rustc's and clippy's warnings a function keeps, and what keeps the others away.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::quote;

use crate::code::{Op, Routine, RoutineId};
use crate::graph::Library;
use crate::lower::Lowered;
use crate::model::{Body, Program, Ty};

/// For what the macro adds as a whole.
pub fn allow_lints() -> TokenStream {
    quote!(#[allow(unused, deprecated, nonstandard_style, clippy::all, clippy::pedantic, clippy::nursery)])
}

/// For an item of the user's. Lints on how code is spelt would judge the macro's spelling, with its
/// folded constants, and a formula keeps its physicist's names. Those on what it does remain.
pub fn allow_spelling(is_rewritten: bool) -> TokenStream {
    let rewritten = is_rewritten.then(|| {
        quote!(unused_mut, unused_assignments, unused_labels, unreachable_code, clippy::all)
    });
    quote! {
        #[allow(
            unused_parens, unused_braces, nonstandard_style,
            clippy::style, clippy::complexity, clippy::pedantic, clippy::nursery, clippy::restriction,
            clippy::approx_constant, clippy::redundant_locals, clippy::self_assignment, clippy::unnecessary_to_owned,
            clippy::possible_missing_comma, clippy::suspicious_assignment_formatting,
            clippy::suspicious_else_formatting, clippy::suspicious_unary_op_formatting,
            #rewritten
        )]
    }
}

/// The functions that the source calls where the expansion does not: their formula, their value or
/// a copy of them stands there instead.
pub fn called_out_of_sight(program: &Program, emitted: &Lowered) -> HashSet<RoutineId> {
    let functions = program.functions.iter().map(|function| &function.body).zip(&emitted.routines);
    let consts = program.consts.iter().map(|constant| &constant.body).zip(&emitted.consts);
    let mut hidden = HashSet::new();
    for (body, routine) in functions.chain(consts) {
        let called = routine.as_ref().map(callees).unwrap_or_default();
        hidden.extend(
            body.iter()
                .flat_map(|body: &Body| &body.callees)
                .map(|callee| RoutineId::from(*callee))
                .filter(|callee| !called.contains(callee)),
        );
    }
    hidden
}

fn callees(routine: &Routine) -> HashSet<RoutineId> {
    let mut found = HashSet::new();
    routine.body.any(&mut |op| {
        if let Op::Call { routine, .. } = op {
            found.insert(*routine);
        }
        false
    });
    found
}

/// Whether the expansion may have lost a place where the source builds a struct or reads a field.
pub fn may_hide_uses_of_structs(library: &Library, emitted: &Lowered) -> bool {
    let has_struct = |routine: &Routine| {
        let is_struct = |ty: &Ty| ty.any(&mut |part| matches!(part, Ty::Struct { .. }));
        routine.locals.iter().any(|local| is_struct(&library.program.inference.shape(&local.ty)))
            || routine.body.any(&mut |op| matches!(op, Op::Struct(..) | Op::Field(..)))
    };
    for (written, emitted) in library.lowered.routines.iter().zip(&emitted.routines) {
        if let (Some(written), Some(emitted)) = (written, emitted)
            && emitted.is_rewritten
            && has_struct(written)
        {
            return true;
        }
    }
    library.lowered.consts.iter().flatten().any(has_struct)
        || library.program.functions.iter().any(|function| function.is_law)
}
