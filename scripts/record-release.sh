#!/usr/bin/env bash
# record-release.sh THOMPSON FOLDER: runs FOLDER/commands.txt with a release's own command, and saves what it prints.
# tests/released/README.md says how later releases are held to that.
set -euo pipefail

thompson=${1:?give the full path of the released command}
cd "${2:?give the folder of the release}"
mkdir -p output
grep -v '^#' commands.txt | while read -r file expected arguments; do
  saved=output/$file
  case $file in *.status) saved=/dev/null ;; esac
  status=0
  bash -c "\"\$0\" $arguments" "$thompson" >"$saved" 2>/dev/null </dev/null || status=$?
  [ "$status" = "$expected" ] || { echo "thompson $arguments ended with $status, not $expected" >&2; exit 1; }
done
"$thompson" growth 300 --work half-finished --shard 1/2
"$thompson" growth 300 --format bfile >output/half-finished.txt
