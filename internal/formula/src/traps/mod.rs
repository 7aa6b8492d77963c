//! Formulas that are homogeneous, and yet unlikely to mean what their author thinks.
//!
//! A type says what a number is. This pass follows what its author takes it for: the unit that it
//! was declared in, the literals that it was multiplied by, and the kinds and temperature weights
//! that a variable may hold at each point. It reads sound bodies only, and changes no meaning.

mod bare;
mod conversions;
mod declared;
mod facts;
mod generic;
mod meetings;
mod methods;
mod products;
mod spelling;
mod steps;
mod sums;
mod turns;
mod units;
mod variables;
mod walk;
mod weights;

use std::collections::HashMap;

use facts::Known;
use generic::Generics;
use proc_macro2::{TokenStream, TokenTree};
use spelling::{Edit, Sources};
use units::Units;
use variables::Variables;

use crate::diagnostic::{Diagnostic, Trap, Warning};
use crate::ids::List;
use crate::model::{Body, ConstId, FunctionId, Place, Program, System, Ty};
use crate::syntax::{Header, Source, Span};

/// More than this in one body are not listed.
const MAX_FINDINGS: usize = 64;
/// How far closures, and functions whose result is `_`, are followed into each other.
const MAX_CALL_DEPTH: usize = 4;
/// How many calls of closures are followed in one body.
const MAX_CALLS: usize = 256;

/// The warnings of a block, and the clashes of kinds that only the order of its statements shows.
pub fn find(source: &Source, program: &Program) -> Vec<Diagnostic> {
    let mut block = Block {
        program,
        sources: Sources::new(source),
        units: Units::default(),
        consts: List::default(),
        results: HashMap::new(),
        found: Vec::new(),
    };
    for constant in &program.consts {
        let known = match constant.body.as_ref().filter(|body| body.is_sound) {
            Some(body) => block.read(&constant.header, body, &constant.ty, &constant.system, 0),
            None => Known::Nothing,
        };
        block.consts.push(known);
    }
    for function in program.functions.ids() {
        block.result_of(function, 0);
    }
    block.found
}

/// What the bodies of a block share.
struct Block<'p> {
    program: &'p Program,
    sources: Sources<'p>,
    units: Units,
    /// The value of each constant, before its declaration applies.
    consts: List<ConstId, Known<'p>>,
    /// The same for the result of each function that has been begun.
    results: HashMap<FunctionId, Known<'p>>,
    found: Vec<Diagnostic>,
}

/// Reads one body.
struct Reader<'b, 'p> {
    block: &'b mut Block<'p>,
    body: &'p Body,
    system: &'p System,
    variables: Variables<'p>,
    /// What the `return`s of the function or closure being read have given.
    returned: Vec<Known<'p>>,
    /// What the `break`s of each enclosing loop have given.
    broken: Vec<Vec<Known<'p>>>,
    /// The declared result.
    result: &'p Ty,
    call_depth: usize,
    /// How many more calls of closures are followed.
    calls_left: usize,
    /// A function's name that stands for a closure, whose parts all have this one span.
    forwarding: Option<Span>,
    /// What the generic dimensions stand for, if the body is read for one call.
    generics: Generics<'p>,
    findings: Vec<Finding>,
    clashes: Vec<Diagnostic>,
}

/// A trap, and the edits that spell each of its readings.
struct Finding {
    /// The expression at fault, which has at most one finding.
    span: Span,
    trap: Trap,
    likely: Vec<Edit>,
    compiled: Vec<Edit>,
}

impl<'p> Block<'p> {
    /// What a function's body gives. Each is read once.
    fn result_of(&mut self, index: FunctionId, call_depth: usize) -> Known<'p> {
        if let Some(known) = self.results.get(&index) {
            return known.clone();
        }
        let function = &self.program.functions[index];
        let is_written = !function.is_law && !matches!(function.place, Place::Module(_));
        let Some(body) = function.sound_body() else { return Known::Nothing };
        if !is_written || call_depth > MAX_CALL_DEPTH {
            return Known::Nothing;
        }
        self.results.insert(index, Known::Nothing);
        let known =
            self.read(&function.header, body, &function.result, &function.system, call_depth);
        self.results.insert(index, known.clone());
        known
    }

    fn read(
        &mut self,
        header: &Header,
        body: &'p Body,
        result: &'p Ty,
        system: &'p System,
        call_depth: usize,
    ) -> Known<'p> {
        let mut reader = Reader::new(self, body, result, system, call_depth);
        for pattern in &body.patterns {
            reader.bind(pattern, Known::Nothing);
        }
        let known = reader.value();
        reader.give(&known, result);
        let Reader { findings, mut clashes, .. } = reader;
        self.found.append(&mut clashes);
        if !findings.is_empty() && !allows_warnings(header) {
            findings.into_iter().for_each(|finding| self.publish(finding));
        }
        known
    }

    fn publish(&mut self, finding: Finding) {
        let Finding { trap, likely, compiled, .. } = finding;
        let Some(site) = self.sources.site_of(likely.iter().chain(&compiled)) else { return };
        // The literals of a constant table are seen by each body that reads it.
        if self.found.iter().any(|earlier| earlier.span.coincides(site.span)) {
            return;
        }
        let warning = Warning {
            trap,
            written: site.to_string(),
            likely: self.sources.edited(site, &likely),
            compiled: self.sources.edited(site, &compiled),
        };
        self.found.push(Diagnostic::warning(site.span, warning));
    }
}

impl<'b, 'p> Reader<'b, 'p> {
    fn new(
        block: &'b mut Block<'p>,
        body: &'p Body,
        result: &'p Ty,
        system: &'p System,
        call_depth: usize,
    ) -> Self {
        Self {
            block,
            body,
            system,
            variables: Variables::new(&body.locals),
            returned: Vec::new(),
            broken: Vec::new(),
            result,
            call_depth,
            calls_left: MAX_CALLS,
            forwarding: None,
            generics: Generics::default(),
            findings: Vec::new(),
            clashes: Vec::new(),
        }
    }

    /// Reads the body, whose parameters are bound, for what it gives.
    fn value(&mut self) -> Known<'p> {
        let last = self.expr(&self.body.value);
        let mut values = std::mem::take(&mut self.returned);
        values.push(last);
        self.alternatives(values)
    }

    fn warn(&mut self, span: Span, trap: Trap, likely: Vec<Edit>, compiled: Vec<Edit>) {
        if self.findings.len() < MAX_FINDINGS && !self.is_warned(span) {
            self.findings.push(Finding { span, trap, likely, compiled });
        }
    }

    fn is_warned(&self, span: Span) -> bool {
        self.findings.iter().any(|finding| finding.span.coincides(span))
    }

    /// Takes back the findings inside `span` that `is_it` accepts.
    fn withdraw(&mut self, span: Span, is_it: impl Fn(&Trap) -> bool) -> Vec<Finding> {
        let inside = |finding: &mut Finding| span.contains(finding.span) && is_it(&finding.trap);
        self.findings.extract_if(.., inside).collect()
    }
}

/// Whether an item has `#[allow(deprecated)]`. Its warnings stand beside it, out of that lint's reach.
fn allows_warnings(header: &Header) -> bool {
    fn groups(tokens: TokenStream) -> impl Iterator<Item = TokenStream> {
        tokens.into_iter().filter_map(|tree| match tree {
            TokenTree::Group(group) => Some(group.stream()),
            _ => None,
        })
    }
    let has = |tokens: &TokenStream, word: &str| {
        tokens
            .clone()
            .into_iter()
            .any(|tree| matches!(tree, TokenTree::Ident(name) if name == word))
    };
    let allowing = groups(header.attributes.rust.clone()).filter(|inside| has(inside, "allow"));
    allowing.flat_map(groups).any(|lints| has(&lints, "deprecated") || has(&lints, "warnings"))
}

/// Whether `value` is `wanted` as people round it: `57.3` for 180/π, `3.28` for feet in a metre.
fn is_about(value: f64, wanted: f64) -> bool {
    (value / wanted - 1.0).abs() < 3e-3
}

/// Whether two numbers differ only by the rounding of `f64`.
fn is_same(a: f64, b: f64) -> bool {
    a == b || (a / b - 1.0).abs() < 1e-9
}
