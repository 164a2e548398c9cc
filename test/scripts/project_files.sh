# A project gives the same bytes from any folder, locale and editor.
. "$ROOT/test/support/lib.sh"
mkdir -p project/art elsewhere
printf 'P1 3 1 1 1 0\n' >'project/art/my logo.pbm'
cat >project/assets.ini <<'END'
# Größe
output = gen/art.h
[Logo]
file = art/my logo.pbm
gamma = 1.5
END
(cd project && lcdbmp assets.ini)
mv project/gen/art.h clean.h
holds clean.h lcd_logo_data

same_again() {
    cmp clean.h project/gen/art.h
    rm project/gen/art.h
}
(cd elsewhere && LC_ALL=de_DE.UTF-8 TZ=Asia/Tokyo lcdbmp ../project/assets.ini) 2>/dev/null
same_again
lcdbmp "$PWD/project/assets.ini"
same_again

sed -e 's|art/my|art\\my|' -e 's/^file/  File/' -e "s/\$/ $(printf '\r')/" project/assets.ini >windows
for encoding in UTF-16 UTF-16BE WINDOWS-1252; do
    iconv -f UTF-8 -t $encoding windows >project/saved.txt
    lcdbmp --fatal-warnings project/saved.txt
    same_again
done

# Nothing of a long line or name is cut: the last character and the last letter both arrive.
long=$(printf '%05000d' 0)
printf '[n%sz]\nfile = builtin:5x7\nchars = %s1\n' "$long" "$long" >long.ini
lcdbmp long.ini
holds lcd_bitmaps.h "lcd_n${long}z_data"
holds lcd_bitmaps.h 'COUNT=2'

printf '[signs]\nfile = builtin:5x7\nchars = : ;\n' >signs.ini
equal "$(bytes_of signs.ini)" "$(bytes_of builtin:5x7 --range 32,58,59)"
