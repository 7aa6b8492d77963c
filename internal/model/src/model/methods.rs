//! The methods of slices, `Vec`s, iterators and `Option`s, as polymorphic signatures.
//!
//! None of them looks at a number, so one signature tells `check` how dimensions flow and `lower`
//! how units do.

/// A type in a signature.
#[derive(Clone, Copy, Debug)]
pub enum Form {
    /// The receiver's element.
    T,
    /// A second type, decided by the first argument that mentions it.
    U,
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
    /// Whether it may change what the receiver holds.
    pub writes: bool,
    pub parameters: &'static [Form],
    pub result: Form,
}

macro_rules! methods {
    ($($receiver:ident $access:ident [$($name:ident)*] ($($parameter:expr),*) -> $result:expr;)*) => {
        pub static METHODS: &[Method] = {
            use Form::*;
            const READS: bool = false;
            const WRITES: bool = true;
            &[$(Method {
                receiver: Receiver::$receiver,
                names: &[$(stringify!($name)),*],
                writes: $access,
                parameters: &[$($parameter),*],
                result: $result,
            }),*]
        };
    };
}

methods! {
    Sequence READS [len] () -> Usize;
    Sequence READS [is_empty] () -> Bool;
    Sequence READS [iter] () -> Iter(&Ref(&T));
    Sequence READS [as_slice] () -> Ref(&Slice(&T));
    Sequence READS [to_vec] () -> Vec(&T);
    Sequence READS [first last] () -> Option(&Ref(&T));
    Sequence READS [get] (Usize) -> Option(&Ref(&T));
    Sequence READS [windows chunks chunks_exact] (Usize) -> Iter(&Ref(&Slice(&T)));
    Sequence READS [split_at] (Usize) -> Pair(&Ref(&Slice(&T)), &Ref(&Slice(&T)));
    Sequence WRITES [iter_mut] () -> Iter(&Mut(&T));
    Sequence WRITES [as_mut_slice] () -> Mut(&Slice(&T));
    Sequence WRITES [first_mut last_mut] () -> Option(&Mut(&T));
    Sequence WRITES [get_mut] (Usize) -> Option(&Mut(&T));
    Sequence WRITES [chunks_mut chunks_exact_mut] (Usize) -> Iter(&Mut(&Slice(&T)));
    Sequence WRITES [split_at_mut] (Usize) -> Pair(&Mut(&Slice(&T)), &Mut(&Slice(&T)));
    Sequence WRITES [swap] (Usize, Usize) -> Unit;
    Sequence WRITES [reverse] () -> Unit;
    Sequence WRITES [rotate_left rotate_right] (Usize) -> Unit;
    Sequence WRITES [fill] (T) -> Unit;
    Sequence WRITES [copy_from_slice clone_from_slice] (Ref(&Slice(&T))) -> Unit;
    Sequence WRITES [sort_by sort_unstable_by] (Fn(&[Ref(&T), Ref(&T)], &Ordering)) -> Unit;
    Array READS [map] (Fn(&[T], &U)) -> Array(&U);
    Vec WRITES [push] (T) -> Unit;
    Vec WRITES [pop] () -> Option(&T);
    Vec WRITES [insert] (Usize, T) -> Unit;
    Vec WRITES [remove swap_remove] (Usize) -> T;
    Vec WRITES [clear] () -> Unit;
    Vec WRITES [truncate reserve] (Usize) -> Unit;
    Vec WRITES [resize] (Usize, T) -> Unit;
    Vec WRITES [retain] (Fn(&[Ref(&T)], &Bool)) -> Unit;
    Vec WRITES [extend] (Items(&T)) -> Unit;
    Vec WRITES [extend_from_slice] (Ref(&Slice(&T))) -> Unit;
    Iterator READS [count len] () -> Usize;
    Iterator READS [rev cycle] () -> Iter(&T);
    Iterator READS [skip take step_by] (Usize) -> Iter(&T);
    Iterator READS [next last] () -> Option(&T);
    Iterator READS [nth] (Usize) -> Option(&T);
    Iterator READS [enumerate] () -> Iter(&Pair(&Usize, &T));
    Iterator READS [zip] (Items(&U)) -> Iter(&Pair(&T, &U));
    Iterator READS [chain] (Items(&T)) -> Iter(&T);
    Iterator READS [map] (Fn(&[T], &U)) -> Iter(&U);
    Iterator READS [flat_map] (Fn(&[T], &Items(&U))) -> Iter(&U);
    Iterator READS [filter_map] (Fn(&[T], &Option(&U))) -> Iter(&U);
    Iterator READS [filter take_while skip_while] (Fn(&[Ref(&T)], &Bool)) -> Iter(&T);
    Iterator READS [any all] (Fn(&[T], &Bool)) -> Bool;
    Iterator READS [find] (Fn(&[Ref(&T)], &Bool)) -> Option(&T);
    Iterator READS [position] (Fn(&[T], &Bool)) -> Option(&Usize);
    Iterator READS [for_each] (Fn(&[T], &Unit)) -> Unit;
    Iterator READS [fold] (U, Fn(&[U, T], &U)) -> U;
    Iterator READS [reduce] (Fn(&[T, T], &T)) -> Option(&T);
    Iterator READS [min_by max_by] (Fn(&[Ref(&T), Ref(&T)], &Ordering)) -> Option(&T);
    Iterator READS [collect] () -> Vec(&T);
    Option READS [is_some is_none] () -> Bool;
    Option READS [unwrap] () -> T;
    Option READS [expect] (Text) -> T;
    Option READS [unwrap_or] (T) -> T;
    Option READS [map] (Fn(&[T], &U)) -> Option(&U);
    Option READS [map_or] (U, Fn(&[T], &U)) -> U;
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
