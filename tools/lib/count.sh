# shellcheck shell=bash
# Counts passes and failures over several steps. The totals live in the files of $RESULTS,
# so that scripts which call one another add to the same count.

if [[ -z ${RESULTS:-} ]]; then
  RESULTS=$(mktemp -d -p /tmp) # which the Debian 13 root shares
  export RESULTS
  trap 'rm -rf "$RESULTS"' EXIT
fi

# check NAME COMMAND...: counts as one test.
check() {
  local name=$1 start=$SECONDS
  shift
  echo "== $name"
  if "$@"; then
    echo "1 0 0" >>"$RESULTS/counts"
  else
    echo "FAILED: $name"
    echo "0 1 0" >>"$RESULTS/counts"
  fi
  ((SECONDS - start < 10)) || echo "$name took $((SECONDS - start)) s"
}

# suite NAME COMMAND...: counts the tests of a pytest run. Running none is a failure.
suite() {
  local name=$1 report=$RESULTS/report-$BASHPID.xml status=0 tests=0 failed=0 skipped=0
  shift
  echo "== $name"
  rm -f "$report"
  PYTEST_ADDOPTS="${PYTEST_ADDOPTS:-} --junitxml=$report -o junit_family=xunit1" "$@" || status=$?
  if [[ -s $report ]]; then
    tests=$(grep -o '<testcase ' "$report" | wc -l)
    failed=$(grep -oE '<(failure|error) ' "$report" | wc -l)
    # Each worker reports a module that cannot be loaded.
    failed=$((failed < tests ? failed : tests))
    skipped=$(grep -o '<skipped ' "$report" | wc -l)
  fi
  echo "$((tests - failed - skipped)) $failed $skipped" >>"$RESULTS/counts"
  if ((failed == 0 && (status != 0 || tests == 0))); then
    echo "FAILED: $name did not run to its end"
    echo "0 1 0" >>"$RESULTS/counts"
  fi
}

# Prints the closing line, and fails if anything did.
summarize() {
  awk '{ p += $1; f += $2; s += $3 }
       END { printf "%d passed, %d failed%s\n", p, f, s ? ", " s " skipped" : ""; exit (f > 0) }' \
    "$RESULTS/counts"
}
