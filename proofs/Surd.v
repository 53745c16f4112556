(** Numbers a + b√5 with rational a and b, which Coq can compute with, and their values as reals. *)

From Coq Require Import Bool QArith Qreals Reals Lra.

Record surd := Surd { rational : Q; root : Q }.

Definition whole (n : Z) := Surd (inject_Z n) 0.
Definition add (u v : surd) := Surd (Qred (rational u + rational v)) (Qred (root u + root v)).
Definition sub (u v : surd) := Surd (Qred (rational u - rational v)) (Qred (root u - root v)).
Definition mul (u v : surd) :=
  Surd (Qred (rational u * rational v + 5 * (root u * root v))) (Qred (rational u * root v + root u * rational v)).
Fixpoint power (u : surd) (n : nat) := match n with O => whole 1 | S n => mul u (power u n) end.

(** √5 lies between these, so a + b√5 is not negative if it is not at either. Equal numbers pass, as a = b = 0. *)
Definition below_root : Q := 2236067977 # 1000000000.
Definition above_root : Q := 2236067978 # 1000000000.
Definition at_most (u v : surd) : bool :=
  let gap := sub v u in
  Qle_bool 0 (rational gap + root gap * below_root) && Qle_bool 0 (rational gap + root gap * above_root).

Declare Scope surd_scope.
Delimit Scope surd_scope with surd.
Infix "+" := add : surd_scope.
Infix "-" := sub : surd_scope.
Infix "*" := mul : surd_scope.
Infix "^" := power : surd_scope.
Infix "<=?" := at_most : surd_scope.

Local Open Scope R_scope.

Definition value (u : surd) : R := Q2R (rational u) + Q2R (root u) * sqrt 5.

Lemma root_squared : sqrt 5 * sqrt 5 = 5.
Proof. apply sqrt_sqrt; lra. Qed.

Lemma root_between : 2236067977 / 1000000000 <= sqrt 5 <= 2236067978 / 1000000000.
Proof. pose proof root_squared. pose proof (sqrt_pos 5). split; nra. Qed.

Lemma Q2R_Qred q : Q2R (Qred q) = Q2R q.
Proof. apply Qeq_eqR, Qred_correct. Qed.

Lemma value_whole n : value (whole n) = IZR n.
Proof. unfold value, Q2R; simpl. field. Qed.

Lemma value_add u v : value (u + v)%surd = value u + value v.
Proof. unfold value, add, rational at 1, root at 1. rewrite !Q2R_Qred, !Q2R_plus. ring. Qed.

Lemma value_sub u v : value (u - v)%surd = value u - value v.
Proof. unfold value, sub, rational at 1, root at 1. rewrite !Q2R_Qred, !Q2R_minus. ring. Qed.

Lemma value_mul u v : value (u * v)%surd = value u * value v.
Proof.
  destruct u as [a b], v as [c d]. unfold value, mul, rational, root.
  rewrite !Q2R_Qred, !Q2R_plus, !Q2R_mult.
  replace (Q2R 5) with (sqrt 5 * sqrt 5) by (rewrite root_squared; unfold Q2R; simpl; field).
  ring.
Qed.

Lemma value_power u n : value (u ^ n)%surd = value u ^ n.
Proof. induction n; simpl; [apply value_whole | now rewrite value_mul, IHn]. Qed.

#[export] Hint Rewrite value_whole value_add value_sub value_mul value_power : value.

Lemma at_most_sound u v : (u <=? v)%surd = true -> value u <= value v.
Proof.
  unfold at_most. pose proof (value_sub v u) as gap. unfold value at 1 in gap.
  intros [low%Qle_bool_iff%Qle_Rle high%Qle_bool_iff%Qle_Rle]%andb_prop.
  rewrite Q2R_plus, Q2R_mult, RMicromega.Q2R_0 in low, high.
  change (Q2R below_root) with (2236067977 / 1000000000) in low.
  change (Q2R above_root) with (2236067978 / 1000000000) in high.
  pose proof root_between. destruct (Rle_lt_dec 0 (Q2R (root (v - u)%surd))); nra.
Qed.
