//! A graph as text.

use super::{Check, Formula, Graph, Origin, Term};
use crate::diagnostic::{Cause, Obstacle};
use crate::ids::Id as _;
use crate::model::Math;
use crate::syntax::{Comparison, INTEGERS, Operator};
use crate::wire::{In, Out};

/// A larger graph is not worth carrying to every importer.
const MAX_NODES: usize = 20_000;

const OPERATORS: [Operator; 7] = [
    Operator::Add,
    Operator::Subtract,
    Operator::Multiply,
    Operator::Divide,
    Operator::Remainder,
    Operator::And,
    Operator::Or,
];

pub fn encode_formula(formula: &Formula) -> Result<String, Obstacle> {
    if formula.graph.nodes.len() > MAX_NODES {
        return Err(Cause::TooLargeToImport.into());
    }
    let mut out = Out::default();
    out.word(formula.has_lost_checks).word(formula.graph.nodes.len());
    for node in &formula.graph.nodes {
        match node.term {
            Term::Input(input) => out.word("in").word(input),
            Term::Real(bits) => out.word("real").word(bits),
            Term::Large(value) => out.word("large").word(value),
            Term::Whole(operator) => out.word("whole").word(operator.symbol()),
            Term::Cast(ty, is_of_real) => out.word("as").word(ty).word(is_of_real),
            Term::Limit => out.word("limit"),
            Term::Bool(value) => out.word("bool").word(value),
            Term::Power(power) => out.word("^").word(power),
            Term::Negate => out.word("neg"),
            Term::Not => out.word("not"),
            // `#[fast]` rewrites a copy, so a shared graph has none of its terms.
            Term::Select | Term::Fast(_) => out.word("if"),
            Term::Binary(operator) => out.word(operator.symbol()),
            Term::Compare(comparison) => out.word(comparison.symbol()),
            Term::Math(function) => out.word(function.name()),
        };
        node.args.iter().map(|id| id.index()).fold(out.word(node.args.len()), Out::word);
    }
    formula.outputs.iter().map(|id| id.index()).fold(out.word(formula.outputs.len()), Out::word);
    out.word(formula.checks.len());
    for check in &formula.checks {
        out.word(check.fails.index()).word(check.origin as usize).text(&check.message);
    }
    Ok(out.0)
}

pub fn decode_formula(text: &str) -> Option<Formula> {
    let (mut input, mut graph, mut ids) = (In(text), Graph::default(), Vec::new());
    let has_lost_checks = input.parse()?;
    for _ in 0..input.parse::<usize>()? {
        let term = match input.word()? {
            "in" => Term::Input(input.parse()?),
            "real" => Term::Real(input.parse()?),
            "large" => Term::Large(input.parse()?),
            "whole" => Term::Whole(operator(input.word()?)?),
            "as" => {
                let ty = input.word()?;
                Term::Cast(INTEGERS.iter().find(|known| **known == ty)?, input.parse()?)
            }
            "limit" => Term::Limit,
            "bool" => Term::Bool(input.parse()?),
            "^" => Term::Power(input.parse()?),
            "neg" => Term::Negate,
            "not" => Term::Not,
            "if" => Term::Select,
            word => operator(word)
                .map(Term::Binary)
                .or_else(|| {
                    Comparison::ALL
                        .into_iter()
                        .find(|comparison| comparison.symbol() == word)
                        .map(Term::Compare)
                })
                .or_else(|| Math::named(word).map(Term::Math))?,
        };
        let args = input.list(|input| ids.get(input.parse::<usize>()?).copied())?;
        ids.push(graph.add(term, &args));
    }
    let outputs = input.list(|input| ids.get(input.parse::<usize>()?).copied())?;
    let checks = input.list(|input| {
        let fails = *ids.get(input.parse::<usize>()?)?;
        Some(Check {
            fails,
            origin: *Origin::ALL.get(input.parse::<usize>()?)?,
            message: input.text()?.to_owned(),
        })
    })?;
    Some(Formula { graph, outputs, checks, has_lost_checks })
}

fn operator(symbol: &str) -> Option<Operator> {
    OPERATORS.into_iter().find(|operator| operator.symbol() == symbol)
}
