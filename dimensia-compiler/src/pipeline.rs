//! The stages in order. Macros, reports and the crate check all come through here.

use dimensia_codegen::{Analyses, Compiled, FunctionAnalysis};
use dimensia_formula::analysis;
pub use dimensia_formula::check::Setting;
use dimensia_formula::check::{Checked, check};
use proc_macro2::TokenStream;

use crate::diagnostic::Diagnostic;
use crate::model::Program;
use crate::syntax::{self, Source, Token};

/// A block as it is written.
pub struct Parsed {
    pub tokens: Vec<Token>,
    pub source: Source,
    errors: Vec<Diagnostic>,
}

/// Fails only if the tokens nest too deeply to be read at all.
pub fn parse(block: TokenStream) -> Result<Parsed, Diagnostic> {
    let tokens = syntax::read(block)?;
    let (source, errors) = syntax::parse(&tokens);
    Ok(Parsed { tokens, source, errors })
}

impl Parsed {
    /// The block as its author may go on to write it, if a line is only half typed.
    pub fn mended(&self) -> Option<Self> {
        let source = syntax::mended(&self.tokens, &self.errors)?;
        Some(Self { tokens: Vec::new(), source, errors: Vec::new() })
    }

    /// The checked block, with the parser's mistakes before the checker's.
    pub fn check(&self, setting: &Setting) -> Checked {
        let mut checked = check(&self.source, setting);
        checked.diagnostics.splice(..0, self.errors.iter().cloned());
        checked
    }

    /// Runs every stage before `emit`, and hands what they gave to `finish`.
    pub fn compile<T>(&self, setting: &Setting, finish: impl FnOnce(Output) -> T) -> T {
        let Checked { program, analyses: pis, mut diagnostics } = self.check(setting);
        let compiled = Compiled::new(&program, &mut diagnostics);
        let mut analyses = Analyses { functions: Default::default(), pis };
        for (index, function) in program.functions.entries() {
            if function.syntax.is_some() {
                let variables = program.variables(index);
                let analysis = analysis::of_function(&program, index, &variables);
                analyses.functions.insert(index, FunctionAnalysis { variables, analysis });
            }
        }
        finish(Output { program: &program, compiled, analyses, diagnostics })
    }
}

pub struct Output<'p> {
    pub program: &'p Program,
    pub compiled: Compiled<'p>,
    pub analyses: Analyses,
    pub diagnostics: Vec<Diagnostic>,
}
