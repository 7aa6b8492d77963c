//! Random programs, right and with one slip.

use dimensia_compiler::report::{Form, analyse, imports};
use dimensia_soundness::generator::{Program, Topic, seeds};
use fastrand::Rng;

use crate::{messages, tokens};

const SLIPS_PER_PROGRAM: usize = 4;
/// Words of the errors about dimensions, kinds and temperatures. Any other would be an accident.
const MISMATCHES: [&str; 8] = [
    "a `product` of",
    "cannot add",
    "cannot sub",
    "cannot compare",
    "cannot mix",
    " and another ",
    ", not ",
    "temper",
];

fn errors(program: &Program) -> Vec<String> {
    let library = analyse(tokens(&program.library), Form::Block, "library", &[]);
    let application = tokens(&program.application);
    let exported = |name: &str| library.exports.iter().find(|export| export.0 == name).cloned();
    let descriptions: Vec<_> = imports(&application, Form::Block)
        .iter()
        .map(|import| Some(exported(&import.name)?.1))
        .collect();
    let application = analyse(application, Form::Block, "application", &descriptions);
    messages(&library).chain(messages(&application)).collect()
}

fn programs(count: u64) -> impl Iterator<Item = (Topic, u64)> {
    seeds(count).flat_map(|seed| [(Topic::Kernels, seed), (Topic::Derivatives, seed)])
}

#[test]
fn right_programs_are_accepted() {
    let (mut refusals, mut first) = (String::new(), None);
    for (topic, seed) in programs(20) {
        let program = Program::generate(topic, seed, 2, None);
        if let Some(error) = errors(&program).first() {
            refusals += &format!("{topic:?} {seed}: {error}\n");
            first.get_or_insert(program.library + &program.application);
        }
    }
    assert!(refusals.is_empty(), "{refusals}The first is:\n{}", first.unwrap_or_default());
}

#[test]
fn every_planted_slip_is_rejected() {
    let mut rejected = 0;
    for (topic, seed) in programs(8) {
        let (sites, mut rng) =
            (Program::generate(topic, seed, 0, None).sites, Rng::with_seed(seed));
        for site in [(); SLIPS_PER_PROGRAM].map(|()| rng.u32(..sites)) {
            let program = Program::generate(topic, seed, 0, Some(site));
            let (errors, Program { library, application, .. }) = (errors(&program), program);
            let is_physical = |error: &String| MISMATCHES.iter().any(|words| error.contains(words));
            assert!(
                errors.iter().any(is_physical),
                "{library}\n{application}\n{topic:?} {seed}: slip {site} gave {errors:?}"
            );
            rejected += 1;
        }
    }
    println!("{rejected} slips rejected");
}
