(** From excesses up to 2 to every excess.

    Every state is a small one with some excess added to halves that have 2. Its steps are the small one's, raised
    alike. So each term of TG is the small state's term, times the bases of that term to the powers that were added. *)

From Coq Require Import List Bool Reals Lra Lia.
From Growth Require Import Sums Surd Statement Transfer.
From Growth Require Witness.
Local Open Scope R_scope.

Definition raise (d : nat) (h : half) := Half (label_of h) (side_of h) (excess h + d).
Definition raise_both (d e : nat) (s : state) : state := (raise d (fst s), raise e (snd s)).

(** Either nothing is added to the half, or it is inside a tree with at least this excess. *)
Definition may_gain (least d : nat) (h : half) :=
  d = 0%nat \/ ((label_of h = N \/ label_of h = I) /\ (least <= excess h)%nat).

Lemma raise_zero h : raise 0 h = h.
Proof. destruct h. unfold raise; simpl. now rewrite Nat.add_0_r. Qed.

Lemma is_raised_half h : is_possible h = true ->
  exists small d, In small Witness.small_halves /\ may_gain 2 d small /\ h = raise d small.
Proof.
  destruct h as [label side [| [| d]]]; intros possible.
  1, 2: eexists _, 0%nat; split; [| split; [now left | symmetry; apply raise_zero]].
  3: exists (Half label side 2), d; split; [| split; [right | reflexivity]].
  all: destruct label, side; try discriminate; simpl; auto 20.
Qed.

Lemma small_is_possible h : In h Witness.small_halves -> is_possible h = true.
Proof. revert h. now apply forallb_forall. Qed.

Lemma moves_raised d h : may_gain 2 d h -> moves (raise d h) = map (raise d) (moves h).
Proof.
  intros [-> | [inside enough]].
  - now rewrite raise_zero, (map_ext _ _ raise_zero), map_id.
  - destruct h as [label [] [| e]]; simpl in *; try lia; destruct inside as [-> | ->]; reflexivity.
Qed.

Lemma move_may_gain d h next : may_gain 2 d h -> In next (moves h) ->
  may_gain 1 d next /\ (d = 0%nat \/ side_of next = side_of h).
Proof.
  intros [-> | [inside enough]] member; [unfold may_gain; auto |].
  destruct h as [label [] [| [| e]]]; simpl in *; try lia; destruct inside as [-> | ->].
  all: unfold may_gain; simpl in member; intuition (subst; simpl; auto with arith).
Qed.

Lemma list_prod_map {A B} (f g : A -> B) l m :
  list_prod (map f l) (map g m) = map (fun pair => (f (fst pair), g (snd pair))) (list_prod l m).
Proof. induction l; simpl; [reflexivity | now rewrite map_app, !map_map, IHl]. Qed.

Lemma filter_map {A B} (test : B -> bool) (f : A -> B) l : filter test (map f l) = map f (filter (fun a => test (f a)) l).
Proof. induction l; simpl; [| destruct (test (f a)); simpl]; congruence. Qed.

Lemma steps_raised d e s : may_gain 2 d (fst s) -> may_gain 2 e (snd s) ->
  steps (raise_both d e s) = map (raise_both d e) (steps s).
Proof.
  intros. unfold steps. cbn [raise_both fst snd]. rewrite !moves_raised by assumption.
  now rewrite list_prod_map, filter_map.
Qed.

Definition factor (base : side -> side -> real) (d e : nat) (s : state) : real :=
  base (side_of (fst s)) (side_of (snd s)) ^ d * base (side_of (snd s)) (side_of (fst s)) ^ e.

Definition scales (G : state -> real) (base : side -> side -> real) :=
  forall d e s, may_gain 1 d (fst s) -> may_gain 1 e (snd s) -> G (raise_both d e s) = factor base d e s * G s.

Lemma may_gain_less d h : may_gain 2 d h -> may_gain 1 d h.
Proof. unfold may_gain. intuition lia. Qed.

Section Raised.
  Variables (G : state -> real) (base : side -> side -> real) (d e : nat) (s : state).
  Hypotheses (G_scales : scales G base) (s_possible : possible s).
  Hypotheses (top_gains : may_gain 2 d (fst s)) (bottom_gains : may_gain 2 e (snd s)).

  Lemma T_raised : T G (raise_both d e s) = T (fun next => factor base d e next * G next) s.
  Proof.
    unfold T. rewrite steps_raised, sum_map by assumption. apply sum_ext. intros next [top bottom]%step_moves.
    rewrite G_scales; [reflexivity | |].
    - apply (move_may_gain _ _ _ top_gains top).
    - apply (move_may_gain _ _ _ bottom_gains bottom).
  Qed.

  (** A raised half keeps its side, and the other can only go from left to right. *)
  Lemma T_raised_le :
    (forall own, 0 <= base own Right <= base own Left) -> (forall s, possible s -> 0 <= G s) ->
    T G (raise_both d e s) <= factor base d e s * T G s.
  Proof.
    intros falls nonneg. rewrite T_raised, <- T_scale. apply T_le. intros next step.
    apply Rmult_le_compat_r; [apply nonneg; eapply step_is_possible; eassumption |].
    assert (one_half : forall n own own' other other', n = 0%nat \/ own' = own -> (other = Right -> other' = Right) ->
                       0 <= base own' other' ^ n <= base own other ^ n).
    { intros n own own' other other' [-> | ->] stays; [simpl; lra |]. specialize (falls own).
      destruct other, other'; try (discriminate (stays eq_refl)); (split; [apply pow_le | apply pow_incr]); lra. }
    destruct (step_moves _ _ step) as [top bottom], s_possible as [top_possible bottom_possible].
    pose proof (one_half _ _ _ _ _ (proj2 (move_may_gain _ _ _ top_gains top)) (move_stays_right _ _ bottom_possible bottom)).
    pose proof (one_half _ _ _ _ _ (proj2 (move_may_gain _ _ _ bottom_gains bottom)) (move_stays_right _ _ top_possible top)).
    apply Rmult_le_compat; tauto.
  Qed.

  Lemma T_raised_eq : side_of (snd s) = Right -> base Right Right = base Right Left ->
    T G (raise_both d e s) = factor base d e s * T G s.
  Proof.
    intros is_right agree. rewrite T_raised, <- T_scale. apply sum_ext. intros next [top bottom]%step_moves.
    do 2 f_equal. unfold factor. rewrite (move_stays_right _ _ (proj2 s_possible) bottom is_right), is_right. f_equal.
    - now destruct (move_may_gain _ _ _ top_gains top) as [_ [-> | ->]].
    - destruct (side_of (fst next)), (side_of (fst s)); congruence.
  Qed.
End Raised.

(** To prove something of every state, it is enough to prove it of the checked ones, however they are raised. *)
Lemma by_raising (P : state -> Prop) :
  (forall d e s, possible s -> may_gain 2 d (fst s) -> may_gain 2 e (snd s) ->
                 Witness.upper_conditions s = true -> Witness.lower_conditions s = true -> P (raise_both d e s)) ->
  forall s, possible s -> P s.
Proof.
  intros raised [top bottom] [top_possible bottom_possible]. simpl in *.
  destruct (is_raised_half _ top_possible) as (p & d & p_small & p_gains & ->).
  destruct (is_raised_half _ bottom_possible) as (q & e & q_small & q_gains & ->).
  pose proof (proj1 (forallb_forall _ _) Witness.finite_check (p, q) (in_prod _ _ _ _ p_small q_small)) as checked.
  apply andb_prop in checked as [upper lower].
  apply (raised d e (p, q)); try split; auto using small_is_possible.
Qed.
