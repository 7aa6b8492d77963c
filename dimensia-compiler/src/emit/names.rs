//! The names of locals in generated code.

use std::collections::HashSet;

use proc_macro2::{Ident, Span};

use crate::model::{Local, Program};
use crate::syntax::ident;

/// A name for each local. All differ, so that code can move across a shadowing `let`, and none has
/// a capital, so that no `const G` of the user's turns it into a pattern. Only locals that ordinary
/// Rust mentions keep their names whatever they are.
pub fn local_names(locals: &[Local], items: &HashSet<&str>) -> Vec<Ident> {
    let mut taken: HashSet<String> = locals
        .iter()
        .filter(|local| local.exposed)
        .map(|local| local.name.bare().to_owned())
        .collect();
    let mut temporaries = 0;
    let names = locals.iter().enumerate().map(|(id, local)| {
        let name = local.name.bare();
        if name.is_empty() {
            temporaries += 1;
            return Ident::new(&format!("__t{temporaries}"), Span::mixed_site());
        }
        if local.exposed || name == "self" {
            return local.name.ident();
        }
        let mut text = if name.contains(char::is_uppercase) {
            format!("{}_", lowercase(name))
        } else {
            name.to_owned()
        };
        while items.contains(text.as_str()) || !taken.insert(text.clone()) {
            text = format!("{}_{id}", text.trim_end_matches('_'));
        }
        ident(&text, local.name.span.first)
    });
    names.collect()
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
