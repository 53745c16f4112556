(** The operator T on real functions of states, and the states that can be reached. *)

From Coq Require Import List Bool Reals Lra Lia.
From Growth Require Import Sums Surd Statement.
From Growth Require Witness.
Local Open Scope R_scope.

Definition t : real := value Witness.t.

Lemma t_gamma : t * gamma = 1.
Proof. unfold t, value, gamma, Q2R; simpl. pose proof root_squared. nra. Qed.

Lemma gamma_between : 2 < gamma < 3.
Proof. unfold gamma. pose proof root_between. lra. Qed.

Lemma t_positive : 0 < t.
Proof. pose proof t_gamma. pose proof gamma_between. nra. Qed.

Lemma t_power_positive n : 0 < t ^ n.
Proof. apply pow_lt, t_positive. Qed.

Definition T (G : state -> real) (s : state) : real := sum (fun next => t ^ weight next * G next) (steps s).

(** A function of [Witness], as a real one. *)
Definition as_real (G : state -> surd) (s : state) : real := value (G s).

Lemma value_T G s : value (Witness.T G s) = T (as_real G) s.
Proof.
  unfold Witness.T, T. induction (steps s) as [| next rest IH]; cbn [fold_right sum].
  - apply value_whole.
  - now rewrite value_add, value_mul, value_power, IH.
Qed.

Definition is_possible (h : half) : bool :=
  match h with
  | Half L Left 0 | Half R Right 0 | Half X Right 0 | Half N _ (S _) | Half I _ _ => true
  | _ => false
  end.
Definition possible (s : state) := is_possible (fst s) = true /\ is_possible (snd s) = true.

(** Splits a hypothesis [In next (moves h)] into every case. *)
Ltac every_move h :=
  destruct h as [[] [] [| ?]]; simpl in *; try discriminate; intuition (subst; simpl in *; auto; try discriminate).

Lemma move_is_possible h next : In next (moves h) -> is_possible next = true.
Proof. intros. every_move h. Qed.

Lemma move_stays_right h next : is_possible h = true -> In next (moves h) -> side_of h = Right -> side_of next = Right.
Proof. intros. every_move h. Qed.

Lemma step_moves s next : In next (steps s) -> In (fst next) (moves (fst s)) /\ In (snd next) (moves (snd s)).
Proof. destruct next. intros [member _]%filter_In. now apply in_prod_iff in member. Qed.

Lemma step_is_possible s next : In next (steps s) -> possible next.
Proof. intros [top bottom]%step_moves. split; eapply move_is_possible; eassumption. Qed.

Lemma weight_between s : (1 <= weight s <= 4)%nat.
Proof. unfold weight. destruct (label_of (fst s)), (label_of (snd s)); lia. Qed.

Lemma T_le F G s : (forall next, In next (steps s) -> F next <= G next) -> T F s <= T G s.
Proof. intros. apply sum_le. intros. apply Rmult_le_compat_l; auto using Rlt_le, t_power_positive. Qed.

Lemma T_plus F G s : T (fun s => F s + G s) s = T F s + T G s.
Proof. unfold T. rewrite <- sum_plus. apply sum_ext. intros. ring. Qed.

Lemma T_scale c G s : T (fun s => c * G s) s = c * T G s.
Proof. unfold T. rewrite <- sum_scale. apply sum_ext. intros. ring. Qed.

Lemma term_le_T G s next : (forall s, 0 <= G s) -> In next (steps s) -> t ^ weight next * G next <= T G s.
Proof.
  intros nonneg. apply (term_le_sum (fun next => t ^ weight next * G next)).
  intros. apply Rmult_le_pos; auto using Rlt_le, t_power_positive.
Qed.

Lemma T_nonneg G s : (forall s, 0 <= G s) -> 0 <= T G s.
Proof. intros. apply sum_nonneg. intros. apply Rmult_le_pos; auto using Rlt_le, t_power_positive. Qed.

(** T applied k times. *)
Fixpoint iterate (k : nat) (G : state -> real) : state -> real :=
  match k with O => G | S k => T (iterate k G) end.

(** The recursion of [walks], with each path counted as t to its weight. *)
Lemma walks_step k s w :
  INR (walks (S k) s w) * t ^ w
  = T (fun next => if weight next <=? w then INR (walks k next (w - weight next)) * t ^ (w - weight next) else 0) s.
Proof.
  cbn [walks]. rewrite INR_list_sum, Rmult_comm, <- sum_scale. apply sum_ext. intros next _.
  destruct (Nat.leb_spec (weight next) w); [| simpl; ring].
  replace w with (weight next + (w - weight next))%nat at 1 by lia. rewrite pow_add. ring.
Qed.
