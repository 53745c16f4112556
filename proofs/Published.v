(** The definitions of [Statement.v] give the published numbers of elements. *)

From Coq Require Import List Arith ZArith.
From Growth Require Import Statement.
Import ListNotations.

(** A path is an element with any number of L/L columns before it and R/R columns after it, and each weighs 2. So the
    series of the paths is that of the elements over (1 − z²)². *)
Definition elements (n : nat) : Z :=
  let shorter (less : nat) := if less <=? n then Z.of_nat (paths (n - less)) else 0%Z in
  (shorter 0%nat - 2 * shorter 2%nat + shorter 4%nat)%Z.

(** OEIS A156945. *)
Example first_terms : map elements (seq 0 8) = [1; 4; 12; 36; 108; 314; 906; 2576]%Z.
Proof. vm_compute. reflexivity. Qed.
