//! The premises that carry the inequalities to greater excesses: section 5 of `docs/mathematics/certificate.md`.
//!
//! Raising one half's excess multiplies U and V by a base. If the moves stay the same and no successor has a greater
//! base than the state itself, then the left side of each inequality grows no faster than the right.

use super::{
    claim::{Claim, Condition, Premise},
    surd::Surd,
    witness::{Function, Witness, base, may_need_v},
};
use crate::{group::Forest, growth::automaton::states::State};

fn raised(mut state: State, forest: Forest) -> State {
    match forest {
        Forest::Top => state.top.excess += 1,
        Forest::Bottom => state.bottom.excess += 1,
    }
    state
}

impl Witness<'_> {
    pub fn premises_for_raising(&self, state: State, forest: Forest) -> Vec<Condition> {
        let premise = |premise, left, right| Condition { claim: Claim::Raising(forest, premise), left, right };
        let none_of = |name, exceptions: usize| premise(name, Surd::whole(exceptions as i32), Surd::whole(0));

        let mut premises = vec![none_of(Premise::MovesStay, self.moves_that_change(state, forest))];
        for function in [Function::U, Function::V] {
            let unscaled = self.values_that_do_not_scale(function, state, forest);
            premises.push(none_of(Premise::ValuesScale(function), unscaled));

            let later_bases = (self.successors)(state).into_iter().map(|next| base(function, next, forest));
            let greatest = later_bases.max().unwrap_or(Surd::whole(0));
            premises.push(premise(Premise::NoGreaterBase(function), greatest, base(function, state, forest)));
        }
        if may_need_v(state) {
            premises.push(premise(
                Premise::BasesAgree,
                base(Function::U, state, forest),
                base(Function::V, state, forest),
            ));
        }
        premises
    }

    /// The raised state's successors should be the state's own, each raised.
    fn moves_that_change(&self, state: State, forest: Forest) -> usize {
        let before = (self.successors)(state);
        let after = (self.successors)(raised(state, forest));
        let differing = before.iter().zip(&after).filter(|&(&old, &new)| raised(old, forest) != new).count();
        differing + before.len().abs_diff(after.len())
    }

    /// Among the state and its successors.
    fn values_that_do_not_scale(&self, function: Function, state: State, forest: Forest) -> usize {
        let scales = |at: State| {
            let expected = &base(function, at, forest) * &self.value(function, at);
            self.value(function, raised(at, forest)) == expected
        };
        let states = (self.successors)(state).into_iter().chain([state]);
        states.filter(|&at| !scales(at)).count()
    }
}
