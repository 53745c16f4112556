//! A count, and its run from one degree to the next.

use num_bigint::BigUint;

use super::{
    forecast,
    rewriter::{Order, Rules},
    tables::{AnyTables, Tables, bytes_waiting},
    widths::Widths,
};
use crate::{
    cogrowth::{
        counts::Cogrowth,
        error::{CogrowthError, MAX_SHARES, within_limit},
    },
    control::{Cancelled, Control},
};

/// A count of the trivial words in x0 and x1. Its time and memory grow by about 1.8 for every two letters.
#[derive(Clone, Copy)]
pub struct Plan {
    last: usize,
    pub(super) widths: Widths,
    pub(super) order: Order,
    pub(super) shares: usize,
}

/// One share of a count, under way.
pub struct Run {
    pub(super) plan: Plan,
    /// From 0.
    pub(super) share: usize,
    /// Of the next table to expand.
    pub(super) degree: usize,
    pub(super) tables: Box<dyn AnyTables>,
    rules: Rules,
}

fn empty_tables(widths: Widths, limbs: usize) -> Box<dyn AnyTables> {
    match limbs {
        3 => Box::new(Tables::<3>::new(widths)),
        4 => Box::new(Tables::<4>::new(widths)),
        _ => Box::new(Tables::<5>::new(widths)),
    }
}

impl Plan {
    /// For every length up to `last`.
    pub fn new(last: usize, order: Order) -> Result<Self, CogrowthError> {
        within_limit(last).map(|()| Self { last, widths: Widths::new(last / 2), order, shares: 1 })
    }

    /// The same count in so many shares, which can be run apart. The recurrence is linear, so their sums add up.
    ///
    /// Like words in different shares are not merged. So each takes less memory than the whole, and together they take
    /// much more time.
    pub fn in_shares(self, shares: usize) -> Result<Self, CogrowthError> {
        (1..=MAX_SHARES).contains(&shares).then_some(Self { shares, ..self }).ok_or(CogrowthError::Shares(shares))
    }

    /// How many shares there are.
    pub fn shares(&self) -> usize {
        self.shares
    }

    /// Every share computes the same tables below this degree, and then keeps only its own entries. A later degree would
    /// lose less merging, but what comes before it would already take more memory than one share does.
    fn parting_degree(&self) -> usize {
        (self.widths.half / 7).saturating_sub(usize::from(self.shares > 16))
    }

    /// An estimate of the bytes that one share takes.
    pub fn expected_memory(&self) -> u64 {
        forecast::bytes(self.widths, self.order, self.shares)
    }

    /// The bytes that each thread adds to that.
    pub fn memory_for_each_thread(&self) -> u64 {
        bytes_waiting(self.widths)
    }

    pub(super) fn empty_run(&self, share: usize) -> Run {
        let tables = empty_tables(self.widths, self.widths.limbs());
        Run { plan: *self, share, degree: 0, tables, rules: Rules::new(self.widths.half) }
    }

    /// Step 1, for one share from 0.
    pub fn start(&self, share: usize) -> Run {
        self.empty_run(share).seeded()
    }

    /// Every share in turn. The counts are checked before they are given.
    pub fn count(&self, control: Control) -> Result<Cogrowth, CogrowthError> {
        self.count_by(control, |share, control| self.start(share).finish(control, |_| Ok(())))
    }

    /// The same, for a caller that finds each share's sums in its own way.
    pub fn count_by<E: From<CogrowthError>>(
        &self,
        mut control: Control,
        mut sums_of: impl FnMut(usize, Control) -> Result<Vec<BigUint>, E>,
    ) -> Result<Cogrowth, E> {
        let modulus = BigUint::from(1u8) << (64 * self.widths.limbs() - self.widths.key.0 as usize);
        let mut closed = vec![BigUint::ZERO; self.widths.half + 1];
        for share in 0..self.shares {
            let [from, to] = [share, share + 1].map(|done| done as f64 / self.shares as f64);
            for (total, sum) in closed.iter_mut().zip(sums_of(share, control.stage(from, to))?) {
                *total = (&*total + sum) % &modulus;
            }
        }
        Ok(Cogrowth::from_closed(&closed, self.last)?)
    }
}

impl Run {
    fn seeded(mut self) -> Self {
        self.tables.seed(&self.rules);
        self
    }

    /// Step 2 for each degree that is left, with a call of `after_step` after each. It gives the share's sums.
    pub fn finish<E: From<Cancelled>>(
        mut self,
        mut control: Control,
        mut after_step: impl FnMut(&mut Self) -> Result<(), E>,
    ) -> Result<Vec<BigUint>, E> {
        let half = self.plan.widths.half;
        while self.degree < half {
            if self.plan.shares > 1 && self.degree == self.plan.parting_degree() {
                self.tables.keep_share(self.share, self.plan.shares);
            }
            let [from, to] = [self.degree, self.degree + 1].map(|degree| forecast::share_before(degree, half));
            self.tables.expand(self.degree, &self.rules, self.plan.order, control.stage(from, to))?;
            self.degree += 1;
            after_step(&mut self)?;
        }
        Ok(self.tables.closed())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cogrowth::MAX_LAST;

    #[test]
    fn the_widths_for_long_counts_give_the_same_short_ones() {
        let plan = Plan::new(36, Order::Usual).unwrap();
        for half in [32, 38, MAX_LAST / 2] {
            let widths = Widths { half: 18, ..Widths::new(half) };
            let wide = Run { tables: empty_tables(widths, Widths::new(half).limbs()), ..plan.empty_run(0) };
            let closed = wide.seeded().finish(Control::new(), |_| Ok::<(), Cancelled>(())).unwrap();
            assert_eq!(Cogrowth::from_closed(&closed, 36), plan.count(Control::new()));
        }
    }
}
