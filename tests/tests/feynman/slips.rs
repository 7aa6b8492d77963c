//! Slips planted at each use of each variable. Run with `--nocapture` for the figures.

use dimensia_compiler::report::{Form, analyse};

use crate::equations::{EQUATIONS, Equation};
use crate::oracle::{is_homogeneous, words};

/// The formulas that a kind of slip makes from the use of a variable at a position.
type Plant = fn(&Equation, &[String], usize) -> Vec<Vec<String>>;

fn replaced(formula: &[String], range: std::ops::Range<usize>, text: &str) -> Vec<String> {
    [&formula[..range.start], &words(text), &formula[range.end..]].concat()
}

fn errors(equation: &Equation, formula: &[String]) -> Vec<String> {
    let parameters: Vec<String> = equation
        .parameters
        .iter()
        .map(|(name, dimension)| format!("{name}: {dimension}"))
        .collect();
    let source = format!(
        "fn f({}) -> {} {{ {} }}",
        parameters.join(", "),
        equation.result,
        formula.join(" ")
    );
    let mut report = analyse(source.parse().unwrap(), Form::Block, "slip", &[]);
    report.items.remove(0).errors.into_iter().chain(report.errors).map(|note| note.text).collect()
}

/// Checks the verdict on every slip, and gives the share of the wrong ones that get exactly one
/// error with a help line that names the variable.
fn share_named(kind: &str, plant: Plant) -> f64 {
    let (mut planted, mut wrong, mut named) = (0, 0, 0);
    for equation in EQUATIONS {
        let formula = words(equation.formula);
        for (position, variable) in formula
            .iter()
            .enumerate()
            .filter(|(_, word)| equation.parameters.iter().any(|(name, _)| name == word))
        {
            for slip in plant(equation, &formula, position) {
                let errors = errors(equation, &slip);
                assert_eq!(
                    errors.is_empty(),
                    is_homogeneous(equation, &slip),
                    "{}: {}\n{errors:#?}",
                    equation.name,
                    slip.join(" ")
                );
                planted += 1;
                wrong += usize::from(!errors.is_empty());
                let is_named = matches!(&errors[..], [error] if names(error, variable, &slip));
                named += usize::from(is_named);
                if !errors.is_empty() && !is_named && std::env::var_os("SHOW_MISSES").is_some() {
                    println!("{variable} in {}\n{}\n", slip.join(" "), errors.join("\n"));
                }
            }
        }
    }
    println!(
        "{kind}: {planted} planted, {wrong} inhomogeneous, {named} with one error that names the variable"
    );
    named as f64 / wrong as f64
}

/// Whether a help line is about `variable`: it singles it out, or its mended formula has more of
/// it than the part that it quotes. Merely repeating the formula does not count.
fn names(error: &str, variable: &str, slip: &[String]) -> bool {
    let count = |text: &str| words(text).iter().filter(|word| *word == variable).count();
    error.lines().filter_map(|line| line.strip_prefix("help: ")?.split_once("did you mean")).any(
        |(reason, mended)| {
            let quoted = reason.split('`').skip(1).step_by(2).map(count).max();
            let is_singled_out = reason
                .split('`')
                .skip(1)
                .step_by(2)
                .any(|part| part.split('^').next() == Some(variable));
            is_singled_out || count(mended) > quoted.unwrap_or_else(|| count(&slip.join(" ")))
        },
    )
}

#[test]
fn a_variable_replaced_by_one() {
    assert!(
        share_named("replaced by 1", |_, formula, at| vec![replaced(formula, at..at + 1, "1")])
            >= 0.9
    );
}

#[test]
fn a_factor_left_out() {
    let plant: Plant = |_, formula, at| {
        let word = |i: usize| formula.get(i).map_or("", String::as_str);
        let end = if word(at + 1) == "^" { at + 3 } else { at + 1 };
        match (word(at.wrapping_sub(1)), word(end)) {
            ("*" | "/", _) => vec![replaced(formula, at - 1..end, "")],
            (_, "*") => vec![replaced(formula, at..end + 1, "")],
            _ => Vec::new(),
        }
    };
    assert!(share_named("left out", plant) >= 0.9);
}

#[test]
fn a_variable_squared() {
    let plant: Plant = |_, formula, at| {
        let is_base = formula.get(at + 1).is_some_and(|next| next == "^");
        vec![replaced(
            formula,
            at..at + 1,
            &if is_base { format!("({}^2)", formula[at]) } else { format!("{}^2", formula[at]) },
        )]
    };
    assert!(share_named("squared", plant) >= 0.8);
}

#[test]
fn a_variable_swapped_for_each_other() {
    let plant: Plant = |equation, formula, at| {
        let others = equation.parameters.iter().filter(|(name, _)| *name != formula[at]);
        others.map(|(name, _)| replaced(formula, at..at + 1, name)).collect()
    };
    assert!(share_named("swapped", plant) >= 0.7);
}
