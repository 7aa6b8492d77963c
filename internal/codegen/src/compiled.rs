//! A block after `lower` and `graph`: what `emit`, reports and importers read.

use crate::diagnostic::{Diagnostic, Obstacle};
use crate::graph::{Library, encode_formula, rewrite};
use crate::interface::{self, Bodies};
use crate::lower::{Lowered, lower};
use crate::model::{ConstId, Definition, FunctionId, Program};

/// The code of a checked program, with its conversions placed and its derivatives taken.
pub struct Compiled<'p> {
    pub(crate) library: Library<'p>,
    pub(crate) routines: Lowered,
}

impl<'p> Compiled<'p> {
    /// Compiles the sound items, and adds to `errors` what cannot be done.
    pub fn new(program: &'p Program, errors: &mut Vec<Diagnostic>) -> Self {
        let library = Library::new(program, lower(program, errors));
        let routines = rewrite(&library, errors);
        Self { library, routines }
    }

    /// The description, for importers, of all that one name stands for.
    pub fn describe(&self, definitions: &[&Definition]) -> String {
        interface::export(self.library.program, self, definitions)
    }
}

impl Bodies for Compiled<'_> {
    fn function_graph(&self, index: FunctionId) -> Result<String, Obstacle> {
        encode_formula(&*self.library.formula(index.into())?)
    }

    fn constant_graph(&self, index: ConstId) -> Result<String, Obstacle> {
        encode_formula(&*self.library.constant(index)?)
    }

    fn constant_number(&self, index: ConstId) -> Option<f64> {
        self.routines.consts[index].as_ref()?.body.as_real()
    }
}
