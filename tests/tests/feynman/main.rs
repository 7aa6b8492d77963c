//! Real formulas: their values, and what the checker makes of slips planted in them.

mod equations;
mod oracle;
mod slips;

use dimensia_tests::{assert_close, reference};
use equations::EQUATIONS;

#[test]
#[ignore = "reads the reference data"]
fn every_equation_gives_its_published_value() {
    let rows = reference::table("feynman.tsv");
    let homogeneous: Vec<_> = rows.iter().filter(|row| row["homogeneous"] == "yes").collect();
    assert_eq!(homogeneous.len(), EQUATIONS.len());
    for row in homogeneous {
        let name = row["id"].to_lowercase().replace('.', "_");
        let equation = EQUATIONS.iter().find(|equation| equation.name == name).expect(&name);
        let arguments: Vec<f64> =
            row["arguments"].split(", ").map(|text| text.parse().unwrap()).collect();
        assert_close((equation.call)(&arguments), row["value"].parse().unwrap(), 1e-12);
    }
}

#[test]
fn every_equation_agrees_with_a_plain_interpreter() {
    for equation in EQUATIONS {
        // Falling values keep every `v` below the `c` or above it, whichever comes first; the
        // interpreter takes roots of magnitudes, so only real results are compared.
        let candidates = [1.0, -1.0].map(|slope| {
            (0..equation.parameters.len())
                .map(|i| 2.0 + slope * 0.17 * i as f64)
                .collect::<Vec<_>>()
        });
        let arguments = candidates
            .iter()
            .find(|arguments| (equation.call)(arguments).is_finite())
            .expect(equation.name);
        let value_of = |name: &str, _| {
            arguments[equation.parameters.iter().position(|(known, _)| *known == name).expect(name)]
        };
        assert_close(
            (equation.call)(arguments),
            oracle::evaluate(&oracle::words(equation.formula), &value_of),
            1e-12,
        );
    }
}
