//! The lowering of expressions.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{BinOp, Expr, Lit, UnOp};

use super::{Closure, Collection, ExprId, Head, Kind, Loop, Lowerer, Operator};
use crate::items::{Primitive, Ty, path_at, type_at};
use crate::problem::Gap;
use crate::source::At;
use crate::walk::Name;
use crate::walk::tokens::name;

impl Lowerer<'_> {
    pub(super) fn all<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Vec<ExprId> {
        let mut lowered = Vec::new();
        for expr in exprs {
            if self.items.is_enabled(attributes(expr), &self.within) {
                lowered.push(self.expr(expr));
            }
        }
        lowered
    }

    fn optional(&mut self, expr: Option<&Expr>) -> Option<ExprId> {
        expr.map(|expr| self.expr(expr))
    }

    pub(super) fn expr(&mut self, expr: &Expr) -> ExprId {
        let first_local = self.locals.next_id();
        let lowered = self.any_expr(expr);
        self.exprs[lowered].first_local = first_local;
        lowered
    }

    fn any_expr(&mut self, expr: &Expr) -> ExprId {
        let (kind, at) = match expr {
            Expr::Group(inner) => return self.expr(&inner.expr),
            Expr::Await(inner) => return self.expr(&inner.base),
            Expr::Paren(inner) => {
                let lowered = self.expr(&inner.expr);
                self.exprs[lowered].at = self.located(inner.paren_token.span.join().into());
                return lowered;
            }
            Expr::Block(found) => return self.block(&found.block, found.label.as_ref().map(label)),
            Expr::Unsafe(syn::ExprUnsafe { block, .. })
            | Expr::Const(syn::ExprConst { block, .. }) => {
                return self.block(block, None);
            }
            Expr::Macro(found) => return self.macro_call(&found.mac),
            Expr::Lit(found) => (literal(&found.lit), found.lit.span().into()),
            Expr::Path(found) => {
                let at = path_at(&found.path);
                (
                    self.path(found),
                    found.qself.as_ref().map_or(at, |qself| At(qself.lt_token.span, at.1)),
                )
            }
            Expr::Binary(found) => self.binary(found),
            Expr::MethodCall(found) => match scaling_loop(found) {
                Some(repetition) => return self.expr(&repetition),
                None => self.method(found),
            },
            Expr::Call(found) => {
                let callee = self.expr(&found.func);
                let at = self.at(callee).to(found.paren_token.span.close());
                (Kind::Call(callee, self.all(&found.args)), at)
            }
            Expr::If(_) | Expr::Let(_) | Expr::Match(_) => self.branch(expr),
            Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) => {
                self.scoped(|this| this.repetition(expr))
            }
            Expr::Break(_) | Expr::Continue(_) | Expr::Return(_) => self.jump(expr),
            Expr::Closure(found) => self.closure(found),
            Expr::Async(found) => {
                let at = At::from(found.async_token.span).to(found.block.brace_token.span.close());
                let closure =
                    self.enclosed(|this| (Vec::new(), None, this.block(&found.block, None)));
                (Kind::Call(self.add(closure, at), Vec::new()), at)
            }
            Expr::Array(_)
            | Expr::Repeat(_)
            | Expr::Tuple(_)
            | Expr::Struct(_)
            | Expr::Range(_) => self.aggregate(expr),
            _ => self.unary(expr),
        };
        self.add(kind, at)
    }

    fn path(&mut self, found: &syn::ExprPath) -> Kind {
        let lone = found.path.get_ident().filter(|_| found.qself.is_none());
        match lone.and_then(|ident| self.local(ident)) {
            Some(local) => Kind::Local(local),
            None => Kind::Path(self.items.value_path(
                found.qself.as_ref(),
                &found.path,
                &mut self.within,
            )),
        }
    }

    /// What has one operand, or a place and one more.
    fn unary(&mut self, expr: &Expr) -> (Kind, At) {
        let mut prefixed = |start: Span, operand: &Expr, make: &dyn Fn(ExprId) -> Kind| {
            let operand = self.expr(operand);
            (make(operand), At::from(start).to(self.at(operand)))
        };
        match expr {
            Expr::Unary(found) => match found.op {
                UnOp::Neg(sign) => prefixed(sign.span, &found.expr, &Kind::Negate),
                UnOp::Not(sign) => prefixed(sign.span, &found.expr, &Kind::Not),
                _ => prefixed(found.op.span(), &found.expr, &Kind::Dereference),
            },
            Expr::Reference(found) => {
                let is_mutable = found.mutability.is_some();
                prefixed(found.and_token.span, &found.expr, &|operand| {
                    Kind::Borrow(operand, is_mutable)
                })
            }
            Expr::RawAddr(found) => {
                prefixed(found.and_token.span, &found.expr, &|operand| Kind::Borrow(operand, true))
            }
            Expr::Cast(found) => {
                let operand = self.expr(&found.expr);
                (Kind::Cast(operand, self.ty(&found.ty)), self.at(operand).to(type_at(&found.ty)))
            }
            Expr::Try(found) => {
                let operand = self.expr(&found.expr);
                (Kind::Try(operand), self.at(operand).to(found.question_token.span))
            }
            Expr::Field(found) => {
                let (base, (field, span)) = (self.expr(&found.base), member(&found.member));
                (Kind::Field(base, field), self.at(base).to(span))
            }
            Expr::Index(found) => {
                self.indexings += 1;
                let (base, index) = (self.expr(&found.expr), self.expr(&found.index));
                (Kind::Index(base, index), self.at(base).to(found.bracket_token.span.close()))
            }
            Expr::Assign(found) => {
                let (place, value) = (self.expr(&found.left), self.expr(&found.right));
                self.note_assigned(place);
                (Kind::Assign(place, value), self.at(place).to(self.at(value)))
            }
            Expr::Infer(found) => (Kind::Plain(Ty::Unknown), found.underscore_token.span.into()),
            _ => (Kind::Gap(Gap::Syntax), expr.span().into()),
        }
    }

    fn note_assigned(&mut self, place: ExprId) {
        match &self.exprs[place].kind {
            Kind::Local(local) => self.uses.push((*local, true)),
            Kind::Tuple(parts) | Kind::List(_, parts) => {
                parts.clone().into_iter().for_each(|part| self.note_assigned(part));
            }
            _ => {}
        }
    }

    fn binary(&mut self, found: &syn::ExprBinary) -> (Kind, At) {
        let (left, right) = (self.expr(&found.left), self.expr(&found.right));
        let at = self.at(left).to(self.at(right));
        match operator(&found.op) {
            Some((operator, false)) => (Kind::Binary(operator, left, right), at),
            Some((operator, true)) => {
                self.note_assigned(left);
                (Kind::Compound(operator, left, right), at)
            }
            None => (Kind::Gap(Gap::Syntax), at),
        }
    }

    fn method(&mut self, found: &syn::ExprMethodCall) -> (Kind, At) {
        let mut arguments = vec![self.expr(&found.receiver)];
        let method = name(&found.method);
        self.indexings += usize::from(["row", "column"].iter().any(|line| method.contains(line)));
        arguments.extend(self.all(&found.args));
        let generics = found
            .turbofish
            .as_ref()
            .map(|list| self.items.listed_arguments(list, &mut self.within));
        let at = self.at(arguments[0]).to(found.paren_token.span.close());
        (Kind::Method(method, generics.unwrap_or_default(), arguments), at)
    }

    fn aggregate(&mut self, expr: &Expr) -> (Kind, At) {
        match expr {
            Expr::Array(found) => (
                Kind::List(Collection::Array, self.all(&found.elems)),
                found.bracket_token.span.join().into(),
            ),
            Expr::Repeat(found) => {
                let (element, length) = (self.expr(&found.expr), self.expr(&found.len));
                let known = self.items.constant(&found.len, &mut self.within);
                let repeated =
                    Kind::Repeat(Collection::Of(Ty::Unknown.array(known), None), element, length);
                (repeated, found.bracket_token.span.join().into())
            }
            Expr::Tuple(found) => {
                (Kind::Tuple(self.all(&found.elems)), found.paren_token.span.join().into())
            }
            Expr::Struct(found) => {
                let path = self.items.constructor(&found.path, &mut self.within);
                let mut fields = Vec::new();
                for field in &found.fields {
                    if self.items.is_enabled(&field.attrs, &self.within) {
                        fields.push((member(&field.member).0, self.expr(&field.expr)));
                    }
                }
                let rest = self.optional(found.rest.as_deref());
                (
                    Kind::Struct { path, fields, rest },
                    path_at(&found.path).to(found.brace_token.span.close()),
                )
            }
            Expr::Range(found) => {
                let (start, end) =
                    (self.optional(found.start.as_deref()), self.optional(found.end.as_deref()));
                let is_inclusive = matches!(found.limits, syn::RangeLimits::Closed(_));
                let end_at = |expr: Option<ExprId>| {
                    expr.map_or_else(|| found.limits.span().into(), |e| self.at(e))
                };
                (Kind::Range { start, end, is_inclusive }, end_at(start).to(end_at(end)))
            }
            _ => (Kind::Gap(Gap::Syntax), expr.span().into()),
        }
    }

    fn branch(&mut self, expr: &Expr) -> (Kind, At) {
        match expr {
            Expr::If(found) => {
                let (condition, then) = self
                    .scoped(|this| (this.expr(&found.cond), this.block(&found.then_branch, None)));
                let otherwise = self.optional(found.else_branch.as_ref().map(|(_, expr)| &**expr));
                let at = At::from(found.if_token.span).to(self.at(otherwise.unwrap_or(then)));
                (Kind::If(condition, then, otherwise), at)
            }
            Expr::Let(found) => {
                let value = self.expr(&found.expr);
                (
                    Kind::Let(self.pattern(&found.pat), value),
                    At::from(found.let_token.span).to(self.at(value)),
                )
            }
            Expr::Match(found) => {
                let (value, mut arms) = (self.expr(&found.expr), Vec::new());
                for arm in &found.arms {
                    if self.items.is_enabled(&arm.attrs, &self.within) {
                        let trust = self.trust(|| arm.pat.span());
                        let (pattern, body) =
                            self.scoped(|this| (this.pattern(&arm.pat), this.expr(&arm.body)));
                        arms.push((pattern, self.trusting(trust, body)));
                    }
                }
                (
                    Kind::Match(value, arms),
                    At(found.match_token.span, found.brace_token.span.close()),
                )
            }
            _ => (Kind::Gap(Gap::Syntax), expr.span().into()),
        }
    }

    fn repetition(&mut self, expr: &Expr) -> (Kind, At) {
        // What a `for` iterates over is worked out once, before the loop.
        let source =
            if let Expr::ForLoop(found) = expr { Some(self.expr(&found.expr)) } else { None };
        let (mark, first, indexings) = (self.uses.len(), self.locals.next_id(), self.indexings);
        let (written, start, head, block) = match (expr, source) {
            (Expr::ForLoop(found), Some(source)) => (
                &found.label,
                found.for_token.span,
                Head::For(self.pattern(&found.pat), source),
                &found.body,
            ),
            (Expr::While(found), _) => (
                &found.label,
                found.while_token.span,
                Head::While(self.expr(&found.cond)),
                &found.body,
            ),
            (Expr::Loop(found), _) => {
                (&found.label, found.loop_token.span, Head::Forever, &found.body)
            }
            _ => return (Kind::Gap(Gap::Syntax), expr.span().into()),
        };
        let body = self.block(block, None);
        let (assigned, indexes) = (self.used_since(mark, first, true), self.indexings > indexings);
        let found = Loop { label: written.as_ref().map(label), head, body, assigned, indexes };
        (Kind::Loop(Box::new(found)), At(start, block.brace_token.span.close()))
    }

    fn jump(&mut self, expr: &Expr) -> (Kind, At) {
        let target = |label: &Option<syn::Lifetime>| label.as_ref().map(|label| name(&label.ident));
        let (start, value) = match expr {
            Expr::Break(found) => (found.break_token.span, self.optional(found.expr.as_deref())),
            Expr::Return(found) => (found.return_token.span, self.optional(found.expr.as_deref())),
            _ => (expr.span(), None),
        };
        let kind = match expr {
            Expr::Break(found) => Kind::Break(target(&found.label), value),
            Expr::Continue(found) => Kind::Continue(target(&found.label)),
            _ => Kind::Return(value),
        };
        (kind, At::from(start).to(value.map_or(start.into(), |value| self.at(value))))
    }

    fn closure(&mut self, found: &syn::ExprClosure) -> (Kind, At) {
        let kind = self.enclosed(|this| {
            let parameters = found.inputs.iter().map(|input| this.pattern(input)).collect();
            let result = match &found.output {
                syn::ReturnType::Default => None,
                syn::ReturnType::Type(_, ty) => Some((this.ty(ty), type_at(ty))),
            };
            (parameters, result, this.expr(&found.body))
        });
        let start = found.capture.map_or(found.inputs_begin.span, |word| word.span);
        let end =
            if let Kind::Closure(closure) = &kind { self.at(closure.body) } else { start.into() };
        (kind, At::from(start).to(end))
    }

    fn enclosed(
        &mut self,
        lower: impl FnOnce(&mut Self) -> (Vec<super::Pattern>, Option<(Ty, At)>, ExprId),
    ) -> Kind {
        let (mark, first) = (self.uses.len(), self.locals.next_id());
        self.closures += 1;
        let (parameters, result, body) = self.scoped(lower);
        let (captured, depth) = (self.used_since(mark, first, false), self.closures);
        self.closures -= 1;
        Kind::Closure(Box::new(Closure { parameters, result, body, captured, depth }))
    }
}

/// `v.iter_mut().for_each(|x| *x /= total)` as the `for` loop that it is.
fn scaling_loop(call: &syn::ExprMethodCall) -> Option<Expr> {
    let (Some(Expr::Closure(closure)), true) = (call.args.first(), call.method == "for_each")
    else {
        return None;
    };
    let Expr::Binary(syn::ExprBinary { op: BinOp::MulAssign(_) | BinOp::DivAssign(_), .. }) =
        &*closure.body
    else {
        return None;
    };
    let (pattern, source, body) = (closure.inputs.first()?, &call.receiver, &closure.body);
    syn::parse2(quote::quote_spanned!(call.method.span()=> for #pattern in (#source) { #body }))
        .ok()
}

fn label(label: &syn::Label) -> Name {
    name(&label.name.ident)
}

pub(super) fn member(member: &syn::Member) -> (Name, Span) {
    match member {
        syn::Member::Named(ident) => (name(ident), ident.span()),
        syn::Member::Unnamed(index) => (index.index.to_string().into(), index.span),
    }
}

pub(super) fn literal(literal: &Lit) -> Kind {
    let number = |digits: &str, suffix: &str, default| {
        Kind::Number(
            digits.parse().unwrap_or(f64::NAN),
            Primitive::named(suffix).unwrap_or(default),
        )
    };
    let byte = Ty::Primitive(Primitive::Integer("u8"));
    match literal {
        Lit::Float(found) => number(found.base10_digits(), found.suffix(), Primitive::Float("f64")),
        Lit::Int(found) => number(found.base10_digits(), found.suffix(), Primitive::Integer("i32")),
        Lit::Byte(found) => Kind::Number(found.value().into(), Primitive::Integer("u8")),
        Lit::ByteStr(_) => Kind::Plain(byte.array(Ty::Unknown).borrowed()),
        Lit::Str(found) => Kind::Text(found.value().into()),
        Lit::Bool(_) => Kind::Plain(Ty::BOOL),
        Lit::Char(_) => Kind::Plain(Ty::Primitive(Primitive::Char)),
        _ => Kind::Plain(Ty::STR),
    }
}

/// The operator, and whether it assigns.
fn operator(written: &BinOp) -> Option<(Operator, bool)> {
    use BinOp as B;
    use Operator as O;
    let operator = match written {
        B::Add(_) | B::AddAssign(_) => O::Add,
        B::Sub(_) | B::SubAssign(_) => O::Subtract,
        B::Mul(_) | B::MulAssign(_) => O::Multiply,
        B::Div(_) | B::DivAssign(_) => O::Divide,
        B::Rem(_) | B::RemAssign(_) => O::Remainder,
        B::BitAnd(_) | B::BitAndAssign(_) => O::Bits("bitand"),
        B::BitOr(_) | B::BitOrAssign(_) => O::Bits("bitor"),
        B::BitXor(_) | B::BitXorAssign(_) => O::Bits("bitxor"),
        B::Shl(_) | B::ShlAssign(_) => O::Shift("shl"),
        B::Shr(_) | B::ShrAssign(_) => O::Shift("shr"),
        B::Eq(_) | B::Ne(_) | B::Lt(_) | B::Le(_) | B::Gt(_) | B::Ge(_) => O::Compare,
        B::And(_) | B::Or(_) => O::Logical,
        _ => return None,
    };
    let assigns = matches!(
        written,
        B::AddAssign(_)
            | B::SubAssign(_)
            | B::MulAssign(_)
            | B::DivAssign(_)
            | B::RemAssign(_)
            | B::BitAndAssign(_)
            | B::BitOrAssign(_)
            | B::BitXorAssign(_)
            | B::ShlAssign(_)
            | B::ShrAssign(_)
    );
    Some((operator, assigns))
}

/// The attributes in front of an expression, which the parser may have put on its first operand.
pub(super) fn attributes(expr: &Expr) -> &[syn::Attribute] {
    macro_rules! own {
        ($($variant:ident)*) => {
            match expr { $(Expr::$variant(found) => &found.attrs[..],)* _ => &[] }
        };
    }
    let own = own!(Array Assign Async Await Binary Block Break Call Cast Closure Const Continue Field
        ForLoop Group If Index Let Lit Loop Macro Match MethodCall Paren Path Range Reference Repeat
        Return Struct Try Tuple Unary Unsafe While);
    match expr {
        Expr::Assign(found) if own.is_empty() => attributes(&found.left),
        Expr::Binary(found) if own.is_empty() => attributes(&found.left),
        _ => own,
    }
}
