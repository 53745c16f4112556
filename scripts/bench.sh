# shellcheck shell=bash
# ./run bench [SUITE...]: the native suites of benches/targets, and the suite "page" of www/bench.

say "Measuring natively"
cargo bench --locked --quiet --bench targets -- ${1+"$@"}
if [ $# = 0 ] || [[ " $* " = *" page "* ]]; then
  build_page
  need_chromium
  say "Measuring the page"
  (cd www && BENCH=1 playwright test --workers 1 --reporter line)
fi
