# shellcheck shell=bash
# ./run proof: checks the Coq proof of the growth rate, and that it fails when it is spoiled.

need_debian_package coqc coq
folder=$PWD/target/proofs
rm -rf "$folder"
mkdir -p "$folder"

# These are what the standard library's real numbers assume.
AXIOMS='ClassicalDedekindReals.sig_forall_dec
ClassicalDedekindReals.sig_not_dec
FunctionalExtensionality.functional_extensionality_dep'

# compile FOLDER FILE...: keeps what each file prints beside it.
compile() {
  local file
  for file in "${@:2}"; do
    (cd "$1" && coqc -Q . Growth "$file" >"${file%.v}.txt") || return
  done
}

check_proof() {
  local files
  say "Checking the proof"
  ! grep -nwE 'Admitted|admit|Abort|Axioms?|Parameters?|Conjectures?|Unset' proofs/*.v || fail "those lines leave something unproved"
  cp -R proofs "$folder/whole"
  read -ra files <<<"$(grep '\.v$' proofs/_CoqProject | tr '\n' ' ')"
  compile "$folder/whole" "${files[@]}" || fail "the proof does not check"
  # An axiom's name starts a line, and its statement is indented.
  sed -n '2,$s/^\([^ ][^ ]*\).*/\1/p' "$folder/whole/Theorem.txt" | LC_ALL=C sort | diff - <(echo "$AXIOMS") ||
    fail "the theorem does not rest on just the axioms of the reals"
}

# spoil NAME FILE EDIT: after that edit by sed, the finite check must be what fails.
spoil() {
  local copy=$folder/$1
  say "Spoiling it: $1"
  cp -R proofs "$copy"
  sed "$3" "proofs/$2" >"$copy/$2"
  ! cmp -s "proofs/$2" "$copy/$2" || fail "the edit $1 changed nothing"
  compile "$copy" Statement.v Surd.v || fail "the edit $1 broke the definitions"
  ! compile "$copy" Witness.v 2>"$copy/error.txt" || fail "the proof still checks after the edit $1"
  grep -q 'Unable to unify "true" with "false"' "$copy/error.txt" || fail "it failed for another reason; see $copy/error.txt"
}

check_spoilings() {
  spoil a-lowered-entry Witness.v 's/\[629; 506; 387; 276;   4;  4;/[629; 506; 387; 276;   4;  3;/'
  spoil a-lowered-weight Statement.v 's/N, N => 4/N, N => 3/'
  spoil common-carets-allowed Statement.v 's/negb (common_caret s next)/true/'
}

side_by_side check_proof check_spoilings
say "The theorem of proofs/Statement.v holds, and each spoiling fails"
