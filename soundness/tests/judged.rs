//! What can be seen without rustc: which programs the checker accepts, and how large they become.

use dimensia_compiler::report::{BlockReport, Form, analyse, imports};
use dimensia_soundness::generator::{Program, Topic, seeds};
use fastrand::Rng;
use proc_macro2::{TokenStream, TokenTree};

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

fn tokens(source: &str) -> TokenStream {
    source.parse().expect("the generator writes Rust's tokens")
}

fn messages(report: &BlockReport) -> impl Iterator<Item = String> {
    let of_items = report.items.iter().flat_map(|item| &item.errors);
    report.errors.iter().chain(of_items).map(|error| error.text.clone())
}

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

fn size(tokens: TokenStream) -> usize {
    let size_of = |tree| match tree {
        TokenTree::Group(group) => 1 + size(group.stream()),
        // A function's description, for other blocks, is one long literal.
        TokenTree::Literal(literal) => 1 + literal.to_string().len() / 8,
        _ => 1,
    };
    tokens.into_iter().map(size_of).sum()
}

/// Each step uses the last one several times, so written out as a tree it would be exponential.
#[test]
fn derivatives_grow_linearly_when_lets_are_reused() {
    let steps = [
        "sin(y) * y + y / (1 + y^2)",
        "if y > x { sqrt(max(y, 0)) } else { y * y }",
        "twice(y) * y",
    ];
    let derivatives = [
        "diff(y, x)",
        "diff(y, x, 2)",
        "{ let mut s = 0.0; for w in ws { s += diff(w * y, x); } s }",
    ];
    for (step, derivative) in steps.iter().flat_map(|step| derivatives.map(|found| (step, found))) {
        let [small, medium, large] = [50, 100, 200].map(|length| {
            let (lets, ws) = (format!("let y = {step};").repeat(length), if derivative.contains("ws") { "ws: &[1]" } else { "" });
            let block = format!("fn twice(y: 1) -> 1 {{ cos(y) * y }} fn f(x: 1, {ws}) -> 1 {{ let y = x; {lets} {derivative} }}");
            let expansion = dimensia_compiler::expand(tokens(&format!("[dimensia] std block {{ {block} }}")), "site");
            assert!(!expansion.to_string().contains("compile_error"), "{expansion}");
            size(expansion)
        });
        let growth = (large - medium) as f64 / (medium - small) as f64;
        assert!((1.9..2.1).contains(&growth), "{derivative} of {step}: {small}, {medium}, {large}");
    }
}
