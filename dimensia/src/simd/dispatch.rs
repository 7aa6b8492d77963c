//! Which instruction set is used.

use core::cell::Cell;
use core::fmt;
use std::sync::LazyLock;

use super::{Float, Vector};

/// A family of vector instructions that batch functions can run on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InstructionSet {
    /// Whatever the compiler's target guarantees, such as SSE2.
    Portable,
    /// 128-bit vectors on 64-bit Arm.
    Neon,
    /// 256-bit vectors with fused multiply-add on x86-64.
    Avx2,
    /// 512-bit vectors on x86-64.
    Avx512,
}

impl InstructionSet {
    /// Those that this processor has, the quickest first.
    #[doc(hidden)]
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Avx512, Self::Avx2, Self::Neon, Self::Portable]
            .into_iter()
            .filter(|set| set.is_available())
    }

    #[inline]
    fn is_available(self) -> bool {
        match self {
            Self::Portable => true,
            Self::Neon => cfg!(all(target_arch = "aarch64", target_feature = "neon")),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => super::avx2::is_available(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => super::avx512::is_available(),
            #[cfg(not(target_arch = "x86_64"))]
            Self::Avx2 | Self::Avx512 => false,
        }
    }
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Portable => "portable",
            Self::Neon => "NEON",
            Self::Avx2 => "AVX2",
            Self::Avx512 => "AVX-512",
        })
    }
}

std::thread_local! {
    static FORCED: Cell<Option<InstructionSet>> = const { Cell::new(None) };
}

/// The instruction set that batch functions use: the widest that this processor has.
///
/// ```
/// println!("running on {}", dimensia::batch::instruction_set());
/// ```
#[inline]
pub fn instruction_set() -> InstructionSet {
    static BEST: LazyLock<InstructionSet> =
        LazyLock::new(|| InstructionSet::available().next().unwrap_or(InstructionSet::Portable));
    FORCED.get().unwrap_or_else(|| *BEST)
}

/// Makes the batch calls that `work` starts on this thread use `set`. For tests and benchmarks.
///
/// # Panics
///
/// If the processor lacks `set`.
pub fn with_instruction_set<T>(set: InstructionSet, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<InstructionSet>);
    impl Drop for Restore {
        fn drop(&mut self) {
            FORCED.set(self.0);
        }
    }
    assert!(set.is_available(), "this processor has no {set}");
    let _restore = Restore(FORCED.replace(Some(set)));
    work()
}

/// Work that can be done with the vectors of any instruction set.
pub trait Task<T: Float> {
    type Output;

    /// Must be `#[inline(always)]`, as must what it calls with `V`: see [`Vector::enabled`].
    fn run<V: Vector<Element = T>>(self) -> Self::Output;
}

/// Runs `task` with the vectors of `set`, or with portable ones if the processor lacks it.
#[inline]
pub fn dispatch<T: Float, W: Task<T>>(set: InstructionSet, task: W) -> W::Output {
    #[inline(always)]
    fn enter<V: Vector, W: Task<V::Element>>(task: W) -> W::Output {
        V::enabled(
            #[inline(always)]
            || task.run::<V>(),
        )
    }
    match set {
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx512 if set.is_available() => enter::<T::Avx512, W>(task),
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx2 if set.is_available() => enter::<T::Avx2, W>(task),
        _ => enter::<T::Portable, W>(task),
    }
}
