(** The theorem of [Statement.v], and the axioms that it rests on, which ./run proof reads. *)

From Growth Require Import Statement UpperBound LowerBound.

Theorem growth_rate : theorem.
Proof. exact (conj paths_bound (conj rate_at_most_gamma rate_at_least_gamma)). Qed.

Print Assumptions growth_rate.
