//! No text panics the parsers, what they accept prints as text that reads back, and two accepted
//! quantities (on either side of a `;`) combine without a panic.

#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use dimensia_core::{
    Dimension, Quantity, QuantityError, QuantityErrorKind, Rational, System, Unit,
};

trait Text: FromStr<Err = QuantityError> + Display + Debug + PartialEq {}
impl<T: FromStr<Err = QuantityError> + Display + Debug + PartialEq> Text for T {}

fn reads_back<T: Text>(value: &T) {
    let printed = value.to_string();
    match printed.parse::<T>() {
        Ok(again) => assert_eq!((again.to_string(), &again), (printed, value)),
        // Exponents near 2^63 can overflow when they are summed in another order.
        Err(error) => assert_eq!(error.kind(), QuantityErrorKind::OutOfRange),
    }
}

fn read<T: Text>(text: &str) -> Option<T> {
    text.parse().ok().inspect(reads_back)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (left, right) = text.split_once(';').unwrap_or((text, "1"));
    read::<Dimension>(left);
    read::<Unit>(left);
    if let (Some(a), Some(b)) = (read::<Quantity>(left), read::<Quantity>(right)) {
        assert_eq!(a.partial_cmp(&b), b.partial_cmp(&a).map(|order| order.reverse()));
        let results = [&a + &b, &a - &b, &a * &b, &a / &b, a.try_pow(Rational::HALF)];
        for result in results.into_iter().flatten() {
            reads_back(&result);
        }
        let _ = System::new(&[a.clone(), b]).map(|system| system.value_of(&a));
    }
});
