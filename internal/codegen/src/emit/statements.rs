//! Statements, control flow and patterns.

use proc_macro2::TokenStream;
use quote::quote_spanned;

use super::code::{Binding, Writer, member};
use super::spans;
use super::types::lifetime;
use crate::code::{Code, Op};
use crate::model::{Pattern, Ty};
use crate::syntax::{Name, Operator};

impl Writer<'_> {
    /// An expression that a block follows.
    fn head(&mut self, code: &Code) -> TokenStream {
        self.operand(
            code,
            if matches!(code.op, Op::Range { .. }) { Binding::Loose } else { Binding::Or },
        )
    }

    fn braced(&mut self, code: &Code) -> TokenStream {
        let contents = self.contents(code);
        quote_spanned!(self.span_of(code).last=> { #contents })
    }

    pub fn control(&mut self, code: &Code) -> TokenStream {
        let at = self.span.first;
        let args = &code.args[..];
        match &code.op {
            // Its first token says where it begins.
            Op::Block => {
                let contents = self.contents(code);
                quote_spanned!(at=> { #contents })
            }
            Op::Let(pattern, ty) => {
                let is_evident = matches!(ty, Ty::Error)
                    || (ty
                        .scalar()
                        .is_some_and(|s| !self.emitter.program.inference.is_integer(s.class))
                        && args.first().is_some_and(|value| !may_diverge(value)));
                let is_named =
                    pattern.locals().iter().any(|local| !self.locals[*local].name.text.is_empty());
                let (pattern, ty, value) = (
                    self.pattern(pattern),
                    (!is_evident).then(|| self.ty(ty)).into_iter(),
                    self.all(args),
                );
                // One that only converts a variable's unit may not be needed.
                let quietly = (code.span.is_none() && is_named)
                    .then(|| quote_spanned!(at=> #[allow(unused)]));
                quote_spanned!(at=> #quietly let #pattern #(: #ty)* #(= #value)*)
            }
            Op::ConstItem(index) => self.emitter.constant(*index, &mut self.errors),
            Op::UseItem(index) => self.emitter.local_import(*index),
            Op::Assign(symbol, _) => {
                let (place, value) = (self.expr(&args[0]), self.expr(&args[1]));
                match symbol {
                    None => quote_spanned!(at=> #place = #value),
                    Some(Operator::Add) => quote_spanned!(at=> #place += #value),
                    Some(Operator::Subtract) => quote_spanned!(at=> #place -= #value),
                    Some(Operator::Multiply) => quote_spanned!(at=> #place *= #value),
                    Some(Operator::Divide) => quote_spanned!(at=> #place /= #value),
                    Some(_) => quote_spanned!(at=> #place %= #value),
                }
            }
            Op::Struct(id, given) => {
                let owner = &self.emitter.program.structs[id];
                let (path, names, mut values) = (
                    self.struct_path(*id),
                    given.iter().map(|index| member(&owner.fields[*index].name)),
                    self.all(args),
                );
                let rest = values.split_off(given.len());
                quote_spanned!(at=> #path { #(#names: #values,)* #(..#rest)* })
            }
            Op::Range { has_start, inclusive } => {
                let mut start: Vec<_> =
                    args.iter().map(|bound| self.operand(bound, Binding::Or)).collect();
                let (end, dots) = (
                    start.split_off(usize::from(*has_start)),
                    if *inclusive { quote_spanned!(at=> ..=) } else { quote_spanned!(at=> ..) },
                );
                quote_spanned!(at=> #(#start)* #dots #(#end)*)
            }
            Op::Closure { moves, parameters } => {
                let parameters = parameters.iter().map(|(pattern, ty)| {
                    let (pattern, ty) = (self.pattern(pattern), ty.iter().map(|ty| self.ty(ty)));
                    quote_spanned!(at=> #pattern #(: #ty)*)
                });
                let (moves, parameters) =
                    (moves.then(|| quote_spanned!(at=> move)), parameters.collect::<Vec<_>>());
                let body = self.expr(&args[0]);
                quote_spanned!(at=> #moves |#(#parameters),*| #body)
            }
            Op::If(..) => {
                let branches = args.chunks(2).map(|branch| {
                    let (condition, body) = (
                        branch[..branch.len() - 1]
                            .iter()
                            .map(|condition| self.head(condition))
                            .collect::<Vec<_>>(),
                        self.braced(&branch[branch.len() - 1]),
                    );
                    quote_spanned!(at=> #(if #condition)* #body)
                });
                quote_spanned!(at=> #(#branches)else*)
            }
            Op::Match(heads) => {
                let (value, mut rest) = (self.head(&args[0]), args[1..].iter());
                let arms = heads.iter().map(|(pattern, has_guard)| {
                    let guard: Vec<_> = rest
                        .by_ref()
                        .take(usize::from(*has_guard))
                        .map(|guard| self.expr(guard))
                        .collect();
                    let (pattern, body) =
                        (self.pattern(pattern), rest.next().map(|body| self.braced(body)));
                    quote_spanned!(at=> #pattern #(if #guard)* => #body)
                });
                quote_spanned!(at=> match #value { #(#arms)* })
            }
            Op::Loop(name) | Op::While(name) | Op::For(name, _) => {
                let (head, name) = (
                    args[..args.len() - 1].first().map(|head| self.head(head)),
                    label(name).into_iter(),
                );
                let keyword = match &code.op {
                    Op::For(_, pattern) => {
                        let pattern = self.pattern(pattern);
                        quote_spanned!(at=> for #pattern in)
                    }
                    Op::While(_) => quote_spanned!(at=> while),
                    _ => quote_spanned!(at=> loop),
                };
                let body = self.braced(&args[args.len() - 1]);
                quote_spanned!(at=> #(#name:)* #keyword #head #body)
            }
            Op::Break(name) => {
                let (name, value) =
                    (label(name), args.first().map(|value| self.operand(value, Binding::Or)));
                quote_spanned!(at=> break #name #value)
            }
            Op::Continue(name) => {
                let name = label(name);
                quote_spanned!(at=> continue #name)
            }
            Op::Return => {
                let value = self.all(args);
                quote_spanned!(at=> return #(#value)*)
            }
            _ => quote_spanned!(at=> ::core::unreachable!()),
        }
    }

    pub fn pattern(&self, pattern: &Pattern) -> TokenStream {
        let at = self.span.first;
        let all =
            |parts: &[Pattern]| parts.iter().map(|part| self.pattern(part)).collect::<Vec<_>>();
        match pattern {
            Pattern::Wildcard => quote_spanned!(at=> _),
            Pattern::Local(local) => {
                let (found, name) = (&self.locals[*local], &self.names[*local]);
                let mutable = found.mutable.then(|| quote_spanned!(found.written.first=> mut));
                if found.name.text.is_empty() {
                    let name = spans::variable(name, at);
                    return quote_spanned!(at=> #mutable #name);
                }
                quote_spanned!(at=> #mutable #name)
            }
            Pattern::Tuple(parts) => {
                let parts = all(parts);
                quote_spanned!(at=> (#(#parts,)*))
            }
            Pattern::Array(parts) => {
                let parts = all(parts);
                quote_spanned!(at=> [#(#parts),*])
            }
            Pattern::Struct(id, fields) => {
                let owner = &self.emitter.program.structs[id];
                let parts = fields.iter().map(|(index, part)| {
                    let (name, pattern) = (&owner.fields[*index].name, self.pattern(part));
                    // rustc's advice for an unused variable depends on the shorthand.
                    if matches!(part, Pattern::Local(local) if self.names[*local] == name) {
                        return pattern;
                    }
                    let name = member(name);
                    quote_spanned!(at=> #name: #pattern)
                });
                let path = self.struct_path(*id);
                quote_spanned!(at=> #path { #(#parts,)* .. })
            }
            Pattern::Reference(mutable, inner) => {
                let (mutable, inner) =
                    (mutable.then(|| quote_spanned!(at=> mut)), self.pattern(inner));
                quote_spanned!(at=> &#mutable (#inner))
            }
            Pattern::Some(inner) => {
                let inner = self.pattern(inner);
                quote_spanned!(at=> ::core::option::Option::Some(#inner))
            }
            Pattern::None => quote_spanned!(at=> ::core::option::Option::None),
            Pattern::Bool(value) => quote::quote!(#value),
            Pattern::Const(constant) => {
                quote::ToTokens::to_token_stream(&self.emitter.program.consts[*constant].path)
            }
            Pattern::Integers(tokens) => tokens.clone(),
        }
    }
}

/// Whether `value` may have no type of its own, as `todo!()` has none.
fn may_diverge(value: &Code) -> bool {
    match &value.op {
        Op::Block => {
            value.args.last().is_some_and(may_diverge)
                || value.args.iter().any(|s| matches!(s.op, Op::Return | Op::Assert { .. }))
        }
        Op::If(..) | Op::Match(_) => value.args.last().is_some_and(may_diverge),
        op => matches!(
            op,
            Op::Assert { .. } | Op::Return | Op::Break(_) | Op::Continue(_) | Op::Loop(_)
        ),
    }
}

fn label(name: &Option<Name>) -> Option<TokenStream> {
    name.as_ref().map(|name| lifetime(&name.text, name.span.first))
}
