//! Generated rustdoc: what the plain `f64`s mean.

use std::collections::BTreeMap;

use dimensia_pi::Analysis;

use super::Emitter;
use crate::model::{FunctionId, OwnerId, Pi, System, Ty, Variable, is_public};

/// The Pi analyses of a block's own items.
pub struct Analyses {
    /// By the function's index.
    pub functions: BTreeMap<FunctionId, FunctionAnalysis>,
    /// By the id of each `pi` item that has no mistake.
    pub pis: BTreeMap<OwnerId, Analysis>,
}

/// The variables of a function, and their groups.
pub struct FunctionAnalysis {
    /// The result, the parameters and the constants.
    pub variables: Vec<Variable>,
    /// Or why there is none.
    pub analysis: Result<Analysis, String>,
}

/// `km/h`, `Pa`, or the system whose unit it is.
fn unit_of(variable: &Variable, system: &System) -> String {
    let is_si = variable.scalar.unit.as_ref().is_none_or(|unit| unit.frame.is_si());
    match variable.written_unit() {
        Some(unit) => format!("`{unit}`"),
        None if is_si => format!("`{}`", variable.si_unit()),
        None => format!("that of `{}`", system.name),
    }
}

fn table(variables: &[Variable], system: &System) -> String {
    let rows = variables.iter().map(|variable| {
        format!(
            "\n| `{}` | `{}` | {} |",
            variable.name,
            variable.quantity(),
            unit_of(variable, system)
        )
    });
    if variables.is_empty() {
        String::new()
    } else {
        format!("\n\n| Variable | Dimension | Unit |\n|---|---|---|{}", rows.collect::<String>())
    }
}

fn groups(analysis: &Analysis, names: &[String]) -> String {
    let lines = analysis.groups().iter().map(|group| {
        let known = group.known_as().map_or_else(String::new, |name| format!(": {name}"));
        format!("\n- `{}`{known}", group.formula_with(names))
    });
    if analysis.count() == 0 {
        String::new()
    } else {
        format!("\n\nPi groups (rank {}):\n{}", analysis.rank(), lines.collect::<String>())
    }
}

impl Emitter<'_> {
    pub(super) fn function_docs(&self, index: FunctionId) -> String {
        let function = &self.program.functions[index];
        let relations = function.syntax.as_ref().filter(|_| function.is_law).map(|syntax| {
            format!("\n\n```text\n{}\n```", syntax.body.lines().replace("```", "'''"))
        });
        let is_shown = |variable: &Variable| variable.is_public || !is_public(&function.header);
        let mut signature = self.program.signature_variables(function);
        signature.retain(is_shown);
        let analysis = self.analysis_docs(index, &is_shown);
        let docs = format!(
            "{}{}{analysis}",
            relations.unwrap_or_default(),
            table(&signature, &function.system)
        );
        if self.editor.is_some() { super::editor::padded(&docs) } else { docs }
    }

    /// A function's groups, in which each variable that is not shown has a stand-in.
    fn analysis_docs(&self, function: FunctionId, is_shown: &dyn Fn(&Variable) -> bool) -> String {
        let FunctionAnalysis { variables, analysis } = &self.analyses.functions[&function];
        let analysis = match analysis {
            Ok(analysis) => analysis,
            Err(_) if variables.is_empty() => return String::new(),
            Err(why) => return format!("\n\nNo Pi analysis: {why}."),
        };
        let (mut names, mut stand_ins) = (Vec::new(), Vec::new());
        for (at, variable) in variables.iter().enumerate() {
            let is_used = || analysis.groups().iter().any(|g| !g.exponents()[at].is_zero());
            if is_shown(variable) || !is_used() {
                names.push(variable.name.clone());
            } else {
                let name = format!("#{}", stand_ins.len() + 1);
                stand_ins.push(format!("`{name}` (`{}`)", variable.quantity()));
                names.push(name);
            }
        }
        let mut docs = groups(analysis, &names);
        if !stand_ins.is_empty() {
            docs += &format!("\n\nPrivate fields and constants: {}.", stand_ins.join(", "));
        }
        docs
    }

    /// The dimension and unit of a constant or field, if all its numbers have one.
    pub(super) fn value_docs(&self, ty: &Ty, system: &System) -> String {
        match &ty.scalars()[..] {
            [scalar] if scalar.unit.is_some() => {
                let variable = Variable::new("", scalar.clone());
                format!(
                    "\n\nDimension `{}`, unit {}.",
                    variable.quantity(),
                    unit_of(&variable, system)
                )
            }
            _ => String::new(),
        }
    }

    pub(super) fn pi_docs(&self, pi: &Pi) -> String {
        let names: Vec<String> = pi.variables.iter().map(|v| v.name.clone()).collect();
        format!(
            "{}{}",
            table(&pi.variables, &pi.system),
            self.analyses
                .pis
                .get(&pi.id)
                .map(|analysis| groups(analysis, &names))
                .unwrap_or_default()
        )
    }
}
