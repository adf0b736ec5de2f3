# shellcheck shell=bash
# ./build.sh test: a Rust test, a GAP test file and a test script each count once.
: "${root:?}" "${package:?}"

# shellcheck source=gap-package/scripts/dependencies.sh
. "$package/scripts/dependencies.sh"
if gap_is_debians; then
  (apt_install_missing gap-io gap-scscp gap-online-help pkgconf >&2) || say "the tests that need those will fail"
fi

passed=0 failures=()
log=$(mktemp)
trap 'rm -f "$log"' EXIT
cd "$root" || exit

# check NAME COMMAND...: shows the command's output only if it fails.
check() {
  local start=$SECONDS
  if "${@:2}" >"$log" 2>&1 </dev/null; then
    passed=$((passed + 1))
    echo "ok      $1 ($((SECONDS - start)) s)"
  else
    failures+=("$1")
    cat "$log"
    echo "FAILED  $1"
  fi
}

# gap_test EXPRESSION: tests the file that it names. A GAP that quits halfway has not passed.
gap_test() {
  local output status=0
  output=$(run_gap -c "if Test($1, rec(compareFunction := \"uptowhitespace\")) then
    Print(\"\\nFILE PASSED\\n\"); fi;" 2>&1) || status=$?
  echo "$output"
  [ "$status" = 0 ] && grep -qx 'FILE PASSED' <<<"$output"
}

rust_tests() {
  local name status=0
  cargo test --workspace --no-fail-fast 2>&1 </dev/null | tee "$log" || status=$?
  passed=$((passed + $(awk '/^test result:/ { n += $4 } END { print n + 0 }' "$log")))
  while read -r name; do failures+=("$name"); done < <(sed -n 's/^test \(.*\) \.\.\. FAILED$/\1/p' "$log")
  [ "$status" = 0 ] || [ "${#failures[@]}" != 0 ] || failures+=("cargo test")
}

rust_tests
for file in tst/*.tst; do check "$file" gap_test "\"$file\""; done
for file in tst/*.sh; do
  if [ -x "$file" ]; then check "$file" "$file"; fi
done
check "the manual's examples" run_gap "$package/scripts/manual.g" -c 'QuitGap(Manual.Test());'
check "numericalsgps's own testall.tst" \
  gap_test 'Filename(DirectoriesPackageLibrary("numericalsgps", "tst"), "testall.tst")'

[ "${#failures[@]}" = 0 ] || printf 'failed: %s\n' "${failures[@]}"
echo "$passed passed, ${#failures[@]} failed"
[ "${#failures[@]}" = 0 ]
