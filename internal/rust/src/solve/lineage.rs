//! Which reading of each earlier temperature a reading comes from.
//!
//! `t - 273.15` may be in °C or be an interval, but it is the same one of those at each use.

/// Four bits for each number that had several readings: none set, or the position of one plus 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lineage(u128);

/// One such number in a function. Past the last, readings are no longer told apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fork(u32);

const BITS: u32 = 4;
const FORKS: u32 = u128::BITS / BITS;
const MASK: u128 = (1 << BITS) - 1;

impl Fork {
    pub fn next(self) -> Self {
        Self(self.0.saturating_add(1))
    }
}

impl Lineage {
    /// This lineage, continued by the reading at `position` of `fork`.
    pub fn through(self, fork: Fork, position: usize) -> Self {
        if fork.0 >= FORKS || position as u128 >= MASK {
            return self;
        }
        Self(self.0 | (position as u128 + 1) << (fork.0 * BITS))
    }

    /// Both lineages, unless they read some number differently.
    pub fn and(self, other: Self) -> Option<Self> {
        let agree = self.0 == 0
            || other.0 == 0
            || (0..FORKS).all(|fork| {
                let [a, b] = [self, other].map(|own| own.0 >> (fork * BITS) & MASK);
                a == 0 || b == 0 || a == b
            });
        agree.then_some(Self(self.0 | other.0))
    }

    /// The first fork that comes after all of its own.
    pub fn end(self) -> Fork {
        Fork((u128::BITS - self.0.leading_zeros()).div_ceil(BITS))
    }

    /// Without `fork` and those after it.
    pub fn before(self, fork: Fork) -> Self {
        match 1u128.checked_shl(fork.0.saturating_mul(BITS)) {
            Some(bit) => Self(self.0 & (bit - 1)),
            None => self,
        }
    }
}
