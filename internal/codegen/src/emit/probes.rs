//! Items by which rustc says what the surrounding Rust means by a name, which a macro cannot see.
//!
//! `use name as alias` imports whichever namespaces have the name. A stand-in in another namespace
//! keeps it from failing, and where it brings nothing, the alias falls back on an outer item.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::numbers::literal;
use super::{Emitter, Maths, Target};
use crate::model::{BuiltIn, Definition, Program, stable_hash};
use crate::syntax::{Header, Import, Name, Source, ident};

/// A `use` of one of these alone also takes the primitive type, which is unstable.
const UNSTABLE_TYPES: [&str; 2] = ["f16", "f128"];

/// A `use` of one of these alone is ambiguous, once an item's macro has the name.
const BUILT_IN_ATTRIBUTES: [&str; 42] = [
    "align",
    "allow",
    "cfg",
    "cold",
    "coroutine",
    "coverage",
    "deny",
    "deprecated",
    "doc",
    "expect",
    "feature",
    "forbid",
    "fundamental",
    "ignore",
    "inline",
    "lang",
    "link",
    "linkage",
    "main",
    "marker",
    "naked",
    "optimize",
    "path",
    "pointee",
    "repr",
    "sanitize",
    "splat",
    "stable",
    "start",
    "unroll",
    "unstable",
    "used",
    "warn",
    "crate_name",
    "crate_type",
    "export_name",
    "link_name",
    "must_use",
    "no_mangle",
    "recursion_limit",
    "target_feature",
    "thread_local",
];

/// One item with all of a block's probes, if it needs any.
pub fn probes(source: &Source, program: &Program, target: &Target) -> Option<TokenStream> {
    let imports = source.imports.iter().filter(|import| import.is_checked()).zip(&target.hashes);
    let mut probes: Vec<TokenStream> =
        imports.filter_map(|(found, hash)| import(program, target, found, *hash)).collect();
    probes.extend(program.built_ins.iter().map(|found| built_in(&target.krate, found)));
    if source.captures.is_some() {
        probes.extend(program.built_ins.iter().filter_map(no_such_variable));
    }
    let name = format_ident!("__dimensia_probes_{:016x}", stable_hash(&[&target.site]));
    (!probes.is_empty()).then(|| {
        quote! {
            #[allow(unused, nonstandard_style, clippy::all, clippy::pedantic, clippy::nursery)]
            static #name: () = { #({ #probes })* };
        }
    })
}

/// The name as an item has it. A variable of that name is out of its reach.
fn item(name: &Name) -> Ident {
    ident(&name.text, Span::mixed_site())
}

/// A call of one of the functions that compile only if `condition` is false.
fn refusal(krate: &TokenStream, function: &str, condition: TokenStream, span: Span) -> TokenStream {
    let function = Ident::new(function, span);
    quote_spanned!(span=> #krate::__private::#function::<{ #condition }>())
}

/// Warns if the name of a built-in is also the user's, or refuses where it cannot be meant.
fn built_in(krate: &TokenStream, BuiltIn { path, value, is_rust }: &BuiltIn) -> TokenStream {
    let last = &path[path.len() - 1];
    let name = item(last);
    let warning = |is_hidden: TokenStream, what: &str| {
        let what = Ident::new(what, last.span.first);
        quote!(#krate::__private::BuiltIn::<{ #is_hidden }>::#what)
    };
    let Some(value) = value else {
        // In a pattern a function's name is a new variable, which matches anything.
        let warning = warning(
            quote!(match 1 {
                __FOUND => true,
                _ => false,
            }),
            "FUNCTION",
        );
        return quote!(const __FOUND: u8 = 0; { enum #name {} use #name as __FOUND; #warning });
    };
    let (value, _) = literal(*value);
    let found = if path.len() == 1 { quote!(__FOUND) } else { quote!(#name) };
    let differs = quote!(#krate::__private::differs(#found as f64, #value));
    // A formula may mean the documented name all the same, and an approximation does little harm.
    let verdict = if *is_rust || path.len() > 1 && path[0].text != "si" {
        let is_unrelated = quote!(#krate::__private::is_unrelated(#found as f64, #value));
        let warning = warning(quote!(#differs && !#is_unrelated), "CONSTANT");
        let refusal = refusal(krate, "not_the_users", is_unrelated, last.span.first);
        quote!(#refusal; #warning)
    } else {
        warning(differs, "CONSTANT")
    };
    match &path[..] {
        [_] => {
            quote!(const __FOUND: f64 = #value; { enum #name {} use #name as __FOUND; #verdict })
        }
        [module, _] => {
            let module = item(module);
            quote!(const #name: f64 = #value; mod __found {} { fn #module() {} use #module as __found; { use __found::*; #verdict } })
        }
        _ => {
            let modules = path[..path.len() - 1].iter().map(Name::ident);
            quote!(const #name: f64 = #value; { use #(#modules::)* *; #verdict })
        }
    }
}

/// Refuses `TAU` in a `with` expression if the function around it has such a variable, which is
/// likelier a time constant than 2π. Only an import can ask rustc about a variable that may not
/// exist, and its answer is an error. So names that may rightly be both, such as `PI` or `max`,
/// cannot be asked about.
fn no_such_variable(built_in: &BuiltIn) -> Option<TokenStream> {
    let [name] = &built_in.path[..] else { return None };
    let variable = name.ident();
    (name.bare() == "TAU").then(|| quote!(enum #variable {} use #variable as _;))
}

/// The second name of the function that a description with this hash describes.
fn witness(hash: u64) -> Ident {
    format_ident!("__dimensia_value_{hash:016x}")
}

impl Emitter<'_> {
    /// Gives a function a second name, which a glob carries along with its description.
    pub(super) fn witness_of(
        &self,
        header: &Header,
        definitions: &[&Definition],
        hash: u64,
    ) -> TokenStream {
        let is_function = |definition: &&Definition| matches!(definition, Definition::Function(index) if !self.program.functions[*index].is_law);
        if header.visibility.is_empty()
            || !definitions.iter().any(is_function)
            || BUILT_IN_ATTRIBUTES.contains(&header.name.bare())
            || UNSTABLE_TYPES.contains(&header.name.bare())
        {
            return quote!();
        }
        let (visibility, name, witness) = (&header.visibility, item(&header.name), witness(hash));
        quote!(#[doc(hidden)] #[allow(unused, deprecated, unreachable_pub)] #visibility use #name as #witness;)
    }
}

/// Refuses an import that is ordinary Rust, to which a glob has lent the description, with this
/// hash, of the checked item that it hides.
fn import(program: &Program, target: &Target, import: &Import, hash: u64) -> Option<TokenStream> {
    let (krate, path, span) = (&target.krate, &import.path, import.name.span.first);
    let is_it = |header: &Header| {
        header.name.span.coincides(import.name.span) && header.name.text == import.name.text
    };
    // Its value or formula may be all that this block takes, but it is not unused.
    let keep_alive = quote!(#[allow(deprecated)] let _ = &#path;);
    if let Some(constant) = program.consts.iter().find(|found| is_it(&found.header)) {
        let Some(number) = constant.number else { return Some(keep_alive) };
        let (number, _) = literal(number);
        let check = refusal(
            krate,
            "not_hidden",
            quote!(#krate::__private::differs(#path as f64, #number)),
            span,
        );
        return Some(quote!(#[allow(deprecated)] const _: () = #check;));
    }
    let function = program.functions.iter().find(|found| is_it(&found.header))?;
    let is_generic = function.header.attributes.generic.is_some();
    let can_be_named = !function.is_law
        && function.const_generics.is_empty()
        && !(is_generic && target.maths == Maths::None);
    if !can_be_named {
        return None;
    } else if import.segments.len() < 2 {
        return (!is_generic).then_some(keep_alive);
    }
    let (witness, real) = (witness(hash), is_generic.then(|| quote!(::<f64>)));
    let compare = |found: &Ident| quote_spanned!(span=> #krate::__private::described((&__imported #real, &#found #real)));
    let lookup = if import.segments.len() == 2 && import.segments[0] == "self" {
        let compare = compare(&format_ident!("__found"));
        quote!(use #path as __found; { enum #witness {} use #witness as __found; #compare })
    } else {
        let (compare, mut module) = (compare(&witness), Vec::<TokenTree>::from_iter(path.clone()));
        module.pop();
        quote!(use #path as #witness; { use #(#module)* *; #compare })
    };
    Some(quote!(#[allow(deprecated)] const _: () = { use #path as __imported; #lookup };))
}
