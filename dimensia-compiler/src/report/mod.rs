//! A block as a report reads it: checked by the same checker as the macro uses.

mod formula;
mod table;

use dimensia_codegen::{Analyses, Compiled};
use dimensia_pi::Analysis;
use dimensia_units::Dimension;
pub use formula::Formula;
use proc_macro2::{Span, TokenStream};

use crate::diagnostic::{Diagnostic, Warning};
use crate::interface::Bodies;
use crate::model::{Body, Const, Definition, Place, Program, Unit, Variable};
use crate::pipeline::{self, Output, Setting};
use crate::syntax::{self, Header, Item, ItemKind, Source};

/// How the tokens were given to dimensia.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The tokens inside `physics! { .. }` or `physics!(with ..)`.
    Block,
    /// A whole item, with its `#[checked]` attribute taken off.
    Attribute,
}

/// A `use` of another block's item.
#[derive(Clone, Debug)]
pub struct Import {
    /// As written: `crate`, `self`, `super` and so on.
    pub path: Vec<String>,
    /// The name that it has in the block.
    pub name: String,
    /// Whether it is exported again.
    pub public: bool,
}

/// Text about a place in the source.
#[derive(Clone, Debug)]
pub struct Note {
    /// Where it begins.
    pub span: Span,
    /// An error's message, or the source of an `unchecked!`.
    pub text: String,
}

/// One variable of a Pi analysis.
#[derive(Clone, Debug)]
pub struct VariableReport {
    /// A parameter, a field of one, the result or a constant.
    pub name: String,
    /// Its dimension.
    pub dimension: Dimension,
    /// Its quantity and unit, such as `Velocity in km/h`.
    pub declared: String,
    /// Its coherent SI unit, such as `m/s` or `Pa`.
    pub si_unit: String,
    /// For the variable of a `const` item that is one number: that number, and its unit.
    pub value: Option<(f64, String)>,
}

/// A function, law, `pi` item, constant or `with` expression.
#[derive(Clone, Debug)]
pub struct ItemReport {
    /// `Body::energy` for a method, and `with` for an expression.
    pub name: String,
    /// `fn`, `law`, `pi`, `const` or `with`.
    pub kind: &'static str,
    /// The place of its name.
    pub span: Span,
    /// Its doc comments.
    pub docs: String,
    /// The variables of its analysis.
    pub variables: Vec<VariableReport>,
    /// One for each top-level `let`, the result, or each relation.
    pub formulas: Vec<Formula>,
    /// The body as text.
    pub source: String,
    /// Its Pi analysis, or why there is none.
    pub analysis: Result<Analysis, String>,
    /// Its mistakes.
    pub errors: Vec<Note>,
    /// Its uses of `unchecked!`.
    pub unchecked: Vec<Note>,
}

/// One macro invocation.
#[derive(Clone, Debug, Default)]
pub struct BlockReport {
    /// In source order.
    pub items: Vec<ItemReport>,
    /// The mistakes that belong to no item listed.
    pub errors: Vec<Note>,
    /// The expressions that compile but have a second reading, in source order.
    pub warnings: Vec<Warning>,
    /// Each item's name, and the description to hand to blocks that import it.
    pub exports: Vec<(String, String)>,
}

/// The macro that stands for the checked items of a module in [`open_module`]'s result.
pub const MODULE_BLOCK: &str = "__dimensia_checked_module";

/// If `item` is a module under `#[checked]`: the module with its checked items in one call of
/// [`MODULE_BLOCK`], placed `at` the attribute. They have the form [`Form::Attribute`].
pub fn open_module(item: &TokenStream, at: Span) -> Option<TokenStream> {
    let module = syntax::Module::read(&syntax::read(item.clone()).ok()?)?;
    let (name, block) = (syntax::ident(MODULE_BLOCK, at), &module.block);
    Some(module.around(&quote::quote_spanned!(at=> #name! { #block })))
}

/// The imports whose descriptions [`analyse`] needs.
pub fn imports(tokens: &TokenStream, _form: Form) -> Vec<Import> {
    let Ok(parsed) = pipeline::parse(tokens.clone()) else { return Vec::new() };
    let checked = parsed.source.imports.into_iter().filter(syntax::Import::is_checked);
    checked
        .map(|import| Import {
            name: import.name.bare().to_owned(),
            public: !import.visibility.is_empty(),
            path: import.segments,
        })
        .collect()
}

/// Checks a block. `site` is unique to it, and `descriptions` has one entry for each of its
/// [`imports`]: `None` where that could not be found. Items under a `#[cfg]` are all included.
pub fn analyse(
    tokens: TokenStream,
    form: Form,
    site: &str,
    descriptions: &[Option<String>],
) -> BlockReport {
    let setting = Setting { site, descriptions, is_attribute: form == Form::Attribute };
    match pipeline::parse(tokens) {
        Ok(parsed) => parsed.compile(&setting, |output| block_report(&parsed.source, output)),
        Err(error) => BlockReport { errors: vec![note(&error)], ..BlockReport::default() },
    }
}

fn block_report(source: &Source, output: Output) -> BlockReport {
    let Output { program, compiled, analyses, diagnostics: mut errors } = output;
    errors.sort_by_key(|error| error.span.start);
    let warnings = errors.iter().filter_map(Diagnostic::as_warning).cloned().collect();
    errors.retain(|error| !error.is_warning());
    let mut report = BlockReport { warnings, ..BlockReport::default() };
    for item in &source.items {
        let members = if let ItemKind::Impl(_, members) = &item.kind {
            &members[..]
        } else {
            std::slice::from_ref(item)
        };
        for member in members {
            let Some(mut found) = item_report(program, &analyses, member) else { continue };
            if let ItemKind::Const(_, value) = &member.kind {
                describe_constant(&mut found, program, &compiled, &member.header, value);
            }
            if !std::ptr::eq(item, member) {
                found.name = format!("{}::{}", item.header.name.bare(), found.name);
            }
            found.errors = errors
                .extract_if(.., |error| member.span.contains(error.span))
                .map(|error| note(&error))
                .collect();
            report.items.push(found);
        }
    }
    report.errors = errors.iter().map(note).collect();
    let mut exported: Vec<(String, Vec<&Definition>)> = Vec::new();
    for (header, definition) in program.exports.iter().filter(|_| source.captures.is_none()) {
        match exported.iter_mut().find(|(name, _)| name == header.name.bare()) {
            Some((_, definitions)) => definitions.push(definition),
            None => exported.push((header.name.bare().to_owned(), vec![definition])),
        }
    }
    for pi in &program.pis {
        let members = program.members.iter().filter(|((owner, _), _)| *owner == pi.id);
        exported.extend(members.map(|((_, name), definition)| {
            (format!("{}::{name}", pi.header.name.bare()), vec![definition])
        }));
    }
    report.exports = exported
        .into_iter()
        .map(|(name, definitions)| (name, compiled.describe(&definitions)))
        .collect();
    report
}

pub(crate) fn note(error: &Diagnostic) -> Note {
    Note { span: error.span.first, text: error.to_string() }
}

fn item_report(program: &Program, analyses: &Analyses, item: &Item) -> Option<ItemReport> {
    let header = &item.header;
    let is_it = |other: &Header, place: &Place| {
        other.name.span.start == header.name.span.start
            && matches!(place, Place::Block | Place::Impl(..))
    };
    let unanalysed = |reason: &str| Err(reason.to_owned());
    let (kind, block, variables, analysis, body): (_, _, _, _, Option<&Body>) = match &item.kind {
        ItemKind::Function(written) | ItemKind::Law(written) => {
            let index = program.functions.position(|f| is_it(&f.header, &f.place));
            let function = index.map(|index| &program.functions[index]);
            let kind = match &item.kind {
                ItemKind::Law(_) => "law",
                _ if header.name.text == "with" => "with",
                _ => "fn",
            };
            let (variables, analysis) = match index.map(|index| &analyses.functions[&index]) {
                Some(found) => (found.variables.clone(), found.analysis.clone()),
                None => (Vec::new(), unanalysed("it is defined twice")),
            };
            (
                kind,
                Some(written.body.clone()),
                variables,
                analysis,
                function.and_then(|function| function.body.as_ref()),
            )
        }
        ItemKind::Const(_, value) => {
            let constant =
                program.consts.iter().find(|constant| is_it(&constant.header, &constant.place));
            let scalars =
                constant.iter().flat_map(|constant| constant.ty.scalars().into_iter().take(1));
            let variables =
                scalars.map(|scalar| Variable::new(header.name.bare(), scalar)).collect();
            (
                "const",
                Some(syntax::Block::of(value.clone())),
                variables,
                unanalysed("it is a constant"),
                constant.and_then(|constant| constant.body.as_ref()),
            )
        }
        ItemKind::Pi(_) => {
            let pi = program.pis.iter().find(|pi| is_it(&pi.header, &Place::Block));
            let analysis = pi
                .and_then(|pi| analyses.pis.get(&pi.id).cloned())
                .map_or_else(|| unanalysed("it has an error"), Ok);
            ("pi", None, pi.map(|pi| pi.variables.clone()).unwrap_or_default(), analysis, None)
        }
        ItemKind::Broken(kind @ ("fn" | "law" | "pi" | "const")) => {
            (*kind, None, Vec::new(), unanalysed("it has an error"), None)
        }
        _ => return None,
    };
    let docs: Vec<&str> =
        header.attributes.docs.iter().map(|line| line.strip_prefix(' ').unwrap_or(line)).collect();
    Some(ItemReport {
        name: header.name.bare().to_owned(),
        kind,
        span: header.name.span.first,
        docs: docs.join("\n"),
        variables: variables.iter().map(variable_report).collect(),
        formulas: block.as_ref().map(formula::of_block).unwrap_or_default(),
        source: block.as_ref().map(syntax::Block::lines).unwrap_or_default(),
        analysis,
        errors: Vec::new(),
        unchecked: body
            .iter()
            .flat_map(|body| &body.unchecked)
            .map(|(span, text)| {
                // Ordinary Rust reads best as it was written.
                let written = span.first.join(span.last).and_then(|whole| whole.source_text());
                Note { span: span.first, text: written.unwrap_or_else(|| text.clone()) }
            })
            .collect(),
    })
}

/// Adds a constant's value, or turns its formula into a table.
fn describe_constant(
    report: &mut ItemReport,
    program: &Program,
    compiled: &Compiled,
    header: &Header,
    written: &syntax::Expr,
) {
    let is_it = |constant: &Const| constant.header.name.span.start == header.name.span.start;
    let Some(index) = program.consts.position(is_it) else { return };
    let ty = &program.consts[index].ty;
    if let Some(table) = table::of(program, written, ty) {
        report.formulas = vec![table];
    }
    let number = compiled.constant_number(index);
    if let (Some(scalar), Some(number), [variable]) =
        (ty.scalar(), number, &mut report.variables[..])
    {
        variable.value = Some(match scalar.unit.as_deref() {
            Some(Unit { text: Some(text), .. }) => (number, text.clone()),
            Some(Unit { frame, .. }) => (number * frame.scale.to_f64(), variable.si_unit.clone()),
            None => (number, variable.si_unit.clone()),
        });
    }
}

fn variable_report(variable: &Variable) -> VariableReport {
    let unit = variable.written_unit().map_or_else(String::new, |unit| format!(" in {unit}"));
    VariableReport {
        name: variable.name.clone(),
        dimension: variable.dimension().clone(),
        declared: format!("{}{unit}", variable.quantity()),
        si_unit: variable.si_unit(),
        value: None,
    }
}
