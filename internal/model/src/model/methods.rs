//! The methods of slices, `Vec`s, iterators and `Option`s, each one row in Rust's notation.
//!
//! None of them looks at a number, so one signature tells `check` how dimensions flow and `lower`
//! how units do. rustc reads the rows' types, and [`Written`] turns them into data.

use std::cmp::Ordering;

/// A type in a signature.
#[derive(Clone, Copy, Debug)]
pub enum Form {
    /// The receiver's element.
    T,
    /// A second type, decided by the first argument that mentions it.
    U,
    /// A third, which a closure gives.
    V,
    Usize,
    Bool,
    Unit,
    Text,
    Ordering,
    Ref(&'static Form),
    Mut(&'static Form),
    Slice(&'static Form),
    Vec(&'static Form),
    Iter(&'static Form),
    Option(&'static Form),
    /// An array as long as the receiver.
    Array(&'static Form),
    /// Anything that iterates over these.
    Items(&'static Form),
    Pair(&'static Form, &'static Form),
    Fn(&'static [Form], &'static Form),
}

impl Form {
    /// What a reference or container holds.
    pub fn inner(&self) -> Option<&'static Self> {
        match *self {
            Self::Ref(inner)
            | Self::Mut(inner)
            | Self::Slice(inner)
            | Self::Vec(inner)
            | Self::Iter(inner)
            | Self::Option(inner)
            | Self::Array(inner)
            | Self::Items(inner) => Some(inner),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Receiver {
    /// An array, slice, `Vec` or matrix.
    Sequence,
    Array,
    Vec,
    Iterator,
    Option,
}

#[derive(Debug)]
pub struct Method {
    pub receiver: Receiver,
    pub names: &'static [&'static str],
    /// Whether it takes `&mut self`.
    pub mutates: bool,
    pub parameters: &'static [Form],
    pub result: Form,
}

impl Method {
    /// Whether it may change what the receiver holds. An iterator is only advanced.
    pub fn writes(&self) -> bool {
        self.mutates && self.receiver != Receiver::Iterator
    }

    /// Whether its closure's first parameter is carried from one item to the next.
    pub fn accumulates(&self) -> bool {
        matches!(self.parameters, [Form::U, Form::Fn([_, _], _)])
    }
}

/// A type that a row may use.
trait Written {
    const FORM: Form;
}

struct T;
struct U;
struct V;
struct Iter<X>(X);
struct Array<X>(X);
struct Items<X>(X);

macro_rules! written {
    ($([$($generics:tt)*] $ty:ty => $form:expr;)*) => {
        $(impl<$($generics)*> Written for $ty { const FORM: Form = $form; })*
    };
}

written! {
    [] T => Form::T;
    [] U => Form::U;
    [] V => Form::V;
    [] usize => Form::Usize;
    [] bool => Form::Bool;
    [] () => Form::Unit;
    [] &str => Form::Text;
    [] Ordering => Form::Ordering;
    [X: Written + ?Sized] &X => Form::Ref(&X::FORM);
    [X: Written + ?Sized] &mut X => Form::Mut(&X::FORM);
    [X: Written] [X] => Form::Slice(&X::FORM);
    [X: Written] Vec<X> => Form::Vec(&X::FORM);
    [X: Written] Option<X> => Form::Option(&X::FORM);
    [X: Written] Iter<X> => Form::Iter(&X::FORM);
    [X: Written] Array<X> => Form::Array(&X::FORM);
    [X: Written] Items<X> => Form::Items(&X::FORM);
    [X: Written, Y: Written] (X, Y) => Form::Pair(&X::FORM, &Y::FORM);
}

macro_rules! methods {
    ($(impl $receiver:ident { $(fn $($name:ident)|+ ($($parameters:tt)*) $(-> $result:ty)?;)* })*) => {
        pub static METHODS: &[Method] = &[$($(Method {
            receiver: Receiver::$receiver,
            names: &[$(stringify!($name)),+],
            mutates: methods!(@mutates $($parameters)*),
            parameters: methods!(@parameters $($parameters)*),
            result: methods!(@form $($result)?),
        },)*)*];
    };
    (@mutates &mut $($rest:tt)*) => { true };
    (@mutates $($rest:tt)*) => { false };
    (@parameters $(&)? $(mut)? self $(, $name:ident: $(|$($given:ty),*| ->)? $ty:ty)*) => {
        &[$(methods!(@form $([$($given),*] =>)? $ty)),*]
    };
    (@form) => { Form::Unit };
    (@form [$($given:ty),*] => $ty:ty) => { Form::Fn(&[$(<$given>::FORM),*], &<$ty>::FORM) };
    (@form $ty:ty) => { <$ty>::FORM };
}

methods! {
    impl Sequence {
        fn len(&self) -> usize;
        fn is_empty(&self) -> bool;
        fn iter(&self) -> Iter<&T>;
        fn as_slice(&self) -> &[T];
        fn to_vec(&self) -> Vec<T>;
        fn first | last(&self) -> Option<&T>;
        fn get(&self, index: usize) -> Option<&T>;
        fn windows | chunks | chunks_exact(&self, size: usize) -> Iter<&[T]>;
        fn split_at(&self, middle: usize) -> (&[T], &[T]);
        fn iter_mut(&mut self) -> Iter<&mut T>;
        fn as_mut_slice(&mut self) -> &mut [T];
        fn first_mut | last_mut(&mut self) -> Option<&mut T>;
        fn get_mut(&mut self, index: usize) -> Option<&mut T>;
        fn chunks_mut | chunks_exact_mut(&mut self, size: usize) -> Iter<&mut [T]>;
        fn split_at_mut(&mut self, middle: usize) -> (&mut [T], &mut [T]);
        fn swap(&mut self, a: usize, b: usize);
        fn reverse(&mut self);
        fn rotate_left | rotate_right(&mut self, count: usize);
        fn fill(&mut self, value: T);
        fn copy_from_slice | clone_from_slice(&mut self, source: &[T]);
        fn sort_by | sort_unstable_by(&mut self, compare: |&T, &T| -> Ordering);
    }
    impl Array {
        fn map(self, f: |T| -> U) -> Array<U>;
    }
    impl Vec {
        fn push(&mut self, value: T);
        fn pop(&mut self) -> Option<T>;
        fn insert(&mut self, index: usize, value: T);
        fn remove | swap_remove(&mut self, index: usize) -> T;
        fn clear(&mut self);
        fn truncate | reserve(&mut self, count: usize);
        fn resize(&mut self, length: usize, value: T);
        fn retain(&mut self, keep: |&T| -> bool);
        fn extend(&mut self, items: Items<T>);
        fn extend_from_slice(&mut self, source: &[T]);
    }
    impl Iterator {
        fn count | len(self) -> usize;
        fn rev | cycle(self) -> Iter<T>;
        fn skip | take | step_by(self, count: usize) -> Iter<T>;
        fn next(&mut self) -> Option<T>;
        fn last(self) -> Option<T>;
        fn nth(&mut self, index: usize) -> Option<T>;
        fn enumerate(self) -> Iter<(usize, T)>;
        fn zip(self, other: Items<U>) -> Iter<(T, U)>;
        fn chain(self, other: Items<T>) -> Iter<T>;
        fn map(self, f: |T| -> U) -> Iter<U>;
        fn flat_map(self, f: |T| -> Items<U>) -> Iter<U>;
        fn filter_map(self, f: |T| -> Option<U>) -> Iter<U>;
        fn filter | take_while | skip_while(self, keep: |&T| -> bool) -> Iter<T>;
        fn any | all(&mut self, test: |T| -> bool) -> bool;
        fn find(&mut self, test: |&T| -> bool) -> Option<T>;
        fn position(&mut self, test: |T| -> bool) -> Option<usize>;
        fn for_each(self, f: |T| -> ());
        fn fold(self, start: U, f: |U, T| -> U) -> U;
        fn scan(self, start: U, f: |&mut U, T| -> Option<V>) -> Iter<V>;
        fn reduce(self, f: |T, T| -> T) -> Option<T>;
        fn min_by | max_by(self, compare: |&T, &T| -> Ordering) -> Option<T>;
        fn collect(self) -> Vec<T>;
    }
    impl Option {
        fn is_some | is_none(&self) -> bool;
        fn unwrap(self) -> T;
        fn expect(self, message: &str) -> T;
        fn unwrap_or(self, default: T) -> T;
        fn map(self, f: |T| -> U) -> Option<U>;
        fn map_or(self, default: U, f: |T| -> U) -> U;
    }
}

/// Methods of integers that take and give the receiver's type, with their number of arguments.
pub const INTEGER_METHODS: [(&str, usize); 10] = [
    ("abs_diff", 1),
    ("saturating_sub", 1),
    ("saturating_add", 1),
    ("wrapping_sub", 1),
    ("wrapping_add", 1),
    ("wrapping_mul", 1),
    ("div_ceil", 1),
    ("div_euclid", 1),
    ("isqrt", 0),
    ("next_power_of_two", 0),
];
