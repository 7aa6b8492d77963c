//! No text panics the parsers, what they accept prints as text that reads back, and two accepted
//! quantities (on either side of a `;`) combine without a panic.

#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use dimensia_core::{Dimension, Quantity, QuantityError, Rational, System, Unit};

fn read<T: FromStr<Err = QuantityError> + Display + Debug>(text: &str) -> Option<T> {
    let value: T = text.parse().ok()?;
    let printed = value.to_string();
    assert_eq!(printed.parse::<T>().expect("printed text parses").to_string(), printed);
    Some(value)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (left, right) = text.split_once(';').unwrap_or((text, "1"));
    read::<Dimension>(left);
    if let Some(unit) = read::<Unit>(left) {
        assert_eq!(unit.to_string().parse(), Ok(unit));
    }
    if let (Some(a), Some(b)) = (read::<Quantity>(left), read::<Quantity>(right)) {
        assert_eq!(a.partial_cmp(&b), b.partial_cmp(&a).map(|order| order.reverse()));
        let results = [&a + &b, &a - &b, &a * &b, &a / &b, a.try_pow(Rational::HALF)];
        for result in results.into_iter().flatten() {
            assert_eq!(read(&result.to_string()), Some(result));
        }
        let _ = System::new(&[a.clone(), b]).map(|system| system.value_of(&a));
    }
});
