# Art that was stored in format 1 still opens, and what is written reads back.
. "$ROOT/test/support/lib.sh"
stored=$ROOT/test/stored/art

lcdbmp "$stored/format1.csv" -o 'want/%.bin' -o again.csv -o again.xlsx -o 'again/%.png' -o art.h
equal "$(hex want/2_frames.bin)" c4008800a060 'pixels and masks'
equal "$(hex want/flag.bin)" f800001f
holds art.h LCD_SLANT_ICON_HOME
holds art.h lcd_2_frames_delays
cmp again.csv "$stored/format1.csv"

for art in "$stored"/*.xlsx again.xlsx; do
    rm -rf got
    lcdbmp "$art" -o 'got/%.bin'
    diff -r want got
done
for folder in "$stored" again; do
    rm -rf got
    lcdbmp "$folder"/*.png -o 'got/%.bin'
    diff -r want got
done

TZ=Asia/Tokyo lcdbmp again.xlsx -o twice.xlsx
cmp again.xlsx twice.xlsx

# A PNG keeps its asset's name until it is renamed, and other readers see plain pixels.
printf '0,5\nf,a\n' >Ramp.csv
lcdbmp Ramp.csv --layout msb -o art.png
cp art.png copy.png
lcdbmp art.png copy.png -o names.h
holds names.h lcd_ramp_data
holds names.h lcd_copy_data
equal "$(bytes_of - <art.png)" 05fa
equal "$(bytes_of art.png --grid 2x2)" 50af
refuses "put a % in its name" art.png copy.png -o both.png

# No cell that holds a user's text starts like a formula, whatever the separator.
for name in '=1+1' '+1' '-1' '@A1' 'a;=1+1' "$(printf 'a\t=1\n=2')"; do
    lcdbmp Ramp.csv --name="$name" -o text.csv
    if tr ',;\t' '[\n*]' <text.csv | grep '^"*[-=+@]'; then fail "'$name' became a formula"; fi
done

refuses 'past the limit of 2097152' Ramp.csv --resize 1500x1500 -o large.csv
refuses 'the number of columns' Ramp.csv --resize 20000x1 --fit stretch -o wide.xlsx

# A chunk that claims 1.8 GB must not be given it.
ASAN_OPTIONS=$ASAN_OPTIONS:max_allocation_size_mb=256
refuses 'damaged PNG' "$ROOT/test/fuzz/seeds/art_png/huge_chunk.png"
