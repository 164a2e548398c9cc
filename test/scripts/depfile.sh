# Make and Ninja read the depfile as we mean it, whatever the files are called.
. "$ROOT/test/support/lib.sh"

printf 'A' >words.txt
printf 'P1 1 1 1\n' >dot.pbm
printf '[f]\nfile = builtin:5x7\nchars-from = words.txt\n[a]\nfile = dot.pbm\n[b]\nfile = dot.pbm\n' >all.ini
lcdbmp all.ini -o 'my art.h' --depfile all.d
cat >want <<'END'
my\ art.h: \
  all.ini \
  dot.pbm \
  words.txt

all.ini:

dot.pbm:

words.txt:
END
diff want all.d

printf 'art.h:\n\t@echo built\ninclude art.d\n' >Makefile
cat >build.ninja <<'END'
rule art
  command = "$$LCDBMP" "$$PICTURE" -o art.h --depfile art.d && touch art.h
  depfile = art.d
build art.h: art
END
# shellcheck disable=SC2016,SC2089,SC2090 # the signs are part of the names
for PICTURE in 'a b.pbm' 'a#b.pbm' 'a$(b).pbm' 'c:d.pbm' 'a\ b.pbm' 'größe,(1)[2]%.pbm'; do
    export PICTURE
    cp dot.pbm "$PICTURE"
    touch -t 200001010000 "$PICTURE"
    rm -f art.h
    ninja >/dev/null
    make -q art.h || fail "Make would rebuild for $PICTURE"
    ninja -n | grep -q 'no work' || fail "Ninja would rebuild for $PICTURE"
    touch -t 203701010000 "$PICTURE"
    equal "$(make -s art.h)" built "Make after a change to $PICTURE"
    ninja -n | grep -q '1/1' || fail "Ninja misses a change to $PICTURE"
    rm "$PICTURE"
    equal "$(make -s art.h)" built "Make without $PICTURE"
done

cp dot.pbm 'a;touch owned'
refuses 'a depfile cannot hold this name' 'a;touch owned' --depfile art.d
for name in "it's.pbm" 'a&b.pbm'; do
    cp dot.pbm "$name"
    refuses 'Ninja may misread' "$name" --depfile art.d --fatal-warnings
done

# Ninja is not told of a project's preview, and a new file in a pattern's folder counts.
mkdir -p icons/small icons/large
cp dot.pbm icons/small/a.pbm
printf 'preview = sheet.png\nfile = icons/*/*.pbm\n' >icons.ini
touch -t 200001010000 icons.ini icons icons/* icons/*/*
PICTURE=icons.ini
rm -f art.h
ninja >/dev/null
ninja -n | grep -q 'no work' || fail 'Ninja would rebuild a project with a preview'
cp dot.pbm icons/large/b.pbm
touch -t 203701010000 icons/large
ninja >/dev/null
holds art.h lcd_b_data
lcdbmp dot.pbm -o art.h --preview sheet.png --depfile art.d
holds art.d 'art.h sheet.png:'
