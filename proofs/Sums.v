(** Finite sums of reals, and the Archimedean property. *)

From Coq Require Import List Arith Reals Lra Lia.
Local Open Scope R_scope.

Definition sum {A} (f : A -> R) (l : list A) : R := fold_right (fun a rest => f a + rest) 0 l.

Section Over.
  Context {A : Type}.
  Implicit Types (f g : A -> R) (l : list A).

  Lemma sum_le f g l : (forall a, In a l -> f a <= g a) -> sum f l <= sum g l.
  Proof. induction l; simpl; intros; [lra | apply Rplus_le_compat; auto]. Qed.

  Lemma sum_ext f g l : (forall a, In a l -> f a = g a) -> sum f l = sum g l.
  Proof. induction l; simpl; intros; [reflexivity | f_equal; auto]. Qed.

  Lemma sum_plus f g l : sum (fun a => f a + g a) l = sum f l + sum g l.
  Proof. induction l; simpl; lra. Qed.

  Lemma sum_scale c f l : sum (fun a => c * f a) l = c * sum f l.
  Proof. induction l; simpl; [ring | rewrite IHl; ring]. Qed.

  Lemma sum_zero l : sum (fun _ => 0) l = 0.
  Proof. induction l; simpl; lra. Qed.

  Lemma sum_app f l more : sum f (l ++ more) = sum f l + sum f more.
  Proof. induction l; simpl; lra. Qed.

  Lemma sum_nonneg f l : (forall a, In a l -> 0 <= f a) -> 0 <= sum f l.
  Proof. intros. rewrite <- (sum_zero l). now apply sum_le. Qed.

  Lemma term_le_sum f l a : (forall b, In b l -> 0 <= f b) -> In a l -> f a <= sum f l.
  Proof.
    intros nonneg member. destruct (in_split _ _ member) as (before & after & ->).
    rewrite sum_app; simpl.
    assert (0 <= sum f before) by (apply sum_nonneg; auto with datatypes).
    assert (0 <= sum f after) by (apply sum_nonneg; auto with datatypes).
    lra.
  Qed.

  Lemma INR_list_sum (f : A -> nat) l : INR (list_sum (map f l)) = sum (fun a => INR (f a)) l.
  Proof. induction l; simpl; [reflexivity | now rewrite plus_INR, IHl]. Qed.
End Over.

Lemma sum_map {A B} (f : B -> R) (g : A -> B) l : sum f (map g l) = sum (fun a => f (g a)) l.
Proof. induction l; simpl; congruence. Qed.

Lemma sum_swap {A B} (f : A -> B -> R) l m :
  sum (fun a => sum (f a) m) l = sum (fun b => sum (fun a => f a b) l) m.
Proof. induction l; simpl; [now rewrite sum_zero | now rewrite sum_plus, IHl]. Qed.

Lemma sum_seq_S f first n : sum f (seq first (S n)) = sum f (seq first n) + f (first + n)%nat.
Proof. rewrite seq_S, sum_app. simpl. ring. Qed.

Lemma sum_shift f c n : sum (fun w => if c <=? w then f (w - c)%nat else 0) (seq 0 (c + n)) = sum f (seq 0 n).
Proof.
  induction n.
  - rewrite (sum_ext _ (fun _ => 0)); [apply sum_zero |].
    intros w small%in_seq. destruct (Nat.leb_spec c w); [lia | reflexivity].
  - rewrite Nat.add_succ_r, !sum_seq_S, IHn. simpl.
    destruct (Nat.leb_spec c (c + n)); [do 2 f_equal |]; lia.
Qed.

Lemma geometric_sum p n : 0 <= p < 1 -> sum (pow p) (seq 0 n) <= / (1 - p).
Proof.
  intros range.
  assert (closed : sum (pow p) (seq 0 n) = (1 - p ^ n) * / (1 - p)).
  { induction n; [simpl | rewrite sum_seq_S, IHn; simpl]; field; lra. }
  assert (0 <= p ^ n) by (apply pow_le; lra).
  assert (0 < / (1 - p)) by (apply Rinv_0_lt_compat; lra).
  nra.
Qed.

Lemma some_multiple_exceeds step limit : 0 < step -> exists n, limit < INR n * step.
Proof.
  intros positive. destruct (archimed (limit / step)) as [above _]. exists (Z.to_nat (up (limit / step))).
  assert (IZR (up (limit / step)) <= INR (Z.to_nat (up (limit / step)))) by (rewrite INR_IZR_INZ; apply IZR_le; lia).
  replace limit with (limit / step * step) at 1 by (field; lra). apply Rmult_lt_compat_r; lra.
Qed.
