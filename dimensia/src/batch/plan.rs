//! Where a formula's quotients and roots come from: the divider, the multipliers, or both.
//!
//! The two work at the same time, so the busier one sets the pace.

use super::kernel::Operation;
use crate::simd::Divider;

/// How one formula is to run on one kind of processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    /// The quarters of the exact quotients and roots that come from the multipliers.
    pub share: u8,
    /// Whether `#[fast]` takes exact reciprocals and roots in place of refined estimates.
    pub divides: bool,
}

/// Where there are no quick estimates.
pub const DIVIDER_ONLY: Plan = Plan { share: 0, divides: false };

/// The time that each operation takes, in quarters of a multiplication. The divider's times are
/// on the low side, since it keeps to its peak rate and the multipliers do not.
struct Times {
    sum: u64,
    quotient: u64,
    root: u64,
    /// How long the multipliers are held up by starting the divider.
    start: u64,
}

const PRODUCT: u64 = 4;

impl Times {
    const fn of(divider: Divider) -> Self {
        match divider {
            // AMD has adders beside its multipliers; Intel's share their ports.
            Divider::Quick => Self { sum: 2, quotient: 32, root: 60, start: 8 },
            Divider::Slow => Self { sum: 4, quotient: 96, root: 144, start: 8 },
        }
    }

    /// Refining an estimate, which itself counts as two products.
    const fn refining(&self, products: u64, sums: u64) -> u64 {
        (2 + products) * PRODUCT + sums * self.sum
    }
}

/// The work of one register, in the units of [`Times`].
#[derive(Clone, Copy)]
struct Load {
    /// What the multipliers have to do in any case.
    arithmetic: u64,
    /// The exact quotients and roots, if the divider does them all.
    on_divider: u64,
    /// What that leaves to the multipliers.
    starts: u64,
    /// The exact quotients and roots, if the multipliers do them all.
    on_multipliers: u64,
}

impl Load {
    /// Only terms that depend on an argument in `varying` are inside the loop.
    const fn of(
        work: &[(Operation, u64, u32)],
        varying: u64,
        times: &Times,
        divides: bool,
    ) -> Self {
        let (quotient, root) = (times.refining(7, 5), times.refining(9, 6));
        let mut load = Self { arithmetic: 0, on_divider: 0, starts: 0, on_multipliers: 0 };
        let mut index = 0;
        while index < work.len() {
            let (operation, arguments, count) = work[index];
            let (arithmetic, on_divider, on_multipliers) = match operation {
                _ if arguments & varying == 0 => (0, 0, 0),
                Operation::Sum => (times.sum, 0, 0),
                Operation::Product => (PRODUCT, 0, 0),
                Operation::FastRecip if !divides => (times.refining(4, 1), 0, 0),
                Operation::FastSqrt if !divides => (times.refining(6, 4), 0, 0),
                Operation::FastRsqrt if !divides => (times.refining(6, 1), 0, 0),
                // The reciprocal is refined outside the loop.
                Operation::Quotient(divisor) if divisor & varying == 0 => {
                    (0, times.quotient, 4 * PRODUCT + 4 * times.sum)
                }
                Operation::Quotient(_) | Operation::FastRecip => (0, times.quotient, quotient),
                Operation::Root | Operation::FastSqrt => (0, times.root, root),
                Operation::FastRsqrt => (0, times.root + times.quotient, root + quotient),
            };
            let count = count as u64;
            load.arithmetic += arithmetic * count;
            load.on_divider += on_divider * count;
            load.starts += if on_divider > 0 { times.start * count } else { 0 };
            load.on_multipliers += on_multipliers * count;
            index += 1;
        }
        load
    }

    /// The time for four registers, `share` of which leave the divider out.
    const fn time(self, share: u8) -> u64 {
        let (shared, divided) = (share as u64, 4 - share as u64);
        let divider = divided * self.on_divider;
        let multipliers =
            4 * self.arithmetic + divided * self.starts + shared * self.on_multipliers;
        if divider > multipliers { divider } else { multipliers }
    }
}

impl Plan {
    /// The quickest plan. `can_share` says whether the multipliers can give exact results.
    pub const fn choose(
        work: &[(Operation, u64, u32)],
        varying: u64,
        divider: Divider,
        can_share: bool,
    ) -> Self {
        let estimating = Load::of(work, varying, &Times::of(divider), false);
        let dividing = Load::of(work, varying, &Times::of(divider), true);
        let is_fast = estimating.on_divider != dividing.on_divider;
        let (mut best, mut least) = (DIVIDER_ONLY, estimating.time(0));
        let mut share = 0;
        while share <= if can_share { 4 } else { 0 } {
            // Sharing keeps both sides near their peak rates, which unaligned loads spoil.
            let time = dividing.time(share) + if share > 0 { dividing.time(share) / 8 } else { 0 };
            if time < least {
                (best, least) = (Self { share, divides: is_fast }, time);
            }
            share = if share == 0 { 1 } else { 2 * share };
        }
        best
    }

    /// Whether the loop has no quotient or root.
    pub const fn only_multiplies(work: &[(Operation, u64, u32)], varying: u64) -> bool {
        Load::of(work, varying, &Times::of(Divider::Quick), true).on_divider == 0
    }

    pub const fn is(self, other: Self) -> bool {
        self.share == other.share && self.divides == other.divides
    }
}

#[cfg(test)]
mod tests {
    use super::Operation::{FastRecip, FastRsqrt, Product, Quotient, Root};
    use super::*;

    fn plans(work: &[(Operation, u64, u32)]) -> [(u8, bool); 2] {
        [Divider::Quick, Divider::Slow].map(|divider| {
            let plan = Plan::choose(work, 0b01, divider, true);
            (plan.share, plan.divides)
        })
    }

    #[test]
    fn the_multipliers_help_only_while_the_divider_is_the_limit() {
        assert_eq!(plans(&[(Root, 1, 1), (Quotient(1), 1, 1)]), [(2, false); 2]);
        assert_eq!(plans(&[(Quotient(1), 1, 1), (Product, 1, 6)]), [(0, false), (2, false)]);
        assert_eq!(plans(&[(Quotient(1), 1, 1), (Product, 1, 40)]), [(0, false); 2]);
    }

    #[test]
    fn a_slight_gain_is_not_worth_sharing() {
        assert_eq!(plans(&[(Quotient(1), 1, 1), (Product, 1, 3)])[0], (0, false));
    }

    #[test]
    fn a_fixed_divisor_is_cheap_enough_to_leave_a_slow_divider_out() {
        assert_eq!(plans(&[(Quotient(0b10), 0b11, 1)])[1], (4, false));
    }

    #[test]
    fn work_outside_the_loop_does_not_count() {
        assert_eq!(plans(&[(Root, 0b10, 5), (Product, 1, 1)]), [(0, false); 2]);
    }

    #[test]
    fn fast_formulas_divide_where_the_divider_would_be_idle() {
        assert_eq!(plans(&[(FastRecip, 1, 1), (Product, 1, 6)]), [(0, true), (0, false)]);
        assert_eq!(plans(&[(FastRsqrt, 1, 1), (Product, 1, 2)]), [(0, false); 2]);
    }
}
