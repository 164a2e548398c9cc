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

lcdbmp --help | sed -n 's/^  [- ]...--\([a-z-]*\).*/\1/p' | sort >in_help
sed -n 's/^\.It .*Fl -\([a-z-]*\).*/\1/p' "$ROOT/man/lcdbmp.1" | sort >in_manual
[ "$(wc -l <in_help)" -ge 40 ] || fail 'found too few options in --help'
diff in_help in_manual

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
