//! How to make a sample of a type and how to list its numbers, for std's types.

use std::cmp::Ordering;
use std::time::Duration;

use crate::run::{Claim, Output, Run};

/// As many as a 3 × 3 matrix has.
const SEQUENCE_LENGTH: usize = 9;

pub trait Sample {
    fn sample(run: &Run, claim: &Claim) -> Self;
}

pub trait Numbers {
    fn list(&self, claim: &Claim, outputs: &mut Vec<Output>);
}

/// Implements `Sample` by an expression for each type.
macro_rules! samples {
    ($run:ident, $claim:ident; $($ty:ty => $sample:expr;)*) => {$(
        impl Sample for $ty {
            #[allow(unused_variables)]
            fn sample($run: &Run, $claim: &Claim) -> Self {
                $sample
            }
        }
    )*};
}

/// Implements `Numbers` by a value that has the same ones, and perhaps one with pure numbers.
macro_rules! numbers {
    ($it:ident; $($($ty:ty),+ => $same:expr $(, pure $pure:expr)?;)*) => {$(
        numbers!(@each $it, [$($ty),+], $same, ($($pure)?));
    )*};
    (@each $it:ident, [$($ty:ty),+], $same:expr, $pure:expr) => {$(
        impl Numbers for $ty {
            #[allow(unused_variables, unused_parens)]
            fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
                let $it = self;
                $same.list(claim, outputs);
                $pure.list(&Claim::Pure, outputs);
            }
        }
    )+};
}
pub(crate) use {numbers, samples};

samples! { run, claim;
    f64 => run.scale(run.fraction(claim), claim);
    f32 => f64::sample(run, claim) as f32;
    bool => run.draw(&Claim::Pure) % 4 != 3;
    Ordering => Ordering::Less;
    String => "text".into();
    Duration => Duration::from_secs_f64(run.sample(claim));
    () => ();
}

numbers! { it;
    f32 => f64::from(*it);
    bool => (), pure u8::from(*it);
    Ordering => (), pure *it as i8;
    Duration => it.as_secs_f64();
}

impl Numbers for f64 {
    fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
        outputs.push(Output::new(*self, 0.0, claim));
    }
}

impl Numbers for () {
    fn list(&self, _: &Claim, _: &mut Vec<Output>) {}
}

impl Numbers for str {
    fn list(&self, _: &Claim, _: &mut Vec<Output>) {}
}

macro_rules! integers {
    ($($ty:ty),*) => {$(
        impl Sample for $ty {
            fn sample(run: &Run, claim: &Claim) -> Self {
                if matches!(claim, Claim::Pure) {
                    return 1;
                }
                // A large one and a small one in turn, so that a quotient keeps some digits.
                let size: f64 = [90_000.0, 300.0][run.draw(claim) % 2];
                (size.min(f64::from(Self::MAX as f32 / 16.0).floor()) * claim.factor()) as Self
            }
        }

        impl Numbers for $ty {
            fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
                outputs.push(Output::new(*self as f64, 1.0, claim));
            }
        }
    )*};
}
integers!(i8, i16, i32, i64, isize, u8, u16, u32, u64, u128, usize);

macro_rules! tuples {
    ($(($($part:ident $position:tt),*))*) => {$(
        impl<$($part: Sample),*> Sample for ($($part,)*) {
            fn sample(run: &Run, claim: &Claim) -> Self {
                ($($part::sample(run, claim.part($position)),)*)
            }
        }

        impl<$($part: Numbers),*> Numbers for ($($part,)*) {
            fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
                $(self.$position.list(claim.part($position), outputs);)*
            }
        }
    )*};
}
tuples! {
    (T 0, U 1)
    (T 0, U 1, V 2)
    (T 0, U 1, V 2, W 3)
    (T 0, U 1, V 2, W 3, X 4)
    (T 0, U 1, V 2, W 3, X 4, Y 5)
    (T 0, U 1, V 2, W 3, X 4, Y 5, Z 6)
    (T 0, U 1, V 2, W 3, X 4, Y 5, Z 6, A 7)
    (T 0, U 1, V 2, W 3, X 4, Y 5, Z 6, A 7, B 8)
    (T 0, U 1, V 2, W 3, X 4, Y 5, Z 6, A 7, B 8, C 9)
    (T 0, U 1, V 2, W 3, X 4, Y 5, Z 6, A 7, B 8, C 9, D 10)
    (T 0, U 1, V 2, W 3, X 4, Y 5, Z 6, A 7, B 8, C 9, D 10, E 11)
}

impl<T: Sample> Sample for Vec<T> {
    fn sample(run: &Run, claim: &Claim) -> Self {
        (0..SEQUENCE_LENGTH).map(|_| run.sample(claim)).collect()
    }
}

impl<T: Sample, const N: usize> Sample for [T; N] {
    fn sample(run: &Run, claim: &Claim) -> Self {
        std::array::from_fn(|_| run.sample(claim))
    }
}

impl<T: Sample> Sample for Option<T> {
    fn sample(run: &Run, claim: &Claim) -> Self {
        Some(run.sample(claim))
    }
}

impl<T: Sample, E> Sample for Result<T, E> {
    fn sample(run: &Run, claim: &Claim) -> Self {
        Ok(run.sample(claim.part(0)))
    }
}

impl<T: Numbers> Numbers for [T] {
    fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
        for item in self {
            item.list(claim, outputs);
        }
    }
}

impl<T: Numbers, E: Numbers> Numbers for Result<T, E> {
    fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
        match self {
            Ok(value) => value.list(claim.part(0), outputs),
            Err(error) => error.list(claim.part(1), outputs),
        }
    }
}

/// Implements `Numbers` for a type that lends its contents.
macro_rules! holders {
    ($it:ident; $([$($generics:tt)*] $ty:ty => $contents:expr;)*) => {$(
        impl<$($generics)*> Numbers for $ty {
            fn list(&self, claim: &Claim, outputs: &mut Vec<Output>) {
                let $it = self;
                ($contents).list(claim, outputs);
            }
        }
    )*};
}
pub(crate) use holders;

holders! { it;
    [T: Numbers + ?Sized] &T => **it;
    [T: Numbers + ?Sized] &mut T => **it;
    [T: Numbers + ?Sized] Box<T> => **it;
    [T: Numbers] Vec<T> => it[..];
    [T: Numbers] Option<T> => it.as_slice();
    [T: Numbers, const N: usize] [T; N] => it[..];
}
