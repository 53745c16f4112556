(** The certificate's inequalities, at every state. *)

From Coq Require Import List Bool Reals Lra Lia.
From Growth Require Import Sums Surd Statement Transfer Raising.
From Growth Require Witness.
Local Open Scope R_scope.

Definition U := as_real Witness.U.
Definition V := as_real Witness.V.
Definition W := as_real Witness.W.
Definition home := as_real (Witness.indicator Witness.is_home).
Definition u_base own other := value (Witness.u_base own other).
Definition v_base own other := value (Witness.v_base own other).

Lemma bases_between own other : 0 <= u_base own other <= 1 /\ 0 <= v_base own other <= 1.
Proof. rewrite <- (value_whole 0), <- (value_whole 1). destruct own, other; repeat split; now apply at_most_sound. Qed.

Lemma u_base_falls own : 0 <= u_base own Right <= u_base own Left.
Proof. split; [apply bases_between | destruct own; now apply at_most_sound]. Qed.

Lemma v_base_falls own : 0 <= v_base own Right <= v_base own Left.
Proof. split; [apply bases_between | destruct own; now apply at_most_sound]. Qed.

Lemma factor_between base d e s : (forall own other, 0 <= base own other <= 1) -> 0 <= factor base d e s <= 1.
Proof.
  intros range.
  assert (power : forall own other n, 0 <= base own other ^ n <= 1).
  { intros. rewrite <- (pow1 n). split; [apply pow_le | apply pow_incr]; apply range. }
  unfold factor. pose proof (power (side_of (fst s)) (side_of (snd s)) d).
  pose proof (power (side_of (snd s)) (side_of (fst s)) e). nra.
Qed.

Lemma u_factor d e s : 0 <= factor u_base d e s <= 1.
Proof. apply factor_between. intros. apply bases_between. Qed.

Lemma v_factor d e s : 0 <= factor v_base d e s <= 1.
Proof. apply factor_between. intros. apply bases_between. Qed.

(** In the formulas, an excess of 1 or more is only an exponent. *)
Lemma raised_half d h : may_gain 1 d h ->
  Witness.place (raise d h) = Witness.place h
  /\ value (Witness.phi (raise d h)) = value (Witness.z h) ^ d * value (Witness.phi h)
  /\ value (Witness.psi (raise d h)) = value (Witness.z h) ^ d * value (Witness.psi h).
Proof.
  intros [-> | [inside enough]]; [rewrite raise_zero; simpl; repeat split; ring |].
  destruct h as [label side [| e]]; simpl in inside, enough; [lia |].
  destruct inside as [-> | ->]; (split; [reflexivity |]).
  all: unfold Witness.phi, Witness.psi, Witness.z, raise; cbn [label_of side_of excess Nat.add pred].
  all: rewrite !value_mul, !value_power, ?value_whole; simpl pow; rewrite !pow_add; split; ring.
Qed.

Lemma entry_raised table d e s : may_gain 1 d (fst s) -> may_gain 1 e (snd s) ->
  Witness.entry table (raise_both d e s) = Witness.entry table s.
Proof.
  intros [top _]%raised_half [bottom _]%raised_half. unfold Witness.entry. cbn [raise_both fst snd]. now rewrite top, bottom.
Qed.

Lemma U_scales : scales U u_base.
Proof.
  intros d e [p q] top bottom. pose proof (entry_raised Witness.u_table d e _ top bottom) as same.
  unfold U, as_real, Witness.U, factor, u_base, raise_both in *. cbn [fst snd] in *. rewrite same.
  cbn [raise side_of excess]. rewrite !value_mul, !value_power, !pow_add. ring.
Qed.

Lemma V_scales : scales V v_base.
Proof.
  intros d e [p q] top bottom. pose proof (U_scales d e _ top bottom) as of_u.
  destruct (raised_half _ _ top) as (_ & top_phi & top_psi), (raised_half _ _ bottom) as (_ & bottom_phi & bottom_psi).
  unfold V, U, as_real, Witness.V, factor, u_base, v_base, raise_both, Witness.z in *. cbn [fst snd] in *.
  change (side_of (raise d p)) with (side_of p). change (side_of (raise e q)) with (side_of q).
  destruct (side_of p), (side_of q); cbn [Witness.u_base Witness.v_base] in *.
  all: rewrite !value_mul, ?value_sub, ?value_mul, ?of_u, ?top_phi, ?top_psi, ?bottom_phi, ?bottom_psi, ?value_whole; ring.
Qed.

Lemma W_scales : scales W (fun _ _ => 1).
Proof. intros d e s top bottom. unfold W, as_real, Witness.W, factor. rewrite entry_raised, !pow1 by assumption. ring. Qed.

Lemma upper_conditions s : Witness.upper_conditions s = true ->
  0 <= U s /\ 0 <= V s /\ T V s <= V s /\ T U s <= U s + V s /\ (Witness.may_need_v s = true \/ T U s <= U s).
Proof.
  intros [[[[u%at_most_sound v%at_most_sound]%andb_prop tv%at_most_sound]%andb_prop tu%at_most_sound]%andb_prop alone]%andb_prop.
  rewrite value_whole in u, v. rewrite value_T in tv, tu. rewrite value_add in tu. repeat split; try assumption.
  destruct (orb_prop _ _ alone) as [? | third%at_most_sound]; [now left | right; now rewrite value_T in third].
Qed.

Lemma U_and_V_nonneg s : possible s -> 0 <= U s /\ 0 <= V s.
Proof.
  revert s. apply by_raising. intros d e s _ top%may_gain_less bottom%may_gain_less (u & v & _)%upper_conditions _.
  rewrite U_scales, V_scales by assumption. pose proof (u_factor d e s). pose proof (v_factor d e s). nra.
Qed.

Lemma U_nonneg s : possible s -> 0 <= U s.
Proof. apply U_and_V_nonneg. Qed.

Lemma V_nonneg s : possible s -> 0 <= V s.
Proof. apply U_and_V_nonneg. Qed.

(** (1) *)
Lemma TV_le_V s : possible s -> T V s <= V s.
Proof.
  revert s. apply by_raising. intros d e s possible top bottom (_ & _ & small & _)%upper_conditions _.
  pose proof (T_raised_le _ _ d e s V_scales possible top bottom v_base_falls V_nonneg).
  rewrite V_scales by now apply may_gain_less. pose proof (v_factor d e s). nra.
Qed.

(** Where (2) needs V, only the left half can be raised, and for that U and V have the same base. *)
Lemma bases_agree d e s : Witness.may_need_v s = true -> may_gain 2 d (fst s) -> may_gain 2 e (snd s) ->
  factor u_base d e s = factor v_base d e s.
Proof.
  destruct s as [[? [] [| ?]] [? [] [| ?]]]; try discriminate; intros _ top bottom.
  all: first [assert (d = 0%nat) as -> by (destruct top as [| [_ enough]]; simpl in *; lia) | idtac].
  all: first [assert (e = 0%nat) as -> by (destruct bottom as [| [_ enough]]; simpl in *; lia) | idtac].
  all: reflexivity.
Qed.

(** (2) *)
Lemma TU_le_U_plus_V s : possible s -> T U s <= U s + V s.
Proof.
  revert s. apply by_raising. intros d e s possible top bottom (_ & v & _ & with_v & alone)%upper_conditions _.
  pose proof (T_raised_le _ _ d e s U_scales possible top bottom u_base_falls U_nonneg).
  rewrite U_scales, V_scales by now apply may_gain_less. pose proof (u_factor d e s). pose proof (v_factor d e s).
  destruct alone as [needs_v | third]; [rewrite <- (bases_agree d e s) by assumption |]; nra.
Qed.

(** (4) and (5) *)
Lemma lower_inequalities s : possible s -> side_of (snd s) = Right ->
  V s <= T V s /\ T W s + V s <= W s + 185 * 16 * home s.
Proof.
  revert s. refine (by_raising _ _).
  intros d e s possible top bottom (_ & v & _)%upper_conditions lower is_right. simpl in is_right.
  unfold Witness.lower_conditions in lower. rewrite is_right in lower.
  apply andb_prop in lower as [fourth%at_most_sound fifth%at_most_sound].
  rewrite !value_add, value_mul, value_whole, mult_IZR in fifth. rewrite value_T in fourth, fifth.
  change (V s <= T V s) in fourth. change (T W s + V s <= W s + 185 * 16 * home s) in fifth.
  rewrite (T_raised_eq _ _ d e s V_scales), (T_raised_eq _ _ d e s W_scales) by auto.
  rewrite V_scales, W_scales by now apply may_gain_less.
  change (home (raise_both d e s)) with (home s).
  replace (factor (fun _ _ => 1) d e s) with 1 by (unfold factor; rewrite !pow1; ring).
  pose proof (v_factor d e s). split; nra.
Qed.
