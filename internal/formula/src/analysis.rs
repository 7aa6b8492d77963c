//! The Pi analysis of a checked function.

use dimensia_pi::{Analysis, Problem};

use crate::model::{FunctionId, Program, Ty, Variable};

/// The analysis of the function with this index, whose `variables` are given, or why it has none.
pub fn of_function(
    program: &Program,
    index: FunctionId,
    variables: &[Variable],
) -> Result<Analysis, String> {
    if program.functions[index].signature().any(Ty::has_error) {
        return Err("its signature has an error".into());
    }
    if let Some(obstacle) = &program.dependence(index).obstacle {
        return Err(obstacle.clone());
    }
    problem(variables).analyse().map_err(|error| error.to_string())
}

pub(crate) fn problem(variables: &[Variable]) -> Problem {
    Problem::new(variables.iter().map(|variable| {
        let plain = dimensia_pi::Variable::new(&variable.name, variable.dimension().clone());
        match &variable.scalar.name {
            Some(quantity) => plain.quantity(&**quantity),
            None => plain,
        }
    }))
}
