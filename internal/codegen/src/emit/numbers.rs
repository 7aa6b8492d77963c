//! Real numbers and their functions, for `f64` and for a generic `Real`.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::code::{Binding, Writer};
use super::{Maths, spans};
use crate::code::{Code, Fast, Op, by_squaring};
use crate::diagnostic::{Diagnostic, MathsUse, OutputMistake};
use crate::model::{Math, Ty};
use crate::syntax::{Comparison, Operator, ident};

/// Whether `f32` would turn this constant into zero or infinity, or lose its digits.
fn is_extreme(value: f64) -> bool {
    value != 0.0 && value.is_finite() && !(value as f32).is_normal()
}

pub fn literal(value: f64) -> (TokenStream, Binding) {
    let magnitude = match value.abs() {
        magnitude if magnitude.is_nan() => return (quote!(f64::NAN), Binding::Atom),
        f64::INFINITY => quote!(f64::INFINITY),
        magnitude if magnitude == 0.0 || (1e-5..1e16).contains(&magnitude) => {
            Literal::f64_suffixed(magnitude).into_token_stream()
        }
        magnitude => format!("{magnitude:e}f64").parse().unwrap_or_default(),
    };
    if value.is_sign_negative() {
        (quote!(-#magnitude), Binding::Prefix)
    } else {
        (magnitude, Binding::Atom)
    }
}

impl Writer<'_> {
    pub fn number(&mut self, code: &Code) -> (TokenStream, Binding) {
        let at = self.span.first;
        let (real, args) = (self.real(), &code.args[..]);
        let tokens = match &code.op {
            Op::Real(value) if self.is_generic => self.generic_constant(*value),
            Op::Real(value) => {
                let (tokens, binding) = literal(*value);
                return (spans::at(&tokens, at), binding);
            }
            Op::Power(power) => return self.power(&args[0], *power),
            Op::Math(function) => return (self.function(*function, args), Binding::Atom),
            Op::Powi if !self.is_generic && self.emitter.target.maths == Maths::Std => {
                self.require_runtime(Math::Powf);
                let (base, exponent) =
                    (self.expr(&args[0]), self.operand(&args[1], Binding::Prefix));
                self.runtime(
                    quote_spanned!(at=> whole_power),
                    &[base, quote_spanned!(at=> #exponent as i128)],
                )
            }
            Op::Powi => {
                self.function(Math::Powf, &[args[0].clone(), Op::ToReal.of([args[1].clone()])])
            }
            Op::Fast(function) => return self.fast(*function, args),
            Op::ToInteger(name, _) => {
                let (value, ty) =
                    (self.operand(&args[0], Binding::Prefix), ident(name, self.span.last));
                return (quote_spanned!(at=> #value as #ty), Binding::Loose);
            }
            Op::ToReal => {
                let value = self.operand(&args[0], Binding::Prefix);
                if !self.is_generic {
                    return (quote_spanned!(at=> #value as f64), Binding::Loose);
                }
                quote_spanned!(at=> #real::from_f64(#value as f64))
            }
            Op::Widen if !self.is_generic => return self.bound(&args[0]),
            Op::Widen => {
                let value = self.expr(&args[0]);
                self.widened(value)
            }
            Op::Kept { slot, mask } => {
                let ([stage, kept], value) = (super::batch::hoisting_names(), self.expr(&args[0]));
                return (
                    quote_spanned!(at=> { if #stage.computes(#mask) { #kept[#slot] = #value; } #kept[#slot] }),
                    Binding::Loose,
                );
            }
            _ => {
                let args = self.all(args);
                quote_spanned!(at=> #real::select(#(#args),*))
            }
        };
        (tokens, Binding::Atom)
    }

    /// A number that is an `f64` or already of the generic type, in that type.
    pub fn widened(&self, value: TokenStream) -> TokenStream {
        let at = self.span.first;
        let (real, wrapped) =
            (self.real(), self.runtime(quote_spanned!(at=> Widen::new), &[value]));
        quote_spanned!(at=> #wrapped.get::<#real>())
    }

    fn fast(&mut self, function: Fast, args: &[Code]) -> (TokenStream, Binding) {
        self.require_maths(MathsUse::Fast);
        let (args, krate, real) = (self.all(args), &self.emitter.target.krate, self.real());
        let at = self.span.first;
        let call =
            |name: TokenStream| quote_spanned!(at=> <#real as #krate::Real>::#name(#(#args),*));
        let [stage, _] = super::batch::hoisting_names();
        let tokens = match function {
            Fast::MulAdd => call(quote!(fast_mul_add)),
            Fast::Recip | Fast::FixedRecip => call(quote!(fast_recip)),
            Fast::Sqrt => call(quote!(fast_sqrt)),
            Fast::Rsqrt => call(quote!(fast_rsqrt)),
            Fast::IfVaries(arguments) => quote!(#stage.if_varies(#arguments, #(#args),*)),
            Fast::OverVarying(arguments) => quote!(#stage.over_varying(#arguments, #(#args),*)),
        };
        (tokens, Binding::Atom)
    }

    /// A constant that a narrow type cannot hold stops the build when it is used with that type.
    fn generic_constant(&self, value: f64) -> TokenStream {
        let at = self.span.first;
        let (real, (number, _), (magnitude, _)) =
            (self.real(), literal(value), literal(value.abs()));
        if !is_extreme(value) {
            return quote_spanned!(at=> #real::from_f64(#number));
        }
        let message = format!(
            "`{}` needs the constant {value:e}, which this number type cannot hold; declare its arguments in units nearer their size",
            self.owner.bare()
        );
        let check = quote_spanned!(self.owner.span.first=> ::core::assert!(#real::MIN_POSITIVE <= #magnitude && #magnitude <= #real::MAX, #message));
        quote_spanned!(at=> #real::from_f64(const { #check; #number }))
    }

    /// A product or quotient with a constant that a narrow type cannot hold, though it may hold
    /// the result.
    pub fn by_extreme_constant(
        &mut self,
        operator: Operator,
        args: &[Code],
    ) -> Option<(TokenStream, Binding)> {
        let at = self.span.first;
        let side =
            args.iter().position(|arg| self.is_generic && arg.as_real().is_some_and(is_extreme))?;
        let (real, krate) = (self.real(), &self.emitter.target.krate);
        let function = match (operator, side) {
            (Operator::Multiply, _) => quote_spanned!(at=> #real::scaled),
            (Operator::Divide, 1) => quote_spanned!(at=> #krate::__private::over_constant),
            (Operator::Divide, _) => quote_spanned!(at=> #krate::__private::constant_over),
            _ => return None,
        };
        let (value, (constant, _)) = (self.expr(&args[1 - side]), literal(args[side].as_real()?));
        Some((quote_spanned!(at=> #function(#value, #constant)), Binding::Atom))
    }

    fn power(&mut self, base: &Code, power: i64) -> (TokenStream, Binding) {
        let at = self.span.first;
        let mut statements = TokenStream::new();
        let (mut count, hidden) = (0, self.hidden("__p").span());
        let mut name = |value: TokenStream| {
            count += 1;
            let name = Ident::new(&format!("__p{count}"), hidden);
            statements.extend(quote_spanned!(at=> let #name = #value;));
            name.into_token_stream()
        };
        let base =
            if matches!(base.op, Op::Local(_)) { self.expr(base) } else { name(self.expr(base)) };
        let one = self.expr(&Code::real(1.0));
        let product = match power.unsigned_abs() {
            2 => quote_spanned!(at=> #base * #base),
            3 => quote_spanned!(at=> #base * #base * #base),
            magnitude => by_squaring(base, magnitude, |a, b| name(quote_spanned!(at=> #a * #b)))
                .unwrap_or(one.clone()),
        };
        let value = if power < 0 { quote_spanned!(at=> #one / (#product)) } else { product };
        if statements.is_empty() {
            (value, Binding::Product)
        } else {
            (quote_spanned!(at=> { #statements #value }), Binding::Loose)
        }
    }

    fn function(&mut self, function: Math, args: &[Code]) -> TokenStream {
        let at = self.span.first;
        let (name, args, krate) =
            (ident(function.name(), at), self.all(args), &self.emitter.target.krate);
        match function {
            Math::TotalCmp => return quote_spanned!(at=> f64::total_cmp(#(&(#args)),*)),
            Math::PartialCmp => {
                return quote_spanned!(at=> ::core::cmp::PartialOrd::partial_cmp(#(&(#args)),*));
            }
            _ if self.is_generic || function.is_in_core() => {}
            _ => {
                self.require_runtime(function);
                if self.emitter.target.maths == Maths::Libm {
                    return quote_spanned!(at=> <f64 as #krate::Real>::#name(#(#args),*));
                }
            }
        }
        let real = self.real();
        quote_spanned!(at=> #real::#name(#(#args),*))
    }

    /// Reports a function that this item or this build of dimensia cannot call.
    pub fn require_runtime(&mut self, function: Math) {
        if self.is_const && !function.rounds() && function != Math::MulAdd && self.errors.is_empty()
        {
            let error = Diagnostic::mistake(
                self.owner.span,
                OutputMistake::RuntimeInConst {
                    owner: self.owner.to_string(),
                    function: function.name(),
                },
            );
            self.errors.push(error);
        }
        self.require_maths(MathsUse::Function(function.name()));
    }

    fn require_maths(&mut self, what: MathsUse) {
        if self.emitter.target.maths == Maths::None && self.errors.is_empty() {
            let error = Diagnostic::mistake(
                self.owner.span,
                OutputMistake::NeedsMaths { owner: self.owner.to_string(), what },
            );
            self.errors.push(error);
        }
    }

    pub fn mask(&mut self, comparison: Comparison, args: &[Code]) -> (TokenStream, Binding) {
        let at = self.span.first;
        let (real, a, b) = (self.real(), self.expr(&args[0]), self.expr(&args[1]));
        let tokens = match comparison {
            Comparison::NotEqual => {
                return (quote_spanned!(at=> !#real::equal(#a, #b)), Binding::Prefix);
            }
            Comparison::Equal => quote_spanned!(at=> #real::equal(#a, #b)),
            Comparison::Less => quote_spanned!(at=> #real::less(#a, #b)),
            Comparison::Greater => quote_spanned!(at=> #real::less(#b, #a)),
            Comparison::LessEqual => quote_spanned!(at=> #real::less_equal(#a, #b)),
            Comparison::GreaterEqual => quote_spanned!(at=> #real::less_equal(#b, #a)),
        };
        (tokens, Binding::Atom)
    }

    pub fn total(&mut self, operator: Operator, ty: &Ty, items: &Code) -> TokenStream {
        let at = self.span.first;
        let (items, is_sum) = (self.operand(items, Binding::Atom), operator == Operator::Add);
        let is_integer = ty
            .scalar()
            .is_some_and(|scalar| self.emitter.program.inference.is_integer(scalar.class));
        if matches!(ty, Ty::Of(crate::model::Container::Array(_), _)) {
            let nested =
                matches!(crate::model::Grid::of(ty), Some((grid, _)) if grid.columns.is_some());
            return self.runtime(
                if nested {
                    quote_spanned!(at=> rows::sum)
                } else {
                    quote_spanned!(at=> array::sum)
                },
                &[items],
            );
        }
        if self.is_generic && !is_integer && !matches!(ty, Ty::Error) {
            let start = self.expr(&Code::real(if is_sum { -0.0 } else { 1.0 }));
            return if is_sum {
                quote_spanned!(at=> #items.fold(#start, ::core::ops::Add::add))
            } else {
                quote_spanned!(at=> #items.fold(#start, ::core::ops::Mul::mul))
            };
        }
        let ty = Some(self.ty(ty))
            .filter(|ty| !is_integer || ty.to_string() != "_")
            .unwrap_or_else(|| quote_spanned!(at=> i32));
        if is_sum {
            quote_spanned!(at=> #items.sum::<#ty>())
        } else {
            quote_spanned!(at=> #items.product::<#ty>())
        }
    }
}
