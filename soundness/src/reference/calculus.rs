//! Finite differences, with an estimate of their own error.

use super::functions::Vector;
use super::number::{Number, n, require, took, traced};

/// The widest step, relative to the variable.
const STEP: f64 = 1.0 / 512.0;

/// Central differences at three steps, extrapolated twice. They must all lie on one branch.
pub fn slope(x: Number, function: impl Fn(Number) -> Number) -> Number {
    let (_, path) = traced(|| function(x));
    took(path);
    let at = |step: f64| {
        let (value, taken) = traced(|| function(x + n(step)));
        require(taken == path);
        value
    };
    let central = |step: f64| (at(step) - at(-step)) / n(2.0 * step);
    let [wide, middle, narrow] = [1.0, 0.5, 0.25].map(|part| central(part * STEP * x.value.abs()));
    let [rough, fine] = [(wide, middle), (middle, narrow)].map(|(a, b)| (n(4.0) * b - a) / n(3.0));
    // Far from converging, the estimate of the error means nothing.
    require((wide.value - narrow.value).abs() <= 0.01 * narrow.value.abs() + 10.0 * narrow.error);
    Number { error: fine.error + (fine.value - rough.value).abs(), ..fine }
}

pub fn gradient(at: Vector, function: impl Fn(Vector) -> Number) -> Vector {
    [0, 1, 2].map(|axis| {
        slope(at[axis], |x| function([0, 1, 2].map(|i| if i == axis { x } else { at[i] })))
    })
}
