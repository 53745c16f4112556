//! The functions U and V on states, and the operator T.

use super::{Table, surd::Surd};
use crate::{
    group::{Column, Label},
    growth::automaton::states::{Half, PointerSide, State},
};

/// The multiple of U, or of the eigenfunction, that V is.
pub(super) const V_FACTOR: i32 = 185;

/// What is being certified. Tests change each field, to show that the check can fail.
pub(super) struct Witness<'a> {
    pub table: &'a Table,
    /// The reciprocal of the claimed growth rate.
    pub t: Surd,
    pub weight: fn(Column) -> usize,
    pub successors: fn(State) -> Vec<State>,
}

/// 2/√5 for a half that is left of its pointer, and (√5 − 1)/2 for one that is right of it.
fn z(half: Half) -> Surd {
    if half.side == PointerSide::Left { Surd::new(0, 2, 5) } else { Surd::new(-1, 1, 2) }
}

pub(super) fn is_mixed(state: State) -> bool {
    state.top.side != state.bottom.side
}

fn phi_and_psi(half: Half) -> (Surd, Surd) {
    let (z, zero, h) = (z(half), Surd::whole(0), half.excess);
    let one_plus_z = &Surd::whole(1) + &z;
    match half.label {
        Label::L => (one_plus_z.clone(), one_plus_z),
        Label::X => (z, one_plus_z),
        Label::R => (Surd::whole(1), zero),
        Label::N => (&z.pow(h) * &one_plus_z, &z.pow(h - 1) * &one_plus_z.pow(2)),
        Label::I => (&z.pow(h) * &one_plus_z, zero),
    }
}

impl<'a> Witness<'a> {
    /// t = (3 − √5)/2, with the weights and transitions that [`count_elements_as_in_paper`] uses.
    ///
    /// [`count_elements_as_in_paper`]: crate::growth::count_elements_as_in_paper
    pub fn new(table: &'a Table) -> Self {
        Self { table, t: Surd::new(3, -1, 2), weight: Column::weight, successors: |state| state.successors().collect() }
    }

    pub fn u(&self, state: State) -> Surd {
        let scale = |half: Half| u_base(state, half).pow(half.excess);
        &(&scale(state.top) * &scale(state.bottom)) * &self.table.entry(state).into()
    }

    pub fn v(&self, state: State) -> Surd {
        let unscaled = match (state.top.side, state.bottom.side) {
            (PointerSide::Right, PointerSide::Right) => Surd::whole(0),
            (PointerSide::Left, PointerSide::Left) => self.u(state),
            _ => {
                let (top, bottom) = (phi_and_psi(state.top), phi_and_psi(state.bottom));
                &(&top.0 * &bottom.0) - &(&self.t.pow(2) * &(&top.1 * &bottom.1))
            }
        };
        &Surd::whole(V_FACTOR) * &unscaled
    }

    /// (TG)(s) = Σ t^weight(s′)·G(s′), over the successors s′ of s.
    pub fn transfer(&self, function: fn(&Self, State) -> Surd, state: State) -> Surd {
        let term = |next: State| &self.t.pow((self.weight)(next.column()) as u32) * &function(self, next);
        (self.successors)(state).into_iter().map(term).sum()
    }
}

/// What U is multiplied by when this half of the state gains an excess.
pub(super) fn u_base(state: State, half: Half) -> Surd {
    if is_mixed(state) && half.side == PointerSide::Left { z(half) } else { Surd::whole(1) }
}

/// The same for V. Where V is 0, any base would do, and 0 is the least.
pub(super) fn v_base(state: State, half: Half) -> Surd {
    if is_mixed(state) { z(half) } else { Surd::whole((half.side == PointerSide::Left).into()) }
}
