//! Everything that is checked at one state: section 4 of `docs/mathematics/certificate.md`.

use super::{
    claim::{Claim, Condition},
    surd::Surd,
    witness::{Function, Witness, may_need_v},
};
use crate::{group::Forest, growth::automaton::states::State};

/// States are checked up to this excess. From here on, a half's successors all stay in the table's last classes.
pub(crate) const CHECKED_EXCESS: u32 = 2;

impl Witness<'_> {
    pub fn conditions(&self, state: State) -> Vec<Condition> {
        let u = self.u(state);
        let v = self.v(state);
        let tu = self.transfer(Function::U, state);
        let tv = self.transfer(Function::V, state);

        let mut conditions = vec![
            Condition { claim: Claim::UIsPositive, left: u.clone(), right: Surd::whole(0) },
            Condition { claim: Claim::VIsNotNegative, left: v.clone(), right: Surd::whole(0) },
            Condition { claim: Claim::TvAtMostV, left: tv, right: v.clone() },
            Condition { claim: Claim::TuAtMostUPlusV, left: tu.clone(), right: &u + &v },
        ];
        if !may_need_v(state) {
            conditions.push(Condition { claim: Claim::TuAtMostU, left: tu, right: u });
        }
        for forest in [Forest::Top, Forest::Bottom] {
            if state.half(forest).excess == CHECKED_EXCESS {
                conditions.extend(self.premises_for_raising(state, forest));
            }
        }
        conditions
    }
}
