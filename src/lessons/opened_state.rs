//! One state of the certificate, with every number that is needed to check it by hand.

use std::cmp::Ordering;

use serde::Serialize;

use crate::{
    group::Forest,
    growth::{
        automaton::states::{PointerSide, State},
        certificate::{
            Table, checked_states,
            claim::{Claim, Condition, Premise},
            surd::Surd,
            witness::{Function, V_FACTOR, Witness, is_mixed, phi_and_psi},
        },
    },
};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct OpenedState {
    pub name: String,
    /// How U and V come from their definitions.
    pub workings: [Working; 2],
    pub steps: Vec<Step>,
    /// TU and TV.
    pub sums: [ExactNumber; 2],
    /// The codes of the states that would follow but for a common caret.
    pub forbidden: Vec<String>,
    pub conditions: Vec<CheckedCondition>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct ExactNumber {
    pub exact: String,
    /// Cut after six places.
    pub decimal: String,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Working {
    pub formula: String,
    pub value: ExactNumber,
    pub reason: String,
}

/// A state that may follow, and what it adds to TU and to TV.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct Step {
    pub code: String,
    pub weight: usize,
    /// U and V there.
    pub values: [ExactNumber; 2],
    /// Those times t to the weight.
    pub terms: [ExactNumber; 2],
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm-core", derive(tsify::Tsify))]
pub struct CheckedCondition {
    pub claim: String,
    pub left: ExactNumber,
    /// How the two sides do compare.
    pub relation: &'static str,
    pub right: ExactNumber,
    pub holds: bool,
}

const FUNCTIONS: [Function; 2] = [Function::U, Function::V];

impl OpenedState {
    /// `None` if no checked state has this code.
    pub fn new(table: &Table, code: &str) -> Option<Self> {
        let state = checked_states().into_iter().find(|state| state.code() == code)?;
        let witness = Witness::new(table);
        let step = |next: State| Step {
            code: next.code(),
            weight: next.column().weight(),
            values: FUNCTIONS.map(|function| witness.value(function, next).into()),
            terms: FUNCTIONS.map(|function| witness.term(function, next).into()),
        };
        Some(Self {
            name: state.to_string(),
            workings: [working_of_u(&witness, state), working_of_v(&witness, state)],
            steps: state.successors().map(step).collect(),
            sums: FUNCTIONS.map(|function| witness.transfer(function, state).into()),
            forbidden: state.candidates().filter(|&next| state.makes_common_caret(next)).map(State::code).collect(),
            conditions: witness.conditions(state).into_iter().map(CheckedCondition::from).collect(),
        })
    }
}

fn working_of_u(witness: &Witness, state: State) -> Working {
    let entry = witness.table.entry(state);
    let left_half = if state.top.side == PointerSide::Left { state.top } else { state.bottom };
    let (formula, reason) = match left_half.excess {
        _ if !is_mixed(state) => ("U".to_owned(), "the table’s entry, as the halves are on one side".to_owned()),
        excess => (
            format!("U = {entry} · (2/√5){}", ["⁰", "¹", "²"][excess as usize]),
            format!(
                "the table’s entry times a power of x, as the state is mixed and its left half has excess {excess}"
            ),
        ),
    };
    Working { formula, value: witness.u(state).into(), reason }
}

fn working_of_v(witness: &Witness, state: State) -> Working {
    let (formula, reason) = match (state.top.side, state.bottom.side) {
        (PointerSide::Left, PointerSide::Left) => (format!("V = {V_FACTOR} · U"), "as both halves are left".to_owned()),
        (PointerSide::Right, PointerSide::Right) => ("V".to_owned(), "as both halves are right".to_owned()),
        _ => {
            let [(top_phi, top_psi), (bottom_phi, bottom_psi)] = [state.top, state.bottom].map(phi_and_psi);
            (
                format!("V = {V_FACTOR} · (φφ′ − t²ψψ′)"),
                format!(
                    "where the top half has φ = {top_phi} and ψ = {top_psi}, \
                     and the bottom one φ′ = {bottom_phi} and ψ′ = {bottom_psi}"
                ),
            )
        }
    };
    Working { formula, value: witness.v(state).into(), reason }
}

/// The checker's own names for the premises are too short to stand alone.
fn in_words(claim: Claim) -> String {
    let Claim::Raising(forest, premise) = claim else {
        return if claim == Claim::TuAtMostU { format!("(3) {claim}") } else { claim.to_string() };
    };
    let wanted = match premise {
        Premise::MovesStay => "The number of following states that do not just rise with it is 0".to_owned(),
        Premise::ValuesScale(function) => format!(
            "The number of states, among this one and those that follow, where {function:?} is not just multiplied by \
             its base is 0"
        ),
        Premise::NoGreaterBase(function) => {
            format!("The greatest base of {function:?} at a following state is at most its base here")
        }
        Premise::BasesAgree => "The base of U equals that of V, which (2) needs in the absence of (3)".to_owned(),
    };
    format!("Raise the {} excess. {wanted}", if forest == Forest::Top { "top" } else { "bottom" })
}

impl From<Surd> for ExactNumber {
    fn from(number: Surd) -> Self {
        Self { exact: number.to_string(), decimal: number.decimal() }
    }
}

impl From<Condition> for CheckedCondition {
    fn from(condition: Condition) -> Self {
        Self {
            claim: in_words(condition.claim),
            holds: condition.holds(),
            relation: match condition.left.cmp(&condition.right) {
                Ordering::Less => "<",
                Ordering::Equal => "=",
                Ordering::Greater => ">",
            },
            left: condition.left.into(),
            right: condition.right.into(),
        }
    }
}
