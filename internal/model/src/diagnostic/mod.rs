//! Errors and warnings as data, and their text. Knows nothing of how checking works.
//!
//! No constructor takes a sentence, and the sentences cannot be had but as a whole `Diagnostic`.

mod advice;
mod caution;
mod kinds;
mod mismatch;
mod mistakes;
mod obstacle;
mod slip;
mod subject;
mod warning;
mod wording;

use std::fmt;

pub use advice::{Advice, Alternatives, Repair};
pub use caution::Caution;
pub use kinds::KindClash;
pub use mismatch::{Context, Mismatch, Side};
pub use mistakes::*;
pub use obstacle::{Cause, Obstacle, Tangle};
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
pub use slip::{Lack, Slip};
pub use subject::{Subject, TypeName, UNDECIDED_DIMENSION};
pub use warning::{Trap, Warning};
use wording::{Wording, say};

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
    advice: Vec<Advice>,
}

/// What is wrong.
#[derive(Clone, Debug)]
pub enum Problem {
    Mistake(Mistake),
    Mismatch(Box<Mismatch>),
    KindClash(KindClash),
    Warning(Warning),
    Caution(Caution),
}

impl Diagnostic {
    pub fn mistake(span: Span, mistake: impl Into<Mistake>) -> Self {
        Self::of(span, Problem::Mistake(mistake.into()))
    }

    /// Two dimensions disagree; the guilty side is underlined.
    pub fn mismatch(mismatch: Mismatch) -> Self {
        Self::of(mismatch.guilty.span, Problem::Mismatch(Box::new(mismatch)))
    }

    /// A variable or a branch brings one kind to where another is needed.
    pub fn kind_clash(span: Span, clash: KindClash) -> Self {
        Self::of(span, Problem::KindClash(clash))
    }

    /// The expression at `span` compiles, but may not mean what its author thinks.
    pub fn warning(span: Span, warning: Warning) -> Self {
        Self::of(span, Problem::Warning(warning))
    }

    /// A warning that has no two spellings to offer.
    pub fn caution(span: Span, caution: Caution) -> Self {
        Self::of(span, Problem::Caution(caution))
    }

    fn of(span: Span, problem: Problem) -> Self {
        Self { span, details: Box::new(Details { problem, advice: Vec::new() }) }
    }

    pub fn advised(mut self, advice: impl IntoIterator<Item = Advice>) -> Self {
        self.details.advice.extend(advice);
        self
    }

    pub fn problem(&self) -> &Problem {
        &self.details.problem
    }

    pub fn advice(&self) -> &[Advice] {
        &self.details.advice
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

impl Problem {
    fn wording(&self) -> Wording {
        match self {
            Self::Mistake(mistake) => mistake.wording(),
            Self::Mismatch(mismatch) => say(mismatch.to_string()),
            Self::KindClash(clash) => clash.add_advice_to(say(clash.to_string())),
            Self::Warning(warning) => say(warning.to_string()),
            Self::Caution(caution) => caution.wording(),
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut wording = self.problem().wording();
        for advice in self.advice() {
            wording = advice.add_to(wording);
        }
        wording.fmt(f)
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

/// The one of `candidates` that is spelt most like the unknown `name`, if any is near.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    dimensia_units::catalogue::nearest(name, candidates).map(str::to_owned)
}
