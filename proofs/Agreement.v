(** The definitions here agree with what the Rust code computes. *)

From Coq Require Import List.
From Growth Require Import Surd Statement Witness FromRust.

Example same_moves : map (fun row => (fst row, moves (fst row))) rust_moves = rust_moves.
Proof. vm_compute. reflexivity. Qed.

Definition forbidden_steps (s : state) := filter (common_caret s) (list_prod (moves (fst s)) (moves (snd s))).

Example same_states :
  map (fun s => (s, weight s, forbidden_steps s, entry u_table s, U s, V s)) (list_prod small_halves small_halves) = rust_states.
Proof. vm_compute. reflexivity. Qed.
