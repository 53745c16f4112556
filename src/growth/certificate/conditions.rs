//! Everything that is checked at one state. `docs/certificate.md` shows why that is enough.

use super::{
    surd::Surd,
    witness::{Witness, is_mixed, u_base, v_base},
};
use crate::growth::automaton::states::{Half, PointerSide, State};

/// States are checked up to this excess. From here on, a half's successors all stay in the table's last classes.
pub(super) const CHECKED_EXCESS: u32 = 2;

pub(crate) struct Condition {
    pub claim: String,
    pub left: Surd,
    pub right: Surd,
    pub holds: bool,
    /// Whether it serves to carry the inequalities to greater excesses.
    pub is_for_raising: bool,
}

type Relation = fn(&Surd, &Surd) -> bool;

fn condition(claim: &str, left: Surd, relation: Relation, right: Surd) -> Condition {
    Condition { claim: claim.to_owned(), holds: relation(&left, &right), left, right, is_for_raising: false }
}

/// One of a state's two halves.
type Choice = fn(&mut State) -> &mut Half;

type Base = fn(State, Half) -> Surd;

impl Witness<'_> {
    pub fn conditions(&self, state: State) -> Vec<Condition> {
        let (u, v, tu) = (self.u(state), self.v(state), self.transfer(Self::u, state));
        let mut all = vec![
            condition("U > 0", u.clone(), Surd::gt, Surd::whole(0)),
            condition("V ≥ 0", v.clone(), Surd::ge, Surd::whole(0)),
            condition("(1) TV ≤ V", self.transfer(Self::v, state), Surd::le, v.clone()),
            condition("(2) TU ≤ U + V", tu.clone(), Surd::le, &u + &v),
        ];
        let right_half = if state.top.side == PointerSide::Right { state.top } else { state.bottom };
        let may_need_v = is_mixed(state) && right_half.excess == 0;
        if !may_need_v {
            all.push(condition("TU ≤ U", tu, Surd::le, u));
        }
        for (name, half) in [("top", (|state| &mut state.top) as Choice), ("bottom", |state| &mut state.bottom)] {
            if half(&mut { state }).excess == CHECKED_EXCESS {
                all.extend(self.raising(state, half, may_need_v).into_iter().map(|condition| Condition {
                    claim: format!("raising the {name} excess: {}", condition.claim),
                    is_for_raising: true,
                    ..condition
                }));
            }
        }
        all
    }

    /// Raising the half's excess multiplies each side by a base, and no term grows faster than the state's own value.
    fn raising(&self, state: State, half: Choice, may_need_v: bool) -> Vec<Condition> {
        let raised = |mut state: State| {
            half(&mut state).excess += 1;
            state
        };
        let base_at = |base: Base, mut state: State| base(state, *half(&mut state));
        let successors = (self.successors)(state);
        let count = |states: usize| Surd::whole(states as i32);
        let (expected, found) = (successors.iter().copied().map(raised), (self.successors)(raised(state)));
        let differing = expected.zip(&found).filter(|(one, other)| one != *other).count();
        let differing = count(differing + found.len().abs_diff(successors.len()));
        let mut all = vec![condition("moves that change = 0", differing, Surd::eq, count(0))];

        for (name, function, base) in
            [("U", Self::u as fn(&Self, State) -> Surd, u_base as Base), ("V", Self::v, v_base)]
        {
            let scales = |at: State| function(self, raised(at)) == &base_at(base, at) * &function(self, at);
            let unscaled = count(successors.iter().chain([&state]).filter(|&&at| !scales(at)).count());
            let greatest = successors.iter().map(|&next| base_at(base, next)).max().unwrap_or(count(0));
            all.extend([
                condition(
                    &format!("values of {name} that do not scale by their base = 0"),
                    unscaled,
                    Surd::eq,
                    count(0),
                ),
                condition(
                    &format!("greatest base in T{name} ≤ base of {name}"),
                    greatest,
                    Surd::le,
                    base_at(base, state),
                ),
            ]);
        }
        if may_need_v {
            all.push(condition("base of U = base of V", base_at(u_base, state), Surd::eq, base_at(v_base, state)));
        }
        all
    }
}
