# shellcheck shell=bash
# ./run fuzz [SECONDS [READER...]]: fuzzes each reader of tests/support/readers.rs. A finding goes to tests/fuzz/artifacts.

need_cargo_tool cargo-fuzz cargo-fuzz 0.13.2
need_debian_package c++ g++
seconds=${1:-180}
[ $# = 0 ] || shift
# A reader's name is one word.
readers=${*:-$(sed -n 's/.*name: "\(.*\)",.*/\1/p' tests/support/readers.rs | cut -d'"' -f1)}
for reader in $readers; do
  say "Fuzzing the $reader reader for $seconds seconds"
  mkdir -p "tests/fuzz/corpus/$reader"
  # The library has no unsafe code, so it needs no sanitizer, and therefore no nightly Rust.
  READER=$reader cargo fuzz run --fuzz-dir tests/fuzz --sanitizer none --debug-assertions reader "tests/fuzz/corpus/$reader" -- \
    -max_total_time="$seconds" -timeout=10 -rss_limit_mb=1024 -max_len=2000 -verbosity=0 -print_funcs=0 -print_final_stats=1
done
