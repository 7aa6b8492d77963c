//! The size of a derivative.

use proc_macro2::{TokenStream, TokenTree};

use crate::expansion;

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
            let expansion = expansion(&block);
            assert!(!expansion.to_string().contains("compile_error"), "{expansion}");
            size(expansion)
        });
        let growth = (large - medium) as f64 / (medium - small) as f64;
        assert!((1.9..2.1).contains(&growth), "{derivative} of {step}: {small}, {medium}, {large}");
    }
}
