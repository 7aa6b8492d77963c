//! Ratios that count something, such as a wall over a tile. One folded factor would be rounded,
//! and 4200 mm times 1/600 is just above 7.

use dimensia_units::Scale;

use super::{Lowerer, Value};
use crate::code::{Code, Domain, Op};
use crate::model::{Expr, Node};
use crate::syntax::Operator;

/// The terms of a fraction up to this size multiply most numbers without rounding.
const MAX_TERM: i64 = 1 << 40;

impl Lowerer<'_> {
    /// Notes that `divisor` is divided by, if it is a literal or a constant.
    pub(super) fn note_divisor(&mut self, divisor: &Expr) {
        let size = match &divisor.node {
            Node::Quantity { number, .. } => number.magnitude(),
            Node::Const(index) => {
                self.number_of(*index).and_then(|number| Scale::from_f64(number.abs()))
            }
            _ => None,
        };
        if let Some(size) = size.filter(|size| !self.divisors.contains(size)) {
            self.divisors.push(size);
        }
    }

    /// The divisor, if all that `factor` does is to divide by one that is written.
    pub(super) fn written_divisor(&self, factor: &Scale) -> Option<f64> {
        let cancels =
            |divisor: &&Scale| divisor.try_mul(factor).is_ok_and(|product| product.is_one());
        self.divisors.iter().find(cancels).map(Scale::to_f64).filter(|divisor| divisor.is_normal())
    }

    /// A pure number without its unit, by one division at the end, which is exact whenever the
    /// result is whole. A unit that is no simple fraction is left to be converted as usual.
    pub(super) fn counted(&mut self, value: Value) -> Value {
        // A temperature over a literal may still be on its scale.
        let frame = self.frame(&value.layout).filter(|frame| frame.offset.is_zero());
        let fraction = frame.and_then(|frame| frame.scale.to_rational());
        let Some((top, bottom)) = fraction.map(|f| (f.numerator(), f.denominator())) else {
            return value;
        };
        let is_quotient = matches!(value.code.op, Op::Binary(Operator::Divide, Domain::Real));
        if value.is_constant()
            || top.max(bottom) > MAX_TERM
            || (bottom == 1 && (top == 1 || !is_quotient))
        {
            return value;
        }
        let mut code = value.code;
        let divisor = if is_quotient { code.args.pop() } else { None };
        let dividend = if is_quotient { code.args.remove(0) } else { code };
        let times = |code, factor: i64| {
            Code::arithmetic(Operator::Multiply, code, Code::real(factor as f64))
        };
        let divisor = times(divisor.unwrap_or(Code::real(1.0)), bottom);
        Value::pure(Code::arithmetic(Operator::Divide, times(dividend, top), divisor))
    }
}
