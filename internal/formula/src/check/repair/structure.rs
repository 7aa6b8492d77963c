//! Edits that keep a formula's parts and rearrange them.

use super::Edit;
use crate::diagnostic::Slip;
use crate::syntax::{Expr, ExprKind, Name, Operator, Span};

/// Longer chains and argument lists are not rearranged.
const MAX_PARTS: usize = 12;

type Operands = Vec<(Operator, Expr)>;

fn factors(source: &Expr) -> Operands {
    source.operands(Operator::Multiply, Operator::is_multiplicative)
}

fn terms(source: &Expr) -> Operands {
    source.operands(Operator::Add, Operator::is_additive)
}

/// The rearrangements of `site` that might mend an error at `guilty`.
pub fn edits(site: &Expr, guilty: Span) -> Vec<Edit> {
    if site.children().len() > MAX_PARTS {
        return Vec::new();
    }
    let mut edits = Vec::new();
    let mut bracket = |mended: Expr, cost| edits.push(Edit::new(site, mended, Slip::Bracket, cost));
    match &site.kind {
        ExprKind::Call(path, arguments) if path[0].text == "diff" && arguments.len() > 1 => {
            return other_orders(site, path, arguments);
        }
        ExprKind::Call(..) | ExprKind::Method { .. } if site.span.contains(guilty) => {
            return swaps(site);
        }
        ExprKind::Chain(_, rest) if rest[0].0.is_additive() => {
            brackets_added(site).into_iter().for_each(|mended| bracket(mended, 20))
        }
        ExprKind::Chain(_, rest) if rest[0].0.is_multiplicative() => {
            brackets_moved(site).into_iter().for_each(|mended| bracket(mended, 18));
            product_brackets(site).into_iter().for_each(|mended| bracket(mended, 22));
        }
        _ => {}
    }
    edits
}

fn other_orders(call: &Expr, path: &[Name], arguments: &[Expr]) -> Vec<Edit> {
    let edits = (1..=4).map(|order| {
        let mut arguments = arguments[..2].to_vec();
        arguments.extend((order > 1).then(|| Expr::whole_number(order, call.span)));
        let mended = Expr::synthetic(ExprKind::Call(path.to_vec(), arguments), call.span);
        Edit::new(call, mended, Slip::DerivativeOrder, 20)
    });
    edits.collect()
}

fn swaps(call: &Expr) -> Vec<Edit> {
    let (ExprKind::Call(_, arguments) | ExprKind::Method { arguments, .. }) = &call.kind else {
        return Vec::new();
    };
    let pairs = (0..arguments.len()).flat_map(|i| (i + 1..arguments.len()).map(move |j| (i, j)));
    pairs
        .map(|(i, j)| {
            let mut mended = call.clone();
            if let ExprKind::Call(_, arguments) | ExprKind::Method { arguments, .. } =
                &mut mended.kind
            {
                arguments.swap(i, j);
            }
            Edit::new(
                call,
                mended,
                Slip::Swapped(arguments[i].to_string(), arguments[j].to_string()),
                4,
            )
        })
        .collect()
}

/// `k * a + b` as `k * (a + b)`, and `a + b / c` as `(a + b) / c`.
fn brackets_added(sum: &Expr) -> Vec<Expr> {
    let (all, span) = (terms(sum), sum.span);
    let mut found = Vec::new();
    for (first, last) in (0..all.len())
        .flat_map(|first| (first + 1..all.len()).map(move |last| (first, last)))
        .take(10)
    {
        let (head, tail) = (factors(&all[first].1), factors(&all[last].1));
        for (open, close) in (0..head.len())
            .flat_map(|open| (1..=tail.len()).map(move |close| (open, close)))
            .take(12)
        {
            if open == 0 && close == tail.len() {
                continue;
            }
            let mut opening = head[open..].to_vec();
            opening[0].0 = Operator::Multiply;
            let mut inner = all[first..=last].to_vec();
            inner[0] = (Operator::Add, Expr::chain(opening, span));
            inner[last - first].1 = Expr::chain(tail[..close].to_vec(), span);
            let group = (head[open].0, Expr::chain(inner, span).in_parentheses());
            let mut outer = all.clone();
            outer.splice(
                first..=last,
                [(
                    all[first].0,
                    Expr::chain([&head[..open], &[group], &tail[close..]].concat(), span),
                )],
            );
            found.push(Expr::chain(outer, span));
        }
    }
    found
}

/// `k * (a * b - c)` as `k * a * (b - c)`, `(a - b / c)` as `(a - b) / c`, and `k * (a + b)` as
/// `k * a + b`.
fn brackets_moved(product: &Expr) -> Vec<Expr> {
    let (all, span) = (factors(product), product.span);
    let mut found = Vec::new();
    for (position, (operator, factor)) in all.iter().enumerate() {
        let inner = terms(factor.without_parentheses());
        if inner.len() < 2 || inner.len() > MAX_PARTS {
            continue;
        }
        let (head, tail) = (factors(&inner[0].1), factors(&inner[inner.len() - 1].1));
        let (before, after) = (&all[..position], &all[position + 1..]);
        let regrouped = |index: usize, kept: &[(Operator, Expr)]| {
            let mut terms = inner.clone();
            terms[index].1 = Expr::chain(kept.to_vec(), span);
            [(*operator, Expr::chain(terms, span).in_parentheses())]
        };
        for open in (1..head.len()).filter(|open| head[*open].0 == Operator::Multiply) {
            let mut moved = head[..open].to_vec();
            moved[0].0 = *operator;
            found.push(Expr::chain(
                [before, &moved, &regrouped(0, &head[open..]), after].concat(),
                span,
            ));
        }
        for close in 1..tail.len() {
            found.push(Expr::chain(
                [before, &regrouped(inner.len() - 1, &tail[..close]), &tail[close..], after]
                    .concat(),
                span,
            ));
        }
        let (mut terms, mut opening) = (inner.clone(), head);
        opening[0].0 = *operator;
        terms[0].1 = Expr::chain([before, &opening].concat(), span);
        terms[inner.len() - 1].1 = Expr::chain([&tail, after].concat(), span);
        found.push(Expr::chain(terms, span));
    }
    found
}

/// `a / b * c` as `a / (b * c)`, `a * b^2` as `(a * b)^2`, and `x^1 / 2` as `x^(1/2)`.
fn product_brackets(product: &Expr) -> Vec<Expr> {
    let (all, span) = (factors(product), product.span);
    let mut found = Vec::new();
    for (first, last) in
        (0..all.len()).flat_map(|first| (first + 1..all.len()).map(move |last| (first, last)))
    {
        let mut inner = all[first..=last].to_vec();
        inner[0].0 = Operator::Multiply;
        let mut replace = |group: Expr| {
            found.push(Expr::chain(
                [&all[..first], &[(all[first].0, group)], &all[last + 1..]].concat(),
                span,
            ))
        };
        let power = |base: Expr, exponent: Expr| {
            Expr::synthetic(
                ExprKind::Power(
                    Box::new(base.in_parentheses()),
                    Box::new(exponent.in_parentheses()),
                ),
                span,
            )
        };
        if all[first].0 == Operator::Divide {
            replace(Expr::chain(inner.clone(), span).in_parentheses());
        }
        if let (ExprKind::Power(base, exponent), ExprKind::Number(_), 2) =
            (&all[first].1.kind, &all[last].1.kind, inner.len())
            && exponent.to_string() != all[last].1.to_string()
        {
            replace(power(
                (**base).clone(),
                Expr::chain(
                    vec![(Operator::Multiply, (**exponent).clone()), all[last].clone()],
                    span,
                ),
            ));
        }
        if let (ExprKind::Power(base, exponent), 2) = (&all[last].1.kind, inner.len()) {
            inner[1].1 = (**base).clone();
            replace(power(Expr::chain(inner, span), (**exponent).clone()));
        }
    }
    found
}
