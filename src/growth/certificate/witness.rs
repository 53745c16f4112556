//! The functions U and V on states, and the operator T: sections 2 and 3 of `docs/mathematics/certificate.md`.

use super::{Table, surd::Surd};
use crate::{
    group::{Column, Forest, Label},
    growth::automaton::states::{Half, PointerSide, State},
};

/// The multiple of U, or of the eigenfunction, that V is.
pub(crate) const V_FACTOR: i32 = 185;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    U,
    V,
}

/// What is being certified. Tests change each field, to show that the check can fail.
pub(crate) struct Witness<'a> {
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

pub(crate) fn is_mixed(state: State) -> bool {
    state.top.side != state.bottom.side
}

/// Whether the state is one of the few at which TU may exceed U.
pub(super) fn may_need_v(state: State) -> bool {
    let right_half = if state.top.side == PointerSide::Right { state.top } else { state.bottom };
    is_mixed(state) && right_half.excess == 0
}

pub(crate) fn phi_and_psi(half: Half) -> (Surd, Surd) {
    let z = z(half);
    let h = half.excess;
    let zero = Surd::whole(0);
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
    /// t = (3 − √5)/2, with the weights and transitions that [`count_elements_as_in_paper_with`] uses.
    ///
    /// [`count_elements_as_in_paper_with`]: crate::growth::count_elements_as_in_paper_with
    pub fn new(table: &'a Table) -> Self {
        Self { table, t: Surd::new(3, -1, 2), weight: Column::weight, successors: |state| state.successors().collect() }
    }

    pub fn u(&self, state: State) -> Surd {
        let scale = |forest| base(Function::U, state, forest).pow(state.half(forest).excess);
        &(&scale(Forest::Top) * &scale(Forest::Bottom)) * &self.table.entry(state).into()
    }

    pub fn v(&self, state: State) -> Surd {
        let unscaled = match (state.top.side, state.bottom.side) {
            (PointerSide::Right, PointerSide::Right) => Surd::whole(0),
            (PointerSide::Left, PointerSide::Left) => self.u(state),
            _ => {
                let (top_phi, top_psi) = phi_and_psi(state.top);
                let (bottom_phi, bottom_psi) = phi_and_psi(state.bottom);
                &(&top_phi * &bottom_phi) - &(&self.t.pow(2) * &(&top_psi * &bottom_psi))
            }
        };
        &Surd::whole(V_FACTOR) * &unscaled
    }

    pub fn value(&self, function: Function, state: State) -> Surd {
        match function {
            Function::U => self.u(state),
            Function::V => self.v(state),
        }
    }

    /// t^weight(s′)·G(s′).
    pub fn term(&self, function: Function, next: State) -> Surd {
        &self.t.pow((self.weight)(next.column()) as u32) * &self.value(function, next)
    }

    /// (TG)(s) is the sum of the terms of the successors s′ of s.
    pub fn transfer(&self, function: Function, state: State) -> Surd {
        (self.successors)(state).into_iter().map(|next| self.term(function, next)).sum()
    }
}

/// What the function is multiplied by when this forest's half of the state gains an excess.
pub(super) fn base(function: Function, state: State, forest: Forest) -> Surd {
    let half = state.half(forest);
    match (function, half.side) {
        (Function::U, PointerSide::Left) | (Function::V, _) if is_mixed(state) => z(half),
        // Right of both pointers V is 0, so any base would do, and 0 is the least.
        (Function::V, PointerSide::Right) => Surd::whole(0),
        _ => Surd::whole(1),
    }
}
