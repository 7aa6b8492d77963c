//! Macro calls in a body: the package's own, dimensia's, and the well-known ones.

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Token};

use super::{Collection, Expansion, ExprId, Kind, Lowerer, Operator, Statement};
use crate::items::{Resolved, Ty, path_at, segments};
use crate::problem::Gap;
use crate::source::At;
use crate::walk::{ItemId, MAX_EXPANSIONS, Macro, Name};

/// Of the expressions of one body, since a macro may call itself twice.
const MAX_EXPANDED: usize = 1_000_000;

const PRINTING: &str = "print println eprint eprintln assert debug_assert ensure";
const FORMATTING: &str = "format format_args";
const PANICKING: &str = "panic todo unimplemented unreachable bail";
const TEXTS: &str = "concat stringify env file module_path include_str option_env include_bytes";
/// Those of std, `approx` and their like, whose first two arguments are compared.
const COMPARING: &str = "assert_eq assert_ne debug_assert_eq debug_assert_ne assert_abs_diff_eq \
                         assert_relative_eq assert_ulps_eq assert_approx_eq assert_float_eq \
                         abs_diff_eq relative_eq ulps_eq abs_diff_ne relative_ne";

fn call_at(call: &syn::Macro) -> At {
    path_at(&call.path).to(call.delimiter.span().close())
}

impl Lowerer<'_> {
    fn macro_named(&mut self, call: &syn::Macro) -> Macro {
        let forest = &mut self.items.forest;
        let path = segments(&call.path);
        // One that this function defines is recorded after every item of the module.
        let local =
            forest.macro_in_scope(self.within.context.scope, &path[0], forest.items.next_id());
        match local.filter(|_| path.len() == 1) {
            Some(rules) if !forest.scopes[forest.items[rules].context.scope].is_module => {
                Macro::Rules(rules)
            }
            _ => forest.macro_named(&self.within.context, &path, self.within.next_item),
        }
    }

    /// A call that stands as a statement, whose `let`s and items the later statements see.
    pub(super) fn macro_statement(
        &mut self,
        call: &syn::Macro,
        lowered: &mut Vec<Statement>,
    ) -> Option<ExprId> {
        match self.macro_named(call) {
            Macro::Rules(rules) => self.expanded(rules, call, lowered),
            _ => Some(self.macro_call(call)),
        }
    }

    pub(super) fn macro_call(&mut self, call: &syn::Macro) -> ExprId {
        let at = call_at(call);
        let kind = match self.macro_named(call) {
            Macro::Rules(rules) => {
                let mut statements = Vec::new();
                match self.scoped(|this| this.expanded(rules, call, &mut statements)) {
                    Some(value) if statements.is_empty() => return value,
                    tail => Kind::Block { statements, tail, label: None },
                }
            }
            Macro::Physics => self.with(call.tokens.clone(), at),
            Macro::Other(name) => match self.well_known(&name, call.tokens.clone(), at) {
                Some(kind) => kind,
                None => self.unseen(call, at),
            },
            Macro::Checked | Macro::Dim => Kind::Gap(Gap::Syntax),
        };
        self.add(kind, at)
    }

    fn expanded(
        &mut self,
        rules: ItemId,
        call: &syn::Macro,
        lowered: &mut Vec<Statement>,
    ) -> Option<ExprId> {
        let (forest, at) = (&self.items.forest, call_at(call));
        // Past the limit once, a macro that calls itself twice would reach it on every branch.
        self.is_too_deep &= !self.expansions.is_empty();
        self.is_too_deep |= self.within.context.expansions >= MAX_EXPANSIONS;
        let tokens = if self.is_too_deep {
            None
        } else {
            forest.expand(rules, call.tokens.clone(), &self.within.context)
        };
        let statements = tokens.and_then(|tokens| syn::Block::parse_within.parse2(tokens).ok());
        let Some(statements) =
            statements.filter(|_| self.exprs.len() + self.expansion_count < MAX_EXPANDED)
        else {
            let gap = Gap::Macro(self.items.name(rules).clone());
            return Some(self.add(Kind::Gap(gap), at));
        };
        let definition = &forest.items[rules];
        self.expansion_count += 1;
        self.expansions.push(Expansion {
            id: self.expansion_count,
            call: at,
            arguments: forest.sources.place(call.delimiter.span().join().into()),
            template: definition
                .body
                .as_ref()
                .and_then(|body| forest.sources.place(body.span().into())),
            is_local: !forest.scopes[definition.context.scope].is_module,
        });
        self.within.context = self.within.context.with(|inner| inner.expansions += 1);
        let tail = self.append(&statements, lowered);
        self.within.context = self.within.context.with(|inner| inner.expansions -= 1);
        self.expansions.pop();
        tail
    }

    /// `physics!(with (..) { .. })` is a call of a function that it declares on the spot.
    fn with(&mut self, tokens: TokenStream, at: At) -> Kind {
        let site = self.items.forest.add_with(tokens, at, &self.within.context);
        let Some(captures) = self.items.block(site).signatures.captures.clone() else {
            return Kind::Gap(Gap::Syntax);
        };
        let function = self.items.with_function(site);
        let signature = self.items.signature(function);
        let mut arguments = Vec::new();
        for ((span, value), parameter) in captures.into_iter().zip(&signature.parameters) {
            let name = || proc_macro2::Ident::new_raw(&parameter.name, span);
            let tokens = value.unwrap_or_else(|| TokenTree::Ident(name()).into());
            arguments.push(match syn::parse2(tokens) {
                Ok(expr) => self.expr(&expr),
                Err(_) => self.add(Kind::Gap(Gap::Syntax), span),
            });
        }
        Kind::Call(self.add(Kind::Path(Resolved::Item(function, Vec::new())), at), arguments)
    }

    fn well_known(&mut self, name: &str, tokens: TokenStream, at: At) -> Option<Kind> {
        let among = |names: &str| names.split(' ').any(|known| known == name);
        match name {
            _ if among(TEXTS) => return Some(Kind::Plain(Ty::STR)),
            "cfg" => return Some(Kind::Plain(Ty::BOOL)),
            "line" | "column" => return Some(Kind::Plain(Ty::USIZE)),
            "matches" => return self.matches(tokens, at),
            _ => {}
        }
        let rows = rows.parse2(tokens).ok()?;
        if let Some(collection) = self.collection(name, &rows) {
            return Some(match &rows[..] {
                [element, length] if name == "vec" && element.len() == 1 && length.len() == 1 => {
                    Kind::Repeat(collection, self.expr(&element[0]), self.expr(&length[0]))
                }
                _ => Kind::List(collection, self.all(rows.iter().flatten())),
            });
        }
        let ty = match name {
            "dbg" | "addr_of" | "addr_of_mut" | "pin" | "try" => {
                let mut values = self.all(rows.iter().flatten());
                return Some(match (values.len(), name) {
                    (1, "try") => Kind::Try(values.remove(0)),
                    (1, _) => {
                        Kind::Block { statements: Vec::new(), tail: values.pop(), label: None }
                    }
                    _ => Kind::Tuple(values),
                });
            }
            "write" | "writeln" => self.items.std_type("result::Result", [Ty::unit(), Ty::unit()]),
            _ if among(PRINTING) => Ty::unit(),
            _ if among(FORMATTING) => Ty::STR,
            _ if among(PANICKING) => Ty::Never,
            _ if among(COMPARING) => {
                if name.contains("assert") {
                    Ty::unit()
                } else {
                    Ty::BOOL
                }
            }
            _ => return None,
        };
        let mut values = self.all(rows.iter().flatten());
        if let (true, &[left, right, ..]) = (among(COMPARING), &values[..]) {
            let whole = self.at(left).to(self.at(right));
            values.splice(..2, [self.add(Kind::Binary(Operator::Compare, left, right), whole)]);
        }
        Some(Kind::Effects(values, ty))
    }

    /// What a macro that lists elements makes.
    fn collection(&mut self, name: &str, rows: &[Vec<Expr>]) -> Option<Collection> {
        let width = rows.first().map_or(0, Vec::len);
        let (element, one) = (Ty::Unknown, Ty::Const(1));
        let mut nalgebra =
            |name, arguments: &[Ty]| self.items.library_type("nalgebra", name, arguments);
        Some(match name {
            "vector" => {
                Collection::Of(nalgebra("Matrix", &[element, Ty::Const(width), one]), Some(1))
            }
            "dvector" => Collection::Of(nalgebra("Matrix", &[element, Ty::Unknown, one]), Some(1)),
            "point" => Collection::Of(nalgebra("Point", &[element, Ty::Const(width)]), None),
            "matrix" | "dmatrix" => {
                let ty = nalgebra("Matrix", &[element, Ty::Const(rows.len()), Ty::Const(width)]);
                Collection::Of(ty, Some(width))
            }
            "vec" => Collection::Of(self.items.std_type("vec::Vec", [element]), None),
            _ => return None,
        })
    }

    fn matches(&mut self, tokens: TokenStream, at: At) -> Option<Kind> {
        let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
        tokens.pop_if(|last| crate::walk::tokens::is_punct(last, ','));
        let split = |input: ParseStream| {
            let value: Expr = input.parse()?;
            input.parse::<Token![,]>()?;
            let pattern: TokenStream = input.parse()?;
            Ok((value, syn::parse2::<syn::Arm>(quote::quote!(#pattern => true,))?))
        };
        let (value, arm) = split.parse2(tokens.into_iter().collect()).ok()?;
        let value = self.expr(&value);
        let pattern = self.scoped(|this| this.pattern(&arm.pat));
        Some(Kind::Match(value, vec![(pattern, self.add(Kind::Plain(Ty::BOOL), at))]))
    }

    /// What goes into a foreign macro: its arguments, or if they are not Rust, the variables named.
    fn unseen(&mut self, call: &syn::Macro, at: At) -> Kind {
        let name: Name = format!("{}!", segments(&call.path).join("::")).into();
        if let Ok(rows) = rows.parse2(call.tokens.clone()) {
            return Kind::Unseen(name, self.all(rows.iter().flatten()));
        }
        let mut inputs = Vec::new();
        self.mentioned(call.tokens.clone(), &mut inputs);
        if !inputs.is_empty() {
            inputs.push(self.add(Kind::Gap(Gap::Macro(name.trim_end_matches('!').into())), at));
        }
        Kind::Unseen(name, inputs)
    }

    fn mentioned(&mut self, tokens: TokenStream, inputs: &mut Vec<ExprId>) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.mentioned(group.stream(), inputs),
                TokenTree::Ident(ident) => {
                    let local = self.local(&ident);
                    inputs.extend(local.map(|local| self.add(Kind::Local(local), ident.span())));
                }
                _ => {}
            }
        }
    }
}

/// Expressions between commas, in rows between semicolons. A `name =` before one is dropped.
fn rows(input: ParseStream) -> syn::Result<Vec<Vec<Expr>>> {
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    while !input.is_empty() {
        row.push(match input.parse()? {
            Expr::Assign(named) if matches!(*named.left, Expr::Path(_)) => *named.right,
            other => other,
        });
        if input.parse::<Option<Token![;]>>()?.is_some() {
            rows.push(std::mem::take(&mut row));
        } else if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    rows.extend((!row.is_empty()).then_some(row));
    Ok(rows)
}
