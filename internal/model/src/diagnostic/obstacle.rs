//! Why a body cannot be run symbolically, as a clause that follows "because".

use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    /// A mistake that has its own error.
    Reported,
    /// In the body itself, or in the function that it calls.
    Body {
        callee: Option<String>,
        cause: Cause,
    },
    /// With this message.
    Panics(String),
    UnwritableValue,
    VariableSize,
    VariableOutOfReach,
    /// A local that a derivative cannot be followed through.
    Local(String, Tangle),
    EffectInLet,
    /// A constant whose name another one in the body has too.
    HiddenConstant(String),
}

/// What is the matter with a local.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tangle {
    DependsThroughPattern,
    DependsThroughAssignment,
    DependsAndIsMut,
    ChangesAfterItsLet,
    ChangesAfterItsUse,
}

macro_rules! causes {
    ($($variant:ident $clause:literal)*) => {
        /// What a body has or does that a graph cannot hold.
        #[derive(Clone, Debug, PartialEq)]
        pub enum Cause {
            /// A method or constant of this name.
            Uses(String),
            $($variant),*
        }

        impl Cause {
            /// One word, by which an import carries it.
            pub fn encode(&self) -> String {
                match self {
                    Self::Uses(name) => format!("={name}"),
                    $(Self::$variant => stringify!($variant).into()),*
                }
            }

            pub fn decode(word: &str) -> Option<Self> {
                match word {
                    $(stringify!($variant) => Some(Self::$variant),)*
                    _ => Some(Self::Uses(word.strip_prefix('=')?.into())),
                }
            }
        }

        impl fmt::Display for Cause {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    Self::Uses(name) => write!(f, "uses `{name}`"),
                    $(Self::$variant => f.write_str($clause)),*
                }
            }
        }
    };
}

causes! {
    TooLarge "is too large once its loops and calls are written out"
    TooLargeToImport "is too large to be imported as a formula"
    NotImportable "cannot be imported as a formula"
    TooManyNumbers "takes too many numbers"
    Recursive "is recursive"
    LongChain "rests on too long a chain of functions that are defined after their callers"
    AlwaysPanics "always panics"
    Assertion "has an `assert!` or `panic!`"
    Unchecked "has `unchecked!`"
    KnownToRustc "has a constant or a default that only rustc knows"
    LateVariable "has a variable that is set later or is generic"
    OpenLoop "has a `while` or `loop`"
    Jump "has a `break` or `continue`"
    Return "has a `return`"
    Match "has a `match` or an `Option`"
    Pattern "has a pattern that cannot be followed"
    LoopLength "has a loop whose length is not a constant"
    ArrayLength "has an array whose length is not a small constant"
    NotConstant "has a loop, length or index that is not a small constant"
    OutOfBounds "has an index out of bounds"
    Growable "has a slice, `Vec` or `Option`"
    Slicing "takes a slice"
    MutableReference "has a `&mut` reference"
    U128 "has a `u128`"
    CoreFunction "uses a `u128`, an ordering, or a function of `core`"
    OpaqueValue "has a value that cannot be taken apart"
    OpaqueBranches "has branches whose values cannot be taken apart"
    LargeDeterminant "has the determinant of a large matrix"
    FlatMatrixIndex "indexes a matrix with one number"
    EffectInIndex "has an index with an effect"
    EffectInPlace "assigns to a place whose index has an effect"
    EffectInCondition "has a condition with an effect"
    EffectInBranch "has a branch with an effect"
    CapturingClosure "has a closure that changes or copies a variable"
    IndirectClosure "calls a closure that does not use the variable directly"
    IndirectChange "changes a value through a reference or method"
    OutsideVector "adds to a vector from outside the formula"
    OutsideVariable "assigns to a variable from outside the formula"
    OutsidePart "assigns to part of a value from outside the formula"
    OutsideStruct "copies a struct from outside the formula"
    MixedIntegers "adds a count that depends on real numbers to an integer of any size"
    WritesStruct "writes to a struct, whose numbers are `f64`"
    BuildsStruct "builds a struct, whose numbers are `f64`"
    KeepsMatrix "keeps one of nalgebra's vectors or matrices, whose numbers are `f64`"
    ComparedReals "has an `assert!`, `while` or `bool` that depends on a comparison of reals"
    NotReals "gives something other than reals"
}

impl Obstacle {
    /// This obstacle as a caller of `function` meets it. The innermost callee keeps the blame.
    pub fn within(self, function: &str) -> Self {
        match self {
            Self::Body { callee: None, cause } => {
                Self::Body { callee: Some(function.into()), cause }
            }
            other => other,
        }
    }
}

impl From<Cause> for Obstacle {
    fn from(cause: Cause) -> Self {
        Self::Body { callee: None, cause }
    }
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Reported => f.write_str("it has an error"),
            Self::Body { callee: None, cause } => write!(f, "it {cause}"),
            Self::Body { callee: Some(callee), cause } => write!(f, "`{callee}` {cause}"),
            Self::Panics(message) => write!(f, "it panics: {message}"),
            Self::UnwritableValue => f.write_str("its value cannot be written down here"),
            Self::VariableSize => f.write_str("its size is not a constant"),
            Self::VariableOutOfReach => f.write_str("the variable is out of reach"),
            Self::Local(name, tangle) => write!(f, "`{name}` {}", tangle.clause()),
            Self::EffectInLet => f.write_str(
                "a `let` that it uses also has an `unchecked!` or a call with an effect",
            ),
            Self::HiddenConstant(name) => {
                write!(f, "a `let` that it uses has `{name}`, which may be another constant here")
            }
        }
    }
}

impl Tangle {
    fn clause(self) -> &'static str {
        match self {
            Self::DependsThroughPattern => {
                "depends on the variable through a loop, closure or `match`"
            }
            Self::DependsThroughAssignment => "depends on the variable through an assignment",
            Self::DependsAndIsMut => "depends on the variable and is `mut`",
            Self::ChangesAfterItsLet => "may change between its `let` and here",
            Self::ChangesAfterItsUse => "may change between a `let` that uses it and here",
        }
    }
}
