# Runs the tests of cli/os_windows/ and of the files above it, under Wine.
. "$ROOT/test/support/wine.sh"
program=$BUILT/test_layer.exe

wine "$program" test

wine "$program" arguments 'größe 16' 'Привет' '画像😀' '*' 'a "b" \c' '' >said
equal "$(cat said)" '[größe 16][Привет][画像😀][*][a "b" \c][]'

# A text stream would stop at the 1A, and add or drop CRs.
printf 'a\r\nb\nc\032d\000\377' >bytes
wine "$program" copy <bytes >copied
cmp bytes copied
# shellcheck disable=SC2002 # a pipe ends in another way than a file
cat bytes | wine "$program" copy | cmp - bytes
