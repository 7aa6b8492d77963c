//! The IR to tokens. Knows nothing of physics.

mod batch;
mod code;
mod constant;
mod docs;
mod editor;
mod exports;
mod function;
mod grids;
mod items;
mod lints;
mod names;
mod numbers;
mod probes;
mod quantities;
mod spans;
mod statements;
mod types;
mod uom;
mod with;

use std::collections::HashSet;

pub use docs::{Analyses, FunctionAnalysis};
use editor::Editor;
use lints::allow_lints;
use proc_macro2::TokenStream;
use quote::quote;

use crate::Compiled;
use crate::code::RoutineId;
use crate::diagnostic::{Diagnostic, Feature, OutputMistake};
use crate::graph::Library;
use crate::lower::Lowered;
use crate::model::{Container, Program, Ty};
use crate::syntax::{Source, Span};

/// Where the maths functions come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Maths {
    /// The methods of `f64`.
    Std,
    /// The `libm` crate.
    Libm,
    /// Nowhere, so that using one is an error.
    None,
}

/// Who asked for the expansion.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    /// rustc, or a tool that is built on it.
    Compiler,
    /// rust-analyzer, which gets the user's names in place of real bodies.
    Editor,
}

/// What generated code may rely on.
pub struct Target {
    /// Who reads it.
    pub reader: Reader,
    /// The path of the `dimensia` crate.
    pub krate: TokenStream,
    /// Which of its features gives the maths functions.
    pub maths: Maths,
    /// Makes the names of hidden items unique.
    pub site: String,
    /// The crates that the imports come from.
    pub exporters: Vec<String>,
    /// What tells each import from every other item.
    pub hashes: Vec<u64>,
    /// Whether the items stand where a `macro_rules!` may, so that they can be imported.
    pub exports: bool,
}

/// A block's code, and its errors.
pub fn emit(
    source: &Source,
    compiled: &Compiled,
    analyses: &Analyses,
    target: &Target,
    mut errors: Vec<Diagnostic>,
) -> TokenStream {
    let Compiled { library, routines } = compiled;
    let program = library.program;
    let lacks = crate::diagnostic::keep_first_lack(&mut errors, &source.item_spans());
    let cautions = crate::diagnostic::take_warnings(&mut errors);
    let editor = (target.reader == Reader::Editor).then(|| Editor::new(source, program));
    // An editor hears of these from its runs of rustc.
    let mut warnings = Vec::new();
    if editor.is_none() {
        warnings.extend(cautions.iter().map(Diagnostic::to_deprecation));
        warnings.extend(probes::probes(source, program, target));
    }
    let is_expression = source.captures.is_some();
    // An `impl` has no room for another item, so there they go inside the one that is checked.
    let (warnings, inner_warnings) = if is_expression || target.exports {
        (quote!(#(#warnings)*), quote!())
    } else {
        (quote!(), quote!(#(#warnings)*))
    };
    let emitter = Emitter {
        source,
        program,
        compiled,
        analyses,
        library,
        routines,
        target,
        item_names: names::item_names(program),
        called_out_of_sight: lints::called_out_of_sight(program, routines),
        may_hide_uses_of_structs: lints::may_hide_uses_of_structs(library, routines),
        inner_warnings,
        editor,
        lacking_type: lacks.then(|| quote!(TypeThatFormulasLack)),
    };
    emitter.misplaced_text_attributes(&source.items, &mut errors);
    let mut code = if is_expression {
        emitter.with_expression(&mut errors)
    } else {
        emitter.items(&mut errors)
    };
    if let (None, Some(span)) = (&emitter.editor, emitter.first_use_of_nalgebra()) {
        code = emitter.if_feature(Feature::Nalgebra, span, code);
    }
    errors.sort_by_key(|error| (error.span.start, error.span.end));
    let errors = errors.iter().map(Diagnostic::to_compile_error);
    match (target.reader, is_expression) {
        (Reader::Compiler, false) => quote!(#(#errors)* #warnings #code),
        (Reader::Compiler, true) => quote!({ #(#errors)* #warnings #code }),
        (Reader::Editor, false) => quote!(#code #(#errors)*),
        (Reader::Editor, true) => quote!({ let __value = { #code }; #(#errors)* __value }),
    }
}

pub struct Emitter<'e> {
    source: &'e Source,
    program: &'e Program,
    compiled: &'e Compiled<'e>,
    analyses: &'e Analyses,
    library: &'e Library<'e>,
    routines: &'e Lowered,
    target: &'e Target,
    item_names: HashSet<&'e str>,
    called_out_of_sight: HashSet<RoutineId>,
    may_hide_uses_of_structs: bool,
    /// Present if the reader is an editor.
    editor: Option<Editor<'e>>,
    /// The warnings of an item that stands in an `impl`.
    inner_warnings: TokenStream,
    /// A name that is not defined, if the block uses Rust that the language lacks. As a type it
    /// fits every caller, and beside a `compile_error!` rustc does not complain of it.
    lacking_type: Option<TokenStream>,
}

impl Emitter<'_> {
    /// The span for the macro's own tokens beside the user's at `span`. A compiler should blame
    /// that place, but an editor would take them all for what the user wrote there.
    fn beside(&self, span: proc_macro2::Span) -> proc_macro2::Span {
        if self.editor.is_some() { proc_macro2::Span::call_site() } else { span }
    }

    /// `code` if the feature is on, and otherwise an error that names it.
    fn if_feature(&self, feature: Feature, span: Span, code: TokenStream) -> TokenStream {
        let error =
            Diagnostic::mistake(span, OutputMistake::NeedsFeature(feature)).to_compile_error();
        let (krate, gate) = (&self.target.krate, quote::format_ident!("if_{}", feature.name()));
        quote!(#krate::__private::#gate! { { #code } { #error } })
    }

    fn first_use_of_nalgebra(&self) -> Option<Span> {
        let has_matrix = |ty: &Ty| {
            self.program
                .inference
                .shape(ty)
                .any(&mut |part| matches!(part, Ty::Of(Container::Matrix(..), _)))
        };
        let builds_matrix = |index: RoutineId| {
            self.routines.routines[index].iter().any(|routine| {
                routine.body.any(&mut |op| matches!(op, crate::code::Op::Matrix(..)))
            })
        };
        let functions = self
            .program
            .functions
            .entries()
            .filter(|(_, function)| function.syntax.is_some() && !function.is_law);
        let functions = functions
            .filter(|(index, function)| {
                function.signature().any(has_matrix) || builds_matrix((*index).into())
            })
            .map(|(_, function)| &function.header);
        let structs = self
            .program
            .structs
            .values()
            .filter(|found| found.fields.iter().any(|field| has_matrix(&field.ty)));
        let consts = self
            .program
            .consts
            .iter()
            .filter(|constant| constant.body.is_some() && has_matrix(&constant.ty))
            .map(|constant| &constant.header);
        let headers = functions
            .chain(structs.filter_map(|found| Some(&found.declaration.as_ref()?.header)))
            .chain(consts);
        headers.map(|header| header.name.span).min_by_key(|span| span.start)
    }
}
