# The README's commands work, and the manual keeps up with the program.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/support/pages.sh"

block ../README.md c 1 >hello.c
follow ../README.md 3
equal "$(cat messages)" '' "the messages of the README's commands"
[ -s hello.png ] || fail "the README's program wrote no picture"
targets=$(sed -n 's/^make \([a-z -]*\).*/\1/p' "$ROOT/README.md")
[ -n "$targets" ] || fail 'found no make command in the README'
for target in $targets; do
    grep -qE "^$target:" "$ROOT/Makefile" "$ROOT"/mk/*.mk || fail "there is no 'make $target'"
done

lcdbmp --help | sed -n 's/^  [- ]...--\([a-z-]*\).*/\1/p' >in_help
sed -n 's/^\.It .*Fl -\([a-z-]*\).*/\1/p' "$ROOT/man/lcdbmp.1" >in_manual
[ "$(wc -l <in_help)" -ge 40 ] || fail 'found too few options in --help'
diff in_help in_manual

# lcdbmp(5) lists the options that a section refuses.
{ echo '[all]' && sed 's/$/ = ?/' in_help; } >keys.ini
refuses 'keys.ini' keys.ini
# keys_between FIRST LAST: those that the page names from one line to the other
keys_between() {
    sed -n "/$1/,/$2/s/^\.Ic //p" "$ROOT/man/lcdbmp.5" | grep -o '[a-z][a-z-]*' | sort
}
equal "$(sed -n 's/.*--\(.*\) belongs on the command line/\1/p' messages | sort)" \
    "$(keys_between 'is a key, except' 'An unknown key')" 'the options that are no keys'
equal "$(sed -n "s/.*'\(.*\)' applies to the whole project.*/\1/p" messages | sort)" \
    "$(keys_between 'concern the whole run' '^\.Pp')" 'the keys of the whole run'

display_names >displays
holds displays st7528i
lcdbmp --loader 2>missing || true
lcdbmp --help >help
lacks help st7528i
while read -r display; do
    holds "$ROOT/docs/displays.md" "\`$display\`"
    holds "$ROOT/man/lcdbmp.1" "$display"
    holds missing "$display"
done <displays

for page in "$ROOT"/docs/*.md; do
    holds "$ROOT/README.md" "docs/${page##*/}"
done
for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
    awk '/^```/ { in_code = !in_code } !in_code' "$page" |
        grep -o '](\([^):#]*\)[)#]' | sed 's/^](//; s/[)#]$//' | while read -r link; do
        [ -e "${page%/*}/$link" ] || fail "${page##*/} links to $link, which is not there"
    done
done
