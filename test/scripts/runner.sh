# The test runner tells passes, failures and skips apart.
. "$ROOT/test/support/lib.sh"
project=$ROOT

script() {
    printf '. "%s/test/support/lib.sh"\n%s\n' "$project" "$2" >"$1.sh"
}

program() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1" && chmod +x "$1"
}

script passes 'true'
script fails 'fail "a wrong pixel"'
script skips 'skip "no emulator"; fail "it went on"'
script has_no_reason 'exit 77'
script lacks_corpus 'CORPUS=nowhere; needs_corpus fonts'
program skips_a_case 'echo "[  SKIPPED ] test_mirror"; echo "[  SKIPPED ] 1 test(s), listed below:"'
program skips_and_fails 'echo "[  SKIPPED ] test_mirror"; exit 1'

sh "$project/test/run.sh" passes.sh skips.sh lacks_corpus.sh ./skips_a_case >report
equal "$(tail -n 1 report)" '1 passed, 0 failed, 3 skipped'
holds report 'SKIPPED: skips.sh: no emulator'
holds report 'SKIPPED: lacks_corpus.sh: there is no nowhere/fonts'
holds report 'SKIPPED: ./skips_a_case: its case test_mirror'

if sh "$project/test/run.sh" fails.sh has_no_reason.sh ./skips_and_fails skips.sh >report; then
    fail 'failures gave status 0'
fi
equal "$(tail -n 1 report)" '0 passed, 3 failed, 1 skipped'
holds report 'a wrong pixel'

# Each of these waits for the other, so they end only if they run side by side, and the second ends
# first. Their reports keep the order given, each with its whole log.
script first "echo one; touch '$PWD/started'; eventually test -e '$PWD/ended'; fail two"
script second "eventually test -e '$PWD/started'; echo three; touch '$PWD/ended'; fail four"
if JOBS=2 sh "$project/test/run.sh" first.sh second.sh passes.sh >report; then
    fail 'failures side by side gave status 0'
fi
equal "$(tr '\n' / <report)" \
    'FAILED: first.sh/one/two/FAILED: second.sh/three/four/1 passed, 2 failed, 0 skipped/'

script 'all alone' "mkdir '$PWD/busy'; sleep 0.1; rmdir '$PWD/busy'"
JOBS=1 sh "$project/test/run.sh" 'all alone.sh' 'all alone.sh' 'all alone.sh' >report
equal "$(cat report)" '3 passed, 0 failed, 0 skipped' 'one at a time'
