# shellcheck shell=bash
# ./run bench [SUITE...]: the native suites of tests/benches, and the suite "python", and the suite "page" of www/bench.

say "Measuring natively"
cargo bench --locked --quiet --bench targets -- ${1+"$@"}
if [ $# = 0 ] || [[ " $* " = *" python "* ]]; then
  install_wheel release
  say "Measuring Python"
  # Beside the script is the package's source, which must not hide the one that is installed.
  python -P python/bench.py
fi
if [ $# = 0 ] || [[ " $* " = *" page "* ]]; then
  optimise_fully
  build_page
  need_chromium
  say "Measuring the page"
  (cd www && SUITE=bench playwright test --workers 1 --reporter line)
fi
