(** The definitions and the theorem. Hold this page beside section 3 of Elder, Fusy and Rechnitzer.
    Nothing here depends on the proof, and [Theorem.v] proves [theorem]. *)

From Coq Require Import List Arith Bool Reals.
Import ListNotations.
Notation real := R.

(** A half describes one forest at one gap. A state is a top half and a bottom half. *)
Inductive label := I | N | L | R | X.
Inductive side := Left | Right.
Record half := Half { label_of : label; side_of : side; excess : nat }.
Definition state := (half * half)%type.

Definition tree_starts (s : side) := [Half N s 1; Half I s 0].
Definition right_exterior := [Half R Right 0; Half X Right 0].
Definition moves (h : half) : list half :=
  match h with
  | Half L _ _ => [Half L Left 0] ++ tree_starts Left ++ tree_starts Right ++ right_exterior
  | Half R _ _ => right_exterior
  | Half X _ _ => tree_starts Right
  | Half _ Left 0 => tree_starts Left ++ [Half L Left 0]
  | Half _ Right 0 => tree_starts Right ++ right_exterior
  | Half _ s (S h) => [Half N s (S (S h)); Half N s (S h); Half I s (S h); Half I s h]
  end.

Definition weight (s : state) : nat :=
  match label_of (fst s), label_of (snd s) with
  | I, I => 2 | I, N => 4 | I, L => 2 | I, R => 1 | I, X => 3
  | N, I => 4 | N, N => 4 | N, L => 2 | N, R => 3 | N, X => 3
  | L, I => 2 | L, N => 2 | L, L => 2 | L, R => 1 | L, X => 1
  | R, I => 1 | R, N => 3 | R, L => 1 | R, R => 2 | R, X => 2
  | X, I => 3 | X, N => 3 | X, L => 1 | X, R => 2 | X, X => 2
  end.

(** In a step each half moves, but the two may not both pass from another label to I. *)
Definition closes_caret (old new : half) : bool :=
  match label_of old, label_of new with I, _ => false | _, I => true | _, _ => false end.
Definition common_caret (s next : state) := closes_caret (fst s) (fst next) && closes_caret (snd s) (snd next).
Definition steps (s : state) : list state :=
  filter (fun next => negb (common_caret s next)) (list_prod (moves (fst s)) (moves (snd s))).

Definition start : state := (Half L Left 0, Half L Left 0).
Definition is_end (s : state) := match label_of (fst s), label_of (snd s) with R, R => true | _, _ => false end.

(** The paths of k steps from s to R/R, whose steps add the weight w. *)
Fixpoint walks (k : nat) (s : state) (w : nat) : nat :=
  match k with
  | 0 => if is_end s && (w =? 0) then 1 else 0
  | S k => list_sum (map (fun next => if weight next <=? w then walks k next (w - weight next) else 0) (steps s))
  end.
(** All those from L/L. Each step adds at least 1, so there are at most w steps. *)
Definition arrivals (w : nat) : nat := list_sum (map (fun k => walks k start w) (seq 1 w)).
(** The last R/R column weighs 2, and is no part of an element's length. *)
Definition paths (n : nat) : nat := arrivals (n + 2).

Definition gamma : real := ((3 + sqrt 5) / 2)%R.
Definition roots_end_below (r : real) := exists first, forall n, first <= n -> (INR (paths n) <= r ^ n)%R.

(** The last two parts say that the lim sup of the nth roots of [paths n] is [gamma]. *)
Definition theorem : Prop :=
  (forall n, INR (paths n) <= (INR n + 2) * (116365 * INR n + 350353) / 36 * gamma ^ (n + 2))%R
  /\ (forall r, gamma < r -> roots_end_below r)%R
  /\ (forall r, 0 < r < gamma -> ~ roots_end_below r)%R.
