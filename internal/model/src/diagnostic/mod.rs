//! Errors and warnings as data, and their text. Knows nothing of how checking works.

mod kinds;
mod mismatch;
mod mistakes;
mod slip;
mod warning;

use std::fmt;

pub use kinds::KindClash;
pub use mismatch::{Context, Mismatch, Side};
pub use mistakes::*;
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
pub use slip::{Lack, Slip};
pub use warning::{Trap, Warning};

use crate::syntax::Span;

/// One mistake, or one warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub span: Span,
    details: Box<Details>,
}

#[derive(Clone, Debug)]
struct Details {
    problem: Problem,
    notes: Vec<String>,
    help: Vec<String>,
}

#[derive(Clone, Debug)]
enum Problem {
    Described(String),
    Mistake(Mistake),
    Mismatch(Box<Mismatch>),
    KindClash(KindClash),
    Warning(Warning),
    Caution(String),
}

impl Diagnostic {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self::of(span, Problem::Described(message.into()))
    }

    pub fn mistake(span: Span, mistake: impl Into<Mistake>) -> Self {
        let mistake = mistake.into();
        let (_, help) = mistake.wording();
        Self::of(span, Problem::Mistake(mistake)).help_if(help)
    }

    /// Two dimensions disagree; the guilty side is underlined.
    pub fn mismatch(mismatch: Mismatch) -> Self {
        Self::of(mismatch.guilty.span, Problem::Mismatch(Box::new(mismatch)))
    }

    /// A variable or a branch brings one kind to where another is needed.
    pub fn kind_clash(span: Span, clash: KindClash) -> Self {
        let help = clash.help();
        Self::of(span, Problem::KindClash(clash)).note(KindClash::NOTE).help(help)
    }

    /// The expression at `span` compiles, but may not mean what its author thinks.
    pub fn warning(span: Span, warning: Warning) -> Self {
        Self::of(span, Problem::Warning(warning))
    }

    /// A warning that has no two spellings to offer.
    pub fn caution(span: Span, message: impl Into<String>) -> Self {
        Self::of(span, Problem::Caution(message.into()))
    }

    fn of(span: Span, problem: Problem) -> Self {
        Self { span, details: Box::new(Details { problem, notes: Vec::new(), help: Vec::new() }) }
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.details.notes.push(note.into());
        self
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        self.help_if(Some(help.into()))
    }

    pub fn help_if(mut self, help: Option<String>) -> Self {
        self.details.help.extend(help);
        self
    }

    /// Suggests the nearest of `candidates` to the unknown `name`, if any is near.
    pub fn did_you_mean<'a>(
        self,
        name: &str,
        candidates: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let nearest = dimensia_units::catalogue::nearest(name, candidates);
        self.help_if(nearest.map(|nearest| format!("did you mean `{nearest}`?")))
    }

    pub fn has_help(&self) -> bool {
        !self.details.help.is_empty()
    }

    pub fn as_mistake(&self) -> Option<&Mistake> {
        match &self.details.problem {
            Problem::Mistake(mistake) => Some(mistake),
            _ => None,
        }
    }

    pub fn as_mismatch(&self) -> Option<&Mismatch> {
        match &self.details.problem {
            Problem::Mismatch(mismatch) => Some(mismatch),
            _ => None,
        }
    }

    pub fn as_warning(&self) -> Option<&Warning> {
        match &self.details.problem {
            Problem::Warning(warning) => Some(warning),
            _ => None,
        }
    }

    pub fn is_warning(&self) -> bool {
        matches!(self.details.problem, Problem::Warning(_) | Problem::Caution(_))
    }

    /// Moves the blame to the other side of a mismatch in which neither had the better claim,
    /// if `site` lies there.
    pub fn blame_side_holding(&mut self, site: Span) {
        if let Problem::Mismatch(mismatch) = &mut self.details.problem
            && mismatch.is_tie
            && mismatch.other.span.contains(site)
        {
            std::mem::swap(&mut mismatch.guilty, &mut mismatch.other);
            self.span = mismatch.guilty.span;
        }
    }

    /// A `compile_error!` whose path has the first span and whose braces have the last, which is
    /// how stable Rust underlines a range.
    pub fn to_compile_error(&self) -> TokenStream {
        let mut message = Literal::string(&self.to_string());
        message.set_span(self.span.last);
        // A path takes its edition from its span, and `::core` needs 2018 or later.
        let mut tokens = quote_spanned!(self.span.first=> ::core::compile_error!);
        tokens.extend(quote_spanned!(self.span.last=> { #message }));
        tokens
    }

    /// An item that calls a deprecated macro, which is how stable Rust gives a warning. The
    /// macro's path runs from the first span to the last.
    pub fn to_deprecation(&self) -> TokenStream {
        let note = self.to_string();
        let mut call = quote_spanned!(self.span.first=> dimensia::);
        call.extend(quote_spanned!(self.span.last=> warning! {}));
        quote! {
            const _: () = {
                mod dimensia {
                    #[deprecated(note = #note)]
                    macro_rules! __warning { () => {}; }
                    #[allow(deprecated)]
                    pub(super) use __warning as warning;
                }
                #call
            };
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.details.problem {
            Problem::Described(message) | Problem::Caution(message) => f.write_str(message)?,
            Problem::Mistake(mistake) => f.write_str(&mistake.wording().0)?,
            Problem::Mismatch(mismatch) => mismatch.fmt(f)?,
            Problem::KindClash(clash) => clash.fmt(f)?,
            Problem::Warning(warning) => warning.fmt(f)?,
        }
        self.details.notes.iter().try_for_each(|note| write!(f, "\nnote: {note}"))?;
        self.details.help.iter().try_for_each(|help| write!(f, "\nhelp: {help}"))
    }
}

/// Takes out the warnings, in source order. One about an expression that has an error is dropped.
pub fn take_warnings(all: &mut Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut warnings: Vec<_> = all.extract_if(.., |found| found.is_warning()).collect();
    warnings.retain(|warning| !all.iter().any(|error| warning.span.contains(error.span)));
    warnings.sort_by_key(|warning| (warning.span.start, warning.span.end));
    warnings
}

/// Keeps only the first error about Rust that the language lacks, and says if there is one. The
/// others have the same remedy, and whatever else is wrong in their `items` follows from them.
pub fn keep_first_lack(errors: &mut Vec<Diagnostic>, items: &[Span]) -> bool {
    let is_lack = |error: &mut Diagnostic| {
        matches!(error.details.problem, Problem::Mistake(Mistake::Rust(_)))
    };
    let lacks: Vec<_> = errors.extract_if(.., is_lack).collect();
    for item in items.iter().filter(|item| lacks.iter().any(|lack| item.contains(lack.span))) {
        errors.retain(|error| !item.contains(error.span));
    }
    errors.extend(lacks.iter().min_by_key(|lack| lack.span.start).cloned());
    !lacks.is_empty()
}

/// Source text in backticks, on one line and short enough to read.
pub fn quoted(source: impl fmt::Display) -> String {
    const KEPT: usize = 48;
    let words = source.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
    let characters: Vec<char> = words.chars().collect();
    if characters.len() <= 2 * KEPT + 4 {
        return format!("`{words}`");
    }
    let text = |part: &[char]| part.iter().collect::<String>();
    format!("`{} .. {}`", text(&characters[..KEPT]), text(&characters[characters.len() - KEPT..]))
}

/// "1 argument", "2 arguments".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
