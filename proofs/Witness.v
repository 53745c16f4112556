(** The functions U, V and W of docs/mathematics/certificate.md, at every excess, and the finite check. *)

From Coq Require Import List Bool ZArith QArith.
From Growth Require Import Surd Statement.
Import ListNotations.
Local Open Scope nat_scope.

Inductive class := cL | cI0 | cI1 | cN1 | cR | cX.
Definition class_of (h : half) : class :=
  match label_of h, excess h with
  | L, _ => cL | R, _ => cR | X, _ => cX | N, _ => cN1 | I, 0 => cI0 | I, _ => cI1
  end.

(** A half's row or column in [u_table]. *)
Definition place (h : half) : nat :=
  match class_of h, side_of h with
  | cL, _ => 0 | cI0, Left => 1 | cI1, Left => 2 | cN1, Left => 3
  | cR, _ => 4 | cX, _ => 5 | cI0, Right => 6 | cI1, Right => 7 | cN1, Right => 8
  end.

Definition u_table : list (list Z) := [
  [629; 506; 387; 276;   4;  4;   4; 825; 583];
  [506; 398; 356; 356;   4;  4;   4; 654; 654];
  [387; 356; 262; 262;   4;  4;   4; 438; 438];
  [276; 356; 262;  62;   4;  4;   4; 438;  97];
  [  4;   4;   4;   4;  18; 32;  45; 111; 111];
  [  4;   4;   4;   4;  32; 13;  53;  69;  19];
  [  4;   4;   4;   4;  45; 53;  94; 175; 175];
  [825; 654; 438; 438; 111; 69; 175; 113; 113];
  [583; 654; 438;  97; 111; 19; 175; 113;  32]]%Z.

(** W is 0 unless the top half is left and the bottom one right. The rows that are missing are all 0. *)
Definition w_table : list (list Z) := [
  [0; 0; 0; 0;  0; 11; 32; 31; 21];
  [0; 0; 0; 0; 16; 16; 32; 31; 31];
  [0; 0; 0; 0; 40; 25; 65; 42; 42];
  [0; 0; 0; 0; 40;  6; 65; 42; 10]]%Z.

Definition entry (table : list (list Z)) (s : state) : Z := nth (place (snd s)) (nth (place (fst s)) table []) 0%Z.

(** The state L/R. *)
Definition is_home (s : state) := match label_of (fst s), label_of (snd s) with L, R => true | _, _ => false end.

Local Open Scope surd_scope.

Definition t := Surd (3 # 2) (-1 # 2).
Definition x := Surd 0 (2 # 5).
Definition y := Surd (-1 # 2) (1 # 2).
Definition one := whole 1.

(** What U and V are multiplied by when a half on the side [own] gains an excess, opposite one on the side [other]. *)
Definition u_base (own other : side) := match own, other with Left, Right => x | _, _ => one end.
Definition v_base (own other : side) := match own, other with Left, Left => one | Left, Right => x | Right, _ => y end.

Definition U (s : state) : surd :=
  let (top, bottom) := s in
  u_base (side_of top) (side_of bottom) ^ excess top * u_base (side_of bottom) (side_of top) ^ excess bottom
  * whole (entry u_table s).

Definition z (h : half) := match side_of h with Left => x | Right => y end.
Definition phi (h : half) :=
  match label_of h with L => one + z h | X => z h | R => one | N | I => z h ^ excess h * (one + z h) end.
Definition psi (h : half) :=
  match label_of h with
  | L | X => one + z h
  | N => z h ^ pred (excess h) * (one + z h) ^ 2
  | R | I => whole 0
  end.

Definition V (s : state) : surd :=
  let (top, bottom) := s in
  whole 185 * match side_of top, side_of bottom with
              | Left, Left => U s
              | Right, Right => whole 0
              | _, _ => phi top * phi bottom - t ^ 2 * (psi top * psi bottom)
              end.

Definition W (s : state) : surd := whole (185 * entry w_table s).
Definition indicator (test : state -> bool) (s : state) : surd := whole (if test s then 1 else 0).

Definition T (G : state -> surd) (s : state) : surd :=
  fold_right (fun next rest => t ^ weight next * G next + rest) (whole 0) (steps s).

(** The thirteen halves whose excess is at most 2. *)
Definition small_halves : list half :=
  let inside s := [Half I s 0; Half N s 1; Half I s 1; Half N s 2; Half I s 2] in
  Half L Left 0 :: inside Left ++ right_exterior ++ inside Right.

Definition may_need_v (s : state) : bool :=
  match s with (Half _ Left _, Half _ Right 0) | (Half _ Right 0, Half _ Left _) => true | _ => false end.

Definition upper_conditions (s : state) : bool :=
  (whole 0 <=? U s) && (whole 0 <=? V s) && (T V s <=? V s) && (T U s <=? U s + V s) && (may_need_v s || (T U s <=? U s)).

Definition lower_conditions (s : state) : bool :=
  match side_of (snd s) with
  | Left => true
  | Right => (V s <=? T V s) && (T W s + V s <=? W s + whole (185 * 16) * indicator is_home s)
  end.

Lemma finite_check : forallb (fun s => upper_conditions s && lower_conditions s) (list_prod small_halves small_halves) = true.
Proof. vm_compute. reflexivity. Qed.
