# Outputs are written whole or not at all, only when they change, and never over an input.
. "$ROOT/test/support/lib.sh"
printf 'P1 2 1 1 0\n' >a.pbm
printf 'P1 2 1 1 1\n' >b.pbm
printf 'P1 2 1 1\n' >bad.pbm

lcdbmp a.pbm
holds lcd_bitmaps.h lcd_a_data
lcdbmp a.pbm --loader st7528i -o deep/er/art.c -o deep/er/art.h
equal "$(cd deep/er && echo *)" 'art.c art.h lcd_loader.c lcd_loader.h'
lcdbmp a.pbm b.pbm -o 'each/%.bin'
equal "$(hex each/a.bin) $(hex each/b.bin)" '02 03'

touch -t 200001010000 lcd_bitmaps.h
touch -t 200101010000 marker
lcdbmp a.pbm
equal "$(find lcd_bitmaps.h -newer marker)" '' 'an unchanged output was touched'

cp lcd_bitmaps.h before
refuses 'ends too early' b.pbm bad.pbm
refuses 'no effect' b.pbm --kern --fatal-warnings
refuses 'cannot write' b.pbm -o lcd_bitmaps.h -o marker/art.bin
refuses 'two different outputs' b.pbm -o lcd_bitmaps.h -o x.bin --preview new/../x.bin
(ulimit -f 1 && refuses 'cannot write' b.pbm --resize 200x -o small.bin -o lcd_bitmaps.h)
[ ! -c /dev/full ] || refuses 'No space left' b.pbm -o lcd_bitmaps.h -o /dev/full
cmp before lcd_bitmaps.h
equal "$(find . -name '.lcdbmp-*' -o -name small.bin)" '' 'left behind'

ln -s lcd_bitmaps.h link.h
refuses 'would overwrite the input' lcd_bitmaps.h
refuses 'would overwrite the input' lcd_bitmaps.h -o link.h
refuses 'would overwrite the input' lcd_bitmaps.h -o absent/../lcd_bitmaps.h
refuses 'would overwrite the input' - -o link.h <lcd_bitmaps.h
chmod 640 lcd_bitmaps.h
lcdbmp b.pbm -o link.h
[ -L link.h ] || fail 'the link was replaced'
holds lcd_bitmaps.h lcd_b_data
equal "$(find lcd_bitmaps.h -perm 640)" lcd_bitmaps.h 'the mode was lost'

echo '#define MINE 1' >menu.h
refuses 'lcdbmp did not write this file' a.pbm -o menu.c
equal "$(cat menu.*)" '#define MINE 1'

mkfifo pipe
cat pipe >piped &
lcdbmp a.pbm -o pipe
wait
cmp piped before
lcdbmp a.pbm -o /dev/stdout | cmp - before
lcdbmp a.pbm -o /dev/null

lcdbmp b.pbm --check
lcdbmp b.pbm -o crlf.h -o crlf.csv
for file in crlf.h crlf.csv; do
    tr -d '\r' <$file | awk '{ printf "%s\r\n", $0 }' >converted && mv converted $file
done
lcdbmp b.pbm --check -o crlf.h -o crlf.csv
printf 'P1 4 1 1 0 1 0\n' >newline.pbm
printf '\r\n' >newline.bin
refuses 'stale' newline.pbm --check -o newline.bin
refuses 'lcd_bitmaps.h: error: this output is stale' a.pbm --check
refuses 'new/art.h: error: this output is missing' a.pbm --check -o new/art.h --depfile new/art.d
[ ! -e new ] || fail '--check wrote something'
holds lcd_bitmaps.h lcd_b_data

mkdir views && cd views
lcdbmp ../a.pbm --list --show --preview sheet.png >/dev/null
equal "$(echo *)" sheet.png
lcdbmp ../b.pbm --preview sheet.png
lcdbmp ../a.pbm -o art.png
cp art.png kept
refuses 'art.png: error: the preview would replace this file' --preview art.png ../b.pbm
cmp art.png kept
