//! Keeps `proofs/FromRust.v` equal to what this code computes. `proofs/Agreement.v` compares it with the Coq definitions.

use std::{env, fs, path::Path};

use super::{Table, checked_states, surd::Surd, witness::Witness};
use crate::growth::automaton::states::{Half, State};

/// Past the checked states, so that the general move is met more than once.
const MOVES_TO_EXCESS: u32 = 5;

fn half(half: Half) -> String {
    format!("Half {} {:?} {}", half.label, half.side, half.excess)
}

fn state(state: State) -> String {
    format!("({}, {})", half(state.top), half(state.bottom))
}

fn surd(number: &Surd) -> String {
    let [a, b] = number.parts().map(|part| format!("({} # {})", part.numer(), part.denom()));
    format!("Surd {a} {b}")
}

fn list(items: impl IntoIterator<Item = String>, between: &str) -> String {
    format!("[{}]", Vec::from_iter(items).join(between))
}

fn coq_file() -> String {
    let table = Table::default();
    let witness = Witness::new(&table);
    let moves_of = |from: Half| format!("({}, {})", half(from), list(from.successors().into_iter().map(half), "; "));
    let facts_of = |at: State| {
        let allowed = (witness.successors)(at);
        let forbidden = list(at.candidates().filter(|next| !allowed.contains(next)).map(state), "; ");
        let (weight, entry) = ((witness.weight)(at.column()), table.entry(at));
        format!("({}, {weight}, {forbidden}, {entry}%Z, {}, {})", state(at), surd(&witness.u(at)), surd(&witness.v(at)))
    };
    format!(
        "(** Written by src/growth/certificate/for_coq.rs. Do not edit it. *)

From Coq Require Import List ZArith QArith.
From Growth Require Import Surd Statement.
Import ListNotations.
Local Open Scope nat_scope.

Definition rust_moves :=
 {}.

(** Each checked state, with its weight, its forbidden steps, its entry in the table, U and V. *)
Definition rust_states :=
 {}.
",
        list(Half::all(MOVES_TO_EXCESS).into_iter().map(moves_of), ";\n  "),
        list(checked_states().into_iter().map(facts_of), ";\n  ")
    )
}

#[test]
fn the_proofs_copy_of_the_moves_weights_and_table_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("proofs/FromRust.v");
    if env::var_os("REDRAW").is_some() {
        fs::write(&path, coq_file()).unwrap();
    }
    let is_current = fs::read_to_string(&path).unwrap().lines().eq(coq_file().lines());
    assert!(is_current, "{path:?} is out of date: run REDRAW=1 cargo test --lib for_coq, and then ./run proof");
}
