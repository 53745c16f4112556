(** The bound on the number of paths, and so on their rate. *)

From Coq Require Import List Bool Reals Lra Lia.
From Growth Require Import Sums Surd Statement Transfer Inequalities.
Local Open Scope R_scope.

Lemma iterate_U k s : possible s -> iterate k U s <= U s + INR k * V s.
Proof.
  revert s. induction k; intros s possible; [simpl; lra |].
  assert (step : T (iterate k U) s <= T (fun s => U s + INR k * V s) s).
  { apply T_le. intros. eapply IHk, step_is_possible; eassumption. }
  rewrite T_plus, T_scale in step. rewrite S_INR. cbn [iterate].
  pose proof (TV_le_V s possible). pose proof (TU_le_U_plus_V s possible). pose proof (pos_INR k). nra.
Qed.

Lemma U_at_end s : possible s -> is_end s = true -> U s = 18.
Proof.
  destruct s as [[[] p d] [[] q e]]; try discriminate. destruct p, q, d, e; intros [? ?]; try discriminate.
  intros _. apply (value_whole 18).
Qed.

Lemma walks_le_iterate k : forall s w, possible s -> 18 * (INR (walks k s w) * t ^ w) <= iterate k U s.
Proof.
  induction k; intros s w possible.
  - pose proof (U_nonneg s possible). cbn [walks iterate].
    destruct (is_end s) eqn:at_end, w; simpl; try lra. rewrite U_at_end by assumption. lra.
  - cbn [iterate]. rewrite walks_step, <- T_scale. apply T_le. intros next step%step_is_possible.
    destruct (weight next <=? w); [now apply IHk |].
    pose proof (IHk next 0%nat step) as bound. pose proof (pos_INR (walks k next 0)).
    rewrite pow_O in bound. lra.
Qed.

Lemma arrivals_bound w : 18 * (INR (arrivals w) * t ^ w) <= INR w * 629 + INR w * (INR w + 1) / 2 * 116365.
Proof.
  assert (closed : sum (fun k => 629 + INR k * 116365) (seq 1 w) = INR w * 629 + INR w * (INR w + 1) / 2 * 116365).
  { induction w; [simpl; lra |]. rewrite sum_seq_S, IHw. change (1 + w)%nat with (S w). rewrite S_INR. field. }
  rewrite <- closed. unfold arrivals. rewrite INR_list_sum, (Rmult_comm _ (t ^ w)), <- !sum_scale.
  apply sum_le. intros k _.
  assert (possible_start : possible start) by now split.
  pose proof (walks_le_iterate k start w possible_start). pose proof (iterate_U k start possible_start) as bound.
  replace (U start) with 629 in bound by (symmetry; apply (value_whole 629)).
  replace (V start) with 116365 in bound by (symmetry; apply (value_whole 116365)).
  lra.
Qed.

Theorem paths_bound n : INR (paths n) <= (INR n + 2) * (116365 * INR n + 350353) / 36 * gamma ^ (n + 2).
Proof.
  pose proof (arrivals_bound (n + 2)) as bound. fold (paths n) in bound.
  rewrite plus_INR in bound. change (INR 2) with 2 in bound.
  replace (INR (paths n)) with (INR (paths n) * t ^ (n + 2) * gamma ^ (n + 2))
    by (rewrite Rmult_assoc, <- Rpow_mult_distr, t_gamma, pow1; ring).
  apply Rmult_le_compat_r; [apply pow_le; pose proof gamma_between |]; lra.
Qed.

(** A square is in the end below any exponential, since q^n is the fourth power of a number above n·(q^(1/4) − 1). *)
Lemma square_below_power q c : 1 < q -> exists first, forall n, (first <= n)%nat -> 1 <= INR n /\ c * INR n ^ 2 <= q ^ n.
Proof.
  intros above. set (gap := sqrt (sqrt q) - 1).
  assert (grows : forall a, 1 < a -> 1 < sqrt a) by (intros; rewrite <- sqrt_1; apply sqrt_lt_1; lra).
  assert (positive : 0 < gap) by (pose proof (grows _ (grows _ above)); unfold gap; lra).
  assert (fourth : (1 + gap) ^ 4 = q).
  { replace (1 + gap) with (sqrt (sqrt q)) by (unfold gap; ring).
    change 4%nat with (2 * 2)%nat. rewrite pow_mult, !pow2_sqrt; auto using sqrt_pos; lra. }
  destruct (some_multiple_exceeds (gap ^ 4) c (pow_lt _ _ positive)) as [first large].
  exists (S first). intros n later%le_INR. rewrite S_INR in later. pose proof (pos_INR first). split; [lra |].
  rewrite <- fourth, <- pow_mult, Nat.mul_comm, pow_mult.
  apply Rle_trans with ((INR n * gap) ^ 4); [| apply pow_incr; pose proof (poly n gap positive); nra].
  replace ((INR n * gap) ^ 4) with (INR n ^ 2 * gap ^ 4 * INR n ^ 2) by ring.
  pose proof (pow_lt _ 4 positive). assert (INR first <= INR n ^ 2) by nra. apply Rmult_le_compat_r; nra.
Qed.

Theorem rate_at_most_gamma r : gamma < r -> roots_end_below r.
Proof.
  intros above. pose proof t_gamma. pose proof t_positive. pose proof gamma_between.
  destruct (square_below_power (r * t) 360000) as [first below]; [nra |].
  exists first. intros n [at_least_1 small]%below.
  replace r with (r * t * gamma) by (rewrite Rmult_assoc, t_gamma; ring). rewrite Rpow_mult_distr.
  eapply Rle_trans; [apply paths_bound |]. rewrite pow_add, (Rmult_comm (gamma ^ n)), <- Rmult_assoc.
  apply Rmult_le_compat_r; [apply pow_le; lra |].
  assert (0 <= (INR n + 2) * (116365 * INR n + 350353) / 36 <= 40000 * INR n ^ 2) by nra.
  assert (gamma ^ 2 <= 9) by nra. nra.
Qed.
