(** The paths grow no more slowly than gamma.

    Where the bottom half is right, TV = V and TW + V ≤ W except at L/R. So with each path counted as t to its weight,
    the paths from L/R back to L/R add up to infinity. Each can end at the next step. A smaller rate would make the sum
    over all paths finite. *)

From Coq Require Import List Bool Reals Lra Lia.
From Growth Require Import Sums Surd Statement Transfer Inequalities.
From Growth Require Witness.
Local Open Scope R_scope.

Definition home_state : state := (Half L Left 0, Half R Right 0).
Definition end_state : state := (Half R Right 0, Half R Right 0).
Definition ended (s : state) : real := if is_end s then 1 else 0.

(** The sum of T^k G over k < n. *)
Fixpoint gathered (n : nat) (G : state -> real) (s : state) : real :=
  match n with O => 0 | S n => G s + T (gathered n G) s end.

Lemma gathered_sum n G : forall s, gathered n G s = sum (fun k => iterate k G s) (seq 0 n).
Proof.
  induction n; intros s; [reflexivity |]. cbn [gathered seq sum fold_right iterate]. f_equal.
  fold (sum (fun k => iterate k G s) (seq 1 n)). rewrite <- seq_shift, sum_map. cbn [iterate]. unfold T.
  rewrite sum_swap. apply sum_ext. intros. now rewrite IHn, sum_scale.
Qed.

Lemma ended_nonneg s : 0 <= ended s.
Proof. unfold ended. destruct (is_end s); lra. Qed.

Lemma gathered_nonneg n : forall s, 0 <= gathered n ended s.
Proof. induction n; intros s; simpl; [lra |]. pose proof (T_nonneg _ s IHn). pose proof (ended_nonneg s). lra. Qed.

Lemma W_nonneg s : 0 <= W s.
Proof.
  unfold W, as_real, Witness.W, Witness.entry. rewrite value_whole. apply IZR_le.
  destruct s as [[[] [] [| ?]] [[] [] [| ?]]]; now cbv.
Qed.

Lemma returns_grow n : forall s, possible s -> side_of (snd s) = Right -> INR n * V s <= W s + 185 * 16 * gathered n home s.
Proof.
  induction n; intros s possible is_right; [pose proof (W_nonneg s); simpl; lra |].
  assert (step : T (fun s => INR n * V s) s <= T (fun s => W s + 185 * 16 * gathered n home s) s).
  { apply T_le. intros next step. apply IHn; [eapply step_is_possible; eassumption |].
    exact (move_stays_right _ _ (proj2 possible) (proj2 (step_moves _ _ step)) is_right). }
  rewrite T_plus, !T_scale in step. rewrite S_INR. cbn [gathered].
  destruct (lower_inequalities s possible is_right). pose proof (pos_INR n). nra.
Qed.

Lemma home_can_end s : possible s -> t ^ 2 * home s <= T ended s.
Proof.
  intros [top bottom]. unfold home, as_real, Witness.indicator. rewrite value_whole.
  destruct (Witness.is_home s) eqn:is_home; [| pose proof (T_nonneg _ s ended_nonneg); lra].
  apply (term_le_T ended s end_state ended_nonneg).
  destruct s as [[[] p d] [[] q e]]; try discriminate. cbv; auto 20.
Qed.

Lemma returns_can_end n : forall s, possible s -> t ^ 2 * gathered n home s <= T (gathered n ended) s.
Proof.
  induction n; intros s possible.
  - pose proof (T_nonneg _ s (gathered_nonneg 0)). simpl in *. lra.
  - change (T (gathered (S n) ended) s) with (T (fun s => ended s + T (gathered n ended) s) s). rewrite T_plus.
    assert (step : T (fun s => t ^ 2 * gathered n home s) s <= T (T (gathered n ended)) s).
    { apply T_le. intros. eapply IHn, step_is_possible; eassumption. }
    rewrite T_scale in step. pose proof (home_can_end s possible). cbn [gathered]. lra.
Qed.

Lemma all_paths_unbounded limit : exists n, limit < gathered n ended start.
Proof.
  assert (at_home : 1 <= V home_state) by (rewrite <- (value_whole 1); now apply at_most_sound).
  assert (possible_home : possible home_state) by now split.
  destruct (some_multiple_exceeds 1 (W home_state + 185 * 16 * (limit / t ^ 3)) Rlt_0_1) as [n large].
  exists (S (S n)).
  pose proof (returns_grow n _ possible_home eq_refl). pose proof (pos_INR n).
  assert (returns : limit / t ^ 3 < gathered n home home_state) by nra.
  apply (Rmult_lt_compat_l _ _ _ (t_power_positive 3)) in returns.
  replace (t ^ 3 * (limit / t ^ 3)) with limit in returns by (field; apply Rgt_not_eq, t_positive).
  assert (first_step : t ^ 1 * gathered (S n) ended home_state <= T (gathered (S n) ended) start).
  { apply (term_le_T _ start home_state (gathered_nonneg _)). cbv; auto 20. }
  change (limit < 0 + T (gathered (S n) ended) start).
  change (gathered (S n) ended home_state) with (0 + T (gathered n ended) home_state) in first_step.
  pose proof (Rmult_le_compat_l _ _ _ (Rlt_le _ _ t_positive) (returns_can_end n _ possible_home)). simpl pow in *. lra.
Qed.

Lemma iterate_ended k : forall s more, iterate k ended s = sum (fun w => INR (walks k s w) * t ^ w) (seq 0 (4 * k + S more)).
Proof.
  induction k; intros s more.
  - change (ended s = INR (walks 0 s 0) * t ^ 0 + sum (fun w => INR (walks 0 s w) * t ^ w) (seq 1 more)).
    rewrite (sum_ext _ (fun _ => 0)), sum_zero; [unfold ended, walks; destruct (is_end s); simpl; ring |].
    intros [| w] late%in_seq; [lia |]. simpl. rewrite andb_false_r. simpl. ring.
  - rewrite (sum_ext _ _ _ (fun w _ => walks_step k s w)). cbn [iterate]. unfold T. rewrite sum_swap.
    apply sum_ext. intros next _. rewrite sum_scale. f_equal. pose proof (weight_between next).
    replace (4 * S k + S more)%nat with (weight next + (4 * k + S (more + 4 - weight next)))%nat by lia.
    rewrite (sum_shift (fun w => INR (walks k next w) * t ^ w)). apply IHk.
Qed.

Lemma too_many_steps k : forall s w, (w < k)%nat -> walks k s w = 0%nat.
Proof.
  induction k; intros s w few; [lia |]. cbn [walks]. induction (steps s) as [| next rest IH]; [reflexivity |].
  simpl. rewrite IH. pose proof (weight_between next). destruct (Nat.leb_spec (weight next) w); [rewrite IHk |]; lia.
Qed.

Lemma walks_le_arrivals k w : (k <= w)%nat -> INR (walks k start w) <= INR (arrivals w).
Proof.
  destruct k; intros few; [apply pos_INR |]. unfold arrivals. rewrite INR_list_sum.
  apply (term_le_sum (fun k => INR (walks k start w))); [auto using pos_INR | apply in_seq; lia].
Qed.

(** A larger constant takes in the first few terms. *)
Lemma from_some_to_all (a : nat -> real) r first : 0 < r ->
  forall c, (forall n, (first <= n)%nat -> a n <= c * r ^ n) -> exists c, forall n, a n <= c * r ^ n.
Proof.
  intros positive. induction first as [| first IH]; intros c later; [exists c; auto with arith |].
  apply (IH (Rmax c (a first / r ^ first))). intros n from_first. pose proof (pow_lt _ n positive).
  destruct (Nat.eq_dec n first) as [-> | ?].
  - replace (a first) with (a first / r ^ first * r ^ first) at 1 by (field; lra). apply Rmult_le_compat_r, Rmax_r; lra.
  - eapply Rle_trans; [apply later; lia | apply Rmult_le_compat_r, Rmax_l; lra].
Qed.

(** With p² = r·t, a path of k steps and weight w ≥ k counts at most c·p^k·p^w, and both sums are geometric. *)
Lemma all_paths_bounded c p : 0 < p < 1 -> (forall w, INR (arrivals w) * t ^ w <= c * (p * p) ^ w) ->
  forall n, gathered n ended start <= c * / (1 - p) * / (1 - p).
Proof.
  intros range few n.
  assert (nonneg : 0 <= c) by (pose proof (few 0%nat) as first; simpl in first; lra).
  assert (inverse : 0 < / (1 - p)) by (apply Rinv_0_lt_compat; lra).
  assert (geometric : forall scale m, 0 <= scale -> sum (fun w => scale * p ^ w) (seq 0 m) <= scale * / (1 - p)).
  { intros. rewrite sum_scale. apply Rmult_le_compat_l, geometric_sum; lra. }
  rewrite gathered_sum. eapply Rle_trans; [| apply (geometric (c * / (1 - p)) n); nra]. apply sum_le. intros k _.
  pose proof (pow_lt p k (proj1 range)). replace (c * / (1 - p) * p ^ k) with (c * p ^ k * / (1 - p)) by ring.
  rewrite (iterate_ended k start 0). eapply Rle_trans; [apply sum_le | apply geometric; nra]. intros w _. cbv beta.
  pose proof (pow_lt p w (proj1 range)). destruct (le_lt_dec k w) as [enough | short].
  - apply Rle_trans with (INR (arrivals w) * t ^ w).
    { apply Rmult_le_compat_r; auto using Rlt_le, t_power_positive, walks_le_arrivals. }
    eapply Rle_trans; [apply few |]. rewrite Rpow_mult_distr, <- Rmult_assoc.
    apply Rmult_le_compat_r, Rmult_le_compat_l; try lra.
    replace w with (k + (w - k))%nat by lia. rewrite pow_add.
    assert (p ^ (w - k) <= 1) by (rewrite <- (pow1 (w - k)); apply pow_incr; lra). nra.
  - rewrite too_many_steps by assumption. simpl INR. rewrite Rmult_0_l. repeat apply Rmult_le_pos; lra.
Qed.

Theorem rate_at_least_gamma r : 0 < r < gamma -> ~ roots_end_below r.
Proof.
  intros range [first below]. pose proof t_gamma. pose proof t_positive.
  destruct (from_some_to_all (fun w => INR (arrivals w)) r (first + 2) (proj1 range) (/ r ^ 2)) as [c few].
  { intros w late. replace w with (w - 2 + 2)%nat by lia. rewrite pow_add.
    replace (/ r ^ 2 * (r ^ (w - 2) * r ^ 2)) with (r ^ (w - 2)) by (field; lra). apply below. lia. }
  set (p := sqrt (r * t)).
  assert (square : p * p = r * t) by (apply sqrt_sqrt; nra).
  assert (0 < p) by (apply sqrt_lt_R0; nra).
  assert (p * p < 1) by (rewrite square; nra).
  destruct (all_paths_unbounded (c * / (1 - p) * / (1 - p))) as [n large].
  apply (Rlt_not_le _ _ large), all_paths_bounded; [nra |].
  intros w. rewrite square, Rpow_mult_distr, <- Rmult_assoc. apply Rmult_le_compat_r; auto using Rlt_le, t_power_positive.
Qed.
