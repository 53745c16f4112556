# shellcheck shell=bash
# Runs two jobs at once. Much of a build keeps only one core busy, so this takes minutes off a first run.

# side_by_side FIRST SECOND: each is a function. The second one's output is held back until the first has ended.
side_by_side() {
  local log first second status=0
  log=$(mktemp)
  # Job control gives each its own process group, so that it can be stopped with all that it started.
  set -m
  "$1" </dev/null &
  first=$!
  "$2" </dev/null >"$log" 2>&1 &
  second=$!
  set +m
  # shellcheck disable=SC2064
  trap "kill -- -$first -$second 2>/dev/null; rm -f '$log'; exit 130" INT TERM
  # The first is the longer chain of single steps, so it has the first call on a core.
  renice -n 10 -g "$second" >/dev/null 2>&1 || true
  wait "$first" || status=$?
  [ "$status" = 0 ] || kill -- "-$second" 2>/dev/null || true
  wait "$second" || [ "$status" != 0 ] || status=1
  trap - INT TERM
  cat "$log"
  rm -f "$log"
  return "$status"
}
