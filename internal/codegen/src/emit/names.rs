//! The names of locals in generated code.

use std::collections::{BTreeSet, HashSet};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::code::{Op, Routine};
use crate::graph::Library;
use crate::ids::{Id, List};
use crate::model::{Local, LocalId, Locals, Pattern, Program};
use crate::syntax::ident;

/// A name for each local. None has a capital, so that no `const G` of the user's turns it into a
/// pattern, and none is renamed to a word of `outside`. With `must_differ`, no two are the same, so
/// that code can have moved across a shadowing `let`. Only locals that ordinary Rust mentions keep
/// their names whatever they are. Temporaries are written as if by the owner of `anchor`.
pub fn local_names(
    locals: &Locals,
    items: &HashSet<&str>,
    outside: &HashSet<String>,
    must_differ: bool,
    anchor: Span,
) -> List<LocalId, Ident> {
    let is_kept = |local: &Local| {
        let name = local.name.bare();
        let is_harmless =
            !must_differ && !name.contains(char::is_uppercase) && !items.contains(name);
        local.keeps_name() || name == "self" || (is_harmless && !name.is_empty())
    };
    let mut taken: HashSet<String> = locals
        .iter()
        .filter(|local| is_kept(local))
        .map(|local| local.name.bare().to_owned())
        .collect();
    let mut temporaries = 0;
    let names = locals.entries().map(|(id, local)| {
        if is_kept(local) {
            return local.name.ident();
        }
        let name = local.name.bare();
        let mut text = if name.is_empty() {
            temporaries += 1;
            format!("__t{temporaries}")
        } else if name.contains(char::is_uppercase) {
            format!("{}_", lowercase(name))
        } else {
            name.to_owned()
        };
        let captures = |text: &String| text != name && outside.contains(text);
        while items.contains(text.as_str()) || captures(&text) || !taken.insert(text.clone()) {
            text = format!("{}_{}", text.trim_end_matches('_'), id.index());
        }
        ident(&text, if name.is_empty() { anchor } else { local.name.span.first })
    });
    names.collect()
}

/// Makes rustc find just those variables unused that are so in the source, although constants
/// have been folded and graphs rebuilt. Gives the statements that the body must begin with.
pub fn account_for_uses(routine: &Routine, names: &mut List<LocalId, Ident>) -> TokenStream {
    let mut is_mentioned = names.map(|_| false);
    routine.body.any(&mut |op| {
        op.locals().iter().for_each(|local| is_mentioned[*local] = true);
        false
    });
    let parameters: HashSet<LocalId> =
        routine.parameters.iter().flat_map(Pattern::locals).collect();
    let bound: HashSet<LocalId> = routine.body.bound_locals().into_iter().collect();
    let mut statements = TokenStream::new();
    for (id, local) in routine.locals.entries() {
        if is_mentioned[id]
            || local.keeps_name()
            || local.name.text.is_empty()
            || local.name.text == "self"
        {
            continue;
        }
        let name = &mut names[id];
        match (local.used, parameters.contains(&id), bound.contains(&id)) {
            (true, true, _) => statements.extend(quote!(let _ = &#name;)),
            (true, _, true) => *name = format_ident!("__{name}_{}", id.index(), span = name.span()),
            (false, false, false) => statements.extend(quote!({ let #name = (); };)),
            _ => {}
        }
    }
    statements
}

/// The words by which a routine may name something that is not one of its locals.
pub fn outside_words(library: &Library, routine: &Routine) -> HashSet<String> {
    let mut words = HashSet::new();
    routine.body.any(&mut |op| {
        match op {
            Op::Outside(name) => _ = words.insert(name.bare().to_owned()),
            Op::Const(index) | Op::ConstItem(index) => {
                words.insert(library.program.consts[*index].header.name.bare().to_owned());
            }
            Op::Call { routine, .. } => {
                _ = words.insert(library.function(*routine).header.name.bare().to_owned())
            }
            _ => words.extend(op.rust().iter().flat_map(|rust| rust.others.clone())),
        }
        false
    });
    words
}

/// Items that let locals keep their capitals. A pattern cannot hide a constant, but a function
/// can, and a pattern can hide that.
pub fn hide_constants(locals: &Locals, outside: &HashSet<String>) -> TokenStream {
    let names: BTreeSet<&str> = locals
        .iter()
        .filter(|local| local.may_meet_constant() && !outside.contains(local.name.bare()))
        .map(|local| local.name.bare())
        .collect();
    let names = names.into_iter().map(|name| ident(name, Span::call_site()));
    quote!(#(#[allow(dead_code, non_snake_case)] fn #names() {})*)
}

/// Only letters whose lower case is one letter, so that the result is still an identifier.
fn lowercase(name: &str) -> String {
    name.chars()
        .map(|c| c.to_lowercase().next().filter(|_| c.to_lowercase().len() == 1).unwrap_or(c))
        .collect()
}

/// The names that a local must not hide.
pub fn item_names(program: &Program) -> HashSet<&str> {
    let functions = program.functions.iter().map(|function| &function.header);
    functions
        .chain(program.consts.iter().map(|constant| &constant.header))
        .map(|header| header.name.bare())
        .collect()
}
