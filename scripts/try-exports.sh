# shellcheck shell=bash
# ./run exports: sets every kind of figure and snippet with pdflatex, and fails on an error or an overfull box. It also
# gives words to GAP, and to Sage if that is installed, and tables to LibreOffice. The pages stay
# in target/exports, to be looked at.

need_debian_package pdflatex texlive-latex-base
kpsewhich pgfplots.sty >/dev/null || need_debian_package pgfplots texlive-pictures
need_debian_package gap gap-core
need_debian_package soffice libreoffice-calc-nogui
folder=$PWD/target/exports
rm -rf "$folder"
mkdir -p "$folder"
if [ -z "${THOMPSON:-}" ]; then
  cargo build --locked --quiet
  THOMPSON=$PWD/target/debug/thompson
fi
build_page
prefer_headless_chromium
need_chromium
say "Saving the page's plots and tables"
(cd www && SUITE=exports SNIPPETS=$folder playwright test)
cd "$folder" || exit

count=100
# save COMMAND...: keeps what thompson prints as the next snippet.
save() {
  count=$((count + 1))
  "$THOMPSON" "$@" >"command-$count.tex" 2>>notes.txt || fail "thompson $*: $(tail -1 notes.txt)"
}

say "Saving the command's figures and formulas"
example="x0 x1^2 x0^-1 x1 x0^-2 x1^-2 x0 x1^-1"
long="(x1 x0^-2 x1^-1 x0)^2000"
for word in 1 "$example" "x1^12 x9^-3 x0^-9" "$long"; do
  for diagram in forest tree-pair graph neighbourhood geodesics; do
    save show "$word" --format tikz --diagram $diagram
  done
  save show "$word" --format tikz --diagram tree-pair --side-by-side
  save show "$word" --format tikz --diagram graph --on line --action right
done
for diagram in forest tree-pair graph neighbourhood geodesics; do
  save show "$example" --format tikz --diagram $diagram --mono --width 6cm
  save show "$long" --format tikz --diagram $diagram --zoom 300 --centre 0.4,0.6
done
for parts in labels weights pointers labels,weights,pointers; do
  save show "$example" --format tikz --hide $parts --leaf-numbers
done
for word in 1 x1 "$example" "x0 x1^2 x4^-1 x3^-1 x0^-2" "x1^12 x9^-3 x0^-9"; do
  for step in 1 2 3; do save show "$word" --format tikz --diagram strands --step $step; done
  save show "$word" --format tikz --diagram annular --to "$example" --mono
  save show "$word" --format tikz --diagram graph --orbit 0.4
done
for word in 1 x1 "$example" "x1^12 x9^-3 x0^-9"; do
  for diagram in knot tait-graph; do save show "$word" --format tikz --diagram $diagram; done
done
for flags in --mono "--step 4" "--contains x1"; do
  # shellcheck disable=SC2086
  save subgroup "x0 x1, x1 x2, x2 x3" --format tikz $flags
done
for plot in errors singularities; do save expansion 200 --plot $plot; done
save expansion 9 --table singularities --format latex
save show "1100100 -> 1101000" --format tikz --unreduced --side-by-side
for factor in x1 "$example" "x1^12 x9^-3 x0^-9"; do
  for flags in "--diagram forest" "--action right --mono" --side-by-side; do
    # shellcheck disable=SC2086
    save multiply "$factor" "x0^-1 x2 x1^-1" --format tikz $flags
  done
done
for stage in 1 2 3 4; do
  save multiply "x0 x1" "x1^-1 x0" --format tikz --stage $stage
  save multiply "$example" "x1 x0^-1 x2" --format tikz --stage $stage --diagram forest
done
for word in 1 x0 "$example" "x1^12 x9^-3 x0^-9" "(x1 x0^-1 x1^-1 x0^2)^12" "x1^1000 x2^-1000"; do
  for format in latex latex-normal-form latex-cases; do
    [ "$word $format" = "x1^1000 x2^-1000 latex-cases" ] || save show "$word" --format $format
  done
done
save show "$example" --format latex-cases --on line --action right
save show "(x1 x0^-2 x1^-1 x0)^200" --format latex
save show "x0, $example, x1^12 x9^-3" --format latex
save growth 60 --format latex
save walk 20 --count 9 --seed 1 --format pgfplots
printf '%s\n' '=2+2,word' '=1+1,x80' '@SUM(1),x0 x1' '"5% & \end{x};=1+1",' >sheet.csv
save show --each --file sheet.csv --format latex
"$THOMPSON" show "$example" --output figure.pdf
printf '%s\n' '\includegraphics{figure.pdf}' >command-pdf.tex

for class in article amsart; do
  for size in 10pt 12pt; do
    say "Setting them in $class at $size"
    {
      printf '\\documentclass[%s]{%s}\n' $size $class
      printf '%s\n' '\usepackage{amsmath,graphicx,longtable,tikz,pgfplots}' '\raggedbottom' '\begin{document}'
      for snippet in command-*.tex page-*.tex; do
        printf '\\par\\bigskip The snippet %s.\\par\\nopagebreak\\input{%s}\n' "$snippet" "$snippet"
      done
      printf '%s\n' '\end{document}'
    } >"$class-$size.tex"
    pdflatex -interaction=batchmode -halt-on-error "$class-$size.tex" >/dev/null || fail "see $folder/$class-$size.log"
    ! grep -a -A1 '^Overfull\|^Missing character' "$class-$size.log" || fail "see $folder/$class-$size.log"
  done
done

# same_element PROGRAM WORD FILE: whether the file, in which the program printed its g, is the word's element.
same_element() {
  "$THOMPSON" show --file "$3" --to "$2" --format json | grep -q '"equal": true' || fail "$1 has another element for $2"
}

say "Opening a table in LibreOffice"
for format in csv xlsx; do
  "$THOMPSON" show --each --file sheet.csv --output "annotated.$format" 2>>notes.txt
  soffice -env:UserInstallation="file://$folder/office" --headless --convert-to fods --outdir "from-$format" "annotated.$format" >/dev/null
  grep -q '=1+1</text:p>' "from-$format/annotated.fods" || fail "a cell of the $format file was changed"
  # LibreOffice keeps a truth value, such as is_geodesic, as one of these two.
  ! grep -o 'table:formula="[^"]*"' "from-$format/annotated.fods" | grep -v '"of:=\(TRUE\|FALSE\)()"' || fail "the $format file has a formula"
done
# x80 has 2^78 shortest words.
grep -q '>302231454903657293676544<' from-xlsx/annotated.fods || fail "the xlsx file has lost digits"

say "Giving words to GAP"
{ "$THOMPSON" show "x0, $example" --format gap; printf '%s\n' 'PrintTo("from-gap.txt", words[2], "\n");'; } | gap -q -A --quitonbreak >/dev/null
same_element GAP "$example" from-gap.txt
for word in 1 "$example" "x1^12 x9^-3 x0^-9" "$long"; do
  { "$THOMPSON" show "$word" --format gap; printf '%s\n' 'PrintTo("from-gap.txt", g, "\n");'; } | gap -q -A --quitonbreak >/dev/null
  same_element GAP "$word" from-gap.txt
  if have sage; then
    { "$THOMPSON" show "$word" --format sage; echo 'print(g)'; } >word.sage
    sage word.sage >from-sage.txt
    same_element Sage "$word" from-sage.txt
  fi
done
have sage || say "Sage is not installed, so its snippets were not run"
say "All is well. The pages are in $folder"
