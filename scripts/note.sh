# shellcheck shell=bash
# ./run note: sets proofs/note/note.tex as target/note/note.pdf, with a figure, tables and numbers that are computed afresh.

need_rust
need_debian_package python3 python3
need_debian_package pdflatex texlive-latex-base
kpsewhich tikz.sty >/dev/null || need_debian_package tikz texlive-pictures
folder=$PWD/target/note
rm -rf "$folder"
mkdir -p "$folder"
if [ -z "${THOMPSON:-}" ]; then
  cargo build --locked --quiet --release
  THOMPSON=$PWD/target/release/thompson
fi
say "Computing the note's figure and tables"
python3 proofs/note/inputs.py "$THOMPSON" "$folder"
cp proofs/note/*.tex "$folder"
cd "$folder" || exit
# The second pass fills in the references.
for _ in 1 2; do
  pdflatex -interaction=batchmode -halt-on-error note.tex >/dev/null || fail "see $folder/note.log"
done
! grep -a -A1 '^Overfull\|^Missing character\|undefined' note.log || fail "see $folder/note.log"
say "The note is $folder/note.pdf"
