//! Generated rustdoc: what the plain `f64`s mean.

use dimensia_core::catalogue;
use dimensia_core::pi::Analysis;

use super::Emitter;
use crate::model::{Function, Pi, System, Ty, Variable};

/// `km/h`, `kg·m⁻³`, or the system whose unit it is.
fn unit_of(variable: &Variable, system: &System) -> String {
    let is_si = variable.scalar.unit.as_ref().is_none_or(|unit| unit.frame.is_si());
    match variable.written_unit() {
        Some(unit) => format!("`{unit}`"),
        None if is_si => format!("`{}`", catalogue::si_units(variable.dimension())),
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

fn groups(analysis: &Analysis) -> String {
    let lines = analysis.groups().iter().map(|group| {
        let known = group.known_as().map_or_else(String::new, |name| format!(": {name}"));
        format!("\n- `{}`{known}", group.formula())
    });
    if analysis.count() == 0 {
        String::new()
    } else {
        format!("\n\nPi groups (rank {}):\n{}", analysis.rank(), lines.collect::<String>())
    }
}

impl Emitter<'_> {
    pub(super) fn function_docs(&self, function: &Function) -> String {
        let relations = function.syntax.as_ref().filter(|_| function.is_law).map(|syntax| {
            format!("\n\n```text\n{}\n```", syntax.body.lines().replace("```", "'''"))
        });
        let analysis = self
            .program
            .analysis(function)
            .map_or_else(|_| String::new(), |analysis| groups(&analysis));
        format!(
            "{}{}{analysis}",
            relations.unwrap_or_default(),
            table(&self.program.signature_variables(function), &function.system)
        )
    }

    /// The dimension and unit of a constant or field, if all its numbers have one.
    pub(super) fn value_docs(&self, ty: &Ty, system: &System) -> String {
        match &ty.scalars()[..] {
            [scalar] if scalar.unit.is_some() => {
                let variable = Variable { name: String::new(), scalar: scalar.clone() };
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
        format!(
            "{}{}",
            table(&pi.variables, &pi.system),
            pi.analysis.as_ref().map(groups).unwrap_or_default()
        )
    }
}
